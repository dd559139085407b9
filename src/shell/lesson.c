#include "hfloor/shell/lesson.h"

#include "hfloor/base/assets.h"
#include "hfloor/base/reader.h"
#include "hfloor/base/suggest.h"
#include "hfloor/document/markdown.h"
#include "hfloor/expr/let.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/walk.h"

#include <unistd.h>

static void forget_slide(Lesson *lesson)
{
    strings_free(&lesson->slides.items[--lesson->slides.count].definitions);
}

void lesson_close(Lesson *lesson)
{
    while (lesson->slides.count > 0)
        forget_slide(lesson);
    ARRAY_FREE(&lesson->slides);
    free(lesson->name);
    text_free(&lesson->title);
    strings_free(&lesson->script);
    strings_free(&lesson->narration);
    *lesson = (Lesson){0};
}

bool lesson_has_the_clicker(const Session *session)
{
    const Lesson *lesson = &session->lesson;
    return lesson->name != NULL && !lesson->running && !lesson->on_detour &&
           session->state.depth <= lesson->start.depth;
}

bool lesson_begin_detour(Session *session)
{
    Lesson *lesson = &session->lesson;
    if (lesson->name == NULL || lesson->running || lesson->on_detour)
        return false;
    lesson->before_detour = session->state;
    lesson->on_detour = lesson->moved = true;
    return true;
}

bool lesson_end_detour(Session *session)
{
    if (!session->lesson.on_detour)
        return false;
    session->lesson.on_detour = false;
    session_restore(session, &session->lesson.before_detour);
    return true;
}

size_t lesson_own_depth(const Session *session)
{
    const Lesson *lesson = &session->lesson;
    return lesson->running || lesson->on_detour ? 0
                                                : MIN(lesson->start.depth, session->state.depth);
}

bool lesson_is_walking(Session *session, bool forwards)
{
    const Lesson *lesson = &session->lesson;
    const State *start = &lesson->start;
    if (!lesson->walking || session->state.depth != start->depth)
        return false;
    if (forwards)
        return walk_place(session) + 1 < walk_length(session) || session_question(session) != NULL;
    return walk_place(session) > state_place(start, start->depth);
}

bool lesson_is_over(Session *session)
{
    session->lesson.moved = true;
    return session->lesson.slides.count == session->lesson.slide_count &&
           !lesson_is_walking(session, true);
}

const Strings *lesson_narration(const Session *session)
{
    const Lesson *lesson = &session->lesson;
    const State *state = &session->state, *start = &lesson->start;
    const bool walked_on =
        state->step != start->step || walk_place(session) != state_place(start, state->depth);
    return lesson->name == NULL || lesson->on_detour || state->depth > start->depth ||
                   (lesson->walking && walked_on)
               ? NULL
               : &lesson->narration;
}

typedef enum { LINE_EMPTY, LINE_COMMANDS, LINE_ENDS_SLIDE } LineKind;

static LineKind kind_of(const char *line)
{
    LineKind kind = LINE_EMPTY;
    for (Span rest = span_of(line); rest.length > 0 && kind != LINE_ENDS_SLIDE;) {
        const Span command = take_command(&rest);
        if (command.length > 0)
            kind = span_is(command, "pause") || span_is(command, "walk") ? LINE_ENDS_SLIDE
                                                                         : LINE_COMMANDS;
    }
    return kind;
}

static size_t count_slides(const Strings *script)
{
    size_t count = 0;
    bool open = false;
    for (size_t i = 0; i < script->count; i++) {
        const LineKind kind = kind_of(script->items[i]);
        count += kind == LINE_ENDS_SLIDE;
        open = kind == LINE_EMPTY ? open : kind == LINE_COMMANDS;
    }
    return count + open;
}

/* After an error the rest of the slide is skipped, so that the next one still starts in its place.
 */
