/* Text with live numbers in it.
 *     {{n - 1}}              the value
 *     {{mystery : 3}}        the value with three decimals
 *     {{R(M) < n < Q(M)}}    the values, joined by the signs that really hold
 *     {{r ~ 2*n - 3}}        the same, with no sign in mind
 * Digits that follow an underscore become a subscript. */
#ifndef HFLOOR_FORMULA_TEMPLATE_H
#define HFLOOR_FORMULA_TEMPLATE_H

#include "hfloor/expr/expr.h"
#include "hfloor/formula/tree.h"

/* Adds the source to `text` with its blanks filled in, and their values and signs to `math`. If
 * `whole` is given, a number that cannot be had is shown as ?, and sets it to false. */
bool template_fill(Span source, Vocabulary vocabulary, Scope *scope, Text *text, Math *math,
                   bool *whole);

/* The next {{…}} or {{$…$}} of a line, with its braces. Its start is NULL if there is none. In a
 * run of braces it starts at the last two, so that \frac{{{p}}}{2} has one. */
Span template_find(Span line);

#endif
