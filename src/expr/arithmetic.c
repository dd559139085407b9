/* Every operation stays exact while its result is a surd, and otherwise goes over to intervals. */
#include "hfloor/expr/arithmetic.h"

#include "hfloor/math/floors.h"
#include "hfloor/math/integers.h"

static const char TOO_LARGE[] = "This number is too large: the limit is 100000 digits.";
static const char UNDECIDED[] = "Undecided: these reals are equal, or too close to tell apart.";

static bool failed(Value x)
{
    return x.kind == VALUE_FAILED;
}
static bool is_mark(Value x)
{
    return x.kind == VALUE_R || x.kind == VALUE_Q;
}

Value value_refuse(Scope *scope, Value x, Value y, ErrorKind kind, const char *message)
{
    if (!failed(x) && !failed(y))
        error_set(scope->error, kind, (Span){0}, "%s", message);
    value_free(x);
    value_free(y);
    return FAILED;
}

/* The way out when an operand has failed or the job is cancelled. */
static bool must_stop(Scope *scope, Value x, Value y)
{
    if (!failed(x) && !failed(y) && !job_stopped(scope->job))
        return false;
    value_refuse(scope, x, y, ERROR_INTERRUPTED, "Interrupted.");
    return true;
}

static Value of_surd(Scope *scope, Surd *x)
{
    const bool fits = surd_bits(x) <= BIT_LIMIT;
    const Value value = value_from_surd(x);
    return fits ? value : value_refuse(scope, value, SMALL(0), ERROR_TOO_LARGE, TOO_LARGE);
}

/* An interval that has shrunk to a point is exact again, as with 0·π. */
static Value of_real(Scope *scope, Real *x)
{
    const Value value = {.kind = VALUE_REAL, .real = x};
    if (!real_in_range(x, BIT_LIMIT))
        return value_refuse(scope, value, SMALL(0), ERROR_TOO_LARGE, TOO_LARGE);
    if (!mpfr_equal_p(x->low, x->high))
        return value;
    Surd *point = surd_new();
    mpfr_get_q(point->a, x->low);
    real_free(x);
    return value_from_surd(point);
}

Value value_unmark(Scope *scope, Value x)
{
    if (!is_mark(x))
        return x;
    const Prime *prime = &scope->facts->prime;
    const u128 square = (x.kind == VALUE_R ? radicand_R : radicand_Q)(prime, (uint64_t)x.small);
    Surd *root = surd_new();
    mpz_import(mpq_numref(root->a), 1, 1, sizeof square, 0, 0, &square);
    surd_sqrt(root);
    if (x.kind == VALUE_Q) {
        mpz_add_ui(mpq_numref(root->a), mpq_numref(root->a), 1);
        mpq_div_2exp(root->a, root->a, 1);
        mpq_div_2exp(root->b, root->b, 1);
    }
    return value_from_surd(root);
}

Surd *value_take_surd(Scope *scope, Value x)
{
    x = value_unmark(scope, x);
    if (x.kind == VALUE_EXACT)
        return x.exact;
    Surd *surd = surd_new();
    mpq_set_si(surd->a, x.small, 1);
    return surd;
}

static Real *take_real(Scope *scope, Value x)
{
    if (x.kind == VALUE_REAL)
        return x.real;
    Surd *surd = value_take_surd(scope, x);
    Real *real = real_from_surd(surd, scope->precision);
    surd_free(surd);
    return real;
}

static Value combine(Scope *scope, Value x, Value y, bool (*exactly)(Surd *, Surd *),
                     void (*roughly)(Real *, const Real *))
{
    if (must_stop(scope, x, y))
        return FAILED;
    if (x.kind != VALUE_REAL && y.kind != VALUE_REAL) {
        Surd *u = value_take_surd(scope, x), *v = value_take_surd(scope, y);
        if (exactly(u, v)) {
            surd_free(v);
            return of_surd(scope, u);
        }
        x = value_from_surd(u);
        y = value_from_surd(v);
    }
    Real *u = take_real(scope, x), *v = take_real(scope, y);
    roughly(u, v);
    real_free(v);
    return of_real(scope, u);
}

Value value_add(Scope *scope, Value x, Value y)
{
    if (x.kind == VALUE_SMALL && y.kind == VALUE_SMALL)
        return value_from_wide((i128)x.small + y.small);
    return combine(scope, x, y, surd_add, real_add);
}

Value value_multiply(Scope *scope, Value x, Value y)
{
    if (x.kind == VALUE_SMALL && y.kind == VALUE_SMALL)
        return value_from_wide((i128)x.small * y.small);
    return combine(scope, x, y, surd_multiply, real_multiply);
}

Value value_negate(Scope *scope, Value x)
{
    x = value_unmark(scope, x);
    if (x.kind == VALUE_SMALL)
        return value_from_wide(-(i128)x.small);
    if (x.kind == VALUE_REAL)
        real_negate(x.real);
    if (x.kind != VALUE_EXACT)
        return x;
    surd_negate(x.exact);
    return value_from_surd(x.exact);
}

Value value_subtract(Scope *scope, Value x, Value y)
{
    return value_add(scope, x, value_negate(scope, y));
}

/* The sign, with the value left as it is. */
static Value peek_sign(Scope *scope, Value x)
{
    int32_t sign = 0;
    switch (x.kind) {
    case VALUE_FAILED: return x;
    case VALUE_Q: return SMALL(1);
    case VALUE_EXACT: return SMALL(surd_sign(x.exact));
    case VALUE_REAL:
        if (!real_sign(x.real, &sign))
            return value_refuse(scope, SMALL(0), SMALL(0), ERROR_UNDECIDED, UNDECIDED);
        return SMALL(sign);
    default: return SMALL((x.small > 0) - (x.small < 0));
    }
}

