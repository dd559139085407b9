/* A formula keeps its meaning on one line. Random formulas are written in LaTeX, and each is given
 * a number while it is written: its value modulo a large prime, where a power, an index or a
 * function is a hash of its operands. So a(b/c) and (ab)/c have one number, and formulas that mean
 * different things have different ones. The code under test has no part in that. Then every layout
 * sets every formula, and two that look the same must have the same number. */
#include "oracle.h"

#include "hfloor/base/display.h"
#include "hfloor/base/random.h"
#include "hfloor/document/math_box.h"
#include "hfloor/formula/latex_reader.h"
#include "hfloor/formula/one_line.h"
#include "hfloor/output/lettering.h"

#include <string.h>

/* Meanings. */

typedef uint64_t Meaning;
static const uint64_t MODULUS = (1ULL << 61) - 1;
typedef enum {
    OF_LETTER,
    OF_POWER,
    OF_INDEX,
    OF_LOG,
    OF_BINOMIAL,
    OF_FACTORIAL,
    OF_FENCE
} Function;

static Meaning plus(Meaning a, Meaning b)
{
    return (a + b) % MODULUS;
}

static Meaning times(Meaning a, Meaning b)
{
    return (Meaning)((u128)a * b % MODULUS);
}

/* By Fermat's little theorem. Dividing by 0 gives 0. */
static Meaning over(Meaning a, Meaning b)
{
    for (uint64_t exponent = MODULUS - 2; exponent > 0; exponent /= 2, b = times(b, b))
        a = exponent % 2 == 1 ? times(a, b) : a;
    return a;
}

static Meaning applied(Function function, Meaning a, Meaning b)
{
    uint64_t state = function;
    state = random_next(&state) ^ a;
    state = random_next(&state) ^ b;
    return random_next(&state) % MODULUS;
}

/* Writing formulas. There are few letters and numbers, so that look-alikes turn up. Nothing is
 * written that has two readings on paper too, such as a/bc or log x y, and divisions go from left
 * to right. Each function's `size` is the number of operations that it may use. */

typedef struct {
    Text latex;
    uint64_t seed;
} Writer;

static Meaning write_row(Writer *writer, uint32_t size);

static uint32_t pick(Writer *writer, uint32_t choices)
{
    return (uint32_t)random_below(&writer->seed, choices);
}

static Meaning write_between(Writer *writer, const char *before, uint32_t size, const char *after)
{
    text_add(&writer->latex, before);
    const Meaning meaning = write_row(writer, size);
    text_add(&writer->latex, after);
    return meaning;
}

/* Most are 2. Unicode has no small q, so a script with it takes another path than one with x. */
static Meaning write_leaf(Writer *writer)
{
    static const struct {
        const char *latex;
        Meaning number; /* 0 for a letter */
    } LEAVES[] = {{"2", 2}, {"x", 0}, {"22", 22}, {"q", 0}};
    const uint32_t i = pick(writer, 3) != 0 ? 0 : pick(writer, COUNT(LEAVES));
    text_add(&writer->latex, LEAVES[i].latex);
    return LEAVES[i].number != 0 ? LEAVES[i].number
                                 : applied(OF_LETTER, (uint8_t)LEAVES[i].latex[0], 0);
}

typedef enum {
    FACTOR_FRACTION,
    FACTOR_POWER,
    FACTOR_INDEX,
    FACTOR_ROOT,
    FACTOR_ROOT_WITH_DEGREE,
    FACTOR_BINOMIAL,
    FACTOR_BRACKET,
    FACTOR_CALL,
} Factor;

