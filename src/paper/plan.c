/* The order of the build-up's steps, and the numbers in them. */
#include "hfloor/math/floors.h"
#include "hfloor/paper/buildup.h"

enum { SHORT_TABLE = 16, HEAD_ROWS = 3, TAIL_ROWS = 2 };

static const StepKind GAMMA_ENDING[] = {STEP_SUM_R, STEP_SUM_Q,   STEP_GAMMA,
                                        STEP_MAIN,  STEP_FORMULA, STEP_CHECK};
static const StepKind RUNNING_ENDING[] = {STEP_TOTAL, STEP_FORMULA, STEP_CHECK};

const char *method_id(Method method)
{
    return (const char *const[]){"4.1", "4.2", "4.3"}[method];
}
const char *method_name(Method method)
{
    return (const char *const[]){"Theorem 4.1", "Corollary 4.2", "Corollary 4.3"}[method];
}

const Case *case_of(const Prime *prime)
{
    static const Case CASES[] = {{14, -3, 6, 3}, {18, 1, 10, 13}, {22, 3, 14, 15}, {26, 3, 18, 21}};
    return &CASES[prime->n % 4];
}

/* Row 0 of Corollary 4.3 is the step for β₀, and comes on top of its first rows. */
static uint64_t first_folded(Plan plan)
{
    return plan.opened + HEAD_ROWS + (plan.method == METHOD_4_3);
}

uint64_t plan_folded(const Prime *prime, Plan plan)
{
    const uint64_t shown = first_folded(plan) + TAIL_ROWS;
    return prime->M > SHORT_TABLE && prime->M > shown ? prime->M + 1 - shown : 0;
}

uint64_t plan_step_of_row(const Prime *prime, Plan plan, uint64_t m)
{
    const uint64_t folded = plan_folded(prime, plan), first = first_folded(plan);
    if (folded > 0 && m > first)
        m = m < first + folded ? first : m - folded + 1;
    return 2 + m;
}

uint64_t plan_length(const Prime *prime, Plan plan)
{
    return plan_step_of_row(prime, plan, prime->M) + 1 +
           (plan.method == METHOD_4_3 ? COUNT(RUNNING_ENDING) : COUNT(GAMMA_ENDING));
}

Stage plan_stage(const Prime *prime, Plan plan, uint64_t index)
{
    const uint64_t last_row = plan_step_of_row(prime, plan, prime->M), M = prime->M;
    if (index < 2)
        return (Stage){index == 0 ? STEP_N : STEP_M, 0, 0};
    if (index > last_row)
        return (Stage){
            (plan.method == METHOD_4_3 ? RUNNING_ENDING : GAMMA_ENDING)[index - last_row - 1], M,
            M};
    const uint64_t folded = plan_folded(prime, plan);
    uint64_t m = index - 2;
    if (folded > 0 && m == first_folded(plan))
        return (Stage){STEP_FOLD, m, m + folded - 1};
    if (folded > 0 && m > first_folded(plan))
        m += folded - 1;
    return (Stage){m == 0 && plan.method == METHOD_4_3 ? STEP_BETA : STEP_ROW, m, m};
}

bool plan_needs_facts(const Prime *prime, Plan plan, uint64_t index)
{
    return index > plan_step_of_row(prime, plan, prime->M) ||
           (plan_folded(prime, plan) > 0 && index >= 2 + first_folded(plan));
}

/* From whichever end of the table is near. */
bool sums_through(const Facts *facts, uint64_t m, FloorSums *sums)
{
    const Prime *prime = &facts->prime;
    const uint64_t M = prime->M;
    if (facts->have_sums && M - m <= TAIL_ROWS) {
        const FloorSums rest = floor_sums_plain(prime, m + 1, M + 1);
        *sums = (FloorSums){facts->sums.R - rest.R, facts->sums.Q + floor_Q(prime, M) - rest.Q};
    } else if (m <= OPEN_LIMIT + SHORT_TABLE) {
        floor_sums(prime, 0, m + 1, &(Job){0}, sums);
    } else {
        return false;
    }
    sums->Q -= m == M ? floor_Q(prime, M) : 0;
    return true;
}

i128 main_term(const Prime *prime, Method method)
{
    const i128 M = prime->M;
    const Case *form = case_of(prime);
    return method == METHOD_4_1 ? formula_value(prime, 0)
                                : (32 * M * M + form->linear * M + form->constant) / 3;
}

i128 row_term(const Prime *prime, uint64_t m)
{
    return 64 * (i128)m + case_of(prime)->e - 6 * ((i128)floor_R(prime, m) + floor_Q(prime, m));
}

i128 running_sum(const Prime *prime, uint64_t m, FloorSums sums)
{
    const i128 floors =
        (i128)(sums.R + sums.Q) + (m == prime->M ? floor_Q(prime, m) : 0) - floor_Q(prime, 0);
    return (i128)m * (32 * ((i128)m + 1) + case_of(prime)->e) - 6 * floors;
}

i128 method_result(const Facts *facts, Method method)
{
    const Prime *prime = &facts->prime;
    if (method != METHOD_4_3)
        return main_term(prime, method) - 2 * (i128)facts_gamma(facts);
    return (running_sum(prime, prime->M, facts->sums) + case_of(prime)->d_thirds) / 3 -
           2 * (i128)floor_Q(prime, 0);
}
