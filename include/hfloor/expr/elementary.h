/* Powers, roots and the elementary functions. Each uses up its operands, and passes a failure on.
 */
#ifndef HFLOOR_EXPR_ELEMENTARY_H
#define HFLOOR_EXPR_ELEMENTARY_H

#include "hfloor/expr/arithmetic.h"

Value value_power(Scope *scope, Value x, Value y);
Value value_sqrt(Scope *scope, Value x);
Value value_log(Scope *scope, Value x);
Value value_exp(Scope *scope, Value x);
Value value_sin(Scope *scope, Value x);
Value value_cos(Scope *scope, Value x);
Value value_pi(Scope *scope);

#endif