static Meaning write_factor(Writer *writer, uint32_t size)
{
    static const char *const SPELLINGS[][3] = {
        [FACTOR_FRACTION] = {"\\frac{", "}{", "}"},
        [FACTOR_POWER] = {"{", "}^{", "}"},
        [FACTOR_INDEX] = {"{", "}_{", "}"},
        [FACTOR_ROOT] = {"\\sqrt{", "}"},
        [FACTOR_ROOT_WITH_DEGREE] = {"\\sqrt[", "]{", "}"},
        [FACTOR_BINOMIAL] = {"\\binom{", "}{", "}"},
        [FACTOR_BRACKET] = {"(", ")"},
        [FACTOR_CALL] = {"\\log(", ")"},
    };
    if (size == 0)
        return write_leaf(writer);
    const Factor factor = pick(writer, 5) == 0 ? FACTOR_FRACTION : pick(writer, COUNT(SPELLINGS));
    const char *const *spelling = SPELLINGS[factor];
    const uint32_t first_size = spelling[2] == NULL                 ? size - 1
                                : factor == FACTOR_ROOT_WITH_DEGREE ? 0
                                                                    : pick(writer, size);
    const Meaning a = write_between(writer, spelling[0], first_size, spelling[1]);
    const Meaning b =
        spelling[2] != NULL ? write_between(writer, "", size - 1 - first_size, spelling[2]) : 0;
    switch (factor) {
    case FACTOR_FRACTION: return over(a, b);
    case FACTOR_POWER: return applied(OF_POWER, a, b);
    case FACTOR_INDEX: return applied(OF_INDEX, a, b);
    case FACTOR_ROOT: return applied(OF_POWER, a, over(1, 2));
    case FACTOR_ROOT_WITH_DEGREE: return applied(OF_POWER, b, over(1, a));
    case FACTOR_BINOMIAL: return applied(OF_BINOMIAL, a, b);
    case FACTOR_CALL: return applied(OF_LOG, a, 0);
    case FACTOR_BRACKET: break;
    }
    return a;
}

/* Whether it starts with a digit, perhaps in braces or over a bar. */
static bool starts_with_digit(const char *latex)
{
    Span rest = span_of(latex);
    span_take_prefix(&rest, "\\frac");
    while (span_take_prefix(&rest, "{"))
        continue;
    return is_digit(rest.start[0]);
}

/* On paper, 2 before 3 is 23, and 2 before ⅔ is a mixed number. So those get a dot. */
static Meaning write_product(Writer *writer, uint32_t size)
{
    if (size == 0 || pick(writer, 2) == 0)
        return write_factor(writer, size);
    const uint32_t first_size = pick(writer, size);
    const Meaning first = write_factor(writer, first_size);
    Writer rest = {.seed = random_next(&writer->seed)};
    const Meaning second = write_product(&rest, size - 1 - first_size);
    const bool digits_meet =
        is_digit(span_end(text_span(&writer->latex))[-1]) && starts_with_digit(rest.latex.data);
    text_addf(&writer->latex, "%s%s", digits_meet || pick(writer, 6) == 0 ? "\\cdot " : " ",
              rest.latex.data);
    text_free(&rest.latex);
    return times(first, second);
}

static Meaning write_term(Writer *writer, uint32_t size)
{
    const uint32_t kind = size == 0 ? UINT32_MAX : pick(writer, 16);
    if (kind <= 2) {
        const uint32_t first_size = pick(writer, size);
        const Meaning dividend = write_term(writer, first_size);
        text_add(&writer->latex, kind == 0 ? "/" : "\\div ");
        return over(dividend, write_factor(writer, size - 1 - first_size));
    }
    if (kind == 3) {
        text_add(&writer->latex, "\\log ");
        return applied(OF_LOG, write_leaf(writer), 0);
    }
    if (kind == 4) {
        /* Paper does not say whether the power in log (x)² is inside the log or outside. */
        const bool is_root = pick(writer, 3) == 0;
        const Meaning a = write_between(writer, is_root ? "\\log\\sqrt[" : "\\log\\frac{",
                                        is_root ? 0 : size - 1, is_root ? "]{" : "}{"),
                      b = write_between(writer, "", is_root ? size - 1 : 0, "}");
        return applied(OF_LOG, is_root ? applied(OF_POWER, b, over(1, a)) : over(a, b), 0);
    }
    if (kind == 5) {
        const Meaning operand = write_factor(writer, size - 1);
        text_add(&writer->latex, "!");
        return applied(OF_FACTORIAL, operand, 0);
    }
    return write_product(writer, size);
}

