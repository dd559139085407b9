/* One value over a range, in groups. Means and deviations are in floating point. */
#ifndef HFLOOR_LAB_STATS_H
#define HFLOOR_LAB_STATS_H

#include "hfloor/lab/explain.h"
#include "hfloor/lab/histogram.h"
#include "hfloor/lab/row_value.h"

enum { GROUP_LIMIT = 1000, PLOT_GROUP_LIMIT = 16, POINT_LIMIT = 5000000 };

typedef struct {
    const Expr *value;
    const Expr *by;      /* may be NULL */
    const Expr *against; /* may be NULL */
    bool keep_points;    /* the memory is constant without them */
} Measurement;

/* Without `against`, x is how far the row lies past the start of the range. */
typedef struct {
    double x, value;
} Point;

typedef struct {
    RowValue key, first, min, max; /* the key is 0 unless there is a `by` */
    uint64_t count;
    double offset, squares; /* Welford's running sums, of the differences from the first */
    double blur;            /* the greatest of any value */
    ARRAY(Point) points;
    ARRAY(int64_t) rows; /* of the points, but only with `against`, as otherwise x tells them */
} Group;

typedef struct {
    Tally tally;
    ARRAY(Group) groups; /* in the order of their keys */
    Histogram histogram; /* of all groups together */
    bool has_tie;        /* some reals could not be told apart */
} Stats;

/* The caller frees the result either way. */
bool lab_stats(Measurement asked, Selection selection, Job *job, Stats *stats, Error *error);
void stats_free(Stats *stats);

/* The analysis of variance, with each group as a class. */
Variance stats_variance(const Stats *stats);
double group_mean(const Group *group);
/* The sample standard deviation, for two values or more. */
double group_deviation(const Group *group);

#endif
