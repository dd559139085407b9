/* Sines, cosines and their ratios at rational multiples of π. An expression's pattern says whether
 * it is such an angle. The angle is kept as a fraction and folded exactly into a quarter turn, so a
 * large one loses no digits. An estimate then takes one sine in doubles. For an interval, angles
 * with one denominator b share a table of about 2√b entries, and the addition theorem gives each
 * sine from one small and one large entry. */
#include "hfloor/expr/angle.h"

#include "hfloor/math/integers.h"

struct SineAndCosine {
    Real *sine, *cosine;
};

static Pattern pattern_of_call(const Node *node)
{
    static const struct {
        const char *name;
        Pattern pattern;
    } WAVES[] = {{"sin", PATTERN_SINE},
                 {"cos", PATTERN_COSINE},
                 {"tan", PATTERN_TANGENT},
                 {"cotan", PATTERN_COTANGENT}};
    for (size_t i = 0; i < COUNT(WAVES); i++)
        if (node_calls(node, WAVES[i].name) && node->operands[0]->pattern == PATTERN_ANGLE)
            return WAVES[i].pattern;
    return node_calls(node, "Pi") ? PATTERN_ANGLE : PATTERN_OTHER;
}

Pattern angle_pattern(const Node *node)
{
    if (node->op == OP_CALL || node->op == OP_LOOP)
        return pattern_of_call(node);
    const Pattern left = node->operands[0] != NULL ? node->operands[0]->pattern : PATTERN_PLAIN,
                  right = node->operands[1] != NULL ? node->operands[1]->pattern : PATTERN_PLAIN;
    if (left == PATTERN_PLAIN && right == PATTERN_PLAIN)
        return PATTERN_PLAIN;
    const bool scales_left =
        left == PATTERN_ANGLE && right == PATTERN_PLAIN &&
        (node->op == OP_MULTIPLY || node->op == OP_DIVIDE || node->op == OP_NEGATE);
    const bool scales_right =
        left == PATTERN_PLAIN && right == PATTERN_ANGLE && node->op == OP_MULTIPLY;
    return scales_left || scales_right ? PATTERN_ANGLE : PATTERN_OTHER;
}

/* Takes off whole turns, so that |above| ≤ below. False if `below` is 0 or too large for a double.
 */
static bool reduce(Angle *angle)
{
    static const int64_t LARGEST = INT64_C(1) << 51;
    if (angle->below == 0 || angle->below > LARGEST || angle->below < -LARGEST)
        return false;
    const int64_t below = llabs(angle->below),
                  above = angle->above % (2 * below) * (angle->below < 0 ? -1 : 1);
    *angle = (Angle){above + 2 * below * ((above < -below) - (above > below)), below};
    return true;
}

/* Each gives an angle within a quarter turn of 0, whose sine is the sine or the cosine of a reduced
 * one: sin(x) = sin(±π − x), and cos(x) = sin(π/2 − |x|). Its denominator is 2·below. */
static Angle for_sine(Angle x)
{
    const int64_t above = MIN(x.above, x.below - x.above);
    return (Angle){2 * MAX(above, -x.below - above), 2 * x.below};
}

static Angle for_cosine(Angle x)
{
    return (Angle){x.below - 2 * llabs(x.above), 2 * x.below};
}

/* The angle is rounded three times: π, the quotient and the product. */
static Ball sine(Angle angle)
{
    const double x = M_PI * ((double)angle.above / (double)angle.below);
    return ball_image((Ball){x, fabs(x) * 2 * DBL_EPSILON}, sin(x), 1);
}

static bool ratio(Ball x, Ball y, Ball *result)
{
    if (!ball_has_sign(y))
        return false;
    *result = ball_multiply(x, ball_invert(y));
    return true;
}

bool angle_wave(Pattern pattern, Angle angle, Ball *result)
{
    if (!reduce(&angle))
        return false;
    const bool sine_first = pattern == PATTERN_SINE || pattern == PATTERN_TANGENT;
    *result = sine(sine_first ? for_sine(angle) : for_cosine(angle));
    return pattern == PATTERN_SINE || pattern == PATTERN_COSINE ||
           ratio(*result, sine(sine_first ? for_cosine(angle) : for_sine(angle)), result);
}

/* a·b + sign·c·d, for the addition theorems. */
static Real *two_products(const Real *a, const Real *b, int32_t sign, const Real *c, const Real *d)
{
    Real *sum = real_copy(a), *term = real_copy(c);
    real_multiply(sum, b);
    real_multiply(term, d);
    if (sign < 0)
        real_negate(term);
    real_add(sum, term);
    real_free(term);
    return sum;
}

