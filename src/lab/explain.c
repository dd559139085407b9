/* An analysis of variance for each modulus, in one pass and constant memory. */
#include "hfloor/lab/explain.h"

#include "hfloor/lab/row_value.h"

#include <math.h>

static const double LEAST_GAIN = 0.01;
/* A normal variable exceeds its mean by this many standard deviations about once in 30000 tries. */
static const double BEYOND_CHANCE = 4;

/* The first value is subtracted from every value, so that the sums of squares lose few digits. */
typedef struct {
    const Expr *value;
    Job *job;
    Explanation *explanation;
    RowValue first;
    double mean, squares;
    uint64_t counts[LARGEST_MODULUS + 1][LARGEST_MODULUS];
    double sums[LARGEST_MODULUS + 1][LARGEST_MODULUS];
} Survey;

double variance_share(Variance variance)
{
    if (variance.count <= variance.classes || variance.classes < 2 || !(variance.total > 0))
        return 0;
    const double left =
        (variance.total - variance.between) / (double)(variance.count - variance.classes);
    return CLAMP(1 - left / (variance.total / (double)(variance.count - 1)), 0, 1);
}

static bool visit(const void *context, Scope *scope, Record *record)
{
    const Expr *value = ((const Survey *)context)->value;
    return record_estimate(record, value, scope) && record_is_moderate(record, value, scope->error);
}

static bool collect(void *context, const Sample *sample, Error *error)
{
    (void)error;
    Survey *survey = context;
    const Explanation *explanation = survey->explanation;
    RowValue row_value = row_value_take(sample, 0);
    double x = 0;
    if (explanation->tally.chosen == 1)
        row_value_keep(&survey->first, &row_value);
    else
        x = row_value_difference(&row_value, &survey->first, survey->value, survey->job).rough;
    value_free(row_value.value);
    const double away = x - survey->mean;
    survey->mean += away / (double)explanation->tally.chosen;
    survey->squares += away * (x - survey->mean);
    for (size_t i = 0; i < explanation->count; i++) {
        const uint32_t modulus = explanation->suspects[i].modulus;
        survey->counts[modulus][sample->at % modulus]++;
        survey->sums[modulus][sample->at % modulus] += x;
    }
    return true;
}

static Variance variance_of(const Survey *survey, uint32_t modulus)
{
    Variance variance = {survey->explanation->tally.chosen, modulus == 1, survey->squares, 0};
    for (uint32_t i = 0; i < modulus; i++) {
        const double count = (double)survey->counts[modulus][i];
        if (count > 0) {
            variance.classes++;
            variance.between += count * pow(survey->sums[modulus][i] / count - survey->mean, 2);
        }
    }
    return variance;
}

/* The F-test of the finer classes against the coarser, by Paulson's normal approximation. */
static bool is_beyond_chance(Variance fine, Variance coarse)
{
    enum { FEWEST_SPARE = 5 };
    if (fine.classes <= coarse.classes || fine.count < fine.classes + FEWEST_SPARE)
        return false;
    const double added = (double)(fine.classes - coarse.classes),
                 spare = (double)(fine.count - fine.classes);
    const double noise = MAX(fine.total - fine.between, fine.total * 1e-14) / spare;
    const double root = cbrt((fine.between - coarse.between) / added / noise), a = 2 / (9 * added),
                 b = 2 / (9 * spare);
    return ((1 - b) * root - (1 - a)) / sqrt(a + b * root * root) > BEYOND_CHANCE;
}

static void list_prime_powers(Explanation *explanation)
{
    for (uint32_t modulus = 2; modulus <= LARGEST_MODULUS; modulus++) {
        uint32_t prime = 2, rest = modulus;
        while (modulus % prime != 0)
            prime++;
        while (rest % prime == 0)
            rest /= prime;
        if (rest == 1)
            explanation->suspects[explanation->count++] =
                (Suspect){modulus, .divisor = modulus / prime};
    }
}

/* Shares that differ only by rounding count as equal, and then the smaller modulus is better. */
static int better_first(const void *a, const void *b)
{
    const Suspect *x = a, *y = b;
    const double apart = round(y->share * 1e9) - round(x->share * 1e9);
    return apart != 0 ? (apart > 0) - (apart < 0)
                      : (x->modulus > y->modulus) - (x->modulus < y->modulus);
}

bool lab_explain(const Expr *value, Selection selection, Job *job, Explanation *explanation,
                 Error *error)
{
    Survey *survey = allocate(1, sizeof *survey);
    survey->value = value;
    survey->job = job;
    survey->explanation = explanation;
    *explanation = (Explanation){0};
    list_prime_powers(explanation);
    const bool sound = sweep_run(&(Sweep){selection, SWEEP_STAGE(selection, "Measuring"),
                                          value->needs, survey, visit, collect},
                                 job, &explanation->tally, error) &&
                       tally_has_rows(explanation->tally, selection, error);
    explanation->is_constant = !(survey->squares > 0);
    for (size_t i = 0; sound && i < explanation->count; i++) {
        Suspect *suspect = &explanation->suspects[i];
        const Variance fine = variance_of(survey, suspect->modulus),
                       coarse = variance_of(survey, suspect->divisor);
        suspect->classes = fine.classes;
        suspect->share = variance_share(fine);
        suspect->gain = suspect->share - variance_share(coarse);
        suspect->stands_out = suspect->gain >= LEAST_GAIN && is_beyond_chance(fine, coarse);
    }
    qsort(explanation->suspects, explanation->count, sizeof(Suspect), better_first);
    value_free(survey->first.value);
    free(survey);
    return sound;
}
