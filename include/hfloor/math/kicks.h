/* The steps that stationary phase predicts for drift(k)/√p, at k = pv/(2m) for 0 ≤ v ≤ m:
 *     kick(m, v) = sin(π/4 − πpv²/(2m)) / (π·√2·m^(3/2)), halved at v = 0 and v = m
 * resonance(m) is the sum of those right of the middle, less those left of it. */
#ifndef HFLOOR_MATH_KICKS_H
#define HFLOOR_MATH_KICKS_H

#include "hfloor/base/types.h"

/* The angle is this many times π/(4m), and lies in 0..2π. */
uint64_t kick_angle(uint64_t p, uint64_t m, uint64_t v);
double kick_roughly(uint64_t p, uint64_t m, uint64_t v);

enum { TABLED_RESONANCES = 512, RESONANCE_BITS = 110 };

/* resonance(m)·2^RESONANCE_BITS, wrong by at most 2m + 2. It is looked up by p mod 4m. */
i128 resonance_scaled(uint64_t p, uint32_t m);
double resonance_roughly(uint64_t p, uint32_t m);
/* The least d for which p mod d decides resonance(m). It is 1 if all primes but those of m agree.
 */
uint32_t resonance_modulus(uint64_t p, uint32_t m);

#endif
