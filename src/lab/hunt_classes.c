/* resonance(m) depends only on n mod m. So along a progression of n the series is a sum of short
 * periodic patterns, and a whole progression is scored at once, as in a sieve.
 *
 * The classes come from a beam search. The modulus runs through lcm(1, …, k), because resonance(m)
 * is of the size 1/m. Each step splits the chosen classes, scores each part by the mean of the
 * series over it, and keeps the best. The last step splits them into single numbers. */
#include "hfloor/lab/hunt_classes.h"

#include "hfloor/base/parallel.h"
#include "hfloor/math/kicks.h"
#include "hfloor/math/primality.h"

#include <string.h>

enum { TERMS = TABLED_RESONANCES };
/* Scores are added as integers in this unit, so no sum depends on the order of its terms. */
enum { UNIT = 1 << 22 };
/* What a small factor of 4n − 1 takes off a score. The series stays within ±4, and no 4n − 1 has
 * over 15 prime factors, so a sum with such a penalty is recognised and does not overflow. */
enum { PENALTY = 16 * UNIT };
enum { LANES = 16 };            /* scores that are added together, for the compiler's vectors */
enum { SHORTEST_CLASS = 1024 }; /* numbers; the patterns cost too much for fewer */
enum { NUMBERS_PER_PIECE = 1 << 17, MOST_CLASSES_PER_PIECE = 512 };

/* of[d][n mod d] is the part of the score that n mod d decides, or NULL if there is none. */
typedef struct {
    int32_t *of[TERMS + 1];
} Scores;

static bool can_be_prime(uint64_t residue, uint32_t modulus)
{
    return gcd64(4 * (residue + modulus) - 1, modulus) == 1;
}

/* Adds the mean of resonance(m) over each class mod d, where d divides m. */
static void add_means(Direction direction, uint32_t m, uint32_t d, int32_t *row)
{
    for (uint32_t residue = 0; residue < d; residue++) {
        double total = 0, count = 0;
        for (uint32_t n = residue; n < m; n += d)
            if (can_be_prime(n, m)) {
                total += resonance_roughly(4 * (uint64_t)(n + m) - 1, m);
                count++;
            }
        if (count > 0)
            row[residue] += (int32_t)lround(direction * UNIT * total / count);
        else if (is_prime(m))
            row[residue] -= PENALTY;
    }
}

/* The mean of the series, given n mod `known`. If that is 0, n itself is given. */
static Scores scores_given(Ground ground, uint64_t known, Job *job)
{
    Scores scores = {0};
    for (uint32_t m = 2; m <= ground.terms && !job_stopped(job); m++) {
        const uint32_t d = (uint32_t)gcd64(m, known);
        if (scores.of[d] == NULL)
            scores.of[d] = allocate(d, sizeof(int32_t));
        add_means(ground.direction, m, d, scores.of[d]);
    }
    return scores;
}

static void scores_free(Scores *scores)
{
    for (size_t d = 0; d < COUNT(scores->of); d++)
        free(scores->of[d]);
}

/* One step: each class mod `modulus` is split into its members below `end`. */
typedef struct {
    const ChosenClasses *classes;
    size_t next, last; /* the classes that are still to be planned; `last` is not one of them */
    uint64_t end;
    bool wants_primes;
    Scores scores;
    uint32_t periods[TERMS + 1], steps[TERMS + 1]; /* of n mod d, from one member to the next */
    Shortlist *list;
    Job *job;
} Split;

typedef struct {
    size_t first, end;
    Candidates found;
} ClassBatch;

/* The sum of the tables that have one period, with room to run on for the lanes. */
typedef struct {
    bool is_used;
    int32_t at[TERMS + LANES];
} Pattern;

static size_t most_members(const Split *split)
{
    return (split->end + split->classes->modulus - 1) / split->classes->modulus;
}

static void gather_patterns(const Split *split, uint64_t residue, Pattern *patterns)
{
    for (uint32_t d = 1; d <= TERMS; d++) {
        const int32_t *row = split->scores.of[d];
        if (row == NULL)
            continue;
        const uint32_t period = split->periods[d], step = split->steps[d];
        Pattern *pattern = &patterns[period];
        if (!pattern->is_used)
            memset(pattern->at, 0, period * sizeof *pattern->at);
        pattern->is_used = true;
        uint32_t place = (uint32_t)(residue % d);
        for (uint32_t i = 0; i < period; i++) {
            pattern->at[i] += row[place];
            place = place + step < d ? place + step : place + step - d;
        }
    }
}

static void add_pattern(int32_t *restrict pattern, uint32_t period, int32_t *restrict totals,
                        size_t count)
{
    for (uint32_t i = 0; i < LANES; i++)
        pattern[period + i] = pattern[i];
    const size_t step = LANES % period;
    for (size_t done = 0, place = 0; done < count; done += LANES) {
#pragma GCC unroll 4
        for (size_t i = 0; i < LANES; i++)
            totals[done + i] += pattern[place + i];
        place = place + step < period ? place + step : place + step - period;
    }
}

