/* How a lesson is played.
 *
 * A slide is never stored. A transition makes it due, and play_due_slide runs its lines from the
 * state in which it was entered, as far as the stage that the user has reached. In class that is
 * all, as each click makes one transition.
 *
 * play_lesson clicks by itself. It runs the slide that is due, hands the screen to a visitor, makes
 * the next transition, and repeats. The visitor says how long a stride is, where to stop, and who
 * the audience is, that is, what is shown and where mistakes and notes are collected:
 *
 *   Visitor                Stride   At each screen
 *   check.c                place    reports what does not fit at 80×24
 *   click_counter.c        click    notes the click
 *   deck_recorder.c        stage    copies it into the deck
 *   lesson.c, for a jump   stage    nothing, as only the state at the end is wanted
 *
 * The counter and the recorder play in a stand-in session, so that the user's place is untouched.
 *
 * Before a slide of several stages is shown, it is rehearsed: all its stages run once, for an
 * audience that drops their mistakes. The screen then knows how much room to keep for them. */
#include "hfloor/shell/player.h"

#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/narration.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/settings.h"
#include "hfloor/shell/walk.h"
#include "hfloor/state/slides.h"
#include "hfloor/view/screen_image.h"

#include <assert.h>

/* Takes the error of a slide's line out of the complaint, if it should not fail the slide. It goes
 * to an audience that collects mistakes. It becomes a warning if the slide is only passed over, or
 * if the class chose the prime, as the lesson is then not to blame. False if the error stands. */
static bool collect_or_warn_of_error(const Call *call)
{
    Session *session = call->session;
    Complaint *complaint = &session->outcome.complaint;
    if (complaint->error.kind == ERROR_INTERRUPTED || session->outcome.output_failed)
        return false;
    if (session->audience.mistakes != NULL) {
        complaint->has_place = false;
        complaint_take(complaint, 0, session->audience.mistakes);
        return true;
    }
    if (!session->audience.wants_only_state && !nav_has_class_prime(session->nav))
        return false;
    call_warn(call, complaint->error.message);
    complaint->error.kind = ERROR_NONE;
    return true;
}

/* In front of a class, the rest of a slide is shown in spite of a mistake. */
static bool run_stage(const Call *call, const Slide *slide, size_t stage)
{
    Session *session = call->session;
    const Lesson *lesson = nav_lesson(session->nav);
    bool sound = true;
    assert(stage < slide->stages.count);
    if (stage > 0)
        screen_content_begin_stage(&session->screen_content);
    for (size_t i = stage > 0 ? slide->stages.items[stage - 1].end_line : slide->first_line;
         i < slide->stages.items[stage].end_line; i++) {
        session->script.slide_line = i + 1;
        if (session_run(session, lesson->script.items[i]))
            continue;
        complaint_locate(&session->outcome.complaint, lesson->name, i + 1);
        sound = sound && collect_or_warn_of_error(call);
        if (!sound && (!session->frontend->attended || session->job.cancelled))
            break;
    }
    narration_end_paragraph(session);
    return sound;
}

static bool run_all_stages(const Call *call, void *unused)
{
    (void)unused;
    const Navigator *nav = call->session->nav;
    const Slide *slide = &nav_lesson(nav)->slides.items[nav_slide(nav)];
    call_show(call, EVENT_SLIDE_BEGINS);
    for (size_t stage = 0; stage < slide->stages.count; stage++)
        if (!run_stage(call, slide, stage))
            return false;
    return true;
}

/* The mistakes are dropped here, because they are told when their stage is shown. */
static void rehearse(const Call *call)
{
    Session *session = call->session;
    ScreenContent *content = &session->screen_content;
    const bool class_prime = nav_has_class_prime(session->nav);
    Strings mistakes = {0};
    session_run_for(call, (Audience){.is_muted = session->audience.is_muted, .mistakes = &mistakes},
                    run_all_stages, NULL);
    strings_free(&mistakes);
    content->whole_narration = content->narration;
    content->narration = document_new(KEEP_IN_MEMORY);
    content->covers_panes = screen_content_slide_has_page(content) || call_state(call)->depth > 0;
    nav_restart_slide(session->nav, class_prime);
    settings_apply(session);
}

static void begin_slide(const Call *call, const Slide *slide)
{
    Session *session = call->session;
    document_clear(&session->screen_content.whole_narration);
    session->screen_content.covers_panes = false;
    if (nav_has_stage_ahead(session->nav) && !slide->is_text && session->frontend->redraws &&
        !session->audience.wants_only_state)
        rehearse(call);
    session->script.has_gaps = false;
    call_show(call, EVENT_SLIDE_BEGINS);
}

/* A film that an earlier stage has played stays at its last frame. */
static void place_page(Session *session)
{
    const ScreenContent *content = &session->screen_content;
    const Figure *film = pager_film((Pager){.document = &content->slide});
    if (content->page_is_held && film != NULL)
        nav_start_page_at(session->nav, (Scroll){.line = film->last_frame});
    else if (content->page_is_new)
        nav_start_page_at(session->nav, (Scroll){0});
}

