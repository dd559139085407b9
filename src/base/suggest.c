/* Edit distance, with a swap of two neighbouring letters counted as one edit. */
#include "hfloor/base/suggest.h"

#include <string.h>

enum { LONGEST = 32 };

static size_t edit_distance(Span a, Span b)
{
    size_t cost[LONGEST + 1][LONGEST + 1];
    for (size_t i = 0; i <= a.length; i++) {
        for (size_t j = 0; j <= b.length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const bool differ = (a.start[i - 1] | ' ') != (b.start[j - 1] | ' ');
            size_t best = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = MIN(best, cost[i - 1][j - 1] + differ);
            if (i > 1 && j > 1 && a.start[i - 1] == b.start[j - 2] &&
                a.start[i - 2] == b.start[j - 1])
                best = MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a.length][b.length];
}

void suggestion_offer(Suggestion *suggestion, const char *candidate)
{
    const Span typed = suggestion->typed, word = span_of(candidate);
    if (typed.length > LONGEST || word.length > LONGEST)
        return;
    size_t distance = edit_distance(typed, word);
    if (typed.length >= 3 && strncmp(candidate, typed.start, typed.length) == 0)
        distance = MIN(distance, 1);
    const size_t allowed = typed.length > 4 ? 2 : typed.length > 1;
    if (distance <= allowed && (suggestion->best == NULL || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

void suggestion_tell(const Suggestion *suggestion, Error *error, const char *otherwise)
{
    if (suggestion->best != NULL)
        error_append(error, " Did you mean %s?", suggestion->best);
    else
        error_append(error, " %s", otherwise);
}
