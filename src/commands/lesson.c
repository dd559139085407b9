/* Opening lessons, and the commands that they are written in. */
#include "hfloor/shell/lesson.h"
#include "hfloor/base/assets.h"
#include "hfloor/base/path.h"
#include "hfloor/base/suggest.h"
#include "hfloor/commands/handlers.h"
#include "hfloor/commands/request.h"
#include "hfloor/shell/bookmark.h"
#include "hfloor/shell/click_counter.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/lesson_file.h"
#include "hfloor/shell/narration.h"
#include "hfloor/shell/walk.h"
#include "hfloor/state/save.h"
#include "hfloor/state/slides.h"

static Label clicks_label(size_t clicks)
{
    return label("%s", clicks > 0 ? NUM(clicks) : "");
}

static bool list_lessons(const Call *call)
{
    static const Column COLUMNS[] = {{"name", "name", COLUMN_TEXT},
                                     {"title", "title", COLUMN_TEXT},
                                     {"clicks", "clicks", COLUMN_NUMBER}};
    HEADING(call->out, "Lessons");
    put_choices(call->out, "lesson", COLUMNS, COUNT(COLUMNS));
    for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;) {
        Span text = span_of(asset->text);
        const Span title = lesson_title(span_take_line(&text), "");
        ROW(call->out, asset->name, label("%.*s", SPAN_ARG(title)).text,
            clicks_label(built_in_clicks(asset->name)).text);
    }
    PROSE(call->out, "Start with " BOLD "lesson tour" PLAIN ". Then " BOLD "lesson talk" PLAIN
                     " is the paper's proof in one class. To write your own, see " BOLD
                     "help lessons" PLAIN ".");
    return true;
}

static bool put_built_in(const Call *call, const Request *request, FILE *file)
{
    (void)call;
    fputs(request->content, file);
    return true;
}

static bool copy_lesson(const Call *call, Span rest)
{
    static const char EXAMPLE[] = "lesson copy tour mine.hf";
    const Span name = span_take_word(&rest);
    const Call inner = call_with(call, span_trim(rest));
    if (inner.arguments.length == 0)
        return FAIL(call->error, "Name a built-in lesson and a file, as in %s.", EXAMPLE);
    Request request = {.example = EXAMPLE};
    Suggestion suggestion = {.typed = name};
    for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;) {
        suggestion_offer(&suggestion, asset->name);
        request.content = span_is(name, asset->name) ? asset->text : request.content;
    }
    if (request.content == NULL) {
        error_set(call->error, ERROR_INPUT, name, "There is no built-in lesson named %.*s.",
                  SPAN_ARG(name));
        suggestion_tell(&suggestion, call->error, "Type lesson for the list.");
        return false;
    }
    const bool sound = request_read(&inner, &request) &&
                       request_has_extension(&inner, &request, ".hf .txt",
                                             "A lesson is a script, such as mine.hf.") &&
                       request_write(&inner, &request, put_built_in, "the lesson");
    text_free(&request.path);
    return sound;
}

static bool need_lesson(const Call *call)
{
    return nav_lesson(call->session->nav) != NULL ||
           FAIL(call->error, "No lesson is open. Type lesson for the list.");
}

static bool run_saved_place(const Call *call, void *lines)
{
    return session_run_lines(call->session, lines, "the last lesson");
}

static bool run_muted(const Call *call, Strings *lines)
{
    return session_run_for(call, muted_audience(call->session), run_saved_place, lines);
}

/* If the lesson's file is gone or has changed too much, the user is put back where they were. */
static bool resume_from(const Call *call, Strings *place)
{
    Session *session = call->session;
    Strings before = {0};
    save_state(session->nav, &(Strings){0}, &before);
    const bool sound = run_muted(call, place);
    if (!sound)
        run_muted(call, &before);
    strings_free(&before);
    if (nav_lesson(session->nav) == NULL)
        return sound;
    nav_refresh_slide(session->nav);
    return play_due_slide(call) && sound;
}

