#include "hfloor/lab/stats.h"

#include "hfloor/expr/arithmetic.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* So that the squares stay within a double. */
static const double LARGEST_VALUE = 1e140;
/* Doubles that are nearer than this, for their size, say too little about their difference. */
static const double NEAR = 1e-6;

typedef struct {
    const Expr *value, *by;
    bool keep_points;
    Stats *stats;
    Job *job;
} Gathering;

static bool add_reading(Record *record, const Expr *expr, Scope *scope)
{
    if (!record_evaluate(record, expr, scope))
        return false;
    const double rough = value_to_double(record->values.items[record->values.count - 1]);
    ARRAY_PUSH(&record->roughs, rough);
    return fabs(rough) <= LARGEST_VALUE ||
           FAIL_AT(scope->error, expr->text,
                   "This is too large for a plot or a mean: the limit is 10^140. Try its log.");
}

static bool visit(const void *context, Scope *scope, Record *record)
{
    const Gathering *gathering = context;
    return add_reading(record, gathering->value, scope) &&
           (gathering->by == NULL || add_reading(record, gathering->by, scope));
}

static Reading take_reading(const Sample *sample, size_t index)
{
    const Value value = sample->values[index];
    sample->values[index] = SMALL(0);
    return (Reading){value, sample->roughs[index], *sample->facts, FIRST_PRECISION};
}

static void keep(Reading *kept, const Reading *reading)
{
    value_free(kept->value);
    *kept = *reading;
    kept->value = value_copy(reading->value);
}

static void refine(Reading *reading, const Expr *expr, const Scope *scope)
{
    if (reading->value.kind != VALUE_REAL || reading->precision >= scope->precision)
        return;
    Scope own = {.facts = &reading->facts, .job = scope->job, .error = scope->error};
    const Value finer = expr_evaluate_finely(expr, &own, scope->precision);
    if (finer.kind == VALUE_FAILED)
        return;
    value_free(reading->value);
    reading->value = finer;
    reading->precision = scope->precision;
}

typedef struct {
    int32_t sign; /* exact */
    double rough;
} Difference;

static Difference difference(const Gathering *gathering, const Expr *expr, Reading *x, Reading *y)
{
    const double rough = x->rough - y->rough;
    if (fabs(rough) > NEAR * fabs(y->rough) && fabs(rough) >= DBL_MIN)
        return (Difference){rough > 0 ? 1 : -1, rough};
    const bool exact = x->value.kind != VALUE_REAL && y->value.kind != VALUE_REAL;
    Error error;
    Scope scope = {.facts = &x->facts, .job = gathering->job, .error = &error};
    for (scope.precision = FIRST_PRECISION;
         scope.precision <= (exact ? LAST_PRECISION : TIE_PRECISION);
         scope.precision *= PRECISION_FACTOR) {
        refine(x, expr, &scope);
        refine(y, expr, &scope);
        const Value apart = value_subtract(&scope, value_copy(x->value), value_copy(y->value));
        const Value sign = value_sign(&scope, value_copy(apart));
        const bool decided = sign.kind == VALUE_SMALL;
        const double size = decided ? value_to_double(apart) : 0;
        value_free(apart);
        if (decided)
            return (Difference){(int32_t)sign.small, size};
    }
    gathering->stats->has_tie |= expr == gathering->by;
    return (Difference){0, 0};
}

static Group *group_for(const Gathering *gathering, Reading *key)
{
    Stats *stats = gathering->stats;
    size_t low = 0, high = stats->groups.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        Group *group = &stats->groups.items[middle];
        const int32_t order = difference(gathering, gathering->by, key, &group->key).sign;
        if (order == 0)
            return group;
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

static void add_to_group(const Gathering *gathering, Group *group, Reading *reading)
{
    const Expr *expr = gathering->value;
    const bool is_first = group->count++ == 0;
    if (is_first || difference(gathering, expr, reading, &group->min).sign < 0)
        keep(&group->min, reading);
    if (is_first || difference(gathering, expr, reading, &group->max).sign > 0)
        keep(&group->max, reading);
    if (is_first)
        keep(&group->first, reading);
    const double offset = difference(gathering, expr, reading, &group->first).rough;
    const double away = offset - group->offset;
    group->offset += away / (double)group->count;
    group->squares += away * (offset - group->offset);
    if (gathering->keep_points)
        ARRAY_PUSH(&group->points, (Point){reading->facts.prime.p, reading->rough});
    else
        histogram_add(&gathering->stats->histogram, reading->rough,
                      value_is_integer(reading->value));
}

static bool collect(void *context, const Sample *sample, Error *error)
{
    const Gathering *gathering = context;
    Stats *stats = gathering->stats;
    Reading reading = take_reading(sample, 0);
    Reading key = gathering->by != NULL ? take_reading(sample, 1) : (Reading){0};
    add_to_group(gathering, group_for(gathering, &key), &reading);
    value_free(reading.value);
    value_free(key.value);

    const size_t limit = gathering->keep_points ? PLOT_GROUP_LIMIT : GROUP_LIMIT;
    if (gathering->by != NULL && stats->groups.count > limit)
        return FAIL_AT(error, gathering->by->text,
                       "This makes too many groups: the limit is %zu. Try something like p %% 5.",
                       limit);
    if (gathering->keep_points && stats->tally.chosen > POINT_LIMIT)
        return FAIL_AS(error, ERROR_TOO_LARGE,
                       "These are too many points: the limit is %d. Thin them out with where.",
                       POINT_LIMIT);
    return true;
}

bool lab_stats(const Expr *value, const Expr *by, bool keep_points, Selection selection, Job *job,
               Stats *stats, Error *error)
{
    Gathering gathering = {value, by, keep_points, stats, job};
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
        value_free(group->key.value);
        value_free(group->first.value);
        value_free(group->min.value);
        value_free(group->max.value);
        ARRAY_FREE(&group->points);
    }
    ARRAY_FREE(&stats->groups);
}

double group_mean(const Group *group)
{
    return group->first.rough + group->offset;
}

double group_deviation(const Group *group)
{
    return sqrt(group->squares / (double)(group->count - 1));
}
