#include "hfloor/shell/session.h"

#include "hfloor/base/parallel.h"
#include "hfloor/shell/settings.h"
#include "hfloor/view/picture_table.h"

static void put(Sink *sink, const Item *item)
{
    Session *session = (Session *)sink;
    Results *results = &session->results;
    const bool is_boundary = item->kind == ITEM_BEGIN || item->kind == ITEM_END;
    if (session->audience.is_muted && !is_boundary)
        return;
    if (results->recording && item->kind != ITEM_NOTE)
        results->pending.sink.put(&results->pending.sink, item);
    else if (!is_boundary && item->kind != ITEM_NOTE)
        results->fresh_at = 0;
    session->frontend->put(session, item);
    if (is_boundary && !session->script.continuing)
        settings_apply_between_commands(session);
}

void session_open(Session *session, const Frontend *frontend, const Command *commands)
{
    *session = (Session){
        .out = {.put = put},
        .frontend = frontend,
        .commands = commands,
        .nav = nav_new(line_frames),
        .job = {.threads = processor_count()},
        .results = {.last = document_new(KEEP_ON_DISK), .pending = document_new(KEEP_ON_DISK)},
        .screen_content = screen_content_new(),
    };
    writer_open(&session->stream.writer, stdout, FORMATS, &session->job);
    settings_start(session);
    job_start(&session->job);
}

void session_close(Session *session)
{
    nav_free(session->nav);
    complaint_free(&session->outcome.complaint);
    draft_free(&session->script.draft);
    ARRAY_FREE(&session->script.draft_lines);
    document_clear(&session->results.last);
    document_clear(&session->results.pending);
    writer_close(&session->stream.writer);
    screen_content_free(&session->screen_content);
    lemma_free(&session->scene_cache.lemma);
    question_free(&session->scene_cache.question);
    worked_line_free(&session->scene_cache.worked_line);
    strings_free(&session->bookmark.lines);
    text_free(&session->bookmark.stored);
    click_count_free(&session->click_count);
    score_free(&session->score);
    trail_free(&session->trail);
    value_leave_thread();
}

bool session_run_for(const Call *call, Audience audience, Task task, void *context)
{
    Session *session = call->session;
    const Audience former = session->audience;
    session->audience = audience;
    const bool sound = task(call, context);
    session->audience = former;
    return sound;
}

Audience muted_audience(const Session *session)
{
    Audience audience = session->audience;
    audience.is_muted = true;
    return audience;
}

Scope session_scope(Session *session, Error *error)
{
    return (Scope){.facts = nav_facts(session->nav), .job = &session->job, .error = error};
}

const State *call_state(const Call *call)
{
    return nav_state(call->session->nav);
}

Facts *call_facts(const Call *call)
{
    return nav_facts(call->session->nav);
}

bool call_show(const Call *call, Event event)
{
    Session *session = call->session;
    session->results.stepped_since |= event == EVENT_PLACE_CHANGED ||
                                      event == EVENT_ALGEBRA_OPENED ||
                                      event == EVENT_PROOF_OPENED || event == EVENT_SLIDE_BEGINS;
    return (session->audience.is_muted && event != EVENT_SLIDE_BEGINS) ||
           session->frontend->show(call, event);
}

void call_warn(const Call *call, const char *message)
{
    if (!call->session->audience.is_muted)
        call->session->frontend->warn(call->session, message);
}

bool call_is_typed(const Call *call)
{
    const Session *session = call->session;
    return session->frontend->attended && session->script.depth == 0 &&
           !nav_slide_is_running(session->nav);
}

void call_chat(const Call *call, const char *format, ...)
{
    if (!call_is_typed(call))
        return;
    Text remark = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&remark, format, arguments);
    va_end(arguments);
    NOTE(call->out, "%s", text_string(&remark));
    text_free(&remark);
}

void start_result(const Call *call, const char *name)
{
    call->session->script.continuing = true;
    put_text(call->out, ITEM_END, "%s", "");
    put_text(call->out, ITEM_BEGIN, "%s", name);
    call->session->script.continuing = false;
}
