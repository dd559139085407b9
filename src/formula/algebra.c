/* Expands an expression into a polynomial with rational coefficients, so that equal polynomials
 * prove an identity. p is written as 4n − 1. Whatever is no polynomial, such as a floor, a root or
 * a sum, becomes an unknown. Its key is made of the function and the expanded arguments, so the
 * same thing always gets the same unknown. A root remembers its square, which replaces it in
 * products. `overflowed` is set when the result cannot be trusted. */
#include "hfloor/formula/algebra.h"

#include "hfloor/expr/arithmetic.h"

#include <string.h>

enum { HIGHEST_POWER = 8, DEEPEST_SUM = 8 };

/* The index of the unknown with this key, which is added if it is new. Frees the key. */
static size_t find_unknown(Algebra *algebra, Text key, bool is_integer, uint32_t sums)
{
    size_t index = 0;
    while (index < algebra->unknowns.count &&
           strcmp(algebra->unknowns.items[index].key, text_string(&key)) != 0)
        index++;
    algebra->overflowed |= index == UNKNOWN_LIMIT;
    if (index == algebra->unknowns.count && index < UNKNOWN_LIMIT)
        ARRAY_PUSH(&algebra->unknowns,
                   (Unknown){copy_string(text_string(&key)), is_integer, .sums = sums});
    text_free(&key);
    return MIN(index, UNKNOWN_LIMIT - 1);
}

static uint32_t sums_of(const Algebra *algebra, const Polynomial *x)
{
    uint32_t sums = 0;
    for (size_t i = 0; i < x->count; i++)
        for (size_t unknown = 0; unknown < algebra->unknowns.count; unknown++)
            sums |= x->items[i].powers[unknown] > 0 ? algebra->unknowns.items[unknown].sums : 0;
    return sums;
}

/* The unknown that stands for a function of these arguments. Frees the arguments. */
static size_t applied(Algebra *algebra, const char *function, Polynomial *arguments, size_t count,
                      bool is_integer)
{
    Text key = {0};
    uint32_t sums = 0;
    text_add(&key, function);
    for (size_t i = 0; i < count; i++) {
        polynomial_add_key(&arguments[i], &key);
        sums |= sums_of(algebra, &arguments[i]);
        polynomial_free(&arguments[i]);
    }
    return find_unknown(algebra, key, is_integer, sums);
}

static Polynomial letter(Algebra *algebra, const char *name)
{
    return polynomial_of_unknown(applied(algebra, name, NULL, 0, true));
}

static Polynomial slot(const Algebra *algebra, Slot which)
{
    return polynomial_copy(&algebra->slots[which]);
}

static Polynomial affine(int64_t factor, Polynomial x, int64_t added)
{
    return polynomial_add(polynomial_multiply(polynomial_of_integer(factor), x),
                          polynomial_of_integer(added));
}

Polynomial algebra_multiply(const Algebra *algebra, Polynomial x, Polynomial y)
{
    Polynomial product = polynomial_multiply(x, y);
    for (size_t i = algebra->unknowns.count; i-- > 0;)
        if (algebra->unknowns.items[i].is_root)
            product = polynomial_replace(product, i, 2, &algebra->unknowns.items[i].square);
    return product;
}

static Polynomial root(Algebra *algebra, Polynomial square)
{
    const size_t index =
        applied(algebra, "root", (Polynomial[]){polynomial_copy(&square)}, 1, false);
    Unknown *unknown = &algebra->unknowns.items[index];
    polynomial_free(&unknown->square);
    unknown->square = square;
    unknown->is_root = true;
    return polynomial_of_unknown(index);
}

static Polynomial divide(Algebra *algebra, Polynomial x, Polynomial y)
{
    if (y.count == 0 || !polynomial_is_constant(&y))
        return polynomial_of_unknown(applied(algebra, "ratio", (Polynomial[]){x, y}, 2, false));
    mpq_inv(y.items[0].coefficient, y.items[0].coefficient);
    return polynomial_multiply(x, y);
}

static Polynomial floor_of(Algebra *algebra, Polynomial x)
{
    return polynomial_of_unknown(applied(algebra, "floor", &x, 1, true));
}

/* The divisor is taken to be positive, as p is. */
static Polynomial remainder_of(Algebra *algebra, Polynomial x, Polynomial y)
{
    const Polynomial quotient =
        floor_of(algebra, divide(algebra, polynomial_copy(&x), polynomial_copy(&y)));
    return polynomial_subtract(x, algebra_multiply(algebra, y, quotient));
}