static Meaning write_sum(Writer *writer, uint32_t size)
{
    const uint32_t kind = size == 0 ? UINT32_MAX : pick(writer, 10);
    if (kind > 2)
        return write_term(writer, size);
    const uint32_t first_size = kind == 0 ? 0 : pick(writer, size);
    const Meaning first = kind == 0 ? 0 : write_sum(writer, first_size);
    text_add(&writer->latex, kind == 2 ? "+" : "-");
    const Meaning second = write_term(writer, size - 1 - first_size);
    return plus(first, kind == 2 ? second : MODULUS - second);
}

/* A fence with one side holds a whole row, as paper shows no other end to it. */
static Meaning write_row(Writer *writer, uint32_t size)
{
    static const char *const FENCES[][2] = {
        {"\\left\\{", "\\right."}, {"\\left.", "\\right\\rangle "}, {"\\left\\{", "\\right\\}"}};
    if (size == 0 || pick(writer, 8) != 0)
        return write_sum(writer, size);
    const uint32_t i = pick(writer, COUNT(FENCES));
    text_add(&writer->latex, FENCES[i][0]);
    const Meaning inside = write_sum(writer, size - 1);
    text_add(&writer->latex, FENCES[i][1]);
    return applied(OF_FENCE, inside, i);
}

/* Looking at them. */

typedef enum { AS_DATA, ON_ONE_LINE, IN_RUNNING_TEXT, IN_A_PICTURE, LAYOUT_COUNT } Layout;

/* The rows are parted by line breaks, and a script in a picture is marked with its height. */
static void add_look(const Math *math, Layout layout, Text *look)
{
    if (layout == IN_A_PICTURE) {
        Prose prose = prose_of_formula(math_copy(math));
        Lettering lettering = lettering_of(&prose, 1000, NULL, NULL);
        for (size_t i = 0; i < lettering.segments.count; i++) {
            const TextSegment *segment = &lettering.segments.items[i];
            if (i > 0 && segment->y != segment[-1].y)
                text_addf(look, "@%d:", (int)(segment->y - segment[-1].y));
            text_add(look, segment->text);
        }
        lettering_free(&lettering);
        prose_free(&prose);
        return;
    }
    Box box = math_box(math, layout == AS_DATA       ? SET_AS_DATA
                             : layout == ON_ONE_LINE ? SET_ONE_LINE
                                                     : SET_IN_TEXT);
    for (size_t i = 0; i < box.rows.count; i++)
        text_addf(look, "%s%s", i > 0 ? "\n" : "", text_string(&box.rows.items[i]));
    box_free(&box);
}

static Math read_latex(const char *latex)
{
    Math math;
    Error error;
    if (!latex_read(span_of(latex), &math, &error))
        fail_msg("%s is refused: %s", latex, error.message);
    return math;
}

typedef struct {
    Text latex, look;
    Math math;
    Meaning meaning;
} Sample;

static int by_look(const void *a, const void *b)
{
    return strcmp(((const Sample *)a)->look.data, ((const Sample *)b)->look.data);
}

/* It names the first few, so that a failure shows more than one kind. */
static uint32_t count_look_alikes(Sample *samples, size_t count, Layout layout)
{
    for (size_t i = 0; i < count; i++) {
        text_clear(&samples[i].look);
        add_look(&samples[i].math, layout, &samples[i].look);
    }
    qsort(samples, count, sizeof *samples, by_look);
    uint32_t found = 0;
    for (const Sample *next = samples + 1; next < samples + count; next++)
        if (by_look(next - 1, next) == 0 && next[-1].meaning != next->meaning && found++ < 5)
            print_error("Layout %d shows both %s and %s as\n%s\n", (int)layout, next[-1].latex.data,
                        next->latex.data, next->look.data);
    return found;
}

