#include "hfloor/commands/request.h"

#include "hfloor/base/outfile.h"
#include "hfloor/base/path.h"

#include <string.h>

static Span take_last_word(Span *text)
{
    const char *start = span_end(*text);
    while (start > text->start && start[-1] != ' ')
        start--;
    const Span word = span_between(start, span_end(*text));
    *text = span_trim(span_between(text->start, start));
    return word;
}

static FileOption *option_named(Request *request, Span word)
{
    for (size_t i = 0; i < COUNT(request->options); i++)
        if (request->options[i].word != NULL && span_is(word, request->options[i].word))
            return &request->options[i];
    return NULL;
}

static bool read_option(const Call *call, Span typed, FileOption *option)
{
    Text text = {0};
    add_normalised(&text, typed);
    const bool is_integer = read_integer(call, text_span(&text), &option->value);
    text_free(&text);
    if (!is_integer)
        call->error->place = typed;
    option->given = true;
    return is_integer && ((option->value >= option->low && option->value <= option->high) ||
                          FAIL_AT(call->error, typed, "%s must be from %s to %s.", option->what,
                                  NUM(option->low), NUM(option->high)));
}

/* The options come off the end, so that a path may have spaces in it without quotes. */
static bool take_options(const Call *call, Request *request, Span *rest)
{
    for (;;) {
        Span front = *rest;
        const Span last = take_last_word(&front);
        if (front.length > 0 && span_is(last, "force")) {
            request->force = true;
            *rest = front;
            continue;
        }
        if (option_named(request, last) != NULL)
            return FAIL_AT(call->error, last, "A number must follow this.");
        FileOption *option = option_named(request, take_last_word(&front));
        if (option == NULL || strpbrk(last.start, "\"'") != NULL || span_find(last, ".") != NULL)
            return true;
        if (!read_option(call, last, option))
            return false;
        *rest = front;
    }
}

/* A file may come from anyone, so its own word is not enough to replace another. */
static bool may_write(const Call *call, const Request *request)
{
    const Session *session = call->session;
    if (nav_slide_is_running(session->nav))
        return FAIL(call->error, "A lesson cannot write files.");
    return !request->force || session->script.depth == 0 || session->settings.files_may_overwrite ||
           FAIL(call->error,
                "A script file can use force only if hfloor was started with --overwrite.");
}

/* Spaces are allowed in a path, so a mistyped option would otherwise become part of the name. */
static bool is_likely_name(const Call *call, const Request *request)
{
    const char *name = path_name(request->path.data);
    return (strstr(name, ".tex ") == NULL && strstr(name, ".html ") == NULL &&
            strstr(name, ".gift ") == NULL) ||
           call->arguments.start[0] == '"' ||
           FAIL(call->error,
                "The words after the file's name are not understood. Write it like this: %s",
                request->example);
}

/* A quoted path is one word. */
static Span take_argument(Span *rest)
{
    *rest = span_trim(*rest);
    const bool is_quoted = rest->length > 0 && (rest->start[0] == '"' || rest->start[0] == '\'');
    const char *close =
        is_quoted ? memchr(rest->start + 1, rest->start[0], rest->length - 1) : NULL;
    if (close == NULL)
        return span_take_word(rest);
    const Span word = span_between(rest->start, close + 1);
    *rest = span_after(*rest, word.length);
    return word;
}

/* The key's name may hold any word but force, count and seed, until its extension has come. */
static bool ends_clause(const char *word, Span clause, Span next)
{
    const bool is_in_name = strcmp(word, "key") == 0 && span_find(clause, ".tex") == NULL &&
                            span_find(clause, ".csv") == NULL;
    return span_is(next, "force") || span_is(next, "count") || span_is(next, "seed") ||
           (!is_in_name && (span_is(next, "for") || span_is(next, "with")));
}

/* A name may hold that word, so it counts only after the extension. */
bool request_take_clause(Span arguments, const char *word, Span *clause, Text *others)
{
    bool is_named = false, is_found = false, is_inside = false;
    *clause = (Span){"", 0};
    for (Span rest = arguments, next; (next = take_argument(&rest)).length > 0;) {
        is_inside &= !ends_clause(word, *clause, next);
        if (is_inside) {
            *clause = span_between(clause->length > 0 ? clause->start : next.start, span_end(next));
        } else if (is_named && !is_found && span_is(next, word)) {
            is_found = is_inside = true;
        } else {
            text_separate(others, " ");
            text_add_span(others, next);
            is_named |= span_find(next, ".") != NULL;
        }
    }
    if (!is_found) {
        text_clear(others);
        text_add_span(others, arguments);
    }
    return is_found;
}

bool request_read(const Call *call, Request *request)
{
    Span rest = call->arguments;
    return take_options(call, request, &rest) && read_path(&rest, &request->path, call->error) &&
           (rest.length == 0 ||
            FAIL_AT(call->error, rest, "Nothing like this can follow the file.")) &&
           may_write(call, request) && is_likely_name(call, request);
}

bool request_write(const Call *call, const Request *request, FileWriter *write, const char *what)
{
    const char *const paths[] = {request->path.data, request->companion.data};
    FileWriter *const writers[] = {write, request->write_companion};
    const size_t wanted = request->companion.length > 0 ? 2 : 1;
    Outfile files[COUNT(paths)];
    size_t opened = 0;
    while (opened < wanted &&
           outfile_open(&files[opened], paths[opened], request->force, call->error))
        opened++;
    bool sound = opened == wanted;
    for (size_t i = 0; sound && i < wanted; i++)
        sound = writers[i](call, request, files[i].stream) &&
                (!job_stopped(&call->session->job) || FAIL_INTERRUPTED(call->error));
    sound = outfiles_close(files, opened, sound, call->error);
    if (sound)
        call_chat(call, "Wrote %s to %s.", what, request->path.data);
    return sound;
}

static bool is_among(const char *extension, const char *list)
{
    for (Span rest = span_of(list); rest.length > 0;)
        if (span_is(span_take_word(&rest), extension))
            return true;
    return false;
}

bool request_has_extension(const Call *call, const Request *request, const char *fitting,
                           const char *advice)
{
    static const char OTHERS[] =
        ".pdf .html .htm .md .doc .docx .odt .rtf .xls .xlsx .xml .png .jpg .gift .hf";
    const char *path = request->path.data, *extension = strrchr(path_name(path), '.');
    if (extension == NULL || is_among(extension, fitting) ||
        (format_of_file(path) == NULL && !is_among(extension, OTHERS)))
        return true;
    return FAIL(call->error, "The extension %.20s names another format. %s", extension, advice);
}
