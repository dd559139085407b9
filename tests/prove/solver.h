/* Writes a problem as an SMT-LIB script, and runs z3 on it. */
#ifndef HFLOOR_PROVE_SOLVER_H
#define HFLOOR_PROVE_SOLVER_H

#include "problem.h"

/* z3's general method for products of integers can run on for minutes past its resource limit, so
 * it is not among these. */
typedef enum {
    METHOD_LINEAR,     /* multiplies out, and takes each product for one more unknown */
    METHOD_DISGUISED,  /* the same, but z3 is not told that those unknowns are products */
    METHOD_POLYNOMIAL, /* complete for real numbers, but it knows no functions */
} Method;

/* Such as "4.8.12". It is empty if z3 is not installed. */
Label solver_version(void);

/* True only if z3 finds that the assumptions leave no way for the goal to be false. */
bool solver_proves(const Problem *problem, Method method);

/* Values for all that a problem leaves open. */
typedef struct {
    int64_t n, h, k, m, i;
    double letter;
} Point;

/* Whether z3 finds the laws and the assumptions true at this point, with the real roots, floors
 * and sums in the places of the unknowns. The goal is left out. */
bool solver_confirms(const Problem *problem, Point point);

#endif
