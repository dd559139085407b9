/* From the trees that the program shows and evaluates to SMT-LIB. It does no algebra. */
#ifndef HFLOOR_PROVE_TRANSLATE_H
#define HFLOOR_PROVE_TRANSLATE_H

#include "problem.h"

#include "hfloor/formula/formula.h"

typedef struct {
    Problem *problem;
    Term k;
    Term m;      /* without a text, it is ⌊k²/p⌋ */
    Term i;      /* of an induction, or without a text */
    Span letter; /* a defined name that stands for any real number; may be empty */
    /* In a goal, each sum gives up its first and last term, and the values of k and m are noted. */
    bool is_goal;
    Span refused; /* what had no translation. If it is not empty, the result means nothing. */
} Translator;

/* The i of an induction has a slot past all those that the parser gives out. */
enum { SLOT_I = SLOT_LIMIT, BINDING_COUNT };

/* The value in each slot. One that is not in use has no text. */
typedef struct {
    Term slots[BINDING_COUNT];
} Bindings;

/* The translator's k, m and i. */
Bindings translator_bindings(const Translator *translator);
/* Whether the node is the translator's `letter`. */
bool translator_is_letter(const Translator *translator, const Node *node);

/* For a node within a sum or a definition, whose variables must be among the bindings. */
Term translate_node(Translator *translator, Bindings bindings, const Node *node);
Term translate_expr(Translator *translator, const Expr *expr);
/* No sides at all are true, and so is one alone. */
Term translate_sides(Translator *translator, Sides sides);
/* Its m, which may follow from its k. */
Term translate_m(Translator *translator);
Term translate_comparison(Translator *translator, uint32_t outcomes, Term x, Term y, Span where);
/* That p divides an integer. */
Term translate_multiple(Translator *translator, Term x);

#endif
