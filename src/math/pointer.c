#include "hfloor/math/pointer.h"

#include <assert.h>

/* Row m holds the k with R_m < k < R_{m+1}, so m is the quotient of k² by p. */
Pointer pointer_interval(const Prime *prime, Pointer pointer)
{
    if (pointer.kind != POINTER_K)
        return pointer;
    const uint64_t k = pointer.index, m = (uint64_t)((u128)k * k / prime->p);
    return (Pointer){k <= floor_Q(prime, m) ? POINTER_BAND : POINTER_GAP, m};
}

bool pointer_exists(const Prime *prime, Pointer pointer)
{
    if (pointer.kind == POINTER_K)
        return pointer.index >= 1 && pointer.index <= prime->n;
    return pointer.kind != POINTER_NONE && pointer.index <= prime->M;
}

bool pointer_equals(Pointer a, Pointer b)
{
    return a.kind == b.kind && a.index == b.index;
}

Interval pointer_integers(const Prime *prime, Pointer pointer)
{
    assert(pointer_exists(prime, pointer));
    const Pointer holder = pointer_interval(prime, pointer);
    const Interval all =
        interval_at(prime, holder.kind == POINTER_GAP ? INTERVAL_GAP : INTERVAL_BAND, holder.index);
    return pointer.kind == POINTER_K ? (Interval){pointer.index, 1, all.multiple} : all;
}

const char *pointer_word(PointerKind kind)
{
    return kind == POINTER_BAND ? "band" : kind == POINTER_GAP ? "gap" : "k";
}
