/* Exact numbers a + b√d, with a and b rational. A result may be one of the operands. */
#ifndef HFLOOR_EXPR_SURD_H
#define HFLOOR_EXPR_SURD_H

#include "hfloor/base/types.h"

#include <gmp.h>

/* Either b is 0, or d is a positive integer that is no square. */
typedef struct {
    mpq_t a, b;
    mpz_t d;
} Surd;

Surd *surd_new(void) __attribute__((returns_nonnull));
Surd *surd_copy(const Surd *x) __attribute__((returns_nonnull));
void surd_free(Surd *x);

bool surd_is_rational(const Surd *x);
bool surd_is_integer(const Surd *x);
size_t surd_bits(const Surd *x);
int32_t surd_sign(const Surd *x);

/* Each replaces x. Those that return false found no result of this form, and changed no value. */
bool surd_add(Surd *x, Surd *y);
bool surd_multiply(Surd *x, Surd *y);
void surd_negate(Surd *x);
void surd_invert(Surd *x);
bool surd_sqrt(Surd *x);
void surd_floor(Surd *x);

#endif
