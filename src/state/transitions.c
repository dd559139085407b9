#include "hfloor/state/transitions.h"

#include "hfloor/state/navigator_private.h"
#include "hfloor/state/slides.h"

#include <assert.h>

Transition nav_way_out(const Navigator *nav)
{
    const bool is_lessons_proof = nav->course.on_detour && nav->course.before_detour.depth > 0 &&
                                  nav->state.depth == 1 && nav->state.quiz == QUIZ_ALL;
    if (nav->state.depth > nav_lesson_depth(nav) && !is_lessons_proof)
        return (Transition){.kind = TRANSITION_LEAVE};
    return (Transition){.kind = nav->course.on_detour ? TRANSITION_END_DETOUR : TRANSITION_NONE};
}

/* Algebra that is open is stepped through even on a slide that does not walk. */
static bool has_moves_ahead(const State *state)
{
    const ProofPlace *proof = state_proof(state);
    return proof != NULL && state_place(state) + 1 < state_place_of_line(state, proof->line + 1);
}

/* The end of a proof that was entered leads back to the line that used it. */
Transition nav_forward(const Navigator *nav, uint64_t count)
{
    const State *state = &nav->state;
    const uint64_t place = state_place(state), last = state_length(state) - 1;
    const bool leads = nav_lesson_leads(nav), walks = !leads || nav->course.walks;
    if (leads && nav_has_stage_ahead(nav))
        return (Transition){.kind = TRANSITION_NEXT_STAGE};
    if (walks && count == 1 && nav_is_asking(nav))
        return (Transition){.kind = TRANSITION_REVEAL};
    if ((walks || has_moves_ahead(state)) && place < last)
        return (Transition){TRANSITION_TO_PLACE, place + MIN(count, last - place)};
    if (leads && nav_slide(nav) + 1 < nav_lesson(nav)->slides.count)
        return (Transition){.kind = TRANSITION_NEXT_SLIDE};
    return nav_lesson(nav) == NULL && state->depth == 1 ? (Transition){.kind = TRANSITION_NONE}
                                                        : nav_way_out(nav);
}

Transition nav_backward(const Navigator *nav, uint64_t count)
{
    const uint64_t place = state_place(&nav->state);
    const bool within_line =
        nav->state.depth > 0 && state_proof(&nav->state)->move + state_frame(&nav->state) > 0;
    if (!nav_lesson_leads(nav) || within_line ||
        (nav->course.walks && place > nav->course.walk_from))
        return (Transition){TRANSITION_TO_PLACE, place - MIN(count, place)};
    if (nav_stage(nav) > 0)
        return (Transition){.kind = TRANSITION_PREVIOUS_STAGE};
    return (Transition){.kind = nav_slide(nav) > 0 ? TRANSITION_PREVIOUS_SLIDE : TRANSITION_NONE};
}

/* The count of answered questions: of the open proof's line, or else of the step. */
static uint32_t *answered(Navigator *nav)
{
    State *state = &nav->state;
    return state->depth > 0 ? &state->proofs[state->depth - 1].answered : &state->answered;
}

/* The panes follow the step again, and not a row or a thing that the user has picked. */
static void follow_step(State *state)
{
    state->row = AUTOMATIC;
    state->pointer = (Pointer){0};
}

/* A slide's page comes before its walk, so going back to the walk's start shows the page again. */
static void reach_place(Navigator *nav, uint64_t place)
{
    State *state = &nav->state;
    Course *course = &nav->course;
    const uint64_t from = state_place(state);
    assert(place < state_length(state));
    nav_close_pages(nav);
    if (nav_lesson_leads(nav)) {
        course->walk_from = MIN(course->walk_from, MIN(from, place));
        state->slide_page_open = place < from && place == state_place(&course->start);
    }
    follow_step(state);
    if (state->depth > 0) {
        state_go_to_proof_place(state, place);
        *answered(nav) =
            place >= from && place == state_place_of_line(state, state_proof(state)->line)
                ? 0
                : ALL_ANSWERED;
    } else {
        state->answered = place > from ? 0 : ALL_ANSWERED;
        state->step = place;
    }
}

static void show_steps(Navigator *nav)
{
    nav->state.focus = PANE_STEPS;
    nav->state.zoomed = false;
    nav->state.pane_scroll = (Scroll){0};
    follow_step(&nav->state);
    nav_close_own_page(nav);
}

/* Closes the innermost proof. A slide without a walk gets back the row, focus and zoom that its
 * commands set. */
