#include "hfloor/expr/elementary.h"

#include "hfloor/expr/nearness.h"
#include "hfloor/expr/residue.h"
#include "hfloor/math/integers.h"

static bool failed(Value x)
{
    return x.kind == VALUE_FAILED;
}

/* Whether a function of x is to be a ball. At the one point where it is exact, it is not. */
static bool goes_rough(const Scope *scope, Value x, int64_t exact_at)
{
    if (x.kind == VALUE_SMALL)
        return scope->rough && x.small != exact_at;
    return x.kind == VALUE_BALL || (scope->rough && x.kind == VALUE_FRACTION);
}

static bool must_stop(Scope *scope, Value x, int64_t exact_at)
{
    if (goes_rough(scope, x, exact_at))
        return false;
    if (!job_stopped(scope->job))
        return value_must_stop(scope, x, SMALL(0));
    value_refuse(scope, x, SMALL(0), ERROR_INTERRUPTED, "Interrupted.");
    return true;
}

Value value_pi(Scope *scope)
{
    if (scope->rough)
        return value_from_ball(scope, ball_rounded(M_PI, 0));
    return (Value){.kind = VALUE_REAL, .real = real_pi(scope->precision)};
}

/* Whether x is a real that may be 0, and has roots: it is not negative, or counts as 0. */
static bool starts_at_zero(const Scope *scope, Value x)
{
    return x.kind == VALUE_REAL && (mpfr_zero_p(x.real->low) || value_vanishes(scope, x));
}

/* A ball that has a sign reaches no lower than half its middle. */
Value value_sqrt(Scope *scope, Value x)
{
    if (scope->rough && x.kind == VALUE_SMALL && x.small > 0 && x.small <= UINT32_MAX) {
        const double root = sqrt((double)x.small);
        const int64_t whole = (int64_t)root;
        return whole * whole == x.small ? SMALL(whole)
                                        : value_from_ball(scope, ball_rounded(root, 0));
    }
    const Value sign = starts_at_zero(scope, x) ? SMALL(1) : value_peek_sign(scope, x);
    if (failed(sign) || sign.small < 0)
        return value_refuse(scope, x, sign, ERROR_INPUT,
                            "The square root of a negative number is not real.");
    if (x.kind == VALUE_SMALL) {
        const int64_t root = (int64_t)isqrt64((uint64_t)x.small);
        if (root * root == x.small)
            return SMALL(root);
    }
    if (x.kind == VALUE_BALL) {
        const Ball ball = value_take_ball(scope, x);
        const double root = sqrt(ball.middle);
        return value_from_ball(scope, ball_rounded(root, ball.radius / root));
    }
    if (x.kind != VALUE_REAL) {
        Surd *surd = value_take_surd(scope, x);
        if (surd_sqrt(surd))
            return value_from_surd(surd);
        x = value_from_surd(surd);
    }
    Real *real = value_take_real(scope, x);
    if (mpfr_sgn(real->low) < 0)
        real_abs(real);
    real_apply(real, mpfr_sqrt);
    return value_of_real(scope, real);
}

Value value_log(Scope *scope, Value x)
{
    if (scope->rough && x.kind == VALUE_SMALL && x.small > 1 && x.small <= UINT32_MAX)
        return value_from_ball(scope, ball_image((Ball){0}, log((double)x.small), 0));
    if (must_stop(scope, x, 1))
        return FAILED;
    Value sign = value_peek_sign(scope, x);
    if (!failed(sign) && sign.small > 0) {
        if (goes_rough(scope, x, 1)) {
            const Ball ball = value_take_ball(scope, x);
            return value_from_ball(scope, ball_image(ball, log(ball.middle), 2 / ball.middle));
        }
        x = (Value){.kind = VALUE_REAL, .real = value_take_real(scope, x)};
        sign = value_peek_sign(scope, x);
    }
    if (failed(sign) || sign.small <= 0)
        return value_refuse(scope, x, sign, ERROR_INPUT, "log needs a positive number.");
    real_apply(x.real, mpfr_log);
    return value_of_real(scope, x.real);
}

Value value_exp(Scope *scope, Value x)
{
    if (must_stop(scope, x, 0))
        return FAILED;
    if (goes_rough(scope, x, 0)) {
        const Ball ball = value_take_ball(scope, x);
        const double power = exp(ball.middle);
        return value_from_ball(scope,
                               ball_image(ball, power, ball.radius < 1 ? 3 * power : INFINITY));
    }
    Real *real = value_take_real(scope, x);
    real_apply(real, mpfr_exp);
    return value_of_real(scope, real);
}

