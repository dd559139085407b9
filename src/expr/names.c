#include "hfloor/expr/names.h"

#include "hfloor/expr/arithmetic.h"
#include "hfloor/math/integers.h"
#include "hfloor/math/primality.h"

enum { ISPRIME_BITS = 3322, PRIMALITY_ROUNDS = 25 };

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

static Value get_sum_R(Scope *scope)
{
    return have(scope, NEEDS_SUMS) ? value_from_wide((i128)scope->facts->sums.R) : FAILED;
}
static Value get_sum_Q(Scope *scope)
{
    return have(scope, NEEDS_SUMS) ? value_from_wide((i128)scope->facts->sums.Q) : FAILED;
}
static Value get_gamma(Scope *scope)
{
    return have(scope, NEEDS_SUMS) ? value_from_wide((i128)facts_gamma(scope->facts)) : FAILED;
}
static Value get_gaps(Scope *scope)
{
    return have(scope, NEEDS_SUMS) ? value_from_wide(facts_gaps(scope->facts)) : FAILED;
}
static Value get_h(Scope *scope)
{
    return have(scope, NEEDS_H) ? SMALL((int64_t)scope->facts->h) : FAILED;
}
static Value get_figure(Scope *scope)
{
    return SMALL(prime_figure(prime_of(scope)));
}
static Value get_pi(Scope *scope)
{
    return (Value){.kind = VALUE_REAL, .real = real_pi(scope->precision)};
}

static Value get_formula(Scope *scope)
{
    if (!have(scope, NEEDS_SUMS))
        return FAILED;
    return value_from_wide(formula_value(prime_of(scope), facts_gamma(scope->facts)));
}

static Value get_expected(Scope *scope)
{
    const i128 n = prime_of(scope)->n;
    return value_divide(scope, value_from_wide(n * (n - 1) / 2),
                        SMALL((int64_t)prime_of(scope)->p));
}

static Value get_mystery(Scope *scope)
{
    const Value gaps = get_gaps(scope);
    return gaps.kind == VALUE_FAILED ? FAILED : value_subtract(scope, gaps, get_expected(scope));
}

static bool is_row(const Scope *scope, Value m)
{
    return m.kind == VALUE_SMALL && (uint64_t)m.small <= prime_of(scope)->M + 2;
}

static Value call_R(Scope *scope, Value m)
{
    if (is_row(scope, m))
        return (Value){.kind = VALUE_R, .small = m.small};
    return value_sqrt(scope, value_multiply(scope, m, SMALL((int64_t)prime_of(scope)->p)));
}

static Value call_Q(Scope *scope, Value m)
{
    if (is_row(scope, m))
        return (Value){.kind = VALUE_Q, .small = m.small};
    Value x = value_add(scope, value_multiply(scope, m, SMALL(4)), SMALL(3));
    x = value_add(scope, value_multiply(scope, x, SMALL((int64_t)prime_of(scope)->p)), SMALL(-4));
    return value_divide(scope, value_add(scope, value_sqrt(scope, x), SMALL(1)), SMALL(2));
}

static Value call_ceil(Scope *scope, Value x)
{
    return value_negate(scope, value_floor(scope, value_negate(scope, x)));
}
static Value call_frac(Scope *scope, Value x)
{
    return value_subtract(scope, x, value_floor(scope, value_copy(x)));
}
static Value call_abs(Scope *scope, Value x)
{
    return value_multiply(scope, x, value_sign(scope, value_copy(x)));
}

Value value_floor_sqrt(Scope *scope, Value x)
{
    if (x.kind == VALUE_SMALL && x.small >= 0)
        return SMALL((int64_t)isqrt64((uint64_t)x.small));
    return value_floor(scope, value_sqrt(scope, value_floor(scope, x)));
}

static Value choose(Scope *scope, Value x, Value y, int64_t wanted)
{
    const Value order = value_compare(scope, value_copy(x), value_copy(y));
    if (order.kind == VALUE_FAILED) {
        value_free(x);
        return value_add(scope, y, FAILED);
    }
    value_free(order.small == wanted ? y : x);
    return order.small == wanted ? x : y;
}

static Value call_min(Scope *scope, Value x, Value y)
{
    return choose(scope, x, y, -1);
}
static Value call_max(Scope *scope, Value x, Value y)
{
    return choose(scope, x, y, 1);
}

static Value on_integers(Scope *scope, Value x, Value y, void (*apply)(mpz_ptr, mpz_srcptr))
{
    if (!value_is_integer(x) || !value_is_integer(y))
        return value_refuse(scope, x, y, ERROR_INPUT, "This function needs integers.");
    if (job_stopped(scope->job))
        return value_refuse(scope, x, y, ERROR_INTERRUPTED, "Interrupted.");
    Surd *u = value_take_surd(scope, x), *v = value_take_surd(scope, y);
    apply(mpq_numref(u->a), mpq_numref(v->a));
    surd_free(v);
    return value_from_surd(u);
}

static void apply_gcd(mpz_ptr x, mpz_srcptr y)
{
    mpz_gcd(x, x, y);
}
static void apply_kronecker(mpz_ptr x, mpz_srcptr y)
{
    mpz_set_si(x, mpz_kronecker(x, y));
}
static void apply_isprime(mpz_ptr x, mpz_srcptr rounds)
{
    mpz_set_si(x, mpz_sgn(x) > 0 && mpz_probab_prime_p(x, (int)mpz_get_si(rounds)) != 0);
}

