/* Runs over a range of primes or integers on all threads. The range is cut into pieces, each a
 * RowBatch. A thread finds the piece's primes, tests the condition on each, and records the values
 * of those that pass. The pieces are collected in order, so neither the rows nor the first error
 * depend on the number of threads. */
#include "hfloor/lab/sweep.h"

#include "hfloor/base/parallel.h"
#include "hfloor/expr/totals.h"
#include "hfloor/math/forms.h"
#include "hfloor/math/integers.h"
#include "hfloor/math/primality.h"

/* A piece's width doubles or halves until the piece takes about this long. */
static const double PIECE_SECONDS = 0.01;
enum { NARROWEST = 4, FIRST_WIDTH = 32, WIDEST = 1 << 19, MOST_INTEGERS = 1 << 13 };

/* A chosen row, and where its part of the record ends. */
typedef struct {
    int64_t at;
    Facts facts;
    size_t values_end, words_end;
} Visit;

typedef struct {
    int64_t low, high;
    ARRAY(Visit) visits;
    Record record;
    Error error;
} RowBatch;

typedef struct {
    const Sweep *sweep;
    Job *job;
    Tally *tally;
    Error *error;
    i128 next;
    _Atomic uint64_t *width;
    Facts facts; /* for a range of integers */
} Run;

uint64_t selection_prime(Selection selection, int64_t row)
{
    return selection.kind == OVER_N ? 4 * (uint64_t)row - 1 : (uint64_t)row;
}

Label selection_name(Selection selection)
{
    return selection.kind == OVER_PRIMES ? label("p") : label("%.*s", SPAN_ARG(selection.variable));
}

const char *selection_noun(Selection selection, uint64_t count)
{
    if (selection.kind == OVER_INTEGERS)
        return count == 1 ? "integer" : "integers";
    return count == 1 ? "prime 4n−1" : RANGE_PRIMES;
}

/* A running total needs the rows in order. Then the other threads only find each prime's facts. */
static bool has_totals(const Sweep *sweep)
{
    return sweep->selection.totals != NULL && sweep->selection.totals->count > 0;
}

static bool needs_h_for_every_prime(const Sweep *sweep)
{
    const Expr *where = sweep->selection.where;
    return (where != NULL ? where->needs : sweep->needs) & NEEDS_H;
}

/* The last pieces are narrower, so that the threads end together. That is not done when forms are
 * counted, as counting them in smaller blocks costs more than it saves. */
static i128 next_width(const Run *run)
{
    const uint64_t usual = *run->width;
    if (run->job->threads <= 1 || needs_h_for_every_prime(run->sweep))
        return usual;
    const i128 rest = run->sweep->selection.high - run->next;
    return MIN(usual, rest / run->job->threads / 2 + NARROWEST);
}

static bool plan(void *context, void *given)
{
    Run *run = context;
    RowBatch *piece = given;
    const Selection *selection = &run->sweep->selection;
    if (run->next > selection->high)
        return false;
    const i128 width = next_width(run);
    /* The width is capped, as the time for small primes says little about much larger ones.
     */
    const i128 most = selection->kind == OVER_INTEGERS ? MOST_INTEGERS : run->next / 2 + NARROWEST;
    piece->low = (int64_t)run->next;
    piece->high = (int64_t)MIN(selection->high, run->next + MIN(width, most) - 1);
    run->next = (i128)piece->high + 1;
    return true;
}

/* Counting the forms of a whole block pays once it holds more than about √p values of n. */
static uint32_t *count_block(const Sweep *sweep, uint64_t low, uint64_t high, Job *job)
{
    const uint32_t count = (uint32_t)(high / 4 - low / 4 + 1);
    if (!needs_h_for_every_prime(sweep) || high >> 40 != 0 || count < isqrt64(high) / 2)
        return NULL;
    uint32_t *counts = allocate(count, sizeof *counts);
    if (forms_count_block(low / 4 + 1, count, job, counts))
        return counts;
    free(counts);
    return NULL;
}

