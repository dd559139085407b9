/* The names that explain the mystery term. */
#include "hfloor/expr/arithmetic.h"
#include "hfloor/expr/ball.h"
#include "hfloor/expr/builtins.h"
#include "hfloor/expr/elementary.h"
#include "hfloor/math/drift.h"
#include "hfloor/math/kicks.h"

Value get_jumps(const Arguments *call)
{
    Scope *scope = call->scope;
    uint64_t jumps;
    return count_jumps(&scope->facts->prime, scope->job, &jumps, scope->error)
               ? SMALL((int64_t)jumps)
               : FAILED;
}

/* The residues are the same backwards, and come round again after p. */
Value call_drift(const Arguments *call)
{
    Scope *scope = call->scope;
    const Prime *prime = &scope->facts->prime;
    const Value x = value_floor(scope, call->values[0]);
    if (x.kind != VALUE_SMALL || x.small < 0)
        return value_refuse(scope, x, SMALL(0), ERROR_INPUT,
                            "drift needs a number from 0 up to 2^63.");
    const uint64_t rounds = (uint64_t)x.small / prime->p, rest = (uint64_t)x.small % prime->p,
                   half = prime->p / 2;
    const uint64_t xs[] = {rest <= half ? rest : prime->p - 1 - rest, half};
    i128 scaled[COUNT(xs)] = {0};
    if (scope->term_limit != 0 && MIN((uint64_t)x.small, half) > INSTANT_LIMIT)
        return value_refuse(scope, x, SMALL(0), ERROR_TOO_LARGE,
                            "This p is too large for drift in a formula.");
    if (!drift_scaled(prime, xs, (uint64_t)x.small > half ? 2 : 1, scope->job, scaled,
                      scope->error))
        return FAILED;
    const i128 total = rounds * (2 * scaled[1] + prime->p) +
                       (rest <= half ? scaled[0] : 2 * scaled[1] - scaled[0]);
    return value_divide(scope, value_from_wide(total), value_from_wide(2 * (i128)prime->p));
}

/* The sine of a kick, halved at the ends. */
static Value kick_wave(Scope *scope, uint64_t m, uint64_t v)
{
    const uint64_t angle = kick_angle(scope->facts->prime.p, m, v);
    if (angle % (4 * m) == 0)
        return SMALL(0);
    const Value turns = value_divide(scope, SMALL((int64_t)angle), SMALL(4 * (int64_t)m));
    const Value sine = value_sin(scope, value_multiply(scope, value_pi(scope), turns));
    return v == 0 || v == m ? value_divide(scope, sine, SMALL(2)) : sine;
}

static Value scale_waves(Scope *scope, Value waves, int64_t m)
{
    return value_divide(
        scope, waves,
        value_multiply(scope, value_pi(scope), value_sqrt(scope, SMALL(2 * m * m * m))));
}

Value call_kick(const Arguments *call)
{
    Scope *scope = call->scope;
    const int64_t m = call->values[0].small, v = call->values[1].small;
    if (v > m)
        return value_refuse(scope, SMALL(0), SMALL(0), ERROR_INPUT,
                            "In kick(m, v), v runs from 0 to m.");
    return scale_waves(scope, kick_wave(scope, (uint64_t)m, (uint64_t)v), m);
}

static Value add_up_resonance(Scope *scope, uint64_t m)
{
    Value waves = SMALL(0);
    for (uint64_t v = 0; 2 * v < m && waves.kind != VALUE_FAILED; v++)
        waves =
            value_add(scope, waves,
                      value_subtract(scope, kick_wave(scope, m, m - v), kick_wave(scope, m, v)));
    if (job_stopped(scope->job))
        return value_refuse(scope, waves, SMALL(0), ERROR_INTERRUPTED, "Interrupted.");
    return scale_waves(scope, waves, (int64_t)m);
}

static void set_scaled(mpfr_t end, i128 scaled, mpfr_rnd_t rounding)
{
    mpfr_set_si_2exp(end, (int64_t)(scaled >> 64), 64, rounding);
    mpfr_add_ui(end, end, (uint64_t)scaled, rounding);
    mpfr_div_2ui(end, end, RESONANCE_BITS, rounding);
}

static Value look_up_resonances(Scope *scope, uint32_t first, uint32_t last)
{
    i128 total = 0, doubt = 0;
    for (uint32_t m = first; m <= last; m++) {
        if (m % 64 == 0 && job_stopped(scope->job))
            return value_refuse(scope, SMALL(0), SMALL(0), ERROR_INTERRUPTED, "Interrupted.");
        total += resonance_scaled(scope->facts->prime.p, m);
        doubt += 2 * m + 2;
    }
    if (scope->rough)
        return value_from_ball(scope, ball_rounded(ldexp((double)total, -RESONANCE_BITS),
                                                   ldexp((double)doubt, -RESONANCE_BITS)));
    Real *real = value_take_real(scope, SMALL(0));
    set_scaled(real->low, total - doubt, MPFR_RNDD);
    set_scaled(real->high, total + doubt, MPFR_RNDU);
    return value_of_real(scope, real);
}

/* The two kicks of m = 1 are equal, so that resonance is exactly 0. */
static Value resonances(Scope *scope, uint32_t first, uint32_t last)
{
    first = MAX(first, 2);
    const uint32_t tabled = scope->precision == FIRST_PRECISION ? MIN(last, TABLED_RESONANCES) : 0;
    Value total = first <= tabled ? look_up_resonances(scope, first, tabled) : SMALL(0);
    for (uint32_t m = MAX(first, tabled + 1); m <= last && total.kind != VALUE_FAILED; m++)
        total = value_add(scope, total, add_up_resonance(scope, m));
    return total;
}

Value call_resonance(const Arguments *call)
{
    const uint32_t m = (uint32_t)call->values[0].small;
    return resonances(call->scope, m, m);
}

Value call_series(const Arguments *call)
{
    return resonances(call->scope, 1, (uint32_t)call->values[0].small);
}
