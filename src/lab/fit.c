/* Gauss–Jordan elimination over the rationals, one prime at a time, in each class of a modulus. */
#include "hfloor/lab/fit.h"

#include "hfloor/math/primality.h"

enum { SAMPLE_BYTES = 512 << 20 };

/* After Ctrl-C only this many primes are fitted, for this long, so that the answer comes at once.
 */
enum { PARTIAL_PRIMES = 10000 };
static const double PARTIAL_SECONDS = 0.1;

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
    ARRAY(mp_limb_t) limbs; /* each prime's row of fractions, packed */
} Data;

/* A packed fraction is this, then the limbs above the line, then those below it. */
typedef union {
    struct {
        int32_t above; /* negative for a negative number */
        int32_t below; /* 0 for an integer */
    } sizes;
    mp_limb_t limb;
} Header;

static void pack_limbs(Data *data, mpz_srcptr integer)
{
    for (size_t i = 0; i < mpz_size(integer); i++)
        ARRAY_PUSH(&data->limbs, mpz_getlimbn(integer, (mp_size_t)i));
}

static void pack(Data *data, const mpq_t x)
{
    const bool whole = mpz_cmp_ui(mpq_denref(x), 1) == 0;
    const Header header = {{mpq_sgn(x) * (int32_t)mpz_size(mpq_numref(x)),
                            whole ? 0 : (int32_t)mpz_size(mpq_denref(x))}};
    ARRAY_PUSH(&data->limbs, header.limb);
    pack_limbs(data, mpq_numref(x));
    if (!whole)
        pack_limbs(data, mpq_denref(x));
}

/* Returns the start of the next one. */
static const mp_limb_t *unpack(const mp_limb_t *at, mpq_t x)
{
    const Header header = {.limb = *at++};
    mpz_t view;
    mpq_set_z(x, mpz_roinit_n(view, at, header.sizes.above));
    at += abs(header.sizes.above);
    if (header.sizes.below > 0)
        mpq_set_den(x, mpz_roinit_n(view, at, header.sizes.below));
    return at + header.sizes.below;
}

static bool visit(const void *context, Scope *scope, Record *record)
{
    const Data *data = context;
    for (size_t i = 0; i <= data->terms->count; i++) {
        const Expr *expr = i < data->terms->count ? &data->terms->items[i] : data->value;
        if (!record_evaluate(record, expr, scope))
            return false;
        if (!value_is_rational(record->values.items[record->values.count - 1]))
            return FAIL_AT(scope->error, expr->text,
                           "An exact fit needs integers or fractions, and this is a %s.",
                           value_is_residue(record->values.items[record->values.count - 1])
                               ? "residue"
                               : "real");
    }
    return true;
}

