/* How much of the variance of a value goes with the class of p. It works in floating point. */
#ifndef HFLOOR_LAB_EXPLAIN_H
#define HFLOOR_LAB_EXPLAIN_H

#include "hfloor/lab/sweep.h"

enum { LARGEST_MODULUS = 64 };

/* Sums of squares about the mean: of all the values, and of the means of their classes. */
typedef struct {
    uint64_t count, classes;
    double total, between;
} Variance;

/* In 0..1, after taking off what that many classes would explain by chance. */
double variance_share(Variance variance);

typedef struct {
    uint32_t modulus, divisor; /* the power of the same prime before it, or 1 */
    uint64_t classes;
    double share, gain; /* the gain is over that divisor */
    bool stands_out;    /* its gain is 1 per cent at least, and far beyond chance */
} Suspect;

typedef struct {
    Tally tally;
    bool is_constant;
    size_t count;
    Suspect suspects[LARGEST_MODULUS]; /* the prime powers, best first */
} Explanation;

bool lab_explain(const Expr *value, Selection selection, Job *job, Explanation *explanation,
                 Error *error);

#endif
