/* What `let` has named. A definition is kept as text and read again at each use. */
#ifndef HFLOOR_EXPR_DEFINITIONS_H
#define HFLOOR_EXPR_DEFINITIONS_H

#include "hfloor/base/error.h"
#include "hfloor/base/memory.h"
#include "hfloor/base/text.h"

enum { DEFINITION_LIMIT = 500, PARAMETER_LIMIT = 8 };

typedef struct {
    char *name;
    Strings parameters;
    char *body;
} Definition;

typedef ARRAY(Definition) Definitions;

const Definition *definitions_find(const Definitions *definitions, Span name);

/* Reads `NAME = EXPR` or `NAME(x, y) = EXPR`. A change that would break any definition is refused.
 */
bool definitions_set(Definitions *definitions, Span text, Error *error);
bool definitions_remove(Definitions *definitions, Span name, Error *error);

/* In the form that definitions_set reads. */
void definition_format(const Definition *definition, Text *text);
/* All of them in that form, each after those that it uses. */
Strings definitions_in_order(const Definitions *definitions);

void definitions_free(Definitions *definitions);

#endif
