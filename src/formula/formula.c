/* A formula is a flat list of sides, each an expression with the link that stands before it. Its
 * structure is read off the links when it is needed: relations join sides into a chain, `and` and
 * `or` join chains into a clause, and arrows join clauses. */
#include "hfloor/formula/formula.h"

#include "hfloor/expr/arithmetic.h"

#include <string.h>

/* A sign comes before any other that it starts with. The last row matches anything. */
static const Link LINKS[] = {
    {"<=>", "⇔", LINK_IFF, 0},
    {"=>", "⇒", LINK_IMPLIES, 0},
    {"===", "≡", LINK_CONGRUENT, WHEN_EQUAL},
    {"~=", "≈", LINK_NEAR, WHEN_EQUAL},
    {"==", "=", LINK_COMPARE, WHEN_EQUAL},
    {"!=", "≠", LINK_COMPARE, WHEN_LESS | WHEN_GREATER},
    {"<=", "≤", LINK_COMPARE, WHEN_LESS | WHEN_EQUAL},
    {">=", "≥", LINK_COMPARE, WHEN_GREATER | WHEN_EQUAL},
    {"<", "<", LINK_COMPARE, WHEN_LESS},
    {">", ">", LINK_COMPARE, WHEN_GREATER},
    {"&&", "and", LINK_AND, 0},
    {"||", "or", LINK_OR, 0},
    {"", "", LINK_NONE, 0},
};

const Link *link_take(Span *text)
{
    const Link *link = &LINKS[COUNT(LINKS) - 1];
    if (text->length > 0 && strchr("<=>!&|~", text->start[0]) != NULL)
        for (link = LINKS; !span_take_prefix(text, link->typed);)
            link++;
    return link;
}

bool link_is_equation(const Link *link)
{
    return link->kind == LINK_COMPARE && link->outcomes == WHEN_EQUAL;
}

bool link_is_relation(const Link *link)
{
    return link->kind == LINK_COMPARE || link->kind == LINK_CONGRUENT || link->kind == LINK_NEAR;
}

bool link_is_arrow(const Link *link)
{
    return link->kind == LINK_IMPLIES || link->kind == LINK_IFF;
}

/* Takes the text of one side off the front, and the link after it. */
static Span take_side(Span *rest, const Link **next)
{
    const char *start = rest->start, *end = start;
    *next = link_take(&(Span){0});
    for (int32_t depth = 0; rest->length > 0; *rest = span_after(*rest, 1), end = rest->start) {
        depth += (rest->start[0] == '(') - (rest->start[0] == ')');
        if (depth == 0 && (*next = link_take(rest))->kind != LINK_NONE)
            break;
    }
    return span_between(start, end);
}

/* Whether it is written as a comparison or with logic, as (h == 0) and `not h` are. This looks
 * through a name that only passes on its argument, but a name for a comparison claims nothing. */
static bool is_written_as_truth(const Node *node)
{
    const Node *body = node->operands[1];
    if (node->op == OP_BIND && node->arguments[0] != NULL && body->op == OP_SLOT &&
        body->slot == node->slot)
        return is_written_as_truth(node->arguments[0]);
    return node->name.length == 0 && (node->op == OP_COMPARE || node->op == OP_AND ||
                                      node->op == OP_OR || node->op == OP_NOT);
}

/* A side that stands alone only names something, and is never checked. */
static bool every_clause_claims(Sides rest, Error *error)
{
    if (rest.count == 1)
        return !is_written_as_truth(rest.items[0].expr.root) ||
               FAIL_AT(error, rest.items[0].expr.text,
                       "This relation would not be checked. Write it without brackets around it, "
                       "and with signs such as != and && in place of words.");
    while (rest.count > 0) {
        const Sides chain = sides_take_chain(&rest);
        if (chain.count == 1)
            return FAIL_AT(error, chain.items[0].expr.text,
                           "This needs a relation, such as == or <.");
    }
    return true;
}

bool formula_parse(Formula *formula, Span text, Vocabulary vocabulary, Error *error)
{
    *formula = (Formula){0};
    bool sound = true;
    const Link *next = link_take(&(Span){0});
    do {
        Side side = {.link = next};
        sound = expr_parse(&side.expr, take_side(&text, &next), vocabulary, error);
        if (sound)
            ARRAY_PUSH(formula, side);
    } while (sound && next->kind != LINK_NONE);
    sound = sound && every_clause_claims(formula_sides(formula), error);
    if (!sound)
        formula_free(formula);
    return sound;
}

