/* The build-up and its quiz, and the commands that step. */
#include "hfloor/shell/walk.h"

#include "hfloor/shell/arguments.h"
#include "hfloor/shell/lesson.h"

enum { OPENED_AT_ONCE = 10 };

uint64_t walk_place(const Session *session)
{
    return state_place(&session->state, session->state.depth);
}

uint64_t walk_length(const Session *session)
{
    const State *state = &session->state;
    return state->depth > 0 ? state->proofs[state->depth - 1].statement->lines.count
                            : plan_length(&session->facts.prime, state->plan);
}

/* The panes do not wait for a long computation: they show that it is under way. */
static bool prepare_step(const Call *call, uint64_t step)
{
    Session *session = call->session;
    Facts *facts = &session->facts;
    if (!plan_needs_facts(&facts->prime, session->state.plan, step))
        return true;
    if (session->mode != MODE_SCREEN || facts->prime.p <= INSTANT_LIMIT)
        return facts_need_all(facts, &session->job, call->error);
    facts_start_background(facts, session->job.threads);
    return facts_in_reach(&facts->prime, call->error);
}

bool walk_move(const Call *call, uint64_t place)
{
    State *state = &call->session->state;
    if (state->depth > 0) {
        state->proofs[state->depth - 1].line = place;
        return true;
    }
    if (!prepare_step(call, place))
        return false;
    state->answered = place > state->step ? 0 : ALL_ANSWERED;
    state->step = place;
    state->row = state_step_row(state);
    return true;
}

bool walk_show(const Call *call)
{
    Session *session = call->session;
    const State *state = &session->state;
    if (session->mode == MODE_SCREEN) {
        session->page_open = false;
        return true;
    }
    if (state->depth > 0) {
        const ProofPlace place = state->proofs[state->depth - 1];
        Inquiry inquiry = {&session->facts, &session->job, call->error, false};
        const bool sound =
            report_proof(call->out, place.statement, (Rows){place.line, place.line}, &inquiry);
        session->said_no |= inquiry.failed;
        return sound;
    }
    if (!prepare_step(call, state->step))
        return false;
    const Question *question = session_question(session);
    if (question != NULL)
        PROSE(call->out, BOLD "%s = ?", text_string(&question->ask));
    else
        report_step(call->out, &session->facts, state->plan, state->step);
    return true;
}

bool walk_through(const Call *call)
{
    Session *session = call->session;
    while (walk_place(session) + 1 < walk_length(session)) {
        if (!walk_move(call, walk_place(session) + 1))
            return false;
        session->state.answered = ALL_ANSWERED;
        start_result(call, "step");
        if (!walk_show(call))
            return false;
    }
    return true;
}

static bool read_count(const Call *call, uint64_t *count)
{
    *count = 1;
    return call->arguments.length == 0 ||
           read_bounded(call, call->arguments, "The number of steps", 1, INT64_MAX, count);
}

/* The end of a proof that was entered leads back to the line that used it. */
static bool step_on(const Call *call, uint64_t count)
{
    Session *session = call->session;
    State *state = &session->state;
    const uint64_t place = walk_place(session), last = walk_length(session) - 1;
    if (count == 1 && session_question(session) != NULL) {
        state->answered = ALL_ANSWERED;
    } else if (place == last &&
               state->depth > (session->lesson.name == NULL ? 1U : lesson_own_depth(session))) {
        return run_leave(call);
    } else if (place == last && lesson_end_detour(session)) {
        CHAT(call, "Back in the lesson.");
    } else if (place == last) {
        NOTE(call->out, "%s",
             state->depth > 0 ? "That ends the proof. Type leave, or press Esc, to come out of it."
                              : "That was the last step. Try another prime, or proof 4.1.");
        return true;
    } else if (!walk_move(call, MIN(place + count, last))) {
        return false;
    }
    return walk_show(call);
}

bool run_step(const Call *call)
{
    uint64_t count;
    if (!read_count(call, &count))
        return false;
    if (!lesson_has_the_clicker(call->session))
        return step_on(call, count);
    for (; count > 0 && !lesson_is_over(call->session); count--) {
        start_result(call, "step");
        if (!(lesson_is_walking(call->session, true) ? step_on(call, 1) : lesson_advance(call)))
            return false;
    }
    if (count > 0)
        NOTE(call->out,
             "That ends the lesson. Type lesson close to leave it, or lesson for the others.");
    return true;
}

bool run_back(const Call *call)
{
    Session *session = call->session;
    uint64_t count;
    if (!read_count(call, &count))
        return false;
    if (!lesson_has_the_clicker(session))
        return walk_move(call, walk_place(session) - MIN(count, walk_place(session))) &&
               walk_show(call);
    for (; count > 0 && (session->lesson.slides.count > 1 || lesson_is_walking(session, false));
         count--) {
        start_result(call, "back");
        if (!(lesson_is_walking(session, false)
                  ? walk_move(call, walk_place(session) - 1) && walk_show(call)
                  : lesson_retreat(call)))
            return false;
    }
    return true;
}