Value value_sign(Scope *scope, Value x)
{
    const Value sign = peek_sign(scope, x);
    value_free(x);
    return sign;
}

static bool to_mark(Value x, Mark *mark)
{
    *mark = (Mark){x.kind == VALUE_R   ? MARK_R
                   : x.kind == VALUE_Q ? MARK_Q
                                       : MARK_INTEGER,
                   (uint64_t)x.small};
    return is_mark(x) || (x.kind == VALUE_SMALL && mark->index >> 62 == 0);
}

Value value_compare(Scope *scope, Value x, Value y)
{
    Mark a, b;
    if (x.kind == VALUE_SMALL && y.kind == VALUE_SMALL)
        return SMALL((x.small > y.small) - (x.small < y.small));
    if (to_mark(x, &a) && to_mark(y, &b))
        return SMALL(mark_compare(&scope->facts->prime, a, b));
    return value_sign(scope, value_subtract(scope, x, y));
}

Value value_divide(Scope *scope, Value x, Value y)
{
    if (must_stop(scope, x, y))
        return FAILED;
    const Value sign = peek_sign(scope, y);
    if (failed(sign) || sign.small == 0) {
        value_free(x);
        return value_refuse(scope, y, sign, ERROR_INPUT, "Division by zero.");
    }
    if (y.kind == VALUE_REAL) {
        real_invert(y.real);
    } else {
        Surd *inverse = value_take_surd(scope, y);
        surd_invert(inverse);
        y = (Value){.kind = VALUE_EXACT, .exact = inverse};
    }
    return value_multiply(scope, x, y);
}

Value value_floor(Scope *scope, Value x)
{
    if (is_mark(x))
        return SMALL((int64_t)(x.kind == VALUE_R ? floor_R : floor_Q)(&scope->facts->prime,
                                                                      (uint64_t)x.small));
    if (x.kind == VALUE_EXACT) {
        surd_floor(x.exact);
        return value_from_surd(x.exact);
    }
    if (x.kind != VALUE_REAL)
        return x;
    mpfr_floor(x.real->low, x.real->low);
    mpfr_floor(x.real->high, x.real->high);
    if (!mpfr_equal_p(x.real->low, x.real->high))
        return value_refuse(
            scope, x, SMALL(0), ERROR_UNDECIDED,
            "Undecided: this real is an integer, or too close to one to find its floor.");
    return of_real(scope, x.real);
}

Value value_quotient(Scope *scope, Value x, Value y)
{
    const Value sign = failed(x) ? FAILED : peek_sign(scope, y);
    if (failed(sign)) {
        value_free(y);
        return value_add(scope, x, FAILED);
    }
    const Value ratio = value_divide(scope, x, sign.small < 0 ? value_negate(scope, y) : y);
    return value_multiply(scope, value_floor(scope, ratio), sign);
}

Value value_remainder(Scope *scope, Value x, Value y)
{
    const Value quotient = value_quotient(scope, value_copy(x), value_copy(y));
    return value_subtract(scope, x, value_multiply(scope, quotient, y));
}

Value value_sqrt(Scope *scope, Value x)
{
    const Value sign = peek_sign(scope, x);
    if (failed(sign) || sign.small < 0)
        return value_refuse(scope, x, sign, ERROR_INPUT,
                            "The square root of a negative number is not real.");
    if (x.kind != VALUE_REAL) {
        Surd *surd = value_take_surd(scope, x);
        if (surd_sqrt(surd))
            return value_from_surd(surd);
        x = value_from_surd(surd);
    }
    Real *real = take_real(scope, x);
    if (mpfr_sgn(real->low) < 0)
        mpfr_set_zero(real->low, 1);
    real_apply(real, mpfr_sqrt);
    return of_real(scope, real);
}

Value value_log(Scope *scope, Value x)
{
    if (must_stop(scope, x, SMALL(0)))
        return FAILED;
    Value sign = peek_sign(scope, x);
    if (!failed(sign) && sign.small > 0) {
        x = (Value){.kind = VALUE_REAL, .real = take_real(scope, x)};
        sign = peek_sign(scope, x);
    }
    if (failed(sign) || sign.small <= 0)
        return value_refuse(scope, x, sign, ERROR_INPUT, "log needs a positive number.");
    real_apply(x.real, mpfr_log);
    return of_real(scope, x.real);
}

/* Each product checks its size, so a huge power fails after a few squarings. */
static Value whole_power(Scope *scope, Value x, const mpz_t exponent)
{
    if (mpz_sgn(exponent) < 0)
        x = value_divide(scope, SMALL(1), x);
    mpz_t size;
    mpz_roinit_n(size, mpz_limbs_read(exponent), (mp_size_t)mpz_size(exponent));
    Value result = SMALL(1);
    for (size_t bit = mpz_sizeinbase(size, 2); bit-- > 0 && !failed(result);) {
        result = value_multiply(scope, value_copy(result), result);
        if (mpz_tstbit(size, bit) || failed(x))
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

static Value real_power(Scope *scope, Value x, Value y)
{
    const Value sign = peek_sign(scope, x);
    if (failed(sign) || sign.small <= 0) {
        value_free(x);
        return value_refuse(scope, y, sign, ERROR_INPUT, "This exponent needs a positive base.");
    }
    const Value logarithm = value_multiply(scope, value_log(scope, x), y);
    if (failed(logarithm))
        return FAILED;
    Real *power = take_real(scope, logarithm);
    real_apply(power, mpfr_exp);
    return of_real(scope, power);
}

Value value_power(Scope *scope, Value x, Value y)
{
    if (must_stop(scope, x, y))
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
