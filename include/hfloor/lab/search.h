/* Questions that go through a range row by row: tables, records, counterexamples and searches. */
#ifndef HFLOOR_LAB_SEARCH_H
#define HFLOOR_LAB_SEARCH_H

#include "hfloor/lab/sweep.h"

enum { EXPRESSION_LIMIT = 32 };

typedef struct {
    Expr items[EXPRESSION_LIMIT];
    size_t count;
} Exprs;

uint32_t exprs_needs(const Exprs *exprs);
void exprs_free(Exprs *exprs);

/* Receives the prime or the integer and then each value, as text. False ends the scan. */
typedef bool (*ScanRow)(void *context, const char *const *cells);
bool lab_scan(const Exprs *exprs, Selection selection, ScanRow row, void *context, Job *job,
              Tally *tally, Error *error);

/* The same, but only the rows whose value is greater than all before it. */
bool lab_records(const Expr *expr, Selection selection, ScanRow row, void *context, Job *job,
                 Tally *tally, Error *error);

enum { FAILURES_KEPT = 6 };

typedef struct {
    Tally tally;
    uint64_t failed;
    int64_t failures[FAILURES_KEPT];
    Text sides; /* the values at the first failure; the caller frees it */
} TestResult;

bool lab_test(const Expr *condition, Selection selection, Job *job, TestResult *result,
              Error *error);

/* The first prime of the selection, or 0. */
bool lab_find(Selection selection, Job *job, uint64_t *found, Error *error);

#endif
