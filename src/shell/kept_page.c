#include "hfloor/shell/kept_page.h"

#include "hfloor/shell/dispatch.h"

static Text line_of(const Page *page)
{
    Text line = {0};
    for (size_t i = 0; i < page->commands.count && !page->document.partial; i++)
        text_addf(&line, "%s; ", page->commands.items[i]);
    return line;
}

KeptPage page_keep(const Session *session)
{
    if (nav_page(session->nav) != PAGE_OWN)
        return (KeptPage){0};
    return (KeptPage){line_of(&session->screen_content.own), nav_scroll(session->nav)};
}

static bool is_still_there(const Call *call, const KeptPage *kept)
{
    const Page *page = &call->session->screen_content.own;
    Text line = line_of(page);
    const bool is_same = span_equals(text_span(&line), kept->line.data);
    text_free(&line);
    return is_same && (page->p == 0 || page->p == call_state(call)->p);
}

/* What the same line has put out already will be the next page, so then nothing is brought back. */
bool page_bring_back(const Call *call, const KeptPage *kept)
{
    Session *session = call->session;
    ScreenContent *content = &session->screen_content;
    if (kept->line.length == 0 || content->incoming.commands.count > 0)
        return true;
    if (is_still_there(call, kept)) {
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
