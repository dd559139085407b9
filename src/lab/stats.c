#include "hfloor/lab/stats.h"

#include <math.h>
#include <string.h>

/* So that the squares stay within a double. */
static const double LARGEST_VALUE = 1e140;

typedef struct {
    const Expr *value, *by;
    bool keep_points;
    Stats *stats;
} Gathering;

typedef struct {
    const char *exact;
    double rough;
} Sample;

static bool add_sample(Text *record, const Expr *expr, Scope *scope)
{
    const Value value = expr_evaluate(expr, scope);
    if (value.kind == VALUE_FAILED)
        return false;
    const double rough = value_to_double(value);
    text_add_span(record, (Span){(const char *)&rough, sizeof rough});
    value_format(value, record);
    text_add_char(record, '\0');
    value_free(value);
    return fabs(rough) <= LARGEST_VALUE ||
           FAIL_AT(scope->error, expr->text,
                   "This is too large for a plot or a mean: the limit is 10^140. Try its log.");
}

static Sample take_sample(Span *record)
{
    Sample sample;
    memcpy(&sample.rough, record->start, sizeof sample.rough);
    *record = span_after(*record, sizeof sample.rough);
    sample.exact = record_take(record);
    return sample;
}

static bool visit(const void *context, Scope *scope, Text *record)
{
    const Gathering *gathering = context;
    return add_sample(record, gathering->value, scope) &&
           (gathering->by == NULL || add_sample(record, gathering->by, scope));
}

/* Rounding keeps the order, so only a tie needs the exact values. */
static int32_t compare(Sample sample, const Reading *reading)
{
    const char *other = text_string(&reading->exact);
    if (sample.rough != reading->rough || strcmp(sample.exact, other) == 0)
        return (sample.rough > reading->rough) - (sample.rough < reading->rough);
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    const bool rational = mpq_set_str(x, sample.exact, 10) == 0 && mpq_set_str(y, other, 10) == 0;
    const int32_t order = rational ? mpq_cmp(x, y) : strcmp(sample.exact, other);
    mpq_clears(x, y, NULL);
    return order;
}

static void keep(Reading *reading, Sample sample)
{
    text_clear(&reading->exact);
    text_add(&reading->exact, sample.exact);
    reading->rough = sample.rough;
}

static Group *group_for(Stats *stats, Sample key)
{
    size_t low = 0, high = stats->groups.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const int32_t order = compare(key, &stats->groups.items[middle].key);
        if (order == 0)
            return &stats->groups.items[middle];
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    ARRAY_PUSH(&stats->groups, (Group){0});
    Group *group = &stats->groups.items[low];
    memmove(group + 1, group, (stats->groups.count - 1 - low) * sizeof *group);
    *group = (Group){0};
    keep(&group->key, key);
    return group;
}

static bool collect(void *context, uint64_t p, Span record, Error *error)
{
    const Gathering *gathering = context;
    Stats *stats = gathering->stats;
    const Sample sample = take_sample(&record);
    Group *group =
        group_for(stats, gathering->by != NULL ? take_sample(&record) : (Sample){"all", 0});
    const size_t limit = gathering->keep_points ? PLOT_GROUP_LIMIT : GROUP_LIMIT;
    if (gathering->by != NULL && stats->groups.count > limit)
        return FAIL_AT(error, gathering->by->text,
                       "This makes too many groups: the limit is %zu. Try something like p %% 5.",
                       limit);
    if (gathering->keep_points && stats->tally.chosen > POINT_LIMIT)
        return FAIL_AS(error, ERROR_TOO_LARGE,
                       "These are too many points: the limit is %d. Thin them out with where.",
                       POINT_LIMIT);

    if (group->count == 0 || compare(sample, &group->min) < 0)
        keep(&group->min, sample);
    if (group->count == 0 || compare(sample, &group->max) > 0)
        keep(&group->max, sample);
    const double away = sample.rough - group->mean;
    group->mean += away / (double)++group->count;
    group->squares += away * (sample.rough - group->mean);
    if (gathering->keep_points)
        ARRAY_PUSH(&group->points, (Point){p, sample.rough});
    else
        histogram_add(&stats->histogram, sample.rough, strpbrk(sample.exact, "./") == NULL);
    return true;
}

bool lab_stats(const Expr *value, const Expr *by, bool keep_points, Selection selection, Job *job,
               Stats *stats, Error *error)
{
    Gathering gathering = {value, by, keep_points, stats};
    *stats = (Stats){0};
    const uint32_t needs = value->needs | (by != NULL ? by->needs : NEEDS_NOTHING);
    return sweep_run(&(Sweep){selection, "Measuring", needs, &gathering, visit, collect}, job,
                     &stats->tally, error) &&
           tally_has_primes(stats->tally, selection, error);
}

void stats_free(Stats *stats)
{
    for (size_t i = 0; i < stats->groups.count; i++) {
        Group *group = &stats->groups.items[i];
        text_free(&group->key.exact);
        text_free(&group->min.exact);
        text_free(&group->max.exact);
        ARRAY_FREE(&group->points);
    }
    ARRAY_FREE(&stats->groups);
}

double group_deviation(const Group *group)
{
    return sqrt(group->squares / (double)(group->count - 1));
}
