#include "hfloor/shell/lesson_file.h"

#include "hfloor/base/assets.h"
#include "hfloor/base/path.h"
#include "hfloor/base/reader.h"
#include "hfloor/base/suggest.h"
#include "hfloor/document/draft.h"
#include "hfloor/formula/template.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/pictures/list.h"

enum { TITLE_WIDTH = 68 };

Span lesson_title(Span first_line, const char *otherwise)
{
    return span_take_prefix(&first_line, "#") ? span_trim(first_line) : span_of(otherwise);
}

bool is_language_tag(Span text)
{
    enum { LONGEST_TAG = 35, LONGEST_GROUP = 8 };
    size_t start = 0;
    for (size_t i = 0; i <= text.length; i++) {
        if (i < text.length && text.start[i] != '-') {
            if (!is_letter(text.start[i]) && (start == 0 || !is_digit(text.start[i])))
                return false;
            continue;
        }
        if (start == 0 ? i < 2 || i > 3 : i == start || i - start > LONGEST_GROUP)
            return false;
        start = i + 1;
    }
    return text.length <= LONGEST_TAG;
}

/* The last author and the last language count, wherever they stand. */
static void read_credits(const Command *commands, Lesson *lesson)
{
    for (size_t i = 0; i < lesson->script.count; i++) {
        for (Span line = span_of(lesson->script.items[i]); line.length > 0;) {
            Span rest = take_command(commands, &line);
            const Span word = take_command_word(&rest);
            Text *field = span_is(word, "author")                              ? &lesson->author
                          : span_is(word, "language") && is_language_tag(rest) ? &lesson->language
                                                                               : NULL;
            if (field == NULL)
                continue;
            text_clear(field);
            text_add_safe(field, rest);
        }
    }
}

typedef enum { LINE_EMPTY, LINE_COMMANDS, LINE_ENDS_SLIDE } LineKind;

static LineKind kind_of(const Command *commands, const char *line)
{
    LineKind kind = LINE_EMPTY;
    for (Span rest = span_of(line); rest.length > 0 && kind != LINE_ENDS_SLIDE;) {
        const Span command = take_command(commands, &rest);
        if (command.length > 0)
            kind = span_is(command, "pause") || span_is(command, "walk") ? LINE_ENDS_SLIDE
                                                                         : LINE_COMMANDS;
    }
    return kind;
}

/* A title is shown even if it has a flaw, which the command that it comes from reports. */
static Prose read_title(Span line)
{
    Flaws flaws = {0};
    const Prose title = draft_read_line(line, &flaws);
    flaws_free(&flaws);
    return title;
}

typedef struct {
    Sink sink;
    Text words;
} Opening;

/* A heading is a title by itself, so nothing after it is taken. */
static void take_opening(Sink *sink, const Item *item)
{
    Opening *opening = (Opening *)sink;
    if (sink->full || !item_is_paragraph(item->kind))
        return;
    text_separate(&opening->words, " ");
    prose_add_line(item->prose, LINE_FOR_SCREEN, &opening->words);
    sink->full = item->kind == ITEM_HEADING;
}

/* Live values are not known yet, and stand as dots. */
static void add_to_draft(Draft *draft, Span line)
{
    for (Span live; (live = template_find(line)).start != NULL;) {
        text_add_safe(&draft->source, span_between(line.start, live.start));
        inserts_add(&draft->inserts, (Insert){prose_of("…"), .math = math_leaf(MATH_SIGN, "…")},
                    &draft->source);
        line = span_between(span_end(live), span_end(line));
    }
    text_add_safe(&draft->source, line);
    text_add_char(&draft->source, '\n');
}

