/* Each call of running() in an expression has a Total, to which every row of a range adds its term.
 * Inner calls are listed first, so that they are up to date when an outer one reads them. An exact
 * total that is no integer becomes an interval once it has about a thousand digits. */
#include "hfloor/expr/totals.h"

#include "hfloor/expr/arithmetic.h"

enum { EXACT_BITS = 3322 };

static void find(Totals *totals, const Node *node)
{
    for (size_t i = 0; i < ARGUMENT_LIMIT && node->operands[i] != NULL; i++)
        find(totals, node->operands[i]);
    if (node_calls(node, "running"))
        ARRAY_PUSH(totals, (Total){node, SMALL(0)});
}

void totals_find(Totals *totals, const Expr *expr)
{
    if (expr->needs & NEEDS_TOTALS)
        find(totals, expr->root);
}

bool totals_add_row(Totals *totals, Scope *scope)
{
    scope->totals = totals;
    for (size_t i = 0; i < totals->count; i++) {
        Total *total = &totals->items[i];
        const Value term = node_evaluate(total->node->operands[0], scope);
        Value sum = value_add(scope, total->value, term);
        if (sum.kind == VALUE_EXACT && !value_is_integer(sum) && surd_bits(sum.exact) > EXACT_BITS)
            sum = value_of_real(scope, value_take_real(scope, sum));
        total->value = sum;
        if (sum.kind == VALUE_FAILED)
            return false;
    }
    return true;
}

void totals_restart(Totals *totals)
{
    for (size_t i = 0; i < totals->count; i++) {
        value_free(totals->items[i].value);
        totals->items[i].value = SMALL(0);
    }
}

void totals_free(Totals *totals)
{
    totals_restart(totals);
    ARRAY_FREE(totals);
}