bool play_due_slide(const Call *call)
{
    Session *session = call->session;
    Navigator *nav = session->nav;
    if (!nav_slide_is_due(nav))
        return true;
    const bool said_no = session->outcome.said_no; /* a false conjecture may be a slide's point */
    const char *outer = session->script.path;
    const Slide *slide = nav_begin_slide(nav);
    settings_apply(session);
    session->script.path = nav_lesson(nav)->path;
    if (!nav_slide_goes_on(nav))
        begin_slide(call, slide);
    start_result(call, "lesson");
    bool sound = true;
    for (size_t i = nav_slide_goes_on(nav) ? nav_stage(nav) : 0;
         i <= nav_stage(nav) && (sound || (session->frontend->attended && !session->job.cancelled));
         i++)
        sound = run_stage(call, slide, i) && sound;
    place_page(session);
    start_result(call, "lesson");
    session->script.path = outer;
    session->outcome.said_no = said_no;
    const bool is_elsewhere =
        nav_end_slide(nav, screen_content_slide_has_page(&session->screen_content));
    return sound && (!is_elsewhere || call_show(call, EVENT_PLACE_CHANGED));
}

/* Shows the next screenful of the slide's page. False if there is no more. */
static bool turn_page(Session *session)
{
    if (nav_page(session->nav) != PAGE_SLIDE)
        return false;
    const Scene scene = session_scene(session);
    const Pager pager = scene_pager(&scene);
    if (pager_at_end(pager, scene.scroll))
        return false;
    nav_set_scroll(session->nav, pager_turned(pager, scene.scroll, 1));
    return true;
}

bool play_transition(const Call *call, Transition transition)
{
    if (!walk_transition(call, transition))
        return false;
    const bool sound = play_due_slide(call);
    /* The clicker leaves a stage at the end of its page, so that is where it comes back to. */
    while (transition.kind == TRANSITION_PREVIOUS_STAGE && turn_page(call->session))
        continue;
    return sound;
}

/* TRANSITION_NONE if the visitor has come to its last screen. */
static Transition next_transition(const Navigator *nav, const Visitor *visitor)
{
    Transition next = {.kind = TRANSITION_NONE};
    if (visitor->stride != STRIDE_STAGE)
        next = nav_forward(nav, 1);
    else if (nav_has_stage_ahead(nav))
        next.kind = TRANSITION_NEXT_STAGE;
    else if (nav_slide(nav) + 1 < nav_lesson(nav)->slides.count)
        next.kind = TRANSITION_NEXT_SLIDE;
    const bool goes_too_far =
        nav_slide(nav) >= visitor->last_slide &&
        (next.kind == TRANSITION_NEXT_SLIDE ||
         (next.kind == TRANSITION_NEXT_STAGE && nav_stage(nav) >= visitor->last_stage));
    return goes_too_far ? (Transition){.kind = TRANSITION_NONE} : next;
}

static bool visit_screen(const Call *call, const Visitor *visitor)
{
    return visitor->visit == NULL ||
           (visitor->visit(call, visitor->context) &&
            (!job_stopped(&call->session->job) || FAIL_INTERRUPTED(call->error)));
}

static bool play_screens(const Call *call, void *context)
{
    const Visitor *visitor = context;
    Navigator *nav = call->session->nav;
    while ((play_due_slide(call) || visitor->ignores_mistakes) && visit_screen(call, visitor)) {
        if (visitor->stride == STRIDE_CLICK && turn_page(call->session))
            continue;
        const Transition next = next_transition(nav, visitor);
        if (next.kind == TRANSITION_NONE)
            return true;
        if (visitor->stride == STRIDE_STAGE && next.kind == TRANSITION_NEXT_SLIDE)
            nav_next_slide(nav, false); /* its walk was skipped, so there is no place to keep */
        else if (!walk_transition(call, next))
            return false;
    }
    return false;
}

bool play_lesson(const Call *call, Visitor visitor)
{
    assert(nav_lesson(call->session->nav) != NULL);
    return session_run_for(call, visitor.audience, play_screens, &visitor);
}

Session *stand_in_new(const Session *session, const Frontend *frontend, Role role)
{
    assert(role != ROLE_USER);
    Session *stand_in = allocate(1, sizeof *stand_in);
    session_open(stand_in, frontend, session->commands);
    stand_in->role = role;
    stand_in->job.threads = session->job.threads;
    Strings names = nav_definitions(session->nav);
    for (size_t i = 0; i < names.count; i++)
        nav_define(stand_in->nav, span_of(names.items[i]), &(Error){0});
    strings_free(&names);
    return stand_in;
}

void stand_in_free(Session *stand_in)
{
    session_close(stand_in);
    free(stand_in);
}