bool run_goto(const Call *call)
{
    Session *session = call->session;
    const bool in_lesson = lesson_has_the_clicker(session);
    const uint64_t length = in_lesson ? session->lesson.slide_count : walk_length(session);
    Span rest = call->arguments;
    const Span word = take_command_word(&rest);
    if (span_equals(word, "m") || span_is(word, "row"))
        return run_row(&(Call){session, rest, call->out, call->error});
    const bool to_end = span_is(call->arguments, "end") || span_is(call->arguments, "last");
    uint64_t number = to_end ? length : 1;
    if (!to_end && !span_is(call->arguments, "start") && !span_is(call->arguments, "first") &&
        !read_bounded(call, call->arguments,
                      in_lesson                  ? "The slide"
                      : session->state.depth > 0 ? "The line"
                                                 : "The step",
                      1, length, &number))
        return false;
    if (in_lesson)
        return to_end ? lesson_finish(call) : lesson_goto(call, number);
    return walk_move(call, number - 1) && walk_show(call);
}

static bool read_method(const Call *call, Method *method)
{
    Reference reference;
    const bool known = reference_parse(the_paper(), call->arguments, &reference, call->error);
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
    Plan plan = session->state.plan;
    if ((call->arguments.length > 0 && !read_method(call, &plan.method)) ||
        !facts_need_all(&session->facts, &session->job, call->error))
        return false;
    report_steps(call->out, &session->facts, plan, &session->job);
    session->said_no |= method_result(&session->facts, plan.method) != session->facts.h;
    return true;
}

static void step_aside(const Call *call)
{
    if (lesson_begin_detour(call->session))
        CHAT(call,
             "The lesson waits. Esc or close returns to it, and so does the end of the build-up.");
}

/* Where a script has asked only for a change of state, the step is shown to people alone. */
static bool show_unless_data(const Call *call)
{
    return (call->session->mode == MODE_SCRIPT && !call->session->writer.format->shows_notes) ||
           walk_show(call);
}

static bool start_over(const Call *call, Method method, Prime prime)
{
    Session *session = call->session;
    step_aside(call);
    session->state.plan.method = method;
    session->state.depth = 0;
    session->state.focus = PANE_STEPS;
    session->state.zoomed = false;
    session_set_prime(session, prime);
    return show_unless_data(call);
}

bool run_method(const Call *call)
{
    Method method = call->session->state.plan.method;
    if (call->arguments.length > 0)
        return read_method(call, &method) && start_over(call, method, call->session->facts.prime);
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

    return start_over(call, first ? METHOD_4_2 : METHOD_4_3, prime_at(first ? 103 : 799999));
}

/* The step that was current stays so, and the fold gives way to its first row. */
bool run_open(const Call *call)
{
    State *state = &call->session->state;
    const Prime *prime = &call->session->facts.prime;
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
    const Stage stage = plan_stage(prime, state->plan, state->step);
    const uint64_t length = plan_length(prime, state->plan);
    state->plan.opened += MIN(count, folded);
    if (stage.kind > STEP_FOLD)
        state->step += plan_length(prime, state->plan) - length;
    else if (stage.kind >= STEP_BETA)
        state->step = plan_step_of_row(prime, state->plan, state->row = stage.first);
    CHAT(call, "Opened %s row%s. The build-up now has %s steps.", NUM(MIN(count, folded)),
         PLURAL(MIN(count, folded)), NUM(plan_length(prime, state->plan)));
    return true;
}

bool run_quiz(const Call *call)
{
    State *state = &call->session->state;
    size_t on = !state->quiz;
    if (call->arguments.length > 0 &&
        !read_choice(call->arguments, (const char *const[]){"off", "on", NULL}, &on, call->error))
        return false;
    if (on)
        step_aside(call);
    state->quiz = on;
    state->row = state_step_row(state);
    if (!on) {
        CHAT(call, "The quiz is off.");
        return true;
    }
    state->depth = 0;
    state->answered = state->step == 0 ? 0 : ALL_ANSWERED;
    CHAT(call, "The quiz is on: each value is asked for first. Type quiz off to stop.");
    return show_unless_data(call);
}

bool run_answer(const Call *call)
{
    Session *session = call->session;
    State *state = &session->state;
    i128 guess;
    if (session_question(session) == NULL)
        return FAIL(call->error, "No question is waiting. Type quiz on, and step.");
    if (!read_integer(call, call->arguments, &guess))
        return false;
    const Question *question = session_question(session);
    if (guess != question->answer) {
        Text reason = {0};
        quiz_explain(&session->facts, state->plan, question, guess, &reason);
        PROSE(call->out, BAD "No:" PLAIN " %s Try again.", reason.data);
        text_free(&reason);
        return true;
    }
    PROSE(call->out, GOOD "Right:" PLAIN " %s = %s", text_string(&question->ask), SIGNED(guess));
    state->answered++;
    return (session_question(session) != NULL || walk_move(call, state->step + 1)) &&
           walk_show(call);
}
