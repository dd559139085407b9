/* "Did you mean ...?": the nearest of some candidates to a mistyped word. */
#ifndef HFLOOR_BASE_SUGGEST_H
#define HFLOOR_BASE_SUGGEST_H

#include "hfloor/base/error.h"

/* Start with {.typed = word}, then offer each candidate. The earlier one wins a tie. */
typedef struct {
    Span typed;
    const char *best; /* NULL while nothing is near enough */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *candidate);
/* Ends the error's message with the suggestion or, failing that, with `otherwise`. */
void suggestion_tell(const Suggestion *suggestion, Error *error, const char *otherwise);

#endif
