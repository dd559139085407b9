/* What is displayed has the value that is evaluated. Random expressions are made from the table of
 * names and typeset. A reader that knows only the habits of mathematicians turns the display back
 * into an expression, with every bracket and every sign written out, and the two values must agree.
 */
#include "notation_reader.h"

#include "hfloor/base/display.h"
#include "hfloor/base/random.h"
#include "hfloor/expr/let.h"
#include "hfloor/formula/typeset.h"

#include <string.h>

static Math typeset_expr(const Expr *expr)
{
    Prose prose = prose_of_expr(expr);
    assert_int_equal(prose.count, 1);
    const Math math = math_copy(&prose.items[0].formula);
    prose_free(&prose);
    return math;
}

static const char *const DEFINITIONS[] = {
    "tau = n + 3",
    "beta0 = 2 - M",
    "ratio = h / n",
    "a(x) = x^2 - 1",
    "f(x) = 2*x + 1",
    "phi(x) = 5 - x",
    "g(x, y) = x - 2*y",
    "lambda2(x, y) = x*y + 1",
    "mix(x, y, z, u, v) = x - 2*y + 3*z - 5*u + 7*v",
};
static Definitions definitions;

static Vocabulary vocabulary(void)
{
    return (Vocabulary){&definitions, .with_k_and_m = true};
}

static Scope fresh_scope(void)
{
    static Facts facts;
    static Job job;
    static Error error;
    if (facts.prime.p == 0)
        facts.prime = prime_at(23);
    return (Scope){&facts, &job, &error, .k = 4, .m = 1, .term_limit = 300};
}

/* Making expressions. */

typedef struct {
    Text text;
    uint64_t seed;
    uint32_t loops; /* those that are open; each has the next of COUNTERS */
} Maker;

static const char *const COUNTERS[] = {"j", "d", "mu", "w", "s", "t"};

static void make_any(Maker *maker, uint32_t depth);

#define PICK(maker, choices) (choices)[random_below(&(maker)->seed, COUNT(choices))]

static void make_leaf(Maker *maker)
{
    static const char *const LEAVES[] = {"n", "p", "M", "r",  "k",   "m",
                                         "1", "2", "3", "12", "1.5", "2e1"};
    const bool is_counter = maker->loops > 0 && random_below(&maker->seed, 2);
    text_add(&maker->text,
             is_counter ? COUNTERS[random_below(&maker->seed, maker->loops)] : PICK(maker, LEAVES));
}

static void make_between(Maker *maker, const char *before, uint32_t depth, const char *after)
{
    text_add(&maker->text, before);
    make_any(maker, depth);
    text_add(&maker->text, after);
}

/* A parameter that has a limit is one whose cost grows with it, so it is kept small. */
static void make_argument(Maker *maker, Parameter kind, bool is_limited, uint32_t depth)
{
    switch (kind) {
    case ARG_NONE: fail();
    case ARG_ANY:
    case ARG_NUMBER:
    case ARG_RADICAND:
    case ARG_TOTAL:
    case ARG_TERM: make_any(maker, depth); break;
    case ARG_EXACT:
    case ARG_FRACTION:
    case ARG_INTEGER:
    case ARG_NONZERO:
    case ARG_NATURAL:
    case ARG_POSITIVE:
        make_between(maker, is_limited ? "(" : "", depth, is_limited ? ") % 13" : "");
        break;
    case ARG_RESIDUE: make_between(maker, "Mod(", depth, ", p)"); break;
    case ARG_COUNTER:
        make_between(maker, label("%s=", COUNTERS[maker->loops]).text, depth / 2, "");
        break;
    case ARG_VARIABLE: text_add(&maker->text, COUNTERS[maker->loops]); break;
    }
}

static void make_call(Maker *maker, const Name *name, uint32_t depth)
{
    uint32_t count = 0;
    while (count < ARGUMENT_LIMIT && name->takes[count] != ARG_NONE)
        count++;
    const uint32_t last = count - 1;
    count += name->folds ? (uint32_t)random_below(&maker->seed, 3) : 0;
    count -= name->last_is_optional && random_below(&maker->seed, 2);
    text_add(&maker->text, name->name);
    bool is_loop = false;
    for (uint32_t i = 0; i < count; i++) {
        const Parameter kind = name->takes[MIN(i, last)];
        const bool binds = is_loop && kind == ARG_TERM;
        text_add(&maker->text, i == 0 ? "(" : ", ");
        maker->loops += binds;
        make_argument(maker, kind, name->limits[MIN(i, last)] != 0, depth);
        maker->loops -= binds;
        is_loop |= kind == ARG_COUNTER || kind == ARG_VARIABLE;
    }
    text_add(&maker->text, count > 0 ? ")" : "");
}

