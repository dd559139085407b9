/* Finding primes. "Usable" means a prime 4n−1 with 7 ≤ p < 2^63. */
#ifndef HFLOOR_MATH_PRIMALITY_H
#define HFLOOR_MATH_PRIMALITY_H

#include "hfloor/math/integers.h"

#define LARGEST_PRIME UINT64_C(9223372036854775783)

bool is_prime(uint64_t x);
/* The nearest usable prime strictly above or below x, or 0 if there is none. */
uint64_t usable_after(uint64_t x);
uint64_t usable_before(uint64_t x);

/* Each of these appends in increasing order. */
void primes_up_to(uint32_t limit, Integers *primes);
void usable_between(uint64_t low, uint64_t high, Integers *primes);

uint64_t gcd64(uint64_t a, uint64_t b);

#endif
