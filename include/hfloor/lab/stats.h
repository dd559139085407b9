/* One value over a range of primes, in groups. Means and deviations are in floating point. */
#ifndef HFLOOR_LAB_STATS_H
#define HFLOOR_LAB_STATS_H

#include "hfloor/lab/histogram.h"
#include "hfloor/lab/sweep.h"

enum { GROUP_LIMIT = 1000, PLOT_GROUP_LIMIT = 16, POINT_LIMIT = 5000000 };

/* Two reals that are the same to this many bits, about 300 digits, count as equal. */
enum { TIE_PRECISION = 1024 };

/* A value, with what it takes to work it out again more finely. */
typedef struct {
    Value value;
    double rough;
    Facts facts;
    mpfr_prec_t precision;
} Reading;

typedef struct {
    uint64_t p;
    double value;
} Point;

typedef struct {
    Reading key, first, min, max; /* the key is 0 unless there is a `by` */
    uint64_t count;
    double offset, squares; /* Welford's running sums, of the differences from the first */
    ARRAY(Point) points;
} Group;

typedef struct {
    Tally tally;
    ARRAY(Group) groups; /* in the order of their keys */
    Histogram histogram; /* of all groups together */
    bool has_tie;        /* some reals could not be told apart */
} Stats;

/* `by` may be NULL. The memory is constant unless the points are kept. The caller frees the result
 * either way. */
bool lab_stats(const Expr *value, const Expr *by, bool keep_points, Selection selection, Job *job,
               Stats *stats, Error *error);
void stats_free(Stats *stats);

double group_mean(const Group *group);
/* The sample standard deviation, for two values or more. */
double group_deviation(const Group *group);

#endif