static bool resume(const Call *call)
{
    Navigator *nav = call->session->nav;
    if (nav_lesson(nav) != NULL && !nav_lesson_leads(nav)) {
        while (!nav_lesson_leads(nav))
            nav_make(nav, nav_way_out(nav));
        return call_show(call, EVENT_PLACE_CHANGED);
    }
    Strings place = bookmark_take(call->session);
    const bool sound =
        place.count > 0
            ? resume_from(call, &place)
            : FAIL(call->error, "No lesson has been left yet. Type lesson for the list.");
    if (sound) {
        strings_free(&place);
    } else {
        strings_free(&call->session->bookmark.lines);
        call->session->bookmark.lines = place;
    }
    return sound;
}

static bool names_a_file(Span arguments)
{
    char *name = span_copy(arguments);
    Text file = find_lesson_file(name, NULL);
    const bool is_file = file.length > 0;
    text_free(&file);
    free(name);
    return is_file;
}

/* To a script, a file of this name is still that file. */
static bool is_keyword(const Call *call, const char *word)
{
    return span_is(call->arguments, word) &&
           (call->session->frontend->attended || !names_a_file(call->arguments));
}

bool run_lesson(const Call *call)
{
    Span rest = call->arguments;
    if (rest.length == 0)
        return list_lessons(call);
    if (nav_slide_is_running(call->session->nav))
        return FAIL(call->error, "A lesson cannot open or close a lesson.");
    if (span_is(rest, "close") || span_is(rest, "off")) {
        bookmark_mark(call->session);
        nav_close_lesson(call->session->nav);
        return true;
    }
    if (is_keyword(call, "reload"))
        return need_lesson(call) && lesson_reload(call);
    if (is_keyword(call, "resume"))
        return resume(call);
    Span after = rest;
    if (span_is(span_take_word(&after), "copy") && !names_a_file(rest))
        return copy_lesson(call, after);
    Text name = {0};
    const bool sound =
        read_path(&rest, &name, call->error) && lesson_open(call, text_string(&name));
    text_free(&name);
    return sound;
}

/* A reader gets the title last, where it can be broken into lines. */
static void put_slides(const Call *call, ItemKind kind)
{
    static const Column SLIDE = {"slide", "slide", COLUMN_NUMBER},
                        TITLE = {"title", "title", COLUMN_TEXT},
                        PART = {"part", "part", COLUMN_TEXT},
                        CLICKS = {"clicks", "clicks", COLUMN_NUMBER};
    const Lesson *lesson = nav_lesson(call->session->nav);
    const ClickCount *count = &call->session->click_count;
    const bool has_parts = lesson->parts.count > 0;
    const Column for_data[] = {SLIDE, TITLE, PART, CLICKS},
                 for_readers[] = {SLIDE, CLICKS, has_parts ? PART : TITLE, TITLE};
    if (kind == ITEM_DATA)
        TABLE(call->out, kind, for_data);
    else
        call->out->put(call->out, &(Item){.kind = kind,
                                          .text = "goto slide",
                                          .columns = for_readers,
                                          .count = COUNT(for_readers) - !has_parts});
    for (size_t i = 0; i < lesson->slides.count; i++) {
        const LessonPart *part = lesson_part_of(lesson, i);
        const char *title = lesson->slides.items[i].title;
        const Label clicks = clicks_label(count->slides.items[i].clicks.count);
        if (kind == ITEM_DATA)
            ROW(call->out, NUM(i + 1), title, part != NULL ? part->title : "", clicks.text);
        else if (has_parts)
            ROW(call->out, NUM(i + 1), clicks.text,
                part != NULL && part->first_slide == i ? part->title : "", title);
        else
            ROW(call->out, NUM(i + 1), clicks.text, title);
    }
}

