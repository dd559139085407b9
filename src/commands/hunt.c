/* hunt low|high below X [count N] */
#include "hfloor/lab/hunt.h"
#include "hfloor/commands/handlers.h"

#include <string.h>

static const char EXAMPLE[] = "hunt low below 1e10";
/* From here on a hunt takes minutes. */
static const uint64_t SLOW_BOUND = UINT64_C(100000000000000);

static bool read_bound(const Call *call, Span text, uint64_t *bound)
{
    i128 given;
    if (!read_integer(call, text, &given))
        return false;
    if (given <= 7)
        return FAIL_AT(call->error, text,
                       "There is nothing to hunt below that, as the " RANGE_PRIMES
                       " here start at 7. Try: %s",
                       EXAMPLE);
    if (given > H_LIMIT) {
        error_set(
            call->error, ERROR_TOO_LARGE, text,
            "That bound is too large: a find is checked by its floor sums, which are computed "
            "up to 2·10^18. Try: %s",
            EXAMPLE);
        return false;
    }
    *bound = (uint64_t)given;
    return true;
}

/* A user may have given the word count a meaning of their own, and may use it in the bound. */
static bool split_count(Span *bound, Span *count)
{
    Span before = *bound;
    if (!span_split(&before, "count", count) || before.length == 0 ||
        strchr("+-*/\\%^", span_end(before)[-1]) != NULL)
        return false;
    *bound = before;
    return true;
}

static bool read_question(const Call *call, HuntQuestion *question)
{
    static const char *const DIRECTIONS[] = {"low", "high", NULL};
    Span bound = call->arguments, count;
    const Span direction = span_take_word(&bound), below = span_take_word(&bound);
    size_t chosen = 0;
    if (direction.length > 0 && !read_choice(direction, DIRECTIONS, &chosen, call->error))
        return false;
    bound = span_trim(bound);
    if (!span_is(below, "below") || bound.length == 0)
        return FAIL(call->error, "Say low or high, and below which bound, as in: %s", EXAMPLE);
    uint64_t wanted = HUNT_USUAL_COUNT;
    if (split_count(&bound, &count) &&
        !read_bounded(call, count, "The count", 1, HUNT_MOST_COUNT, &wanted))
        return false;
    *question = (HuntQuestion){.direction = chosen == 0 ? HUNT_LOW : HUNT_HIGH, .count = wanted};
    return read_bound(call, bound, &question->bound);
}

bool run_hunt(const Call *call)
{
    HuntQuestion question;
    if (!read_question(call, &question))
        return false;
    if (question.bound >= SLOW_BOUND)
        call_warn(call, "This will take a while, as each find is computed exactly. Ctrl-C keeps "
                        "the best so far.");
    Hunt hunt;
    const bool sound = lab_hunt(question, &call->session->job, &hunt, call->error);
    if (sound)
        report_hunt(call->out, question, &hunt);
    hunt_free(&hunt);
    return sound;
}
