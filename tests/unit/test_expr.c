/* The evaluator: seeded random expressions against PARI/GP, and its edges. */
#include "oracle.h"

#include "hfloor/base/random.h"
#include "hfloor/formula/template.h"

#include <string.h>

enum { CASES = 1500 };

/* The value at p = 103, or the error's message. It lasts until the next call. */
static const char *outcome(const char *source)
{
    static Text text;
    Facts facts = {.prime = prime_at(103)};
    Error error = {0};
    const Value value = expr_value_of(span_of(source), (Vocabulary){0},
                                      &(Scope){.facts = &facts, .job = &(Job){0}, .error = &error});
    text_clear(&text);
    if (value.kind == VALUE_FAILED)
        text_add(&text, error.message);
    else
        value_format(value, &text);
    value_free(value);
    return text_string(&text);
}

/* In a pattern, I is an integer, F a fraction and X a real. Brackets are left out where they can
 * be, so that precedence is tested too. The last two patterns of each kind end the recursion. */
static const char *const INTEGERS[] = {
    "I+I",
    "I-I",
    "I*I",
    "(I)*(I)",
    "-(I)",
    "(I)\\(2*(I)+1)",
    "(I)%(2*(I)+1)",
    "I*(I)\\/(4*(I)+2)",
    "I+(I)%7*I",
    "(I)^2",
    "-(I)^3",
    "gcd(I,I)",
    "kronecker(I,I)",
    "abs(I)",
    "min(I,I)",
    "max(I,I)",
    "floor(F)",
    "ceil(F)",
    "sqrtint(abs(I))",
    "(F<F)",
    "(I==I)",
    "(I>=I&&I!=I||I<=I)",
    "(!(I))",
    "sum(i=-2,3,i*(I))",
    "isprime((I)%10^12)",
    "floor(X)",
    "(X<X+1/7)",
    "sign(F)",
    "round(F)",
    "lift(Mod(I,103)*(I)+(I))",
    "lift(Mod(I,2^64+13)^65537-(I))",
    "lift(Mod(I,12)+Mod(I,18))",
    "(Mod(I,5)==I)",
    "((I)^70%(2*(I)+1))",
    "prod(i=1,3,i+(I))",
    "if(I,I)",
    "floor(1000*sin(1/7+X))",
    "floor(sum(j=1,3,sqrt(j)*cos(1/7+X)))",
    "N",
    "N",
};
static const char *const FRACTIONS[] = {
    "F+F", "F-F", "(F)*(F)", "(F)/(2*(I)+1)", "frac(F)", "(2*(I)+1)^-2", "abs(F)", "I", "N/7", "N"};
static const char *const REALS[] = {
    "X+F",          "(X)*(2*(I)+1)",   "X+Pi", "sqrt(abs(X))", "log(2+abs(X))",
    "(F)/(X)+Pi/3", "sqrt(4*(I)^2+2)", "Pi",   "sqrt(4*N^2+3)"};
static const char *const NUMBERS[] = {"0",
                                      "1",
                                      "2",
                                      "3",
                                      "103",
                                      "65537",
                                      "4294967296",
                                      "3037000500",
                                      "9223372036854775807",
                                      "9223372036854775808",
                                      "100000000000000000039"};

static void generate(Text *text, char kind, uint32_t depth, uint64_t *seed)
{
    const char *const *patterns = kind == 'I'   ? INTEGERS
                                  : kind == 'F' ? FRACTIONS
                                  : kind == 'X' ? REALS
                                                : NUMBERS;
    const size_t count = kind == 'I'   ? COUNT(INTEGERS)
                         : kind == 'F' ? COUNT(FRACTIONS)
                         : kind == 'X' ? COUNT(REALS)
                                       : COUNT(NUMBERS);
    const char *pattern = patterns[depth == 0 && kind != 'N' ? count - 1 - random_below(seed, 2)
                                                             : random_below(seed, count)];
    for (; *pattern != '\0'; pattern++) {
        if (strchr("IFXN", *pattern) != NULL) {
            generate(text, *pattern, depth - (depth > 0), seed);
            continue;
        }
        /* GP reads -- and ++ as operators of their own. */
        text_add(text, *pattern == '-' && text->length > 0 && text->data[text->length - 1] == '-'
                           ? "1*"
                           : "");
        text_add_char(text, *pattern);
    }
}

