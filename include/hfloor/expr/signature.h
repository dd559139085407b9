/* Checking a function's arguments against its row in the table of names. */
#ifndef HFLOOR_EXPR_SIGNATURE_H
#define HFLOOR_EXPR_SIGNATURE_H

#include "hfloor/expr/names.h"

/* False, with the value freed, if it will not do for that parameter or has failed. */
bool argument_check(Scope *scope, const Name *name, uint32_t parameter, Value *value);

#endif
