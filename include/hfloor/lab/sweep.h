/* Visiting the primes of a range on many threads. The results arrive in order, so they never depend
 * on the number of threads. */
#ifndef HFLOOR_LAB_SWEEP_H
#define HFLOOR_LAB_SWEEP_H

#include "hfloor/expr/expr.h"

typedef struct {
    uint64_t low, high;
    const Expr *where; /* may be NULL */
} Selection;

typedef struct {
    uint64_t chosen;  /* how many primes were collected */
    uint64_t reached; /* the last of them */
    bool partial;     /* the job was cancelled first */
} Tally;

/* What a visit adds to. */
typedef struct {
    ARRAY(Value) values;
    ARRAY(double) roughs; /* empty, or one for each value */
    Text words;           /* for the user to read; they are written here, as that too takes time */
} Record;

/* What one visit added. To keep a value, put SMALL(0) in its place. */
typedef struct {
    const Facts *facts;
    Value *values;
    const double *roughs;
    Span words;
} Sample;

typedef struct {
    Selection selection;
    const char *stage; /* for the progress line */
    uint32_t needs;    /* what `visit` asks of each prime */
    void *context;
    /* Runs on any thread, and appends what it finds to `record`. False on an error. */
    bool (*visit)(const void *context, Scope *scope, Record *record);
    /* Runs on the caller's thread. False ends the sweep; it may set the error to make it fail. */
    bool (*collect)(void *context, const Sample *sample, Error *error);
} Sweep;

/* False on an error, which names the prime. Being cancelled is no error. */
bool sweep_run(const Sweep *sweep, Job *job, Tally *tally, Error *error);

/* False, with the reason, if a whole sweep chose no prime, or a cancelled one reached none. */
bool tally_has_primes(Tally tally, Selection selection, Error *error);

bool record_evaluate(Record *record, const Expr *expr, Scope *scope);

#endif
