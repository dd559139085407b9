/* The offsets of the last roots from n, against their limits. */
#include "oracle.h"

#include "hfloor/math/primality.h"
#include "hfloor/view/scaled_end.h"

static void each_root_is_within_3_over_n_of_its_limit(void **state)
{
    (void)state;
    Integers primes = {0};
    usable_between(19, 200000, &primes);
    double worst = 0;
    uint64_t worst_prime = 0;
    for (size_t i = 0; i < primes.count; i++) {
        const Prime prime = prime_at(primes.items[i]);
        for (EndRoot root = Q_BEFORE; root <= R_AFTER; root++) {
            const double limit = (root >= Q_LAST ? 2 : 0) - (double)(4 * (prime.n % 4) + 1) / 8;
            const double offset = strtod(end_root_offset(&prime, root, 12).text, NULL);
            const double distance = fabs(offset - limit) * (double)prime.n;
            worst_prime = distance > worst ? prime.p : worst_prime;
            worst = MAX(worst, distance);
        }
    }
    ARRAY_FREE(&primes);
    assert_int_equal(worst_prime, 43);
    assert_true(worst > 2.8 && worst < 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_root_is_within_3_over_n_of_its_limit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
