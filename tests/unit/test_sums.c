/* The fast methods, against the plain loop and PARI/GP. */
#include "oracle.h"

#include "hfloor/base/random.h"
#include "hfloor/math/facts.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/forms.h"
#include "hfloor/math/hull.h"
#include "hfloor/math/primality.h"

static void assert_hull_is_plain(const Prime *prime, uint64_t first, uint64_t end, uint32_t threads)
{
    FloorSums fast;
    const FloorSums plain = floor_sums_plain(prime, first, end);
    assert_true(floor_sums_hull(prime, first, end, &(Job){.threads = threads}, &fast));
    assert_string_equal(NUM(fast.R), NUM(plain.R));
    assert_string_equal(NUM(fast.Q), NUM(plain.Q));
}

static Prime random_prime(uint64_t *seed, uint32_t bits)
{
    return prime_at(usable_before(random_next(seed) >> (64 - bits) | UINT64_C(1) << (bits - 1)));
}

static void hull_is_plain_below_100000(void **state)
{
    (void)state;
    for (uint64_t p = 7; p < 100000; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        assert_hull_is_plain(&prime, 0, prime.M + 1, 1);
    }
}

/* The hard places are where the slope is a simple fraction, and that is at m = M·(a/b)². */
static void hull_is_plain_on_pieces_of_large_primes(void **state)
{
    (void)state;
    uint64_t seed = 4;
    for (uint32_t i = 0; i < 240; i++) {
        const Prime prime = random_prime(&seed, i % 2 == 0 ? 63 : 40 + i % 23);
        const uint64_t b = 1 + random_below(&seed, 6), a = 1 + random_below(&seed, b),
                       length = 1 + random_below(&seed, i % 20 < 2 ? 1500000 : 20000);
        const uint64_t centre = i % 3 == 0
                                    ? prime.M / (b * b) * a * a
                                    : prime.M / 100 + random_below(&seed, prime.M / 100 * 99);
        const uint64_t end = MIN(centre + length / 2 + 1, prime.M + 1);
        assert_hull_is_plain(&prime, end - length, end, 1 + i % 3);
    }
}

static void lanes_agree_with_one_walk(void **state)
{
    (void)state;
    uint64_t seed = 5;
    for (uint32_t i = 0; i < 300; i++) {
        const Prime prime = random_prime(&seed, 4 + i % 58);
        if (!hull_lanes_usable(&prime))
            skip();
        const uint64_t longest = MIN(prime.n, (uint64_t)1 << (10 + i % 58 / 3)),
                       length = random_below(&seed, longest + 1);
        const uint64_t after =
            i % 4 == 0 ? prime.n - length : random_below(&seed, prime.n - length + 1);
        const Columns columns = {i % 2 == 0 ? PARABOLA_R : PARABOLA_Q, after, after + length};
        assert_string_equal(NUM(hull_sum_lanes(&prime, columns, &(Job){0})),
                            NUM(hull_sum(&prime, columns, &(Job){0})));
    }
}

static void columns_agree_with_one_walk(void **state)
{
    (void)state;
    uint64_t seed = 8;
    for (uint32_t i = 0; i < 1500; i++) {
        const Prime prime = random_prime(&seed, 4 + i % 27);
        const uint64_t length =
            random_below(&seed, MIN(prime.n, i % 50 == 0 ? 2000000 : 20000) + 1);
        const uint64_t after =
            i % 4 == 0 ? prime.n - length : random_below(&seed, prime.n - length + 1);
        const Columns columns = {i % 2 == 0 ? PARABOLA_R : PARABOLA_Q, after, after + length};
        assert_string_equal(NUM(column_sum(&prime, columns, &(Job){0})),
                            NUM(hull_sum(&prime, columns, &(Job){0})));
    }
}

static void both_counts_of_forms_match_pari(void **state)
{
    (void)state;
    Strings lines = ask_gp("setrand(6);for(i=1,300,p=0;until(p%4==3&&p>3,p=randomprime(2^(4+i%30)))"
                           ";print(p,\" \",qfbclassno(-p)))");
    assert_int_equal(lines.count, 300);
    for (size_t i = 0; i < lines.count; i++) {
        char *rest;
        const Prime prime = prime_at(strtoull(lines.items[i], &rest, 10));
        const uint64_t expected = strtoull(rest, NULL, 10);
        uint64_t h;
        uint32_t block[3] = {0};
        assert_true(forms_count(&prime, &(Job){.threads = 1 + (uint32_t)i % 3}, &h));
        assert_int_equal(h, expected);
        if (prime.p < 1 << 24) {
            assert_true(forms_count_block(prime.n - 1, 3, &(Job){0}, block));
            assert_int_equal(block[1], expected);
        }
    }
    strings_free(&lines);
}

static void large_class_numbers(void **state)
{
    (void)state;
    Job job = {.threads = 4};
    Facts facts = {.prime = prime_at(1000000007)};
    facts_start_background(&facts, 3);
    assert_true(facts_need_all(&facts, &job, &(Error){0}));
    assert_int_equal(formula_value(&facts.prime, facts_gamma(&facts)), 26629);
    assert_int_equal(facts.h, 26629);

    const Prime prime = prime_at(100000000000031);
    assert_true(forms_count(&prime, &job, &facts.h));
    assert_int_equal(facts.h, 14414435);
}

static void cancelled_work_gives_no_answer(void **state)
{
    (void)state;
    Facts facts = {.prime = prime_at(usable_before(H_LIMIT))};
    Error error;
    assert_false(facts_need_sums(&facts, &(Job){.cancelled = true, .threads = 2}, &error));
    assert_int_equal(error.kind, ERROR_INTERRUPTED);
    assert_false(facts_need_h(&facts, &(Job){.cancelled = true, .threads = 2}, &error));
    facts_start_background(&facts, 2);
    facts_stop_background(&facts);
    assert_false(facts.have_sums || facts.have_h);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hull_is_plain_below_100000),
        cmocka_unit_test(hull_is_plain_on_pieces_of_large_primes),
        cmocka_unit_test(lanes_agree_with_one_walk),
        cmocka_unit_test(columns_agree_with_one_walk),
        cmocka_unit_test(both_counts_of_forms_match_pari),
        cmocka_unit_test(large_class_numbers),
        cmocka_unit_test(cancelled_work_gives_no_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
