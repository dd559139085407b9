/* Which values of k a picture shows when there are too many to show them all. */
#include "hfloor/math/floors.h"
#include "hfloor/view/pictures/shared.h"

Sample sample_of(uint64_t last, uint64_t most)
{
    return (Sample){last, MIN(last, most)};
}

uint64_t sample_start(Sample sample, uint64_t i)
{
    return 1 + (uint64_t)((u128)sample.last * i / MAX(sample.count, 1));
}

uint64_t sample_k(Sample sample, uint64_t i)
{
    const uint64_t start = sample_start(sample, i), mixed = (i + 1) * UINT64_C(0x9E3779B97F4A7C15);
    return start + (mixed ^ mixed >> 29) % (sample_start(sample, i + 1) - start);
}

void note_sample(Sink *sink, Sample sample)
{
    if (sample.count < sample.last)
        NOTE(sink, "These rows are the picture's sample of the values of $k$.");
}

uint64_t stretch_end(const Prime *prime, uint64_t most_bands)
{
    return prime->M <= most_bands ? prime->n - 1 : floor_R(prime, FEW_BANDS);
}
