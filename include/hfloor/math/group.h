/* The class group, from libpari. Its method assumes the generalised Riemann hypothesis. */
#ifndef HFLOOR_MATH_GROUP_H
#define HFLOOR_MATH_GROUP_H

#include "hfloor/base/error.h"
#include "hfloor/math/forms.h"
#include "hfloor/math/integers.h"

/* The orders of its cyclic factors, each a multiple of the next. There are none if h is 1. */
bool group_structure(const Prime *prime, Integers *cycles, Error *error);
/* `multiple` is one of every order, such as the first of those cycles. */
bool form_order(const Prime *prime, Form form, uint64_t multiple, uint64_t *order, Error *error);

#endif
