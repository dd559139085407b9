#include "hfloor/paper/check.h"

#include "hfloor/math/floors.h"
#include "hfloor/math/primality.h"

enum { SAMPLES = 256, VALUES_PER_POLL = 1024, EXAMPLE_SEARCH = 1000 };

static const struct {
    int64_t values;
    uint64_t terms;
} LIMITS[] = {[EFFORT_FRAME] = {60000, 1000000}, [EFFORT_COMMAND] = {2000000, 25000000}};

typedef struct {
    int64_t first, last, checked;
    bool sampled;
} Range;

const char *status_name(Status status)
{
    return status == STATUS_HOLDS ? "holds" : status == STATUS_FAILS ? "fails" : "n/a";
}

/* A condition that is absent holds. */
static bool condition(const Expr *expr, Scope *scope, bool *holds)
{
    *holds = true;
    return expr->root == NULL || expr_holds(expr, scope, holds);
}

static bool integer_of(const Expr *expr, Scope *scope, int64_t *integer)
{
    const Value value = expr_evaluate(expr, scope);
    *integer = value.small;
    value_free(value);
    return value.kind == VALUE_SMALL ||
           (value.kind != VALUE_FAILED &&
            FAIL(scope->error, "%.*s is no integer.", SPAN_ARG(expr->text)));
}

/* With k comes the m of its interval. */
static void place(Scope *scope, Every every, int64_t value)
{
    const uint64_t p = scope->facts->prime.p, k = (uint64_t)value;
    if (every == EVERY_K) {
        scope->k = value;
        value = (int64_t)(k >> 32 ? (u128)k * k / p : k * k / p);
    }
    scope->m = value;
}

static bool applies(const Claim *claim, Scope *scope, bool *holds)
{
    return condition(claim->in_case != NULL ? &claim->in_case->given : &claim->given, scope, holds);
}

static bool holds_here(const Claim *claim, Scope *scope, bool *holds)
{
    bool premise;
    if (!condition(&claim->check, scope, holds) ||
        !template_holds(&claim->premise, scope, &premise))
        return false;
    return !*holds || !premise || template_holds(&claim->numbers, scope, holds);
}

/* On a failure the scope is left at the value that failed. */
static bool check_range(const Claim *claim, Scope *scope, int64_t limit, Range *range,
                        Status *status)
{
    if (!integer_of(&claim->first, scope, &range->first) ||
        !integer_of(&claim->last, scope, &range->last))
        return false;
    const int64_t span = range->last - range->first;
    range->sampled = span >= limit;
    *status = STATUS_NOT_APPLICABLE;
    for (int64_t i = 0; i <= (range->sampled ? SAMPLES - 1 : span) && *status != STATUS_FAILS;
         i++) {
        if (i % VALUES_PER_POLL == 0 && job_stopped(scope->job))
            return FAIL_INTERRUPTED(scope->error);
        place(scope, claim->every,
              range->first + (range->sampled ? (int64_t)((i128)span * i / (SAMPLES - 1)) : i));
        bool chosen, holds = true;
        if (!condition(&claim->where, scope, &chosen) ||
            (chosen && !holds_here(claim, scope, &holds)))
            return false;
        range->checked += chosen;
        if (chosen)
            *status = holds ? STATUS_HOLDS : STATUS_FAILS;
    }
    return true;
}

bool claim_verify(const Claim *claim, Scope *scope, Status *status)
{
    bool holds;
    *status = STATUS_NOT_APPLICABLE;
    place(scope, EVERY_M, scope->facts->prime.M > 0);
    if (!applies(claim, scope, &holds))
        return false;
    if (!holds)
        return true;
    if (claim->every != EVERY_NONE)
        return check_range(claim, scope, INT64_MAX, &(Range){0}, status);
    if (!holds_here(claim, scope, &holds))
        return false;
    *status = holds ? STATUS_HOLDS : STATUS_FAILS;
    return true;
}

/* The value to show. Row 0 is dull, as m = 0 hides every multiple of p, so the search starts in
 * row 1, and goes through the ends of the bands because the gaps lie just after them. */
static bool choose_example(const Claim *claim, Scope *scope, Range range, bool *found)
{
    const Prime *prime = &scope->facts->prime;
    *found = false;
    for (uint64_t i = 0; i < (uint64_t)2 * EXAMPLE_SEARCH && !*found; i++) {
        const uint64_t m = (i / 2 + 1) % (prime->M + 1);
        const uint64_t k = (i % 2 == 0 ? floor_R(prime, m) : floor_Q(prime, m)) + 1;
        const int64_t value = (int64_t)(claim->every == EVERY_K ? k : m);
        place(scope, claim->every, CLAMP(value, range.first, range.last));
        if (!condition(&claim->where, scope, found))
            return false;
    }
    return true;
}

