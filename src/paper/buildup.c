/* What each step of the build-up says. */
#include "hfloor/paper/buildup.h"

#include "hfloor/base/unicode.h"
#include "hfloor/math/floors.h"

typedef struct {
    const Facts *facts;
    const Prime *prime;
    Method method;
    const Case *form;
    Step *step;
} Writing;

#define WORK(w, ...) strings_addf(&(w)->step->work, __VA_ARGS__)
#define BRIEF(w, ...) text_addf(&(w)->step->brief, __VA_ARGS__)
#define WHY(w, ...) text_addf(&(w)->step->why, __VA_ARGS__)

static void result(const Writing *w, const char *name, i128 value)
{
    w->step->name = label("%s", name);
    w->step->value = integer_label(value, "-");
}

static void write_n(const Writing *w)
{
    const Prime *prime = w->prime;
    result(w, "n", prime->n);
    WORK(w, "%s = 4·%s − 1, so n = %s", NUM(prime->p), NUM(prime->n), NUM(prime->n));
    BRIEF(w, "n = %s", NUM(prime->n));
    WHY(w, "The formula is for primes p = 4n − 1.");
}

static void write_M(const Writing *w)
{
    const Prime *prime = w->prime;
    result(w, "M", prime->M);
    if (w->method == METHOD_4_1) {
        WORK(w, "M = ⌊%s²/%s⌋ = %s", NUM(prime->n), NUM(prime->p), NUM(prime->M));
        BRIEF(w, "M = %s", NUM(prime->M));
        WHY(w, "The table runs from m = 0 to M = ⌊n²/p⌋ (Notation 2.5).");
        return;
    }
    WORK(w, "%s = 4·%s + %s", NUM(prime->n), NUM(prime->M), NUM(prime->n % 4));
    WORK(w, "k = M = %s, p = %s", NUM(prime->M), w->form->shape);
    BRIEF(w, "k = M = %s, p = %s", NUM(prime->M), w->form->shape);
    WHY(w, "M = ⌊n/4⌋ (Lemma 2.7), which this formula calls k. n mod 4 picks its case.");
}

static void work_floor_Q(const Writing *w, uint64_t m)
{
    WORK(w, "⌊Q%s⌋ = ⌊(1+√%s)/2⌋ = %s", SUB(m), NUM(radicand_Q(w->prime, m)),
         NUM(floor_Q(w->prime, m)));
}

static void write_beta(const Writing *w)
{
    const uint64_t Q = floor_Q(w->prime, 0);
    result(w, "beta_0", 2 * (i128)Q);
    work_floor_Q(w, 0);
    WORK(w, "β₀ = 2·%s = %s", NUM(Q), NUM(2 * Q));
    BRIEF(w, "β₀ = %s", NUM(2 * Q));
    WHY(w, "The sum starts at m = 1, so row 0 is kept apart, as β₀ = 2⌊Q₀⌋.");
}

static void write_row(const Writing *w)
{
    const uint64_t m = w->step->stage.first, R = floor_R(w->prime, m), Q = floor_Q(w->prime, m);
    const bool running = w->method == METHOD_4_3, without_Q = !running && m == w->prime->M;
    const i128 term = running ? row_term(w->prime, m) : (i128)R + (without_Q ? 0 : Q);
    result(w, label("m=%s", NUM(m)).text, term);
    WORK(w, "⌊R%s⌋ = ⌊√%s⌋ = %s", SUB(m), NUM(radicand_R(w->prime, m)), NUM(R));
    if (!without_Q)
        work_floor_Q(w, m);
    if (running) {
        WORK(w, "64·%s+%d − 6(%s+%s) = %s", NUM(m), w->form->e, NUM(R), NUM(Q), SIGNED(term));
        BRIEF(w, "m = %s: %s", NUM(m), SIGNED(term));
        WHY(w, "Each row adds its own 64m+%d − 6(⌊R_m⌋+⌊Q_m⌋) to W.", w->form->e);
    } else if (without_Q) {
        BRIEF(w, "m = %s: ⌊R⌋ = %s", NUM(m), NUM(R));
        WHY(w, "The sum of the ⌊Q_m⌋ stops at M − 1, so ⌊Q%s⌋ is not part of γ (Corollary 3.2).",
            SUB(m));
    } else {
        BRIEF(w, "m = %s: ⌊R⌋ = %s, ⌊Q⌋ = %s", NUM(m), NUM(R), NUM(Q));
        WHY(w, "These floors count the k in band %s: %s − %s = %s (Remark 2.9).", NUM(m), NUM(Q),
            NUM(R), NUM(Q - R));
    }
}

