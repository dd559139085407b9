#include "hfloor/lab/sweep.h"

#include "hfloor/base/parallel.h"
#include "hfloor/math/forms.h"
#include "hfloor/math/integers.h"
#include "hfloor/math/primality.h"

/* A piece's width doubles or halves until the piece takes about this long. */
static const double PIECE_SECONDS = 0.01;
enum { NARROWEST = 4, FIRST_WIDTH = 32, WIDEST = 1 << 19 };

/* A chosen prime, and where its part of the record ends. */
typedef struct {
    Facts facts;
    size_t values_end, words_end;
} Visit;

typedef struct {
    uint64_t low, high;
    ARRAY(Visit) visits;
    Record record;
    Error error;
} Piece;

typedef struct {
    const Sweep *sweep;
    Job *job;
    Tally *tally;
    Error *error;
    uint64_t next;
    _Atomic uint64_t *width;
} Run;

static bool plan(void *context, void *given)
{
    Run *run = context;
    Piece *piece = given;
    const uint64_t high = run->sweep->selection.high, width = *run->width;
    if (run->next > high)
        return false;
    /* Small primes are cheap, which says little about the ones that are many times as large. */
    piece->low = run->next;
    piece->high = MIN(high, piece->low + MIN(width, piece->low / 2 + NARROWEST) - 1);
    run->next = piece->high + 1;
    return true;
}

/* Counting the forms of a whole block pays once it holds more than about √p values of n. */
static uint32_t *count_block(const Sweep *sweep, const Piece *piece, Job *job)
{
    const Expr *where = sweep->selection.where;
    const uint32_t count = (uint32_t)(piece->high / 4 - piece->low / 4 + 1);
    if (!((where != NULL ? where->needs : sweep->needs) & NEEDS_H) || piece->high >> 40 != 0 ||
        count < isqrt64(piece->high) / 2)
        return NULL;
    uint32_t *counts = allocate(count, sizeof *counts);
    if (forms_count_block(piece->low / 4 + 1, count, job, counts))
        return counts;
    free(counts);
    return NULL;
}

static bool visit(const Sweep *sweep, Scope *scope, Piece *piece)
{
    bool chosen = true;
    if (job_stopped(scope->job))
        return FAIL_INTERRUPTED(scope->error);
    if (sweep->selection.where != NULL && !expr_holds(sweep->selection.where, scope, &chosen))
        return false;
    if (!chosen)
        return true;
    Record *record = &piece->record;
    if (sweep->visit != NULL && !sweep->visit(sweep->context, scope, record))
        return false;
    ARRAY_PUSH(&piece->visits, (Visit){*scope->facts, record->values.count, record->words.length});
    return true;
}

static void work(const void *context, void *given, Job *job)
{
    const Run *run = context;
    Piece *piece = given;
    const double started = seconds_now();
    Integers primes = {0};
    usable_between(piece->low, piece->high, &primes);
    uint32_t *counts = count_block(run->sweep, piece, job);
    for (size_t i = 0; i < primes.count; i++) {
        const uint64_t p = primes.items[i];
        Facts facts = {.prime = prime_at(p),
                       .have_h = counts != NULL,
                       .h = counts != NULL ? counts[p / 4 - piece->low / 4] : 0};
        Error error;
        if (visit(run->sweep, &(Scope){.facts = &facts, .job = job, .error = &error}, piece))
            continue;
        piece->error = error;
        if (error.kind != ERROR_INTERRUPTED)
            error_append(&piece->error, " This happened at p = %s.", NUM(p));
        break;
    }
    free(counts);
    ARRAY_FREE(&primes);
    value_leave_thread();

    const uint64_t width = piece->high - piece->low + 1;
    *run->width = seconds_now() - started < PIECE_SECONDS ? MIN(2 * width, WIDEST)
                                                          : MAX(width * 3 / 4, NARROWEST);
}

static bool collect(void *context, void *given)
{
    Run *run = context;
    const Piece *piece = given;
    const Sweep *sweep = run->sweep;
    const Record *record = &piece->record;
    const char *words = text_string(&record->words);
    Visit before = {0};
    for (size_t i = 0; i < piece->visits.count; i++) {
        const Visit *visit = &piece->visits.items[i];
        const size_t first = before.values_end;
        const Sample sample = {&visit->facts,
                               record->values.count > 0 ? &record->values.items[first] : NULL,
                               record->roughs.count > 0 ? &record->roughs.items[first] : NULL,
                               span_between(words + before.words_end, words + visit->words_end)};
        run->tally->chosen++;
        run->tally->reached = visit->facts.prime.p;
        if (!sweep->collect(sweep->context, &sample, run->error))
            return false;
        before = *visit;
    }
    if (piece->error.kind != ERROR_NONE) {
        *run->error = piece->error;
        return false;
    }
    const Selection selection = sweep->selection;
    job_report(run->job, sweep->stage,
               (double)(piece->high - selection.low) /
                   (double)(selection.high - selection.low + 1));
    return true;
}

static void release(const void *context, void *given)
{
    (void)context;
    Piece *piece = given;
    for (size_t i = 0; i < piece->record.values.count; i++)
        value_free(piece->record.values.items[i]);
    ARRAY_FREE(&piece->record.values);
    ARRAY_FREE(&piece->record.roughs);
    text_free(&piece->record.words);
    ARRAY_FREE(&piece->visits);
}

bool sweep_run(const Sweep *sweep, Job *job, Tally *tally, Error *error)
{
    const Selection selection = sweep->selection;
    const Prime last = prime_at(MAX(usable_before(selection.high + 1), 7));
    *tally = (Tally){0};
    if ((sweep->needs != NEEDS_NOTHING ||
         (selection.where != NULL && selection.where->needs != NEEDS_NOTHING)) &&
        !facts_in_reach(&last, error))
        return false;

    _Atomic uint64_t width = FIRST_WIDTH;
    Run run = {sweep, job, tally, error, selection.low, &width};
    error->kind = ERROR_NONE;
    job_report(job, sweep->stage, 0);
    const bool complete =
        parallel_run(&(Parallel){&run, sizeof(Piece), plan, work, collect, release}, job);
    tally->partial = !complete && job_stopped(job);
    return error->kind == ERROR_NONE || error->kind == ERROR_INTERRUPTED;
}

bool tally_has_primes(Tally tally, Selection selection, Error *error)
{
    if (tally.chosen > 0)
        return true;
    if (tally.partial)
        return FAIL_INTERRUPTED(error);
    return FAIL(error,
                "The selection is empty: no prime 4n−1 in %s..%s meets the condition, so nothing "
                "was checked.",
                NUM(selection.low), NUM(selection.high));
}

bool record_evaluate(Record *record, const Expr *expr, Scope *scope)
{
    const Value value = expr_evaluate(expr, scope);
    if (value.kind != VALUE_FAILED)
        ARRAY_PUSH(&record->values, value);
    return value.kind != VALUE_FAILED;
}
