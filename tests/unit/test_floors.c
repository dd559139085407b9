/* Floors, marks and primes, against their definitions and PARI/GP. */
#include "oracle.h"

#include "hfloor/base/random.h"
#include "hfloor/math/facts.h"
#include "hfloor/math/floors.h"
#include "hfloor/math/integers.h"
#include "hfloor/math/primality.h"
#include "hfloor/math/theory.h"

static void floors_match_counting(void **state)
{
    (void)state;
    for (uint64_t p = 7; p < 20000; p = usable_after(p)) {
        const Prime prime = prime_at(p);
        uint64_t R = 0, Q = 0;
        for (uint64_t m = 0; m <= prime.M + 2; m++) {
            while ((R + 1) * (R + 1) <= m * p)
                R++;
            while ((Q + 1) * Q + prime.n < (m + 1) * p)
                Q++;
            assert_int_equal(floor_R(&prime, m), R);
            assert_int_equal(floor_Q(&prime, m), Q);
        }
    }
}

static void every_small_prime_matches_pari(void **state)
{
    (void)state;
    Strings lines = ask_gp("forprime(p=7,20000,if(p%4==3,n=(p+1)/4;M=n^2\\p;h=qfbclassno(-p);"
                           "print(p,\" \",M,\" \",n^2%p,\" \",sum(m=0,M,sqrtint(m*p)),\" \","
                           "sum(m=0,M-1,(1+sqrtint(4*m*p+3*p-4))\\2),\" \",h,\" \",h)))");
    assert_int_equal(lines.count, 1135);
    uint64_t p = 0;
    for (size_t i = 0; i < lines.count; i++) {
        Facts facts = {.prime = prime_at(p = usable_after(p))};
        assert_true(facts_need_all(&facts, &(Job){0}, &(Error){0}));
        const Label ours =
            label("%s %s %s %s %s %s %s", NUM(p), NUM(facts.prime.M), NUM(facts.prime.r),
                  NUM(facts.sums.R), NUM(facts.sums.Q),
                  NUM(formula_value(&facts.prime, facts_gamma(&facts))), NUM(facts.h));
        assert_string_equal(ours.text, lines.items[i]);
    }
    strings_free(&lines);
}

/* GP picks the m for which mp or 4mp + 3p − 4 is within a few units of a square. */
static void near_squares_of_63_bit_primes(void **state)
{
    (void)state;
    Strings lines = ask_gp(
        "setrand(1);for(i=1,60,p=0;until(p%4==3,p=precprime(2^63-random(2^62)));M=(p+1)\\16;"
        "for(d=-12,12,if(d&&kronecker(d,p)==1,k=abs(centerlift(sqrt(Mod(d,p))));"
        "foreach([(k^2-d)/p,((2*k-p)^2-d)/p\\4,(k^2-k+(p+1)/4)\\p,(((p+1)/2-k)^2-((p+1)/2-k)+(p+1)/"
        "4-d)/p-1],m,"
        "if(m>=0&&m<=M,print(p,\" \",m,\" \",sqrtint(m*p),\" \",(1+sqrtint(4*m*p+3*p-4))\\2))))))");
    assert_true(lines.count > 500);
    for (size_t i = 0; i < lines.count; i++) {
        char *rest;
        const Prime prime = prime_at(strtoull(lines.items[i], &rest, 10));
        const uint64_t m = strtoull(rest, NULL, 10), R = floor_R(&prime, m), Q = floor_Q(&prime, m);
        assert_string_equal(label("%s %s %s %s", NUM(prime.p), NUM(m), NUM(R), NUM(Q)).text,
                            lines.items[i]);
        assert_true(mark_compare(&prime, (Mark){MARK_INTEGER, Q}, (Mark){MARK_Q, m}) < 0);
        assert_true(mark_compare(&prime, (Mark){MARK_INTEGER, Q + 1}, (Mark){MARK_Q, m}) > 0);
        assert_int_equal(strtoull(mark_decimal(&prime, (Mark){MARK_R, m}, 2).text, NULL, 10), R);
    }
    strings_free(&lines);
}

static void roots_beside_squares(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (uint32_t i = 0; i < 100000; i++) {
        const uint64_t root = 1 + (random_next(&seed) >> (1 + i % 63));
        assert_int_equal(isqrt128((u128)root * root - 1), root - 1);
        assert_int_equal(isqrt128((u128)root * root), root);
        assert_int_equal(isqrt128((u128)root * root + 2 * (u128)root), root);
    }
}

static void decimals_are_cut(void **state)
{
    (void)state;
    const Prime prime = prime_at(799999);
    assert_string_equal(mark_decimal(&prime, (Mark){MARK_R, 5}, 2).text, "1999.99");
    assert_string_equal(mark_decimal(&prime, (Mark){MARK_Q, 0}, 0).text, "775");
}

static void primes_match_pari(void **state)
{
    (void)state;
    Strings lines = ask_gp("setrand(3);for(i=1,400,x=7+random(2^(4+i%59));p=nextprime(x+1);while(p%"
                           "4!=3,p=nextprime(p+1));"
                           "a=random(2^40)-2^39;print(x,\" \",a,\" \",p,\" \",isprime(x),\" "
                           "\",kronecker(a,x),\" \",bigomega(x)))");
    assert_int_equal(lines.count, 400);
    for (size_t i = 0; i < lines.count; i++) {
        char *rest;
        const int64_t x = strtoll(lines.items[i], &rest, 10), a = strtoll(rest, NULL, 10);
        Integers factors = {0};
        assert_true(prime_factors((uint64_t)x, &factors, &(Error){0}));
        assert_string_equal(label("%s %s %s %d %d %zu", NUM(x), NUM(a),
                                  NUM(usable_after((uint64_t)x)), is_prime((uint64_t)x),
                                  kronecker64(a, x), factors.count)
                                .text,
                            lines.items[i]);
        ARRAY_FREE(&factors);
    }
    assert_int_equal(usable_before(INT64_MAX), LARGEST_PRIME);
    assert_int_equal(usable_after(LARGEST_PRIME), 0);
    strings_free(&lines);
}

/* The moduli lie beside each power of 2, where one way of reducing gives way to another. */
static void powers_match_repeated_multiplication(void **state)
{
    (void)state;
    uint64_t seed = 11;
    for (uint32_t i = 0; i < 3200; i++) {
        const uint64_t top = UINT64_C(2) << i % 32,
                       modulus = MIN(top - 1 + random_below(&seed, 3), UINT32_MAX),
                       base = i % 3 == 0 ? modulus - 1 : random_below(&seed, modulus);
        uint64_t expected = 1 % modulus;
        for (uint64_t exponent = 0; exponent < 70; exponent++, expected = expected * base % modulus)
            assert_int_equal(power_mod(base, exponent, modulus), expected);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(floors_match_counting),
        cmocka_unit_test(every_small_prime_matches_pari),
        cmocka_unit_test(near_squares_of_63_bit_primes),
        cmocka_unit_test(roots_beside_squares),
        cmocka_unit_test(decimals_are_cut),
        cmocka_unit_test(primes_match_pari),
        cmocka_unit_test(powers_match_repeated_multiplication),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
