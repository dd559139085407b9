/* One frame: every pane is a title and a draw function. */
#include "hfloor/shell/lesson.h"
#include "hfloor/shell/prompt.h"
#include "hfloor/tui/tui.h"

#include <curses.h>

typedef struct {
    void (*title)(const Scene *scene, bool brief, Text *title);
    void (*draw)(const Scene *scene, Viewport *view, Strings *lines);
} Pane;

static void title_steps(const Scene *scene, bool brief, Text *title)
{
    const uint64_t length = plan_length(&scene->facts->prime, scene->plan);
    if (brief)
        text_addf(title, "Build-up · %s · %s/%s", method_id(scene->plan.method),
                  NUM(scene->step + 1), NUM(length));
    else
        text_addf(title, "Build-up · %s · step %s of %s", method_name(scene->plan.method),
                  NUM(scene->step + 1), NUM(length));
}

static void title_proof(const Scene *scene, bool brief, Text *title)
{
    if (scene->outer_proof != NULL)
        text_addf(title, "%s ▸ ", statement_id(scene->outer_proof));
    text_add(title, statement_name(scene->proof).text);
    if (!brief)
        text_addf(title, " · %s", claim_field(scene->proof->head, FIELD_TITLE));
    text_addf(title, " · line %zu of %zu", scene->line + 1, scene->proof->lines.count);
}

static void title_floors(const Scene *scene, bool brief, Text *title)
{
    text_add(title, "Floors");
    if (!brief && !scene->quiz)
        text_addf(title, " · m = 0..%s", NUM(scene->facts->prime.M));
}

static void title_intervals(const Scene *scene, bool brief, Text *title)
{
    text_addf(title, "Intervals%s · m = %s", brief ? "" : " · Lemma 2.8", NUM(scene->row));
}

static const Pane PANES[PANE_COUNT] = {
    {title_steps, draw_buildup}, {title_floors, draw_floors}, {title_intervals, draw_intervals}};
static const Pane PROOF_PANE = {title_proof, draw_proof};

/* The focused pane has a heavy rule, so that no colour is needed to find it. */
static void paint_rule(Rect box, const char *title, bool focused)
{
    if (box.size.height < 2)
        return;
    Text rule = {0};
    const char *stroke = focused ? "━" : "─", *style = focused ? BOLD : QUIET;
    text_addf(&rule, "%s%s" BOLD " %s %s", style, stroke, title, style);
    text_repeat(&rule, stroke, box.size.width - display_width(rule.data));
    paint_line(box.x, box.y, box.size.width, rule.data);
    text_free(&rule);
}

static void paint_pane(Screen *screen, const Scene *scene, PaneId id)
{
    const Pane *pane = id == PANE_STEPS && scene->proof != NULL ? &PROOF_PANE : &PANES[id];
    const Rect box = screen->layout.panes[id], inside = rect_inside(box);
    Session *session = screen->session;
    Viewport *view = &screen->views[id];
    if (box.size.height <= 0)
        return;
    Text title = {0};
    pane->title(scene, false, &title);
    if (display_width(title.data) + 3 > box.size.width) {
        text_clear(&title);
        pane->title(scene, true, &title);
    }
    paint_rule(box, title.data, session->state.focus == id);
    text_free(&title);
    for (int32_t y = inside.y; box.x > 0 && y < inside.y + inside.size.height; y++)
        paint_line(box.x - 1, y, 1, QUIET "│");

    Strings lines = {0};
    *view = (Viewport){inside.size, session->state.zoomed,
                       id == PANE_INTERVALS ? session->intervals_top : view->top};
    pane->draw(scene, view, &lines);
    session->intervals_top = id == PANE_INTERVALS ? view->top : session->intervals_top;
    paint_lines(inside, &lines);
    strings_free(&lines);
}

static void paint_page(Screen *screen)
{
    Pager *pager = &screen->session->pager;
    const Rect inside = rect_inside(screen->layout.page);
    if (inside.size.height <= 0)
        return;
    Strings lines = {0};
    pager->size = inside.size;
    pager_draw(pager, &lines);
    paint_lines(inside, &lines);
    strings_free(&lines);
    paint_rule(screen->layout.page,
               label("%s%s", pager_title(pager), pager_at_end(pager) ? "" : " · more below ↓").text,
               true);
}

