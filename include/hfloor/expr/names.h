/* The built-in names of the expression language: one table for parsing, completion and help. */
#ifndef HFLOOR_EXPR_NAMES_H
#define HFLOOR_EXPR_NAMES_H

#include "hfloor/expr/value.h"

typedef enum { NEEDS_NOTHING = 0, NEEDS_SUMS = 1, NEEDS_H = 2 } Needs;

/* The evaluator keeps these values in numbered slots. Bound variables take the slots after them. */
typedef enum {
    SLOT_P,
    SLOT_N,
    SLOT_CAPITAL_M,
    SLOT_R,
    SLOT_K,
    SLOT_M,
    FIRST_FREE_SLOT,
    SLOT_LIMIT = 256
} Slot;

typedef enum {
    NAME_SLOT,     /* the first rows of the table, in the order of their slots */
    NAME_QUANTITY, /* takes no arguments */
    NAME_UNARY,
    NAME_BINARY,
    NAME_FOLD, /* two arguments or more */
    NAME_SUM,
    NAME_IF,
} NameKind;

typedef struct {
    const char *name, *usage, *meaning;
    NameKind kind;
    Value (*quantity)(Scope *scope);
    Value (*unary)(Scope *scope, Value x);
    Value (*binary)(Scope *scope, Value x, Value y);
    Needs needs;
    bool yields; /* to a user's definition of the same name, so a new name breaks no script */
} Name;

/* The last row's name is NULL. */
extern const Name NAMES[];

const Name *name_find(Span word);

/* floor(sqrt(x)) in one move. */
Value value_floor_sqrt(Scope *scope, Value x);

#endif
