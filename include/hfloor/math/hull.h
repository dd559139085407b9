/* Lattice points under the two parabolas of the proof, by walking their convex hull. */
#ifndef HFLOOR_MATH_HULL_H
#define HFLOOR_MATH_HULL_H

#include "hfloor/math/prime.h"

/* y = k²/p, which reaches m at R_m; and y = (k² − k + n)/p, which reaches m + 1 just after Q_m. */
typedef enum { PARABOLA_R, PARABOLA_Q } Parabola;

/* The most columns in one walk. It keeps the walk's sums in 64 bits, and its time under 0.1 s. */
enum { HULL_MAX_COLUMNS = 1 << 25 };

/* The sum of ⌊y(k)⌋ over after < k ≤ after + columns, where 0 ≤ after and k ≤ n + 2. */
u128 hull_sum(const Prime *prime, Parabola parabola, uint64_t after, uint32_t columns);

#endif
