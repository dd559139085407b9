/* Going on and back: through a page, a proof, the build-up or a lesson. */
#include "hfloor/commands/handlers.h"
#include "hfloor/shell/lesson.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/walk.h"
#include "hfloor/state/slides.h"
#include "hfloor/view/pane_lemma.h"
#include "hfloor/view/pointer_view.h"
#include "hfloor/view/screen_image.h"

static bool read_count(const Call *call, uint64_t *count)
{
    *count = 1;
    return call->arguments.length == 0 ||
           read_bounded(call, call->arguments, "The number of steps", 1, INT64_MAX, count);
}

static const char *what_ended(const Navigator *nav)
{
    if (nav_lesson_leads(nav))
        return "That ends the lesson. Type lesson close to leave it, or lesson for the others.";
    if (nav_state(nav)->depth > 0)
        return "That ends the proof. Type leave, or press Esc, to come out of it.";
    return "That was the last step. Try another prime, or proof 4.1.";
}

/* False if there is no page, or the clicker should go on past it. While a lesson is open, every
 * press must lead somewhere, so there the user's own page closes at either end. */
static bool turn_page(Session *session, int32_t direction)
{
    Navigator *nav = session->nav;
    if (nav_page(nav) == PAGE_NONE)
        return false;
    if (direction < 0 && nav_page(nav) == PAGE_SLIDE && session->screen_content.page_is_held)
        return false;
    const Scene scene = session_scene(session);
    const Pager pager = scene_pager(&scene);
    if (direction > 0 ? !pager_at_end(pager, scene.scroll) : !pager_at_top(pager, scene.scroll))
        nav_set_scroll(nav, pager_turned(pager, scene.scroll, direction));
    else if (nav_page(nav) == PAGE_SLIDE)
        return false;
    else if (nav_lesson(nav) != NULL)
        nav_close_own_page(nav);
    return true;
}

/* The frames of a picture are steps, whichever key a clicker sends. */
static bool steps_film(const Call *call, int32_t direction)
{
    Session *session = call->session;
    const Document *page = screen_content_page(&session->screen_content, nav_page(session->nav));
    return call->arguments.length == 0 && page != NULL && !nav_slide_is_running(session->nav) &&
           pager_film((Pager){.document = page}) != NULL && turn_page(session, direction);
}

/* A lesson goes one click at a time, so that a script sees each. */
static bool go(const Call *call, bool forwards)
{
    Navigator *nav = call->session->nav;
    uint64_t count;
    if (!read_count(call, &count))
        return false;
    const bool in_lesson = nav_lesson_leads(nav);
    for (const uint64_t stride = in_lesson ? 1 : count; count > 0; count -= stride) {
        const Transition transition =
            forwards ? nav_forward(nav, stride) : nav_backward(nav, stride);
        if (in_lesson) {
            nav_mark_lesson_stepped(nav);
            start_result(call, forwards ? "step" : "back");
        }
        if (transition.kind == TRANSITION_NONE && forwards)
            NOTE(call->out, "%s", what_ended(nav));
        else if (transition.kind == TRANSITION_NONE)
            call_chat(call, "This is the start of the lesson.");
        else if (transition.kind == TRANSITION_END_DETOUR)
            call_chat(call, "Back in the lesson.");
        if (transition.kind == TRANSITION_NONE)
            return true;
        if (!play_transition(call, transition))
            return false;
        if (job_stopped(&call->session->job))
            return FAIL_INTERRUPTED(call->error);
    }
    return true;
}

bool run_step(const Call *call)
{
    return steps_film(call, 1) || go(call, true);
}

bool run_back(const Call *call)
{
    return steps_film(call, -1) || go(call, false);
}

static bool means_end(Span text)
{
    return span_is(text, "end") || span_is(text, "last");
}

/* Gives a place from 0. */
static bool read_place(const Call *call, Span text, const char *what, uint64_t length,
                       uint64_t *place)
{
    uint64_t number = means_end(text) ? length : 1;
    const bool named = means_end(text) || span_is(text, "start") || span_is(text, "first");
    const bool sound = named || read_bounded(call, text, what, 1, length, &number);
    *place = number - 1;
    return sound;
}

static bool go_to_step(const Call *call, Span text)
{
    const uint64_t length = plan_length(&call_facts(call)->prime, call_state(call)->plan);
    uint64_t step;
    if (!read_place(call, text, "The step", length, &step) || !walk_await_step(call, step))
        return false;
    nav_go_to_step(call->session->nav, step);
    return walk_show_unasked(call);
}

/* In a proof a number names a line, whichever of them are open. */
static bool go_to_place(const Call *call, Span text)
{
    const State *state = call_state(call);
    uint64_t place;
    if (state->depth == 0 || means_end(text))
        return read_place(call, text, "The step", state_length(state), &place) &&
               play_transition(call, (Transition){TRANSITION_TO_PLACE, place});
    if (!read_place(call, text, "The line", state_proof(state)->statement->lines.count, &place))
        return false;
    nav_make(call->session->nav,
             (Transition){TRANSITION_TO_PLACE, state_place_of_line(state, place)});
    nav_ask_again(call->session->nav);
    return call_show(call, EVENT_PLACE_CHANGED);
}

static bool go_to_move(const Call *call, Span text)
{
    const State *state = call_state(call);
    const size_t line = state_proof(state)->line,
                 moves = state_proof(state)->statement->lines.items[line]->moves.count;
    uint64_t move;
    if (moves == 0)
        return FAIL(call->error, "This line has no algebra.");
    if (!read_place(call, text, "The move", moves, &move))
        return false;
    nav_open_algebra(call->session->nav, OPEN_LINE);
    return play_transition(
        call, (Transition){TRANSITION_TO_PLACE, state_place_within(state, line, 0, move + 1)});
}

