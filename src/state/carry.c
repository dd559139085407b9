/* A new prime starts the build-up again. To keep the view, the state is noted beforehand and
 * carried over afterwards. A row keeps its number as far as the new prime has so many, but the last
 * row stays the last, and so does k = n. On a slide, whatever the user has not moved stays where
 * the slide's own commands put it for the new prime. */
#include "hfloor/state/carry.h"

#include "hfloor/state/navigator_private.h"

KeptView nav_keep_view(const Navigator *nav)
{
    return (KeptView){nav->state, nav_lesson(nav) != NULL && !nav->course.on_detour,
                      nav->course.start};
}

static uint64_t carried_index(uint64_t index, uint64_t old_last, uint64_t new_last)
{
    return index == old_last ? new_last : MIN(index, new_last);
}

static Pointer carried_pointer(Pointer pointer, const Prime *from, const Prime *to)
{
    switch (pointer.kind) {
    case POINTER_NONE: break;
    case POINTER_K: pointer.index = carried_index(pointer.index, from->n, to->n); break;
    case POINTER_BAND:
    case POINTER_GAP: pointer.index = carried_index(pointer.index, from->M, to->M); break;
    }
    return pointer;
}

/* Rows that were taken out of the fold stay out, and the chosen row keeps its step. */
static State carried_place(const State *old, const Prime *from, const Prime *to)
{
    State state = state_carried_to(*old, to->p);
    const uint64_t folded_length = plan_length(to, state.plan),
                   row = carried_index(state_row(old), from->M, to->M);
    state.plan.opened = MIN(old->plan.opened, plan_folded(to, state.plan));
    if (old->step == plan_step_of_row(from, old->plan, state_row(old)))
        state.step = plan_step_of_row(to, state.plan, row);
    else if (old->step > plan_step_of_row(from, old->plan, from->M))
        state.step += plan_length(to, state.plan) - folded_length;
    state.row = old->row == AUTOMATIC ? AUTOMATIC : (int64_t)row;
    return state;
}

void nav_carry_view(Navigator *nav, const KeptView *view)
{
    const State *old = &view->shown, *old_start = &view->slide_start, *start = &nav->course.start;
    const Prime from = prime_at(old->p), to = nav->facts.prime;
    if (from.p == to.p)
        return;
    State unpointed = *old; /* so that its row is the chosen one, or the step's */
    unpointed.pointer = (Pointer){0};
    State state = carried_place(&unpointed, &from, &to);
    state.pointer = carried_pointer(old->pointer, &from, &to);
    if (view->is_on_slide && old->step == old_start->step && old->row == old_start->row &&
        old->plan.opened == old_start->plan.opened) {
        state.plan = start->plan;
        state.step = start->step;
        state.answered = start->answered;
        state.row = start->row;
    }
    if (view->is_on_slide && old->pointer.kind == old_start->pointer.kind &&
        old->pointer.index == old_start->pointer.index)
        state.pointer = start->pointer;
    state.own_page_open = false;
    nav_put(nav, state);
    nav_check(nav);
}
