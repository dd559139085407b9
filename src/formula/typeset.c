/* Turns an expression into notation, from the leaves up. Each node becomes a Subformula: its
 * notation, and how tightly that binds. An operator asks `held` to bracket an operand that binds
 * less tightly than its place needs. */
#include "hfloor/formula/typeset.h"

#include "hfloor/formula/names.h"
#include "hfloor/formula/numeral.h"

#include <string.h>

enum { TERMS_WRITTEN_OUT = 4, TERMS_PUT = 8 };

/* How tightly a subformula binds, from the loosest. A Σ binds less tightly than a product, because
 * a factor after it would seem to be summed too. */
typedef enum { HOLD_SUM, HOLD_SIGMA, HOLD_PRODUCT, HOLD_POWER, HOLD_ATOM } Hold;

/* A function that takes a Subformula by value takes over its memory. */
typedef struct {
    Math math;
    Hold hold;
} Subformula;

typedef struct {
    Typesetter *setter;
    Detail detail;
    bool is_put;  /* every letter is replaced, and short sums are written out in full */
    bool in_bars; /* a bar that follows a factor would seem to close them */
    bool in_sum;  /* nothing here has a value of its own */
} Manner;

static Subformula set(Manner manner, const Node *node);
static Math set_condition(Manner manner, const Node *node);

static bool is_negative(const Math *math)
{
    return math_length(math) > 1 && math_at(math, 0)->kind == MATH_SIGN &&
           strcmp(math_at(math, 0)->text, "−") == 0;
}

static Math joined(Math left, MathKind kind, const char *sign, Math right)
{
    math_append(&left, math_leaf(kind, sign));
    math_append(&left, right);
    return left;
}

static Subformula enclosed(uint32_t open, Math inner, uint32_t close)
{
    return (Subformula){math_fence(open, inner, close), HOLD_ATOM};
}

static Subformula number(Value value)
{
    const Math math = value_as_math(value, value_decimals(value, FAILED, FAILED), "…");
    return (Subformula){math, is_negative(&math) || math_has(&math, MATH_FRACTION) ? HOLD_PRODUCT
                                                                                   : HOLD_ATOM};
}

static Subformula value_of(Manner manner, const Node *node)
{
    return number(typeset_value(manner.setter, node));
}

/* The author's brackets stay around a sum or a product. A minus sign may only come first. */
static Subformula held(Subformula subformula, const Node *node, Hold least, bool is_first)
{
    const bool wanted = node->bracketed && subformula.hold < HOLD_POWER && node->op != OP_DIVIDE &&
                        math_length(&subformula.math) > 1;
    if (subformula.hold < least || (is_negative(&subformula.math) ? !is_first : wanted))
        return enclosed('(', subformula.math, ')');
    return subformula;
}

static Subformula operand(Manner manner, const Node *node, Hold least, bool is_first)
{
    return held(set(manner, node), node, least, is_first);
}

static Manner with_detail(Manner manner, Detail detail)
{
    manner.detail = manner.detail == DETAIL_LETTERS || manner.is_put ? manner.detail : detail;
    return manner;
}

/* In letters, or else as its value. */
static Math set_part(Manner manner, const Node *node)
{
    return set(with_detail(manner, DETAIL_VALUE), node).math;
}

/* A defined name is a chain of bindings, one for each argument. min(a, b, c) is a chain of
 * calls. */
static Math set_arguments(Manner manner, const Node *call)
{
    const Node *first = call->arguments[0];
    const bool is_built_in = call->op == OP_CALL,
               goes_on = is_built_in && call->function->folds && span_same(first->name, call->name);
    Math list = goes_on                                 ? set_arguments(manner, first)
                : is_built_in && node_calls(call, "if") ? set_condition(manner, first)
                                                        : set(manner, first).math;
    if (call->op == OP_BIND) {
        for (const Node *next = call->operands[1]; next->op == OP_BIND && next->name.length == 0;
             next = next->operands[1])
            list = joined(list, MATH_COMMA, ",", set(manner, next->operands[0]).math);
        return list;
    }
    for (size_t i = 1; i < COUNT(call->arguments) && call->arguments[i] != NULL; i++)
        list = joined(list, MATH_COMMA, ",", set(manner, call->arguments[i]).math);
    return list;
}

