/* The sums of ⌊R_m⌋ and ⌊Q_m⌋ over a range of m. A short range is added up row by row, with one
 * integer square root for each floor. A long one counts the same lattice points by columns under
 * the two parabolas, which tangents.c and hull.c do without visiting every column. The columns are
 * cut into pieces for the threads. */
#include "hfloor/math/floor_sums.h"

#include "hfloor/base/parallel.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/integers.h"

FloorSums floor_sums_plain(const Prime *prime, uint64_t first, uint64_t end)
{
    FloorSums sums = {0};
    const uint64_t p = prime->p;
    if (radicand_Q(prime, end) <= INT64_MAX) {
        for (uint64_t mp = first * p; mp < end * p; mp += p) {
            sums.R += isqrt64(mp);
            sums.Q += (1 + isqrt64(4 * mp + 3 * p - 4)) / 2;
        }
        return sums;
    }
    for (uint64_t m = first; m < end; m++) {
        sums.R += floor_R(prime, m);
        sums.Q += floor_Q(prime, m);
    }
    return sums;
}

/* Below this prime, visiting every column is quickest. */
enum { TANGENTS_PAY_FROM = 150000 };
/* The hull has an edge about every p^(1/3) columns. To walk a few is quicker than to set up
 * the tangents. */
enum { FEW_EDGES = 8 };
enum { PIECES_PER_THREAD = 2 }; /* small pieces let the threads finish together */
static const char STAGE[] = "Floor sums";

typedef struct {
    Columns columns;
    u128 sum;
} PartialSum;

typedef struct {
    const Prime *prime;
    Job *job;
    Columns unplanned[2];
    size_t next;
    uint64_t piece_length, total, done;
    u128 sums[2];
} Work;

static bool plan_piece(void *context, void *piece)
{
    Work *work = context;
    while (work->next < COUNT(work->unplanned) &&
           work->unplanned[work->next].after == work->unplanned[work->next].last)
        work->next++;
    if (work->next == COUNT(work->unplanned))
        return false;
    Columns *rest = &work->unplanned[work->next];
    const uint64_t last = MIN(rest->last, rest->after + work->piece_length);
    ((PartialSum *)piece)->columns = (Columns){rest->parabola, rest->after, last};
    rest->after = last;
    return true;
}

u128 parabola_sum(const Prime *prime, Columns columns, Job *job)
{
    if (prime->p < TANGENTS_PAY_FROM)
        return column_sum(prime, columns, job);
    if (columns.last - columns.after < FEW_EDGES * (uint64_t)cbrt((double)prime->p))
        return hull_sum(prime, columns, job);
    return tangent_sum(prime, columns, job);
}

static void sum_piece(const void *context, void *given, Job *job)
{
    PartialSum *piece = given;
    piece->sum = parabola_sum(((const Work *)context)->prime, piece->columns, job);
}

static bool collect_piece(void *context, void *given)
{
    Work *work = context;
    const PartialSum *piece = given;
    work->sums[piece->columns.parabola] += piece->sum;
    work->done += piece->columns.last - piece->columns.after;
    job_report(work->job, STAGE, (double)work->done / (double)work->total);
    return true;
}

/* Rows and columns count the same lattice points:
 *     Σ_{m≤t} ⌊R_m⌋ = t·K       − Σ_{k≤K} ⌊k²/p⌋,            with K = ⌊R_t⌋
 *     Σ_{m≤t} ⌊Q_m⌋ = (t + 1)·K − Σ_{k≤K} ⌊(k² − k + n)/p⌋,  with K = ⌊Q_t⌋ */
bool floor_sums_by_columns(const Prime *prime, uint64_t first, uint64_t end, Job *job,
                           FloorSums *sums)
{
    *sums = (FloorSums){0};
    if (first >= end)
        return true;
    const Columns R = {PARABOLA_R, first > 0 ? floor_R(prime, first - 1) : 0,
                       floor_R(prime, end - 1)};
    const Columns Q = {PARABOLA_Q, first > 0 ? floor_Q(prime, first - 1) : 0,
                       floor_Q(prime, end - 1)};
    Work work = {.prime = prime,
                 .job = job,
                 .unplanned = {R, Q},
                 .total = R.last - R.after + Q.last - Q.after};

    /* The work for a column goes as 1/p^(1/3), so the longest piece takes a few milliseconds. */
    const uint64_t edge = (uint64_t)cbrt((double)prime->p);
    const uint64_t pieces = job->threads > 1 ? (uint64_t)job->threads * PIECES_PER_THREAD : 1;
    work.piece_length = CLAMP(work.total / pieces + edge, edge << 15, edge << 20);
    Job alone = {.parent = job};
    const Parallel parallel = {&work,     sizeof(PartialSum), plan_piece,
                               sum_piece, collect_piece,      NULL};
    if (!parallel_run(&parallel, work.total > edge << 17 ? job : &alone))
        return false;

    sums->R = (u128)(end - 1) * R.last - (u128)(first - 1) * R.after - work.sums[PARABOLA_R];
    sums->Q = (u128)end * Q.last - (u128)first * Q.after - work.sums[PARABOLA_Q];
    return true;
}

bool floor_sums(const Prime *prime, uint64_t first, uint64_t end, Job *job, FloorSums *sums)
{
    /* Columns gain once an edge of the hull crosses several rows: not for small p, nor near m = 0,
     * where the parabola climbs only 2√(m/p) rows in each column. */
    const double rows_per_edge = 2 * sqrt((double)end / (double)prime->p) * cbrt((double)prime->p);
    if (end - first > 1000000 || (end - first > 100 && rows_per_edge > 8))
        return floor_sums_by_columns(prime, first, end, job, sums);
    *sums = floor_sums_plain(prime, first, end);
    return true;
}

i128 formula_value(const Prime *prime, u128 gamma)
{
    /* 3 does not divide p = 4n − 1, so n is not 1 mod 3, and 3 divides n² + n. */
    const i128 n = prime->n, M = prime->M;
    return (2 * M + 1) * (2 * n - 1) - 2 * (i128)gamma - (n * n + n) / 3;
}
