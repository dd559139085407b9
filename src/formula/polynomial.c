/* A polynomial is a list of terms, sorted by their exponents, with no term whose coefficient is 0.
 * polynomial_add_term keeps it so. Equal polynomials therefore have equal lists. */
#include "hfloor/formula/polynomial.h"

#include <string.h>

static const uint8_t NO_POWERS[UNKNOWN_LIMIT];

void polynomial_add_term(Polynomial *x, const uint8_t powers[UNKNOWN_LIMIT],
                         const mpq_t coefficient)
{
    size_t at = 0;
    while (at < x->count && memcmp(x->items[at].powers, powers, UNKNOWN_LIMIT) < 0)
        at++;
    if (at == x->count || memcmp(x->items[at].powers, powers, UNKNOWN_LIMIT) != 0) {
        ARRAY_PUSH(x, (Monomial){0});
        memmove(&x->items[at + 1], &x->items[at], (x->count - 1 - at) * sizeof(Monomial));
        memcpy(x->items[at].powers, powers, UNKNOWN_LIMIT);
        mpq_init(x->items[at].coefficient);
    }
    Monomial *term = &x->items[at];
    mpq_add(term->coefficient, term->coefficient, coefficient);
    if (mpq_sgn(term->coefficient) == 0) {
        mpq_clear(term->coefficient);
        memmove(term, term + 1, (--x->count - at) * sizeof(Monomial));
    }
}

static Polynomial of_term(const uint8_t powers[UNKNOWN_LIMIT], int64_t coefficient)
{
    Polynomial x = {0};
    mpq_t fraction;
    mpq_init(fraction);
    mpq_set_si(fraction, coefficient, 1);
    polynomial_add_term(&x, powers, fraction);
    mpq_clear(fraction);
    return x;
}

Polynomial polynomial_of_integer(int64_t integer)
{
    return of_term(NO_POWERS, integer);
}

Polynomial polynomial_of_unknown(size_t unknown)
{
    uint8_t powers[UNKNOWN_LIMIT] = {0};
    powers[unknown] = 1;
    return of_term(powers, 1);
}

Polynomial polynomial_copy(const Polynomial *x)
{
    Polynomial copy = {0};
    for (size_t i = 0; i < x->count; i++)
        polynomial_add_term(&copy, x->items[i].powers, x->items[i].coefficient);
    return copy;
}

void polynomial_free(Polynomial *x)
{
    for (size_t i = 0; i < x->count; i++)
        mpq_clear(x->items[i].coefficient);
    ARRAY_FREE(x);
}

Polynomial polynomial_add(Polynomial x, Polynomial y)
{
    for (size_t i = 0; i < y.count; i++)
        polynomial_add_term(&x, y.items[i].powers, y.items[i].coefficient);
    polynomial_free(&y);
    return x;
}

Polynomial polynomial_subtract(Polynomial x, Polynomial y)
{
    for (size_t i = 0; i < y.count; i++)
        mpq_neg(y.items[i].coefficient, y.items[i].coefficient);
    return polynomial_add(x, y);
}

Polynomial polynomial_multiply(Polynomial x, Polynomial y)
{
    Polynomial product = {0};
    Monomial term;
    mpq_init(term.coefficient);
    for (size_t i = 0; i < x.count; i++) {
        for (size_t j = 0; j < y.count; j++) {
            for (size_t unknown = 0; unknown < UNKNOWN_LIMIT; unknown++)
                term.powers[unknown] =
                    (uint8_t)(x.items[i].powers[unknown] + y.items[j].powers[unknown]);
            mpq_mul(term.coefficient, x.items[i].coefficient, y.items[j].coefficient);
            polynomial_add_term(&product, term.powers, term.coefficient);
        }
    }
    mpq_clear(term.coefficient);
    polynomial_free(&x);
    polynomial_free(&y);
    return product;
}

Polynomial polynomial_replace(Polynomial x, size_t unknown, uint8_t power, const Polynomial *value)
{
    Polynomial result = {0};
    for (size_t i = 0; i < x.count; i++) {
        Monomial *monomial = &x.items[i];
        const int32_t times = monomial->powers[unknown] / power;
        Polynomial term = {0};
        monomial->powers[unknown] %= power;
        polynomial_add_term(&term, monomial->powers, monomial->coefficient);
        for (int32_t j = 0; j < times; j++)
            term = polynomial_multiply(term, polynomial_copy(value));
        result = polynomial_add(result, term);
    }
    polynomial_free(&x);
    return result;
}

bool polynomial_is_constant(const Polynomial *x)
{
    return x->count == 0 ||
           (x->count == 1 && memcmp(x->items[0].powers, NO_POWERS, UNKNOWN_LIMIT) == 0);
}

int32_t polynomial_ratio_sign(const Polynomial *x, const Polynomial *y)
{
    if (x->count == 0 || x->count != y->count)
        return 0;
    mpq_t first, ratio;
    mpq_inits(first, ratio, NULL);
    mpq_div(first, x->items[0].coefficient, y->items[0].coefficient);
    int32_t sign = mpq_sgn(first);
    for (size_t i = 0; i < x->count; i++) {
        mpq_div(ratio, x->items[i].coefficient, y->items[i].coefficient);
        if (!mpq_equal(ratio, first) ||
            memcmp(x->items[i].powers, y->items[i].powers, UNKNOWN_LIMIT) != 0)
            sign = 0;
    }
    mpq_clears(first, ratio, NULL);
    return sign;
}

void polynomial_add_key(const Polynomial *x, Text *key)
{
    text_add(key, "(");
    for (size_t i = 0; i < x->count; i++) {
        char *digits = mpq_get_str(NULL, 10, x->items[i].coefficient);
        text_addf(key, "+%s", digits);
        free(digits);
        for (size_t unknown = 0; unknown < UNKNOWN_LIMIT; unknown++)
            if (x->items[i].powers[unknown] > 0)
                text_addf(key, "*x%zu^%d", unknown, x->items[i].powers[unknown]);
    }
    text_add(key, ")");
}
