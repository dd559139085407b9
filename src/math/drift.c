/* A sum of residues is a sum of squares less p times a sum of floors, which parabola_sum gives in
 * about p^(2/3) steps. Past n, k² leaves the same residue as j² − j + n for j = 2n − k. */
#include "hfloor/math/drift.h"

#include "hfloor/base/parallel.h"
#include "hfloor/math/facts.h"

#include <math.h>

#define JUMPS_LIMIT UINT64_C(1000000000000)
enum { JUMPS_PER_POLL = 1 << 20 };

/* The k in after < k ≤ last, which lie on one side of n. */
typedef struct {
    uint64_t after, last;
    u128 residues;
} ResidueSum;

typedef struct {
    const Prime *prime;
    const uint64_t *xs;
    size_t count, planned, collected;
    uint64_t reached, piece_length;
    i128 *scaled, total;
    Job *job;
} Climb;

/* Modulo 2^128, which is enough, as the sum of the residues is smaller. */
static u128 squares_up_to(uint64_t k)
{
    const u128 triangle = (u128)k * (k + 1) / 2, odd = 2 * (u128)k + 1;
    return odd % 3 == 0 ? triangle * (odd / 3) : triangle / 3 * odd;
}

static u128 values_up_to(const Prime *prime, Parabola parabola, uint64_t k)
{
    return squares_up_to(k) +
           (parabola == PARABOLA_Q ? (u128)k * prime->n - (u128)k * (k + 1) / 2 : 0);
}

static bool plan(void *context, void *given)
{
    Climb *climb = context;
    while (climb->planned < climb->count && climb->xs[climb->planned] <= climb->reached)
        climb->planned++;
    if (climb->planned == climb->count)
        return false;
    const uint64_t after = climb->reached, n = climb->prime->n;
    const uint64_t last = MIN(climb->xs[climb->planned], after + climb->piece_length);
    climb->reached = after < n ? MIN(last, n) : last;
    *(ResidueSum *)given = (ResidueSum){after, .last = climb->reached};
    return true;
}

static void work(const void *context, void *given, Job *job)
{
    const Prime *prime = ((const Climb *)context)->prime;
    ResidueSum *piece = given;
    const uint64_t end = 2 * prime->n - 1;
    const Columns columns = piece->last <= prime->n
                                ? (Columns){PARABOLA_R, piece->after, piece->last}
                                : (Columns){PARABOLA_Q, end - piece->last, end - piece->after};
    piece->residues = values_up_to(prime, columns.parabola, columns.last) -
                      values_up_to(prime, columns.parabola, columns.after) -
                      prime->p * parabola_sum(prime, columns, job);
}

static bool collect(void *context, void *given)
{
    Climb *climb = context;
    const ResidueSum *piece = given;
    if (job_stopped(climb->job))
        return false;
    climb->total +=
        (i128)(piece->last - piece->after) * climb->prime->p - 2 * (i128)piece->residues;
    while (climb->collected < climb->count && climb->xs[climb->collected] <= piece->last)
        climb->scaled[climb->collected++] = climb->total;
    if (climb->xs[climb->count - 1] > INSTANT_LIMIT)
        job_report(climb->job, "Drift", (double)piece->last / (double)climb->xs[climb->count - 1]);
    return true;
}

bool drift_scaled(const Prime *prime, const uint64_t *xs, size_t count, Job *job, i128 *scaled,
                  Error *error)
{
    const uint64_t last = xs[count - 1], edge = (uint64_t)cbrt((double)prime->p);
    if (last > INSTANT_LIMIT && !facts_in_reach(prime, error))
        return false;
    Climb climb = {prime, xs, count, .piece_length = edge << 17, .scaled = scaled, .job = job};
    while (climb.collected < count && xs[climb.collected] == 0)
        scaled[climb.collected++] = 0;
    Job alone = {.parent = job};
    return parallel_run(&(Parallel){&climb, sizeof(ResidueSum), plan, work, collect, NULL},
                        last > climb.piece_length ? job : &alone) ||
           FAIL_INTERRUPTED(error);
}

i128 drift_step(const Prime *prime, uint64_t k)
{
    return prime->p - 2 * ((i128)k * k % prime->p);
}

bool count_jumps(const Prime *prime, Job *job, uint64_t *jumps, Error *error)
{
    const uint64_t p = prime->p;
    if (p > JUMPS_LIMIT)
        return FAIL_AS(error, ERROR_TOO_LARGE,
                       "This p is too large for jumps, which visits every k: the limit is 10^12. "
                       "It equals gaps + M + 1.");
    /* For k = 2. Neither 2k − 1 nor k + 1 − 3n + p reaches p on the way. */
    uint64_t square = 1, count = 0;
    for (uint64_t k = 2; k <= prime->n + 2; k++) {
        if (k % JUMPS_PER_POLL == 0 && job_stopped(job))
            return FAIL_INTERRUPTED(error);
        count += square + (k + 1 + p - 3 * prime->n) >= p;
        square += 2 * k - 1;
        square -= square >= p ? p : 0;
    }
    *jumps = count;
    return true;
}