/* No longer than a line. */
static Prose first_sentence(Span text)
{
    Text title = {0};
    while (text.length > 0 && !span_take_prefix(&text, ". ")) {
        const uint32_t code = utf8_take(&text);
        if (code != '.' || text.length > 0)
            utf8_add(&title, code);
        if (code == '?' || code == '!')
            break;
    }
    const Span front = display_front(text_span(&title), TITLE_WIDTH);
    if (front.length < title.length) {
        size_t end = front.length;
        while (end > 0 && title.data[end] != ' ')
            end--;
        text_truncate(&title, end > 0 ? end : front.length);
        text_add(&title, "…");
    }
    Text safe = {0};
    text_add_safe(&safe, text_span(&title));
    const Prose sentence = prose_of("%s", text_string(&safe));
    text_free(&safe);
    text_free(&title);
    return sentence;
}

/* What follows the command `text`, if the slide has one. */
static bool find_heading(const Command *commands, const Strings *script, Slide slide, Span *heading)
{
    for (size_t i = slide.first_line; i < slide.end_line; i++) {
        for (Span line = span_of(script->items[i]); line.length > 0;) {
            *heading = take_command(commands, &line);
            if (span_is(take_command_word(heading), "text"))
                return true;
        }
    }
    return false;
}

static bool is_unseen_command(Span word)
{
    return span_is(word, "note") || span_is(word, "author") || span_is(word, "language") ||
           span_is(word, "part");
}

/* A picture goes by what it shows, and any other command by its own words. */
static Span command_as_title(Span command)
{
    Span arguments = command;
    if (!span_is(take_command_word(&arguments), "picture"))
        return command;
    const Picture *named = picture_find(span_trim(arguments));
    return span_of((named != NULL ? named : &PARABOLAS_PICTURE)->title);
}

/* A comment before its first command, or else its narration, or else that command. */
static Prose slide_title(const Command *commands, const Strings *script, Slide *slide)
{
    Span first = span_of("");
    Draft narration = {0};
    for (size_t i = slide->first_line; i < slide->end_line; i++) {
        Span line = span_trim(span_of(script->items[i]));
        slide->is_named = first.length == 0 && i > 0 && lesson_title(line, "").length > 0;
        if (slide->is_named)
            return read_title(lesson_title(line, ""));
        Span command = take_command(commands, &line);
        const Span whole = command, word = take_command_word(&command);
        const bool is_unseen = is_unseen_command(word) || span_is(word, "stated");
        first = first.length > 0 || is_unseen ? first : whole;
        if (span_is(word, ">") || span_is(word, "say") || span_is(word, "ask"))
            add_to_draft(&narration, command);
    }
    Opening opening = {.sink = {.put = take_opening}};
    Flaws flaws = {0};
    draft_put(&narration, &opening.sink, &flaws);
    const Prose title = first_sentence(opening.words.length > 0 ? text_span(&opening.words)
                                                                : command_as_title(first));
    flaws_free(&flaws);
    text_free(&opening.words);
    return title;
}

static char *as_one_line(const Prose *prose)
{
    Text text = {0};
    prose_add_line(prose, LINE_FOR_SCREEN, &text);
    char *line = copy_string(text_string(&text));
    text_free(&text);
    return line;
}

/* Of several in one slide, the first counts. */
static void start_part(Lesson *lesson, Span title)
{
    const size_t slide = lesson->slides.count;
    const LessonPart *latest = lesson_part_of(lesson, slide);
    if (title.length == 0 || (latest != NULL && latest->first_slide == slide))
        return;
    Prose heading = read_title(title);
    ARRAY_PUSH(&lesson->parts, (LessonPart){slide, as_one_line(&heading)});
    prose_free(&heading);
}

static void end_stage(Slide *slide, size_t end_line, Span stated)
{
    ARRAY_PUSH(&slide->stages,
               (SlideStage){end_line, stated.length > 0 ? span_copy(stated) : NULL});
}

/* A question ends a stage only if there is more to show after it. */
static void read_stages_and_part(const Command *commands, Lesson *lesson, Slide *slide)
{
    Span stated = {0};
    size_t after_question = 0;
    for (size_t i = slide->first_line; i < slide->end_line; i++) {
        for (Span line = span_of(lesson->script.items[i]); line.length > 0;) {
            Span rest = take_command(commands, &line);
            const bool is_empty = rest.length == 0 || span_is(rest, ">");
            const Span word = take_command_word(&rest);
            if (span_is(word, "part"))
                start_part(lesson, rest);
            if (is_empty || is_unseen_command(word) || span_is(word, "pause") ||
                span_is(word, "walk"))
                continue;
            if (after_question > 0)
                end_stage(slide, after_question, stated);
            after_question = span_is(word, "ask") ? i + 1 : 0;
            stated = span_is(word, "stated") ? rest : stated;
        }
    }
    end_stage(slide, slide->end_line, stated);
}

