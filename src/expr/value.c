/* Copies, converts and prints values of every kind. Digits are cut off and never rounded. An
 * irrational surd is printed from an interval, which is narrowed until both its ends give the same
 * digits. */
#include "hfloor/expr/value.h"

#include "hfloor/base/memory.h"

#include <math.h>
#include <string.h>

enum { SHOWN_DIGITS = 15, LONGEST_WHOLE_PART = 60, SHOWN_DECIMALS = 4, MOST_LEADING_ZEROS = 5 };

Value value_from_wide(i128 integer)
{
    if (integer == (int64_t)integer)
        return SMALL((int64_t)integer);
    Surd *surd = surd_new();
    mpz_ptr whole = mpq_numref(surd->a);
    mpz_set_si(whole, (int64_t)(integer >> 64));
    mpz_mul_2exp(whole, whole, 64);
    mpz_add_ui(whole, whole, (uint64_t)integer);
    return (Value){.kind = VALUE_EXACT, .exact = surd};
}

Value value_from_surd(Surd *surd)
{
    if (!surd_is_integer(surd) || !mpz_fits_slong_p(mpq_numref(surd->a)))
        return (Value){.kind = VALUE_EXACT, .exact = surd};
    const int64_t integer = mpz_get_si(mpq_numref(surd->a));
    surd_free(surd);
    return SMALL(integer);
}

static LargeResidue *copy_residue(const LargeResidue *x)
{
    LargeResidue *copy = allocate(1, sizeof *copy);
    mpz_init_set(copy->number, x->number);
    mpz_init_set(copy->modulus, x->modulus);
    return copy;
}

static void free_residue(LargeResidue *x)
{
    mpz_clears(x->number, x->modulus, NULL);
    free(x);
}

Value value_copy(Value value)
{
    if (value.kind == VALUE_EXACT)
        value.exact = surd_copy(value.exact);
    else if (value.kind == VALUE_REAL)
        value.real = real_copy(value.real);
    else if (value.kind == VALUE_LARGE_RESIDUE)
        value.residue = copy_residue(value.residue);
    return value;
}

void value_free(Value value)
{
    if (value.kind == VALUE_EXACT)
        surd_free(value.exact);
    else if (value.kind == VALUE_REAL)
        real_free(value.real);
    else if (value.kind == VALUE_LARGE_RESIDUE)
        free_residue(value.residue);
}

Value value_refuse(Scope *scope, Value x, Value y, ErrorKind kind, const char *message)
{
    if (x.kind != VALUE_FAILED && y.kind != VALUE_FAILED)
        error_set(scope->error, kind, (Span){0}, "%s", message);
    value_free(x);
    value_free(y);
    return FAILED;
}

Value value_refuse_digits(Scope *scope, Value x)
{
    return value_refuse(scope, x, SMALL(0), ERROR_UNDECIDED,
                        "Undecided: rounding has left too few digits of this real.");
}

bool value_is_integer(Value value)
{
    return value.kind == VALUE_SMALL || (value.kind == VALUE_EXACT && surd_is_integer(value.exact));
}

bool value_is_rational(Value value)
{
    return value.kind == VALUE_SMALL || value.kind == VALUE_FRACTION ||
           (value.kind == VALUE_EXACT && surd_is_rational(value.exact));
}

bool value_is_residue(Value value)
{
    return value.kind == VALUE_RESIDUE || value.kind == VALUE_LARGE_RESIDUE;
}

bool value_to_fraction(Value value, mpq_t fraction)
{
    if (value.kind == VALUE_SMALL) {
        mpq_set_si(fraction, value.small, 1);
    } else if (value.kind == VALUE_FRACTION) {
        mpq_set_si(fraction, value.small, value.below);
        mpq_canonicalize(fraction);
    } else if (value_is_rational(value)) {
        mpq_set(fraction, value.exact->a);
    }
    return value_is_rational(value);
}

bool value_to_residue(Value value, mpz_t number, mpz_t modulus)
{
    if (value.kind == VALUE_RESIDUE) {
        mpz_set_si(number, value.small);
        mpz_set_ui(modulus, value.below);
    } else if (value.kind == VALUE_LARGE_RESIDUE) {
        mpz_set(number, value.residue->number);
        mpz_set(modulus, value.residue->modulus);
    }
    return value_is_residue(value);
}

static mpfr_srcptr outer_end(const Real *x)
{
    return mpfr_cmpabs(x->low, x->high) > 0 ? x->low : x->high;
}

static void add_digits(mpfr_srcptr x, Text *text)
{
    mpfr_exp_t point;
    char digits[LONGEST_WHOLE_PART + SHOWN_DECIMALS + 8];
    mpfr_get_str(digits, &point, 10, SHOWN_DIGITS, x, MPFR_RNDZ);
    if (point + SHOWN_DECIMALS > SHOWN_DIGITS && point <= LONGEST_WHOLE_PART)
        mpfr_get_str(digits, &point, 10, (size_t)point + SHOWN_DECIMALS, x, MPFR_RNDZ);
    const char *size = digits + (digits[0] == '-');
    text_add(text, digits[0] == '-' && !mpfr_zero_p(x) ? "-" : "");
    if (point > LONGEST_WHOLE_PART || point < -MOST_LEADING_ZEROS) {
        text_addf(text, "%c.%se%s", size[0], size + 1, NUM(point - 1));
    } else if (point > 0) {
        text_addf(text, "%.*s.%s", (int)point, size, size + point);
    } else {
        text_add(text, "0.");
        text_repeat(text, "0", -point);
        text_add(text, size);
    }
}