static void write_fold(const Writing *w)
{
    const Stage stage = w->step->stage;
    const Label name = label("m=%s..%s", NUM(stage.first), NUM(stage.last));
    FloorSums before = {0}, after = {0};
    sums_through(w->facts, stage.first - 1, &before);
    sums_through(w->facts, stage.last, &after);
    WORK(w, "The rows m = %s..%s add", NUM(stage.first), NUM(stage.last));
    if (w->method == METHOD_4_3) {
        const i128 added = running_sum(w->prime, stage.last, after) -
                           running_sum(w->prime, stage.first - 1, before);
        result(w, name.text, added);
        WORK(w, "%s to W", SIGNED(added));
        BRIEF(w, "m = %s..%s: %s", NUM(stage.first), NUM(stage.last), SIGNED(added));
    } else {
        result(w, name.text, (i128)(after.R - before.R + after.Q - before.Q));
        WORK(w, "%s to Σ⌊R⌋", NUM(after.R - before.R));
        WORK(w, "%s to Σ⌊Q⌋", NUM(after.Q - before.Q));
        BRIEF(w, "m = %s..%s, folded", NUM(stage.first), NUM(stage.last));
    }
    WHY(w, "They all go like the rows before.");
    w->step->tip = " Type open to see more of them.";
}

/* A short sum is written out. */
static void write_sum(const Writing *w)
{
    enum { WRITTEN_OUT = 8 };
    const bool of_R = w->step->stage.kind == STEP_SUM_R;
    const uint64_t rows = w->prime->M + of_R;
    const u128 sum = of_R ? w->facts->sums.R : w->facts->sums.Q;
    Text terms = {0};
    for (uint64_t m = 0; rows > 1 && rows <= WRITTEN_OUT && m < rows; m++)
        text_addf(&terms, "%s%s", NUM((of_R ? floor_R : floor_Q)(w->prime, m)),
                  m + 1 < rows ? "+" : " = ");
    result(w, of_R ? "sum_R" : "sum_Q", (i128)sum);
    WORK(w, "Σ⌊%c⌋ = %s%s", of_R ? 'R' : 'Q', text_string(&terms), NUM(sum));
    BRIEF(w, "Σ⌊%c⌋ = %s", of_R ? 'R' : 'Q', NUM(sum));
    WHY(w, "%s",
        of_R        ? "The first sum takes every row, m = 0..M."
        : rows == 0 ? "M = 0, so the second sum is empty."
                    : "The second sum stops one row early, at m = M − 1.");
    text_free(&terms);
}

static void write_gamma(const Writing *w)
{
    const u128 gamma = facts_gamma(w->facts);
    result(w, "gamma", (i128)gamma);
    WORK(w, "γ = %s + %s = %s", NUM(w->facts->sums.R), NUM(w->facts->sums.Q), NUM(gamma));
    BRIEF(w, "γ = %s", NUM(gamma));
    WHY(w, "γ is all that is left when the counts telescope (Corollary 3.2).");
}

static void write_total(const Writing *w)
{
    const i128 total = running_sum(w->prime, w->prime->M, w->facts->sums);
    result(w, "sum", total);
    WORK(w, "W = %s", SIGNED(total));
    BRIEF(w, "W = %s", SIGNED(total));
    WHY(w, "%s",
        w->prime->M == 0 ? "k = 0, so the sum is empty."
                         : "The sum has taken in every row, m = 1..k. It counts ⌊Q_k⌋ too.");
}

static void write_main(const Writing *w)
{
    const i128 n = w->prime->n, k = w->prime->M, value = main_term(w->prime, w->method);
    result(w, "main", value);
    if (w->method == METHOD_4_1) {
        WORK(w, "(2M+1)(2n−1) − (n²+n)/3");
        WORK(w, "= %s·%s − %s = %s", NUM(2 * k + 1), NUM(2 * n - 1), NUM((n * n + n) / 3),
             NUM(value));
    } else {
        WORK(w, "(%s)/3", w->form->quadratic);
        WORK(w, "= %s/3 = %s", NUM(3 * value), NUM(value));
    }
    BRIEF(w, "main term = %s", NUM(value));
    WHY(w, "The main term of %s needs no floor.", method_name(w->method));
}

