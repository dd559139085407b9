/* How a quiz is going. It is no part of the state: a saved quiz starts its score afresh. */
#ifndef HFLOOR_SHELL_SCORE_H
#define HFLOOR_SHELL_SCORE_H

#include "hfloor/paper/quiz.h"

typedef struct {
    uint64_t p, asked, right;
    Strings again; /* what to look at again, each once */
    Text last;     /* the question that was counted last */
} Score;

/* Only the first outcome of a question counts, so a hint or a wrong try spoils it. */
void score_count(Score *score, uint64_t p, uint64_t place, const Question *question, bool is_right);
/* Says how it went, and starts afresh. False if nothing was asked. */
bool score_take(Score *score, Text *text);
void score_free(Score *score);

#endif