static bool run_slide(const Call *call)
{
    Session *session = call->session;
    Lesson *lesson = &session->lesson;
    ARRAY_PUSH(&lesson->slides, (Bookmark){lesson->next_line, session->state,
                                           definitions_in_order(&session->definitions)});
    strings_free(&lesson->narration);
    strings_free(&session->message);
    document_clear(&session->incoming);
    session->page_open = lesson->walking = false;
    if (session->mode != MODE_SCREEN)
        NOTE(call->out, QUIET "── %s, %zu of %zu", text_string(&lesson->title),
             lesson->slides.count, lesson->slide_count);

    start_result(call, "lesson");
    const bool said_no = session->said_no; /* a false conjecture may be the point of a slide */
    bool sound = true;
    lesson->running = lesson->just_shown = true;
    for (bool ended = false; !ended && lesson->next_line < lesson->script.count;
         lesson->next_line++) {
        const char *line = lesson->script.items[lesson->next_line];
        ended = kind_of(line) == LINE_ENDS_SLIDE;
        if (sound && !(sound = session_run(session, line)))
            complaint_locate(&session->complaint, lesson->name, lesson->next_line + 1);
    }
    lesson_end_paragraph(session);
    lesson->running = false;
    session->said_no = said_no;
    lesson->start = session->state;
    start_result(call, "lesson");
    return sound;
}

bool lesson_advance(const Call *call)
{
    State *state = &call->session->state;
    if (call->session->lesson.walking && state->depth > 0) {
        state->depth = 0;
        state->row = state_step_row(state);
    }
    state->zoomed = false;
    state->focus = PANE_STEPS;
    return run_slide(call);
}

static bool return_to(const Call *call, size_t slide)
{
    Session *session = call->session;
    Lesson *lesson = &session->lesson;
    while (lesson->slides.count > slide)
        forget_slide(lesson);
    /* Names that were added since then stay, as they may be the user's own. */
    const Bookmark *mark = &lesson->slides.items[slide - 1];
    for (size_t i = 0; i < mark->definitions.count; i++)
        definitions_set(&session->definitions, span_of(mark->definitions.items[i]), &(Error){0});
    session_restore(session, &mark->state);
    lesson->next_line = mark->first_line;
    forget_slide(lesson);
    return run_slide(call);
}

bool lesson_retreat(const Call *call)
{
    Session *session = call->session;
    if (!return_to(call, session->lesson.slides.count - 1))
        return false;
    return !session->lesson.walking ||
           (walk_move(call, walk_length(session) - 1) && walk_show(call));
}

bool lesson_goto(const Call *call, uint64_t slide)
{
    Lesson *lesson = &call->session->lesson;
    lesson->moved = true;
    if (slide <= lesson->slides.count)
        return return_to(call, slide);
    while (lesson->slides.count < slide && !call->session->quitting)
        if ((lesson_is_walking(call->session, true) && !walk_through(call)) ||
            !lesson_advance(call))
            return false;
    return true;
}

bool lesson_finish(const Call *call)
{
    Lesson *lesson = &call->session->lesson;
    lesson->moved = true;
    return (lesson->slides.count == lesson->slide_count ||
            lesson_goto(call, lesson->slide_count)) &&
           (!lesson_is_walking(call->session, true) || walk_through(call));
}

/* A comment on the first line is the title. */
static Span title_of(Span first_line, const char *otherwise)
{
    return span_take_prefix(&first_line, "#") ? span_trim(first_line) : span_of(otherwise);
}

static void list_lessons(Sink *out)
{
    static const Column COLUMNS[] = {{"name", "name", COLUMN_TEXT},
                                     {"title", "title", COLUMN_TEXT}};
    HEADING(out, "Lessons");
    TABLE(out, ITEM_TABLE, COLUMNS);
    for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;) {
        Span text = span_of(asset->text);
        const Span title = title_of(span_take_line(&text), "");
        ROW(out, asset->name, label("%.*s", SPAN_ARG(title)).text);
    }
    PROSE(out, "Open one with " BOLD "lesson tour" PLAIN ". To write your own, see " BOLD
               "help teaching" PLAIN ".");
}