static void write_formula(const Writing *w)
{
    const i128 h = method_result(w->facts, w->method);
    result(w, "formula", h);
    if (w->method == METHOD_4_3)
        WORK(w, "h = %s/3 − %s + %s = %s",
             SIGNED(running_sum(w->prime, w->prime->M, w->facts->sums)),
             NUM(2 * floor_Q(w->prime, 0)), w->form->d_text, SIGNED(h));
    else
        WORK(w, "h = %s − %s = %s", NUM(main_term(w->prime, w->method)),
             NUM(2 * facts_gamma(w->facts)), SIGNED(h));
    BRIEF(w, "%s", w->step->work.items[0]);
    if (w->method == METHOD_4_3)
        WHY(w, "This is Corollary 4.3 for p = %s: W/3 − β₀ + %s.", w->form->shape, w->form->d_text);
    else
        WHY(w, "This is %s: the main term, less 2γ.", method_name(w->method));
}

static void write_check(const Writing *w)
{
    const i128 h = method_result(w->facts, w->method);
    const uint64_t forms = w->facts->h;
    result(w, "h", h);
    w->step->disagrees = h != forms;
    WORK(w, "h(−%s) = %s", NUM(w->prime->p), SIGNED(h));
    WORK(w, "%s %s reduced form%s: %s", h == forms ? "✓" : "✗", NUM(forms), PLURAL(forms),
         h == forms ? "they agree" : "they DISAGREE");
    BRIEF(w, "h = %s", SIGNED(h));
    WHY(w, "Counting the reduced forms gives h without any floor.");
    w->step->tip = " Type forms to see them.";
}

static void write_pending(const Writing *w)
{
    const bool in_reach = w->prime->p <= H_LIMIT;
    w->step->pending = true;
    WORK(w, "%s", in_reach ? "Waiting for the floor sums…" : "This p is too large for the sums.");
    BRIEF(w, "(not worked out)");
    WHY(w, "The table and the intervals work %s.", in_reach ? "meanwhile" : "all the same");
}

void step_add_sums(Step *step, const Facts *facts, Method method)
{
    const Stage stage = step->stage;
    FloorSums sums;
    if ((stage.kind != STEP_ROW && stage.kind != STEP_FOLD) || step->pending ||
        !sums_through(facts, stage.last, &sums))
        return;
    if (method == METHOD_4_3)
        text_addf(&step->so_far, "W = %s", SIGNED(running_sum(&facts->prime, stage.last, sums)));
    else
        text_addf(&step->so_far, "Σ⌊R⌋ = %s, Σ⌊Q⌋ = %s", NUM(sums.R), NUM(sums.Q));
}

static void write_goal(const Writing *w)
{
    Step *step = w->step;
    const StepKind kind = step->stage.kind;
    if (kind >= STEP_FORMULA || (kind == STEP_N && w->method != METHOD_4_1))
        return;
    if (w->method == METHOD_4_1)
        text_add(&step->goal, "h = (2M+1)(2n−1) − 2γ − (n²+n)/3");
    else if (w->method == METHOD_4_2)
        text_addf(&step->goal, "h = (%s)/3 − 2γ", w->form->quadratic);
    else
        text_addf(&step->goal, "h = W/3 − β₀ + %s", w->form->d_text);
}

Step buildup_step(const Facts *facts, Plan plan, uint64_t index)
{
    static void (*const WRITERS[])(const Writing *) = {
        [STEP_N] = write_n,
        [STEP_M] = write_M,
        [STEP_BETA] = write_beta,
        [STEP_ROW] = write_row,
        [STEP_FOLD] = write_fold,
        [STEP_SUM_R] = write_sum,
        [STEP_SUM_Q] = write_sum,
        [STEP_GAMMA] = write_gamma,
        [STEP_TOTAL] = write_total,
        [STEP_MAIN] = write_main,
        [STEP_FORMULA] = write_formula,
        [STEP_CHECK] = write_check,
    };
    const Prime *prime = &facts->prime;
    Step step = {.stage = plan_stage(prime, plan, index), .tip = ""};
    const Writing writing = {facts, prime, plan.method, case_of(prime), &step};
    const bool pending = plan_needs_facts(prime, plan, index) && !facts_have_all(facts);
    (pending ? write_pending : WRITERS[step.stage.kind])(&writing);
    write_goal(&writing);
    return step;
}

void step_free(Step *step)
{
    text_free(&step->brief);
    strings_free(&step->work);
    text_free(&step->why);
    text_free(&step->so_far);
    text_free(&step->goal);
}
