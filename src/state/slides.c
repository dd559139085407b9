#include "hfloor/state/slides.h"

#include "hfloor/expr/let.h"
#include "hfloor/state/navigator_private.h"

#include <assert.h>

static void keep_visits(Course *course, size_t count)
{
    while (course->visits.count > count)
        strings_free(&course->visits.items[--course->visits.count].names);
}

static void fall_due(Navigator *nav, Arrival arrival)
{
    Course *course = &nav->course;
    assert(course->visits.count > 0 && course->phase != PHASE_RUNNING);
    course->phase = PHASE_DUE;
    course->arrival = arrival;
    course->before = nav->state;
    course->on_detour &= arrival == ARRIVE_AS_BEFORE;
    nav_check(nav);
}

/* A slide starts with no page, zoom, focus or pointer. */
static void add_visit(Navigator *nav, State entry, bool class_prime)
{
    entry.focus = PANE_STEPS;
    entry.pointer = (Pointer){0};
    entry.zoomed = entry.slide_page_open = entry.own_page_open = false;
    entry.pane_scroll = entry.slide_scroll = (Scroll){0};
    ARRAY_PUSH(&nav->course.visits,
               (Visit){.entry = entry,
                       .names = definitions_in_order(&nav->lesson_names, &nav->own_names),
                       .settings = nav->course.settings,
                       .class_prime = class_prime});
    fall_due(nav, ARRIVE_AT_START);
}

void nav_close_lesson(Navigator *nav)
{
    keep_visits(&nav->course, 0);
    ARRAY_FREE(&nav->course.visits);
    lesson_free(&nav->course.lesson);
    nav->course = (Course){0};
    nav->state.pointer = (Pointer){0};
    nav->state.decimals = nav_setting(nav, SETTING_DECIMALS);
    nav_close_own_page(nav);
    nav_check(nav);
}

static void open_from(Navigator *nav, Lesson lesson, State entry)
{
    nav_close_lesson(nav);
    nav->course.lesson = lesson;
    nav->lessons_opened++;
    add_visit(nav, entry, false);
}

void nav_open_lesson(Navigator *nav, Lesson lesson)
{
    State entry = nav->state;
    entry.quiz = QUIZ_OFF;
    entry.depth = 0;
    entry.row = AUTOMATIC;
    open_from(nav, lesson, entry);
}

void nav_replace_lesson(Navigator *nav, Lesson lesson)
{
    const SettingValues overruled = nav->course.overruled;
    open_from(nav, lesson, nav->course.visits.items[0].entry);
    nav->course.overruled = overruled;
    nav_check(nav);
}

void nav_open_lesson_as_in(Navigator *nav, Lesson lesson, const Navigator *other)
{
    open_from(nav, lesson, other->course.visits.items[0].entry);
}

uint64_t nav_lessons_opened(const Navigator *nav)
{
    return nav->lessons_opened;
}

static State at_end_of_walk(State state)
{
    const uint64_t last = state_length(&state) - 1;
    state.slide_page_open &= state_place(&state) == last;
    state.pointer = (Pointer){0};
    state.row = AUTOMATIC;
    if (state.depth > 0) {
        state_go_to_proof_place(&state, last);
    } else {
        state.step = last;
        state.answered = ALL_ANSWERED;
    }
    return state;
}

/* What the user did on a slide does not carry over, but for the prime and the settings. So a slide
 * looks the same however it is reached. */
void nav_next_slide(Navigator *nav, bool stepped)
{
    Course *course = &nav->course;
    Visit *visit = nav_visit(nav);
    visit->was_left = stepped;
    visit->left = nav->state;
    State entry = course->walks ? at_end_of_walk(course->start) : course->start;
    entry.depth = course->walks ? 0 : entry.depth;
    course->stepped = true;
    add_visit(nav, entry, visit->class_prime);
}

void nav_previous_slide(Navigator *nav)
{
    keep_visits(&nav->course, nav_slide(nav));
    fall_due(nav, ARRIVE_AS_LEFT);
}

void nav_next_stage(Navigator *nav)
{
    nav_visit(nav)->stage++;
    nav->course.stepped = true;
    fall_due(nav, ARRIVE_AT_NEXT_STAGE);
}

void nav_previous_stage(Navigator *nav)
{
    assert(nav_stage(nav) > 0);
    nav_visit(nav)->stage--;
    fall_due(nav, ARRIVE_AT_START);
}

/* After a jump, a slide that sets a prime uses its own again, and not one that the user chose. */
void nav_return_to_slide(Navigator *nav, size_t slide)
{
    keep_visits(&nav->course, slide + 1);
    Visit *visit = nav_visit(nav);
    visit->stage = 0;
    visit->chosen = visit->sets_prime ? 0 : visit->chosen;
    nav->course.stepped = true;
    fall_due(nav, ARRIVE_AT_START);
}

void nav_refresh_slide(Navigator *nav)
{
    fall_due(nav, ARRIVE_AS_BEFORE);
}

/* The earlier slides get the new prime too, back to the last one that sets a prime, which keeps its
 * own. */
void nav_redo_slide_at(Navigator *nav, uint64_t p)
{
    Visit *const first = nav->course.visits.items, *visit = nav_visit(nav);
    visit->chosen = p;
    for (; visit > first && !visit->sets_prime && !visit[-1].sets_prime; visit--)
        visit[-1].chosen = p;
    fall_due(nav, ARRIVE_WITH_PRIME);
}

