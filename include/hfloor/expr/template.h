/* Text with live numbers in it. What it shows is what it checks.
 *     {{n - 1}}              the value
 *     {{mystery : 3}}        the value with three decimals
 *     {{R(M) < n < Q(M)}}    a claim: the values, joined by the signs that really hold
 *     {{r ~ 2*n - 3}}        the same, but claiming nothing
 * Digits that follow an underscore become a subscript. */
#ifndef HFLOOR_EXPR_TEMPLATE_H
#define HFLOOR_EXPR_TEMPLATE_H

#include "hfloor/expr/expr.h"

typedef struct {
    Span before;       /* the text up to here; empty inside a chain */
    uint32_t outcomes; /* claimed between the previous value and this one; 0 starts a chain */
    int32_t decimals;  /* −1 unless they are given */
    Expr expr;
} Blank;

/* It borrows the text and the definitions that it was parsed from. */
typedef struct {
    ARRAY(Blank) blanks;
    Span tail;
} Template;

bool template_parse(Template *template, Span text, Vocabulary vocabulary, Error *error);
void template_free(Template *template);

/* How many claims it makes. */
size_t template_claims(const Template *template);
bool template_holds(const Template *template, Scope *scope, bool *holds);
bool template_fill(const Template *template, Scope *scope, Text *text, bool *holds);

/* Parses and fills in one go. */
bool template_expand(Span source, Vocabulary vocabulary, Scope *scope, Text *text);
/* The same, but a number that cannot be had is shown as ?, and `whole` says if there was none. */
bool template_expand_partly(Span source, Vocabulary vocabulary, Scope *scope, Text *text,
                            bool *whole);

#endif
