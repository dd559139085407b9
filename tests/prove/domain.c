/* This walks a formula as the evaluator does, and collects what each root and division needs. The
 * evaluator skips the branch of an `if` that is not taken, and whatever cannot change the answer of
 * an "and", an "or" or a ⇒. So what such a part needs is asked only where it is reached. */
#include "domain.h"

static const Term ZERO = {"0", SORT_INT};

static Term domain(Translator *translator, Bindings bindings, const Node *node);

static Term negation(Problem *problem, Term x)
{
    return term_of(problem, SORT_BOOL, "(not %s)", term_as(problem, SORT_BOOL, x).text);
}

/* For a node that is worked out only if the condition has this truth. */
static Term domain_if(Translator *translator, Bindings bindings, const Node *condition, bool truth,
                      const Node *node)
{
    Problem *problem = translator->problem;
    const Term needed = domain(translator, bindings, node);
    if (term_is_true(needed))
        return needed;
    const Term holds = translate_node(translator, bindings, condition);
    return term_implies(problem, truth ? holds : negation(problem, holds), needed);
}

static Term is_not_zero(Translator *translator, Bindings bindings, const Node *divisor)
{
    const bool is_p = divisor->op == OP_SLOT && divisor->slot == SLOT_P;
    const bool is_positive = divisor->op == OP_CONSTANT && divisor->constant.kind == VALUE_SMALL &&
                             divisor->constant.small > 0;
    if (is_p || (is_positive && !translator_is_letter(translator, divisor)))
        return TERM_TRUE;
    return term_compare(translator->problem, "distinct",
                        translate_node(translator, bindings, divisor), ZERO);
}

/* z3 knows nothing of `any`, so what it proves of that one term holds for each. Sums within each
 * other have different slots. */
static Term domain_of_terms(Translator *translator, Bindings bindings, const Node *loop)
{
    Problem *problem = translator->problem;
    const Term counter = problem_name(problem, "counter",
                                      term_of(problem, SORT_INT, "(any %" PRIu32 ")", loop->slot));
    Bindings inside = bindings;
    inside.slots[loop->slot] = counter;
    const Term needed = domain(translator, inside, loop->operands[2]);
    if (term_is_true(needed))
        return needed;
    const Term first = translate_node(translator, bindings, loop->operands[0]);
    const Term last = translate_node(translator, bindings, loop->operands[1]);
    const Term from_first = term_compare(problem, "<=", first, counter);
    return term_implies(
        problem, term_and(problem, from_first, term_compare(problem, "<=", counter, last)), needed);
}

/* What a call needs besides a value for its first argument. */
static Term domain_of_call(Translator *translator, Bindings bindings, const Node *call)
{
    /* Each has a value if its argument is at least 0. The other built-in names that have a
     * translation have a value whenever their arguments have. */
    static const char *const FROM_ZERO[] = {"sqrt", "sqrtint", "R", "Q", "drift"};
    Problem *problem = translator->problem;
    const Node *const *operands = call->operands;
    for (size_t i = 0; i < COUNT(FROM_ZERO); i++)
        if (node_calls(call, FROM_ZERO[i]))
            return term_compare(problem, ">=", translate_node(translator, bindings, operands[0]),
                                ZERO);
    Term all = TERM_TRUE;
    for (size_t i = 1; i < ARGUMENT_LIMIT; i++)
        all = term_and(problem, all,
                       node_calls(call, "if")
                           ? domain_if(translator, bindings, operands[0], i == 1, operands[i])
                           : domain(translator, bindings, operands[i]));
    return all;
}

/* What a node needs besides a value for its first operand, which is always worked out. */
static Term domain_after_first(Translator *translator, Bindings bindings, const Node *node)
{
    Problem *problem = translator->problem;
    const Node *first = node->operands[0], *second = node->operands[1];
    Term own = TERM_TRUE;
    switch (node->op) {
    case OP_CALL: return domain_of_call(translator, bindings, node);
    case OP_AND: return domain_if(translator, bindings, first, true, second);
    case OP_OR: return domain_if(translator, bindings, first, false, second);
    case OP_BIND: bindings.slots[node->slot] = translate_node(translator, bindings, first); break;
    case OP_LOOP: own = domain_of_terms(translator, bindings, node); break;
    case OP_DIVIDE:
    case OP_QUOTIENT:
    case OP_ROUNDED_QUOTIENT:
    case OP_REMAINDER: own = is_not_zero(translator, bindings, second); break;
    case OP_POWER: /* only a positive exponent has a translation */
    case OP_CONSTANT:
    case OP_SLOT:
    case OP_NEGATE:
    case OP_ADD:
    case OP_SUBTRACT:
    case OP_MULTIPLY:
    case OP_COMPARE:
    case OP_NOT: break;
    }
    return term_and(problem, domain(translator, bindings, second), own);
}

/* The node may be NULL. */
static Term domain(Translator *translator, Bindings bindings, const Node *node)
{
    if (node == NULL || translator_is_letter(translator, node))
        return TERM_TRUE;
    const Term first = domain(translator, bindings, node->operands[0]);
    return term_and(translator->problem, first, domain_after_first(translator, bindings, node));
}

static Term domain_of_expr(Translator *translator, const Expr *expr)
{
    return domain(translator, translator_bindings(translator), expr->root);
}

/* For what is worked out only if these sides have this truth. */
static Term needed_if(Translator *translator, Sides sides, bool truth, Term needed)
{
    if (term_is_true(needed))
        return needed;
    const Term holds = translate_sides(translator, sides);
    return term_implies(translator->problem, truth ? holds : negation(translator->problem, holds),
                        needed);
}

/* A chain is reached if those since the last "or" are true, and all before that "or" is false. */
static Term domain_of_clause(Translator *translator, Sides clause)
{
    Term all = TERM_TRUE;
    const Side *after_or = clause.items;
    for (Sides rest = clause; rest.count > 0;) {
        const Sides chain = sides_take_chain(&rest);
        if (chain.items[0].link->kind == LINK_OR)
            after_or = chain.items;
        Term needed = TERM_TRUE;
        for (size_t i = 0; i < chain.count; i++)
            needed = term_and(translator->problem, needed,
                              domain_of_expr(translator, &chain.items[i].expr));
        const Sides since = {after_or, (size_t)(chain.items - after_or)};
        const Sides before = {clause.items, (size_t)(after_or - clause.items)};
        if (since.count > 0)
            needed = needed_if(translator, since, true, needed);
        if (before.count > 0)
            needed = needed_if(translator, before, false, needed);
        all = term_and(translator->problem, all, needed);
    }
    return all;
}

/* Only the last clause is ever skipped, and only after a ⇒. */
Term domain_of_sides(Translator *translator, Sides sides)
{
    Term all = TERM_TRUE;
    Sides before = {0};
    while (sides.count > 1) {
        const Sides clause = sides_take_clause(&sides);
        Term needed = domain_of_clause(translator, clause);
        if (before.count > 0 && sides.count == 0 && clause.items[0].link->kind == LINK_IMPLIES)
            needed = needed_if(translator, before, true, needed);
        all = term_and(translator->problem, all, needed);
        before = clause;
    }
    return all;
}

Term domain_of_range(Translator *translator, const Expr *first, const Expr *last)
{
    const Expr *const ends[] = {first, last};
    Term all = TERM_TRUE;
    for (size_t i = 0; first->root != NULL && i < COUNT(ends); i++) {
        if (translate_expr(translator, ends[i]).sort != SORT_INT)
            translator->refused = ends[i]->text;
        all = term_and(translator->problem, all, domain_of_expr(translator, ends[i]));
    }
    return all;
}
