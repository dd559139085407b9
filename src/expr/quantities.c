/* The names that follow the current prime. */
#include "hfloor/expr/builtins.h"
#include "hfloor/expr/elementary.h"
#include "hfloor/math/represent.h"

static const Prime *prime_of(const Scope *scope)
{
    return &scope->facts->prime;
}

static bool have(Scope *scope, Needs needs)
{
    Facts *facts = scope->facts;
    const bool there = needs == NEEDS_H ? facts->have_h : facts->have_sums;
    if (!there && scope->impatient && facts->prime.p > INSTANT_LIMIT)
        return facts_in_reach(&facts->prime, scope->error) &&
               FAIL_AS(scope->error, ERROR_TOO_LARGE,
                       "The floor sums and h are not worked out yet.");
    return (needs == NEEDS_H ? facts_need_h : facts_need_sums)(facts, scope->job, scope->error);
}

Value get_sum_R(const Arguments *call)
{
    Scope *scope = call->scope;
    return have(scope, NEEDS_SUMS) ? value_from_wide((i128)scope->facts->sums.R) : FAILED;
}

Value get_sum_Q(const Arguments *call)
{
    Scope *scope = call->scope;
    return have(scope, NEEDS_SUMS) ? value_from_wide((i128)scope->facts->sums.Q) : FAILED;
}

Value get_gamma(const Arguments *call)
{
    Scope *scope = call->scope;
    return have(scope, NEEDS_SUMS) ? value_from_wide((i128)facts_gamma(scope->facts)) : FAILED;
}

Value get_gaps(const Arguments *call)
{
    Scope *scope = call->scope;
    return have(scope, NEEDS_SUMS) ? value_from_wide(facts_gaps(scope->facts)) : FAILED;
}

Value get_h(const Arguments *call)
{
    Scope *scope = call->scope;
    return have(scope, NEEDS_H) ? SMALL((int64_t)scope->facts->h) : FAILED;
}

Value get_figure(const Arguments *call)
{
    Scope *scope = call->scope;
    return SMALL(prime_figure(prime_of(scope)));
}

Value get_formula(const Arguments *call)
{
    Scope *scope = call->scope;
    if (!have(scope, NEEDS_SUMS))
        return FAILED;
    return value_from_wide(formula_value(prime_of(scope), facts_gamma(scope->facts)));
}

Value get_expected(const Arguments *call)
{
    Scope *scope = call->scope;
    const i128 n = prime_of(scope)->n;
    return value_divide(scope, value_from_wide(n * (n - 1) / 2),
                        SMALL((int64_t)prime_of(scope)->p));
}

Value get_mystery(const Arguments *call)
{
    Scope *scope = call->scope;
    const Value gaps = get_gaps(call);
    return gaps.kind == VALUE_FAILED ? FAILED : value_subtract(scope, gaps, get_expected(call));
}

static bool is_row(const Scope *scope, Value m)
{
    return m.kind == VALUE_SMALL && (uint64_t)m.small <= prime_of(scope)->M + 2;
}

Value call_R(const Arguments *call)
{
    Scope *scope = call->scope;
    const Value m = call->values[0];
    if (is_row(scope, m))
        return (Value){.kind = VALUE_R, .small = m.small};
    return value_sqrt(scope, value_multiply(scope, m, SMALL((int64_t)prime_of(scope)->p)));
}

Value call_Q(const Arguments *call)
{
    Scope *scope = call->scope;
    const Value m = call->values[0];
    if (is_row(scope, m))
        return (Value){.kind = VALUE_Q, .small = m.small};
    Value x = value_add(scope, value_multiply(scope, m, SMALL(4)), SMALL(3));
    x = value_add(scope, value_multiply(scope, x, SMALL((int64_t)prime_of(scope)->p)), SMALL(-4));
    return value_divide(scope, value_add(scope, value_sqrt(scope, x), SMALL(1)), SMALL(2));
}

static bool count_way(void *count, Form form, int64_t x, int64_t y)
{
    (void)form, (void)x, (void)y;
    ++*(int64_t *)count;
    return true;
}

Value call_ways(const Arguments *call)
{
    Scope *scope = call->scope;
    int64_t count = 0;
    return list_ways(prime_of(scope), (uint64_t)call->values[0].small, scope->job, count_way,
                     &count, scope->error)
               ? SMALL(count)
               : FAILED;
}

Value call_points(const Arguments *call)
{
    Scope *scope = call->scope;
    uint64_t count;
    return count_points(prime_of(scope), (uint64_t)call->values[0].small, scope->job, &count,
                        scope->error)
               ? value_from_wide(count)
               : FAILED;
}
