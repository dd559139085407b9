/* The commands that read and write files. */
#include "hfloor/base/outfile.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/save.h"
#include "hfloor/view/handout.h"

#include <string.h>

enum { DEFAULT_SHEETS = 20, DEFAULT_SEED = 1 };

typedef struct {
    Text path;
    bool force;
    uint64_t count, seed;
} Request;

typedef bool Write(const Call *call, const Request *request, FILE *file);

static Span take_last_word(Span *text)
{
    const char *start = span_end(*text);
    while (start > text->start && start[-1] != ' ')
        start--;
    const Span word = span_between(start, span_end(*text));
    *text = span_trim(span_between(text->start, start));
    return word;
}

/* The options come off the end, so that a path may have spaces in it without quotes. */
static bool read_request(const Call *call, bool with_numbers, Request *request)
{
    Span rest = call->arguments;
    for (;;) {
        Span front = rest;
        const Span last = take_last_word(&front);
        if (front.length > 0 && span_is(last, "force")) {
            request->force = true;
            rest = front;
            continue;
        }
        const Span name = take_last_word(&front);
        if (with_numbers && (span_is(last, "count") || span_is(last, "seed")))
            return FAIL_AT(call->error, last, "A number must follow this.");
        if (!with_numbers || !(span_is(name, "count") || span_is(name, "seed")))
            break;
        if (!(span_is(name, "count")
                  ? read_bounded(call, last, "The count", 1, WORKSHEET_LIMIT, &request->count)
                  : read_bounded(call, last, "The seed", 0, UINT64_MAX, &request->seed)))
            return false;
        rest = front;
    }
    return read_path(&rest, &request->path, call->error) &&
           (rest.length == 0 ||
            FAIL_AT(call->error, rest, "Nothing like this can follow the file."));
}

/* A file may come from anyone, so its own word is not enough to replace another. */
static bool may_write(const Call *call, const Request *request)
{
    const Session *session = call->session;
    if (session->lesson.running)
        return FAIL(call->error, "A lesson cannot write files.");
    return !request->force || session->source_depth == 0 || session->files_may_overwrite ||
           FAIL(call->error,
                "A script file can use force only if hfloor was started with --overwrite.");
}

/* Spaces are allowed in a path, so a mistyped option would otherwise become part of the name. */
static bool is_likely_name(const Call *call, Span path)
{
    if (path.length > 4 && span_is(span_after(path, path.length - 4), ".pdf"))
        return FAIL(call->error,
                    "hfloor writes no PDF. Write a .tex file, and run pdflatex on it.");
    const char *extension = span_find(path, ".tex ");
    return extension == NULL || strchr(extension, '/') != NULL || call->arguments.start[0] == '"' ||
           FAIL(call->error, "The words after the file's name are not understood. Write it like "
                             "this: worksheet class.tex count 24 seed 7 force");
}

static bool write_file(const Call *call, bool with_numbers, Write *write)
{
    Request request = {.count = DEFAULT_SHEETS, .seed = DEFAULT_SEED};
    Outfile file;
    const bool sound = read_request(call, with_numbers, &request) && may_write(call, &request) &&
                       is_likely_name(call, text_span(&request.path)) &&
                       outfile_open(&file, request.path.data, request.force, call->error) &&
                       outfile_close(&file, write(call, &request, file.stream), call->error);
    if (sound)
        CHAT(call, "Wrote %s.", request.path.data);
    text_free(&request.path);
    return sound;
}

static bool put_handout(const Call *call, const Request *request, FILE *file)
{
    (void)request;
    Session *session = call->session;
    return facts_need_all(&session->facts, &session->job, call->error) &&
           write_handout(file, session->state.plan.method,
                         &(Inquiry){&session->facts, &session->job, call->error, false});
}

static bool put_worksheet(const Call *call, const Request *request, FILE *file)
{
    (void)call;
    write_worksheet(file, (uint32_t)request->count, request->seed);
    return true;
}

static bool put_state(const Call *call, const Request *request, FILE *file)
{
    (void)request;
    write_state(call->session, file);
    return true;
}

static bool put_last_result(const Call *call, const Request *request, FILE *file)
{
    Session *session = call->session;
    Document *last = &session->last;
    const Format *format = format_of_file(request->path.data);
    if (last->tables.count == 0 && last->figures.count == 0)
        return FAIL(call->error,
                    "There is no result to export yet. Run something like table or scan first.");
    if (format == NULL)
        return FAIL(call->error, "The extension picks the format: .csv, .json, .tex, .txt, .svg, "
                                 "or .b for an OEIS b-file.");
    if (format->suits != NULL && !format->suits(last, &session->job, call->error))
        return false;
    Writer writer;
    writer_open(&writer, file, format, &session->job);
    const bool whole = document_replay(last, &writer.sink, &session->job);
    writer_close(&writer);
    if (!whole)
        return FAIL(call->error, "The result could not be kept: it is over 1 GB, or TMPDIR has no "
                                 "room. Run it with hfloor -c and "
                                 "--format, into a file.");
    return !job_stopped(&session->job) || FAIL_INTERRUPTED(call->error);
}

bool run_handout(const Call *call)
{
    return write_file(call, false, put_handout);
}
bool run_worksheet(const Call *call)
{
    return write_file(call, true, put_worksheet);
}
bool run_save(const Call *call)
{
    return write_file(call, false, put_state);
}
bool run_export(const Call *call)
{
    const bool sound = write_file(call, false, put_last_result);
    if (sound && call->session->last.partial)
        call_warn(call, "That result is partial: it was stopped before its end.");
    return sound;
}

bool run_source(const Call *call)
{
    Span rest = call->arguments;
    Text path = {0};
    const bool sound = read_path(&rest, &path, call->error) &&
                       session_source(call->session, path.data, call->error);
    text_free(&path);
    start_result(call, "source");
    return sound;
}
