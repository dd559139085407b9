/* Each node of an expression becomes one term. A root, floor, quotient or ratio becomes an unknown,
 * whose law is added to the problem, and a sum becomes the difference of two partial sums. Every
 * term has a value here, even the root of −1, though no law says which. So what z3 proves is true
 * only where the formula has a real value, and domain.c asks for that. */
#include "translate.h"

#include <assert.h>
#include <string.h>

static const Term ONE = {"1", SORT_INT}, ZERO = {"0", SORT_INT}, PRIME = {"p", SORT_INT};

/* The built-in names that have a definition. An argument is called m. */
static const struct {
    const char *name, *meaning;
} MEANINGS[] = {
    {"R", "sqrt(m*p)"},
    {"Q", "(1 + sqrt(4*m*p + 3*p - 4))/2"},
    {"sum_R", "sum(m=0, M, floor(R(m)))"},
    {"sum_Q", "sum(m=0, M - 1, floor(Q(m)))"},
    {"gamma", "sum_R + sum_Q"},
    {"gaps", "sum_R - sum_Q"},
    {"expected", "n*(n - 1)/(2*p)"},
    {"mystery", "gaps - expected"},
    {"drift", "sum(k=1, m, 1/2 - (k^2 % p)/p)"},
};

/* The values of the variables. Within the terms of a series, one that is bound outside becomes a
 * parameter at its first use. */
typedef struct {
    Translator *translator;
    Problem *problem;
    Bindings bindings;
    struct Parameters *parameters; /* NULL outside a series */
} Variables;

typedef struct Parameters {
    Variables *outside;
    Terms values;
} Parameters;

static Term translate(Variables *variables, const Node *node);

static Term refuse(Variables *variables, Span what)
{
    variables->translator->refused = what;
    return ZERO;
}

/* Within a series a call depends on the parameters, so it gets no name and no law. */
static Term unknown(Variables *variables, const char *prefix, Term call)
{
    return variables->parameters != NULL ? call : problem_name(variables->problem, prefix, call);
}

static void add_law(Variables *variables, Term law)
{
    if (variables->parameters == NULL)
        terms_add(&variables->problem->laws, law);
}

static Term root(Variables *variables, Term radicand)
{
    Problem *problem = variables->problem;
    const char *x = term_as(problem, SORT_REAL, radicand).text;
    const Term y = unknown(variables, "root", term_of(problem, SORT_REAL, "(root %s)", x));
    add_law(variables, term_of(problem, SORT_BOOL, "(>= %s 0.0)", y.text));
    add_law(variables,
            term_of(problem, SORT_BOOL, "(=> (>= %s 0.0) (= (* %s %s) %s))", x, y.text, y.text, x));
    add_law(variables, term_of(problem, SORT_BOOL, "(=> (= %s 0.0) (= %s 0.0))", x, y.text));
    return y;
}

static void bound_by(Variables *variables, Term x, Term its_floor)
{
    Problem *problem = variables->problem;
    add_law(variables, term_compare(problem, "<=", its_floor, x));
    add_law(variables, term_compare(problem, "<", x, term_join(problem, "+", its_floor, ONE)));
}

static Term rounded_down(Variables *variables, Term x)
{
    Problem *problem = variables->problem;
    if (x.sort != SORT_REAL)
        return term_as(problem, SORT_INT, x);
    const Term y = unknown(variables, "floor", term_of(problem, SORT_INT, "(floor %s)", x.text));
    bound_by(variables, x, y);
    return y;
}

static bool is_p(const Node *node)
{
    return node->op == OP_SLOT && node->slot == SLOT_P;
}

static Term product(Variables *variables, Term x, Term y)
{
    if (x.sort == SORT_INT && y.sort == SORT_INT && variables->parameters == NULL)
        ARRAY_PUSH(&variables->problem->products, (Pair){x, y});
    return term_join(variables->problem, "*", x, y);
}

static Term quotient(Variables *variables, Term x, Term y, Span where)
{
    Problem *problem = variables->problem;
    if (x.sort != SORT_INT || y.sort != SORT_INT)
        return refuse(variables, where);
    const size_t known = problem->unknowns.count;
    const Term q = unknown(variables, "quotient",
                           term_of(problem, SORT_INT, "(quotient %s %s)", x.text, y.text));
    if (problem->unknowns.count > known)
        ARRAY_PUSH(&problem->divisions, (Division){x, y, q});
    const char *rest = term_join(problem, "-", x, term_join(problem, "*", q, y)).text;
    add_law(variables,
            term_of(problem, SORT_BOOL, "(=> (> %s 0) (<= 0 %s (- %s 1)))", y.text, rest, y.text));
    return q;
}

