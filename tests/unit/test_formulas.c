/* Formulas: how they are laid out, and which of them algebra alone decides. */
#include "oracle.h"

#include "hfloor/base/random.h"
#include "hfloor/document/wrap.h"
#include "hfloor/formula/identity.h"
#include "hfloor/formula/latex_reader.h"
#include "hfloor/formula/working.h"
#include "hfloor/output/latex.h"
#include "hfloor/output/lettering.h"
#include "hfloor/paper/statements.h"

#include <string.h>

static Formula parsed(const char *source)
{
    Formula formula;
    Error error;
    if (!formula_parse(&formula, span_of(source),
                       (Vocabulary){&the_paper()->definitions, .with_k_and_m = true}, &error))
        fail_msg("%s: %s", source, error.message);
    return formula;
}

static Scope scope_at(Facts *facts)
{
    static Job job;
    static Error error;
    return (Scope){facts, &job, &error, .k = 11, .m = 1};
}

static void add_as_data(Text *text, const Prose *prose)
{
    Text line = {0};
    prose_add_line(prose, LINE_FOR_DATA, &line);
    display_add(text, text_string(&line));
    text_free(&line);
}

static void assert_reads(void (*add)(Text *, const Prose *), const Prose *prose, const char *wanted)
{
    Text text = {0};
    add(&text, prose);
    assert_string_equal(text_string(&text), wanted);
    text_free(&text);
}

