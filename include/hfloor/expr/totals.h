/* The running(…) of a range: finding them in an expression, and adding each row to them. */
#ifndef HFLOOR_EXPR_TOTALS_H
#define HFLOOR_EXPR_TOTALS_H

#include "hfloor/expr/expr.h"

/* Appends them at 0, the inner ones first. */
void totals_find(Totals *totals, const Expr *expr);
/* Adds the scope's row. A fraction that grows past 1000 digits goes on as a real. */
bool totals_add_row(Totals *totals, Scope *scope);
void totals_restart(Totals *totals);
void totals_free(Totals *totals);

#endif