static void random_expressions_match_pari(void **state)
{
    (void)state;
    uint64_t seed = 7;
    Strings sources = {0};
    Text program = {0}, source = {0};
    text_add(&program, "default(realprecision,1500);\n");
    for (uint32_t i = 0; i < CASES; i++) {
        text_clear(&source);
        generate(&source, i % 3 == 0 ? 'F' : 'I', 1 + i % 3 + i % 2, &seed);
        strings_add(&sources, source.data);
        text_addf(&program, "print(%s)\n", source.data);
    }
    Strings answers = ask_gp(program.data);
    assert_int_equal(answers.count, CASES);
    for (size_t i = 0; i < CASES; i++)
        if (strcmp(outcome(sources.items[i]), answers.items[i]) != 0)
            fail_msg("%s gives %s, but GP says %s", sources.items[i], outcome(sources.items[i]),
                     answers.items[i]);
    strings_free(&sources);
    strings_free(&answers);
    text_free(&program);
    text_free(&source);
}

static void values_are_exact(void **state)
{
    (void)state;
    static const char *const CASES_BY_HAND[][2] = {
        {"1e9+7 == 10**9+7", "1"},
        {"2^3^2", "512"},
        {"-2^2", "-4"},
        {"1.5 + .25", "7/4"},
        {"7 \\ -2", "-3"},
        {"(1/2) % 5", "1/2"},
        {"floor(sqrt(10^2000 - 1)) == 10^1000 - 1", "1"},
        {"sqrt(10^400 + 1) > 10^200", "1"},
        {"ceil(sqrt(10^400 + 1)) - 10^200", "1"},
        {"sqrt(2)*sqrt(3) == sqrt(6)", "1"},
        {"sqrt(8) - 2*sqrt(2)", "0"},
        {"(2*Q(6) - 1)^2", "2777"},
        {"Q(6) < R(7)", "1"},
        {"floor(Q(10^40)) == (1 + sqrtint(412*10^40 + 305)) \\ 2", "1"},
        {"R(103)", "103"},
        {"8^(2/3)", "4"},
        {"log(1) + 0*Pi", "0"},
        {"floor(Pi*10^50) % 1000", "510"},
        {"sqrt(10^40 - 1)", "99999999999999999999.9999"},
        {"-Pi/10^9", "-3.14159265358979e-9"},
        {"log(4)/log(2)", "2.00000000000000"},
        {"sum(k=1, 4, 2^62)", "18446744073709551616"},
        {"sum(p=1, 3, p) + p", "109"},
        {"sum(k=5, 4, 1/0)", "0"},
        {"0 && 1/0", "0"},
        {"if(1, 2, 1/0)", "2"},
        {"not 1 == 2 and 1", "1"},
        {"(-1)^(10^30 + 1)", "-1"},
        {"-9223372036854775808 \\ -1", "9223372036854775808"},
        {"mystery", "-119/103"},
        {"gamma - sum_R - sum_Q + formula - h", "0"},
    };
    for (size_t i = 0; i < COUNT(CASES_BY_HAND); i++)
        assert_string_equal(outcome(CASES_BY_HAND[i][0]), CASES_BY_HAND[i][1]);
}

static void reals_that_may_be_equal(void **state)
{
    (void)state;
    static const char *const REAL_CASES[][2] = {
        {"sin(Pi)", "0"},
        {"Pi - Pi", "0"},
        {"sin(0*Pi) == 0 && cos(0*Pi) == 1", "1"},
        {"cos(-3*Pi)", "-1.00000000000000"},
        {"-abs(log(4) - 2*log(2))", "0"},
        {"sum(k=1, p, cos(2*Pi*k/p))", "0"},
        {"10^1000*tan(Pi)", "0"},
        {"sin(Pi)^1000", "0"},
        {"sqrt(sin(Pi))", "0"},
        {"sin(Pi)^(1/3)", "0"},
        {"sin(Pi) + 10^-1000/3", "3.33333333333333e-1001"},
        {"cos(10^-200/3) - 1", "-5.55555555555555e-402"},
        {"exp(1) - sum(k=0, 300, 1/k!) > 0", "1"},
        {"log(1 + exp(-2000))", "2.57653587296114e-869"},
        {"max(Pi, Pi)", "3.14159265358979"},
        {"min(log(4), 2*log(2), 3)", "1.38629436111989"},
        {"max(sin(Pi), 0)", "0"},
        {"min(1, 1 + exp(-200))", "1"},
        {"sum(k=1, 3, max(sin(k), sin(k)) - min(cos(k), cos(k)))", "2.75772544697289"},
        {"abs(sin(Pi)) >= 0", "1"},
        {"sin(Pi)^2 < 0", "0"},
        {"cos(2*Pi) <= 1", "1"},
        {"log(4) ~= 2*log(2)", "1"},
        {"sin(Pi) ~= 0 && 0 ~= sin(Pi) && sin(Pi) ~= cos(Pi/2)", "1"},
        {"Pi ~= 355/113", "1"},
        {"Pi ~= 3.1416", "0"},
        {"1000001 ~= 1000000", "1"},
        {"1000001 + 10^-30 ~= 1000000", "0"},
        {"1.000001*Pi ~= Pi", "1"},
        {"exp(-1000) ~= 0", "0"},
        {"exp(-1000) ~= 2*exp(-1000)", "0"},
        {"exp(1000) ~= exp(1000) + 1", "1"},
        {"R(2) ~= sqrt(206)", "1"},
        {"sum(k=1, 8, cos(Pi*k/2) ~= 0)", "4"},
        {"7 \\/ 2", "4"},
        {"-7 \\/ 2", "-3"},
        {"7 \\/ -2", "-3"},
        {"(7/2) \\/ (-1/3)", "-10"},
        {"10*Pi \\/ 2", "16"},
    };
    for (size_t i = 0; i < COUNT(REAL_CASES); i++)
        if (strcmp(outcome(REAL_CASES[i][0]), REAL_CASES[i][1]) != 0)
            fail_msg("%s gives %s", REAL_CASES[i][0], outcome(REAL_CASES[i][0]));
}

