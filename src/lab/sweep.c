#include "hfloor/lab/sweep.h"

#include "hfloor/base/parallel.h"
#include "hfloor/math/forms.h"
#include "hfloor/math/integers.h"
#include "hfloor/math/primality.h"

#include <string.h>

/* A piece's width doubles or halves until the piece takes about this long. */
static const double PIECE_SECONDS = 0.01;
enum { NARROWEST = 4, FIRST_WIDTH = 32, WIDEST = 1 << 19 };

typedef struct {
    uint64_t p, size;
} Header;

typedef struct {
    uint64_t low, high;
    Text records;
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

static bool visit(const Sweep *sweep, Scope *scope, Text *records)
{
    bool chosen = true;
    if (job_stopped(scope->job))
        return FAIL_INTERRUPTED(scope->error);
    if (sweep->selection.where != NULL && !expr_holds(sweep->selection.where, scope, &chosen))
        return false;
    if (!chosen)
        return true;
    Header header = {scope->facts->prime.p, 0};
    const size_t start = records->length;
    text_add_span(records, (Span){(const char *)&header, sizeof header});
    if (sweep->visit != NULL && !sweep->visit(sweep->context, scope, records)) {
        text_truncate(records, start);
        return false;
    }
    header.size = records->length - start - sizeof header;
    memcpy(records->data + start, &header, sizeof header);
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
        if (visit(run->sweep, &(Scope){.facts = &facts, .job = job, .error = &error},
                  &piece->records))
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
    for (Span rest = text_span(&piece->records); rest.length > 0;) {
        Header header;
        memcpy(&header, rest.start, sizeof header);
        run->tally->chosen++;
        run->tally->reached = header.p;
        if (!sweep->collect(sweep->context, header.p,
                            (Span){rest.start + sizeof header, header.size}, run->error))
            return false;
        rest = span_after(rest, sizeof header + header.size);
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

static void release(const void *context, void *piece)
{
    (void)context;
    text_free(&((Piece *)piece)->records);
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

bool record_add_value(Text *record, const Expr *expr, Scope *scope)
{
    const Value value = expr_evaluate(expr, scope);
    if (value.kind == VALUE_FAILED)
        return false;
    value_format(value, record);
    text_add_char(record, '\0');
    value_free(value);
    return true;
}

const char *record_take(Span *record)
{
    const char *string = record->start;
    *record = span_after(*record, strlen(string) + 1);
    return string;
}
