/* A saved state is the commands that lead to it from `reset`: names, method and prime, the
 * lesson's slide, the step, the open proofs, the view and the user's own page. Their order
 * matters, because many commands close a page or move the step. */
#include "hfloor/state/save.h"

#include "hfloor/base/path.h"
#include "hfloor/expr/let.h"
#include "hfloor/state/navigator_private.h"

static void add_scroll(Scroll scroll, bool always, Strings *lines)
{
    if (always || scroll.item > 0 || scroll.line > 0 || scroll.cursor > 0)
        strings_addf(lines, "scroll at %zu %zu %zu", scroll.item, scroll.line, scroll.cursor);
}

/* A step that has just been gone to asks its questions, so the answers so far are given again. */
static void add_answers(const Navigator *nav, const State *state, Strings *lines)
{
    Facts facts =
        state->p == nav->facts.prime.p ? nav->facts : (Facts){.prime = prime_at(state->p)};
    facts.background = NULL;
    if (plan_needs_facts(&facts.prime, state->plan, state->step) && !facts_have_all(&facts) &&
        (state->p > INSTANT_LIMIT || !facts_need_all(&facts, &(Job){0}, &(Error){0})))
        return;
    bool more = true;
    for (uint32_t i = 0; more && i < state->answered; i++) {
        Question question;
        more = quiz_question(&facts, state->plan, state->step, i, &question);
        if (more)
            strings_addf(lines, "answer %s",
                         state->answered == ALL_ANSWERED ? "?" : NUM(question.answer));
        more = more && state->answered != ALL_ANSWERED;
        question_free(&question);
    }
}

/* From `start`, which has the same prime and method, to the step of `state`. */
static void add_step(const Navigator *nav, const State *start, const State *state, Strings *lines)
{
    const bool unfolds = state->plan.opened > start->plan.opened;
    if (unfolds)
        strings_addf(lines, "open %s", NUM(state->plan.opened - start->plan.opened));
    if (state->quiz != start->quiz)
        strings_addf(lines, "quiz %s", QUIZ_NAMES[state->quiz]);
    if (unfolds || state->step != start->step || state->quiz != QUIZ_OFF ||
        state->row != start->row)
        strings_addf(lines, "goto step %s", NUM(state->step + 1));
    if (state->quiz != QUIZ_OFF && start->depth == 0)
        add_answers(nav, state, lines);
}

static void add_proof_place(const ProofPlace *place, const State *state, Strings *lines)
{
    for (size_t i = 0; i < place->statement->lines.count; i++)
        if (place->opened >> i & 1)
            strings_addf(lines, "goto line %zu; open", i + 1);
    if (place->all_open)
        strings_add(lines, "open all");
    strings_addf(lines, "goto line %zu", place->line + 1);
    const Prime prime = prime_at(state->p);
    Question question;
    for (uint32_t i = 0; state->quiz == QUIZ_ALL && i < place->answered &&
                         proof_question(place->statement, place->line, &prime, i, &question);
         i++) {
        strings_addf(lines, "answer %s",
                     place->answered == ALL_ANSWERED ? "?" : NUM(question.answer));
        question_free(&question);
        if (place->answered == ALL_ANSWERED)
            break;
    }
    if (place->frame > 0)
        strings_addf(lines, "goto frame %zu",
                     MIN(place->frame,
                         state->count_frames(place->statement->lines.items[place->line], &prime)));
    if (place->move > 0)
        strings_addf(lines, "goto move %zu", place->move);
}

static void add_proofs(const State *state, size_t first, Strings *lines)
{
    for (size_t i = first; i < state->depth; i++) {
        if (state->proofs[i].from_part > 0)
            strings_addf(lines, "zoom intervals; scroll at 0 0 %d", state->proofs[i].from_part - 1);
        strings_addf(lines, "enter %s", statement_id(state->proofs[i].statement));
        add_proof_place(&state->proofs[i], state, lines);
    }
}

static void add_view(const State *start, const State *state, Strings *lines)
{
    if (state->row != AUTOMATIC)
        strings_addf(lines, "row %s", NUM(state->row));
    if (state->zoomed)
        strings_addf(lines, "zoom %s", PANE_NAMES[state->focus]);
    else if (start->zoomed)
        strings_add(lines, "zoom off");
    if (!state->zoomed && (state->focus != PANE_STEPS || start->focus != PANE_STEPS))
        strings_addf(lines, "focus %s", PANE_NAMES[state->focus]);
    if (state->pointer.kind != POINTER_NONE)
        strings_addf(lines, "%s %s", pointer_word(state->pointer.kind), NUM(state->pointer.index));
    else if (start->pointer.kind != POINTER_NONE)
        strings_add(lines, "k off");
    add_scroll(state->pane_scroll, false, lines);
}

