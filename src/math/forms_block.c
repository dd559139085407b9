/* Reduced forms for a block of discriminants at once, by enumerating (a, b, c).
 *
 * With b = 2t + 1, a form has n = ac − t(t + 1). So each (a, b) adds to every a-th n, from c = a
 * on. Once all b have started, their joint pattern has period a, and is added as whole vectors. */
#include "hfloor/math/forms.h"

#include "hfloor/base/memory.h"
#include "hfloor/math/integers.h"

#include <string.h>

typedef uint32_t Lanes __attribute__((vector_size(16)));
enum { LANES = sizeof(Lanes) / sizeof(uint32_t), SHORTEST_PATTERN = 256 };

static void add_vector(uint32_t *counts, const uint32_t *pattern, uint64_t length)
{
    uint64_t i = 0;
    for (; i + LANES <= length; i += LANES) {
        Lanes sum, term;
        memcpy(&sum, counts + i, sizeof sum);
        memcpy(&term, pattern + i, sizeof term);
        sum += term;
        memcpy(counts + i, &sum, sizeof sum);
    }
    for (; i < length; i++)
        counts[i] += pattern[i];
}

/* b and −b both give a reduced form, unless b = a. */
static uint32_t signs(uint64_t a, uint64_t t)
{
    return 2 * t + 1 == a ? 1 : 2;
}

/* For n from `first` on, which exceeds a², so that c > a. */
static void add_periodic(uint64_t a, uint64_t first, uint64_t length, uint32_t *counts,
                         uint32_t *pattern)
{
    memset(pattern, 0, a * sizeof *pattern);
    uint64_t offset = (a - first % a) % a;
    for (uint64_t t = 0; 2 * t + 1 <= a; t++) {
        pattern[offset] += signs(a, t);
        offset += offset < 2 * t + 2 ? a : 0;
        offset -= 2 * t + 2;
    }
    uint64_t period = a;
    for (; period < SHORTEST_PATTERN; period *= 2)
        memcpy(pattern + period, pattern, period * sizeof *pattern);
    for (uint64_t at = 0; at < length; at += period)
        add_vector(counts + at, pattern, MIN(period, length - at));
}

/* For first ≤ n < end ≤ a² + 1, where only the larger b have started. */
static void add_starting(uint64_t a, uint64_t first, uint64_t end, uint32_t *counts)
{
    for (uint64_t t = (a + 1) / 2; t-- > 0 && a * a - t * (t + 1) < end;) {
        uint64_t n = a * a - t * (t + 1);
        if (n >= first) {
            counts[n - first]++; /* c = a, where only b > 0 is reduced */
            n += a;
        } else {
            n += (first - n + a - 1) / a * a;
        }
        for (; n < end; n += a)
            counts[n - first] += signs(a, t);
    }
}

bool forms_count_block(uint64_t first_n, uint32_t count, Job *job, uint32_t *counts)
{
    const uint64_t end = first_n + count, last_a = isqrt64(4 * end / 3);
    uint32_t *pattern = allocate(last_a + 2 * (size_t)SHORTEST_PATTERN, sizeof *pattern);
    uint64_t a = 1;
    for (; a <= last_a && (a % 64 != 0 || !job_stopped(job)); a++) {
        const uint64_t steady = CLAMP(a * a + 1, first_n, end);
        if (steady > first_n)
            add_starting(a, first_n, steady, counts);
        if (steady < end)
            add_periodic(a, steady, end - steady, counts + (steady - first_n), pattern);
    }
    free(pattern);
    return a > last_a;
}
