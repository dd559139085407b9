/* An expression's tree as mathematics, in the notation of base/notation.h. A call of one letter
 * gets a subscript, so a(k) is a_k, and x % p is r_p(x). Two functions that do nothing ask for
 * numbers: val(x) is shown as its value, and put(x) as its working. */
#ifndef HFLOOR_EXPR_TYPESET_H
#define HFLOOR_EXPR_TYPESET_H

#include "hfloor/expr/formula.h"

/* From the most to the least, for k² + 4n(n − k) at k = 11 and n = 26. */
typedef enum {
    DETAIL_LETTERS, /* k² + 4n(n − k) */
    DETAIL_FACTORS, /* 121 + 4·26·15 */
    DETAIL_TERMS,   /* 121 + 1560 */
    DETAIL_VALUE,   /* 1681 */
} Detail;

/* Each value is worked out once, however often it is shown. One that cannot be had is shown as ?.
 */
typedef struct {
    Scope *scope; /* with NULL, val and put show letters */
    ARRAY(struct Known) known;
    bool failed;
} Typesetter;

void typesetter_free(Typesetter *setter);
/* It stays the typesetter's. */
Value typeset_value(Typesetter *setter, const Node *node);

/* Without the marks at its ends. */
void typeset_node(Typesetter *setter, const Node *node, Detail detail, Text *text);
/* In letters, with the marks. */
void typeset_sides(Typesetter *setter, Sides sides, Text *text);
/* The same, after the link that leads to them from the side before. */
void typeset_continuation(Typesetter *setter, Sides sides, Text *text);

#endif
