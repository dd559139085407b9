/* SplitMix64: a seed gives the same numbers on every machine, which worksheets rely on. */
#ifndef HFLOOR_BASE_RANDOM_H
#define HFLOOR_BASE_RANDOM_H

#include "hfloor/base/types.h"

static inline uint64_t random_next(uint64_t *state)
{
    uint64_t z = *state += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return z ^ (z >> 31);
}

static inline uint64_t random_below(uint64_t *state, uint64_t bound)
{
    return (uint64_t)(((u128)random_next(state) * bound) >> 64);
}

#endif