static int by_latex(const void *a, const void *b)
{
    return strcmp(((const Sample *)a)->latex.data, ((const Sample *)b)->latex.data);
}

/* Fills the array with different formulas of one to three operations, and says how many. */
static size_t write_samples(Sample *samples, size_t room)
{
    uint64_t seed = 1;
    for (size_t i = 0; i < room; i++) {
        Writer writer = {.seed = random_next(&seed)};
        const Meaning meaning = write_row(&writer, 1 + (uint32_t)(i % 3));
        samples[i] = (Sample){writer.latex, .meaning = meaning};
    }
    qsort(samples, room, sizeof *samples, by_latex);
    size_t count = 0;
    for (size_t i = 0; i < room; i++) {
        if (count > 0 && by_latex(&samples[count - 1], &samples[i]) == 0) {
            assert_int_equal(samples[count - 1].meaning, samples[i].meaning);
            text_free(&samples[i].latex);
            continue;
        }
        samples[i].math = read_latex(samples[i].latex.data);
        samples[count++] = samples[i];
    }
    return count;
}

static void different_meanings_never_look_the_same(void **state)
{
    (void)state;
    enum { DRAWS = 45000 };
    Sample *samples = allocate(DRAWS, sizeof *samples);
    const size_t count = write_samples(samples, DRAWS);
    assert_true(count > DRAWS / 4);
    uint32_t found = 0;
    for (Layout layout = AS_DATA; layout < LAYOUT_COUNT; layout++)
        found += count_look_alikes(samples, count, layout);
    display_set_ascii(true);
    for (Layout layout = AS_DATA; layout < IN_A_PICTURE; layout++)
        found += count_look_alikes(samples, count, layout);
    display_set_ascii(false);
    for (size_t i = 0; i < count; i++) {
        text_free(&samples[i].latex);
        text_free(&samples[i].look);
        math_free(&samples[i].math);
    }
    free(samples);
    if (found > 0)
        fail_msg("Among %zu formulas, %u pairs look the same.", count, (unsigned)found);
}

static void assert_looks(const char *latex, Layout layout, bool is_ascii, const char *wanted)
{
    Math math = read_latex(latex);
    Text look = {0};
    display_set_ascii(is_ascii);
    add_look(&math, layout, &look);
    display_set_ascii(false);
    if (strcmp(text_string(&look), wanted) != 0)
        fail_msg("Layout %d shows %s as\n%s\nand not as\n%s", (int)layout, latex, look.data,
                 wanted);
    text_free(&look);
    math_free(&math);
}

