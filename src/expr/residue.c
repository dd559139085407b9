/* Arithmetic on Mod(a, m). A modulus of at most 32 bits is kept inside the Value, and two operands
 * on that modulus need only machine words. In every other case both are brought into a Pair of GMP
 * integers, modulo the gcd of their moduli. */
#include "hfloor/expr/residue.h"

#include "hfloor/math/integers.h"

/* Past this size a power is taken a bit at a time, so that it can be stopped. */
enum { QUICK_POWER_BITS = 4096 };

static Value small_residue(uint64_t number, uint32_t modulus)
{
    return (Value){VALUE_RESIDUE, .below = modulus, .small = (int64_t)number};
}

static uint64_t reduced(int64_t x, uint32_t modulus)
{
    if ((uint64_t)x < modulus)
        return (uint64_t)x;
    const int64_t rest = x % modulus;
    return (uint64_t)(rest < 0 ? rest + modulus : rest);
}

/* The operands of the general case, on one modulus. */
typedef struct {
    mpz_t x, y, modulus;
} Pair;

/* Frees the pair, and returns its x as a residue, or FAILED unless `sound`. */
static Value finish(Pair *pair, bool sound)
{
    Value result = FAILED;
    if (sound)
        mpz_mod(pair->x, pair->x, pair->modulus);
    if (sound && mpz_cmp_ui(pair->modulus, UINT32_MAX) <= 0) {
        result = small_residue(mpz_get_ui(pair->x), (uint32_t)mpz_get_ui(pair->modulus));
    } else if (sound) {
        result = (Value){VALUE_LARGE_RESIDUE, .residue = allocate(1, sizeof(LargeResidue))};
        mpz_init_set(result.residue->number, pair->x);
        mpz_init_set(result.residue->modulus, pair->modulus);
    }
    mpz_clears(pair->x, pair->y, pair->modulus, NULL);
    return result;
}

static Label integer_shown(const mpz_t x)
{
    Surd *surd = surd_new();
    mpq_set_z(surd->a, x);
    const Value value = value_from_surd(surd);
    const Label shown = value_label(value);
    value_free(value);
    return shown;
}

static bool invert(mpz_t x, const mpz_t modulus, Error *error)
{
    mpz_t inverse;
    mpz_init(inverse);
    const bool exists = mpz_invert(inverse, x, modulus) != 0;
    if (exists) {
        mpz_swap(x, inverse);
    } else {
        mpz_gcd(inverse, x, modulus);
        error_set(error, ERROR_INPUT, (Span){0},
                  "%s has no inverse modulo %s: both are multiples of %s.", integer_shown(x).text,
                  integer_shown(modulus).text, integer_shown(inverse).text);
    }
    mpz_clear(inverse);
    return exists;
}

/* Reduces an integer or a fraction modulo `modulus`. */
static bool reduce(Value x, const mpz_t modulus, mpz_t number, Error *error)
{
    mpq_t fraction;
    mpq_init(fraction);
    const bool sound = (value_to_fraction(x, fraction) ||
                        FAIL(error, "A residue goes only with integers and fractions, not with %s.",
                             value_label(x).text)) &&
                       invert(mpq_denref(fraction), modulus, error);
    mpz_mul(number, mpq_numref(fraction), mpq_denref(fraction));
    mpq_clear(fraction);
    return sound;
}

/* Puts both values on one modulus, and frees them. The caller must call finish on the pair, even
 * after a failure. */
static bool pair_up(Scope *scope, Value x, Value y, Pair *pair)
{
    mpz_t other;
    mpz_inits(pair->x, pair->y, pair->modulus, other, NULL);
    const bool has_x = value_to_residue(x, pair->x, pair->modulus),
               has_y = value_to_residue(y, pair->y, other);
    mpz_gcd(pair->modulus, pair->modulus, other);
    mpz_clear(other);
    const bool sound = x.kind != VALUE_FAILED && y.kind != VALUE_FAILED &&
                       (!job_stopped(scope->job) || FAIL_INTERRUPTED(scope->error)) &&
                       (has_x || reduce(x, pair->modulus, pair->x, scope->error)) &&
                       (has_y || reduce(y, pair->modulus, pair->y, scope->error));
    value_free(x);
    value_free(y);
    return sound;
}

/* The modulus if both are machine words on the same one, and otherwise 0. */
static uint32_t shared_modulus(Value x, Value y)
{
    if (x.kind == VALUE_RESIDUE &&
        (y.kind == VALUE_SMALL || (y.kind == VALUE_RESIDUE && y.below == x.below)))
        return x.below;
    return x.kind == VALUE_SMALL && y.kind == VALUE_RESIDUE ? y.below : 0;
}

Value residue_make(Scope *scope, Value x, Value modulus)
{
    if (x.kind == VALUE_SMALL && modulus.kind == VALUE_SMALL && modulus.small > 0 &&
        modulus.small <= UINT32_MAX)
        return small_residue(reduced(x.small, (uint32_t)modulus.small), (uint32_t)modulus.small);
    Pair zero;
    mpz_inits(zero.x, zero.y, zero.modulus, NULL);
    if (modulus.kind == VALUE_SMALL)
        mpz_set_si(zero.modulus, modulus.small);
    else
        mpz_set(zero.modulus, mpq_numref(modulus.exact->a));
    mpz_abs(zero.modulus, zero.modulus);
    value_free(modulus);
    return residue_add(scope, x, finish(&zero, true));
}

