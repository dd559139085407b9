#include "hfloor/shell/screen.h"
#include "hfloor/shell/player.h"

#include "hfloor/shell/dispatch.h"
#include "hfloor/state/slides.h"

#include <string.h>

/* A page is kept in memory, so a long table starts out as its first part. */
enum { MESSAGE_LINES = 4, PAGE_ROWS = 10000 };

static void warn(Session *session, const char *message)
{
    strings_add(&session->screen_content.message, message);
}

static void put(Session *session, const Item *item)
{
    if (item->kind == ITEM_NOTE)
        lines_take_row(&session->screen_content.message, prose_copy(item->prose));
    else
        session->out.full =
            screen_content_put(&session->screen_content, nav_slide_is_running(session->nav), item);
}

/* A table stands in from the margin, as an equation does. */
static void put_indented(Sink *sink, const Item *row)
{
    Prose cells[COLUMN_LIMIT];
    memcpy(cells, row->prose, row->count * sizeof *cells);
    cells[0] = JOINED(prose_of("   "), prose_copy(&row->prose[0]));
    Item indented = *row;
    indented.prose = cells;
    sink->put(sink, &indented);
    prose_free(&cells[0]);
}

/* On a slide of text, paragraphs stand apart, and the items of a list together. */
static void narrate(Session *session, const Item *item)
{
    ScreenContent *screen_content = &session->screen_content;
    if (!nav_lesson(session->nav)->slides.items[nav_slide(session->nav)].is_text) {
        screen_content->narration.sink.put(&screen_content->narration.sink, item);
        return;
    }
    const bool is_listed = item->list.depth > 0 || item->kind == ITEM_VERBATIM;
    if (item->kind != ITEM_ROW && (!is_listed || !screen_content->in_list))
        BLANK(&session->out);
    screen_content->in_list = is_listed;
    if (item->kind == ITEM_DISPLAY || item->kind == ITEM_ROW) {
        put_indented(&session->out, item);
        return;
    }
    if (is_listed || (item->kind != ITEM_PROSE && item->kind != ITEM_HEADING)) {
        session->out.put(&session->out, item);
        return;
    }
    put_prose(&session->out, item->kind, JOINED(prose_of(" "), prose_copy(item->prose)));
}

static bool always(const Session *session)
{
    (void)session;
    return true;
}

/* The panes do not wait for a long computation: they show that it is under way. */
static bool await_facts(const Call *call)
{
    Facts *facts = call_facts(call);
    call->session->screen_content.stopped_at = 0;
    return facts->prime.p > INSTANT_LIMIT ||
           facts_need_all(facts, &call->session->job, call->error);
}

static bool show(const Call *call, Event event)
{
    ScreenContent *screen_content = &call->session->screen_content;
    switch (event) {
    case EVENT_SLIDE_BEGINS:
        screen_content_clear_slide(screen_content);
        screen_content_drop_incoming(screen_content);
        strings_free(&screen_content->message);
        screen_content->latest = PAGE_OWN;
        break;
    case EVENT_PRIME_TYPED:
    case EVENT_PRIME_FOUND: screen_content->stopped_at = 0; break;
    case EVENT_PLACE_CHANGED:
    case EVENT_PROOF_OPENED:
    case EVENT_ALGEBRA_OPENED:
    case EVENT_ROW_CHOSEN:
    case EVENT_FAILED: break;
    }
    return true;
}

const Frontend SCREEN_FRONTEND = {
    .attended = true,
    .redraws = true,
    .most_rows = PAGE_ROWS,
    .put = put,
    .narrate = narrate,
    .warn = warn,
    .welcomes_extras = always,
    .await_facts = await_facts,
    .show = show,
};

void screen_present(Session *session)
{
    Facts *facts = nav_facts(session->nav);
    screen_content_present(&session->screen_content, session->nav, MESSAGE_LINES);
    session->out.full = false;
    if (facts->prime.p <= INSTANT_LIMIT / 100)
        facts_need_all(facts, &(Job){0}, &(Error){0});
    if (facts->prime.p != session->screen_content.stopped_at && !session->screen_content.is_passing)
        facts_start_background(facts, session->job.threads);
}

static void conclude(Session *session, bool sound)
{
    Complaint *complaint = &session->outcome.complaint;
    if (!sound && complaint->error.kind != ERROR_INTERRUPTED)
        screen_content_drop_incoming(&session->screen_content);
    screen_present(session);
    if (!sound)
        complaint_take(complaint, session->screen_content.size.width,
                       &session->screen_content.message);
}

/* The command that made the open page, if that page follows the prime. A range may not suit
 * another. */
static const Command *follower(const Session *session)
{
    const Strings *made_by = &session->screen_content.own.commands;
    const Command *command = nav_page(session->nav) == PAGE_OWN && made_by->count == 1
                                 ? command_find(session->commands, span_of(made_by->items[0]))
                                 : NULL;
    return command != NULL && command->flags & FOLLOWS_PRIME ? command : NULL;
}

bool screen_run(Session *session, const char *line)
{
    const bool only_chooses =
        line_flags(session, line) & CHOOSES_PRIME && strchr(line, ';') == NULL;
    const Command *again = only_chooses ? follower(session) : NULL;
    const uint64_t p = nav_state(session->nav)->p;
    bool sound = session_run(session, line);
    if (sound && again != NULL && nav_state(session->nav)->p != p &&
        nav_page(session->nav) != PAGE_OWN)
        sound = session_run(session, again->name);
    conclude(session, sound);
    return sound;
}

/* What the same line has put out already will be the next page, so then nothing is brought back. */
bool screen_bring_page_back(const Call *call, const KeptPage *kept)
{
    Session *session = call->session;
    ScreenContent *content = &session->screen_content;
    if (kept->line.length == 0 || content->incoming.commands.count > 0)
        return true;
    if (page_is_still_there(session, kept)) {
        nav_show_page(session->nav, PAGE_OWN);
        content->latest = PAGE_OWN;
    } else if (session_run(session, kept->line.data)) {
        screen_content_present(content, session->nav, 0);
    } else {
        return false;
    }
    if (nav_page(session->nav) == PAGE_OWN)
        nav_set_scroll(session->nav, kept->scroll);
    return true;
}

bool screen_poll(Session *session)
{
    Facts *facts = nav_facts(session->nav);
    return facts_poll_background(facts) && session->script.has_gaps &&
           nav_lesson(session->nav) != NULL && !nav_is_on_detour(session->nav);
}

void screen_refresh_slide(Session *session)
{
    Error error = {0};
    nav_refresh_slide(session->nav);
    conclude(session, play_due_slide(&(Call){session, {0}, &session->out, &error}));
}

bool screen_stop_background(Session *session)
{
    Facts *facts = nav_facts(session->nav);
    if (facts->background == NULL)
        return false;
    facts_stop_background(facts);
    session->screen_content.stopped_at = facts->prime.p;
    return true;
}