static void leave(Navigator *nav)
{
    const Course *course = &nav->course;
    assert(nav->state.depth > nav_lesson_depth(nav));
    const size_t from_part = state_proof(&nav->state)->from_part;
    nav->state.depth--;
    show_steps(nav);
    if (nav_lesson_leads(nav) && !course->walks && nav->state.step == course->start.step) {
        nav->state.row = course->start.row;
        nav->state.pointer = course->start.pointer;
        nav->state.focus = course->start.focus;
        nav->state.zoomed = course->start.zoomed;
    }
    if (from_part > 0) {
        nav->state.focus = PANE_INTERVALS;
        nav->state.zoomed = true;
        nav->state.pane_scroll.cursor = from_part - 1;
    }
}

static void end_detour(Navigator *nav)
{
    assert(nav->course.on_detour);
    State state = nav->course.before_detour;
    state.own_page_open = false;
    state.own_scroll = nav->state.own_scroll;
    nav->course.on_detour = false;
    nav_put(nav, state);
}

void nav_make(Navigator *nav, Transition transition)
{
    nav->course.stepped |= nav_lesson_leads(nav);
    switch (transition.kind) {
    case TRANSITION_NONE: break;
    case TRANSITION_REVEAL:
        *answered(nav) = ALL_ANSWERED;
        nav_close_pages(nav);
        break;
    case TRANSITION_TO_PLACE: reach_place(nav, transition.place); break;
    case TRANSITION_LEAVE: leave(nav); break;
    case TRANSITION_END_DETOUR: end_detour(nav); break;
    case TRANSITION_NEXT_STAGE: nav_next_stage(nav); break;
    case TRANSITION_PREVIOUS_STAGE: nav_previous_stage(nav); break;
    case TRANSITION_NEXT_SLIDE: nav_next_slide(nav, true); break;
    case TRANSITION_PREVIOUS_SLIDE: nav_previous_slide(nav); break;
    }
    nav_check(nav);
}

bool nav_can_fold(const Navigator *nav)
{
    const ProofPlace *place = state_proof(&nav->state);
    return place != NULL && !place->all_open && (place->opened >> place->line & 1);
}

void nav_open_algebra(Navigator *nav, Opening opening)
{
    assert(nav->state.depth > 0);
    ProofPlace *place = &nav->state.proofs[nav->state.depth - 1];
    switch (opening) {
    case OPEN_LINE:
        place->opened |= state_line_is_open(&nav->state, place->line) ? 0 : 1U << place->line;
        place->move = MAX(place->move, 1);
        place->frame = 0;
        place->answered = ALL_ANSWERED;
        break;
    case OPEN_ALL: place->all_open = true; break;
    case OPEN_NONE:
        *place = (ProofPlace){.statement = place->statement,
                              .line = place->line,
                              .answered = place->answered,
                              .from_part = place->from_part};
        break;
    }
    nav_close_pages(nav);
    nav_check(nav);
}

/* The state with the view that the slide gave it. A walk keeps its place, and beyond its start has
 * neither the slide's page nor its pointer. */
static State as_slide_showed(const Navigator *nav)
{
    const State *start = &nav->course.start;
    State state = nav->state;
    if (!nav->course.walks && state.depth == 0) {
        state.plan = start->plan;
        state.step = start->step;
    }
    const bool is_at_start = state_place(&state) == state_place(start);
    state.row = is_at_start ? start->row : AUTOMATIC;
    state.pointer = is_at_start ? start->pointer : (Pointer){0};
    state.slide_page_open |= is_at_start && nav->course.has_page;
    state.focus = start->focus;
    state.zoomed = start->zoomed;
    return state;
}

bool nav_is_off_slide(const Navigator *nav)
{
    if (!nav_lesson_leads(nav) || nav->course.phase != PHASE_SHOWN)
        return false;
    const State *state = &nav->state, shown = as_slide_showed(nav);
    return state->step != shown.step || state->row != shown.row || state->focus != shown.focus ||
           state->zoomed != shown.zoomed || state->slide_page_open != shown.slide_page_open ||
           !pointer_equals(state->pointer, shown.pointer);
}

bool nav_close_view(Navigator *nav)
{
    State *state = &nav->state;
    if (nav_page(nav) == PAGE_OWN) {
        nav_close_own_page(nav);
    } else if (nav_is_off_slide(nav) && !nav_can_fold(nav)) {
        nav_put(nav, as_slide_showed(nav));
        state->pane_scroll = nav->course.start.pane_scroll;
    } else if (state->pointer.kind != POINTER_NONE) {
        nav_point(nav, (Pointer){0});
    } else if (nav_page(nav) == PAGE_SLIDE) {
        nav_close_pages(nav);
    } else if (state->zoomed || state->focus != PANE_STEPS) {
        state->zoomed = false;
        nav_focus(nav, PANE_STEPS);
    } else if (nav_can_fold(nav)) {
        ProofPlace *place = &state->proofs[state->depth - 1];
        place->opened &= ~(1U << place->line);
        place->move = 0;
        nav->changes++;
    } else {
        return false;
    }
    nav_check(nav);
    return true;
}