static Subformula set_function(Manner manner, const Node *node)
{
    const Node *const *arguments = node->arguments;
    if (node->op != OP_BIND && node_calls(node, "factorial")) {
        Subformula base = operand(manner, arguments[0], HOLD_ATOM, false);
        return (Subformula){joined(base.math, MATH_SIGN, "!", (Math){0}), HOLD_POWER};
    }
    if (node_calls(node, "kronecker") || node_calls(node, "binomial"))
        return (Subformula){math_pair(node_calls(node, "binomial") ? MATH_BINOMIAL : MATH_JACOBI,
                                      set(manner, arguments[0]).math,
                                      set(manner, arguments[1]).math),
                            HOLD_ATOM};
    if (node->name.length == 1 && arguments[1] == NULL && strchr("fg", node->name.start[0]) == NULL)
        return (Subformula){
            math_scripts(name_as_math(node->name), set(manner, arguments[0]).math, (Math){0}),
            HOLD_ATOM};
    return (Subformula){math_pair(MATH_CALL, name_as_math(node->name), set_arguments(manner, node)),
                        HOLD_ATOM};
}

/* With numbers put in, only a root and the brackets that round are left of a call. */
static Subformula set_call(Manner manner, const Node *node)
{
    static const struct {
        const char *name;
        uint32_t open, close;
    } FENCES[] = {{"floor", U'⌊', U'⌋'}, {"ceil", U'⌈', U'⌉'}, {"abs", '|', '|'}};
    const Node *argument = node->arguments[0];
    manner.in_bars = span_equals(node->name, "abs");
    for (size_t i = 0; i < COUNT(FENCES); i++)
        if (span_equals(node->name, FENCES[i].name))
            return enclosed(FENCES[i].open, set(with_detail(manner, DETAIL_TERMS), argument).math,
                            FENCES[i].close);
    if (span_equals(node->name, "sqrt") || span_equals(node->name, "sqrtint")) {
        const Math root = math_pair(MATH_ROOT, set_part(manner, argument), (Math){0});
        return span_equals(node->name, "sqrt") ? (Subformula){root, HOLD_POWER}
                                               : enclosed(U'⌊', root, U'⌋');
    }
    return manner.detail == DETAIL_LETTERS ? set_function(manner, node) : value_of(manner, node);
}

static Value term_value(Typesetter *setter, const Node *sum, int64_t index)
{
    const Node at = {OP_CONSTANT, .constant = SMALL(index)};
    const Node term = {OP_BIND, sum->slot, .operands = {&at, sum->operands[2]}};
    const Value value = node_evaluate(&term, setter->scope);
    setter->failed |= value.kind == VALUE_FAILED;
    return value;
}

static Subformula term_of_sum(Typesetter *setter, const Node *sum, int64_t index)
{
    const Value value = term_value(setter, sum, index);
    const Subformula subformula = number(value);
    value_free(value);
    return subformula;
}

static bool term_is_zero(Typesetter *setter, const Node *sum, int64_t index)
{
    const Value value = term_value(setter, sum, index);
    const bool is_zero = value.kind == VALUE_SMALL && value.small == 0;
    value_free(value);
    return is_zero;
}

/* The second term, unless both ends are 0: then the first that is not, since 0 + 0 + … + 0 would
 * seem to be 0. The search is short, and gives the second term again if it finds none. */
static int64_t telling_term(Typesetter *setter, const Node *sum, int64_t first, int64_t last)
{
    enum { SEARCHED = 4000 };
    if (!term_is_zero(setter, sum, first) || !term_is_zero(setter, sum, last))
        return first + 1;
    for (int64_t i = first + 1; i < last && i - first < SEARCHED; i++)
        if (!term_is_zero(setter, sum, i))
            return i;
    return first + 1;
}

/* Its first term, a second one and its last; or all of a few. */
static Subformula write_out(Manner manner, const Node *sum)
{
    Typesetter *setter = manner.setter;
    const Value first = typeset_value(setter, sum->operands[0]),
                last = typeset_value(setter, sum->operands[1]);
    if (first.kind != VALUE_SMALL || last.kind != VALUE_SMALL || first.small > last.small)
        return value_of(manner, sum);
    const bool is_long =
        (i128)last.small - first.small >= (manner.is_put ? TERMS_PUT : TERMS_WRITTEN_OUT);
    const int64_t second = is_long ? telling_term(setter, sum, first.small, last.small) : 0;
    Subformula all = term_of_sum(setter, sum, first.small);
    for (int64_t i = first.small; i++ < last.small; all.hold = HOLD_SUM) {
        if (is_long && i != second && i != last.small) {
            all.math = joined(all.math, MATH_OPERATOR, "+", math_leaf(MATH_SIGN, "…"));
            i = i < second ? second : last.small;
        }
        all.math = joined(all.math, MATH_OPERATOR, "+",
                          held(term_of_sum(setter, sum, i), sum, HOLD_SUM, false).math);
    }
    return all;
}