static void make_defined(Maker *maker, uint32_t depth)
{
    const Definition *definition =
        &definitions.items[random_below(&maker->seed, definitions.count)];
    text_add(&maker->text, definition->name);
    for (size_t i = 0; i < definition->parameters.count; i++)
        make_between(maker, i == 0 ? "(" : ", ", depth,
                     i + 1 == definition->parameters.count ? ")" : "");
}

static size_t count_names(void)
{
    size_t count = 0;
    while (NAMES[count].name != NULL)
        count++;
    return count;
}

static void make_any(Maker *maker, uint32_t depth)
{
    static const char *const SIGNS[] = {" + ", " - ", "*", "*",    "*",     "*",
                                        "/",   "/",   "/", " \\ ", " \\/ ", " % "},
                             *const TESTS[] = {" < ",  " <= ", " == ", " != ",  " > ", " >= ",
                                               " ~= ", " && ", " || ", " and ", " or "},
                             *const SHAPED[] = {"sum",   "prod",     "sumdiv",    "abs", "sqrt",
                                                "floor", "binomial", "kronecker", "R",   "sum_R"};
    const uint64_t kind = depth == 0 ? 0 : random_below(&maker->seed, 18);
    const bool is_bracketed = kind > 0 && random_below(&maker->seed, 3) == 0;
    text_add(&maker->text, is_bracketed ? "(" : "");
    if (kind <= 1) {
        make_leaf(maker);
    } else if (kind <= 3) {
        make_call(maker, &NAMES[random_below(&maker->seed, count_names())], depth - 1);
    } else if (kind <= 6) {
        make_call(maker, name_find(span_of(PICK(maker, SHAPED))), depth - 1);
    } else if (kind == 7) {
        make_defined(maker, depth - 1);
    } else if (kind == 8) {
        make_between(maker, random_below(&maker->seed, 4) ? "-" : "!", depth - 1, "");
    } else if (kind == 9) {
        make_between(maker, "(", depth - 1, ")");
        make_between(maker, "^(", depth / 2, ")");
    } else if (kind == 10) {
        make_between(maker, "(", depth / 2, random_below(&maker->seed, 2) ? ")!" : ")^2");
    } else if (kind == 11) {
        make_between(maker, "(", depth - 1, PICK(maker, TESTS));
        make_between(maker, "", depth - 1, ")");
    } else {
        make_between(maker, "", depth - 1, PICK(maker, SIGNS));
        make_any(maker, depth - 1);
    }
    text_add(&maker->text, is_bracketed ? ")" : "");
}

/* Comparing. */

static bool has_value(Span source, Text *digits)
{
    Scope scope = fresh_scope();
    const Value value = expr_value_of(source, vocabulary(), &scope);
    if (value.kind == VALUE_FAILED)
        return false;
    if (value_is_residue(value))
        value_format(value, digits);
    else if (value_is_integer(value))
        value_format_decimals(value, 0, digits);
    else
        text_addf(digits, "%.12g", value_to_double(value));
    value_free(value);
    return true;
}

static void assert_means(const char *source, const Text *wanted, Text seen)
{
    Text padded = {0}, found = {0};
    text_addf(&padded, " %s", seen.data);
    Reader reader = {&definitions, .rest = span_after(text_span(&padded), 1)};
    read_condition(&reader);
    if (reader.is_lost || reader.rest.length > 0)
        fail_msg("%s is shown as %s, which cannot be read at \"%s\"", source, seen.data,
                 reader.rest.start);
    if (!has_value(text_span(&reader.out), &found) || strcmp(found.data, wanted->data) != 0)
        fail_msg("%s = %s is shown as %s, which reads as %s = %s", source, wanted->data, seen.data,
                 reader.out.data, text_string(&found));
    text_free(&reader.out);
    text_free(&found);
    text_free(&padded);
    text_free(&seen);
}

/* False for a display that leaves out digits or terms, or a value that it cannot have. */
static bool check_display(const char *source, const Text *wanted, Math math)
{
    Text page = {0};
    look(&math, &page);
    const bool is_whole =
        strstr(text_string(&page), "…") == NULL && strchr(text_string(&page), '?') == NULL;
    for (LineForm form = LINE_FOR_DATA; is_whole && form <= LINE_FOR_SCREEN; form++) {
        Text line = {0};
        look_at_line(&math, form, &line);
        assert_means(source, wanted, line);
    }
    if (is_whole)
        assert_means(source, wanted, page);
    else
        text_free(&page);
    math_free(&math);
    return is_whole;
}

