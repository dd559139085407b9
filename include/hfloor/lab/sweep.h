/* Visiting the rows of a range on many threads. The results arrive in order, so they never depend
 * on the number of threads. */
#ifndef HFLOOR_LAB_SWEEP_H
#define HFLOOR_LAB_SWEEP_H

#include "hfloor/expr/expr.h"

typedef enum {
    OVER_PRIMES,   /* the primes 4n−1 */
    OVER_N,        /* those n for which 4n − 1 is prime, each at that prime */
    OVER_INTEGERS, /* all at the current prime */
} RangeKind;

/* The rows from low to high. Only a range of primes has no variable. */
typedef struct {
    int64_t low, high;
    RangeKind kind;
    const Expr *where; /* may be NULL */
    Span variable;
    Facts *facts;   /* of the prime at which the integers are visited */
    Totals *totals; /* those of the expressions that are asked for; may be NULL */
} Selection;

/* The prime of a row, in a range whose rows have primes of their own. */
uint64_t selection_prime(Selection selection, int64_t row);
/* "p", or the range's variable. */
Label selection_name(Selection selection);

/* A range never holds all the primes, so whatever speaks of its primes calls them this. */
#define RANGE_PRIMES "primes 4n−1"
/* What that many rows are called: "prime 4n−1", "integers" and so on. */
const char *selection_noun(Selection selection, uint64_t count);
/* The words for a sweep's progress line. `verb` is a string literal. */
#define SWEEP_STAGE(selection, verb)                                                               \
    ((selection).kind == OVER_INTEGERS ? (verb) : verb " " RANGE_PRIMES)

typedef struct {
    uint64_t chosen; /* how many rows were collected */
    int64_t reached; /* the last of them */
    bool partial;    /* the job was cancelled first */
} Tally;

/* Where a visit to a row puts its results. */
typedef struct {
    ARRAY(Value) values;
    ARRAY(double) roughs; /* empty, or one for each value */
    Text words;           /* for the user to read; they are written here, as that too takes time */
} Record;

/* What one visit added. To keep a value, put SMALL(0) in its place. */
typedef struct {
    int64_t at; /* the prime or the integer */
    const Facts *facts;
    Value *values;
    const double *roughs;
    Span words;
} Sample;

typedef struct {
    Selection selection;
    const char *stage; /* for the progress line */
    uint32_t needs;    /* what `visit` asks of each row */
    void *context;
    /* Runs on any thread, and appends what it finds to `record`. False on an error. */
    bool (*visit)(const void *context, Scope *scope, Record *record);
    /* Runs on the caller's thread. False ends the sweep; it may set the error to make it fail. */
    bool (*collect)(void *context, const Sample *sample, Error *error);
} Sweep;

/* False on an error, which names the row. Being cancelled is no error. */
bool sweep_run(const Sweep *sweep, Job *job, Tally *tally, Error *error);

/* False, with the reason, if a whole sweep chose no row, or a cancelled one reached none. */
bool tally_has_rows(Tally tally, Selection selection, Error *error);

bool record_evaluate(Record *record, const Expr *expr, Scope *scope);

#endif