static bool ends_agree(const Real *x)
{
    Text low = {0}, high = {0};
    add_digits(x->low, &low);
    add_digits(x->high, &high);
    const bool agree = strcmp(text_string(&low), text_string(&high)) == 0;
    text_free(&low);
    text_free(&high);
    return agree;
}

bool value_ends_agree(Value value)
{
    return ends_agree(value.real);
}

bool value_shows_as_zero(Value value)
{
    return value.kind == VALUE_REAL && real_holds_zero(value.real);
}

/* An interval round x whose ends give the same digits. The loop ends, because an irrational number
 * never lies exactly where a digit changes. */
static Real *settle(const Surd *x)
{
    for (mpfr_prec_t precision = FIRST_PRECISION;; precision *= 2) {
        Real *real = real_from_surd(x, precision);
        if (ends_agree(real))
            return real;
        real_free(real);
    }
}

double value_to_double(Value value)
{
    if (value.kind == VALUE_SMALL)
        return (double)value.small;
    if (value.kind == VALUE_FRACTION)
        return (double)((long double)value.small / value.below);
    if (value.kind == VALUE_BALL)
        return value.middle;
    if (value.kind == VALUE_REAL)
        return value_shows_as_zero(value) ? 0 : mpfr_get_d(outer_end(value.real), MPFR_RNDN);
    if (value.kind != VALUE_EXACT)
        return NAN;
    const Surd *x = value.exact;
    const bool may_cancel = mpq_sgn(x->a) * mpq_sgn(x->b) < 0;
    Real *real = may_cancel ? settle(x) : real_from_surd(x, FIRST_PRECISION);
    const double result = mpfr_get_d(real->low, MPFR_RNDN);
    real_free(real);
    return result;
}

static void add_fraction(const mpq_t x, Text *text)
{
    char *digits =
        allocate(mpz_sizeinbase(mpq_numref(x), 10) + mpz_sizeinbase(mpq_denref(x), 10) + 3, 1);
    text_add(text, mpq_get_str(digits, 10, x));
    free(digits);
}

/* An integer, a fraction or a residue. */
static void add_exactly(Value value, Text *text)
{
    mpq_t x, modulus;
    mpq_inits(x, modulus, NULL);
    if (value_to_fraction(value, x)) {
        add_fraction(x, text);
    } else if (value_to_residue(value, mpq_numref(x), mpq_numref(modulus))) {
        text_add(text, "Mod(");
        add_fraction(x, text);
        text_add(text, ", ");
        add_fraction(modulus, text);
        text_add(text, ")");
    }
    mpq_clears(x, modulus, NULL);
}

void value_format(Value value, Text *text)
{
    if (value.kind == VALUE_SMALL) {
        text_add(text, NUM(value.small));
    } else if (value.kind == VALUE_BALL) {
        text_addf(text, "%.8g", value.middle);
    } else if (value_shows_as_zero(value)) {
        text_add(text, "0");
    } else if (value.kind == VALUE_REAL) {
        add_digits(outer_end(value.real), text);
    } else if (value.kind == VALUE_EXACT && !surd_is_rational(value.exact)) {
        Real *real = settle(value.exact);
        add_digits(real->low, text);
        real_free(real);
    } else {
        add_exactly(value, text);
    }
}

Label value_label(Value value)
{
    enum { LONGEST = 60 };
    if (value_shows_as_zero(value))
        return label("a real near 0");
    Text text = {0};
    value_format(value, &text);
    const Label shown =
        label("%.*s%s", LONGEST, text_string(&text), text.length > LONGEST ? "…" : "");
    text_free(&text);
    return shown;
}

void value_format_decimals(Value value, uint32_t decimals, Text *text)
{
    if (value_is_residue(value)) {
        add_exactly(value, text);
        return;
    }
    Surd *x = value.kind == VALUE_EXACT ? surd_copy(value.exact) : surd_new(), *scale = surd_new();
    if (value.kind == VALUE_REAL && !value_shows_as_zero(value))
        mpfr_get_q(x->a, outer_end(value.real));
    else
        value_to_fraction(value, x->a);
    if (surd_sign(x) < 0) {
        text_add(text, "-");
        surd_negate(x);
    }
    mpz_ui_pow_ui(mpq_numref(scale->a), 10, decimals);
    surd_multiply(x, scale);
    surd_floor(x);

    Text digits = {0}, padded = {0};
    add_fraction(x->a, &digits);
    text_repeat(&padded, "0", (int64_t)decimals + 1 - (int64_t)digits.length);
    text_add(&padded, text_string(&digits));
    const size_t whole = padded.length - decimals;
    text_addf(text, "%.*s%s%s", (int)whole, padded.data, decimals > 0 ? "." : "",
              padded.data + whole);
    text_free(&digits);
    text_free(&padded);
    surd_free(x);
    surd_free(scale);
}

void value_leave_thread(void)
{
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}
