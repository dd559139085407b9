#include "hfloor/shell/kept_page.h"

#include "hfloor/shell/session.h"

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
    return (KeptPage){line_of(&session->screen_content.own), nav_scroll(session->nav), false};
}

bool page_is_still_there(const Session *session, const KeptPage *kept)
{
    const Page *page = &session->screen_content.own;
    Text line = line_of(page);
    const bool is_same = span_equals(text_span(&line), kept->line.data);
    text_free(&line);
    return is_same && !kept->is_outdated && (page->p == 0 || page->p == nav_state(session->nav)->p);
}
