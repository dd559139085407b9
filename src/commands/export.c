/* Writing what the user is looking at. */
#include "hfloor/commands/handlers.h"
#include "hfloor/commands/request.h"
#include "hfloor/document/pager.h"
#include "hfloor/output/writers.h"
#include "hfloor/shell/scene.h"
#include "hfloor/view/scene_picture.h"

#include <string.h>

typedef enum { SUBJECT_RESULT, SUBJECT_PAGE, SUBJECT_PROOF, SUBJECT_BUILD_UP } Subject;

static bool has_result(const Results *results)
{
    return results->last.tables.count + results->last.figures.count > 0;
}

/* A script looks at nothing, so it gets its last result. */
static Subject subject_of(const Session *session)
{
    const Results *results = &session->results;
    if (!session->frontend->attended || results->fresh_at == nav_changes(session->nav))
        return SUBJECT_RESULT;
    if (nav_page(session->nav) != PAGE_NONE)
        return SUBJECT_PAGE;
    if (nav_state(session->nav)->depth > 0)
        return SUBJECT_PROOF;
    return has_result(results) && !results->stepped_since ? SUBJECT_RESULT : SUBJECT_BUILD_UP;
}

static bool make_proof(const Call *call, Sink *sink)
{
    Inquiry inquiry = {call_facts(call), &call->session->job, call->error, false};
    put_text(sink, ITEM_BEGIN, "proof");
    return report_proof(sink, call_state(call), PROOF_WHOLE, &inquiry);
}

static bool make_build_up(const Call *call, Sink *sink)
{
    if (!facts_need_all(call_facts(call), &call->session->job, call->error))
        return false;
    put_text(sink, ITEM_BEGIN, "steps");
    report_steps(sink, call_facts(call), call_state(call)->plan, &call->session->job);
    return true;
}

/* What the panes show is made afresh, in `made`. NULL on an error. */
static Document *document_for(const Call *call, Document *made)
{
    Session *session = call->session;
    bool sound = true;
    switch (subject_of(session)) {
    case SUBJECT_RESULT:
        sound = has_result(&session->results) ||
                FAIL(call->error,
                     "There is no result to export yet. Run something like table or scan first.");
        return sound ? &session->results.last : NULL;
    case SUBJECT_PAGE: return screen_content_page(&session->screen_content, nav_page(session->nav));
    case SUBJECT_PROOF: sound = make_proof(call, &made->sink); break;
    case SUBJECT_BUILD_UP: sound = make_build_up(call, &made->sink); break;
    }
    put_text(&made->sink, ITEM_END, "%s", "");
    return sound ? made : NULL;
}

static Label describe_subject(Session *session)
{
    switch (subject_of(session)) {
    case SUBJECT_RESULT:
        return label("the result of %s",
                     has_result(&session->results) ? session->results.command : "");
    case SUBJECT_PAGE:
        return label(
            "the result of %s",
            pager_title((Pager){
                screen_content_page(&session->screen_content, nav_page(session->nav)), {0}}));
    case SUBJECT_PROOF:
        return label("the proof of %s",
                     statement_name(state_proof(nav_state(session->nav))->statement).text);
    case SUBJECT_BUILD_UP: break;
    }
    return label("the build-up");
}

/* For a format that holds one picture. A result's own comes first, but the result of `proof` is
 * left behind by a step. */
static bool wants_panes_picture(Session *session)
{
    const Results *results = &session->results;
    const Subject subject = subject_of(session);
    if (subject == SUBJECT_PAGE)
        return false;
    if (subject == SUBJECT_RESULT) {
        const bool has_own = count_pictures(&results->last) == 1 &&
                             !(results->stepped_since && strcmp(results->command, "proof") == 0);
        if (has_own || nav_state(session->nav)->depth == 0)
            return false;
    }
    session_catch_up(session, &session->job);
    const Scene scene = session_scene(session);
    return scene_has_picture(&scene);
}

static bool replay(const Call *call, const Request *request, Document *document, FILE *file)
{
    Job *job = &call->session->job;
    const Format *format = format_of_file(request->path.data);
    if (format->suits != NULL && !format->suits(document, job, call->error))
        return false;
    Writer writer;
    Text warning = {0};
    writer_open(&writer, file, format, job);
    writer.first_index = (int64_t)request->options[0].value;
    const bool whole = document_replay(document, &writer.sink, job);
    if (writer_take_loss(&writer, &warning))
        call_warn(call, warning.data);
    text_clear(&warning);
    if (format->is_numbered && bfile_renumbers(document, writer.first_index, job, &warning))
        call_warn(call, warning.data);
    text_free(&warning);
    writer_close(&writer);
    if (writer.failure != 0 && !ferror(file))
        return FAIL(call->error, "Cannot make the picture: %s.", strerror(writer.failure));
    if (!whole)
        return FAIL(call->error,
                    "The result could not be kept: it is over 1 GB, or TMPDIR has no room. "
                    "Run it with hfloor -c and --format, into a file.");
    if (document->partial)
        call_warn(call, "That result is partial: it was stopped before its end.");
    return true;
}

static bool put_subject(const Call *call, const Request *request, FILE *file)
{
    Document made = document_new(KEEP_ON_DISK), *document = document_for(call, &made);
    /* A picture that is being stepped through is written as it stands. */
    Navigator *nav = call->session->nav;
    const Document *page = screen_content_page(&call->session->screen_content, nav_page(nav));
    Figure *film = page != NULL ? pager_film((Pager){.document = page}) : NULL;
    if (film != NULL)
        film->still_frame = film_frame(film, nav_scroll(nav));
    const bool sound = document != NULL && replay(call, request, document, file);
    document_clear(&made);
    return sound;
}

static bool put_panes_picture(const Call *call, const Request *request, FILE *file)
{
    Document made = document_new(KEEP_IN_MEMORY);
    const Scene scene = session_scene(call->session);
    put_text(&made.sink, ITEM_BEGIN, "picture");
    put_scene_picture(&made.sink, &scene);
    put_text(&made.sink, ITEM_END, "%s", "");
    const bool sound = replay(call, request, &made, file);
    document_clear(&made);
    return sound;
}

static bool write_subject(const Call *call, const Request *request)
{
    if (format_of_file(request->path.data)->is_picture && wants_panes_picture(call->session))
        return request_write(call, request, put_panes_picture, "the picture");
    return request_write(call, request, put_subject, describe_subject(call->session).text);
}

static bool has_format(const Call *call, const Request *request)
{
    const Format *format = format_of_file(request->path.data);
    if (format != NULL)
        return !request->options[0].given || format->is_numbered ||
               FAIL(call->error, "Only a b-file has a first index, as in export h.b from 2.");
    Text extensions = {0};
    add_format_extensions(&extensions);
    error_set(call->error, ERROR_INPUT, (Span){0}, "The extension picks the format: %s.",
              extensions.data);
    text_free(&extensions);
    return false;
}

bool run_export(const Call *call)
{
    Request request = {{{"from", "The first index", -INT64_MAX, INT64_MAX, .value = 1}},
                       .example = "export h.tex force"};
    const bool sound =
        request_read(call, &request) && has_format(call, &request) && write_subject(call, &request);
    text_free(&request.path);
    return sound;
}