static Value wave(Scope *scope, Value x, double (*roughly)(double),
                  int (*closely)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t))
{
    if (must_stop(scope, x, 0))
        return FAILED;
    if (goes_rough(scope, x, 0)) {
        const Ball ball = value_take_ball(scope, x);
        return value_from_ball(scope, ball_image(ball, roughly(ball.middle), 1));
    }
    Real *real = value_take_real(scope, x);
    real_apply_wave(real, closely);
    return value_of_real(scope, real);
}

Value value_sin(Scope *scope, Value x)
{
    return wave(scope, x, sin, mpfr_sin);
}

Value value_cos(Scope *scope, Value x)
{
    return wave(scope, x, cos, mpfr_cos);
}

/* Each product checks its size, so a huge power fails after a few squarings. */
static Value whole_power(Scope *scope, Value x, const mpz_t exponent)
{
    if (mpz_sgn(exponent) < 0)
        x = value_divide(scope, SMALL(1), x);
    if (x.kind == VALUE_REAL && mpz_even_p(exponent))
        real_abs(x.real);
    mpz_t size;
    mpz_roinit_n(size, mpz_limbs_read(exponent), (mp_size_t)mpz_size(exponent));
    Value result = mpz_sgn(size) != 0 || failed(x) ? value_copy(x) : SMALL(1);
    for (size_t bit = mpz_sizeinbase(size, 2) - 1; bit-- > 0 && !failed(result);) {
        result = value_multiply(scope, value_copy(result), result);
        if (mpz_tstbit(size, bit))
            result = value_multiply(scope, result, value_copy(x));
    }
    value_free(x);
    return result;
}

/* Replaces x by its root of this degree, if that is rational. */
static bool take_exact_root(Value *x, const mpz_t degree)
{
    Surd *root = surd_new();
    const bool exact = mpz_fits_uint_p(degree) && value_to_fraction(*x, root->a) &&
                       mpq_sgn(root->a) >= 0 &&
                       mpz_root(mpq_numref(root->a), mpq_numref(root->a), mpz_get_ui(degree)) &&
                       mpz_root(mpq_denref(root->a), mpq_denref(root->a), mpz_get_ui(degree));
    if (exact) {
        value_free(*x);
        *x = value_from_surd(root);
    } else {
        surd_free(root);
    }
    return exact;
}

/* For y > 0, the power of a real between 0 and u lies between 0 and u^y. */
static Value power_from_zero(Scope *scope, Value x, Value y)
{
    real_abs(x.real);
    mpfr_set(x.real->low, x.real->high, MPFR_RNDD);
    const Value bound = value_exp(scope, value_multiply(scope, value_log(scope, x), y));
    if (failed(bound))
        return FAILED;
    Real *power = value_take_real(scope, bound);
    mpfr_set_zero(power->low, 1);
    return value_of_real(scope, power);
}

static Value real_power(Scope *scope, Value x, Value y)
{
    if (starts_at_zero(scope, x) && y.kind != VALUE_BALL && value_peek_sign(scope, y).small > 0)
        return power_from_zero(scope, x, y);
    const Value sign = value_peek_sign(scope, x);
    if (failed(sign) || sign.small <= 0) {
        value_free(x);
        return value_refuse(scope, y, sign, ERROR_INPUT, "This exponent needs a positive base.");
    }
    return value_exp(scope, value_multiply(scope, value_log(scope, x), y));
}

Value value_power(Scope *scope, Value x, Value y)
{
    if (value_is_residue(x))
        return residue_power(scope, x, value_unmark(scope, y));
    if (value_must_stop(scope, x, y))
        return FAILED;
    x = value_unmark(scope, x);
    mpq_t exponent;
    mpq_init(exponent);
    bool whole = value_to_fraction(y, exponent);
    if (whole && mpz_cmp_ui(mpq_denref(exponent), 2) == 0)
        x = value_sqrt(scope, x);
    else if (whole && !value_is_integer(y))
        whole = take_exact_root(&x, mpq_denref(exponent));
    if (whole)
        value_free(y);
    const Value result =
        whole ? whole_power(scope, x, mpq_numref(exponent)) : real_power(scope, x, y);
    mpq_clear(exponent);
    return result;
}
