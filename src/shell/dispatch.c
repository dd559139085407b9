/* A line is cut into commands at its semicolons. Each is looked up in the command table, or else
 * taken as an answer, a statement or a prime. Its handler then runs between an ITEM_BEGIN and an
 * ITEM_END, so that what it puts out is one result. */
#include "hfloor/shell/dispatch.h"

#include "hfloor/base/path.h"
#include "hfloor/base/reader.h"
#include "hfloor/base/suggest.h"
#include "hfloor/expr/vocabulary.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/narration.h"

#include <errno.h>
#include <string.h>

static bool is_a_name(const Session *session, Span word)
{
    return name_find(word) != NULL || vocabulary_find(nav_vocabulary(session->nav), word) != NULL;
}

/* Such as n/4 or h == 5, whose first word may be a command too. The minus of h -103 is a sign. */
static bool is_expression(const Session *session, Span text)
{
    Span rest = text;
    const Span word = take_command_word(&rest);
    if (rest.length < 2 || !is_a_name(session, word))
        return false;
    if (rest.start[0] == '-')
        return rest.start == span_end(word) || rest.start[1] == ' ';
    return strchr("+*/\\%^<>!", rest.start[0]) != NULL || span_take_prefix(&rest, "==");
}

/* Such as x = 5 or f(x) = x^2. */
static bool is_definition(Span text)
{
    Span name = text, value;
    return span_split(&name, "=", &value) && span_find(span_trim(name), " ") == NULL &&
           span_find(text, "==") == NULL;
}

static void refuse_unknown(const Session *session, Span word, Span text, Error *error)
{
    const bool is_name = is_a_name(session, word);
    error_set(error, ERROR_INPUT, word, "%s", "");
    if (!is_name && tell_gp_word(word, text, error))
        return;
    Suggestion suggestion = {.typed = word};
    for (const Command *command = session->commands; command->name != NULL; command++)
        suggestion_offer(&suggestion, command->name);
    error_append(error, "Unknown command %.*s.", SPAN_ARG(word));
    if (is_name)
        error_append(error, " For a value, put eval in front.");
    else if (is_definition(text))
        error_append(error, " To make a name, put let in front.");
    else
        suggestion_tell(&suggestion, error,
                        span_is(word, "q") ? "Did you mean quit?"
                                           : "Type help commands for the list.");
}

/* In a quiz, 26 and n = 26 are both answers. Only p = 103 still chooses a prime. */
static bool looks_like_answer(Span text, Span word, Span *answer)
{
    Span name = text, value = text;
    const bool assigns = span_split(&name, "=", &value) && span_find(name, " ") == NULL &&
                         !span_is(name, "p") && !span_is(word, ">");
    *answer = value;
    return word.length == 0 || assigns;
}

static bool hold_answer(const Call *call)
{
    call_warn(call, "No question is waiting here: step on to the next. To start again with "
                    "another prime, put p in front of it.");
    return true;
}

/* Without a command's name, it is an answer to the quiz, a statement, or a prime. */
static const Command *interpret(Session *session, Span text, Span *arguments, Error *error)
{
    static const Command EARLY_ANSWER = {
        .name = "answer", .run = hold_answer, .takes = TAKES_WORDS};
    const Command *table = session->commands;
    *arguments = text;
    const Span word = take_command_word(arguments);
    const Command *command = command_find(table, word);
    const char *damage = span_find(text, "\ufffd");
    if (damage != NULL && (command == NULL || command->takes != TAKES_TEXT)) {
        error_set(error, ERROR_INPUT, (Span){damage, strlen("\ufffd")},
                  "There is a control character here, such as a colour code. Remove it.");
        return NULL;
    }
    Span answer;
    const bool in_proof = nav_state(session->nav)->depth > 0,
               answers = looks_like_answer(text, word, &answer) || is_expression(session, text);
    const bool is_nameless = command == NULL || command->flags & YIELDS_TO_QUIZ;
    /* A choice is named by any words. In the build-up, a mistyped command is no answer. */
    if ((answers || (is_nameless && (in_proof || is_a_name(session, word)))) &&
        nav_is_asking(session->nav)) {
        *arguments = in_proof || is_expression(session, text) ? text : answer;
        return command_find(table, span_of("answer"));
    }
    Reference reference;
    if (command == NULL) {
        *arguments = text;
        if (reference_parse(the_outline(), text, &reference, error) ||
            (word.length > 0 && names_a_kind(word)))
            return command_find(table, span_of("show"));
        command = word.length == 0 ? command_find(table, span_of("p")) : NULL;
    }
    if (answers && nav_is_in_quiz(session->nav) && (is_nameless || command->flags & CHOOSES_PRIME))
        return &EARLY_ANSWER;
    if (command == NULL)
        refuse_unknown(session, word, text, error);
    return command;
}

