/* Exact linear fits: rational coefficients that give a value at every prime of a range. */
#ifndef HFLOOR_LAB_FIT_H
#define HFLOOR_LAB_FIT_H

#include "hfloor/lab/search.h"

/* A formula counts only if this many primes confirm it, beyond those that fix its coefficients. */
enum { MODULUS_LIMIT = 64, CONFIRMATIONS = 5 };

typedef enum { FIT_REFUTED, FIT_TOO_FEW, FIT_HOLDS } FitOutcome;

typedef struct {
    uint64_t residue, fixing, confirming;
    Value coefficients[EXPRESSION_LIMIT]; /* fractions, one for each term */
    uint32_t dependent; /* a bit for each term that the earlier ones already give; it gets 0 */
} Fitted;

typedef struct {
    Tally tally;
    uint32_t modulus; /* the smallest that holds, or 0 */
    FitOutcome outcomes[MODULUS_LIMIT + 1];
    uint64_t first_misfit; /* the prime that rules out a single formula */
    uint64_t lone_prime;   /* a prime that divides the modulus, and so has no class to confirm it */
    ARRAY(Fitted) formulas;
} Fit;

/* The caller frees the fit either way. */
bool lab_fit(const Expr *value, const Exprs *terms, Selection selection, Job *job, Fit *fit,
             Error *error);
void fit_free(Fit *fit);

#endif
