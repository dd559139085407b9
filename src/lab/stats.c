/* Gathers statistics in one pass. Each row joins the group of its key, which is found by binary
 * search. A group's mean and variance are updated by Welford's method, on the differences from its
 * first value, so that values that are large and close together keep their digits. */
#include "hfloor/lab/stats.h"

#include <float.h>
#include <math.h>
#include <string.h>

typedef struct {
    Measurement asked;
    int64_t low;
    Stats *stats;
    Job *job;
} Gathering;

/* Records a row's value, and then its group's key and its x, if those were asked for. */
static bool visit(const void *context, Scope *scope, Record *record)
{
    const Measurement *asked = &((const Gathering *)context)->asked;
    const Expr *const exprs[] = {asked->value, asked->by, asked->against};
    for (size_t i = 0; i < COUNT(exprs); i++) {
        const bool estimates = i == 0 && !asked->keep_points;
        if (exprs[i] != NULL &&
            !((estimates ? record_estimate : record_number)(record, exprs[i], scope) &&
              record_is_moderate(record, exprs[i], scope->error)))
            return false;
    }
    return true;
}

static Group *group_for(const Gathering *gathering, RowValue *key)
{
    Stats *stats = gathering->stats;
    size_t low = 0, high = stats->groups.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        Group *group = &stats->groups.items[middle];
        if (gathering->asked.by == NULL)
            return group;
        const Difference apart =
            row_value_difference(key, &group->key, gathering->asked.by, gathering->job);
        stats->has_tie |= apart.is_tie;
        if (apart.sign == 0)
            return group;
        if (apart.sign < 0)
            high = middle;
        else
            low = middle + 1;
    }
    ARRAY_PUSH(&stats->groups, (Group){0});
    Group *group = &stats->groups.items[low];
    memmove(group + 1, group, (stats->groups.count - 1 - low) * sizeof *group);
    *group = (Group){0};
    row_value_keep(&group->key, key);
    return group;
}

static void add_to_group(const Gathering *gathering, Group *group, RowValue *row_value)
{
    const Expr *expr = gathering->asked.value;
    Job *job = gathering->job;
    group->blur = fmax(group->blur, row_value_blur(row_value));
    if (group->count++ == 0) {
        row_value_keep(&group->min, row_value);
        row_value_keep(&group->max, row_value);
        row_value_keep(&group->first, row_value);
        return;
    }
    if (row_value_difference(row_value, &group->min, expr, job).sign < 0)
        row_value_keep(&group->min, row_value);
    if (row_value_difference(row_value, &group->max, expr, job).sign > 0)
        row_value_keep(&group->max, row_value);
    const double offset = row_value_difference(row_value, &group->first, expr, job).rough;
    const double away = offset - group->offset;
    group->offset += away / (double)group->count;
    group->squares += away * (offset - group->offset);
}

static bool collect(void *context, const Sample *sample, Error *error)
{
    const Gathering *gathering = context;
    const Measurement *asked = &gathering->asked;
    Stats *stats = gathering->stats;
    RowValue row_value = row_value_take(sample, 0);
    RowValue key = asked->by != NULL ? row_value_take(sample, 1) : (RowValue){0};
    const double x = asked->against != NULL ? sample->roughs[1 + (asked->by != NULL)]
                                            : (double)((i128)sample->at - gathering->low);
    Group *group = group_for(gathering, &key);
    add_to_group(gathering, group, &row_value);
    if (asked->keep_points)
        ARRAY_PUSH(&group->points, (Point){x, row_value.rough});
    else
        histogram_add(&stats->histogram, row_value.rough, value_is_integer(row_value.value));
    if (asked->keep_points && asked->against != NULL)
        ARRAY_PUSH(&group->rows, sample->at);
    value_free(row_value.value);
    value_free(key.value);

    const size_t limit = asked->keep_points ? PLOT_GROUP_LIMIT : GROUP_LIMIT;
    if (asked->by != NULL && stats->groups.count > limit)
        return FAIL_AT(error, asked->by->text,
                       "This makes too many groups: the limit is %zu. Try something like p %% 5.",
                       limit);
    if (asked->keep_points && stats->tally.chosen > POINT_LIMIT)
        return FAIL_AS(error, ERROR_TOO_LARGE,
                       "These are too many points: the limit is %d. Thin them out with where.",
                       POINT_LIMIT);
    return true;
}

bool lab_stats(Measurement asked, Selection selection, Job *job, Stats *stats, Error *error)
{
    Gathering gathering = {asked, selection.low, stats, job};
    *stats = (Stats){0};
    const uint32_t needs = asked.value->needs |
                           (asked.by != NULL ? asked.by->needs : NEEDS_NOTHING) |
                           (asked.against != NULL ? asked.against->needs : NEEDS_NOTHING);
    if (!sweep_run(&(Sweep){selection, SWEEP_STAGE(selection, "Measuring"), needs, &gathering,
                            visit, collect},
                   job, &stats->tally, error))
        return false;
    for (size_t i = 0; i < stats->groups.count; i++) {
        row_value_settle(&stats->groups.items[i].min, asked.value, job);
        row_value_settle(&stats->groups.items[i].max, asked.value, job);
    }
    return tally_has_rows(stats->tally, selection, error);
}

void stats_free(Stats *stats)
{
    for (size_t i = 0; i < stats->groups.count; i++) {
        Group *group = &stats->groups.items[i];
        value_free(group->key.value);
        value_free(group->first.value);
        value_free(group->min.value);
        value_free(group->max.value);
        ARRAY_FREE(&group->points);
        ARRAY_FREE(&group->rows);
    }
    ARRAY_FREE(&stats->groups);
}

/* A mean of reals counts as 0 if it is smaller than their rounding errors, which are taken to add
 * up like a random walk. */
double group_mean(const Group *group)
{
    const double mean = group->first.rough + group->offset;
    const double size = fmax(fabs(group->min.rough), fabs(group->max.rough));
    const double noise = group->blur + size * DBL_EPSILON * sqrt((double)group->count);
    return group->blur > 0 && fabs(mean) <= noise ? 0 : mean;
}

double group_deviation(const Group *group)
{
    return sqrt(group->squares / (double)(group->count - 1));
}

Variance stats_variance(const Stats *stats)
{
    Variance variance = {.classes = stats->groups.count};
    double mean = 0;
    for (size_t i = 0; i < stats->groups.count; i++) {
        const Group *group = &stats->groups.items[i];
        const double own = group->first.rough - stats->groups.items[0].first.rough + group->offset,
                     away = own - mean;
        variance.count += group->count;
        mean += away * (double)group->count / (double)variance.count;
        variance.between += (double)group->count * away * (own - mean);
        variance.total += group->squares;
    }
    variance.total += variance.between;
    return variance;
}