static Term residue(Variables *variables, Term x, Term y, Span where)
{
    Problem *problem = variables->problem;
    return term_join(problem, "-", x, term_join(problem, "*", quotient(variables, x, y, where), y));
}

static Term ratio(Variables *variables, Term top, const Node *divisor)
{
    Problem *problem = variables->problem;
    const char *x = term_as(problem, SORT_REAL, top).text;
    const char *y = term_as(problem, SORT_REAL, translate(variables, divisor)).text;
    if (divisor->op == OP_CONSTANT)
        return term_of(problem, SORT_REAL, "(/ %s %s)", x, y);
    const Term z = unknown(variables, "ratio", term_of(problem, SORT_REAL, "(ratio %s %s)", x, y));
    add_law(variables, term_of(problem, SORT_BOOL, "(=> (distinct %s 0.0) (= (* %s %s) %s))", y,
                               z.text, y, x));
    if (top.sort == SORT_INT && is_p(divisor))
        bound_by(variables, z, quotient(variables, top, PRIME, divisor->text));
    return z;
}

static Term slot_value(Variables *variables, uint32_t slot)
{
    static const char *const OF_THE_PRIME[] = {
        [SLOT_P] = "p", [SLOT_N] = "n", [SLOT_CAPITAL_M] = "M", [SLOT_R] = "r"};
    Parameters *parameters = variables->parameters;
    if (slot < COUNT(OF_THE_PRIME))
        return (Term){OF_THE_PRIME[slot], SORT_INT};
    if (variables->bindings.slots[slot].text != NULL)
        return variables->bindings.slots[slot];
    if (parameters == NULL) {
        assert(slot == SLOT_M);
        const Term k = variables->bindings.slots[SLOT_K];
        return quotient(variables, term_join(variables->problem, "*", k, k), PRIME, span_of("m"));
    }
    const Term value = slot_value(parameters->outside, slot);
    ARRAY_PUSH(&parameters->values, value);
    variables->bindings.slots[slot] =
        term_of(variables->problem, value.sort, "x%zu", parameters->values.count);
    return variables->bindings.slots[slot];
}

static Term variable(Variables *variables, const Node *node)
{
    const Term value = slot_value(variables, node->slot);
    if (variables->translator->is_goal && variables->parameters == NULL && value.sort == SORT_INT) {
        if (span_equals(node->name, "k"))
            terms_add(&variables->problem->ks, value);
        if (span_equals(node->name, "m"))
            terms_add(&variables->problem->ms, value);
    }
    return value;
}

static Term translate_with(Variables *variables, uint32_t slot, Term value, const Node *node)
{
    const Term before = variables->bindings.slots[slot];
    variables->bindings.slots[slot] = value;
    const Term term = translate(variables, node);
    variables->bindings.slots[slot] = before;
    return term;
}

/* A series with values for its parameters. */
typedef struct {
    size_t number;
    Sort sort;
    const char *values;
} Sum;

static Sum sum_of(Variables *variables, const Node *loop)
{
    Problem *problem = variables->problem;
    Parameters parameters = {.outside = variables};
    Variables inside = {variables->translator, problem, .parameters = &parameters};
    const Term term =
        translate_with(&inside, loop->slot, (Term){"x0", SORT_INT}, loop->operands[2]);
    const Sort sort = term.sort == SORT_REAL ? SORT_REAL : SORT_INT;
    Series series = {term_as(problem, sort, term), "", "", ""};
    const char *values = "";
    for (size_t i = 0; i < parameters.values.count; i++) {
        const Term value = parameters.values.items[i];
        const char *name = sort_name(value.sort);
        series.parameters =
            term_of(problem, sort, "%s (x%zu %s)", series.parameters, i + 1, name).text;
        series.sorts = term_of(problem, sort, "%s %s", series.sorts, name).text;
        series.arguments = term_of(problem, sort, "%s x%zu", series.arguments, i + 1).text;
        values = term_of(problem, sort, "%s %s", values, value.text).text;
    }
    ARRAY_FREE(&parameters.values);
    return (Sum){problem_number(problem, series), sort, values};
}

/* F(last) − F(first − 1). Splitting a range needs no rule of its own, as it follows from this. */
static Term sum_between(Variables *variables, Sum sum, Term first, Term last)
{
    Problem *problem = variables->problem;
    Term ends[] = {last, term_join(problem, "-", first, ONE)};
    for (size_t i = 0; i < COUNT(ends); i++)
        ends[i] = unknown(
            variables, "sum",
            term_of(problem, sum.sort, "(series%zu %s%s)", sum.number, ends[i].text, sum.values));
    return term_join(problem, "-", ends[0], ends[1]);
}

