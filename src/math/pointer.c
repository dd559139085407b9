#include "hfloor/math/pointer.h"

/* Row m holds the k with R_m < k < R_{m+1}, so m is the quotient of k² by p. */
Pointer pointer_interval(const Prime *prime, Pointer pointer)
{
    if (pointer.kind != POINTER_K)
        return pointer;
    const uint64_t k = pointer.index, m = (uint64_t)((u128)k * k / prime->p);
    return (Pointer){k <= floor_Q(prime, m) ? POINTER_BAND : POINTER_GAP, m};
}
