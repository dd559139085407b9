/* Opening a lesson, jumping in it and reading it again. A slide starts from the state that the one
 * before it leaves, so a jump forwards has the player pass over all the slides between. */
#include "hfloor/shell/lesson.h"

#include "hfloor/shell/bookmark.h"
#include "hfloor/shell/lesson_file.h"
#include "hfloor/state/slides.h"

static bool play_due_slide_as_task(const Call *call, void *unused)
{
    (void)unused;
    return play_due_slide(call);
}

bool lesson_catch_up_unasked(const Call *call)
{
    const Session *session = call->session;
    return session->frontend->welcomes_extras(session)
               ? play_due_slide(call)
               : session_run_for(call, muted_audience(session), play_due_slide_as_task, NULL);
}

static bool play_stages(const Call *call, Audience audience, size_t slide, size_t stage)
{
    return play_lesson(call, (Visitor){.audience = audience,
                                       .stride = STRIDE_STAGE,
                                       .last_slide = slide,
                                       .last_stage = stage});
}

bool lesson_go_to_stage(const Call *call, size_t stage)
{
    Navigator *nav = call->session->nav;
    while (nav_stage(nav) > stage)
        nav_previous_stage(nav);
    return play_stages(call, call->session->audience, nav_slide(nav), stage);
}

bool lesson_pass_over(const Call *call, size_t slide, size_t stage)
{
    Audience audience = muted_audience(call->session);
    audience.wants_only_state = true;
    return play_stages(call, audience, slide, stage);
}

bool lesson_open(const Call *call, const char *name)
{
    Session *session = call->session;
    Lesson lesson;
    if (!lesson_load(session->commands, name, session->script.path, &lesson, call->error))
        return false;
    bookmark_mark(session);
    nav_open_lesson(session->nav, lesson);
    return play_due_slide(call);
}

/* Goes to that slide and leaves it due, so that it has not run yet. */
static bool head_for(const Call *call, size_t slide)
{
    Navigator *nav = call->session->nav;
    if (slide <= nav_slide(nav)) {
        nav_return_to_slide(nav, slide);
        return true;
    }
    if (!lesson_pass_over(call, slide - 1, LAST_STAGE))
        return false;
    nav_next_slide(nav, false);
    return true;
}

bool lesson_jump(const Call *call, size_t slide)
{
    return head_for(call, slide) && play_due_slide(call);
}

/* The place is kept if the slide still walks through the same thing. */
static bool go_back_to(const Call *call, const State *old)
{
    Navigator *nav = call->session->nav;
    const State *state = nav_state(nav);
    if (!nav_slide_walks(nav) || state->depth > old->depth)
        return true;
    const ProofPlace *was = state->depth > 0 ? &old->proofs[state->depth - 1] : NULL;
    if (was != NULL ? was->statement != state_proof(state)->statement : old->depth > 0)
        return true;
    uint64_t place = MIN(old->step, state_length(state) - 1);
    if (was != NULL)
        place = state_place_within(state, was->line, was->frame,
                                   state_line_is_open(state, was->line) ? was->move : 0);
    if (place == state_place(state))
        return true;
    nav_make(nav, (Transition){TRANSITION_TO_PLACE, place});
    return call_show(call, EVENT_PLACE_CHANGED);
}

bool lesson_reload(const Call *call)
{
    Session *session = call->session;
    Navigator *nav = session->nav;
    const Lesson *open = nav_lesson(nav);
    Lesson lesson;
    if (!lesson_load(session->commands, open->path != NULL ? open->path : open->name, NULL, &lesson,
                     call->error))
        return false;
    free(lesson.name);
    lesson.name = copy_string(open->name);
    if (nav_is_on_detour(nav))
        nav_make(nav, (Transition){.kind = TRANSITION_END_DETOUR});
    const State old = *nav_state(nav);
    const bool class_prime = nav_has_class_prime(nav);
    const size_t slide = MIN(nav_slide(nav), lesson.slides.count - 1);
    const size_t stage = slide == nav_slide(nav) ? nav_stage(nav) : 0;
    nav_replace_lesson(nav, lesson);
    if (!head_for(call, slide) || (class_prime && !lesson_pass_over(call, slide, stage)))
        return false;
    if (class_prime)
        nav_choose_prime(nav, old.p);
    return lesson_go_to_stage(call, stage) && go_back_to(call, &old);
}
