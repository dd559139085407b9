/* GP's Mod(a, m). Each function uses up its operands, and passes a failure on. A fraction that
 * meets a residue takes its modulus, and two residues go down to the gcd of theirs. */
#ifndef HFLOOR_EXPR_RESIDUE_H
#define HFLOOR_EXPR_RESIDUE_H

#include "hfloor/expr/value.h"

/* The modulus is an integer, and not 0. */
Value residue_make(Scope *scope, Value x, Value modulus);
/* Leaves any other value alone. */
Value residue_lift(Value x);

/* One operand at least is a residue. */
Value residue_add(Scope *scope, Value x, Value y);
Value residue_multiply(Scope *scope, Value x, Value y);
Value residue_divide(Scope *scope, Value x, Value y);
/* 1 or 0. Residues with different moduli differ. */
Value residue_differs(Scope *scope, Value x, Value y);

/* The base is a residue. */
Value residue_power(Scope *scope, Value x, Value exponent);

#endif