static void one_tree_gives_unicode_ascii_latex_and_numbers(void **state)
{
    (void)state;
    static const char *const CASES[][5] = {
        {"(2*n - k)^2 == k^2 + 4*n*(n - k)", "(2n − k)² = k² + 4n(n − k)",
         "(2n - k)^2 = k^2 + 4n(n - k)", "$(2n-k)^{2}=k^{2}+4n(n-k)$",
         "41² = 121 + 4·26·15 = 1681"},
        {"floor(Q(M - 1)) == n - 2", "⌊Q_{M−1}⌋ = n − 2", "[Q_{M-1}] = n - 2",
         "$\\lfloor Q_{M-1}\\rfloor =n-2$", "⌊24.81…⌋ = 26 − 2 = 24"},
        {"R(m) < (1 + sqrt(p))/2", "R_m < (1 + √p)/2", "R_m < (1 + sqrt(p))/2",
         "$R_{m}<\\frac{1+\\sqrt{p}}{2}$", "10.14 > 5.57"},
        {"sum(k=1, n - 1, k^2 % p) === 2*gamma", "Σ_{k=1..n−1} r_p(k²) ≡ 2γ (mod p)",
         "sum_{k=1..n-1} r_p(k^2) == 2*gamma (mod p)",
         "$\\sum _{k=1}^{n-1}r_{p}(k^{2})\\equiv 2\\gamma \\pmod{p}$", "1096 ≢ 424 (mod 103)"},
        {"p == 7 => r == 4", "p = 7 ⇒ r = 4", "p = 7 => r = 4", "$p=7\\Rightarrow r=4$",
         "103 ≠ 7: the premise is false"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        Facts facts = {.prime = prime_at(103)};
        Scope scope = scope_at(&facts);
        Formula formula = parsed(CASES[i][0]);
        Typesetter setter = {.scope = &scope};
        Prose letters = {0}, numbers = {0};
        typeset_add_sides(&setter, formula_sides(&formula), &letters);
        working_add(&setter, formula_sides(&formula), 40, &numbers);
        assert_reads(add_as_data, &letters, CASES[i][1]);
        assert_reads(latex_add_prose, &letters, CASES[i][3]);
        assert_reads(add_as_data, &numbers, CASES[i][4]);
        display_set_ascii(true);
        assert_reads(add_as_data, &letters, CASES[i][2]);
        display_set_ascii(false);
        prose_free(&letters);
        prose_free(&numbers);
        typesetter_free(&setter);
        formula_free(&formula);
    }
}

static void add_random(Text *text, uint64_t *seed, uint32_t depth)
{
    static const char *const LEAVES[] = {"n", "p", "k", "M", "2", "3", "17"}, *const SIGNS[] = {
                                                                                  "+", "-", "*",
                                                                                  "*", "/"};
    const uint64_t kind = depth == 0 ? 0 : random_below(seed, 9);
    const bool bracketed = random_below(seed, 2);
    text_add(text, kind == 0                ? LEAVES[random_below(seed, COUNT(LEAVES))]
                   : kind == 1              ? "(-"
                   : bracketed || kind == 2 ? "("
                                            : "");
    if (kind == 0)
        return;
    add_random(text, seed, depth - 1);
    if (kind > 2) {
        text_add(text, SIGNS[random_below(seed, COUNT(SIGNS))]);
        add_random(text, seed, depth - 1);
    }
    text_add(text, kind == 2 ? ")^2" : bracketed || kind == 1 ? ")" : "");
}

/* As a reader takes it: letters side by side are a product, which holds tighter than a slash. */
static Text read_back(const Prose *shown)
{
    Text ascii = {0}, typed = {0};
    display_set_ascii(true);
    add_as_data(&ascii, shown);
    display_set_ascii(false);
    for (size_t i = 0; i < ascii.length; i++) {
        const char c = ascii.data[i], before = (char)(i > 0 ? ascii.data[i - 1] : ' ');
        if ((is_letter(c) || c == '(') && (is_name_char(before) || before == ')'))
            text_add(&typed, "*");
        text_add_char(&typed, c);
    }
    text_free(&ascii);
    return typed;
}

/* So no bracket that matters is ever dropped. */
static void what_is_laid_out_has_the_same_value(void **state)
{
    (void)state;
    uint64_t seed = 10;
    uint32_t compared = 0;
    for (uint32_t i = 0; i < 3000; i++) {
        Facts facts = {.prime = prime_at(103)};
        Scope scope = scope_at(&facts);
        Text source = {0};
        add_random(&source, &seed, 4);
        Formula formula = parsed(source.data);
        Typesetter setter = {.scope = &scope};
        const Node *root = formula.items[0].expr.root;
        if (typeset_value(&setter, root).kind != VALUE_FAILED) {
            Prose shown = prose_of_formula(typeset_node(&setter, root, (Detail)(i % 3)));
            Text typed = read_back(&shown);
            prose_free(&shown);
            Formula again = parsed(text_string(&typed));
            int32_t order = 1;
            if (!expr_compare(&formula.items[0].expr, &again.items[0].expr, &scope, &order) ||
                order != 0)
                fail_msg("%s is shown as %s", source.data, typed.data);
            compared++;
            formula_free(&again);
            text_free(&typed);
        }
        typesetter_free(&setter);
        formula_free(&formula);
        text_free(&source);
    }
    assert_true(compared > 2000);
}

static void algebra_decides_identities_and_nothing_else(void **state)
{
    (void)state;
    static const struct {
        const char *source;
        Grounds grounds;
    } CASES[] = {
        {"(2*n - k)^2 == k^2 + (n - k)*(p + 1)", BY_IDENTITY},
        {"(2*n - k)^2 === s + n - k", BY_IDENTITY},
        {"(2*n - k)^2 == s + n - k", BY_NO_ALGEBRA},
        {"p/2 === 0", BY_NO_ALGEBRA},
        {"p*R(m) === 0", BY_NO_ALGEBRA},
        {"Q(m)^2 - Q(m) + n == (m + 1)*p - 1", BY_IDENTITY},
        {"sum(m=0, M, 2*floor(R(m)) + n) == 2*sum(i=0, M, floor(R(i))) + n*sum(i=0, M, 1)",
         BY_IDENTITY},
        {"sum(m=0, M, m*floor(R(m))) == m*sum(m=0, M, floor(R(m)))", BY_NO_ALGEBRA},
        {"sum(m=0, M, floor(R(m))) == sum(m=1, M, floor(R(m)))", BY_NO_ALGEBRA},
        {"floor(R(M)) == floor(Q(M - 1))", BY_NO_ALGEBRA},
        {"M == floor(n/4)", BY_NO_ALGEBRA},
        {"h == formula", BY_NO_ALGEBRA},
        {"n <= n", BY_NO_ALGEBRA},
        {"M*p < n^2 <=> 0 < r", BY_IDENTITY},
        {"M*p < n^2 <=> 0 <= r", BY_NO_ALGEBRA},
        {"M*p < n^2 <=> r < 0", BY_NO_ALGEBRA},
        {"R(M) < n <=> M*p < n^2", BY_SQUARING},
        {"R(M) < n <=> M*p > n^2", BY_NO_ALGEBRA},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        Formula formula = parsed(CASES[i].source);
        if (identity_grounds(formula_sides(&formula), NULL, false) != CASES[i].grounds)
            fail_msg("%s", CASES[i].source);
        formula_free(&formula);
    }
}

static void a_formula_breaks_only_before_a_sign(void **state)
{
    (void)state;
    Formula formula = parsed("S == sum(k=1, n - 1, a(k)) - M*p*(2*n - 1 - 2*floor(Q(M - 1))) + "
                             "(4*n^3 + 3*n^2 - n)/6 === r");
    Prose text = prose_of("Some words, and then ");
    typeset_add_sides(&(Typesetter){0}, formula_sides(&formula), &text);
    for (int32_t width = 24; width < 120; width++) {
        Strings lines = {0};
        lines_add(&lines, width, SET_ONE_LINE, &text);
        for (size_t i = 1; i < lines.count; i++) {
            Span line = span_of(lines.items[i]);
            if (!span_take_prefix(&line, "S =") && !span_take_prefix(&line, "= ") &&
                !span_take_prefix(&line, "+ ") && !span_take_prefix(&line, "− ") &&
                !span_take_prefix(&line, "≡ "))
                fail_msg("At width %d a line starts with %s", width, line.start);
        }
        strings_free(&lines);
    }
    prose_free(&text);
    formula_free(&formula);
}

static void a_label_has_the_brackets_and_dots_of_one_line(void **state)
{
    (void)state;
    static const char *const CASES[][2] = {
        {"\\frac{a+b}{2c}", "(a + b)/(2c)"},
        {"\\frac{\\frac{a}{b}}{c}", "(a/b)/c"},
        {"\\frac{a}{b}c", "(a/b)c"},
        {"\\sqrt{-p}", "√−p"},
        {"\\sqrt{p}x", "√p·x"},
        {"\\sqrt{mp}x", "√(mp)x"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        Math math;
        assert_true(latex_read(span_of(CASES[i][0]), &math, &(Error){0}));
        Prose prose = prose_of_formula(math);
        assert_reads(add_as_data, &prose, CASES[i][1]);
        Lettering lettering = lettering_of(&prose, 10, NULL, NULL);
        Text text = {0};
        for (size_t j = 0; j < lettering.segments.count; j++)
            text_add(&text, lettering.segments.items[j].text);
        assert_string_equal(text_string(&text), CASES[i][1]);
        text_free(&text);
        lettering_free(&lettering);
        prose_free(&prose);
    }
}

static void a_relation_cannot_hide_from_the_check(void **state)
{
    (void)state;
    const char *const hidden[] = {"(h == 0)", "((h == 0))", "+(h < 0)",    "not h",
                                  "!(h)",     "h and 0",    "put(h == 0)", "(h == 0 || h == 1)"};
    const Vocabulary words = {.definitions = &the_paper()->definitions};
    for (size_t i = 0; i < COUNT(hidden); i++) {
        Formula formula;
        Error error;
        assert_false(formula_parse(&formula, span_of(hidden[i]), words, &error));
        assert_non_null(strstr(error.message, "This relation would not be checked."));
    }
    const char *const numbers[] = {"(h)", "put(h)", "sum(k=1, n, k < 3)", "if(h == 0, 1, 2)"};
    for (size_t i = 0; i < COUNT(numbers); i++) {
        Formula formula = parsed(numbers[i]);
        assert_int_equal(formula.count, 1);
        formula_free(&formula);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_tree_gives_unicode_ascii_latex_and_numbers),
        cmocka_unit_test(what_is_laid_out_has_the_same_value),
        cmocka_unit_test(algebra_decides_identities_and_nothing_else),
        cmocka_unit_test(a_formula_breaks_only_before_a_sign),
        cmocka_unit_test(a_label_has_the_brackets_and_dots_of_one_line),
        cmocka_unit_test(a_relation_cannot_hide_from_the_check),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