static bool fetch_facts(Facts *facts, uint32_t needs, Job *job, Error *error)
{
    return (!(needs & NEEDS_SUMS) || facts_need_sums(facts, job, error)) &&
           (!(needs & NEEDS_H) || facts_need_h(facts, job, error));
}

static bool visit(const Sweep *sweep, Scope *scope, RowBatch *piece)
{
    bool chosen = true;
    if (job_stopped(scope->job))
        return FAIL_INTERRUPTED(scope->error);
    if (sweep->selection.where != NULL && !expr_holds(sweep->selection.where, scope, &chosen))
        return false;
    if (!chosen)
        return true;
    Record *record = &piece->record;
    if (has_totals(sweep) ? !fetch_facts(scope->facts, sweep->needs, scope->job, scope->error)
                          : sweep->visit != NULL && !sweep->visit(sweep->context, scope, record))
        return false;
    ARRAY_PUSH(&piece->visits,
               (Visit){scope->k, *scope->facts, record->values.count, record->words.length});
    return true;
}

static void name_row(const Sweep *sweep, int64_t at, Error *error)
{
    if (error->kind != ERROR_INTERRUPTED)
        error_append(error, " This happened at %s = %s.", selection_name(sweep->selection).text,
                     NUM(at));
}

static bool work_on_row(const Sweep *sweep, int64_t at, Facts facts, RowBatch *piece, Job *job)
{
    Error error;
    if (visit(sweep, &(Scope){.facts = &facts, .job = job, .error = &error, .k = at}, piece))
        return true;
    piece->error = error;
    name_row(sweep, at, &piece->error);
    return false;
}

static void work_on_primes(const Sweep *sweep, RowBatch *piece, Job *job)
{
    const uint64_t low = selection_prime(sweep->selection, piece->low),
                   high = selection_prime(sweep->selection, piece->high);
    Integers primes = {0};
    usable_between(low, high, &primes);
    uint32_t *counts = count_block(sweep, low, high, job);
    for (size_t i = 0; i < primes.count; i++) {
        const uint64_t p = primes.items[i];
        const Facts facts = {.prime = prime_at(p),
                             .have_h = counts != NULL,
                             .h = counts != NULL ? counts[p / 4 - low / 4] : 0};
        const uint64_t row = sweep->selection.kind == OVER_N ? facts.prime.n : p;
        if (!work_on_row(sweep, (int64_t)row, facts, piece, job))
            break;
    }
    free(counts);
    ARRAY_FREE(&primes);
}

static void work_on_integers(const Run *run, RowBatch *piece, Job *job)
{
    for (i128 at = piece->low; at <= piece->high; at++)
        if (!work_on_row(run->sweep, (int64_t)at, run->facts, piece, job))
            break;
}

static void work(const void *context, void *given, Job *job)
{
    const Run *run = context;
    RowBatch *piece = given;
    const double started = seconds_now();
    if (run->sweep->selection.kind == OVER_INTEGERS)
        work_on_integers(run, piece, job);
    else
        work_on_primes(run->sweep, piece, job);
    value_leave_thread();
    const uint64_t width = (uint64_t)(piece->high - piece->low) + 1;
    *run->width = seconds_now() - started < PIECE_SECONDS ? MIN(2 * width, WIDEST)
                                                          : MAX(width * 3 / 4, NARROWEST);
}

static void record_free(Record *record)
{
    for (size_t i = 0; i < record->values.count; i++)
        value_free(record->values.items[i]);
    ARRAY_FREE(&record->values);
    ARRAY_FREE(&record->roughs);
    text_free(&record->words);
}

/* Hands one row to the sweep's collect function. Its values lie in the record between the end of
 * the visit before and the end of its own. */
static bool deliver(Run *run, const Record *record, const Visit *before, const Visit *visit)
{
    const size_t first = before->values_end;
    const char *words = text_string(&record->words);
    const Sample sample = {visit->at, &visit->facts,
                           record->values.count > 0 ? &record->values.items[first] : NULL,
                           record->roughs.count > 0 ? &record->roughs.items[first] : NULL,
                           span_between(words + before->words_end, words + visit->words_end)};
    run->tally->chosen++;
    run->tally->reached = visit->at;
    return run->sweep->collect(run->sweep->context, &sample, run->error);
}

