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

typedef struct {
    Selection selection;
    const char *stage; /* for the progress line */
    uint32_t needs;    /* what `visit` asks of each prime */
    void *context;
    /* Runs on any thread, and appends what it finds to `record`. False on an error. */
    bool (*visit)(const void *context, Scope *scope, Text *record);
    /* Runs on the caller's thread. False ends the sweep; it may set the error to make it fail. */
    bool (*collect)(void *context, uint64_t p, Span record, Error *error);
} Sweep;

/* False on an error, which names the prime. Being cancelled is no error. */
bool sweep_run(const Sweep *sweep, Job *job, Tally *tally, Error *error);

/* False, with the reason, if a whole sweep chose no prime, or a cancelled one reached none. */
bool tally_has_primes(Tally tally, Selection selection, Error *error);

/* Records hold strings, each with its terminator. */
bool record_add_value(Text *record, const Expr *expr, Scope *scope);
const char *record_take(Span *record);

#endif
