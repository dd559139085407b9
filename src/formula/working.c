/* Writes a formula with the current prime's numbers put in. A side of an equation shows as much
 * working as fits the width: its factors, else its terms, else its value. Other sides show only
 * their values. Each sign is found by comparing the values, so a false claim is shown with the sign
 * that really holds. */
#include "hfloor/formula/working.h"

#include "hfloor/base/display.h"
#include "hfloor/formula/numeral.h"

#include <string.h>

enum { NEAR_DECIMALS = 6 };

static void note_letter(void *found, const Node *name)
{
    *(bool *)found |= name->arguments[0] == NULL || name->name.length == 1;
}

bool sides_have_letters(Sides sides)
{
    bool found = false;
    sides_visit_names(sides, note_letter, &found);
    return found;
}

Math working_of_side(Typesetter *setter, const Side *side, int32_t width)
{
    Math working = typeset_node(setter, side->expr.root, DETAIL_FACTORS);
    for (Detail detail = DETAIL_TERMS;
         detail <= DETAIL_VALUE && math_line_width(&working, LINE_FOR_DATA) > width; detail++) {
        math_free(&working);
        working = typeset_node(setter, side->expr.root, detail);
    }
    return working;
}

static Value value_at(Typesetter *setter, Sides chain, size_t index)
{
    return index < chain.count ? typeset_value(setter, chain.items[index].expr.root) : FAILED;
}

static bool is_equation(const Side *side)
{
    return link_is_equation(side->link);
}

/* A fraction whose denominator is about as long as p² says more in decimals. */
static bool is_unwieldy(Value value, uint64_t p)
{
    enum { FEWEST_DIGITS = 5 };
    Text exact = {0};
    if (value.kind != VALUE_FAILED && value_is_rational(value))
        value_format(value, &exact);
    const char *bar = strchr(text_string(&exact), '/');
    const bool is = bar != NULL && strlen(bar + 1) >= MAX(2 * strlen(NUM(p)) - 1, FEWEST_DIGITS);
    text_free(&exact);
    return is;
}

Math working_of_bound(Typesetter *setter, const Side *side, int32_t width)
{
    const Value value = typeset_value(setter, side->expr.root);
    return is_unwieldy(value, setter->scope->facts->prime.p)
               ? value_as_decimals(value, FAILED, FAILED)
               : working_of_side(setter, side, width);
}

static Math value_in_chain(Typesetter *setter, Sides chain, size_t index)
{
    const Value value = value_at(setter, chain, index);
    const Value left = index > 0 ? value_at(setter, chain, index - 1) : FAILED;
    const bool is_near =
        (index > 0 && chain.items[index].link->kind == LINK_NEAR) ||
        (index + 1 < chain.count && chain.items[index + 1].link->kind == LINK_NEAR);
    if (is_unwieldy(value, setter->scope->facts->prime.p))
        return value_as_decimals(value, left, value_at(setter, chain, index + 1));
    return value_as_math(value,
                         is_near ? NEAR_DECIMALS
                                 : value_decimals(value, left, value_at(setter, chain, index + 1)),
                         "");
}

static Math numbers_of_side(Typesetter *setter, Sides chain, size_t index, int32_t width)
{
    const Side *side = &chain.items[index];
    if ((index > 0 && is_equation(side)) || (index + 1 < chain.count && is_equation(side + 1)))
        return working_of_side(setter, side, width);
    return value_in_chain(setter, chain, index);
}

static const char *sign_found(const Link *link, int32_t order)
{
    if (link->kind == LINK_CONGRUENT)
        return order == 0 ? "≡" : "≢";
    return true_sign(link->kind == LINK_NEAR ? WHEN_NEAR : link->outcomes, order);
}

/* A side that would read the same as the next one is named instead, as 5 = 5 says nothing. */
static Math chain_with_numbers(Typesetter *setter, Sides chain, int32_t width)
{
    bool holds = true, is_modular = false, has_value = false;
    Math row = {0}, value = {0}, numbers = numbers_of_side(setter, chain, 0, width);
    for (size_t i = 0; i < chain.count; i++) {
        const Side *side = &chain.items[i];
        const bool is_last = i + 1 == chain.count;
        math_free(&value);
        value = typeset_node(setter, side->expr.root, DETAIL_VALUE);
        has_value |= math_equals(&value, &numbers) || (i > 0 && !is_equation(side));
        const Math next = is_last ? (Math){0} : numbers_of_side(setter, chain, i + 1, width);
        if (math_equals(&next, &numbers) && is_equation(side + 1)) {
            math_free(&numbers);
            numbers = typeset_node(setter, side[!sides_have_letters((Sides){side, 1})].expr.root,
                                   DETAIL_LETTERS);
        }
        math_append(&row, numbers);
        numbers = next;
        if (is_last || setter->failed)
            break;
        int32_t order = 0;
        setter->failed = !side_order(side + 1, setter->scope, &order);
        holds = holds && (side[1].link->outcomes >> (order + 1) & 1);
        is_modular |= side[1].link->kind == LINK_CONGRUENT;
        math_append(&row, math_leaf(MATH_RELATION, sign_found(side[1].link, order)));
    }
    if (holds && !has_value) {
        math_append(&row, math_leaf(MATH_RELATION, "="));
        math_append(&row, math_copy(&value));
    }
    if (is_modular)
        math_append(&row, math_modulus(math_leaf(MATH_NUMBER, NUM(setter->scope->facts->prime.p))));
    math_free(&numbers);
    math_free(&value);
    return row;
}

static void add_clause(Typesetter *setter, Sides rest, int32_t width, Prose *text)
{
    while (rest.count > 0) {
        prose_add_formula(text, chain_with_numbers(setter, sides_take_chain(&rest), width));
        prose_add(text, "%s", rest.count > 0 ? ", " : "");
    }
}

void working_add(Typesetter *setter, Sides sides, int32_t width, Prose *text)
{
    bool holds = true, compares_truths = false;
    while (sides.count > 0 && !setter->failed) {
        const Sides clause = sides_take_clause(&sides);
        add_clause(setter, clause, width, text);
        if (sides.count == 0)
            break;
        setter->failed = setter->failed || !sides_hold(clause, setter->scope, &holds);
        compares_truths = sides.items[0].link->kind == LINK_IFF;
        if (!compares_truths && !holds) {
            prose_add(text, ": the premise is false");
            return;
        }
        prose_add(text, "%s", compares_truths ? " and " : ", so ");
    }
    if (compares_truths && !holds)
        prose_add(text, ": so the answer to both is no");
}
