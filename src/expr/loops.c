/* The functions that choose how often their terms are worked out. */
#include "hfloor/expr/arithmetic.h"
#include "hfloor/expr/builtins.h"

enum { TERMS_PER_POLL = 256 };

/* A sum whose terms are kept apart by kind, so that most of them cost one addition. */
typedef struct {
    i128 integers, numerators;
    uint32_t denominator; /* that of the first fraction */
    bool has_ball;
    Ball balls;
    Value others;
} Adder;

static ALWAYS_INLINE void add_term(Scope *scope, Adder *adder, Value term)
{
    if (term.kind == VALUE_SMALL) {
        adder->integers += term.small;
    } else if (term.kind == VALUE_FRACTION &&
               (adder->denominator == term.below || adder->denominator == 0)) {
        adder->denominator = term.below;
        adder->numerators += term.small;
    } else if (term.kind == VALUE_BALL) {
        adder->has_ball = true;
        adder->balls = ball_add(adder->balls, ball_of(term));
    } else {
        adder->others = value_add(scope, adder->others, term);
    }
}

static Value total_of(Scope *scope, const Adder *adder)
{
    Value total = value_add(scope, adder->others, value_from_wide(adder->integers));
    if (adder->denominator != 0)
        total = value_add(
            scope, total,
            value_divide(scope, value_from_wide(adder->numerators), SMALL(adder->denominator)));
    return adder->has_ball && total.kind != VALUE_FAILED
               ? value_add(scope, total, value_from_ball(scope, adder->balls))
               : total;
}

static bool allow_terms(const Arguments *call, i128 count)
{
    Scope *scope = call->scope;
    if (count > scope->terms_left)
        return FAIL_AS(scope->error, ERROR_TOO_LARGE,
                       "This %s is too large: the limit is %s terms.", call->name->name,
                       NUM(scope->term_limit != 0 ? scope->term_limit : TERM_LIMIT));
    scope->terms_left -= (uint64_t)count;
    return true;
}

/* The number of terms from the counter's start up to the floor of its end, or −1 on an error. */
static int64_t count_terms(const Arguments *call)
{
    const Value first = call->values[0], last = value_floor(call->scope, call->values[1]);
    if (first.kind != VALUE_SMALL || last.kind != VALUE_SMALL) {
        value_refuse(call->scope, first, last, ERROR_TOO_LARGE,
                     "This bound is too large: the limit is 2^63.");
        return -1;
    }
    const i128 count = MAX((i128)last.small - first.small + 1, 0);
    return allow_terms(call, count) ? (int64_t)count : -1;
}

static ALWAYS_INLINE Value next_term(const Arguments *call, int64_t number, int64_t variable)
{
    if (number % TERMS_PER_POLL == 0 && job_stopped(call->scope->job))
        return value_refuse(call->scope, SMALL(0), SMALL(0), ERROR_INTERRUPTED, "Interrupted.");
    return call->term(call, call->count - 1, variable);
}

Value call_sum(const Arguments *call)
{
    const int64_t count = count_terms(call);
    Adder adder = {.others = count < 0 ? FAILED : SMALL(0)};
    for (int64_t i = 0; i < count && adder.others.kind != VALUE_FAILED; i++)
        add_term(call->scope, &adder, next_term(call, i, call->values[0].small + i));
    return total_of(call->scope, &adder);
}

Value call_prod(const Arguments *call)
{
    const int64_t count = count_terms(call);
    Value product = count < 0 ? FAILED : SMALL(1);
    for (int64_t i = 0; i < count && product.kind != VALUE_FAILED; i++)
        product =
            value_multiply(call->scope, product, next_term(call, i, call->values[0].small + i));
    return product;
}

Value call_sumdiv(const Arguments *call)
{
    Integers list = {0};
    const bool sound =
        list_divisors((uint64_t)llabs(call->values[0].small), &list, call->scope->error) &&
        allow_terms(call, list.count);
    Adder adder = {.others = sound ? SMALL(0) : FAILED};
    for (size_t i = 0; i < list.count && adder.others.kind != VALUE_FAILED; i++)
        add_term(call->scope, &adder, next_term(call, (int64_t)i, (int64_t)list.items[i]));
    ARRAY_FREE(&list);
    return total_of(call->scope, &adder);
}

Value call_if(const Arguments *call)
{
    const Value holds = value_differs(call->scope, call->values[0], SMALL(0));
    if (holds.kind == VALUE_FAILED)
        return FAILED;
    const uint32_t chosen = holds.small ? 1 : 2;
    return chosen < call->count ? call->term(call, chosen, 0) : SMALL(0);
}

Value call_running(const Arguments *call)
{
    return call->values[0];
}
