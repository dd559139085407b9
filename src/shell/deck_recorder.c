/* The player goes through the lesson stage by stage in a stand-in session, and what the screen
 * would hold at each stage is copied into the deck. */
#include "hfloor/shell/deck_recorder.h"

#include "hfloor/document/draft.h"
#include "hfloor/handouts/deck_slide.h"
#include "hfloor/shell/lesson_file.h"
#include "hfloor/shell/player.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/settings.h"
#include "hfloor/state/slides.h"
#include "hfloor/state/transitions.h"

#include <string.h>

typedef struct {
    SlideSet *set;
    Paragraphs notes; /* of the stage that has just run */
    Job *progress;
} Recorder;

/* Numbers that the screen would fill in later are waited for. */
static bool complete_slide(const Call *call, Recorder *recorder)
{
    Session *session = call->session;
    Facts *facts = call_facts(call);
    if (!session->script.has_gaps || facts_have_all(facts) || facts->prime.p > H_LIMIT)
        return true;
    paragraphs_free(&recorder->notes);
    nav_refresh_slide(session->nav);
    return facts_need_all(facts, &session->job, call->error) && play_due_slide(call);
}

/* Whether a comment of the teacher's gives the title, and not the narration or a command. */
static bool has_own_title(const Lesson *lesson, const Slide *slide)
{
    bool is_own = false;
    for (size_t i = slide->first_line; !is_own && i < slide->end_line; i++) {
        Flaws flaws = {0};
        Prose comment =
            draft_read_line(lesson_title(span_trim(span_of(lesson->script.items[i])), ""), &flaws);
        flaws_free(&flaws);
        is_own = comment.count > 0 &&
                 strcmp(prose_label(&comment).text, prose_label(&slide->heading).text) == 0;
        prose_free(&comment);
    }
    return is_own;
}

static void title_by_subject(DeckSlide *slide)
{
    prose_free(&slide->title);
    slide->title = prose_copy(&slide->subject);
}

static void copy_document(const Document *from, Document *to)
{
    document_put(from, &to->sink);
}

/* Each stage of a slide is a slide of the deck. */
static bool take_slide(const Call *call, Recorder *recorder)
{
    Session *session = call->session;
    Navigator *nav = session->nav;
    DeckSlide *slide = slide_set_add(recorder->set, call_state(call)->p);
    const bool has_page = nav_page(nav) == PAGE_SLIDE, walks = nav_slide_walks(nav);
    slide->title = prose_copy(&nav_lesson(nav)->slides.items[nav_slide(nav)].heading);
    slide->index = nav_slide(nav);
    slide->stage = nav_stage(nav);
    slide->has_stage_ahead = nav_has_stage_ahead(nav);
    slide->holds_film = slide->stage > 0 && session->screen_content.page_is_held;
    copy_document(&session->screen_content.narration, &slide->narration);
    slide->notes = recorder->notes;
    recorder->notes = (Paragraphs){0};
    copy_document(&session->screen_content.slide, &slide->page);
    if ((has_page && !walks) || session_scene(session).hides_panes)
        return true;
    const bool sound =
        deck_add_walk(slide, call_state(call), walks,
                      (Examiner){call_facts(call), &session->job, EFFORT_REDRAW, call->error});
    if (!has_page &&
        !has_own_title(nav_lesson(nav), &nav_lesson(nav)->slides.items[nav_slide(nav)]))
        title_by_subject(slide);
    return sound;
}

static bool record_stage(const Call *call, void *context)
{
    Recorder *recorder = context;
    const Navigator *nav = call->session->nav;
    if (!complete_slide(call, recorder) || !take_slide(call, recorder))
        return false;
    job_report(recorder->progress, "Slides",
               (double)(nav_slide(nav) + 1) / (double)nav_lesson(nav)->slides.count);
    return true;
}

