/* What the forms do: their reduction, and the values that they take. */
#ifndef HFLOOR_MATH_REPRESENT_H
#define HFLOOR_MATH_REPRESENT_H

#include "hfloor/base/error.h"
#include "hfloor/math/forms.h"

/* Two forms of one class, by x → x + shift·y or, if the shift is 0, by (x, y) → (−y, x). */
typedef struct {
    Form form;
    int64_t shift;
} Reduction;

/* The next move towards the reduced form. False if it is reduced. Its coefficients are below 2^62
 * in size. */
bool form_reduce_once(const Prime *prime, Form form, Reduction *move);

/* The largest value that is asked about. */
#define VALUE_LIMIT UINT64_C(1000000000000000)

/* Whether going through all the forms for it takes under a minute. */
bool ways_in_reach(const Prime *prime, uint64_t value, Error *error);

/* How many (x, y) other than (0, 0) have f(x, y) ≤ limit. It means nothing once the job is
 * cancelled. */
uint64_t form_points(const Prime *prime, Form form, uint64_t limit, Job *job);
/* The same over all the reduced forms. */
bool count_points(const Prime *prime, uint64_t limit, Job *job, uint64_t *count, Error *error);

typedef bool WayVisitor(void *context, Form form, int64_t x, int64_t y);

/* Each (x, y) at which a reduced form takes this positive value, until `visit` returns false. */
bool list_ways(const Prime *prime, uint64_t value, Job *job, WayVisitor *visit, void *context,
               Error *error);

#endif
