/* From a line to its commands, and from a command to its function. */
#include "hfloor/base/reader.h"
#include "hfloor/base/suggest.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/lesson.h"

#include <errno.h>
#include <string.h>

Span take_command_word(Span *text)
{
    *text = span_trim(*text);
    Span word = {text->start, 0};
    while (word.length < text->length &&
           (is_letter(word.start[word.length]) || word.start[word.length] == '_'))
        word.length++;
    if (word.length == 0 && text->length > 0 && (word.start[0] == '?' || word.start[0] == '>'))
        word.length = 1;
    *text = span_trim(span_after(*text, word.length));
    return word;
}

Span take_command(Span *line)
{
    Span arguments = *line;
    const Command *command = command_find(take_command_word(&arguments));
    const char *at =
        command != NULL && command->takes == TAKES_TEXT ? span_end(*line) : line->start;
    for (; at < span_end(*line) && *at != ';' && *at != '#'; at++) {
        const char *close = at == arguments.start && (*at == '"' || *at == '\'')
                                ? memchr(at + 1, *at, (size_t)(span_end(*line) - at - 1))
                                : NULL;
        at = close != NULL ? close : at;
    }
    const Span taken = span_trim(span_between(line->start, at));
    *line = span_between(at < span_end(*line) && *at == ';' ? at + 1 : span_end(*line),
                         span_end(*line));
    return taken;
}

static void refuse_unknown(const Session *session, Span word, Error *error)
{
    Suggestion suggestion = {.typed = word};
    for (const Command *command = COMMANDS; command->name != NULL; command++)
        suggestion_offer(&suggestion, command->name);
    error_set(error, ERROR_INPUT, word, "Unknown command %.*s.", SPAN_ARG(word));
    if (name_find(word) != NULL || definitions_find(&session->definitions, word) != NULL)
        error_append(error, " For a value, put eval in front.");
    else
        suggestion_tell(&suggestion, error,
                        span_is(word, "q") ? "Did you mean quit?"
                                           : "Type help commands for the list.");
}

/* While a question waits, 26 and n = 26 both answer it. Only p = 103 still chooses a prime. */
static bool is_answer(Session *session, Span text, Span word, Span *answer)
{
    Span name = text, value = text;
    const bool assigns = span_split(&name, "=", &value) && span_find(name, " ") == NULL &&
                         !span_is(name, "p") && !span_is(word, ">");
    if ((word.length > 0 && !assigns) || session_question(session) == NULL)
        return false;
    *answer = value;
    return true;
}

/* Without a command's name, it is an answer to the quiz, a statement, or a prime. */
static const Command *interpret(Session *session, Span text, Span *arguments, Error *error)
{
    *arguments = text;
    const Span word = take_command_word(arguments);
    const Command *command = command_find(word);
    const char *damage = span_find(text, "\ufffd");
    Reference reference;
    if (damage != NULL && (command == NULL || command->takes != TAKES_TEXT)) {
        error_set(error, ERROR_INPUT, (Span){damage, strlen("\ufffd")},
                  "There is a control character here, such as a colour code. Remove it.");
        return NULL;
    }
    if (is_answer(session, text, word, arguments))
        return command_find(span_of("answer"));
    if (command != NULL)
        return command;
    *arguments = text;
    if (reference_parse(the_paper(), text, &reference, error) ||
        (word.length > 0 && names_a_kind(word)))
        return command_find(span_of("show"));
    if (word.length == 0)
        return command_find(span_of("p"));
    refuse_unknown(session, word, error);
    return NULL;
}

