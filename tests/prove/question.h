/* Puts one formula of a claim, and what may be assumed for it, into a problem. */
#ifndef HFLOOR_PROVE_QUESTION_H
#define HFLOOR_PROVE_QUESTION_H

#include "premises.h"
#include "rules.h"
#include "translate.h"

typedef enum {
    GOAL_FORMULA,
    GOAL_BASE,
    GOAL_STEP,
    GOAL_ROWS,       /* the claim's `rows:` start at 0 or later */
    GOAL_CONDITIONS, /* its case, `given:`, ranges and `if:` have values */
    GOAL_VALUES,     /* each of its formulas has a value, wherever those conditions hold */
} GoalKind;

typedef struct {
    GoalKind kind;
    Sides formula;
    const Rule *induction; /* of a base or a step */
} Goal;

typedef ARRAY(Goal) Goals;

/* How much is assumed. Each has all of the one before. Fewer assumptions make z3 quicker. */
typedef enum {
    REACH_CONDITIONS, /* the claim's range, case and premise, and its rules about the prime */
    REACH_LINE,       /* what has been proved of this claim so far */
    REACH_PREMISES,   /* earlier lines, and what the cited statements state */
    REACH_ALL,        /* the lines of the cited statements */
} Reach;

typedef struct {
    const Claim *claim;
    Premises premises;
    Rules rules;
    Goals proved; /* a step is here only if its base is */
} Setting;

/* False if the goal or a condition has no translation. A premise that has none is left out. */
bool question_build(Problem *problem, const Setting *setting, Goal goal, Reach reach, Error *error);

/* False if the name in `as:` cannot be told from another name, in these definitions. */
bool claim_letter_is_distinct(const Claim *claim, Vocabulary words, Error *error);

/* A name in `as:` is defined only to give the check some values. Here it is any real number. This
 * is NULL if the claim has no such name. */
const Expr *claim_real_letter(const Claim *claim);

/* For the claim's own k and m. */
Translator question_translator(Problem *problem, const Claim *claim);

#endif
