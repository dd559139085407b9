/* A prime p = 4n − 1 and the constants of Notation 2.5. */
#ifndef HFLOOR_MATH_PRIME_H
#define HFLOOR_MATH_PRIME_H

#include "hfloor/base/error.h"

typedef struct {
    uint64_t p, n, M, r;
} Prime;

/* For a p that is known to be usable. */
Prime prime_at(uint64_t p);
/* For any p: the error says why it will not do, and offers the nearest primes that will. */
bool prime_choose(uint64_t p, Prime *prime, Error *error);

/* Which of the paper's two figures shows the neighbourhood of n: 1 or 2. */
uint32_t prime_figure(const Prime *prime);

#endif