/* For the angle π·index/(2·below), or `step` times that if it is large. It is worked out at
 * its first use, from the two halves of the angle. */
static struct SineAndCosine entry_at(SineTable *table, bool is_large, int64_t index)
{
    struct SineAndCosine *entry = &table->entries[is_large ? table->step + index : index];
    if (entry->sine != NULL)
        return *entry;
    if (index > 1) {
        const struct SineAndCosine x = entry_at(table, is_large, index / 2),
                                   y = entry_at(table, is_large, index - index / 2);
        entry->sine = two_products(x.sine, y.cosine, 1, x.cosine, y.sine);
        entry->cosine = two_products(x.cosine, y.cosine, -1, x.sine, y.sine);
        return *entry;
    }
    Real *x = real_pi(table->precision);
    real_scale(x, (uint64_t)(is_large ? index * table->step : index), 2 * (uint64_t)table->below);
    *entry = (struct SineAndCosine){x, real_copy(x)};
    real_apply_wave(entry->sine, mpfr_sin);
    real_apply_wave(entry->cosine, mpfr_cos);
    return *entry;
}

static Real *table_sine(SineTable *table, Angle angle)
{
    const int64_t size = llabs(angle.above);
    const struct SineAndCosine x = entry_at(table, false, size % table->step),
                               y = entry_at(table, true, size / table->step);
    Real *sum = two_products(x.sine, y.cosine, 1, x.cosine, y.sine);
    if (angle.above < 0)
        real_negate(sum);
    return sum;
}

/* Whether the table can be used for this denominator. It is made once one denominator has been
 * asked for several times, and then serves no other. The limits keep it below 20 MB. */
static bool table_serves(SineTable *table, int64_t below, mpfr_prec_t precision)
{
    enum { LARGEST_BELOW = 1 << 26, MOST_BITS = 1024, FEWEST_ASKED = 8 };
    if (below > LARGEST_BELOW || precision > MOST_BITS)
        return false;
    if (table->entries == NULL && below != table->below)
        *table = (SineTable){below, (int64_t)isqrt64((uint64_t)below) + 1, .precision = precision};
    if (table->entries == NULL && ++table->asked > FEWEST_ASKED)
        table->entries = allocate(2 * (size_t)table->step, sizeof *table->entries);
    return table->entries != NULL && below == table->below;
}

/* At a multiple of π/2 the sine is 0 or ±1. Like every other value of it, it is given as an
 * interval, so that what is exact does not depend on how an angle was written. */
static Real *sine_on_axis(Angle angle, mpfr_prec_t precision)
{
    Real *x = real_new(precision);
    if (angle.above == 0) {
        mpfr_set_si_2exp(x->low, -1, -precision, MPFR_RNDD);
        mpfr_set_si_2exp(x->high, 1, -precision, MPFR_RNDU);
        return x;
    }
    mpfr_set_si(x->low, 1, MPFR_RNDD);
    mpfr_set_si(x->high, 1, MPFR_RNDU);
    mpfr_nextbelow(x->low);
    if (angle.above < 0)
        real_negate(x);
    return x;
}

Real *sine_table_wave(SineTable *table, Pattern pattern, Angle angle, mpfr_prec_t precision)
{
    if (angle.above == 0 || !reduce(&angle))
        return NULL;
    const bool sine_first = pattern == PATTERN_SINE || pattern == PATTERN_TANGENT,
               is_ratio = pattern == PATTERN_TANGENT || pattern == PATTERN_COTANGENT;
    const Angle first = sine_first ? for_sine(angle) : for_cosine(angle);
    if (2 * angle.above % angle.below == 0)
        return is_ratio ? NULL : sine_on_axis(first, precision);
    if (!table_serves(table, angle.below, precision))
        return NULL;
    Real *result = table_sine(table, first);
    if (is_ratio) {
        Real *divisor = table_sine(table, sine_first ? for_cosine(angle) : for_sine(angle));
        real_invert(divisor);
        real_multiply(result, divisor);
        real_free(divisor);
    }
    return result;
}

void sine_table_free(SineTable *table)
{
    for (int64_t i = 0; table->entries != NULL && i < 2 * table->step; i++) {
        if (table->entries[i].sine != NULL) {
            real_free(table->entries[i].sine);
            real_free(table->entries[i].cosine);
        }
    }
    free(table->entries);
    table->entries = NULL;
}