static bool deliver_with_totals(Run *run, Visit visit)
{
    const Sweep *sweep = run->sweep;
    Record record = {0};
    Error error;
    Scope scope = {.facts = &visit.facts, .job = run->job, .error = &error, .k = visit.at};
    bool goes_on = totals_add_row(sweep->selection.totals, &scope) &&
                   sweep->visit(sweep->context, &scope, &record);
    visit.words_end = record.words.length;
    if (goes_on) {
        goes_on = deliver(run, &record, &(Visit){0}, &visit);
    } else {
        *run->error = error;
        name_row(sweep, visit.at, run->error);
    }
    record_free(&record);
    return goes_on;
}

static bool collect(void *context, void *given)
{
    Run *run = context;
    const RowBatch *piece = given;
    const Sweep *sweep = run->sweep;
    Visit before = {0};
    for (size_t i = 0; i < piece->visits.count; i++) {
        const Visit *visit = &piece->visits.items[i];
        if (has_totals(sweep) ? !deliver_with_totals(run, *visit)
                              : !deliver(run, &piece->record, &before, visit))
            return false;
        before = *visit;
    }
    if (piece->error.kind != ERROR_NONE) {
        *run->error = piece->error;
        return false;
    }
    const i128 low = sweep->selection.low;
    job_report(run->job, sweep->stage,
               (double)(piece->high - low) / (double)(sweep->selection.high - low + 1));
    return true;
}

static void release(const void *context, void *given)
{
    (void)context;
    RowBatch *piece = given;
    record_free(&piece->record);
    ARRAY_FREE(&piece->visits);
}

static bool prepare(Run *run)
{
    const Selection *selection = &run->sweep->selection;
    const uint32_t needs =
        run->sweep->needs | (selection->where != NULL ? selection->where->needs : NEEDS_NOTHING);
    if (selection->totals != NULL)
        totals_restart(selection->totals);
    if (selection->kind != OVER_INTEGERS) {
        const uint64_t high = selection_prime(*selection, selection->high);
        const Prime last = prime_at(MAX(usable_before(high + 1), 7));
        return !(needs & (NEEDS_SUMS | NEEDS_H)) || facts_in_reach(&last, run->error);
    }
    if (!fetch_facts(selection->facts, needs, run->job, run->error))
        return false;
    run->facts = *selection->facts;
    run->facts.background = NULL;
    return true;
}

bool sweep_run(const Sweep *sweep, Job *job, Tally *tally, Error *error)
{
    _Atomic uint64_t width = FIRST_WIDTH;
    Run run = {sweep, job, tally, error, sweep->selection.low, .width = &width};
    *tally = (Tally){0};
    if (!prepare(&run))
        return false;
    error->kind = ERROR_NONE;
    job_report(job, sweep->stage, 0);
    const bool complete =
        parallel_run(&(Parallel){&run, sizeof(RowBatch), plan, work, collect, release}, job);
    tally->partial = !complete && job_stopped(job);
    return error->kind == ERROR_NONE || error->kind == ERROR_INTERRUPTED;
}

bool tally_has_rows(Tally tally, Selection selection, Error *error)
{
    if (tally.chosen > 0)
        return true;
    if (tally.partial)
        return FAIL_INTERRUPTED(error);
    return FAIL(
        error,
        "The selection is empty: no %s in %s..%s meets the condition, so nothing was checked.",
        selection.kind == OVER_N ? "n with 4n − 1 prime" : selection_noun(selection, 1),
        NUM(selection.low), NUM(selection.high));
}

bool record_evaluate(Record *record, const Expr *expr, Scope *scope)
{
    const Value value = expr_evaluate(expr, scope);
    if (value.kind != VALUE_FAILED)
        ARRAY_PUSH(&record->values, value);
    return value.kind != VALUE_FAILED;
}