static bool load(const char *name, Strings *script, Error *error)
{
    Suggestion suggestion = {.typed = span_of(name)};
    for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;) {
        suggestion_offer(&suggestion, asset->name);
        if (!span_is(span_of(name), asset->name))
            continue;
        for (Span rest = span_of(asset->text); rest.length > 0;)
            ARRAY_PUSH(script, span_copy(span_take_line(&rest)));
        return true;
    }
    Text longer = {0};
    text_addf(&longer, "%s.hf", name);
    const char *path = access(name, F_OK) == 0          ? name
                       : access(longer.data, F_OK) == 0 ? longer.data
                                                        : NULL;
    const bool found = path != NULL, sound = found && read_lines(path, script, error);
    text_free(&longer);
    if (found)
        return sound;
    error_set(error, ERROR_INPUT, (Span){0}, "There is no lesson or file named %.300s.", name);
    suggestion_tell(&suggestion, error, "Type lesson for the list.");
    return false;
}

bool lesson_open(const Call *call, const char *name)
{
    Session *session = call->session;
    Lesson lesson = {0};
    if (!load(name, &lesson.script, call->error))
        return false;
    lesson.slide_count = count_slides(&lesson.script);
    if (lesson.slide_count == 0) {
        lesson_close(&lesson);
        return FAIL(call->error, "%.300s has no commands in it.", name);
    }
    lesson.name = copy_string(name);
    text_add_safe(&lesson.title, title_of(span_of(lesson.script.items[0]), name));
    lesson_close(&session->lesson);
    session->lesson = lesson;
    session->state.quiz = false;
    session->state.depth = 0;
    return lesson_advance(call);
}

bool run_lesson(const Call *call)
{
    Span rest = call->arguments;
    if (rest.length == 0) {
        list_lessons(call->out);
        return true;
    }
    if (call->session->lesson.running)
        return FAIL(call->error, "A lesson cannot open or close a lesson.");
    if (span_is(rest, "close") || span_is(rest, "off")) {
        lesson_close(&call->session->lesson);
        call->session->page_open = false;
        return true;
    }
    Text name = {0};
    const bool sound =
        read_path(&rest, &name, call->error) && lesson_open(call, text_string(&name));
    text_free(&name);
    return sound;
}

void lesson_end_paragraph(Session *session)
{
    Text *paragraph = &session->paragraph;
    if (paragraph->length == 0)
        return;
    Text styled = {0};
    markdown_add_inline(&styled, text_span(paragraph));
    if (session->lesson.running && session->mode == MODE_SCREEN) {
        strings_add(&session->lesson.narration, text_string(&styled));
    } else {
        put_text(&session->out, ITEM_END, "%s", "");
        put_text(&session->out, ITEM_BEGIN, "say");
        PROSE(&session->out, "%s", text_string(&styled));
        put_text(&session->out, ITEM_END, "%s", "");
    }
    text_free(&styled);
    text_free(paragraph);
}

bool run_narrate(const Call *call)
{
    Session *session = call->session;
    Scope scope = session_scope(session, call->error);
    Text filled = {0};
    const bool sound = template_expand(call->arguments, session_words(session), &scope, &filled);
    if (sound && filled.length > 0) {
        text_separate(&session->paragraph, " ");
        text_add(&session->paragraph, filled.data);
    }
    if (filled.length == 0 ||
        (session->mode != MODE_SCRIPT && session->source_depth == 0 && !session->lesson.running))
        lesson_end_paragraph(session);
    text_free(&filled);
    return sound;
}

bool run_say(const Call *call)
{
    const bool sound = run_narrate(call);
    lesson_end_paragraph(call->session);
    return sound;
}

bool run_pause(const Call *call)
{
    (void)call;
    return true;
}

/* Outside a lesson nobody holds a clicker. A script has been shown the whole of a proof already. */
bool run_walk(const Call *call)
{
    Session *session = call->session;
    if (session->lesson.running) {
        session->lesson.walking = true;
        return true;
    }
    if (session->state.depth == 0 || session->mode != MODE_SCRIPT)
        return walk_through(call) && (session->state.depth == 0 || run_leave(call));
    session->state.depth = 0;
    return true;
}
