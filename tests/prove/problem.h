/* One question for z3, as SMT-LIB terms. A root, a floor, a quotient or a partial sum is an unknown
 * with a name, and z3 learns only the law that defines it. */
#ifndef HFLOOR_PROVE_PROBLEM_H
#define HFLOOR_PROVE_PROBLEM_H

#include "hfloor/base/text.h"

typedef enum { SORT_BOOL, SORT_INT, SORT_REAL } Sort;

/* Its text belongs to a problem. */
typedef struct {
    const char *text;
    Sort sort;
} Term;

typedef ARRAY(Term) Terms;

#define TERM_TRUE ((Term){"true", SORT_BOOL})

typedef struct {
    Term name;
    const char *call; /* what the name stands for */
} Unknown;

/* The partial sums F of some terms f, so that F(x0) − F(x0 − 1) = f(x0). The terms may depend on
 * further parameters x1, x2, …. */
typedef struct {
    Term term;
    const char *parameters, *sorts, *arguments; /* those further ones, in three spellings */
} Series;

typedef struct {
    Term dividend, divisor, quotient;
} Division;

typedef struct {
    Term x, y;
} Pair;

typedef struct {
    ARRAY(Division) divisions;
    ARRAY(Pair) products;     /* the factors of each product of integers */
    ARRAY(Pair) single_terms; /* a sum with one term, and that term */
    ARRAY(Unknown) unknowns;
    ARRAY(Series) series;
    Terms laws, assumptions;
    Terms whole; /* that no integer lies between two neighbours, for a method that must be told */
    Term goal;
    bool is_step; /* of an induction on i */
    Terms ks, ms; /* the values that the goal gives to letters of these names */
    Strings texts;
} Problem;

void problem_free(Problem *problem);

Term term_of(Problem *problem, Sort sort, const char *format, ...) PRINTF_LIKE(3, 4);
Term term_of_integer(Problem *problem, int64_t integer);
/* As in PARI/GP, a truth counts as 1 or 0, and a number is true unless it is 0. */
Term term_as(Problem *problem, Sort sort, Term term);
/* Applies an operator to two numbers. If one is real, then both become so. */
Term term_join(Problem *problem, const char *sign, Term x, Term y);
/* The same, for an operator whose result is a truth. */
Term term_compare(Problem *problem, const char *sign, Term x, Term y);
/* The same, for one that joins two truths. */
Term term_logic(Problem *problem, const char *word, Term x, Term y);
/* The number x if the condition holds, and else y. */
Term term_choice(Problem *problem, Term condition, Term x, Term y);
/* These two return TERM_TRUE itself where that is plain, so that no solver need be asked. */
Term term_and(Problem *problem, Term x, Term y);
Term term_implies(Problem *problem, Term condition, Term conclusion);
bool term_is_true(Term term);
/* Adds the term, unless the list has it. */
void terms_add(Terms *terms, Term term);

/* Takes one word of SMT-LIB, or one bracket with all that is in it. */
Span term_take(Span *rest);

/* The same call always gets the same name. */
Term problem_name(Problem *problem, const char *prefix, Term call);
/* The same series always gets the same number. */
size_t problem_number(Problem *problem, Series series);

const char *sort_name(Sort sort);

#endif
