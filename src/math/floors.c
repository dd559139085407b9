/* R_m is the square root of an integer, and Q_m is half of one more than such a root. So their
 * floors and decimals come from integer square roots, and they are compared by squaring. No
 * floating-point value decides anything here. */
#include "hfloor/math/floors.h"

#include "hfloor/math/integers.h"

#include <gmp.h>

u128 radicand_R(const Prime *prime, uint64_t m)
{
    return (u128)m * prime->p;
}
u128 radicand_Q(const Prime *prime, uint64_t m)
{
    return (4 * (u128)m + 3) * prime->p - 4;
}
uint64_t floor_R(const Prime *prime, uint64_t m)
{
    return isqrt128(radicand_R(prime, m));
}
uint64_t floor_Q(const Prime *prime, uint64_t m)
{
    return (1 + isqrt128(radicand_Q(prime, m))) / 2;
}

/* The counts of integers in a band and a gap are those of the paper's Remarks 2.9 and 2.10. */
Interval interval_at(const Prime *prime, IntervalKind kind, uint64_t m)
{
    const bool gap = kind == INTERVAL_GAP;
    const uint64_t before = gap ? floor_Q(prime, m) : floor_R(prime, m);
    const uint64_t last = gap ? floor_R(prime, m + 1) : floor_Q(prime, m);
    return (Interval){before + 1, last - before, 2 * m + gap};
}

static u128 radicand(const Prime *prime, Mark mark)
{
    switch (mark.kind) {
    case MARK_R: return radicand_R(prime, mark.index);
    case MARK_Q: return radicand_Q(prime, mark.index);
    default: return (u128)mark.index * mark.index;
    }
}

Label mark_decimal(const Prime *prime, Mark mark, uint32_t decimals)
{
    const u128 square = radicand(prime, mark);
    const mp_limb_t limbs[] = {(mp_limb_t)square, (mp_limb_t)(square >> 64)};
    mpz_t given, scale, scaled, fraction;
    mpz_inits(scale, scaled, fraction, NULL);
    mpz_ui_pow_ui(scale, 10, decimals);
    mpz_mul(scaled, scale, scale);
    mpz_mul(scaled, scaled, mpz_roinit_n(given, limbs, 2));
    mpz_sqrt(scaled, scaled);
    if (mark.kind == MARK_Q) {
        mpz_add(scaled, scaled, scale);
        mpz_fdiv_q_2exp(scaled, scaled, 1);
    }
    mpz_fdiv_qr(scaled, fraction, scaled, scale);
    Label result;
    gmp_snprintf(result.text, sizeof result.text, decimals > 0 ? "%Zd.%0*Zd" : "%Zd", scaled,
                 (int)decimals, fraction);
    mpz_clears(scale, scaled, fraction, NULL);
    return result;
}

static int32_t order(u128 a, u128 b)
{
    return (a > b) - (a < b);
}

/* The sign of √a − (1 + √b)/2, for a below 2^125 and b below 2^127. Squaring 2√a and 1 + √b leaves
 * 4a − b − 1 to be compared with 2√b. */
static int32_t compare_root_with_half_root(u128 a, u128 b)
{
    if (4 * a < b + 1)
        return -1;
    const u128 excess = 4 * a - b - 1;
    if (excess > UINT64_MAX)
        return 1;
    const u128 square = excess * excess;
    return square / 4 == b ? square % 4 != 0 : order(square / 4, b);
}

int32_t mark_compare(const Prime *prime, Mark a, Mark b)
{
    const u128 x = radicand(prime, a), y = radicand(prime, b);
    if ((a.kind == MARK_Q) == (b.kind == MARK_Q))
        return order(x, y);
    return b.kind == MARK_Q ? compare_root_with_half_root(x, y)
                            : -compare_root_with_half_root(y, x);
}
