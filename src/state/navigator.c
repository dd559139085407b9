#include "hfloor/expr/let.h"
#include "hfloor/state/navigator_private.h"

#include <assert.h>

Navigator *nav_new(FrameCounter *count_frames)
{
    Navigator *nav = allocate(1, sizeof *nav);
    nav->count_frames = count_frames;
    nav_put(nav, state_first(DEFAULT_PRIME));
    return nav;
}

void nav_free(Navigator *nav)
{
    for (size_t i = 0; i < nav->course.visits.count; i++)
        strings_free(&nav->course.visits.items[i].names);
    ARRAY_FREE(&nav->course.visits);
    lesson_free(&nav->course.lesson);
    facts_stop_background(&nav->facts);
    definitions_free(&nav->own_names);
    definitions_free(&nav->lesson_names);
    free(nav);
}

/* `open all` opens only the lines of the prime's own case. If a new prime is in another case, a
 * line with a lit move must still be open, so it is opened on its own. */
static void keep_moves_open(State *state)
{
    for (State outer = *state; outer.depth > 0; outer.depth--) {
        ProofPlace *place = &state->proofs[outer.depth - 1];
        if (place->move > 0 && !state_line_is_open(&outer, place->line))
            place->opened |= 1U << place->line;
    }
}

/* In the user's own build-up, the step goes to the row that is pointed at. The place in a lesson, a
 * proof or a quiz is left alone. */
static void follow_pointer(Navigator *nav)
{
    State *state = &nav->state;
    if (state->pointer.kind == POINTER_NONE || state->quiz != QUIZ_OFF || state->depth > 0 ||
        (nav_lesson(nav) != NULL && !nav->course.on_detour))
        return;
    state->row = (int64_t)state_row(state);
    state->step = plan_step_of_row(&nav->facts.prime, state->plan, (uint64_t)state->row);
}

/* Another prime keeps the pointer if it has that thing too, and no quiz is to ask about it. */
static void keep_pointer_valid(State *state, uint64_t former_p)
{
    const Prime prime = prime_at(state->p);
    if (!pointer_exists(&prime, state->pointer) ||
        (state->p != former_p && state->quiz != QUIZ_OFF))
        state->pointer = (Pointer){0};
}

void nav_put(Navigator *nav, State state)
{
    keep_pointer_valid(&state, nav->state.p);
    keep_moves_open(&state);
    state.decimals = nav_setting(nav, SETTING_DECIMALS);
    state.count_frames = nav->count_frames;
    nav->state = state;
    nav->changes++;
    if (state.p != nav->facts.prime.p) {
        facts_stop_background(&nav->facts);
        nav->facts = (Facts){.prime = prime_at(state.p)};
    }
    follow_pointer(nav);
}

const State *nav_state(const Navigator *nav)
{
    return &nav->state;
}

Facts *nav_facts(Navigator *nav)
{
    return &nav->facts;
}

uint64_t nav_changes(const Navigator *nav)
{
    return nav->changes;
}

bool nav_question(const Navigator *nav, Question *question)
{
    const State *state = &nav->state;
    const Facts *facts = &nav->facts;
    *question = (Question){0};
    const ProofPlace *place = state_proof(state);
    if (place != NULL)
        return state->quiz == QUIZ_ALL && place->move + place->frame == 0 &&
               proof_question(place->statement, place->line, &facts->prime, place->answered,
                              question);
    return state->quiz != QUIZ_OFF &&
           (facts_have_all(facts) || !plan_needs_facts(&facts->prime, state->plan, state->step)) &&
           quiz_question(facts, state->plan, state->step, state->answered, question);
}

bool nav_is_asking(const Navigator *nav)
{
    Question question;
    const bool asks = nav_question(nav, &question);
    question_free(&question);
    return asks;
}

bool nav_is_in_quiz(const Navigator *nav)
{
    const State *state = &nav->state;
    return state->quiz != QUIZ_OFF && state->step + 1 < plan_length(&nav->facts.prime, state->plan);
}

const Lesson *nav_lesson(const Navigator *nav)
{
    return nav->course.phase != PHASE_NO_LESSON ? &nav->course.lesson : NULL;
}

size_t nav_slide(const Navigator *nav)
{
    return nav->course.visits.count - 1;
}

Visit *nav_visit(const Navigator *nav)
{
    assert(nav->course.visits.count > 0);
    return &nav->course.visits.items[nav_slide(nav)];
}

size_t nav_stage(const Navigator *nav)
{
    return nav_visit(nav)->stage;
}

bool nav_has_stage_ahead(const Navigator *nav)
{
    return nav_stage(nav) + 1 < nav->course.lesson.slides.items[nav_slide(nav)].stages.count;
}

const char *nav_stated(const Navigator *nav)
{
    if (nav_lesson(nav) == NULL || nav->course.on_detour)
        return NULL;
    return nav->course.lesson.slides.items[nav_slide(nav)].stages.items[nav_stage(nav)].stated;
}