static Subformula set_least(Manner manner, const Node *node)
{
    Math range = joined(set(manner, node->operands[0]).math, MATH_RELATION, "≤",
                        name_as_math(node->variable));
    range = joined(range, MATH_RELATION, "≤", set(manner, node->operands[1]).math);
    range = joined(range, MATH_RELATION, ":", set_condition(manner, node->operands[2]));
    Math least = math_leaf(MATH_NAME, "min");
    math_append(&least, math_fence('{', range, '}'));
    return (Subformula){least, HOLD_PRODUCT};
}

static Subformula set_loop(Manner manner, const Node *node)
{
    if (manner.detail != DETAIL_LETTERS)
        return node_calls(node, "sum") ? write_out(manner, node) : value_of(manner, node);
    manner.in_sum = true;
    if (node_calls(node, "least"))
        return set_least(manner, node);
    const bool over_divisors = node_calls(node, "sumdiv");
    const Math low = joined(name_as_math(node->variable), MATH_RELATION, over_divisors ? "|" : "=",
                            set(manner, node->operands[0]).math);
    Math loop = math_large(node_calls(node, "prod") ? "Π" : "Σ", low,
                           over_divisors ? (Math){0} : set(manner, node->operands[1]).math);
    math_append(&loop,
                operand(manner, node->operands[over_divisors ? 1 : 2], HOLD_SIGMA, false).math);
    return (Subformula){loop, HOLD_SIGMA};
}

/* With numbers put in, a factor that is no product itself is worked out. */
static Subformula set_factor(Manner manner, const Node *node)
{
    const bool is_product =
        node->name.length == 0 && (node->op == OP_MULTIPLY || node->op == OP_DIVIDE);
    return set(is_product ? manner : with_detail(manner, DETAIL_VALUE), node);
}

/* What it starts with, under any scripts. */
static const Math *head_of(const Math *math)
{
    const Math *first = math_at(math, 0);
    return first->kind == MATH_SCRIPTS ? head_of(&first->parts.items[0]) : first;
}

/* Side by side, two numbers would read as one, a word would swallow its neighbour, and a fraction
 * after a number would be added to it. */
static bool needs_dot(Manner manner, const Math *left, const Math *right)
{
    const Math *last = math_at(left, math_length(left) - 1), *before = head_of(last),
               *after = head_of(right);
    return after->kind == MATH_NUMBER || after->kind == MATH_NAME || before->kind == MATH_NAME ||
           (after->kind == MATH_CALL && after->parts.items[0].kind != MATH_LETTER) ||
           (manner.in_bars && after->kind == MATH_FENCE && after->open == '|') ||
           (after->kind == MATH_FRACTION && last->kind == MATH_NUMBER);
}

static Subformula set_product(Manner manner, const Node *node)
{
    const Node *const *factors = node->operands;
    Subformula left = held(set_factor(manner, factors[0]), factors[0], HOLD_PRODUCT, true);
    const Subformula right = held(set_factor(manner, factors[1]), factors[1], HOLD_SIGMA, false);
    if (manner.detail != DETAIL_LETTERS || needs_dot(manner, &left.math, &right.math))
        math_append(&left.math, math_leaf(MATH_SIGN, "·"));
    math_append(&left.math, right.math);
    return (Subformula){left.math, MIN(right.hold, HOLD_PRODUCT)};
}

/* The minus sign of a product goes in front of the bar. */
static Subformula set_fraction(Manner manner, const Node *node)
{
    Subformula above = set_factor(manner, node->operands[0]);
    Math whole = {0};
    if (above.hold >= HOLD_PRODUCT && is_negative(&above.math)) {
        Math *parts = above.math.parts.items;
        math_append(&whole, parts[0]);
        memmove(parts, parts + 1, --above.math.parts.count * sizeof *parts);
    }
    math_append(&whole,
                math_pair(MATH_FRACTION, above.math, set_factor(manner, node->operands[1]).math));
    return (Subformula){whole, HOLD_PRODUCT};
}