void nav_go_to_step(Navigator *nav, uint64_t step)
{
    nav->state.step = step;
    nav->state.answered = 0;
    follow_step(&nav->state);
    nav->course.stepped |= nav_lesson_leads(nav);
    nav_close_pages(nav);
    nav_check(nav);
}

void nav_open_proof(Navigator *nav, size_t depth, ProofPlace place)
{
    assert(depth <= nav->state.depth && depth < PROOF_DEPTH);
    nav->state.proofs[depth] = place;
    nav->state.depth = depth + 1;
    show_steps(nav);
    nav_check(nav);
}

void nav_close_proofs(Navigator *nav)
{
    nav->state.depth = nav_lesson_depth(nav);
    show_steps(nav);
    nav_check(nav);
}

/* When a slide is run again at a prime that the user chose, that prime replaces the slide's own. */
static uint64_t prime_to_use(Navigator *nav, uint64_t p)
{
    if (nav->course.phase != PHASE_RUNNING)
        return p;
    Visit *visit = nav_visit(nav);
    visit->sets_prime = true;
    visit->class_prime = visit->chosen != 0;
    return visit->chosen != 0 ? visit->chosen : p;
}

void nav_choose_prime(Navigator *nav, uint64_t p)
{
    if (nav_lesson(nav) != NULL && nav->course.phase != PHASE_RUNNING && !nav->course.on_detour) {
        nav_redo_slide_at(nav, p);
        return;
    }
    nav_put(nav, state_restarted(nav->state, prime_to_use(nav, p)));
    nav_close_own_page(nav);
    nav_check(nav);
}

/* Starts a detour if a lesson is being shown. True if it did. */
static bool step_aside(Navigator *nav)
{
    Course *course = &nav->course;
    if (nav_lesson(nav) == NULL || course->phase == PHASE_RUNNING || course->on_detour)
        return false;
    course->before_detour = nav->state;
    course->on_detour = course->stepped = true;
    return true;
}

/* A slide that only changes the method does not count as setting a prime. */
bool nav_start_over(Navigator *nav, Method method, uint64_t p)
{
    const bool stepped_aside = step_aside(nav);
    State state = state_restarted(nav->state, p != 0 ? prime_to_use(nav, p) : nav->state.p);
    state.plan.method = method;
    state.pointer = (Pointer){0};
    state.depth = 0;
    nav_put(nav, state);
    show_steps(nav);
    nav_check(nav);
    return stepped_aside;
}

bool nav_set_quiz(Navigator *nav, Quiz quiz)
{
    State *state = &nav->state;
    const bool on = quiz != QUIZ_OFF;
    const bool stepped_aside = on && step_aside(nav);
    state->quiz = quiz;
    follow_step(state);
    nav_close_own_page(nav);
    if (on) {
        state->depth = quiz == QUIZ_ALL ? state->depth : 0;
        state->answered = state->step == 0 ? 0 : ALL_ANSWERED;
        if (state->depth > 0)
            nav_ask_again(nav);
    }
    nav_check(nav);
    return stepped_aside;
}

void nav_ask_again(Navigator *nav)
{
    *answered(nav) = 0;
}

void nav_accept_answer(Navigator *nav)
{
    ++*answered(nav);
    nav_close_pages(nav);
}

/* Unfolding renumbers the steps. The user stays at the same step or, if that was the fold, goes to
 * its first row. */
void nav_unfold(Navigator *nav, uint64_t rows)
{
    State *state = &nav->state;
    const Prime *prime = &nav->facts.prime;
    const Plan before = state->plan;
    const Stage stage = plan_stage(prime, before, state->step);
    state->plan.opened += rows;
    follow_step(state);
    if (state->step > plan_step_of_row(prime, before, prime->M))
        state->step += plan_length(prime, state->plan) - plan_length(prime, before);
    else if (state->step >= plan_step_of_row(prime, before, 0))
        state->step = plan_step_of_row(prime, state->plan, stage.first);
    nav_close_own_page(nav);
    nav_check(nav);
}

void nav_set_decimals(Navigator *nav, int32_t decimals)
{
    nav_set(nav, SETTING_DECIMALS, decimals);
    nav_close_own_page(nav);
    nav_check(nav);
}

void nav_reset(Navigator *nav)
{
    if (nav->course.phase != PHASE_RUNNING)
        nav_close_lesson(nav);
    nav_set(nav, SETTING_DECIMALS, AUTOMATIC);
    nav_put(nav, state_first(nav->state.p));
    nav_check(nav);
}