/* Adding 0 hides the angle from the short cut, and 256 bits then give the true value. */
static void balls_hold_the_sines_of_angles(void **state)
{
    (void)state;
    static const char *const WAVES[] = {"sin", "cos", "tan", "cotan"};
    static const char *const ANGLES[] = {"2*Pi*k^2/m",     "-Pi*k/m",  "k*(Pi/-m)",
                                         "Pi*(k/m)/(3/7)", "Pi*k^5/m", "Pi*k/m^4"};
    uint64_t seed = 17;
    uint32_t balls = 0;
    for (uint32_t i = 0; i < CASES; i++) {
        const char *wave = WAVES[random_below(&seed, COUNT(WAVES))],
                   *angle = ANGLES[random_below(&seed, COUNT(ANGLES))];
        const Label quick = label("%s(%s)", wave, angle), slow = label("%s(%s + 0)", wave, angle);
        const Vocabulary words = {.with_k_and_m = true};
        Facts facts = {.prime = prime_at(103)};
        Scope scope = {.facts = &facts, .job = &(Job){0}, .error = &(Error){0}};
        /* The prime 1009 divides m and not k, so there is no pole. */
        scope.m = 1009 * (2 * (int64_t)random_below(&seed, 50) + 1);
        scope.k = 1009 * (int64_t)random_below(&seed, 400) + 1 + (int64_t)random_below(&seed, 1008);
        Expr first, second;
        assert_true(expr_parse(&first, span_of(quick.text), words, scope.error));
        assert_true(expr_parse(&second, span_of(slow.text), words, scope.error));
        const Value rough = expr_estimate(&first, &scope),
                    fine = expr_evaluate_finely(&second, &scope, 256);
        assert_int_equal(fine.kind, VALUE_REAL);
        if (rough.kind == VALUE_BALL) {
            balls++;
            mpfr_sub_d(fine.real->low, fine.real->low, rough.middle, MPFR_RNDN);
            assert_true(fabs(mpfr_get_d(fine.real->low, MPFR_RNDA)) <= rough.radius);
        }
        value_free(rough);
        value_free(fine);
        expr_free(&first);
        expr_free(&second);
    }
    assert_in_range(balls, CASES / 2, CASES);
}

/* Adding 0 hides the angle from the table. The two sums agree to all working digits. */
static void the_table_of_sines_is_right(void **state)
{
    (void)state;
    static const char *const TERMS[][2] = {{"sin", "2*Pi*k^2/p"}, {"cos", "-Pi*k/60"},
                                           {"tan", "Pi*k^3/-p"},  {"cotan", "Pi*(2*k + 1)/64"},
                                           {"sin", "Pi*k/49"},    {"cos", "Pi*k/(7 + k\\90)"}};
    for (size_t i = 0; i < COUNT(TERMS); i++) {
        const char *wave = TERMS[i][0], *angle = TERMS[i][1];
        const Label apart =
            label("sum(k=-200, 200, abs(%s(%s) - %s(%s + 0)))", wave, angle, wave, angle);
        assert_string_equal(outcome(apart.text), "0");
    }
    assert_string_equal(outcome("sum(k=1, p, sin(2*Pi*k^2/p))"), "10.1488915650922");
}

