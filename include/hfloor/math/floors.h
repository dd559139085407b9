/* R_m and Q_m (Notation 2.5), exactly, for 0 ≤ m ≤ M + 2. */
#ifndef HFLOOR_MATH_FLOORS_H
#define HFLOOR_MATH_FLOORS_H

#include "hfloor/base/text.h"
#include "hfloor/math/prime.h"

/* The numbers under the root signs: mp and 4mp + 3p − 4. */
u128 radicand_R(const Prime *prime, uint64_t m);
u128 radicand_Q(const Prime *prime, uint64_t m);

uint64_t floor_R(const Prime *prime, uint64_t m);
uint64_t floor_Q(const Prime *prime, uint64_t m);

typedef enum { INTERVAL_BAND, INTERVAL_GAP } IntervalKind;

/* The integers in the band (R_m, Q_m] or the gap (Q_m, R_{m+1}), where c_k = −multiple·p. */
typedef struct {
    uint64_t first, count, multiple;
} Interval;

Interval interval_at(const Prime *prime, IntervalKind kind, uint64_t m);

/* A point of the number line: an integer, R_m or Q_m. */
typedef enum { MARK_INTEGER, MARK_R, MARK_Q } MarkKind;

typedef struct {
    MarkKind kind;
    uint64_t index; /* the integer itself, or m */
} Mark;

enum { MAX_DECIMALS = 40 };

/* Truncated, never rounded, so the part before the point is the floor. */
Label mark_decimal(const Prime *prime, Mark mark, uint32_t decimals);
/* The sign of a − b. */
int32_t mark_compare(const Prime *prime, Mark a, Mark b);

#endif
