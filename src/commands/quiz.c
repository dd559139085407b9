/* The quiz, in the build-up and in a proof. */
#include "hfloor/base/display.h"
#include "hfloor/commands/handlers.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/player.h"
#include "hfloor/shell/session.h"
#include "hfloor/shell/walk.h"

enum { MOST_ROWS_BY_HAND = 10 };

static bool has_questions(const Call *call)
{
    const ProofPlace *place = state_proof(call_state(call));
    bool has = false;
    for (size_t line = place->line; !has && line < place->statement->lines.count; line++) {
        Question question;
        has = proof_question(place->statement, line, &call_facts(call)->prime, 0, &question);
        question_free(&question);
    }
    return has;
}

static const char *opening_words(const Call *call)
{
    if (call_state(call)->depth == 0 && call_facts(call)->prime.M >= MOST_ROWS_BY_HAND)
        return "The quiz is on. This prime is long work by hand, and p random picks a small one. Type hint for help, or quiz off to stop.";
    if (call_state(call)->depth == 0)
        return "The quiz is on: each value is asked for first. Type hint for help, or quiz off to "
               "stop.";
    return has_questions(call)
               ? "The quiz is on: some lines ask before they give their reason. Type quiz off to "
                 "stop."
               : "The quiz is on, but the rest of this proof asks nothing. Try proof 3.1.";
}

/* In a script, quiz and quiz on mean the build-up alone, as its answers may follow a proof. */
bool run_quiz(const Call *call)
{
    size_t quiz = call_state(call)->quiz == QUIZ_OFF ? QUIZ_BUILD_UP : QUIZ_OFF;
    if (call->arguments.length > 0 && !read_choice(call->arguments, QUIZ_NAMES, &quiz, call->error))
        return false;
    if (quiz == QUIZ_BUILD_UP && call_is_typed(call))
        quiz = QUIZ_ALL;
    if (quiz == QUIZ_BUILD_UP && call_state(call)->depth > 0 && call->session->script.depth == 0 &&
        !nav_slide_is_running(call->session->nav))
        call_warn(call, "This quiz is on the build-up. For one on the proof, write quiz all.");
    const bool on = quiz != QUIZ_OFF;
    if (on)
        score_free(&call->session->score);
    if (nav_set_quiz(call->session->nav, (Quiz)quiz))
        call_chat(call,
                  "The lesson waits. Esc or close returns to it, and so does the end of the quiz.");
    call_chat(call, "%s", on ? opening_words(call) : "The quiz is off.");
    if (!on)
        walk_tell_score(call, true);
    return !on || walk_show_unasked(call);
}

/* In ASCII, without spaces or marks. */
static void add_bare(Text *bare, Span name)
{
    Text folded = {0};
    char *copy = span_copy(name);
    ascii_add(&folded, copy);
    for (size_t i = 0; i < folded.length; i++)
        if ((uint8_t)folded.data[i] > ' ')
            text_add_char(bare, folded.data[i]);
    free(copy);
    text_free(&folded);
}

static bool is_same_name(Span typed, const char *name)
{
    Text one = {0}, other = {0};
    add_bare(&one, typed);
    add_bare(&other, span_of(name));
    const bool is_same = span_is(text_span(&one), text_string(&other));
    text_free(&one);
    text_free(&other);
    return is_same;
}

static bool read_chosen(const Call *call, const Question *question, i128 *guess)
{
    Reference named;
    const bool is_statement = reference_parse(the_paper(), call->arguments, &named, &(Error){0});
    for (size_t i = 0; i < question->choice_count; i++) {
        *guess = (i128)i + 1;
        if (span_equals(call->arguments, NUM(i + 1)) ||
            is_same_name(is_statement ? span_of(statement_id(named.statement)) : call->arguments,
                         question->names[i].text))
            return true;
    }
    return FAIL_AT(call->error, call->arguments,
                   "That is none of the choices. Type a number from 1 to %zu.",
                   question->choice_count);
}

static bool needs_rounding(const Call *call, const Question *question)
{
    if (question->letter == 0 && question->kind != STEP_M)
        return false;
    Error error;
    Scope scope = session_scope(call->session, &error);
    const Value value = expr_value_of(call->arguments, nav_vocabulary(call->session->nav), &scope);
    const bool needs =
        value.kind != VALUE_FAILED && !value_is_integer(value) && !value_is_residue(value);
    value_free(value);
    return needs;
}

/* `guess` is NULL if help was asked for. */
static void put_hint(const Call *call, const Question *question, const char *lead,
                     const i128 *guess)
{
    Prose hint = prose_of("%s ", lead);
    walk_score(call, false);
    quiz_add_hint(call_facts(call), call_state(call)->plan, question, guess, &hint);
    put_prose(call->out, ITEM_PROSE,
              JOINED(hint, prose_of("%s", guess != NULL ? " Try again." : "")));
}

static bool accept(const Call *call, const Question *question)
{
    Navigator *nav = call->session->nav;
    if (!walk_is_restoring(call))
        put_prose(call->out, ITEM_PROSE,
                  JOINED(prose_of(GOOD "Right:" PLAIN " "), question_answered(question)));
    walk_score(call, true);
    nav_accept_answer(nav);
    if (call_state(call)->depth == 0 && !nav_is_asking(nav))
        return play_transition(call, (Transition){TRANSITION_TO_PLACE, call_state(call)->step + 1});
    const bool sound = call_show(call, EVENT_PLACE_CHANGED);
    walk_tell_score(call, false);
    return sound;
}

static bool judge(const Call *call, const Question *question)
{
    const bool has_choices = question->choice_count > 0;
    i128 guess;
    if (!has_choices && needs_rounding(call, question)) {
        walk_score(call, false);
        PROSE(call->out,
              BAD "Not yet:" PLAIN
                  " ⌊ ⌋ means round down to a whole number, and %.*s is none. Try again.",
              SPAN_ARG(call->arguments));
        return true;
    }
    if (!(has_choices ? read_chosen(call, question, &guess)
                      : read_integer(call, call->arguments, &guess)))
        return false;
    if (guess == question->answer)
        return accept(call, question);
    const Label verdict = has_choices
                              ? label(BAD "No:" PLAIN " not %s.", question->names[guess - 1].text)
                              : label(BAD "No:" PLAIN " %s is too %s.", SIGNED(guess),
                                      guess > question->answer ? "large" : "small");
    put_hint(call, question, verdict.text, &guess);
    return true;
}

static bool reveal(const Call *call, const Question *question)
{
    (void)question;
    return play_transition(call, (Transition){.kind = TRANSITION_REVEAL});
}

static bool hint(const Call *call, const Question *question)
{
    put_hint(call, question, BOLD "Hint:" PLAIN, NULL);
    return true;
}

static bool with_question(const Call *call,
                          bool (*respond)(const Call *call, const Question *question))
{
    Question question;
    const bool sound = nav_question(call->session->nav, &question)
                           ? respond(call, &question)
                           : FAIL(call->error, "No question is waiting. %s",
                                  call_state(call)->quiz == QUIZ_OFF ? "Type quiz on, and step."
                                                                     : "Step on to the next.");
    question_free(&question);
    return sound;
}

bool run_answer(const Call *call)
{
    return with_question(call, span_equals(call->arguments, "?") ? reveal : judge);
}

bool run_hint(const Call *call)
{
    return with_question(call, hint);
}