static void cut_into_slides(const Command *commands, Lesson *lesson)
{
    const Strings *script = &lesson->script;
    size_t first = 0;
    bool has_commands = false;
    for (size_t i = 0; i < script->count; i++) {
        const LineKind kind = kind_of(commands, script->items[i]);
        has_commands |= kind != LINE_EMPTY;
        if (kind != LINE_ENDS_SLIDE && (i + 1 < script->count || !has_commands))
            continue;
        Slide slide = {.first_line = first, .end_line = i + 1};
        Span heading;
        slide.is_text = find_heading(commands, script, slide, &heading);
        slide.heading = slide.is_text ? read_title(heading) : slide_title(commands, script, &slide);
        slide.title = as_one_line(&slide.heading);
        read_stages_and_part(commands, lesson, &slide);
        ARRAY_PUSH(&lesson->slides, slide);
        first = i + 1;
        has_commands = false;
    }
}

Text find_lesson_file(const char *name, const char *neighbour)
{
    Text path = find_file(name, neighbour), longer = {0};
    text_addf(&longer, "%s.hf", name);
    if (path.length == 0)
        path = find_file(longer.data, neighbour);
    text_free(&longer);
    return path;
}

static bool read_script(const char *name, const char *neighbour, Lesson *lesson, Error *error)
{
    Suggestion suggestion = {.typed = span_of(name)};
    for (const Asset *asset = NULL; (asset = asset_next("lessons", asset)) != NULL;) {
        suggestion_offer(&suggestion, asset->name);
        if (!span_is(span_of(name), asset->name))
            continue;
        for (Span rest = span_of(asset->text); rest.length > 0;)
            ARRAY_PUSH(&lesson->script, span_copy(span_take_line(&rest)));
        return true;
    }
    Text path = find_lesson_file(name, neighbour);
    if (path.length == 0) {
        error_set(error, ERROR_INPUT, (Span){0}, "There is no lesson or file named %.300s.", name);
        suggestion_tell(&suggestion, error, "Type lesson for the list.");
        return false;
    }
    const bool sound = read_lines(path.data, &lesson->script, error);
    lesson->path = realpath(path.data, NULL);
    lesson->path = lesson->path != NULL ? lesson->path : copy_string(path.data);
    text_free(&path);
    return sound;
}

bool lesson_load(const Command *commands, const char *name, const char *neighbour, Lesson *lesson,
                 Error *error)
{
    *lesson = (Lesson){.name = copy_string(name)};
    bool sound = read_script(name, neighbour, lesson, error);
    cut_into_slides(commands, lesson);
    read_credits(commands, lesson);
    sound =
        sound && (lesson->slides.count > 0 || FAIL(error, "%.300s has no commands in it.", name));
    if (!sound) {
        lesson_free(lesson);
        return false;
    }
    lesson->heading = read_title(lesson_title(span_of(lesson->script.items[0]), path_name(name)));
    prose_add_line(&lesson->heading, LINE_FOR_SCREEN, &lesson->title);
    return true;
}

Lesson lesson_copy(const Command *commands, const Lesson *lesson)
{
    Lesson copy = {.name = copy_string(lesson->name),
                   .path = lesson->path != NULL ? copy_string(lesson->path) : NULL,
                   .heading = prose_copy(&lesson->heading)};
    text_add(&copy.title, text_string(&lesson->title));
    for (size_t i = 0; i < lesson->script.count; i++)
        strings_add(&copy.script, lesson->script.items[i]);
    cut_into_slides(commands, &copy);
    read_credits(commands, &copy);
    return copy;
}
