/* The navigator's invariants as assertions. navigator_private.h states and numbers them. */
#include "hfloor/state/navigator_private.h"

#include <assert.h>

#ifdef NDEBUG

void nav_check(const Navigator *nav)
{
    (void)nav;
}

#else

/* Invariants 2 to 4. */
static void check_state(const State *state)
{
    const Prime prime = prime_at(state->p);
    assert(state->step < plan_length(&prime, state->plan));
    assert(state->row == AUTOMATIC || (uint64_t)state->row <= prime.M);
    assert(state->pointer.kind == POINTER_NONE || pointer_exists(&prime, state->pointer));
    assert(state->depth <= PROOF_DEPTH);
    for (State outer = *state; outer.depth > 0; outer.depth--) {
        const ProofPlace *place = state_proof(&outer);
        assert(place->statement != NULL && place->line < place->statement->lines.count);
        assert(place->move == 0 || place->frame == 0);
        assert(place->move <= place->statement->lines.items[place->line]->moves.count);
        assert(place->move == 0 || state_line_is_open(&outer, place->line));
    }
}

/* Invariant 6. */
static void check_closed(const Course *course)
{
    assert(!course->on_detour && !course->walks && !course->has_page);
    for (size_t i = 0; i < SETTING_COUNT; i++)
        assert(!course->settings.is_set[i] && !course->overruled.is_set[i]);
}

/* Invariants 5 to 10. */
static void check_course(const Course *course)
{
    assert((course->phase == PHASE_NO_LESSON) == (course->visits.count == 0));
    assert(course->visits.count <= course->lesson.slides.count);
    if (course->phase == PHASE_NO_LESSON) {
        check_closed(course);
        return;
    }
    const Visit *visit = &course->visits.items[course->visits.count - 1];
    assert(!course->on_detour || course->phase == PHASE_SHOWN ||
           course->arrival == ARRIVE_AS_BEFORE);
    assert(course->phase == PHASE_DUE || visit->chosen == 0 || visit->class_prime);
    for (size_t i = 0; i < course->visits.count; i++) {
        const size_t stage = course->visits.items[i].stage,
                     last = course->lesson.slides.items[i].stages.count - 1;
        assert(i + 1 == course->visits.count ? stage <= last : stage == last);
    }
    if (course->phase == PHASE_SHOWN)
        check_state(&course->start);
    if (course->on_detour)
        check_state(&course->before_detour);
}

void nav_check(const Navigator *nav)
{
    assert(nav->facts.prime.p == nav->state.p);
    assert(nav->state.decimals == nav_setting(nav, SETTING_DECIMALS));
    check_state(&nav->state);
    check_course(&nav->course);
}

#endif
