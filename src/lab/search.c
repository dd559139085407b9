/* Scans, records, tests and the search for a first prime, each as a Sweep. Its visit function
 * evaluates a row on any thread, and its collect function gets the results in the order of the
 * rows. */
#include "hfloor/lab/search.h"

#include "hfloor/lab/row_value.h"

#include <string.h>

uint32_t exprs_needs(const Exprs *exprs)
{
    uint32_t needs = NEEDS_NOTHING;
    for (size_t i = 0; i < exprs->count; i++)
        needs |= exprs->items[i].needs;
    return needs;
}

void exprs_free(Exprs *exprs)
{
    while (exprs->count > 0)
        expr_free(&exprs->items[--exprs->count]);
}

typedef struct {
    const Exprs *exprs;
    ScanRow row;
    void *context;
} Scan;

static bool scan_visit(const void *context, Scope *scope, Record *record)
{
    const Exprs *exprs = ((const Scan *)context)->exprs;
    for (size_t i = 0; i < exprs->count; i++) {
        const Value value = expr_evaluate(&exprs->items[i], scope);
        if (value.kind == VALUE_FAILED)
            return false;
        value_format(value, &record->words);
        text_add_char(&record->words, '\0');
        value_free(value);
    }
    return true;
}

static bool scan_collect(void *context, const Sample *sample, Error *error)
{
    (void)error;
    const Scan *scan = context;
    const Label at = integer_label(sample->at, "-");
    const char *cells[EXPRESSION_LIMIT + 1] = {at.text};
    const char *next = sample->words.start;
    for (size_t i = 0; i < scan->exprs->count; i++) {
        cells[i + 1] = next;
        next += strlen(next) + 1;
    }
    return scan->row(scan->context, cells);
}

bool lab_scan(const Exprs *exprs, Selection selection, ScanRow row, void *context, Job *job,
              Tally *tally, Error *error)
{
    Scan scan = {exprs, row, context};
    return sweep_run(&(Sweep){selection, SWEEP_STAGE(selection, "Scanning"), exprs_needs(exprs),
                              &scan, scan_visit, scan_collect},
                     job, tally, error);
}

typedef struct {
    const Expr *expr;
    ScanRow row;
    void *context;
    Job *job;
    bool has_best;
    RowValue best;
} Contest;

static bool records_visit(const void *context, Scope *scope, Record *record)
{
    return record_number(record, ((const Contest *)context)->expr, scope);
}

static bool records_collect(void *context, const Sample *sample, Error *error)
{
    (void)error;
    Contest *contest = context;
    RowValue row_value = row_value_take(sample, 0);
    bool goes_on = true;
    if (!contest->has_best ||
        row_value_difference(&row_value, &contest->best, contest->expr, contest->job).sign > 0) {
        Text shown = {0};
        value_format(row_value.value, &shown);
        goes_on =
            contest->row(contest->context, (const char *const[]){NUM(sample->at), shown.data});
        text_free(&shown);
        row_value_keep(&contest->best, &row_value);
        contest->has_best = true;
    }
    value_free(row_value.value);
    return goes_on;
}

bool lab_records(const Expr *expr, Selection selection, ScanRow row, void *context, Job *job,
                 Tally *tally, Error *error)
{
    Contest contest = {expr, row, context, .job = job};
    const bool sound = sweep_run(&(Sweep){selection, SWEEP_STAGE(selection, "Searching"),
                                          expr->needs, &contest, records_visit, records_collect},
                                 job, tally, error);
    value_free(contest.best.value);
    return sound;
}

typedef struct {
    const Expr *condition;
    TestResult *result;
    _Atomic int64_t *earliest; /* the smallest failure that any thread has seen */
} Test;

/* Only the first counterexample is reported, so values are recorded only for one that may be it. */
static bool test_visit(const void *context, Scope *scope, Record *record)
{
    const Test *test = context;
    bool holds;
    if (!expr_holds(test->condition, scope, &holds))
        return false;
    ARRAY_PUSH(&record->values, SMALL(holds));
    if (!holds && scope->k <= *test->earliest) {
        Text sides = {0};
        *test->earliest = scope->k;
        expr_explain(test->condition, scope, &sides);
        text_add_span(&record->words, text_span(&sides));
        text_free(&sides);
    }
    return true;
}

static bool test_collect(void *context, const Sample *sample, Error *error)
{
    (void)error;
    TestResult *result = ((Test *)context)->result;
    if (sample->values[0].small)
        return true;
    if (result->failed == 0)
        text_add_span(&result->sides, sample->words);
    if (result->failed < FAILURES_KEPT)
        result->failures[result->failed] = sample->at;
    result->failed++;
    return true;
}

bool lab_test(const Expr *condition, Selection selection, Job *job, TestResult *result,
              Error *error)
{
    _Atomic int64_t earliest = INT64_MAX;
    Test test = {condition, result, &earliest};
    *result = (TestResult){0};
    return sweep_run(&(Sweep){selection, SWEEP_STAGE(selection, "Testing"), condition->needs, &test,
                              test_visit, test_collect},
                     job, &result->tally, error) &&
           tally_has_rows(result->tally, selection, error);
}

static bool stop_at_first(void *context, const Sample *sample, Error *error)
{
    (void)context, (void)sample, (void)error;
    return false;
}

bool lab_find(Selection selection, Job *job, uint64_t *found, Error *error)
{
    Tally tally;
    if (!sweep_run(
            &(Sweep){selection, SWEEP_STAGE(selection, "Searching"), .collect = stop_at_first}, job,
            &tally, error))
        return false;
    *found = (uint64_t)tally.reached;
    return !tally.partial || FAIL_INTERRUPTED(error);
}
