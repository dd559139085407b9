/* The build-up of h. */
#include "hfloor/commands/handlers.h"
#include "hfloor/shell/walk.h"

enum { OPENED_AT_ONCE = 10 };

static bool read_method(const Call *call, Method *method)
{
    Reference reference;
    const bool known = reference_parse(the_outline(), call->arguments, &reference, call->error);
    for (Method each = 0; known && each < METHOD_COUNT; each++) {
        *method = each;
        if (span_equals(span_of(statement_id(reference.statement)), method_id(each)))
            return true;
    }
    return FAIL_AT(call->error, call->arguments, "The methods are 4.1, 4.2 and 4.3.");
}

bool run_steps(const Call *call)
{
    Session *session = call->session;
    Plan plan = call_state(call)->plan;
    if ((call->arguments.length > 0 && !read_method(call, &plan.method)) ||
        !facts_need_all(call_facts(call), &session->job, call->error))
        return false;
    report_steps(call->out, call_facts(call), plan, &session->job);
    session->outcome.said_no |= method_result(call_facts(call), plan.method) != call_facts(call)->h;
    return true;
}

static void say_lesson_waits(const Call *call)
{
    call_chat(call,
              "The lesson waits. Esc or close returns to it, and so does the end of the build-up.");
}

static bool start_over(const Call *call, Method method, uint64_t p)
{
    if (nav_start_over(call->session->nav, method, p))
        say_lesson_waits(call);
    return walk_show_unasked(call);
}

bool run_method(const Call *call)
{
    Method method = call_state(call)->plan.method;
    if (call->arguments.length > 0)
        return read_method(call, &method) && start_over(call, method, 0);
    PROSE(call->out, "The build-up follows %s. The methods are 4.1, 4.2 and 4.3.",
          method_name(method));
    return true;
}

bool run_example(const Call *call)
{
    const bool first = span_is(call->arguments, "5.1") || span_is(call->arguments, "1");
    if (!first && !span_is(call->arguments, "5.2") && !span_is(call->arguments, "2"))
        return FAIL(call->error,
                    "The paper has example 5.1 (p = 103) and example 5.2 (p = 799999).");

    return start_over(call, first ? METHOD_4_2 : METHOD_4_3, first ? 103 : 799999);
}

bool open_rows(const Call *call)
{
    const State *state = call_state(call);
    const Prime *prime = &call_facts(call)->prime;
    const uint64_t folded = plan_folded(prime, state->plan), room = OPEN_LIMIT - state->plan.opened;
    uint64_t count = span_is(call->arguments, "all") ? folded : OPENED_AT_ONCE;
    if (folded == 0)
        return FAIL(call->error, "Nothing is folded: every row has a step of its own.");
    if (call->arguments.length > 0 && !span_is(call->arguments, "all") &&
        !read_bounded(call, call->arguments, "The number of rows", 1, INT64_MAX, &count))
        return false;
    if (MIN(count, folded) > room)
        return FAIL(call->error, "At most %d rows can be opened. To see any row, use row or table.",
                    OPEN_LIMIT);
    nav_unfold(call->session->nav, MIN(count, folded));
    call_chat(call, "Opened %s row%s. The build-up now has %s steps.", NUM(MIN(count, folded)),
              PLURAL(MIN(count, folded)), NUM(plan_length(prime, state->plan)));
    return true;
}