/* Whatever the prime and the variables. */
static bool is_positive(const Node *node)
{
    if (node->op == OP_CONSTANT)
        return value_to_double(node->constant) > 0;
    if (node->op == OP_SLOT)
        return node->slot == SLOT_P || node->slot == SLOT_N;
    return (node->op == OP_ADD || node->op == OP_MULTIPLY || node->op == OP_DIVIDE ||
            node->op == OP_POWER) &&
           is_positive(node->operands[0]) && is_positive(node->operands[1]);
}

/* x \ y is a floor only if y is positive. */
static Subformula set_quotient(Manner manner, const Node *node)
{
    if (node->op == OP_QUOTIENT && is_positive(node->operands[1]))
        return enclosed(U'⌊', set_fraction(manner, node).math, U'⌋');
    if (manner.detail != DETAIL_LETTERS)
        return value_of(manner, node);
    const bool rounds = node->op == OP_ROUNDED_QUOTIENT;
    const Math arguments = rounds ? set_fraction(manner, node).math
                                  : joined(set(manner, node->operands[0]).math, MATH_COMMA, ",",
                                           set(manner, node->operands[1]).math);
    return (Subformula){
        math_pair(MATH_CALL, math_leaf(MATH_NAME, rounds ? "round" : "quotient"), arguments),
        HOLD_ATOM};
}

static Subformula set_addition(Manner manner, const Node *node)
{
    Subformula sides[2];
    for (size_t i = 0; i < 2; i++) {
        const Node *side = node->operands[i];
        const bool goes_on = side->name.length == 0 && !side->bracketed &&
                             (side->op == OP_ADD || side->op == OP_SUBTRACT);
        const bool keeps_factors = manner.detail == DETAIL_FACTORS && side->name.length == 0 &&
                                   (side->op == OP_MULTIPLY || side->op == OP_DIVIDE);
        sides[i] = operand(goes_on || keeps_factors ? manner : with_detail(manner, DETAIL_VALUE),
                           side, i == 0 ? HOLD_SUM : HOLD_SIGMA, i == 0);
    }
    return (Subformula){
        joined(sides[0].math, MATH_OPERATOR, node->op == OP_ADD ? "+" : "−", sides[1].math),
        HOLD_SUM};
}

static Subformula set_remainder(Manner manner, const Node *node)
{
    const Math name =
        math_scripts(math_leaf(MATH_LETTER, "r"), set_part(manner, node->operands[1]), (Math){0});
    return (Subformula){math_pair(MATH_CALL, name, set_part(manner, node->operands[0])), HOLD_ATOM};
}

static Subformula set_power(Manner manner, const Node *node)
{
    Math base =
        operand(with_detail(manner, DETAIL_VALUE), node->operands[0], HOLD_ATOM, false).math;
    const Math exponent = set_part(manner, node->operands[1]);
    if (base.kind != MATH_SCRIPTS)
        return (Subformula){math_scripts(base, (Math){0}, exponent), HOLD_POWER};
    base.parts.items[2] = exponent;
    return (Subformula){base, HOLD_POWER};
}

static Subformula set_negation(Manner manner, const Node *node)
{
    const Subformula inner =
        held(set_factor(manner, node->operands[0]), node->operands[0], HOLD_SIGMA, false);
    return (Subformula){joined((Math){0}, MATH_SIGN, "−", inner.math),
                        MIN(inner.hold, HOLD_PRODUCT)};
}

static Subformula set_named(Manner manner, const Node *node)
{
    const bool is_val = span_equals(node->name, "val"), is_put = span_equals(node->name, "put");
    if ((is_val || is_put) && node->arguments[0] != NULL && manner.setter != NULL) {
        if (manner.setter->scope != NULL && !manner.in_sum) {
            manner.detail = is_val ? DETAIL_VALUE : DETAIL_FACTORS;
            manner.is_put = is_put;
        }
        return set(manner, node->arguments[0]);
    }
    if (node->arguments[0] != NULL)
        return set_call(manner, node);
    if (manner.detail != DETAIL_LETTERS)
        return value_of(manner, node);
    const Math name = name_as_math(node->name);
    return (Subformula){name, name.kind == MATH_ROW ? HOLD_SIGMA : HOLD_ATOM};
}

static Subformula set_scientific(Span digits, Span exponent)
{
    Math high = span_take_prefix(&exponent, "-") ? math_leaf(MATH_SIGN, "−") : (Math){0};
    span_take_prefix(&exponent, "+");
    math_append(&high, math_leaf_of(MATH_NUMBER, exponent));
    const Math power = math_scripts(math_leaf(MATH_NUMBER, "10"), (Math){0}, high);
    if (span_equals(digits, "1"))
        return (Subformula){power, HOLD_POWER};
    return (Subformula){joined(math_leaf_of(MATH_NUMBER, digits), MATH_SIGN, "·", power),
                        HOLD_PRODUCT};
}

