/* An interval can show that two reals differ, but never that they are equal. This file decides when
 * an interval is narrow enough to be shown as digits, or to count as 0. It also holds the
 * operations that have an answer when the order is undecided: abs, min, max and the test for nearly
 * equal. */
#include "hfloor/expr/nearness.h"

/* The bits to which an interval must pin a number down. A running total is added up only once, at
 * the first precision, so less is asked of it. */
enum { NARROW_BITS = 512, NARROW_BITS_OF_TOTAL = 64 };

static int64_t narrow_bits(const Scope *scope)
{
    return scope->used_total ? NARROW_BITS_OF_TOTAL : NARROW_BITS;
}

/* A small result, such as cos(10^−200) − 1, comes from a low power of some small or long number. So
 * the working digits grow with the most extreme number that was met on the way. */
static bool has_all_digits(const Scope *scope)
{
    enum { HIGHEST_POWER = 8 };
    return scope->precision >= MIN(NARROW_BITS + HIGHEST_POWER * scope->scale, LAST_PRECISION);
}

bool value_vanishes(const Scope *scope, Value x)
{
    return x.kind == VALUE_REAL && real_holds_zero(x.real) && has_all_digits(scope) &&
           real_width_exponent(x.real) < -narrow_bits(scope);
}

/* A number such as log(4)/log(2) sits on the edge between two readings at every precision. Once the
 * interval is narrow enough, its outer end is shown. */
bool value_is_settled(const Scope *scope, Value x)
{
    if (x.kind != VALUE_REAL)
        return x.kind != VALUE_BALL;
    if (real_holds_zero(x.real))
        return value_vanishes(scope, x);
    return value_ends_agree(x) ||
           (scope->precision > FIRST_PRECISION &&
            real_width_exponent(x.real) + narrow_bits(scope) < real_exponent(x.real));
}

Value value_abs(Scope *scope, Value x)
{
    if (x.kind == VALUE_BALL)
        x.middle = fabs(x.middle);
    else if (x.kind == VALUE_REAL)
        real_abs(x.real);
    else
        x = value_multiply(scope, x, value_peek_sign(scope, x));
    return x;
}

/* If the order is decided, the result is one of the two as it stands, and so may be exact. */
Value value_extreme(Scope *scope, Value x, Value y, int32_t wanted)
{
    const Value order = value_compare(scope, value_copy(x), value_copy(y));
    if (order.kind != VALUE_FAILED) {
        value_free(order.small == wanted ? y : x);
        return order.small == wanted ? x : y;
    }
    if (x.kind == VALUE_FAILED || y.kind == VALUE_FAILED || scope->error->kind != ERROR_UNDECIDED) {
        value_free(x);
        value_free(y);
        return FAILED;
    }
    if (x.kind == VALUE_BALL || y.kind == VALUE_BALL) {
        const Ball u = value_take_ball(scope, x), v = value_take_ball(scope, y);
        return value_from_ball(
            scope, (Ball){(wanted > 0 ? fmax : fmin)(u.middle, v.middle), u.radius + v.radius});
    }
    Real *u = value_take_real(scope, x), *v = value_take_real(scope, y);
    (wanted > 0 ? real_max : real_min)(u, v);
    real_free(v);
    return value_of_real(scope, u);
}

static Value zero_if_vanishing(const Scope *scope, Value x)
{
    if (!value_vanishes(scope, x))
        return x;
    value_free(x);
    return SMALL(0);
}

Value value_near_order(Scope *scope, Value x, Value y)
{
    enum { SIX_DIGITS = 1000000 };
    if (value_must_stop(scope, x, y))
        return FAILED;
    x = zero_if_vanishing(scope, x);
    y = zero_if_vanishing(scope, y);
    const Value apart = value_subtract(scope, x, value_copy(y));
    const Value magnified =
        value_multiply(scope, SMALL(SIX_DIGITS), value_abs(scope, value_copy(apart)));
    const Value excess = value_subtract(scope, magnified, value_abs(scope, y));
    const Value sign = value_sign(scope, zero_if_vanishing(scope, excess));
    if (sign.kind == VALUE_SMALL && sign.small > 0)
        return value_sign(scope, apart);
    value_free(apart);
    if (sign.kind == VALUE_SMALL)
        return SMALL(0);
    return scope->error->kind == ERROR_UNDECIDED ? value_refuse_digits(scope, SMALL(0)) : FAILED;
}