static bool go_to_frame(const Call *call, Span text)
{
    const State *state = call_state(call);
    const size_t line = state_proof(state)->line, frames = state_frames_in_line(state, line);
    uint64_t frame;
    if (frames == 0)
        return FAIL(call->error, "This line has no picture.");
    return read_place(call, text, "The frame", frames, &frame) &&
           play_transition(call, (Transition){TRANSITION_TO_PLACE,
                                              state_place_within(state, line, frame + 1, 0)});
}

static bool finish_slide(const Call *call)
{
    return lesson_go_to_stage(call, LAST_STAGE) &&
           (!nav_slide_walks(call->session->nav) || walk_through(call));
}

static bool go_to_stage(const Call *call, Span text)
{
    Navigator *nav = call->session->nav;
    uint64_t stage;
    if (!nav_lesson_leads(nav))
        return FAIL(call->error, "No slide is on show. Type lesson for the list.");
    nav_mark_lesson_stepped(nav);
    return read_place(call, text, "The stage",
                      nav_lesson(nav)->slides.items[nav_slide(nav)].stages.count, &stage) &&
           lesson_go_to_stage(call, stage);
}

/* A script that goes forwards is shown everything on the way. */
static bool play_up_to(const Call *call, size_t slide)
{
    Session *session = call->session;
    while (nav_slide(session->nav) < slide && !session->outcome.quitting) {
        if (!finish_slide(call))
            return false;
        nav_next_slide(session->nav, false);
        if (!play_due_slide(call))
            return false;
    }
    return true;
}

static bool go_to_slide(const Call *call, Span text, bool jumps)
{
    Navigator *nav = call->session->nav;
    uint64_t slide;
    if (nav_lesson(nav) == NULL || nav_slide_is_running(nav))
        return FAIL(call->error, "%s",
                    nav_lesson(nav) == NULL ? "No lesson is open. Type lesson for the list."
                                            : "A lesson cannot go to another slide.");
    if (!read_place(call, text, "The slide", nav_lesson(nav)->slides.count, &slide))
        return false;
    nav_mark_lesson_stepped(nav);
    if (means_end(text) && slide == nav_slide(nav) && nav_lesson_leads(nav))
        return finish_slide(call);
    const bool sound =
        jumps || slide <= nav_slide(nav) ? lesson_jump(call, slide) : play_up_to(call, slide);
    return sound && (!means_end(text) || finish_slide(call));
}

bool run_goto(const Call *call)
{
    const Session *session = call->session;
    Span rest = call->arguments;
    const Span word = take_command_word(&rest);
    if (span_equals(word, "m") || span_is(word, "row")) {
        const Call inner = call_with(call, rest);
        return run_row(&inner);
    }
    /* After a name of the user's own, such as step, no number would follow. */
    const bool numbered = rest.length > 0 &&
                          (is_digit(rest.start[0]) || is_letter(rest.start[0])) &&
                          rest.start > span_end(word);
    if (numbered && span_is(word, "step"))
        return go_to_step(call, rest);
    if (numbered && span_is(word, "slide"))
        return go_to_slide(call, rest, true);
    if (numbered && span_is(word, "stage"))
        return go_to_stage(call, rest);
    if (numbered && (span_is(word, "line") || span_is(word, "move") || span_is(word, "frame"))) {
        if (call_state(call)->depth == 0)
            return FAIL(call->error, "No proof is open. Try proof 4.1.");
        if (span_is(word, "frame"))
            return go_to_frame(call, rest);
        return span_is(word, "line") ? go_to_place(call, rest) : go_to_move(call, rest);
    }
    return nav_lesson_leads(session->nav)
               ? go_to_slide(call, call->arguments, session->frontend->attended)
               : go_to_place(call, call->arguments);
}

bool run_close(const Call *call)
{
    Navigator *nav = call->session->nav;
    const Scene scene = session_scene(call->session);
    if (scene.page_id == PAGE_OWN && scene_shows_pointer(&scene))
        nav_point(nav, (Pointer){0});
    else if (!nav_close_view(nav))
        nav_make(nav, nav_way_out(nav));
    return true;
}

/* Goes to a neighbouring part of Lemma 2.8. False if those are not on show, or the clicker is not
 * theirs: a script sees no pane and goes on stepping, and so does a lesson. */
static bool turn_part(const Call *call, int32_t direction)
{
    Session *session = call->session;
    if (!call_state(call)->zoomed || !session->frontend->redraws || !call_is_typed(call) ||
        nav_lesson_leads(session->nav) || call->arguments.length > 0)
        return false;
    const Scene scene = session_scene(session);
    if (!scene_shows_lemma(&scene))
        return false;
    const int32_t part = (int32_t)scene_lemma_part(&scene) + direction;
    if (part == LEMMA_PARTS)
        NOTE(call->out, "That was the last part. Try another prime, or press Esc to go back.");
    nav_set_scroll(session->nav, (Scroll){.cursor = (size_t)CLAMP(part, 0, LEMMA_PARTS - 1)});
    return true;
}

bool run_next(const Call *call)
{
    return turn_page(call->session, 1) || turn_part(call, 1) || run_step(call);
}

/* The start of a detour leads back to the lesson. */
bool run_previous(const Call *call)
{
    Navigator *nav = call->session->nav;
    if (turn_page(call->session, -1) || turn_part(call, -1))
        return true;
    const Transition out = nav_way_out(nav);
    if (nav_lesson(nav) != NULL && out.kind != TRANSITION_NONE &&
        state_place(call_state(call)) == 0)
        return play_transition(call, out);
    return run_back(call);
}
