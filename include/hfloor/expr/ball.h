/* Reals in machine precision: a middle, and a radius that is sure to cover every rounding. They are
 * tried before MPFR. A ball that has overflowed has no finite radius. */
#ifndef HFLOOR_EXPR_BALL_H
#define HFLOOR_EXPR_BALL_H

#include "hfloor/expr/value.h"

#include <float.h>
#include <math.h>

typedef struct {
    double middle, radius;
} Ball;

/* Adds the rounding of the middle, and of the radius's own arithmetic. */
static inline Ball ball_rounded(double middle, double radius)
{
    return (Ball){middle,
                  (radius + fabs(middle) * (DBL_EPSILON / 2)) * (1 + 8 * DBL_EPSILON) + DBL_MIN};
}

static inline Ball ball_add(Ball x, Ball y)
{
    return ball_rounded(x.middle + y.middle, x.radius + y.radius);
}

static inline Ball ball_multiply(Ball x, Ball y)
{
    return ball_rounded(x.middle * y.middle,
                        fabs(x.middle) * y.radius + (fabs(y.middle) + y.radius) * x.radius);
}

/* Whether the ball lies well away from 0. */
static inline bool ball_has_sign(Ball x)
{
    return fabs(x.middle) > 2 * x.radius;
}

/* For a ball that has a sign. */
static inline Ball ball_invert(Ball x)
{
    const double inverse = 1 / x.middle;
    return ball_rounded(inverse, 2 * x.radius * inverse * inverse);
}

/* For a result of the C library, which is taken to be right to four units in the last place.
 * `slope` bounds the function's derivative on the ball. */
static inline Ball ball_image(Ball x, double image, double slope)
{
    return ball_rounded(image, x.radius * slope + fabs(image) * (4 * DBL_EPSILON));
}

/* False if it may hold an integer. */
static inline bool ball_has_floor(Ball x)
{
    return fabs(x.middle - rint(x.middle)) > x.radius;
}

/* For a value of the kind VALUE_BALL. */
static inline Ball ball_of(Value x)
{
    return (Ball){x.middle, x.radius};
}

static inline Value value_from_ball(Scope *scope, Ball x)
{
    scope->made_ball = true;
    if (!(x.radius < FLT_MAX / 2))
        return value_refuse(scope, SMALL(0), SMALL(0), ERROR_UNDECIDED, "Undecided.");
    return (Value){VALUE_BALL, .radius = (float)(x.radius * (1 + FLT_EPSILON) + FLT_MIN),
                   .middle = x.middle};
}

#endif
