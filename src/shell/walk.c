#include "hfloor/shell/walk.h"

#include "hfloor/state/slides.h"

bool walk_await_step(const Call *call, uint64_t step)
{
    return !plan_needs_facts(&call_facts(call)->prime, call_state(call)->plan, step) ||
           call->session->audience.wants_only_state || call->session->frontend->await_facts(call);
}

static bool make(const Call *call, Transition transition)
{
    if (transition.kind == TRANSITION_TO_PLACE && call_state(call)->depth == 0 &&
        !walk_await_step(call, transition.place))
        return false;
    nav_make(call->session->nav, transition);
    return true;
}

bool walk_is_restoring(const Call *call)
{
    return call->session->frontend->attended && call->session->script.depth > 0;
}

void walk_score(const Call *call, bool is_right)
{
    Question question;
    if (nav_question(call->session->nav, &question) && !walk_is_restoring(call))
        score_count(&call->session->score, call_state(call)->p, state_place(call_state(call)),
                    &question, is_right);
    question_free(&question);
}

void walk_tell_score(const Call *call, bool anyway)
{
    const State *state = call_state(call);
    if (!anyway && (state->quiz == QUIZ_OFF || state_place(state) + 1 < state_length(state) ||
                    state->depth > 1 || nav_is_asking(call->session->nav)))
        return;
    Text text = {0};
    if (score_take(&call->session->score, &text))
        NOTE(call->out, "%s", text.data);
    text_free(&text);
}

static void tell_answer(const Call *call, const Question *question)
{
    put_prose(call->out, ITEM_PROSE,
              JOINED(prose_of(BOLD "The answer is" PLAIN " "), question_answered(question),
                     prose_of(".")));
}

/* Only the answer to a choice is told here, as a step of the build-up shows its own answers. */
void walk_give_up(const Call *call)
{
    Question question;
    if (nav_question(call->session->nav, &question) && question.choice_count > 0 &&
        !walk_is_restoring(call))
        tell_answer(call, &question);
    question_free(&question);
    walk_score(call, false);
}

/* A student gives up on one question, and a script or a saved state on the whole step or line. True
 * if another question is waiting. */
static bool give_up_one(const Call *call)
{
    Navigator *nav = call->session->nav;
    Question question;
    walk_give_up(call);
    const bool is_one = nav_question(nav, &question) && call_is_typed(call);
    if (is_one)
        nav_accept_answer(nav);
    const bool has_more = is_one && nav_is_asking(nav);
    if (has_more && question.choice_count == 0)
        tell_answer(call, &question);
    question_free(&question);
    return has_more;
}

bool walk_transition(const Call *call, Transition transition)
{
    if (transition.kind == TRANSITION_REVEAL && give_up_one(call))
        return call_show(call, EVENT_PLACE_CHANGED);
    if (!make(call, transition))
        return false;
    if (nav_slide_is_due(call->session->nav))
        return true;
    const bool sound = (transition.kind == TRANSITION_LEAVE && call_state(call)->depth == 0) ||
                       call_show(call, EVENT_PLACE_CHANGED);
    walk_tell_score(call, false);
    return sound;
}

bool walk_through(const Call *call)
{
    const State *state = call_state(call);
    while (state_place(state) + 1 < state_length(state) && !call->out->full) {
        if (job_stopped(&call->session->job))
            return FAIL_INTERRUPTED(call->error);
        if (!make(call, (Transition){TRANSITION_TO_PLACE, state_place(state) + 1}))
            return false;
        start_result(call, "step");
        if (!make(call, (Transition){.kind = TRANSITION_REVEAL}) ||
            !call_show(call, EVENT_PLACE_CHANGED))
            return false;
    }
    return true;
}

bool walk_show_unasked(const Call *call)
{
    return !call->session->frontend->welcomes_extras(call->session) ||
           call_show(call, EVENT_PLACE_CHANGED);
}