static void these_are_spelt_so(void **state)
{
    (void)state;
    static const char *const CASES[][3] = {
        {"2\\sqrt[3]{x}", "2·³√x", "2*(x)^(1/3)"},
        {"2^3\\sqrt{x}", "2³√x", "2^3*sqrt(x)"},
        {"n!\\sqrt[3]{x}", "n!·³√x", "n!*(x)^(1/3)"},
        {"\\sum\\sqrt[3]{x}", "Σ(³√x)", "sum((x)^(1/3))"},
        {"\\log\\sqrt[3]{x}", "log(³√x)", "log((x)^(1/3))"},
        {"\\sqrt{x}!", "(√x)!", "(sqrt(x))!"},
        {"\\sqrt{\\pi} + \\sqrt{1.5}", "√π + √1.5", "sqrt(pi) + sqrt(1.5)"},
        {"{x^2}^3", "(x²)³", "(x^2)^3"},
        {"{x_1}_2 + {x_1}^2", "(x₁)₂ + x₁²", "(x_1)_2 + x_1^2"},
        {"x^2 3 + x_1 2", "x²3 + x₁2", "x^2*3 + x_1*2"},
        {"a \\div \\frac{b}{c}", "a ÷ (b/c)", "a / (b/c)"},
        {"a \\div -2\\frac{b}{c}", "a ÷ −2(b/c)", "a / -2(b/c)"},
        {"a/\\,\\frac{b}{c}", "a/ (b/c)", "a/ (b/c)"},
        {"\\frac{1}{2}\\,x", "(1/2) x", "(1/2) x"},
        {"\\frac{1}{2}\\quad x", "1/2  x", "1/2  x"},
        {"n!\\frac{-a}{b}", "n!(−a/b)", "n!(-a/b)"},
        {"\\frac{a{+}b}{c}", "(a+b)/c", "(a+b)/c"},
        {"a\\,\\cdot\\,b", "a · b", "a * b"},
        {"2\\frac{1}{2} + 2\\cdot\\frac{1}{2}", "2 1/2 + 2·1/2", "2 1/2 + 2*1/2"},
        {"2\\frac{1}{2}x", "(2 1/2)x", "(2 1/2)x"},
        {"\\log\\frac{p}{2}", "log(p/2)", "log(p/2)"},
        {"\\log_2\\frac{p}{2}", "log₂(p/2)", "log_2(p/2)"},
        {"\\frac{\\log_2 p}{2}", "(log₂ p)/2", "(log_2 p)/2"},
        {"\\sin 2\\frac{k}{p}", "sin 2(k/p)", "sin 2(k/p)"},
        {"\\sin\\frac{k}{2}x", "sin (k/2)x", "sin (k/2)x"},
        {"\\left\\{ x \\right.", "{x", "{x"},
        {"\\left.\\frac{x}{2}\\right|_0^1", "x/2|₀¹", "x/2|_0^1"},
        {"\\left.\\frac{a}{b}\\right. c", "(a/b)c", "(a/b)c"},
        {"\\frac{\\left.a+b\\right.}{c}", "(a + b)/c", "(a + b)/c"},
        {"n\\binom{p}{2}", "n(p choose 2)", "n(p choose 2)"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        for (Layout layout = AS_DATA; layout <= IN_RUNNING_TEXT; layout++) {
            assert_looks(CASES[i][0], layout, false, CASES[i][1]);
            assert_looks(CASES[i][0], layout, true, CASES[i][2]);
        }
    }
}

/* A power with no small form takes a row of its own, so these are put together from boxes. */
static void tall_formulas_and_labels_follow_the_same_rules(void **state)
{
    (void)state;
    assert_looks("x^q 2\\sqrt[3]{y}", IN_RUNNING_TEXT, false, " q     \nx 2·³√y");
    assert_looks("x^{q+1}y^2 3", IN_RUNNING_TEXT, true, " q+1     \nx   y^2*3");
    assert_looks("x^{\\frac{a_q}{b}c}", IN_RUNNING_TEXT, false, " (a_q/b)c\nx        ");
    assert_looks("a \\div \\frac{b}{c}", IN_A_PICTURE, false, "a ÷ (b/c)");
    assert_looks("\\log\\frac{p}{2}", IN_A_PICTURE, false, "log(p/2)");
    assert_looks("x^{a \\bmod b}", IN_A_PICTURE, false, "x@-360:a mod b");
}

static void subscripts_and_limits_stay_on_the_line(void **state)
{
    (void)state;
    static const char *const CASES[][3] = {
        {"R_M + Q_{M-1}", "Rᴍ + Qᴍ₋₁", "R(M) + Q(M-1)"},
        {"Rᴍ + Qᴍ₋₁", "Rᴍ + Qᴍ₋₁", "R(M) + Q(M-1)"},
        {"R_K + R_2 + r_N(k)", "R(K) + R₂ + rɴ(k)", "R(K) + R_2 + r_N(k)"},
        {"x_q y + x_{q+1}", "x_q·y + x_(q+1)", "x_q*y + x_(q+1)"},
        {"\\sum_{k=1}^{n} k", "Σ(k=1 to n) k", "sum(k=1 to n) k"},
        {"\\sum_k k", "Σₖ k", "sum(k) k"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        for (Layout layout = ON_ONE_LINE; layout <= IN_RUNNING_TEXT; layout++) {
            assert_looks(CASES[i][0], layout, false, CASES[i][1]);
            assert_looks(CASES[i][0], layout, true, CASES[i][2]);
        }
    }
    assert_looks("R_M + Q_{M-1}", AS_DATA, false, "R_M + Q_{M−1}");
}

static void a_matrix_keeps_its_empty_cells(void **state)
{
    (void)state;
    assert_looks("\\begin{pmatrix} 1 & \\\\ & 2 \\end{pmatrix}", AS_DATA, false, "(1; , 2)");
    assert_looks("\\begin{pmatrix} 1 & & 2 \\end{pmatrix}", AS_DATA, false, "(1, , 2)");
    assert_looks("\\begin{cases} 1 & a \\\\ 2 & b \\end{cases}", AS_DATA, false, "{1, a; 2, b}");
}

static void plain_words_keep_their_meaning_in_ascii(void **state)
{
    (void)state;
    Text text = {0};
    ascii_add(&text, "x²3, 2½, √π, √1.5 and √2.");
    assert_string_equal(text.data, "x^2*3, 2 1/2, sqrt(pi), sqrt(1.5) and sqrt(2).");
    text_free(&text);
}

/* Whether the five parts can be read as a formula, with the second and the fourth repeated. */
static bool is_accepted(const char *const parts[5], int32_t repeats)
{
    Text latex = {0};
    for (size_t i = 0; i < 5; i++)
        text_repeat(&latex, parts[i], i % 2 == 1 ? repeats : 1);
    Math math;
    Error error;
    const bool is_read = latex_read(text_span(&latex), &math, &error);
    assert_int_equal(error.kind, is_read ? ERROR_NONE : ERROR_TOO_LARGE);
    math_free(&math);
    text_free(&latex);
    return is_read;
}

static void a_limit_is_accepted_and_one_more_is_not(void **state)
{
    (void)state;
    static const struct {
        const char *parts[5];
        int32_t most;
    } CASES[] = {
        {{"", "\\sqrt{", "x", "}", ""}, 24},
        {{"", "\\sqrt ", "x", "", ""}, 24},
        {{"", "√", "x", "", ""}, 24},
        {{"", "√(", "x", ")", ""}, 24},
        {{"", "\\frac{1}{", "x", "}", ""}, 24},
        {{"", "x^{", "x", "}", ""}, 24},
        {{"", "{", "x", "}", ""}, 24},
        {{"", "(", "x", ")", ""}, 24},
        {{"", "\\left(", "x", "\\right)", ""}, 24},
        {{"", "\\begin{matrix}", "x", "\\end{matrix}", ""}, 24},
        {{"\\begin{matrix}", "1\\\\", "", "", "\\end{matrix}"}, 40},
        {{"\\begin{matrix}", "1\\\\", "1", "", "\\end{matrix}"}, 39},
        {{"\\begin{matrix}", "1\\\\", "\\\\1", "", "\\end{matrix}"}, 38},
        {{"\\substack{", "1\\\\", "", "", "}"}, 40},
        {{"\\begin{matrix}", "1&", "1", "", "\\end{matrix}"}, 11},
        {{"", "x", "", "", ""}, 4000},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        if (!is_accepted(CASES[i].parts, CASES[i].most))
            fail_msg("%d times %s is refused.", CASES[i].most, CASES[i].parts[1]);
        for (int32_t more = 1; more <= 3; more++)
            if (is_accepted(CASES[i].parts, CASES[i].most + more))
                fail_msg("%d times %s is accepted.", CASES[i].most + more, CASES[i].parts[1]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(different_meanings_never_look_the_same),
        cmocka_unit_test(these_are_spelt_so),
        cmocka_unit_test(tall_formulas_and_labels_follow_the_same_rules),
        cmocka_unit_test(subscripts_and_limits_stay_on_the_line),
        cmocka_unit_test(a_matrix_keeps_its_empty_cells),
        cmocka_unit_test(plain_words_keep_their_meaning_in_ascii),
        cmocka_unit_test(a_limit_is_accepted_and_one_more_is_not),
    };
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