void algebra_open(Algebra *algebra, const Node *n, bool m_follows_k)
{
    *algebra = (Algebra){0};
    Polynomial *slots = algebra->slots;
    slots[SLOT_N] = letter(algebra, "n");
    slots[SLOT_K] = letter(algebra, "k");
    slots[SLOT_M] = letter(algebra, "m");
    slots[SLOT_CAPITAL_M] = letter(algebra, "M");
    if (n != NULL) {
        const Polynomial given = algebra_expand(algebra, n);
        polynomial_free(&slots[SLOT_N]);
        slots[SLOT_N] = given;
    }
    slots[SLOT_P] = affine(4, slot(algebra, SLOT_N), -1);
    slots[SLOT_R] = polynomial_subtract(
        polynomial_multiply(slot(algebra, SLOT_N), slot(algebra, SLOT_N)),
        polynomial_multiply(slot(algebra, SLOT_CAPITAL_M), slot(algebra, SLOT_P)));
    if (m_follows_k) {
        const Polynomial square = polynomial_multiply(slot(algebra, SLOT_K), slot(algebra, SLOT_K));
        polynomial_free(&slots[SLOT_M]);
        slots[SLOT_M] = floor_of(algebra, divide(algebra, square, slot(algebra, SLOT_P)));
    }
}

void algebra_close(Algebra *algebra)
{
    for (size_t i = 0; i < SLOT_LIMIT; i++)
        polynomial_free(&algebra->slots[i]);
    for (size_t i = 0; i < algebra->unknowns.count; i++) {
        free(algebra->unknowns.items[i].key);
        polynomial_free(&algebra->unknowns.items[i].square);
    }
    ARRAY_FREE(&algebra->unknowns);
}

bool algebra_is_integer(const Algebra *algebra, const Polynomial *x)
{
    bool is_integer = true;
    for (size_t i = 0; i < x->count; i++) {
        is_integer &= mpz_cmp_ui(mpq_denref(x->items[i].coefficient), 1) == 0;
        for (size_t unknown = 0; unknown < algebra->unknowns.count; unknown++)
            is_integer &=
                x->items[i].powers[unknown] == 0 || algebra->unknowns.items[unknown].is_integer;
    }
    return is_integer;
}

static Polynomial expand_with(Algebra *algebra, const Node *node, uint32_t variable,
                              Polynomial value)
{
    const Polynomial outer = algebra->slots[variable];
    algebra->slots[variable] = value;
    const Polynomial result = algebra_expand(algebra, node);
    polynomial_free(&algebra->slots[variable]);
    algebra->slots[variable] = outer;
    return result;
}

/* A sum is split into its terms, and what does not depend on its variable is taken out of each. */
static Polynomial expand_sum(Algebra *algebra, const Node *node)
{
    algebra->overflowed |= algebra->depth >= DEEPEST_SUM;
    const uint32_t own = 1U << MIN(algebra->depth, DEEPEST_SUM);
    Text name = {0};
    text_addf(&name, "variable %u", own);
    const size_t variable = find_unknown(algebra, name, true, own);
    Polynomial first = algebra_expand(algebra, node->operands[0]),
               last = algebra_expand(algebra, node->operands[1]);
    algebra->depth++;
    Polynomial body = expand_with(algebra, node->operands[2], node->slot,
                                  polynomial_of_unknown(variable)),
               total = {0};
    algebra->depth--;
    for (size_t i = 0; i < body.count; i++) {
        Monomial *term = &body.items[i];
        Polynomial inside = polynomial_of_integer(1), outside = {0};
        for (size_t unknown = 0; unknown < algebra->unknowns.count; unknown++) {
            if (algebra->unknowns.items[unknown].sums & own) {
                inside.items[0].powers[unknown] = term->powers[unknown];
                term->powers[unknown] = 0;
            }
        }
        polynomial_add_term(&outside, term->powers, term->coefficient);
        const size_t sum = applied(
            algebra, label("sum %u", own).text,
            (Polynomial[]){polynomial_copy(&first), polynomial_copy(&last), inside}, 3, false);
        algebra->unknowns.items[sum].sums &= ~own;
        total =
            polynomial_add(total, algebra_multiply(algebra, outside, polynomial_of_unknown(sum)));
    }
    polynomial_free(&first);
    polynomial_free(&last);
    polynomial_free(&body);
    return total;
}