bool nav_slide_is_running(const Navigator *nav)
{
    return nav->course.phase == PHASE_RUNNING;
}

bool nav_lesson_leads(const Navigator *nav)
{
    const Course *course = &nav->course;
    return nav_lesson(nav) != NULL && course->phase != PHASE_RUNNING && !course->on_detour &&
           nav->state.depth <= course->start.depth;
}

bool nav_is_on_detour(const Navigator *nav)
{
    return nav->course.on_detour;
}

size_t nav_lesson_depth(const Navigator *nav)
{
    const Course *course = &nav->course;
    return course->phase == PHASE_RUNNING || course->on_detour
               ? 0
               : MIN(course->start.depth, nav->state.depth);
}

Vocabulary nav_vocabulary(const Navigator *nav)
{
    if (nav->course.phase == PHASE_RUNNING)
        return (Vocabulary){.definitions = &nav->lesson_names, .others = &nav->own_names};
    return (Vocabulary){.definitions = &nav->own_names, .others = &nav->lesson_names};
}

bool nav_define(Navigator *nav, Span text, Error *error)
{
    return definitions_set(nav->course.phase == PHASE_RUNNING ? &nav->lesson_names
                                                              : &nav->own_names,
                           nav_vocabulary(nav).others, text, error);
}

/* A lesson cannot take away a name of the user's. */
bool nav_undefine(Navigator *nav, Span name, Error *error)
{
    if (nav->course.phase == PHASE_RUNNING || definitions_find(&nav->own_names, name) == NULL)
        return definitions_remove(&nav->lesson_names, &nav->own_names, name, error);
    return definitions_remove(&nav->own_names, &nav->lesson_names, name, error);
}

Strings nav_definitions(const Navigator *nav)
{
    const Vocabulary words = nav_vocabulary(nav);
    Definitions seen = {0}; /* it does not own its items */
    for (size_t i = 0; i < words.definitions->count; i++)
        ARRAY_PUSH(&seen, words.definitions->items[i]);
    for (size_t i = 0; i < words.others->count; i++)
        if (definitions_find(words.definitions, span_of(words.others->items[i].name)) == NULL)
            ARRAY_PUSH(&seen, words.others->items[i]);
    const Strings lines = definitions_in_order(&seen, NULL);
    ARRAY_FREE(&seen);
    return lines;
}

PageId nav_page(const Navigator *nav)
{
    if (nav->state.own_page_open)
        return PAGE_OWN;
    const bool shown = nav->state.slide_page_open && nav->course.has_page && nav_lesson_leads(nav);
    return shown ? PAGE_SLIDE : PAGE_NONE;
}

Scroll nav_scroll(const Navigator *nav)
{
    switch (nav_page(nav)) {
    case PAGE_OWN: return nav->state.own_scroll;
    case PAGE_SLIDE: return nav->state.slide_scroll;
    case PAGE_NONE: break;
    }
    return nav->state.pane_scroll;
}

void nav_set_scroll(Navigator *nav, Scroll scroll)
{
    switch (nav_page(nav)) {
    case PAGE_OWN: nav->state.own_scroll = scroll; break;
    case PAGE_SLIDE: nav->state.slide_scroll = scroll; break;
    case PAGE_NONE: nav->state.pane_scroll = scroll; break;
    }
}

/* While the lesson does not lead, the slide's page is hidden anyway. It is left open, so that it
 * shows again when the user returns. */
void nav_close_pages(Navigator *nav)
{
    nav->state.slide_page_open &= !nav_lesson_leads(nav);
    nav_close_own_page(nav);
}

void nav_close_own_page(Navigator *nav)
{
    nav->state.own_page_open = false;
    nav->changes++;
}

void nav_show_page(Navigator *nav, PageId page)
{
    switch (page) {
    case PAGE_NONE: nav_close_pages(nav); break;
    case PAGE_OWN: nav->state.own_page_open = true; break;
    case PAGE_SLIDE:
        nav_close_own_page(nav);
        nav->state.slide_page_open = true;
        break;
    }
}

void nav_focus(Navigator *nav, PaneId pane)
{
    nav->state.focus = pane;
    nav->state.pane_scroll = (Scroll){0};
    nav_close_pages(nav);
}

void nav_zoom(Navigator *nav, bool zoomed)
{
    nav->state.zoomed = zoomed;
    nav_focus(nav, nav->state.focus);
}

/* The build-up goes to the step for that row, unless a proof is open or that would show the answers
 * of a quiz. */
void nav_choose_row(Navigator *nav, uint64_t row)
{
    State *state = &nav->state;
    state->row = (int64_t)row;
    state->pointer = (Pointer){0};
    if (state->quiz == QUIZ_OFF && state->depth == 0)
        state->step = plan_step_of_row(&nav->facts.prime, state->plan, row);
    nav_close_pages(nav);
    nav_check(nav);
}

void nav_point(Navigator *nav, Pointer pointer)
{
    nav->state.pointer = pointer;
    nav->changes++;
    follow_pointer(nav);
    nav_check(nav);
}
