/* A scene is built afresh for each redraw, from the navigator and what the screen keeps. Only
 * the check of the lit proof line is costly. It gets a few milliseconds and is kept in the
 * cache; if it needs longer, the line is drawn without it, and it is finished while no key is
 * waiting. */
#include "hfloor/shell/scene.h"

#include "hfloor/state/transitions.h"

#include <string.h>

enum { PANE_DECIMALS = 2 };
static const double GLANCE_SECONDS = 0.005;

static const Claim *lit_line(const ProofPlace *place)
{
    return place->statement->lines.items[place->line];
}

static void examine_line(SceneCache *scene_cache, const ProofPlace *place, Facts *facts, Job *job)
{
    Error error = {0};
    worked_line_free(&scene_cache->worked_line);
    scene_cache->unfinished =
        !work_out_line(place->statement, lit_line(place), place->move,
                       (Examiner){facts, job, EFFORT_REDRAW, &error}, &scene_cache->worked_line) &&
        error.kind == ERROR_INTERRUPTED;
    scene_cache->line = lit_line(place);
    scene_cache->move = place->move;
    scene_cache->p = facts->prime.p;
    scene_cache->had_sums = facts->have_sums;
}

static bool is_about(const SceneCache *scene_cache, const ProofPlace *place, const Facts *facts)
{
    return scene_cache->line == lit_line(place) && scene_cache->move == place->move &&
           scene_cache->p == facts->prime.p && scene_cache->had_sums == facts->have_sums;
}

bool session_catch_up(Session *session, Job *job)
{
    SceneCache *scene_cache = &session->scene_cache;
    Facts *facts = nav_facts(session->nav);
    const ProofPlace *place = state_proof(nav_state(session->nav));
    if (place == NULL || (is_about(scene_cache, place, facts) && !scene_cache->unfinished))
        return false;
    examine_line(scene_cache, place, facts, job);
    return true;
}

/* Unless a row is chosen, the other panes show the one that the line concerns. */
static void add_proof(Session *session, Scene *scene)
{
    const State *state = nav_state(session->nav);
    const ProofPlace *place = state_proof(state);
    SceneCache *scene_cache = &session->scene_cache;
    const Finding *finding = &scene_cache->worked_line.finding;
    Facts *facts = nav_facts(session->nav);
    if (!is_about(scene_cache, place, facts)) {
        Job brief = {0};
        job_limit(&brief, GLANCE_SECONDS);
        examine_line(scene_cache, place, facts, &brief);
    }
    scene->proof = place->statement;
    scene->outer_proof = state->depth > 1 ? place[-1].statement : NULL;
    scene->line = place->line;
    scene->move = place->move;
    scene->frame = state_frame(state);
    for (size_t i = 0; i < place->statement->lines.count; i++)
        scene->open_lines |= (uint32_t)state_line_is_open(state, i) << i;
    scene->can_fold = nav_can_fold(session->nav);
    scene->worked_line = scene_cache->unfinished ? NULL : &scene_cache->worked_line;
    if (state->row == AUTOMATIC && state->pointer.kind == POINTER_NONE && finding->has_row &&
        finding->p == state->p)
        scene->row = finding->row;
}

static void add_stages(const Session *session, Scene *scene)
{
    const Navigator *nav = session->nav;
    const State *state = nav_state(nav);
    scene->whole_narration = &session->screen_content.whole_narration;
    scene->hides_panes = scene->lesson_leads && nav_has_stage_ahead(nav) &&
                         session->screen_content.covers_panes && scene->page == NULL &&
                         state->depth == 0 && state->focus == PANE_STEPS && !state->zoomed;
    scene->stated = scene->lesson_leads ? nav_stated(nav) : NULL;
    Reference stated;
    scene->in_stated_proof =
        nav_stated(nav) != NULL && state->depth == nav_lesson_depth(nav) + 1 &&
        reference_parse(the_outline(), span_of(nav_stated(nav)), &stated, &(Error){0}) &&
        strcmp(statement_id(stated.statement), statement_id(state_proof(state)->statement)) == 0;
}

Scene session_scene(Session *session)
{
    Navigator *nav = session->nav;
    const State *state = nav_state(nav);
    SceneCache *scene_cache = &session->scene_cache;
    ScreenContent *screen_content = &session->screen_content;
    lemma_examine(&scene_cache->lemma, nav_facts(nav));
    question_free(&scene_cache->question);
    Scene scene = {
        .size = screen_content->size,
        .focus = state->focus,
        .zoomed = state->zoomed,
        .scroll = nav_scroll(nav),
        .facts = nav_facts(nav),
        .plan = state->plan,
        .step = state->step,
        .row = state_row(state),
        .pointer = state->pointer,
        .decimals = state->decimals == AUTOMATIC ? PANE_DECIMALS : (uint32_t)state->decimals,
        .quiz = state->quiz != QUIZ_OFF,
        .question = nav_question(nav, &scene_cache->question) ? &scene_cache->question : NULL,
        .lemma = &scene_cache->lemma,
        .page_id = nav_page(nav),
        .page = screen_content_page(screen_content, nav_page(nav)),
        .page_prime = nav_page(nav) == PAGE_OWN && screen_content->own.p != state->p
                          ? screen_content->own.p
                          : 0,
        .lesson = nav_lesson(nav),
        .slide = nav_lesson(nav) != NULL ? nav_slide(nav) : 0,
        .lesson_leads = nav_lesson_leads(nav),
        .is_off_slide = nav_is_off_slide(nav),
        .on_detour = nav_is_on_detour(nav),
        .narration = &screen_content->narration,
        .message = &screen_content->message,
        .work = facts_background_job(nav_facts(nav)),
    };
    if (scene.page != NULL)
        scene.page_title =
            command_title(session->commands, pager_title((Pager){.document = scene.page}));
    for (size_t i = 0; scene.page != NULL && i < scene.page->figures.count; i++)
        figure_point(scene.page->figures.items[i], state->p, state->pointer);
    add_stages(session, &scene);
    if (scene.lesson != NULL)
        click_count_find(&session->click_count, nav, scene.size, &scene.click, &scene.clicks);
    if (state->depth > 0)
        add_proof(session, &scene);
    return scene;
}