/* A result that failed does not replace the last one. */
static void keep_result(Results *results, const Command *command, bool sound, uint64_t fresh_at)
{
    if (sound && results->pending.tables.count + results->pending.figures.count > 0) {
        const Document replaced = results->last;
        results->last = results->pending;
        results->pending = replaced;
        results->command = command->name;
        results->fresh_at = fresh_at;
        results->stepped_since = false;
    }
    document_clear(&results->pending);
    results->recording = false;
}

static bool run_as_result(const Command *command, Span text, const Call *call)
{
    Session *session = call->session;
    if (command->takes == TAKES_NOTHING && call->arguments.length > 0)
        return FAIL_AT(call->error, call->arguments, "%s takes nothing after it.", command->name);
    if (session->audience.wants_only_state && command->flags & ONLY_SHOWS)
        return true;
    if (!(command->flags & RUNS_ON))
        narration_end_paragraph(session);
    const uint64_t changes = nav_changes(session->nav);
    session->results.recording = command->flags & IS_RESULT;
    screen_content_claim(&session->screen_content, (Span){0}, 0);
    put_text(call->out, ITEM_BEGIN, "%s", command->name);
    const bool sound = command->flags & (JUMPS | CHOOSES_PRIME) ? trail_run_jump(call, command->run)
                                                                : command->run(call);
    if (!sound)
        call_show(call, EVENT_FAILED);
    for (const char *remark; (remark = job_take_remark(&session->job)) != NULL;)
        call_warn(call, remark);
    put_text(call->out, ITEM_END, "%s", "");

    const bool stayed = changes == nav_changes(session->nav);
    const bool about_prime = command->flags & GOES_STALE && span_find(text, " for ") == NULL;
    screen_content_claim(&session->screen_content, sound && stayed ? text : (Span){0},
                         about_prime ? call_state(call)->p : 0);
    keep_result(&session->results, command, sound, stayed ? changes : 0);
    return sound;
}

/* A reader that has gone away is no error: there is just nobody left to write for. */
static bool output_is_sound(Session *session, Error *error)
{
    Writer *writer = &session->stream.writer;
    const int32_t failure = writer->failure;
    if (failure == 0)
        return true;
    clearerr(writer->file);
    writer->failure = 0;
    writer->sink.full = session->out.full = false;
    session->outcome.quitting = failure != EINTR;
    session->outcome.output_failed = failure != EPIPE && failure != EINTR;
    return !session->outcome.output_failed ||
           FAIL(error, "Cannot write the output: %s.", strerror(failure));
}

