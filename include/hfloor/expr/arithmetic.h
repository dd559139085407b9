/* Operations on values. Each uses up its operands, and passes a failure on. */
#ifndef HFLOOR_EXPR_ARITHMETIC_H
#define HFLOOR_EXPR_ARITHMETIC_H

#include "hfloor/expr/ball.h"

Value value_add(Scope *scope, Value x, Value y);
Value value_subtract(Scope *scope, Value x, Value y);
Value value_multiply(Scope *scope, Value x, Value y);
Value value_divide(Scope *scope, Value x, Value y);

/* As in GP, the remainder is never negative. */
Value value_quotient(Scope *scope, Value x, Value y);
Value value_remainder(Scope *scope, Value x, Value y);
/* GP's x \/ y: the integer nearest to x/y, and the greater of two that are as near. */
Value value_rounded_quotient(Scope *scope, Value x, Value y);

Value value_negate(Scope *scope, Value x);
Value value_floor(Scope *scope, Value x);
Value value_round(Scope *scope, Value x);

/* These give −1, 0 or 1. */
Value value_sign(Scope *scope, Value x);
Value value_compare(Scope *scope, Value x, Value y);
/* The same, but the value is not freed. */
Value value_peek_sign(Scope *scope, Value x);
/* 1 if the order of x and y is among these Outcomes, and else 0. The order itself may stay open, as
 * in abs(sin(Pi)) >= 0. */
Value value_ordered(Scope *scope, Value x, Value y, uint32_t outcomes);
/* 1 or 0. Unlike the others, it takes residues. */
Value value_differs(Scope *scope, Value x, Value y);

/* Spells out R_m or Q_m, and leaves any other value alone. */
Value value_unmark(Scope *scope, Value x);
/* Each takes a number over: an exact one, one that is no ball, and any. */
Surd *value_take_surd(Scope *scope, Value x) __attribute__((returns_nonnull));
Real *value_take_real(Scope *scope, Value x) __attribute__((returns_nonnull));
Ball value_take_ball(Scope *scope, Value x);
/* Each takes its number over, and refuses one that is too large. */
Value value_of_surd(Scope *scope, Surd *x);
Value value_of_real(Scope *scope, Real *x);

/* True, with both operands freed, if one has failed or is a residue. */
bool value_must_stop(Scope *scope, Value x, Value y);

#endif
