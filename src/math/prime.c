#include "hfloor/math/prime.h"

#include "hfloor/base/text.h"
#include "hfloor/math/primality.h"
#include "hfloor/math/theory.h"

Prime prime_at(uint64_t p)
{
    const uint64_t n = p / 4 + 1;
    const u128 square = (u128)n * n;
    return (Prime){p, n, (uint64_t)(square / p), (uint64_t)(square % p)};
}

uint32_t prime_figure(const Prime *prime)
{
    return prime->r < 2 * prime->n - 3 ? 1 : 2;
}

static void tell_factors(uint64_t x, Error *error)
{
    Integers factors = {0};
    if (x > 1)
        prime_factors(x, &factors, &(Error){0});
    for (size_t i = 0; i < factors.count;) {
        size_t power = 1;
        while (i + power < factors.count && factors.items[i + power] == factors.items[i])
            power++;
        error_append(error, "%s%s", i == 0 ? " = " : "·", NUM(factors.items[i]));
        if (power > 1)
            error_append(error, "^%zu", power);
        i += power;
    }
    ARRAY_FREE(&factors);
}

bool prime_choose(uint64_t p, Prime *prime, Error *error)
{
    if (p > INT64_MAX)
        return FAIL(error,
                    "That is too large: p must be below 2^63. The largest prime that works is %s.",
                    NUM(LARGEST_PRIME));
    const bool is = is_prime(p);
    if (is && p % 4 == 3 && p > 3) {
        *prime = prime_at(p);
        return true;
    }

    error_set(error, ERROR_INPUT, (Span){0}, "%s", NUM(p));
    if (!is) {
        tell_factors(p, error);
        error_append(error, " is not prime. Nearest primes 4n−1: ");
    } else if (p == 3) {
        error_append(error, " is outside the theorems: Q(√−3) has six units, not two, so the "
                            "formula gives 1/3 where h is 1. Nearest: ");
    } else {
        error_append(error, " is %s; the formula needs 4n−1. Nearest: ",
                     p == 2 ? "the even prime" : "a prime of the form 4n+1");
    }
    uint64_t below = usable_before(p), above = usable_after(p);
    if (below == 0) {
        below = 7;
        above = 11;
    }
    error_append(error, "%s", NUM(below));
    if (above != 0)
        error_append(error, " and %s", NUM(above));
    error_append(error, ".%s", p > 3 && p % 2 == 1 ? " For the reason, see lesson composite." : "");
    return false;
}
