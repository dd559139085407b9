/* What h counts. */
#include "hfloor/commands/handlers.h"
#include "hfloor/math/represent.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/session.h"

#include <string.h>

bool run_forms(const Call *call)
{
    const Prime *prime = &call_facts(call)->prime;
    if (call->arguments.length > 0)
        return read_choice(call->arguments, (const char *const[]){"roots", NULL}, &(size_t){0},
                           call->error) &&
               report_roots(call->out, prime, &call->session->job, call->error);
    if (!facts_in_reach(prime, call->error))
        return false;
    report_forms(call->out, prime, &call->session->job);
    return true;
}

/* With commas or spaces between, and perhaps in brackets. */
static bool read_coefficients(const Call *call, i128 numbers[3])
{
    Span rest = call->arguments;
    if (!span_split(&(Span){rest.start, rest.length}, ",", &(Span){0}) &&
        span_find(rest, ",") != NULL && strchr("([", rest.start[0]) != NULL &&
        strchr(")]", span_end(rest)[-1]) != NULL)
        rest = span_between(rest.start + 1, span_end(rest) - 1);
    const bool has_commas = span_split(&(Span){rest.start, rest.length}, ",", &(Span){0});
    for (size_t i = 0; i < 3; i++) {
        Span word = span_trim(rest);
        if (!has_commas)
            word = span_take_word(&rest);
        else if (!span_split(&word, ",", &rest))
            rest.length = 0;
        if (word.length == 0 || (i == 2 && span_trim(rest).length > 0))
            return FAIL(call->error,
                        "Give the three coefficients of ax² + bxy + cy², as in reduce %s -1 1",
                        NUM(call_facts(call)->prime.n));
        if (!read_integer(call, word, &numbers[i]))
            return false;
        if (MAX(numbers[i], -numbers[i]) >> 62 != 0)
            return FAIL_AT(call->error, word, "This coefficient is too large: the limit is 2^62.");
    }
    return true;
}

bool run_reduce(const Call *call)
{
    const Prime *prime = &call_facts(call)->prime;
    i128 numbers[3];
    if (!read_coefficients(call, numbers))
        return false;
    const i128 discriminant = numbers[1] * numbers[1] - 4 * numbers[0] * numbers[2];
    if (discriminant != -(i128)prime->p) {
        Prime other;
        const bool is_usable = discriminant < 0 && -discriminant <= INT64_MAX &&
                               prime_choose((uint64_t)-discriminant, &other, &(Error){0});
        return FAIL(call->error, "This form has the discriminant b² − 4ac = %s, not −%s.%s",
                    SIGNED(discriminant), NUM(prime->p),
                    is_usable ? label(" Choose p %s first.", NUM(other.p)).text : "");
    }
    if (numbers[0] < 0)
        return FAIL(call->error, "This form is not positive: with a < 0, all its values are "
                                 "negative. Change all three signs.");
    report_reduction(call->out, prime,
                     (Form){(int64_t)numbers[0], (int64_t)numbers[1], (int64_t)numbers[2]},
                     call->session->frontend->redraws);
    return true;
}

bool run_represent(const Call *call)
{
    uint64_t value;
    return read_bounded(call, call->arguments, "The value to represent", 1, VALUE_LIMIT, &value) &&
           report_ways(call->out, &call_facts(call)->prime, value, &call->session->job,
                       call->error);
}

bool run_group(const Call *call)
{
    enum { MOST_ORDERS = 200000 };
    Session *session = call->session;
    return report_group(call->out, call_facts(call), MIN(session->frontend->most_rows, MOST_ORDERS),
                        &session->job, call->error);
}