static Term loop(Variables *variables, const Node *node)
{
    Problem *problem = variables->problem;
    if (strcmp(node->function->name, "sum") != 0)
        return refuse(variables, node->text);
    const Term first = translate(variables, node->operands[0]);
    const Term last = translate(variables, node->operands[1]);
    if (first.sort != SORT_INT || last.sort != SORT_INT)
        return refuse(variables, node->text);
    const Sum sum = sum_of(variables, node);
    const Term ends[] = {first, last};
    for (size_t i = 0; variables->translator->is_goal && variables->parameters == NULL && i < 2;
         i++) {
        const Term term = translate_with(variables, node->slot, ends[i], node->operands[2]);
        const Term alone = sum_between(variables, sum, ends[i], ends[i]);
        add_law(variables, term_compare(problem, "=", alone, term));
        ARRAY_PUSH(&problem->single_terms, (Pair){alone, term});
    }
    const Term is_range = term_compare(problem, "<=", first, term_join(problem, "+", last, ONE));
    return term_choice(problem, is_range, sum_between(variables, sum, first, last), ZERO);
}

static Term meaning_of(Variables *variables, const Node *call, Term argument)
{
    static Expr parsed[COUNT(MEANINGS)];
    for (size_t i = 0; i < COUNT(MEANINGS); i++) {
        if (!node_calls(call, MEANINGS[i].name))
            continue;
        if (parsed[i].root == NULL && !expr_parse(&parsed[i], span_of(MEANINGS[i].meaning),
                                                  (Vocabulary){.with_k_and_m = true}, &(Error){0}))
            break;
        Variables inside = {variables->translator, variables->problem,
                            .parameters = variables->parameters};
        inside.bindings.slots[SLOT_M] = argument;
        return translate(&inside, parsed[i].root);
    }
    return refuse(variables, call->text);
}

/* The floor of a ratio of integers is their quotient, so that one number has one name. */
static Term floor_call(Variables *variables, const Node *inner)
{
    if (inner->op == OP_DIVIDE) {
        const Term x = translate(variables, inner->operands[0]);
        const Term y = translate(variables, inner->operands[1]);
        const Node *divisor = inner->operands[1];
        if (x.sort == SORT_INT && y.sort == SORT_INT &&
            (divisor->op == OP_CONSTANT || is_p(divisor)))
            return quotient(variables, x, y, inner->text);
    }
    return rounded_down(variables, translate(variables, inner));
}

static Term call(Variables *variables, const Node *node)
{
    Problem *problem = variables->problem;
    if (node_calls(node, "floor"))
        return floor_call(variables, node->operands[0]);
    Term x[ARGUMENT_LIMIT];
    for (size_t i = 0; i < ARGUMENT_LIMIT; i++)
        x[i] = node->operands[i] != NULL ? translate(variables, node->operands[i]) : ZERO;
    if (node_calls(node, "h"))
        return (Term){"h", SORT_INT};
    if (node_calls(node, "sqrt"))
        return root(variables, x[0]);
    if (node_calls(node, "sqrtint"))
        return rounded_down(variables, root(variables, x[0]));
    if (node_calls(node, "if"))
        return term_choice(problem, x[0], x[1], x[2]);
    if (node_calls(node, "abs"))
        return term_choice(problem, term_compare(problem, "<", x[0], ZERO),
                           term_join(problem, "-", ZERO, x[0]), x[0]);
    if (node_calls(node, "min"))
        return term_choice(problem, term_compare(problem, "<", x[0], x[1]), x[0], x[1]);
    if (node_calls(node, "max"))
        return term_choice(problem, term_compare(problem, "<", x[0], x[1]), x[1], x[0]);
    return meaning_of(variables, node, x[0]);
}

static Term constant(Variables *variables, const Node *node)
{
    if (node->constant.kind == VALUE_SMALL && node->constant.small >= 0)
        return term_of(variables->problem, SORT_INT, "%s", NUM(node->constant.small));
    return refuse(variables, node->text);
}

static Term power(Variables *variables, const Node *node)
{
    enum { HIGHEST = 8 };
    const Node *exponent = node->operands[1];
    if (exponent->op != OP_CONSTANT || exponent->constant.kind != VALUE_SMALL ||
        exponent->constant.small < 1 || exponent->constant.small > HIGHEST ||
        translator_is_letter(variables->translator, exponent))
        return refuse(variables, node->text);
    const Term base = translate(variables, node->operands[0]);
    Term result = base;
    for (int64_t i = 1; i < exponent->constant.small; i++)
        result = term_join(variables->problem, "*", result, base);
    return result;
}

