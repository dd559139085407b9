/* Changing the definitions, which needs the parser. They may use `others`, which may be NULL. */
#ifndef HFLOOR_EXPR_LET_H
#define HFLOOR_EXPR_LET_H

#include "hfloor/expr/definitions.h"

/* Reads `NAME = EXPR` or `NAME(x, y) = EXPR`. A change that would break any definition is refused.
 */
bool definitions_set(Definitions *definitions, const Definitions *others, Span text, Error *error);
/* A fault in its body shows only when it is used. */
bool definitions_add_unchecked(Definitions *definitions, Span text, Error *error);
bool definitions_remove(Definitions *definitions, const Definitions *others, Span name,
                        Error *error);

/* All of them in the form that definitions_set reads, each after those that it uses. */
Strings definitions_in_order(const Definitions *definitions, const Definitions *others);

#endif