Value residue_lift(Value x)
{
    if (x.kind != VALUE_LARGE_RESIDUE)
        return x.kind == VALUE_RESIDUE ? SMALL(x.small) : x;
    Surd *number = surd_new();
    mpq_set_z(number->a, x.residue->number);
    value_free(x);
    return value_from_surd(number);
}

Value residue_add(Scope *scope, Value x, Value y)
{
    const uint32_t modulus = shared_modulus(x, y);
    if (modulus != 0) {
        const uint64_t sum = reduced(x.small, modulus) + reduced(y.small, modulus);
        return small_residue(sum < modulus ? sum : sum - modulus, modulus);
    }
    Pair pair;
    const bool sound = pair_up(scope, x, y, &pair);
    mpz_add(pair.x, pair.x, pair.y);
    return finish(&pair, sound);
}

Value residue_multiply(Scope *scope, Value x, Value y)
{
    const uint32_t modulus = shared_modulus(x, y);
    if (modulus != 0)
        return small_residue(reduced(x.small, modulus) * reduced(y.small, modulus) % modulus,
                             modulus);
    Pair pair;
    const bool sound = pair_up(scope, x, y, &pair);
    mpz_mul(pair.x, pair.x, pair.y);
    return finish(&pair, sound);
}

Value residue_divide(Scope *scope, Value x, Value y)
{
    const uint32_t modulus = shared_modulus(x, y);
    if (modulus != 0) {
        const uint64_t divisor = reduced(y.small, modulus), inverse = inverse_mod(divisor, modulus);
        if (inverse * divisor % modulus == 1)
            return small_residue(reduced(x.small, modulus) * inverse % modulus, modulus);
    }
    Pair pair;
    const bool sound = pair_up(scope, x, y, &pair) && invert(pair.y, pair.modulus, scope->error);
    mpz_mul(pair.x, pair.x, pair.y);
    return finish(&pair, sound);
}

Value residue_differs(Scope *scope, Value x, Value y)
{
    const uint32_t modulus = shared_modulus(x, y);
    if (modulus != 0)
        return SMALL(reduced(x.small, modulus) != reduced(y.small, modulus));
    Pair pair;
    mpz_inits(pair.x, pair.y, pair.modulus, NULL);
    const bool other_moduli = value_to_residue(x, pair.modulus, pair.x) &&
                              value_to_residue(y, pair.modulus, pair.y) &&
                              mpz_cmp(pair.x, pair.y) != 0;
    finish(&pair, false);
    const bool sound = pair_up(scope, x, y, &pair);
    const bool differs = other_moduli || !mpz_congruent_p(pair.x, pair.y, pair.modulus);
    finish(&pair, false);
    return sound ? SMALL(differs) : FAILED;
}

/* Replaces x by x^y, for y ≥ 0. */
static bool raise_pair(Pair *pair, Scope *scope)
{
    const size_t bits = mpz_sizeinbase(pair->y, 2);
    if (bits <= QUICK_POWER_BITS && mpz_sizeinbase(pair->modulus, 2) <= QUICK_POWER_BITS) {
        mpz_powm(pair->x, pair->x, pair->y, pair->modulus);
        return true;
    }
    mpz_t base;
    mpz_init_set(base, pair->x);
    mpz_set_ui(pair->x, 1);
    for (size_t bit = bits; bit-- > 0 && !job_stopped(scope->job);) {
        mpz_mul(pair->x, pair->x, pair->x);
        if (mpz_tstbit(pair->y, bit))
            mpz_mul(pair->x, pair->x, base);
        mpz_mod(pair->x, pair->x, pair->modulus);
    }
    mpz_clear(base);
    return !job_stopped(scope->job) || FAIL_INTERRUPTED(scope->error);
}

Value residue_power(Scope *scope, Value x, Value exponent)
{
    if (x.kind == VALUE_RESIDUE && exponent.kind == VALUE_SMALL && exponent.small > INT64_MIN) {
        if (exponent.small < 0)
            x = residue_divide(scope, SMALL(1), x);
        if (x.kind == VALUE_FAILED)
            return FAILED;
        return small_residue(power_mod((uint64_t)x.small, (uint64_t)llabs(exponent.small), x.below),
                             x.below);
    }
    if (x.kind == VALUE_FAILED || !value_is_integer(exponent))
        return value_refuse(scope, x, exponent, ERROR_INPUT,
                            "A residue needs an integer as its exponent.");
    Pair pair;
    bool sound = pair_up(scope, x, SMALL(0), &pair);
    if (exponent.kind == VALUE_SMALL)
        mpz_set_si(pair.y, exponent.small);
    else
        mpz_set(pair.y, mpq_numref(exponent.exact->a));
    value_free(exponent);
    sound = sound && (mpz_sgn(pair.y) >= 0 || invert(pair.x, pair.modulus, scope->error));
    mpz_abs(pair.y, pair.y);
    return finish(&pair, sound && raise_pair(&pair, scope));
}