/* A prime is chosen as a class would choose it: once the first slide has been shown. */
static bool record_lesson(const Call *call, const Lesson *open, uint64_t p, Recorder *recorder)
{
    Session *session = call->session;
    const Audience audience = {.notes = &recorder->notes};
    Lesson lesson;
    if (!lesson_load(session->commands, open->path != NULL ? open->path : open->name, NULL, &lesson,
                     call->error))
        return false;
    nav_open_lesson(session->nav, lesson);
    if (p != 0) {
        if (!play_lesson(call, (Visitor){.audience = audience, .last_slide = 0, .last_stage = 0}))
            return false;
        paragraphs_free(&recorder->notes);
        nav_choose_prime(session->nav, p);
    }
    return play_lesson(call, (Visitor){.audience = audience,
                                       .stride = STRIDE_STAGE,
                                       .last_slide = LAST_SLIDE,
                                       .visit = record_stage,
                                       .context = recorder});
}

static void tell_mistake(const Session *stand_in, Error *error)
{
    const Complaint *complaint = &stand_in->outcome.complaint;
    if (complaint->error.kind != ERROR_NONE)
        error_set(error, complaint->error.kind, (Span){0}, "%s%.500s",
                  text_string(&complaint->origin), complaint->error.message);
    error->place = (Span){0};
}

static bool add_lesson(const Call *call, uint64_t p, SlideSet *set)
{
    Session *session = call->session;
    Session *stand_in = stand_in_new(session, &SCREEN_FRONTEND, ROLE_DECK_RECORDER);
    Recorder recorder = {.set = set, .progress = &session->job};
    stand_in->job.parent = &session->job;
    nav_choose_prime(stand_in->nav, call_state(call)->p);
    const uint64_t chosen = p == 0 && nav_has_class_prime(session->nav) ? call_state(call)->p : p;
    const bool sound = record_lesson(&(Call){stand_in, {0}, &stand_in->out, call->error},
                                     nav_lesson(session->nav), chosen, &recorder);
    if (!sound)
        tell_mistake(stand_in, call->error);
    stand_in_free(stand_in);
    paragraphs_free(&recorder.notes);
    return sound;
}

static bool add_own_walk(const Call *call, uint64_t p, SlideSet *set)
{
    State state = state_restarted(*call_state(call), p);
    Facts other = {.prime = prime_at(p)};
    state.plan.opened = p == call_state(call)->p ? call_state(call)->plan.opened : 0;
    if (state.depth > 0)
        state_go_to_proof_place(&state, 0);
    DeckSlide *slide = slide_set_add(set, p);
    const bool sound =
        deck_add_walk(slide, &state, true,
                      (Examiner){p == call_state(call)->p ? call_facts(call) : &other,
                                 &call->session->job, EFFORT_COMMAND, call->error});
    title_by_subject(slide);
    return sound;
}

bool deck_record(const Call *call, uint64_t p, Deck *deck)
{
    const Navigator *nav = call->session->nav;
    const bool is_lesson = nav_lesson_leads(nav);
    SlideSet set = {0};
    if (is_lesson) { /* until this command ends, so that the deck is the same from any slide */
        nav_suspend_lesson_settings(call->session->nav, true);
        settings_apply(call->session);
    }
    const bool sound = is_lesson ? add_lesson(call, p, &set)
                                 : add_own_walk(call, p != 0 ? p : call_state(call)->p, &set);
    if (sound) {
        set.p = p != 0 ? p : set.slides.items[0].p;
    }
    if (sound && deck->sets.count == 0) {
        deck_add_glossary(&deck->symbols);
        text_add(&deck->author, is_lesson ? text_string(&nav_lesson(nav)->author) : "");
        text_add(&deck->language, is_lesson ? text_string(&nav_lesson(nav)->language) : "");
        deck->title = is_lesson ? prose_copy(&nav_lesson(nav)->heading)
                                : prose_copy(&set.slides.items[0].title);
    }
    ARRAY_PUSH(&deck->sets, set);
    return sound;
}
