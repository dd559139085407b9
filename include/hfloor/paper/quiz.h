/* The build-up as questions, each asked before its step is shown. */
#ifndef HFLOOR_PAPER_QUIZ_H
#define HFLOOR_PAPER_QUIZ_H

#include "hfloor/paper/buildup.h"

typedef struct {
    StepKind kind;
    uint64_t m;
    char letter; /* 'R' or 'Q' when a floor is asked for, else 0 */
    Text ask;
    i128 answer;
} Question;

/* The step's question of this number, counted from 0. False if it has no more. The facts that the
 * step needs must be there. The caller frees the text. */
bool quiz_question(const Facts *facts, Plan plan, uint64_t step, uint32_t number,
                   Question *question);

/* Why a guess is wrong, without giving the answer away. */
void quiz_explain(const Facts *facts, Plan plan, const Question *question, i128 guess, Text *text);

#endif