/* Two nodes are the same unknown only if they do the same to the same operands. */
static Polynomial expand_opaque(Algebra *algebra, const Node *node)
{
    Polynomial arguments[COUNT(node->operands)];
    size_t count = 0;
    for (; count < COUNT(arguments) && node->operands[count] != NULL; count++)
        arguments[count] = algebra_expand(algebra, node->operands[count]);
    const Label function =
        label("%d %u %" PRIxPTR, node->op, node->outcomes, (uintptr_t)node->function);
    return polynomial_of_unknown(applied(algebra, function.text, arguments, count, false));
}

/* Only sums can be expanded. A formula with any other loop is never called an identity. */
static Polynomial expand_loop(Algebra *algebra, const Node *node)
{
    algebra->overflowed = true;
    return letter(algebra, node->function->name);
}

static Polynomial expand_function(Algebra *algebra, const Node *node)
{
    const bool is_R = node_calls(node, "R"), is_Q = node_calls(node, "Q"),
               is_root = node_calls(node, "sqrt");
    if (!is_R && !is_Q && !is_root && !node_calls(node, "floor"))
        return expand_opaque(algebra, node);
    const Polynomial x = algebra_expand(algebra, node->operands[0]);
    if (is_R)
        return root(algebra, polynomial_multiply(x, slot(algebra, SLOT_P)));
    if (is_Q) {
        const Polynomial radicand =
            affine(1, polynomial_multiply(affine(4, x, 3), slot(algebra, SLOT_P)), -4);
        return divide(algebra, affine(1, root(algebra, radicand), 1), polynomial_of_integer(2));
    }
    return is_root ? root(algebra, x) : floor_of(algebra, x);
}

static Polynomial expand_power(Algebra *algebra, const Node *node)
{
    const Node *exponent = node->operands[1];
    if (exponent->op != OP_CONSTANT || exponent->constant.kind != VALUE_SMALL ||
        exponent->constant.small > HIGHEST_POWER)
        return expand_opaque(algebra, node);
    Polynomial base = algebra_expand(algebra, node->operands[0]), power = polynomial_of_integer(1);
    for (int64_t i = 0; i < exponent->constant.small; i++)
        power = algebra_multiply(algebra, power, polynomial_copy(&base));
    polynomial_free(&base);
    return power;
}

static Polynomial expand_arithmetic(Algebra *algebra, const Node *node)
{
    const Polynomial x = algebra_expand(algebra, node->operands[0]),
                     y = algebra_expand(algebra, node->operands[1]);
    if (node->op == OP_ADD)
        return polynomial_add(x, y);
    if (node->op == OP_SUBTRACT)
        return polynomial_subtract(x, y);
    if (node->op == OP_MULTIPLY)
        return algebra_multiply(algebra, x, y);
    return node->op == OP_DIVIDE ? divide(algebra, x, y) : remainder_of(algebra, x, y);
}

static Polynomial expand_constant(Value value)
{
    Polynomial constant = {0};
    Monomial term = {0};
    mpq_init(term.coefficient);
    value_to_fraction(value, term.coefficient);
    polynomial_add_term(&constant, term.powers, term.coefficient);
    mpq_clear(term.coefficient);
    return constant;
}

Polynomial algebra_expand(Algebra *algebra, const Node *node)
{
    switch (node->op) {
    case OP_CONSTANT: return expand_constant(node->constant);
    case OP_SLOT: return polynomial_copy(&algebra->slots[node->slot]);
    case OP_BIND:
        return expand_with(algebra, node->operands[1], node->slot,
                           algebra_expand(algebra, node->operands[0]));
    case OP_CALL: return expand_function(algebra, node);
    case OP_NEGATE: return affine(-1, algebra_expand(algebra, node->operands[0]), 0);
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_MULTIPLY:
    case OP_DIVIDE:
    case OP_REMAINDER: return expand_arithmetic(algebra, node);
    case OP_POWER: return expand_power(algebra, node);
    case OP_LOOP:
        return node_calls(node, "sum") ? expand_sum(algebra, node) : expand_loop(algebra, node);
    case OP_QUOTIENT:
    case OP_ROUNDED_QUOTIENT:
    case OP_COMPARE:
    case OP_AND:
    case OP_OR:
    case OP_NOT: break;
    }
    return expand_opaque(algebra, node);
}