/* How many of its displays were read: none if it has no value. */
static uint32_t check_every_detail(const char *source)
{
    enum { LONGEST_VALUE = 60 };
    Text wanted = {0};
    Expr expr;
    uint32_t read = 0;
    if (has_value(span_of(source), &wanted) && wanted.length <= LONGEST_VALUE) {
        assert_true(expr_parse(&expr, span_of(source), vocabulary(), &(Error){0}));
        assert_true(check_display(source, &wanted, typeset_expr(&expr)));
        for (Detail detail = DETAIL_LETTERS; detail <= DETAIL_VALUE; detail++) {
            Scope scope = fresh_scope();
            Typesetter setter = {.scope = &scope};
            read += check_display(source, &wanted, typeset_node(&setter, expr.root, detail));
            typesetter_free(&setter);
        }
        expr_free(&expr);
    }
    text_free(&wanted);
    return read;
}

static void random_expressions_mean_what_they_show(void **state)
{
    (void)state;
    enum { TRIALS = 4000 };
    Maker maker = {.seed = 1};
    uint32_t read = 0;
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        text_clear(&maker.text);
        make_any(&maker, 2 + trial % 3);
        read += check_every_detail(maker.text.data);
    }
    assert_true(read > 2 * TRIALS);
    text_free(&maker.text);
}

/* Each is tried between other factors. A total has no value outside a range. */
static void every_name_means_what_it_shows(void **state)
{
    (void)state;
    static const char *const SETTINGS[][2] = {
        {"n*", "*M"}, {"2*", "^2*(n + 1)"}, {"r/", " - 1"}, {"-", "/2"}};
    Maker maker = {.seed = 2};
    for (const Name *name = NAMES; name->name != NULL; name++) {
        uint32_t valued = 0;
        for (uint32_t trial = 0; trial < 200 && valued < 2 * COUNT(SETTINGS); trial++) {
            text_clear(&maker.text);
            text_add(&maker.text, SETTINGS[trial % COUNT(SETTINGS)][0]);
            make_call(&maker, name, 1);
            text_add(&maker.text, SETTINGS[trial % COUNT(SETTINGS)][1]);
            valued += check_every_detail(maker.text.data) > 0;
        }
        if (valued == 0 && name->takes[0] != ARG_TOTAL)
            fail_msg("No call of %s had a value.", name->name);
    }
    text_free(&maker.text);
}

static void these_are_spelt_so(void **state)
{
    (void)state;
    static const char *const CASES[][2] = {
        {"kronecker(k+1, p)", "((k + 1)/p)"},
        {"kronecker(2, 3*p)", "(2/(3p))"},
        {"n*p*M*r", "npMr"},
        {"tau*beta0 + phi(n)", "τβ₀ + φ(n)"},
        {"1/(2*n)", "1/(2n)"},
        {"1/2*n", "(1/2)n"},
        {"abs(n - p)*ceil(p/2)", "|n − p|⌈p/2⌉"},
        {"abs(n*abs(M)*r)", "|n·|M|r|"},
        {"n*binomial(p, 2)", "n(p choose 2)"},
        {"sqrt(p)*(n + 1)", "√p·(n + 1)"},
        {"sum_R*n", "(Σ⌊R⌋)n"},
        {"min(n, p, 3)", "min(n, p, 3)"},
        {"if(n < p, 1, 2)", "if(n < p, 1, 2)"},
        {"mix(1, 2, 3, 4, n)", "mix(1, 2, 3, 4, n)"},
        {"p/3e9", "p/(3·10⁹)"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        Expr expr;
        Text line = {0};
        assert_true(expr_parse(&expr, span_of(CASES[i][0]), vocabulary(), &(Error){0}));
        Math math = typeset_expr(&expr);
        math_add_line(&math, LINE_FOR_DATA, &line);
        assert_string_equal(line.data, CASES[i][1]);
        assert_true(check_every_detail(CASES[i][0]) > 0);
        if (strcmp(line.data, "npMr") == 0)
            assert_true(math_length(&math) == 4 && !math_has(&math, MATH_NAME));
        math_free(&math);
        text_free(&line);
        expr_free(&expr);
    }
}

int main(void)
{
    for (size_t i = 0; i < COUNT(DEFINITIONS); i++)
        if (!definitions_set(&definitions, NULL, span_of(DEFINITIONS[i]), &(Error){0}))
            return 1;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(these_are_spelt_so),
        cmocka_unit_test(every_name_means_what_it_shows),
        cmocka_unit_test(random_expressions_mean_what_they_show),
    };
    display_start();
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    definitions_free(&definitions);
    return failed;
}