static void describe_keys(const Screen *screen, const Scene *scene, Strings *hints)
{
    const Session *session = screen->session;
    const State *state = &session->state;
    const bool lesson = lesson_has_the_clicker(session);
    if (screen->busy) {
        strings_add(hints, "Ctrl-C stop");
    } else if (session->page_open && !lesson) {
        if (pager_prime(&session->pager) != NULL)
            strings_add(hints, "Enter choose the lit prime");
        strings_add(hints, "↑↓/PgDn/PgUp scroll");
        strings_add(hints, "Esc close");
    } else {
        strings_add(hints, lesson ? "Enter/PgDn next" : "Enter/PgDn step");
        strings_add(hints, "PgUp back");
    }
    if (scene->proof != NULL && !session->page_open) {
        Span uses = span_of(claim_field(scene->proof->lines.items[scene->line], FIELD_USES));
        const Span first = span_take_word(&uses);
        if (first.length > 0)
            strings_addf(hints, "F4 enter %.*s", SPAN_ARG(first));
        if (!lesson)
            strings_add(hints, "Esc leave");
    } else if (session->lesson.on_detour && !session->page_open) {
        strings_add(hints, "Esc to the lesson");
    }
    strings_add(hints, "F1 help");
    if (!session->page_open) {
        strings_add(hints, "Tab pane");
        if (state->focus != PANE_STEPS)
            strings_add(hints, "↑↓ scroll");
        strings_add(hints, state->zoomed ? "Esc unzoom" : "F3 zoom");
    }
    strings_add(hints, lesson ? "lesson close" : scene->quiz ? "quiz off" : "quit");
}

static void paint_hints(const Screen *screen, const Scene *scene, int32_t width)
{
    Strings hints = {0};
    Text line = {0};
    describe_keys(screen, scene, &hints);
    for (size_t i = 0; i < hints.count; i++) {
        Span action = span_of(hints.items[i]);
        const Span key = span_take_word(&action);
        if (display_width(text_string(&line)) + display_width(hints.items[i]) + 3 <= width)
            text_addf(&line, "%s" BOLD "%.*s" PLAIN " %.*s", i > 0 ? "   " : " ", SPAN_ARG(key),
                      SPAN_ARG(action));
    }
    paint_line(0, screen->layout.hints, width, text_string(&line));
    strings_free(&hints);
    text_free(&line);
}

/* A message of several lines covers the foot of the panes until the next command. */
static void paint_message(const Screen *screen, int32_t width)
{
    const Session *session = screen->session;
    const Job *background = facts_background_job(&session->facts);
    Strings lines = {0};
    for (size_t i = 0; i < session->message.count; i++)
        lines_wrap(&lines, width, session->message.items[i]);
    if (lines.count == 0 && lesson_has_the_clicker(session) && lesson_narration(session) == NULL &&
        terminal_size().height >= 20)
        strings_addf(&lines, QUIET " %s · slide %zu of %zu", text_string(&session->lesson.title),
                     session->lesson.slides.count, session->lesson.slide_count);
    if (screen->busy || background != NULL) {
        Text progress = {0};
        job_describe(background != NULL && (!screen->busy || session->job.stage == NULL)
                         ? background
                         : &session->job,
                     &progress);
        lines_wrapf(&lines, width, " %s" QUIET "  (Ctrl-C stops it)", progress.data);
        text_free(&progress);
    }
    const int32_t count = MIN((int32_t)lines.count, screen->layout.message + 1),
                  first = screen->layout.message + 1 - count;
    for (int32_t y = first; y < first + count; y++) {
        move(y, 0);
        clrtoeol();
    }
    paint_lines((Rect){0, first, {width, count}}, &lines);
    strings_free(&lines);
}

static Wishes wishes_of(const Session *session, const Scene *scene, const Strings *narration)
{
    const bool beside_intervals =
        scene->proof != NULL && scene->proof->lines.items[scene->line]->lights_intervals;
    return (Wishes){terminal_size(),       narration->count > 0 ? (int32_t)narration->count : -1,
                    floors_width(scene),   session->page_open,
                    session->state.zoomed, session->state.focus,
                    scene->proof != NULL,  beside_intervals ? PANE_INTERVALS : PANE_FLOORS};
}

void screen_draw(Screen *screen)
{
    Session *session = screen->session;
    const Scene scene = session_scene(session);
    const int32_t width = terminal_size().width;
    const Strings *paragraphs = lesson_narration(session);
    Strings narration = {0};
    for (size_t i = 0; paragraphs != NULL && i < paragraphs->count; i++)
        lines_wrapf(&narration, width - 1, " %s", paragraphs->items[i]);
    const Layout *layout = &screen->layout;
    screen->layout = layout_screen(wishes_of(session, &scene, &narration));

    terminal_follow(session);
    erase();
    Text text = {0};
    draw_header(&scene, width, &text);
    paint_line(0, layout->header, width, text.data);
    text_clear(&text);
    text_addf(&text, "%s · %zu of %zu", text_string(&session->lesson.title),
              session->lesson.slides.count, session->lesson.slide_count);
    paint_rule(layout->narration, text.data, false);
    paint_lines(rect_inside(layout->narration), &narration);
    strings_free(&narration);
    text_free(&text);

    for (PaneId pane = 0; pane < PANE_COUNT; pane++)
        paint_pane(screen, &scene, pane);
    paint_page(screen);
    paint_hints(screen, &scene, width);
    paint_message(screen, width);
    editor_set_prompt(prompt_text(session).text);
    editor_draw(layout->prompt, width);
    refresh();
}