static bool run_command(Session *session, Span typed)
{
    Span arguments = typed;
    const Command *command = command_find(session->commands, take_command_word(&arguments));
    Text text = {0};
    if (command != NULL && command_is_verbatim(command))
        text_add_span(&text, typed);
    else
        add_normalised(&text, typed);

    Error error = {0};
    const Span whole = span_trim(text_span(&text));
    bool sound = whole.length == 0;
    if (!sound && (command = interpret(session, whole, &arguments, &error)) != NULL)
        sound = run_as_result(command, whole, &(Call){session, arguments, &session->out, &error});
    if (!sound && command != NULL && error.kind == ERROR_INPUT && arguments.start != whole.start &&
        is_expression(session, whole))
        error_set(&error, ERROR_INPUT, whole,
                  "That is no command. For a value, put eval in front.");
    sound = output_is_sound(session, &error) && sound;
    sound = sound && (!session->job.cancelled || FAIL_INTERRUPTED(&error));
    if (!sound)
        complain(&session->outcome.complaint, &error, whole);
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
        complain(&session->outcome.complaint, &error, (Span){0});
    }
    for (Span rest = text_span(&safe); sound && rest.length > 0 && !session->outcome.quitting;)
        sound = run_command(session, take_command(session->commands, &rest));
    text_free(&safe);
    return sound;
}

bool session_run_stored(Session *session, Migration *migration, const char *line)
{
    const Label migrated = migrate_line(migration, nav_state(session->nav), line);
    return session_run(session, migrated.text[0] != '\0' ? migrated.text : line);
}

bool session_flush(Session *session, Error *error)
{
    narration_end_paragraph(session);
    return output_is_sound(session, error);
}

bool session_run_lines(Session *session, const Strings *lines, const char *path)
{
    Script *script = &session->script;
    const char *outer = script->path;
    bool sound = true;
    Migration migration = {0};
    script->depth++;
    script->path = path;
    for (size_t i = 0; sound && i < lines->count && !session->outcome.quitting; i++) {
        sound = session_run_stored(session, &migration, lines->items[i]);
        if (!sound)
            complaint_locate(&session->outcome.complaint, path, i + 1);
    }
    narration_end_paragraph(session);
    script->depth--;
    script->path = outer;
    return sound;
}

bool session_source(Session *session, const char *path, Error *error)
{
    if (session->script.depth >= SOURCE_DEPTH)
        return FAIL(error,
                    "Scripts are nested too deeply: the limit is %d. Does %.200s source itself?",
                    SOURCE_DEPTH, path);
    Strings lines = {0};
    Text found = find_file(path, session->script.path);
    path = found.length > 0 ? found.data : path;
    const bool sound = read_lines(path, &lines, error) && session_run_lines(session, &lines, path);
    strings_free(&lines);
    text_free(&found);
    return sound;
}

bool call_command(const Call *call, const char *command)
{
    Span arguments = span_of(command);
    const Command *found = command_find(call->session->commands, take_command_word(&arguments));
    const Call inner = call_with(call, arguments);
    const bool sound = found->run(&inner);
    call->error->place = (Span){0}; /* the user has not seen this text */
    return sound;
}

uint32_t line_flags(const Session *session, const char *line)
{
    Span rest = span_of(line);
    const Span word = take_command_word(&rest);
    const Command *command = command_find(
        session->commands, word.length == 0 && is_digit(rest.start[0]) ? span_of("p") : word);
    const uint32_t flags = command != NULL ? command->flags : 0;
    return rest.length > 0 ? flags : flags & ~(uint32_t)CHOOSES_PRIME;
}

bool session_run_meanwhile(Session *session, const char *line)
{
    bool can = !nav_slide_is_running(session->nav) && session->script.depth == 0;
    for (Span rest = span_of(line); can && rest.length > 0;) {
        char *command = span_copy(take_command(session->commands, &rest));
        can = line_flags(session, command) & RUNS_MEANWHILE;
        free(command);
    }
    session->script.meanwhile = true;
    for (Span rest = span_of(line); can && rest.length > 0;) {
        char *command = span_copy(take_command(session->commands, &rest));
        call_command(&(Call){session, {0}, &session->out, &(Error){0}}, command);
        free(command);
    }
    session->script.meanwhile = false;
    return can;
}