static void score_members(const Split *split, uint64_t residue, Pattern *patterns, int32_t *totals)
{
    const size_t count = most_members(split);
    memset(totals, 0, (count + LANES) * sizeof *totals);
    gather_patterns(split, residue, patterns);
    for (uint32_t period = 1; period <= MIN(count, TERMS); period++) {
        if (patterns[period].is_used)
            add_pattern(patterns[period].at, period, totals, count);
        patterns[period].is_used = false;
    }
}

static bool plan(void *context, void *given)
{
    Split *split = context;
    ClassBatch *piece = given;
    const size_t size = CLAMP(NUMBERS_PER_PIECE / most_members(split), 1, MOST_CLASSES_PER_PIECE);
    piece->first = split->next;
    piece->end = split->next = MIN(split->next + size, split->last);
    return piece->first < piece->end;
}

/* How many candidates a piece hands on depends on the timing, but the list that they make does not.
 */
static void work(const void *context, void *given, Job *job)
{
    const Split *split = context;
    ClassBatch *piece = given;
    Pattern *patterns = allocate(MIN(most_members(split), TERMS) + 1, sizeof *patterns);
    int32_t *totals = allocate(most_members(split) + LANES, sizeof *totals);
    Shortlist own = shortlist_with_room(split->list->room);
    for (size_t i = piece->first; i < piece->end && !job_stopped(job); i++) {
        uint64_t n = split->classes->chosen.items[i].number;
        score_members(split, n, patterns, totals);
        const double least = fmax(split->list->least * UNIT, -PENALTY / 2.0);
        for (const int32_t *total = totals; n < split->end; n += split->classes->modulus, total++) {
            const double score = (double)*total / UNIT;
            if (*total >= least && score >= own.least &&
                (!split->wants_primes || (n > 1 && is_prime(4 * n - 1))))
                shortlist_offer(&own, (Candidate){n, score});
        }
    }
    piece->found = own.best;
    free(totals);
    free(patterns);
}

static bool collect(void *context, void *given)
{
    Split *split = context;
    const ClassBatch *piece = given;
    for (size_t i = 0; i < piece->found.count; i++)
        shortlist_offer(split->list, piece->found.items[i]);
    if (split->wants_primes)
        job_report(split->job, "Searching",
                   (double)piece->end / (double)split->classes->chosen.count);
    return true;
}

static void release(const void *context, void *piece)
{
    (void)context;
    ARRAY_FREE(&((ClassBatch *)piece)->found);
}

static bool run_split(Ground ground, Split *split)
{
    const uint64_t modulus = split->classes->modulus;
    split->scores = scores_given(ground, split->wants_primes ? 0 : split->end, split->job);
    for (uint32_t d = 1; d <= TERMS; d++) {
        split->periods[d] = d / (uint32_t)gcd64(d, modulus);
        split->steps[d] = (uint32_t)(modulus % d);
    }
    const bool complete = parallel_run(
        &(Parallel){split, sizeof(ClassBatch), plan, work, collect, release}, split->job);
    scores_free(&split->scores);
    shortlist_sort(split->list);
    return complete && !job_stopped(split->job);
}

bool choose_classes(Ground ground, size_t most, Job *job, ChosenClasses *classes)
{
    const uint64_t largest = ground.end / SHORTEST_CLASS;
    *classes = (ChosenClasses){.modulus = 1, .possible = 1};
    ARRAY_PUSH(&classes->chosen, (Candidate){0});
    for (uint64_t k = 2;; k++) {
        const uint64_t factor = k / gcd64(k, classes->modulus), finer = classes->modulus * factor;
        if (finer > largest)
            return true;
        if (factor == 1)
            continue;
        job_report(job, "Choosing classes", log((double)classes->modulus) / log((double)largest));
        Shortlist list = shortlist_with_room(most);
        const bool complete = run_split(ground, &(Split){.classes = classes,
                                                         .last = classes->chosen.count,
                                                         .end = finer,
                                                         .list = &list,
                                                         .job = job});
        ARRAY_FREE(&classes->chosen);
        /* A new odd prime divides 4n − 1 in one of the parts. */
        const uint64_t parts = factor == k && k > 2 ? factor - 1 : factor;
        *classes = (ChosenClasses){finer, classes->possible * parts, list.best};
        if (!complete)
            return false;
    }
}

bool search_classes(Ground ground, const ChosenClasses *classes, size_t first, size_t end, Job *job,
                    Shortlist *primes)
{
    return run_split(ground, &(Split){.classes = classes,
                                      .next = first,
                                      .last = end,
                                      .end = ground.end,
                                      .wants_primes = true,
                                      .list = primes,
                                      .job = job});
}