static void add_condition(Text *text, Span condition_text)
{
    while (condition_text.length > 0) {
        if (span_take_prefix(&condition_text, ">=")) {
            text_add(text, "≥");
        } else {
            span_take_prefix(&condition_text, "=");
            text_add_char(text, condition_text.start[0]);
            condition_text = span_after(condition_text, 1);
        }
    }
}

static bool fill(const Claim *claim, Scope *scope, Finding *finding)
{
    bool checked, premise, holds = true;
    if (!condition(&claim->check, scope, &checked) ||
        !template_fill(&claim->premise, scope, &finding->numbers, &premise))
        return false;
    text_separate(&finding->numbers,
                  premise ? ", so " : ": the premise is false, so nothing is claimed");
    if (premise && !template_fill(&claim->numbers, scope, &finding->numbers, &holds))
        return false;
    if (finding->status != STATUS_FAILS)
        finding->status = checked && holds ? STATUS_HOLDS : STATUS_FAILS;
    return true;
}

static bool examine_range(const Claim *claim, Scope *scope, int64_t limit, Finding *finding,
                          bool *found)
{
    Range range = {0};
    const char letter = claim->every == EVERY_K ? 'k' : 'm';
    if (!check_range(claim, scope, limit, &range, &finding->status))
        return false;
    if (finding->status == STATUS_FAILS)
        return true;
    if (range.checked > 1)
        finding->coverage =
            label(range.sampled ? "a sample of %s values of %c" : "all %s values of %c",
                  NUM(range.checked), letter);
    *found = range.checked > 0 || range.sampled;
    if (*found && !choose_example(claim, scope, range, found))
        return false;
    if (!*found)
        text_addf(&finding->numbers, "this prime has no such %c", letter);
    return true;
}

static bool examine(const Claim *claim, Scope *scope, int64_t limit, Finding *finding)
{
    bool going;
    if (!applies(claim, scope, &going))
        return false;
    if (!going && claim->in_case != NULL) {
        text_addf(&finding->numbers, "this prime is in another case; p = %s is in this one",
                  NUM(case_example(claim->in_case)));
    } else if (!going) {
        text_add(&finding->numbers, "only for ");
        add_condition(&finding->numbers, claim->given.text);
    } else if (claim->every != EVERY_NONE && !examine_range(claim, scope, limit, finding, &going)) {
        return false;
    }
    if (!going)
        return true;

    int64_t row = scope->m;
    if (claim->light.root != NULL && !integer_of(&claim->light, scope, &row))
        return false;
    finding->has_row = claim->light.root != NULL || claim->every != EVERY_NONE;
    finding->row = MIN((uint64_t)MAX(row, 0), scope->facts->prime.M);
    return fill(claim, scope, finding);
}

bool claim_examine(const Claim *claim, Facts *facts, Job *job, Effort effort, Finding *finding,
                   Error *error)
{
    Scope scope = {facts,
                   job,
                   error,
                   .m = facts->prime.M > 0,
                   .term_limit = LIMITS[effort].terms,
                   .impatient = effort == EFFORT_FRAME};
    *finding = (Finding){.status = STATUS_NOT_APPLICABLE};
    if (examine(claim, &scope, LIMITS[effort].values, finding))
        return true;
    const bool pending = facts->background != NULL && !claim_is_brute_force(claim);
    error->place = (Span){0};
    finding->status = STATUS_NOT_APPLICABLE;
    finding->too_large = true;
    finding->coverage = (Label){""};
    text_clear(&finding->numbers);
    text_add(&finding->numbers,
             pending ? "waiting for the floor sums" : "not worked out: this p is too large");
    return error->kind == ERROR_TOO_LARGE;
}

static bool has_sum(const Expr *expr)
{
    for (size_t i = 0; i < expr->nodes.count; i++)
        if (expr->nodes.items[i]->op == OP_SUM)
            return true;
    return false;
}

bool claim_is_brute_force(const Claim *claim)
{
    bool brute = claim->every != EVERY_NONE;
    for (size_t i = 0; i < claim->numbers.blanks.count; i++)
        brute |= has_sum(&claim->numbers.blanks.items[i].expr);
    return brute;
}

bool case_holds(const Claim *proof_case, const Prime *prime)
{
    Facts facts = {.prime = *prime};
    Job job = {0};
    Error error;
    bool holds;
    return condition(&proof_case->given, &(Scope){.facts = &facts, .job = &job, .error = &error},
                     &holds) &&
           holds;
}

uint64_t case_example(const Claim *proof_case)
{
    for (uint64_t p = 19; p < EXAMPLE_SEARCH; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        if (case_holds(proof_case, &prime))
            return p;
    }
    return usable_after(0);
}
