/* What every unit test includes: cmocka, and PARI/GP as the outside oracle. */
#ifndef HFLOOR_TESTS_UNIT_ORACLE_H
#define HFLOOR_TESTS_UNIT_ORACLE_H

#include "hfloor/base/memory.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

/* Runs a GP program and returns the lines that it prints. The test fails if gp does. */
Strings ask_gp(const char *program);

#endif