static bool collect(void *context, const Sample *sample, Error *error)
{
    Data *data = context;
    mpq_t fraction;
    mpq_init(fraction);
    ARRAY_PUSH(&data->primes, sample->facts->prime.p);
    for (size_t i = 0; i <= data->terms->count; i++) {
        value_to_fraction(sample->values[i], fraction);
        pack(data, fraction);
    }
    mpq_clear(fraction);
    return data->limbs.count * sizeof(mp_limb_t) <= SAMPLE_BYTES ||
           FAIL_AS(error, ERROR_TOO_LARGE,
                   "This range is too large for fit, whose limit is 512 MB of values. Fit a "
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

/* Clears the pivot's column in `row`, unless the job is cancelled. */
static void eliminate(Row row, Row pivot, size_t column, size_t terms, Job *job)
{
    mpq_t product;
    mpq_init(product);
    for (size_t i = 0; i <= terms && !job_stopped(job); i++) {
        if (i != column && mpq_sgn(pivot[i]) != 0) {
            mpq_mul(product, row[column], pivot[i]);
            mpq_sub(row[i], row[i], product);
        }
    }
    mpq_set_ui(row[column], 0, 1);
    mpq_clear(product);
}

/* False if the row contradicts the system. A row that adds to it is taken over and replaced. */
static bool system_add(System *system, Row **given, size_t terms, Job *job)
{
    mpq_t *row = **given;
    for (size_t i = 0; i < terms; i++)
        if (system->pivots[i] != NULL)
            eliminate(row, *system->pivots[i], i, terms, job);
    size_t lead = 0;
    while (lead < terms && mpq_sgn(row[lead]) == 0)
        lead++;
    if (lead == terms) {
        system->confirming++;
        return mpq_sgn(row[terms]) == 0;
    }
    for (size_t i = terms + 1; i-- > lead && !job_stopped(job);)
        mpq_div(row[i], row[i], row[lead]);
    for (size_t i = 0; i < terms; i++)
        if (system->pivots[i] != NULL)
            eliminate(*system->pivots[i], row, lead, terms, job);
    system->pivots[lead] = *given;
    system->rank++;
    *given = row_new(terms);
    return true;
}

static Fitted formula_of(const System *system, uint64_t residue, size_t terms)
{
    Fitted formula = {residue, system->rank, .confirming = system->confirming};
    for (size_t i = 0; i < terms; i++) {
        Surd *coefficient = surd_new();
        if (system->pivots[i] != NULL)
            mpq_set(coefficient->a, (*system->pivots[i])[terms]);
        else
            formula.dependent |= UINT32_C(1) << i;
        formula.coefficients[i] = value_from_surd(coefficient);
    }
    return formula;
}

static FitOutcome feed(const Data *data, System *systems, uint32_t modulus, Job *job, Fit *fit)
{
    const size_t terms = data->terms->count;
    Row *row = row_new(terms);
    const mp_limb_t *next = data->limbs.items;
    bool consistent = true;
    fit->lone_prime = 0;
    for (size_t i = 0; i < data->primes.count && consistent && !job_stopped(job); i++) {
        const uint64_t p = data->primes.items[i];
        for (size_t j = 0; j <= terms; j++)
            next = unpack(next, (*row)[j]);
        if (modulus % p == 0)
            fit->lone_prime = p;
        else
            consistent = system_add(&systems[p % modulus], &row, terms, job);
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

/* False if the job was cancelled, and then the fit is as it was. */
static bool search(const Data *data, Job *job, Fit *fit)
{
    Fit found = {.tally = fit->tally};
    for (uint32_t modulus = 1; modulus <= MODULUS_LIMIT && found.modulus == 0; modulus++) {
        try_modulus(data, modulus, job, &found);
        if (job_stopped(job)) {
            fit_free(&found);
            return false;
        }
    }
    *fit = found;
    return true;
}

static bool search_briefly(Data *data, Fit *fit, Error *error)
{
    for (size_t count = PARTIAL_PRIMES; count >= PARTIAL_PRIMES / 100; count /= 100) {
        Job brief = {0};
        job_limit(&brief, PARTIAL_SECONDS / 2);
        data->primes.count = MIN(data->primes.count, count);
        fit->tally =
            (Tally){data->primes.count, (int64_t)data->primes.items[data->primes.count - 1], true};
        if (search(data, &brief, fit))
            return true;
    }
    return FAIL_INTERRUPTED(error);
}

bool lab_fit(const Expr *value, const Exprs *terms, Selection selection, Job *job, Fit *fit,
             Error *error)
{
    Data data = {.value = value, .terms = terms};
    const Sweep sweep = {selection,
                         SWEEP_STAGE(selection, "Fitting"),
                         value->needs | exprs_needs(terms),
                         &data,
                         visit,
                         collect};
    *fit = (Fit){0};
    bool sound =
        sweep_run(&sweep, job, &fit->tally, error) && tally_has_rows(fit->tally, selection, error);
    if (sound && (fit->tally.partial || !search(&data, job, fit)))
        sound = search_briefly(&data, fit, error);
    ARRAY_FREE(&data.primes);
    ARRAY_FREE(&data.limbs);
    return sound;
}

void fit_free(Fit *fit)
{
    for (size_t i = 0; i < fit->formulas.count; i++)
        for (size_t j = 0; j < EXPRESSION_LIMIT; j++)
            value_free(fit->formulas.items[i].coefficients[j]);
    ARRAY_FREE(&fit->formulas);
}