static Term comparison(Variables *variables, uint32_t outcomes, Term x, Term y, Span where)
{
    static const char *const SIGNS[] = {[WHEN_LESS] = "<",
                                        [WHEN_EQUAL] = "=",
                                        [WHEN_GREATER] = ">",
                                        [WHEN_LESS | WHEN_EQUAL] = "<=",
                                        [WHEN_GREATER | WHEN_EQUAL] = ">=",
                                        [WHEN_LESS | WHEN_GREATER] = "distinct"};
    if (outcomes >= COUNT(SIGNS))
        return refuse(variables, where);
    Problem *problem = variables->problem;
    if (x.sort == SORT_INT && y.sort == SORT_INT && variables->parameters == NULL) {
        const char *gap = term_join(problem, "-", x, y).text;
        terms_add(&problem->whole, term_of(problem, SORT_BOOL,
                                           "(or (<= %s (- 1)) (= %s 0) (>= %s 1))", gap, gap, gap));
    }
    return term_compare(problem, SIGNS[outcomes], x, y);
}

static Term operation(Variables *variables, const Node *node)
{
    Problem *problem = variables->problem;
    const Term x = translate(variables, node->operands[0]);
    const Node *second = node->operands[1];
    switch (node->op) {
    case OP_NEGATE: return term_join(problem, "-", ZERO, x);
    case OP_NOT: return term_logic(problem, "=", x, (Term){"false", SORT_BOOL});
    case OP_BIND: return translate_with(variables, node->slot, x, second);
    case OP_DIVIDE: return ratio(variables, x, second);
    case OP_ADD: return term_join(problem, "+", x, translate(variables, second));
    case OP_SUBTRACT: return term_join(problem, "-", x, translate(variables, second));
    case OP_MULTIPLY: return product(variables, x, translate(variables, second));
    case OP_QUOTIENT: return quotient(variables, x, translate(variables, second), node->text);
    case OP_REMAINDER: return residue(variables, x, translate(variables, second), node->text);
    case OP_AND: return term_logic(problem, "and", x, translate(variables, second));
    case OP_OR: return term_logic(problem, "or", x, translate(variables, second));
    case OP_COMPARE:
        return comparison(variables, node->outcomes, x, translate(variables, second), node->text);
    case OP_ROUNDED_QUOTIENT:
    case OP_POWER:
    case OP_CONSTANT:
    case OP_SLOT:
    case OP_CALL:
    case OP_LOOP: break;
    }
    return refuse(variables, node->text);
}

bool translator_is_letter(const Translator *translator, const Node *node)
{
    const Span letter = translator->letter;
    return node->op != OP_SLOT && letter.length > 0 && span_same(node->name, letter);
}

static Term translate(Variables *variables, const Node *node)
{
    if (translator_is_letter(variables->translator, node))
        return (Term){"letter", SORT_REAL};
    return node->op == OP_CONSTANT ? constant(variables, node)
           : node->op == OP_SLOT   ? variable(variables, node)
           : node->op == OP_CALL   ? call(variables, node)
           : node->op == OP_LOOP   ? loop(variables, node)
           : node->op == OP_POWER  ? power(variables, node)
                                   : operation(variables, node);
}

Bindings translator_bindings(const Translator *translator)
{
    return (Bindings){
        {[SLOT_K] = translator->k, [SLOT_M] = translator->m, [SLOT_I] = translator->i}};
}

static Variables variables_of(Translator *translator)
{
    return (Variables){translator, translator->problem, translator_bindings(translator), NULL};
}

Term translate_node(Translator *translator, Bindings bindings, const Node *node)
{
    return translate(&(Variables){translator, translator->problem, bindings, NULL}, node);
}

Term translate_expr(Translator *translator, const Expr *expr)
{
    return translate_node(translator, translator_bindings(translator), expr->root);
}

Term translate_m(Translator *translator)
{
    Variables variables = variables_of(translator);
    return slot_value(&variables, SLOT_M);
}

Term translate_multiple(Translator *translator, Term x)
{
    Variables variables = variables_of(translator);
    return term_compare(translator->problem, "=", residue(&variables, x, PRIME, span_of("≡")),
                        ZERO);
}

Term translate_comparison(Translator *translator, uint32_t outcomes, Term x, Term y, Span where)
{
    Variables variables = variables_of(translator);
    return comparison(&variables, outcomes, x, y, where);
}