static bool are_natural(Value x, Value y)
{
    return x.kind == VALUE_SMALL && y.kind == VALUE_SMALL && x.small >= 0 && y.small >= 0;
}

static Value call_gcd(Scope *scope, Value x, Value y)
{
    if (are_natural(x, y))
        return SMALL((int64_t)gcd64((uint64_t)x.small, (uint64_t)y.small));
    return on_integers(scope, x, y, apply_gcd);
}

static Value call_kronecker(Scope *scope, Value x, Value y)
{
    if (x.kind == VALUE_SMALL && y.kind == VALUE_SMALL)
        return SMALL(kronecker(x.small, y.small));
    return on_integers(scope, x, y, apply_kronecker);
}

static Value call_isprime(Scope *scope, Value x)
{
    if (x.kind == VALUE_SMALL)
        return SMALL(x.small > 0 && is_prime((uint64_t)x.small));
    if (value_is_integer(x) && surd_bits(x.exact) > ISPRIME_BITS)
        return value_refuse(scope, x, SMALL(0), ERROR_TOO_LARGE,
                            "This is too large for isprime: the limit is 1000 digits.");
    return on_integers(scope, x, SMALL(PRIMALITY_ROUNDS), apply_isprime);
}

const Name NAMES[] = {
    {"p", "p", "The current prime, of the form 4n−1.", .kind = NAME_SLOT},
    {"n", "n", "(p + 1)/4.", .kind = NAME_SLOT},
    {"M", "M", "⌊n²/p⌋, which is ⌊n/4⌋: the last row of the floor table.", .kind = NAME_SLOT},
    {"r", "r", "The remainder of n² on division by p.", .kind = NAME_SLOT},
    {"sum_R", "sum_R", "Σ⌊R_m⌋ for m = 0..M.", NAME_QUANTITY, get_sum_R, .needs = NEEDS_SUMS},
    {"sum_Q", "sum_Q", "Σ⌊Q_m⌋ for m = 0..M−1.", NAME_QUANTITY, get_sum_Q, .needs = NEEDS_SUMS},
    {"gamma", "gamma", "sum_R + sum_Q, the paper's γ.", NAME_QUANTITY, get_gamma,
     .needs = NEEDS_SUMS},
    {"formula", "formula", "h by Theorem 4.1, from the floor sums.", NAME_QUANTITY, get_formula,
     .needs = NEEDS_SUMS},
    {"h", "h", "The class number, by counting reduced forms. It uses no floor sum.", NAME_QUANTITY,
     get_h, .needs = NEEDS_H},
    {"gaps", "gaps", "sum_R − sum_Q: how many k < n fall into gaps. Ours, not the paper's.",
     NAME_QUANTITY, get_gaps, .needs = NEEDS_SUMS},
    {"expected", "expected", "n(n−1)/(2p): how many gaps one expects. Ours, not the paper's.",
     NAME_QUANTITY, get_expected, .yields = true},
    {"mystery", "mystery", "gaps − expected. Ours, not the paper's.", NAME_QUANTITY, get_mystery,
     .needs = NEEDS_SUMS},
    {"figure", "figure", "1 or 2: which of the paper's figures fits this prime.", NAME_QUANTITY,
     get_figure, .yields = true},
    {"Pi", "Pi", "π.", NAME_QUANTITY, .quantity = get_pi},
    {"R", "R(m)", "√(mp).", NAME_UNARY, .unary = call_R},
    {"Q", "Q(m)", "(1 + √(4mp+3p−4))/2.", NAME_UNARY, .unary = call_Q},
    {"floor", "floor(x)", "The largest integer that is at most x.", NAME_UNARY,
     .unary = value_floor},
    {"ceil", "ceil(x)", "The smallest integer that is at least x.", NAME_UNARY, .unary = call_ceil},
    {"frac", "frac(x)", "x − floor(x).", NAME_UNARY, .unary = call_frac},
    {"abs", "abs(x)", "The absolute value.", NAME_UNARY, .unary = call_abs},
    {"sign", "sign(x)", "−1, 0 or 1.", NAME_UNARY, .unary = value_sign, .yields = true},
    {"sqrt", "sqrt(x)", "The square root, kept exact for a rational x.", NAME_UNARY,
     .unary = value_sqrt},
    {"sqrtint", "sqrtint(x)", "floor(sqrt(x)).", NAME_UNARY, .unary = value_floor_sqrt},
    {"log", "log(x)", "The natural logarithm.", NAME_UNARY, .unary = value_log},
    {"min", "min(x, y)", "The least of two values or more.", NAME_FOLD, .binary = call_min},
    {"max", "max(x, y)", "The greatest of two values or more.", NAME_FOLD, .binary = call_max},
    {"gcd", "gcd(x, y)", "The greatest common divisor of two integers or more.", NAME_FOLD,
     .binary = call_gcd},
    {"isprime", "isprime(x)", "1 if x is prime. Certain below 2^64; above, a Baillie–PSW test.",
     NAME_UNARY, .unary = call_isprime},
    {"kronecker", "kronecker(x, y)", "The Kronecker symbol (x/y).", NAME_BINARY,
     .binary = call_kronecker},
    {"sum", "sum(i=a, b, x)", "The sum of x over the integers i from a to b.", .kind = NAME_SUM},
    {"if", "if(c, x, y)", "x if c is not 0, else y. Only that one is computed.", NAME_IF,
     .yields = true},
    {0},
};

const Name *name_find(Span word)
{
    for (const Name *name = NAMES; name->name != NULL; name++)
        if (span_equals(word, name->name))
            return name;
    return NULL;
}