/* A choice that merely goes on from the slide before is not a new one. */
uint64_t nav_prime_chosen_at(const Navigator *nav, size_t slide)
{
    if (slide > nav_slide(nav))
        return 0;
    const Visit *visit = &nav->course.visits.items[slide];
    return slide > 0 && !visit->sets_prime && visit[-1].chosen == visit->chosen ? 0 : visit->chosen;
}

void nav_put_prime_in_slide(Navigator *nav, uint64_t p)
{
    assert(nav->course.phase == PHASE_DUE);
    nav_visit(nav)->chosen = p;
}

State nav_slide_entry(const Navigator *nav)
{
    return nav_visit(nav)->entry;
}

State nav_state_in_lesson(const Navigator *nav)
{
    State state = nav->course.on_detour ? nav->course.before_detour : nav->state;
    state.depth = MIN(state.depth, nav->course.start.depth);
    return state;
}

bool nav_slide_is_due(const Navigator *nav)
{
    return nav->course.phase == PHASE_DUE;
}

bool nav_slide_goes_on(const Navigator *nav)
{
    return nav->course.arrival == ARRIVE_AT_NEXT_STAGE;
}

/* Restores the names and settings with which the slide was entered. Names that later slides defined
 * are kept, as the user's own definitions may use them. */
static void enter_slide(Navigator *nav)
{
    Course *course = &nav->course;
    Visit *visit = nav_visit(nav);
    for (size_t i = 0; i < visit->names.count; i++)
        definitions_set(&nav->lesson_names, &nav->own_names, span_of(visit->names.items[i]),
                        &(Error){0});
    course->settings = visit->settings;
    course->settings_suspended = false;
    visit->class_prime |= visit->chosen != 0;
    nav_put(nav, visit->chosen != 0 ? state_carried_to(visit->entry, visit->chosen) : visit->entry);
    course->walks = false;
}

void nav_restart_slide(Navigator *nav, bool class_prime)
{
    assert(nav->course.phase == PHASE_RUNNING);
    nav_visit(nav)->class_prime = class_prime;
    enter_slide(nav);
    nav_check(nav);
}

void nav_start_page_at(Navigator *nav, Scroll scroll)
{
    assert(nav->course.phase == PHASE_RUNNING);
    nav->state.slide_scroll = scroll;
}

const Slide *nav_begin_slide(Navigator *nav)
{
    Course *course = &nav->course;
    assert(course->phase == PHASE_DUE);
    if (nav_slide_goes_on(nav)) {
        course->start.slide_scroll = course->before.slide_scroll;
        course->settings_suspended = false;
        nav_put(nav, course->start);
    } else {
        enter_slide(nav);
    }
    course->phase = PHASE_RUNNING;
    nav_check(nav);
    return &course->lesson.slides.items[nav_slide(nav)];
}

void nav_let_slide_walk(Navigator *nav)
{
    assert(nav->course.phase == PHASE_RUNNING);
    nav->course.walks = true;
}

/* The open proofs keep their lines, and a build-up that is being walked starts again. */
static State with_new_prime(const Course *course)
{
    const State *start = &course->start;
    State state = course->before;
    state.p = start->p;
    state.plan = start->plan;
    state.step = start->step;
    state.answered = start->answered;
    state.row =
        state.depth > 0 && state_place(&state) != state_place(start) ? AUTOMATIC : start->row;
    state.slide_scroll = start->slide_scroll;
    state.own_page_open = false;
    return course->walks && start->depth == 0 ? state_restarted(state, start->p) : state;
}

static State arrival_state(const Course *course, const Visit *visit)
{
    switch (course->arrival) {
    case ARRIVE_AT_START:
    case ARRIVE_AT_NEXT_STAGE: break;
    case ARRIVE_AS_BEFORE: return course->before;
    case ARRIVE_WITH_PRIME: return with_new_prime(course);
    case ARRIVE_AS_LEFT:
        if (visit->was_left && visit->left.p == course->start.p)
            return visit->left;
        return course->walks ? at_end_of_walk(course->start) : course->start;
    }
    return course->start;
}

bool nav_end_slide(Navigator *nav, bool has_page)
{
    Course *course = &nav->course;
    assert(course->phase == PHASE_RUNNING);
    course->phase = PHASE_SHOWN;
    course->has_page = has_page;
    course->start = nav->state;
    course->start.slide_page_open = true;
    course->start.own_page_open = false;
    State state = arrival_state(course, nav_visit(nav));
    state.own_page_open &= course->arrival == ARRIVE_AS_BEFORE;
    state.own_scroll = course->before.own_scroll;
    nav_put(nav, state);
    course->walk_from = state_place(&course->start);
    nav_check(nav);
    return state.depth != course->start.depth || state_place(&state) != course->walk_from;
}

bool nav_slide_walks(const Navigator *nav)
{
    return nav->course.walks;
}

bool nav_has_class_prime(const Navigator *nav)
{
    return nav_lesson(nav) != NULL && nav_visit(nav)->class_prime;
}

bool nav_lesson_was_stepped(const Navigator *nav)
{
    return nav->course.stepped;
}

void nav_mark_lesson_stepped(Navigator *nav)
{
    nav->course.stepped = true;
}
