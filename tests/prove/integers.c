/* z3's linear method takes each product for one more unknown, so it does not even know that t·p is
 * 0 when t is 0. This file adds such facts to a problem. Each is true of all integers, so a poor
 * choice among them can lose a proof, but can never make a false one. */
#include "integers.h"

#include "hfloor/formula/polynomial.h"

#include <string.h>

/* The unknowns of the polynomials, as SMT-LIB. The first is n. */
typedef ARRAY(Span) Letters;

/* With p and r written out. */
static Polynomial polynomial_of(Span term, Letters *letters)
{
    if (span_equals(term, "p"))
        term = span_of("(- (* 4 n) 1)");
    if (span_equals(term, "r"))
        term = span_of("(- (* n n) (* M p))");
    if (is_digit(term.start[0]))
        return polynomial_of_integer(strtoll(term.start, NULL, 10));
    if (term.start[0] == '(' && strchr("+-*", term.start[1]) != NULL) {
        Span rest = span_between(term.start + 2, span_end(term) - 1);
        const Polynomial x = polynomial_of(term_take(&rest), letters);
        const Polynomial y = polynomial_of(term_take(&rest), letters);
        return term.start[1] == '+'   ? polynomial_add(x, y)
               : term.start[1] == '-' ? polynomial_subtract(x, y)
                                      : polynomial_multiply(x, y);
    }
    size_t index = 0;
    while (index < letters->count && !span_same(letters->items[index], term))
        index++;
    if (index == letters->count)
        ARRAY_PUSH(letters, term);
    return polynomial_of_unknown(MIN(index, UNKNOWN_LIMIT - 1));
}

static Term term_of_monomial(Problem *problem, const Letters *letters, int64_t coefficient,
                             const uint8_t powers[UNKNOWN_LIMIT])
{
    Term term = term_of_integer(problem, coefficient);
    for (size_t i = 0; i < UNKNOWN_LIMIT; i++)
        for (uint8_t j = 0; j < powers[i]; j++)
            term = term_of(problem, SORT_INT, "(* %s %.*s)", term.text,
                           (int)letters->items[i].length, letters->items[i].start);
    return term;
}

/* Long division by 4n − 1 takes p out of the dividend as a polynomial: (2n − k)² gives n − k. This
 * returns the rest of the quotient. If two dividends are congruent, those rests are equal. */
static Term rest_of_quotient(Problem *problem, Division division)
{
    Letters letters = {0};
    ARRAY_PUSH(&letters, span_of("n"));
    Polynomial x = polynomial_of(span_of(division.dividend.text), &letters);
    Term rest = division.quotient;
    for (size_t i = x.count; i-- > 0;) {
        const int64_t coefficient = mpz_get_si(mpq_numref(x.items[i].coefficient));
        const int64_t times = (coefficient - (coefficient % 4 + 4) % 4) / 4;
        if (x.items[i].powers[0] == 0 || times == 0)
            continue;
        uint8_t powers[UNKNOWN_LIMIT];
        memcpy(powers, x.items[i].powers, UNKNOWN_LIMIT);
        powers[0]--;
        const Term piece = term_of_monomial(problem, &letters, times, powers);
        rest = term_join(problem, "-", rest, piece);
        Polynomial taken = {0};
        mpq_t factor;
        mpq_init(factor);
        mpq_set_si(factor, times, 1);
        polynomial_add_term(&taken, powers, factor);
        mpq_clear(factor);
        x = polynomial_subtract(x,
                                polynomial_multiply(taken, polynomial_of(span_of("p"), &letters)));
        i = x.count;
    }
    polynomial_free(&x);
    ARRAY_FREE(&letters);
    return rest;
}

/* solver.c says why 0 is written as `zero`. */
static const char *small_multiple(Problem *problem, int32_t factor, const char *letter)
{
    if (factor == 0)
        return "zero";
    return term_of(problem, SORT_INT, "(* %s %s)", term_of_integer(problem, factor).text, letter)
        .text;
}

/* t is below −1, above `highest`, or one of the integers between; and t·p is that many times p. */
static void add_cases(Problem *problem, Term t, int32_t highest)
{
    const char *multiple = term_join(problem, "*", t, (Term){"p", SORT_INT}).text;
    Text cases = {0};
    text_addf(&cases, "(and (<= %s (- 2)) (<= %s (* (- 2) p)))", t.text, multiple);
    for (int32_t i = -1; i <= highest; i++) {
        const char *value = term_of_integer(problem, i).text;
        text_addf(&cases, " (and (= %s %s) (= %s %s)", t.text, value, multiple,
                  small_multiple(problem, i, "p"));
        if (problem->is_step)
            text_addf(&cases, " (= (* %s i) %s)", t.text, small_multiple(problem, i, "i"));
        text_add(&cases, ")");
    }
    text_addf(&cases, " (and (>= %s %d) (>= %s (* %d p)))", t.text, highest + 1, multiple,
              highest + 1);
    terms_add(&problem->laws, term_of(problem, SORT_BOOL, "(or %s)", cases.data));
    text_free(&cases);
}

void integers_add_multiples(Problem *problem)
{
    enum { SMALL_QUOTIENT = 9 };
    Terms ts = {0};
    terms_add(&ts, (Term){"0", SORT_INT});
    terms_add(&ts, (Term){"M", SORT_INT});
    terms_add(&ts, (Term){"m", SORT_INT});
    for (size_t i = 0; i < problem->divisions.count; i++) {
        const Division division = problem->divisions.items[i];
        const bool is_by_p = strcmp(division.divisor.text, "p") == 0;
        terms_add(&ts, is_by_p ? rest_of_quotient(problem, division) : division.quotient);
        add_cases(problem, division.quotient, SMALL_QUOTIENT);
    }
    for (size_t i = 0; i < ts.count; i++)
        for (size_t j = 0; j < i; j++)
            add_cases(problem, term_join(problem, "-", ts.items[i], ts.items[j]), 1);
    ARRAY_FREE(&ts);
}

void integers_add_products(Problem *problem)
{
    const Term p = {"p", SORT_INT};
    for (size_t i = 0; i < problem->products.count; i++) {
        const char *x = problem->products.items[i].x.text, *y = problem->products.items[i].y.text;
        if (is_digit(x[0]) || is_digit(y[0]))
            continue;
        const char *product = term_of(problem, SORT_INT, "(* %s %s)", x, y).text;
        terms_add(&problem->laws,
                  term_of(problem, SORT_BOOL, "(= %s (times %s %s))", product, x, y));
        terms_add(&problem->laws,
                  term_of(problem, SORT_BOOL, "(=> (= %s 0) (= %s zero))", y, product));
        terms_add(&problem->laws,
                  term_of(problem, SORT_BOOL, "(=> (= %s 1) (= %s %s))", y, product, x));
    }
    for (size_t i = 0; i < problem->single_terms.count; i++) {
        const Pair equal = problem->single_terms.items[i];
        terms_add(&problem->laws, term_compare(problem, "=", term_join(problem, "*", p, equal.x),
                                               term_join(problem, "*", p, equal.y)));
    }
}
