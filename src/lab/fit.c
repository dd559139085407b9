/* Gauss–Jordan elimination over the rationals, one prime at a time, in each class of a modulus. */
#include "hfloor/lab/fit.h"

#include "hfloor/math/primality.h"

#include <string.h>

/* After Ctrl-C only this many primes are fitted, so that the answer comes at once. */
enum { SAMPLE_BYTES = 256 << 20, PARTIAL_PRIMES = 10000 };

/* The terms, then the value. */
typedef mpq_t Row[EXPRESSION_LIMIT + 1];

typedef struct {
    Row *pivots[EXPRESSION_LIMIT]; /* row i has 1 in column i, and 0 in every other pivot column */
    uint64_t rank, confirming;
} System;

typedef struct {
    const Expr *value;
    const Exprs *terms;
    Integers primes;
    Text samples; /* each prime's row, as text */
} Data;

static bool visit(const void *context, Scope *scope, Text *record)
{
    const Data *data = context;
    for (size_t i = 0; i <= data->terms->count; i++) {
        const Expr *expr = i < data->terms->count ? &data->terms->items[i] : data->value;
        const size_t start = record->length;
        if (!record_add_value(record, expr, scope))
            return false;
        if (strchr(record->data + start, '.') != NULL)
            return FAIL_AT(scope->error, expr->text,
                           "An exact fit needs integers or fractions, and this is a real.");
    }
    return true;
}

static bool collect(void *context, uint64_t p, Span record, Error *error)
{
    Data *data = context;
    ARRAY_PUSH(&data->primes, p);
    text_add_span(&data->samples, record);
    return data->samples.length <= SAMPLE_BYTES ||
           FAIL_AS(error, ERROR_TOO_LARGE,
                   "This range is too large for fit, whose limit is 256 MB of values. Fit a "
                   "smaller one, then use test.");
}

static Row *row_new(size_t terms)
{
    Row *row = allocate(1, sizeof *row);
    for (size_t i = 0; i <= terms; i++)
        mpq_init((*row)[i]);
    return row;
}

static void row_free(Row *row, size_t terms)
{
    for (size_t i = 0; row != NULL && i <= terms; i++)
        mpq_clear((*row)[i]);
    free(row);
}

/* Clears the pivot's column in `row`. */
static void eliminate(Row row, Row pivot, size_t column, size_t terms)
{
    mpq_t product;
    mpq_init(product);
    for (size_t i = 0; i <= terms; i++) {
        if (i != column && mpq_sgn(pivot[i]) != 0) {
            mpq_mul(product, row[column], pivot[i]);
            mpq_sub(row[i], row[i], product);
        }
    }
    mpq_set_ui(row[column], 0, 1);
    mpq_clear(product);
}

/* False if the row contradicts the system. A row that adds to it is taken over and replaced. */
static bool system_add(System *system, Row **given, size_t terms)
{
    mpq_t *row = **given;
    for (size_t i = 0; i < terms; i++)
        if (system->pivots[i] != NULL)
            eliminate(row, *system->pivots[i], i, terms);
    size_t lead = 0;
    while (lead < terms && mpq_sgn(row[lead]) == 0)
        lead++;
    if (lead == terms) {
        system->confirming++;
        return mpq_sgn(row[terms]) == 0;
    }
    for (size_t i = terms + 1; i-- > lead;)
        mpq_div(row[i], row[i], row[lead]);
    for (size_t i = 0; i < terms; i++)
        if (system->pivots[i] != NULL)
            eliminate(*system->pivots[i], row, lead, terms);
    system->pivots[lead] = *given;
    system->rank++;
    *given = row_new(terms);
    return true;
}

static Formula formula_of(const System *system, uint64_t residue, size_t terms)
{
    Formula formula = {residue, system->rank, .confirming = system->confirming};
    for (size_t i = 0; i < terms; i++) {
        Surd *coefficient = surd_new();
        if (system->pivots[i] != NULL)
            mpq_set(coefficient->a, (*system->pivots[i])[terms]);
        else
            formula.dependent |= UINT32_C(1) << i;
        Text text = {0};
        const Value value = value_from_surd(coefficient);
        value_format(value, &text);
        strings_add(&formula.coefficients, text_string(&text));
        value_free(value);
        text_free(&text);
    }
    return formula;
}

static FitOutcome feed(const Data *data, System *systems, uint32_t modulus, Job *job, Fit *fit)
{
    const size_t terms = data->terms->count;
    Row *row = row_new(terms);
    Span rest = text_span(&data->samples);
    bool consistent = true;
    fit->lone_prime = 0;
    for (size_t i = 0; i < data->primes.count && consistent && !job_stopped(job); i++) {
        const uint64_t p = data->primes.items[i];
        for (size_t j = 0; j <= terms; j++)
            mpq_set_str((*row)[j], record_take(&rest), 10);
        if (modulus % p == 0)
            fit->lone_prime = p;
        else
            consistent = system_add(&systems[p % modulus], &row, terms);
        if (!consistent && modulus == 1)
            fit->first_misfit = p;
    }
    row_free(row, terms);
    if (!consistent)
        return FIT_REFUTED;
    for (uint32_t i = 0; i < modulus; i++)
        if (systems[i].rank + systems[i].confirming > 0 && systems[i].confirming < CONFIRMATIONS)
            return FIT_TOO_FEW;
    return FIT_HOLDS;
}

static void try_modulus(const Data *data, uint32_t modulus, Job *job, Fit *fit)
{
    const size_t terms = data->terms->count;
    System *systems = allocate(modulus, sizeof *systems);
    fit->outcomes[modulus] = feed(data, systems, modulus, job, fit);
    fit->modulus = fit->outcomes[modulus] == FIT_HOLDS ? modulus : 0;
    for (uint32_t i = 0; i < modulus; i++) {
        if (fit->modulus != 0 && systems[i].confirming > 0)
            ARRAY_PUSH(&fit->formulas, formula_of(&systems[i], i, terms));
        for (size_t j = 0; j < terms; j++)
            row_free(systems[i].pivots[j], terms);
    }
    free(systems);
}

bool lab_fit(const Expr *value, const Exprs *terms, Selection selection, Job *job, Fit *fit,
             Error *error)
{
    Data data = {.value = value, .terms = terms};
    *fit = (Fit){0};
    bool sound = sweep_run(&(Sweep){selection, "Fitting", value->needs | exprs_needs(terms), &data,
                                    visit, collect},
                           job, &fit->tally, error) &&
                 tally_has_primes(fit->tally, selection, error);
    for (uint32_t modulus = 1; sound && modulus <= MODULUS_LIMIT && fit->modulus == 0; modulus++) {
        if (!fit->tally.partial) {
            try_modulus(&data, modulus, job, fit);
            if (!job_stopped(job))
                continue;
            fit_free(fit);
        }
        data.primes.count = MIN(data.primes.count, PARTIAL_PRIMES);
        fit->tally = (Tally){data.primes.count, data.primes.items[data.primes.count - 1], true};
        try_modulus(&data, modulus, &(Job){0}, fit);
    }
    ARRAY_FREE(&data.primes);
    text_free(&data.samples);
    return sound;
}

void fit_free(Fit *fit)
{
    for (size_t i = 0; i < fit->formulas.count; i++)
        strings_free(&fit->formulas.items[i].coefficients);
    ARRAY_FREE(&fit->formulas);
}