static void add_build_up(const Navigator *nav, const State *state, bool was_quiz, Strings *lines)
{
    State start = state_first(state->p);
    strings_addf(lines, "method %s", method_id(state->plan.method));
    if (was_quiz)
        strings_add(lines, "quiz off");
    strings_addf(lines, "p %s", NUM(state->p));
    add_step(nav, &start, state, lines);
    add_proofs(state, 0, lines);
    add_view(&start, state, lines);
}

/* Many commands close the slide's page, so these lines must come after all of those. */
static void add_slide_page(const Course *course, const State *state, Strings *lines)
{
    if (!course->has_page)
        return;
    strings_add(lines, "page slide");
    add_scroll(state->slide_scroll, course->start.slide_scroll.line > 0, lines);
    if (!state->slide_page_open)
        strings_add(lines, "page off");
}

static void add_decimals(int32_t decimals, Strings *lines)
{
    strings_addf(lines, "set decimals %s", decimals == AUTOMATIC ? "auto" : NUM(decimals));
}

/* A lesson's own decimals are not saved, as its slides set them again. */
static void add_own_decimals(const Navigator *nav, Strings *lines)
{
    if (nav_own_setting(nav, SETTING_DECIMALS) != AUTOMATIC)
        add_decimals(nav_own_setting(nav, SETTING_DECIMALS), lines);
}

static void add_lesson(const Navigator *nav, const State *state, Strings *lines)
{
    const Course *course = &nav->course;
    const Lesson *lesson = &course->lesson;
    Text name = {0};
    add_own_decimals(nav, lines);
    add_build_up(nav, &course->visits.items[0].entry, false, lines);
    add_quoted_path(&name, lesson->path != NULL ? lesson->path : lesson->name);
    strings_addf(lines, "lesson %s", name.data);
    text_free(&name);
    strings_addf(lines, "goto slide %zu", nav_slide(nav) + 1);
    if (nav_stage(nav) > 0)
        strings_addf(lines, "goto stage %zu", nav_stage(nav) + 1);
    State start = course->start;
    if (nav_visit(nav)->class_prime) {
        strings_addf(lines, "p %s", NUM(start.p));
        start.step = UINT64_MAX; /* the new prime may have moved it */
        start.plan.opened = course->walks && start.depth == 0 ? 0 : start.plan.opened;
    }
    if (course->overruled.is_set[SETTING_DECIMALS])
        add_decimals(course->overruled.values[SETTING_DECIMALS], lines);
    add_step(nav, &start, state, lines);
    if (start.depth > 0) {
        strings_add(lines, "open off");
        add_proof_place(&state->proofs[start.depth - 1], state, lines);
    }
    if (state->depth == start.depth)
        add_view(&start, state, lines);
    add_slide_page(course, state, lines);
    add_proofs(state, start.depth, lines);
    if (state->depth > start.depth)
        add_view(&(State){0}, state, lines);
}

static const State *state_in_lesson(const Navigator *nav)
{
    return nav->course.on_detour ? &nav->course.before_detour : &nav->state;
}

void save_lesson_place(const Navigator *nav, Strings *lines)
{
    State state = *state_in_lesson(nav);
    if (state.depth > nav->course.start.depth) {
        state.depth = nav->course.start.depth;
        state.row = AUTOMATIC;
    }
    strings_add(lines, SAVED_HEADER);
    strings_add(lines, "reset");
    add_lesson(nav, &state, lines);
}

/* Names come first, as a lesson may use the user's. Those of an open lesson come back with it, but
 * the user's definitions may use them. */
static void add_names(const Navigator *nav, bool before_lesson, Strings *lines)
{
    Strings early = nav_lesson(nav) != NULL ? definitions_in_order(&nav->own_names, NULL)
                                            : nav_definitions(nav);
    Strings all = definitions_in_order(&nav->own_names, &nav->lesson_names);
    const Strings *names = before_lesson ? &early : &all;
    for (size_t i = 0; i < names->count && (before_lesson || all.count > early.count); i++)
        strings_addf(lines, "let %s", names->items[i]);
    strings_free(&early);
    strings_free(&all);
}

void save_state(const Navigator *nav, const Strings *own_page, Strings *lines)
{
    const State *state = &nav->state;
    const bool in_lesson = nav_lesson(nav) != NULL;
    strings_add(lines, SAVED_HEADER);
    strings_add(lines, "reset");
    add_names(nav, true, lines);
    if (in_lesson) {
        add_lesson(nav, state_in_lesson(nav), lines);
        add_names(nav, false, lines);
    } else {
        add_own_decimals(nav, lines);
    }
    if (!in_lesson || nav->course.on_detour)
        add_build_up(nav, state, in_lesson && nav->course.before_detour.quiz != QUIZ_OFF, lines);
    if (!state->own_page_open || own_page->count == 0)
        return;
    for (size_t i = 0; i < own_page->count; i++)
        strings_add(lines, own_page->items[i]);
    add_scroll(state->own_scroll, true, lines);
}