static void errors_name_their_cause(void **state)
{
    (void)state;
    static const char *const FAULTS[][2] = {
        {"1/(p - 103)", "Division by zero"},
        {"1 % 0", "Division by zero"},
        {"0^-1", "Division by zero"},
        {"sqrt(-1)", "negative"},
        {"log(0)", "positive"},
        {"9^9^9", "too large"},
        {"Pi^9^9", "too large"},
        {"2^Pi^20", "too large"},
        {"1e999999999999", "too large"},
        {"sum(i=1, 1e11, i)", "too large"},
        {"isprime(10^5000)", "too large"},
        {"log(4) == 2*log(2)", "Undecided"},
        {"floor(log(8)/log(2))", "Undecided"},
        {"Pi == Pi", "write ~=."},
        {"sign(Pi - Pi)", "x ~= 0"},
        {"1/sin(Pi)", "x ~= 0"},
        {"frac(cos(2*Pi))", "x ~= round(x)"},
        {"sin(Pi) >= 0", "~="},
        {"abs(sin(Pi)) > 0", "~="},
        {"sin(Pi*10^30000)", "too few digits"},
        {"sqrt(sin(Pi) - 10^-400)", "negative"},
        {"exp(-10^20)", "too large"},
        {"1 ~= 1 ~= 1", "chain"},
        {"Mod(1, 5) ~= 1", "lift"},
        {"Mod(1, 5) \\/ 2", "lift"},
        {"1 \\/ 0", "Division by zero"},
        {"kronecker(1/2, 2)", "integers"},
        {"4n", "4*n"},
        {"h = 5", "=="},
        {"1 < 2 < 3", "chain"},
        {"(1", "closing )"},
        {"1)", "closes nothing"},
        {"1 +", "missing"},
        {"floor(1, 2)", "floor(x)"},
        {"gama", "gamma"},
        {"sum(k=0, 1, cotan(Pi*k/2))", "pole at 0"},
        {"sum(k=1, 1, tan(Pi*k/2))", "pole at 1.5707"},
        {"sum(k=0, 1, sin(Pi/k))", "Division by zero"},
        {"sum(k=0, 1, sin(Pi/(1/k)))", "Division by zero"},
        {"cotan(0)", "pole at 0"},
        {"tan(Pi/2)", "pole at 1.5707"},
        {"floor(sin(Pi))", "Undecided"},
        {"sum(k=1, 9, sin(k)^2 + cos(k)^2) == 9", "Undecided"},
        {"1/Mod(4, 6)", "4 has no inverse modulo 6"},
        {"Mod(1/3, 6)", "3 has no inverse modulo 6"},
        {"znorder(Mod(2, 6))", "Mod(2, 6) has no order"},
        {"Mod(1, 5) < 2", "lift"},
        {"Mod(1, 0)", "other than 0"},
        {"eulerphi(10^40)", "the limit is 10^36"},
        {"qfbclassno(-5)", "-5 is no discriminant"},
        {"binomial(10^9, 10^8)", "too large"},
        {"(-1)!", "from 0 on"},
        {"polcyclo(3)", "a function of GP"},
        {"running(h)", "range"},
    };
    for (size_t i = 0; i < COUNT(FAULTS); i++)
        if (strstr(outcome(FAULTS[i][0]), FAULTS[i][1]) == NULL)
            fail_msg("%s gives %s", FAULTS[i][0], outcome(FAULTS[i][0]));
}

static void templates_show_what_is_true(void **state)
{
    (void)state;
    static const struct {
        const char *source, *filled;
    } TEMPLATES[] = {
        {"R_{{M}} = {{R(M)}}, {{mystery}}, {{Pi : 4}}", "R₆ = 24.85, −119/103, 3.1415"},
        {"{{1 <= 1 < 2}}", "1 ≤ 1 < 2"},
        {"{{h == 6}}", "5 ≠ 6"},
        {"{{sin(Pi)}}, {{-sin(Pi) : 2}}", "0, 0.00"},
        {"{{Pi ~= 355/113}}, {{Pi ~= 3}}, {{sin(Pi) ~= 0}}",
         "3.1415926 ≈ 355/113, 3.14 ≠ 3, 0 ≈ 0"},
        {"{{n < M}}", "26 > 6"},
        {"{{n ~ M}}", "26 > 6"},
        {"{{sqrt(1000001) < sqrt(1000003)}}", "1000.000 < 1000.001"},
    };
    for (size_t i = 0; i < COUNT(TEMPLATES); i++) {
        Facts facts = {.prime = prime_at(103)};
        Scope scope = {.facts = &facts, .job = &(Job){0}, .error = &(Error){0}};
        Text text = {0};
        Math math = {0};
        assert_true(template_fill(span_of(TEMPLATES[i].source), (Vocabulary){0}, &scope, &text,
                                  &math, NULL));
        math_free(&math);
        assert_string_equal(text_string(&text), TEMPLATES[i].filled);
        text_free(&text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_expressions_match_pari),
        cmocka_unit_test(values_are_exact),
        cmocka_unit_test(reals_that_may_be_equal),
        cmocka_unit_test(balls_hold_the_sines_of_angles),
        cmocka_unit_test(the_table_of_sines_is_right),
        cmocka_unit_test(errors_name_their_cause),
        cmocka_unit_test(templates_show_what_is_true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
