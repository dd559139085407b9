#include "witness.h"

#include "hfloor/math/primality.h"
#include "hfloor/paper/check.h"

#include <math.h>

enum { PRIMES_BELOW = 200 };

double number_of(const Expr *expr, Scope *scope)
{
    const Value value = expr_evaluate(expr, scope);
    const double number = value.kind == VALUE_FAILED ? NAN : value_to_double(value);
    value_free(value);
    return number;
}

Point point_of(const Claim *claim, Scope *scope)
{
    Facts *facts = scope->facts;
    const Expr *letter = claim_real_letter(claim);
    facts_need_h(facts, scope->job, scope->error);
    return (Point){(int64_t)facts->prime.n, (int64_t)facts->h, scope->k, scope->m,
                   .letter = letter != NULL ? number_of(letter, scope) : 0};
}

static bool find_point(const Claim *claim, Goal goal, Point *point)
{
    for (uint64_t p = usable_after(0); p < PRIMES_BELOW; p = usable_after(p)) {
        Facts facts = {.prime = prime_at(p)};
        Scope scope = {.facts = &facts, .job = &(Job){0}, .error = &(Error){0}};
        bool found = false;
        if (!claim_applies(claim, &facts.prime) || !claim_choose_example(claim, &scope, &found) ||
            !found)
            continue;
        *point = point_of(claim, &scope);
        if (goal.induction == NULL)
            return true;
        point->i = (int64_t)number_of(&goal.induction->first, &scope);
        if (point->i < (int64_t)number_of(&goal.induction->last, &scope))
            return true;
    }
    return false;
}

bool assumptions_can_hold(const Problem *problem, const Claim *claim, Goal goal, Error *error)
{
    Point point;
    if (!find_point(claim, goal, &point))
        return FAIL(error, "no prime below %d meets its conditions", PRIMES_BELOW);
    return solver_confirms(problem, point) ||
           FAIL(error, "z3 does not find its assumptions true at p = %s", NUM(4 * point.n - 1));
}
