/* One value over a range of primes, in groups. Means and deviations are in floating point. */
#ifndef HFLOOR_LAB_STATS_H
#define HFLOOR_LAB_STATS_H

#include "hfloor/lab/histogram.h"
#include "hfloor/lab/sweep.h"

enum { GROUP_LIMIT = 1000, PLOT_GROUP_LIMIT = 16, POINT_LIMIT = 5000000 };

/* A value as it is written, and roughly. */
typedef struct {
    Text exact;
    double rough;
} Reading;

typedef struct {
    uint64_t p;
    double value;
} Point;

typedef struct {
    Reading key, min, max;
    uint64_t count;
    double mean, squares; /* Welford's running sums */
    ARRAY(Point) points;
} Group;

typedef struct {
    Tally tally;
    ARRAY(Group) groups; /* in the order of their keys */
    Histogram histogram; /* of all groups together */
} Stats;

/* `by` may be NULL. The memory is constant unless the points are kept. The caller frees the result
 * either way. */
bool lab_stats(const Expr *value, const Expr *by, bool keep_points, Selection selection, Job *job,
               Stats *stats, Error *error);
void stats_free(Stats *stats);

/* The sample standard deviation, for two values or more. */
double group_deviation(const Group *group);

#endif