bool run_slides(const Call *call)
{
    Session *session = call->session;
    if (!need_lesson(call))
        return false;
    count_clicks(session, &session->job);
    if (job_stopped(&session->job))
        return FAIL_INTERRUPTED(call->error);
    HEADING(call->out, "%s: now on slide %zu", text_string(&nav_lesson(session->nav)->title),
            nav_slide(session->nav) + 1);
    put_slides(call, ITEM_DISPLAY);
    put_slides(call, ITEM_DATA);
    screen_content_set_lit_row(&session->screen_content, session->nav, nav_slide(session->nav));
    nav_mark_lesson_stepped(session->nav);
    return true;
}

/* The line has lost its indentation, which nests a list. That still stands between it and the >,
 * after one space that does not count. */
static Span with_indentation(Span line)
{
    const char *start = line.start;
    while (line.length > 0 && start[-1] == ' ' && start[-2] == ' ')
        start--;
    return span_between(start, span_end(line));
}

/* Someone who types a line of narration should not wait for the next. */
bool run_narrate(const Call *call)
{
    Session *session = call->session;
    const bool sound = narration_add(call, with_indentation(call->arguments));
    if (session->frontend->attended && session->script.depth == 0 &&
        !nav_slide_is_running(session->nav))
        narration_end_paragraph(session);
    return sound;
}

bool run_say(const Call *call)
{
    const bool sound = narration_add(call, call->arguments);
    narration_end_paragraph(call->session);
    return sound;
}

/* Where a slide has a place for its title, the lesson's reader has put it there. */
bool run_text(const Call *call)
{
    if (call->arguments.length == 0)
        return FAIL(call->error, "Give the slide a title, as in text What we have gained.");
    Prose title = narration_title(call, call->arguments);
    if (!nav_slide_is_running(call->session->nav) || call->session->frontend->narrate == NULL)
        put_prose(call->out, ITEM_HEADING, title);
    else
        prose_free(&title);
    return true;
}

bool run_note(const Call *call)
{
    return narration_add_note(call, call->arguments);
}

bool run_ask(const Call *call)
{
    if (call->arguments.length == 0)
        return FAIL(call->error, "Give the question, as in ask Which pair is the largest?");
    return narration_ask(call, call->arguments);
}

bool run_stated(const Call *call)
{
    Reference reference;
    if (call->arguments.length == 0)
        return FAIL(call->error, "Name the statement, as in stated 2.6.");
    if (!reference_parse(the_paper(), call->arguments, &reference, call->error))
        return false;
    const Label name = statement_name(reference.statement);
    if (reference.statement->lines.count == 0)
        return FAIL_AT(call->error, call->arguments, "%s has no proof to open.", name.text);
    narration_put(call->session, prose_of("Stated, not proved here: %s.", name.text));
    return true;
}

/* lesson_load has read the part already, so this only reports what is wrong with its title. */
bool run_part(const Call *call)
{
    if (call->arguments.length == 0)
        return FAIL(call->error, "Give the part a title, as in part Pairs.");
    Prose title = narration_title(call, call->arguments);
    prose_free(&title);
    return true;
}

/* These two only check what they are given: lesson_load has read it already. */
bool run_author(const Call *call)
{
    return call->arguments.length > 0 ||
           FAIL(call->error, "Give the author's name, as in author Sophie Germain.");
}

bool run_language(const Call *call)
{
    return is_language_tag(call->arguments) ||
           FAIL_AT(call->error, call->arguments, "Give a language's tag, such as en, es or pt-BR.");
}

bool run_pause(const Call *call)
{
    (void)call;
    return true;
}

/* Outside a lesson nobody holds a clicker. A script has been shown the whole of a proof already. */
bool run_walk(const Call *call)
{
    Navigator *nav = call->session->nav;
    if (nav_slide_is_running(nav)) {
        nav_let_slide_walk(nav);
        return true;
    }
    if (call_state(call)->depth == 0)
        return walk_through(call);
    if (call->session->frontend->attended)
        return walk_through(call) && run_leave(call);
    nav_close_proofs(nav);
    return true;
}
