/* Exact arithmetic on machine integers. */
#ifndef HFLOOR_MATH_INTEGERS_H
#define HFLOOR_MATH_INTEGERS_H

#include "hfloor/base/memory.h"

#include <math.h>

typedef ARRAY(uint64_t) Integers;

/* ⌊√x⌋. Floating point only proposes a root; the integer tests decide it. */
static inline uint64_t isqrt64(uint64_t x)
{
    uint64_t root = (uint64_t)(int64_t)sqrt((double)x);
    root = MIN(root, UINT32_MAX);
    while (root * root > x)
        root--;
    while (x - root * root > 2 * root)
        root++;
    return root;
}

uint64_t isqrt128(u128 x);

/* The Kronecker symbol (a/b). */
int32_t kronecker64(int64_t a, int64_t b);

/* Modular arithmetic for moduli below 2^32. */
uint64_t inverse_mod(uint64_t a, uint64_t modulus);
uint64_t power_mod(uint64_t base, uint64_t exponent, uint64_t modulus);
/* A square root of a nonzero square modulo the odd prime q. */
uint64_t sqrt_mod(uint64_t square, uint64_t q);

#endif
