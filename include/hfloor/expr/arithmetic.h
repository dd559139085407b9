/* Operations on values. Each uses up its operands, and passes a failure on. */
#ifndef HFLOOR_EXPR_ARITHMETIC_H
#define HFLOOR_EXPR_ARITHMETIC_H

#include "hfloor/expr/value.h"

Value value_add(Scope *scope, Value x, Value y);
Value value_subtract(Scope *scope, Value x, Value y);
Value value_multiply(Scope *scope, Value x, Value y);
Value value_divide(Scope *scope, Value x, Value y);
Value value_power(Scope *scope, Value x, Value y);

/* As in GP, the remainder is never negative. */
Value value_quotient(Scope *scope, Value x, Value y);
Value value_remainder(Scope *scope, Value x, Value y);

Value value_negate(Scope *scope, Value x);
Value value_floor(Scope *scope, Value x);
Value value_sqrt(Scope *scope, Value x);
Value value_log(Scope *scope, Value x);

/* These give −1, 0 or 1. */
Value value_sign(Scope *scope, Value x);
Value value_compare(Scope *scope, Value x, Value y);

/* Spells out R_m or Q_m, and leaves any other value alone. */
Value value_unmark(Scope *scope, Value x);
/* The surd for a value that is neither real nor failed. */
Surd *value_take_surd(Scope *scope, Value x) __attribute__((returns_nonnull));

/* Frees both values and sets the error, unless one of them has failed already. */
Value value_refuse(Scope *scope, Value x, Value y, ErrorKind kind, const char *message);

#endif