/* 1.52 stays as it was typed, and 3e9 is 3·10⁹. */
static Subformula set_constant(const Node *node)
{
    const Span digits = node->text;
    for (size_t i = 0; i < digits.length; i++)
        if (digits.start[i] == 'e' || digits.start[i] == 'E')
            return set_scientific((Span){digits.start, i}, span_after(digits, i + 1));
    const bool is_decimal = digits.length > 0 && span_find(digits, ".") != NULL &&
                            is_digit(digits.start[0]) && is_digit(span_end(digits)[-1]);
    return is_decimal ? (Subformula){math_leaf_of(MATH_NUMBER, node->text), HOLD_ATOM}
                      : number(node->constant);
}

static bool is_logic(const Node *node)
{
    return node->name.length == 0 &&
           (node->op == OP_AND || node->op == OP_OR || node->op == OP_NOT);
}

static Math set_clause(Manner manner, const Node *node, Op within)
{
    const Math clause = set_condition(manner, node);
    const bool is_bare = within == OP_NOT
                             ? !is_logic(node) && node->op != OP_COMPARE
                             : !is_logic(node) || node->op == within || node->op == OP_NOT;
    return is_bare ? clause : math_fence('(', clause, ')');
}

static Math set_condition(Manner manner, const Node *node)
{
    const Node *const *sides = node->operands;
    if (node->op == OP_COMPARE && node->name.length == 0)
        return joined(set(manner, sides[0]).math, MATH_RELATION, claimed_sign(node->outcomes),
                      set(manner, sides[1]).math);
    if (!is_logic(node))
        return set(manner, node).math;
    if (node->op == OP_NOT)
        return joined((Math){0}, MATH_TEXT, "not ", set_clause(manner, sides[0], OP_NOT));
    return joined(set_clause(manner, sides[0], node->op), MATH_TEXT,
                  node->op == OP_AND ? " and " : " or ", set_clause(manner, sides[1], node->op));
}

static Subformula set(Manner manner, const Node *node)
{
    if (manner.detail == DETAIL_VALUE)
        return value_of(manner, node);
    if (node->name.length > 0)
        return set_named(manner, node);
    switch (node->op) {
    case OP_CONSTANT: return set_constant(node);
    case OP_NEGATE: return set_negation(manner, node);
    case OP_ADD:
    case OP_SUBTRACT: return set_addition(manner, node);
    case OP_MULTIPLY: return set_product(manner, node);
    case OP_DIVIDE: return set_fraction(manner, node);
    case OP_QUOTIENT:
    case OP_ROUNDED_QUOTIENT: return set_quotient(manner, node);
    case OP_REMAINDER: return set_remainder(manner, node);
    case OP_POWER: return set_power(manner, node);
    case OP_LOOP: return set_loop(manner, node);
    case OP_COMPARE:
    case OP_AND:
    case OP_OR:
    case OP_NOT: break;
    case OP_SLOT: /* these three always have a name */
    case OP_CALL:
    case OP_BIND: abort();
    }
    /* A condition in square brackets counts as 1 or 0. */
    return manner.detail == DETAIL_LETTERS ? enclosed('[', set_condition(manner, node), ']')
                                           : value_of(manner, node);
}

Math typeset_node(Typesetter *setter, const Node *node, Detail detail)
{
    return set((Manner){.setter = setter, .detail = detail}, node).math;
}

Math typeset_term(const Node *node, bool is_negative, bool is_first)
{
    const bool is_bare = is_first && !is_negative;
    const Math term =
        operand((Manner){.detail = DETAIL_LETTERS}, node, is_bare ? HOLD_SUM : HOLD_SIGMA, is_bare)
            .math;
    return is_bare ? term
                   : joined((Math){0}, is_first ? MATH_SIGN : MATH_OPERATOR,
                            is_negative ? "−" : "+", term);
}

Prose prose_of_expr(const Expr *expr)
{
    return prose_of_formula(set_condition((Manner){.detail = DETAIL_LETTERS}, expr->root));
}

Prose prose_of_node(const Node *node)
{
    return prose_of_formula(typeset_node(NULL, node, DETAIL_LETTERS));
}