/* A result that failed does not replace the last one. */
static bool run_framed(Session *session, const Command *command, const Call *call)
{
    Sink *out = &session->out;
    if (command->takes == TAKES_NOTHING && call->arguments.length > 0)
        return FAIL_AT(call->error, call->arguments, "%s takes nothing after it.", command->name);
    if (command->run != run_narrate)
        lesson_end_paragraph(session);
    session->recording = command->is_result;
    put_text(out, ITEM_BEGIN, "%s", command->name);
    const bool sound = command->run(call);
    if (!sound && session->mode != MODE_SCREEN && !session->writer.format->shows_notes &&
        session->writer.table.count > 0)
        put_text(out, ITEM_PARTIAL, "an error stopped it.");
    put_text(out, ITEM_END, "%s", "");
    if (sound && command->is_result &&
        (session->pending.tables.count > 0 || session->pending.figures.count > 0)) {
        const Document replaced = session->last;
        session->last = session->pending;
        session->pending = replaced;
    }
    document_clear(&session->pending);
    session->recording = false;
    return sound;
}

/* A reader that has gone away is no error: there is just nobody left to write for. */
static bool output_is_sound(Session *session, Error *error)
{
    Writer *writer = &session->writer;
    const int32_t failure = writer->failure;
    if (failure == 0)
        return true;
    clearerr(writer->file);
    writer->failure = 0;
    writer->sink.full = session->out.full = false;
    session->quitting = failure != EINTR;
    session->output_failed = failure != EPIPE && failure != EINTR;
    return !session->output_failed ||
           FAIL(error, "Cannot write the output: %s.", strerror(failure));
}

static bool run_command(Session *session, Span typed)
{
    Span arguments = typed;
    const Command *command = command_find(take_command_word(&arguments));
    Text text = {0};
    if (command != NULL && command->takes >= TAKES_FILE)
        text_add_span(&text, typed);
    else
        add_normalised(&text, typed);

    Error error = {0};
    const Span whole = span_trim(text_span(&text));
    bool sound = whole.length == 0;
    if (!sound && (command = interpret(session, whole, &arguments, &error)) != NULL)
        sound = run_framed(session, command, &(Call){session, arguments, &session->out, &error});
    sound = output_is_sound(session, &error) && sound;
    sound = sound && (!session->job.cancelled || FAIL_INTERRUPTED(&error));
    if (!sound)
        session_complain(session, &error, whole);
    text_free(&text);
    return sound;
}

bool session_run(Session *session, const char *line)
{
    Text safe = {0};
    text_add_safe(&safe, span_of(line));
    bool sound = strlen(line) <= LINE_LIMIT;
    if (!sound) {
        Error error;
        error_set(&error, ERROR_TOO_LARGE, (Span){0},
                  "The line is too long: the limit is %d bytes.", LINE_LIMIT);
        session_complain(session, &error, (Span){0});
    }
    for (Span rest = text_span(&safe); sound && rest.length > 0 && !session->quitting;)
        sound = run_command(session, take_command(&rest));
    text_free(&safe);
    return sound;
}

bool session_flush(Session *session, Error *error)
{
    lesson_end_paragraph(session);
    return output_is_sound(session, error);
}

bool session_source(Session *session, const char *path, Error *error)
{
    Strings lines = {0};
    if (session->source_depth == SOURCE_DEPTH)
        return FAIL(error,
                    "Scripts are nested too deeply: the limit is %d. Does %.200s source itself?",
                    SOURCE_DEPTH, path);
    if (!read_lines(path, &lines, error))
        return false;
    bool sound = true;
    session->source_depth++;
    for (size_t i = 0; sound && i < lines.count && !session->quitting; i++) {
        sound = session_run(session, lines.items[i]);
        if (!sound)
            complaint_locate(&session->complaint, path, i + 1);
    }
    lesson_end_paragraph(session);
    session->source_depth--;
    strings_free(&lines);
    return sound;
}

void start_result(const Call *call, const char *name)
{
    put_text(call->out, ITEM_END, "%s", "");
    put_text(call->out, ITEM_BEGIN, "%s", name);
}

void call_warn(const Call *call, const char *message)
{
    if (call->session->mode == MODE_SCREEN || call->session->writer.format->shows_notes)
        NOTE(call->out, "%s", message);
    else
        fprintf(stderr, "hfloor: %s\n", message);
}