void formula_free(Formula *formula)
{
    for (size_t i = 0; i < formula->count; i++)
        expr_free(&formula->items[i].expr);
    ARRAY_FREE(formula);
}

Sides formula_sides(const Formula *formula)
{
    return (Sides){formula->items, formula->count};
}

static Sides take_while(Sides *rest, bool (*is)(const Link *link), bool wanted)
{
    Sides front = {rest->items, MIN(rest->count, 1)};
    while (front.count < rest->count && is(rest->items[front.count].link) == wanted)
        front.count++;
    if (front.count > 0)
        *rest = (Sides){rest->items + front.count, rest->count - front.count};
    return front;
}

Sides sides_take_chain(Sides *rest)
{
    return take_while(rest, link_is_relation, true);
}

Sides sides_take_clause(Sides *rest)
{
    return take_while(rest, link_is_arrow, false);
}

bool side_order(const Side *side, Scope *scope, int32_t *order)
{
    if (side->link->kind == LINK_NEAR)
        return expr_compare_nearly(&side[-1].expr, &side->expr, scope, order);
    if (side->link->kind != LINK_CONGRUENT)
        return expr_compare(&side[-1].expr, &side->expr, scope, order);
    Value rest = expr_evaluate(&side[-1].expr, scope);
    if (rest.kind != VALUE_FAILED)
        rest = value_subtract(scope, rest, expr_evaluate(&side->expr, scope));
    rest = value_sign(scope, value_remainder(scope, rest, SMALL((int64_t)scope->facts->prime.p)));
    *order = (int32_t)rest.small;
    return rest.kind != VALUE_FAILED;
}

static bool chain_holds(Sides chain, Scope *scope, bool *holds)
{
    *holds = true;
    for (size_t i = 1; i < chain.count && *holds; i++) {
        int32_t order;
        if (!side_order(&chain.items[i], scope, &order))
            return false;
        *holds = chain.items[i].link->outcomes >> (order + 1) & 1;
    }
    return true;
}

/* As in C, a chain that cannot change the answer is not evaluated. */
static bool clause_holds(Sides rest, Scope *scope, bool *holds)
{
    if (!chain_holds(sides_take_chain(&rest), scope, holds))
        return false;
    while (rest.count > 0) {
        const bool is_or = rest.items[0].link->kind == LINK_OR;
        const Sides chain = sides_take_chain(&rest);
        if (is_or && *holds)
            return true;
        if ((is_or || *holds) && !chain_holds(chain, scope, holds))
            return false;
    }
    return true;
}

/* What follows from a false premise is not evaluated, as it may have no value. */
bool sides_hold(Sides sides, Scope *scope, bool *holds)
{
    bool before;
    if (!clause_holds(sides_take_clause(&sides), scope, &before))
        return false;
    *holds = before || sides.count > 0;
    while (sides.count > 0 && *holds) {
        const bool is_iff = sides.items[0].link->kind == LINK_IFF;
        const Sides clause = sides_take_clause(&sides);
        bool after = true;
        if ((is_iff || before || sides.count > 0) && !clause_holds(clause, scope, &after))
            return false;
        *holds = is_iff ? before == after : !before || after;
        before = after;
    }
    return true;
}

bool sides_are_vacuous(Sides sides, Scope *scope, bool *vacuous)
{
    const Sides premise = sides_take_clause(&sides);
    bool holds = true;
    const bool sound = sides.count == 0 || sides.items[0].link->kind != LINK_IMPLIES ||
                       clause_holds(premise, scope, &holds);
    *vacuous = !holds;
    return sound;
}

static void visit_node(const Node *node, void (*visit)(void *, const Node *), void *context)
{
    const bool is_named = node->name.length > 0;
    if (is_named && (node->op != OP_SLOT || node->slot < FIRST_FREE_SLOT))
        visit(context, node);
    const Node *const *inner = is_named ? node->arguments : node->operands;
    for (size_t i = 0; i < COUNT(node->operands) && inner[i] != NULL; i++)
        visit_node(inner[i], visit, context);
}

void sides_visit_names(Sides sides, void (*visit)(void *context, const Node *name), void *context)
{
    for (size_t i = 0; i < sides.count; i++)
        visit_node(sides.items[i].expr.root, visit, context);
}
