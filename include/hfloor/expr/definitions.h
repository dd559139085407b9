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

/* Such as "f(x) = x^2". */
void definition_format(const Definition *definition, Text *text);

void definition_free(Definition *definition);
void definitions_free(Definitions *definitions);

#endif
