#include "hfloor/shell/screen_content.h"

#include "hfloor/document/pager.h"

#include <string.h>

static Page page_new(void)
{
    return (Page){.document = document_new(KEEP_IN_MEMORY)};
}

static void page_clear(Page *page)
{
    document_clear(&page->document);
    strings_free(&page->commands);
    *page = page_new();
}

ScreenContent screen_content_new(void)
{
    return (ScreenContent){.size = {80, 24},
                           .incoming = page_new(),
                           .own = page_new(),
                           .slide = document_new(KEEP_IN_MEMORY),
                           .narration = document_new(KEEP_IN_MEMORY),
                           .whole_narration = document_new(KEEP_IN_MEMORY)};
}

void screen_content_free(ScreenContent *screen_content)
{
    page_clear(&screen_content->incoming);
    page_clear(&screen_content->own);
    screen_content_clear_slide(screen_content);
    document_clear(&screen_content->whole_narration);
    strings_free(&screen_content->message);
}

/* The first picture or plot gives the page its heading, unless another result came before it. */
static bool heads_page(const Document *page, const char *command)
{
    return page->figures.count == 0 &&
           (strcmp(command, "picture") == 0 || strcmp(command, "plot") == 0) &&
           strcmp(pager_title((Pager){.document = page}), command) == 0;
}

/* A result without items leaves no trace, so a place in a page does not depend on which other
 * commands ran around it. */
bool screen_content_put(ScreenContent *screen_content, bool on_slide, const Item *item)
{
    Document *page = on_slide ? &screen_content->slide : &screen_content->incoming.document;
    if (item->kind == ITEM_BEGIN || item->kind == ITEM_END) {
        if (screen_content->holder != NULL && screen_content->holder->offsets.count > 0)
            put_text(&screen_content->holder->sink, ITEM_END, "%s", "");
        screen_content->holder = NULL;
        screen_content->result = label("%s", item->text);
        return page->sink.full;
    }
    if (on_slide && screen_content->page_is_held && page->figures.count > 0 &&
        (item->kind == ITEM_FIGURE || pager_film((Pager){.document = page}) != NULL)) {
        document_clear(page); /* a picture fills the page, so there is no room under it */
        screen_content->page_is_new = true;
    }
    screen_content->page_is_held &= !on_slide;
    if (screen_content->holder != page || page->offsets.count == 0)
        put_text(&page->sink, ITEM_BEGIN, "%s", screen_content->result.text);
    if (item->kind == ITEM_FIGURE)
        item->figure->heads_page = heads_page(page, screen_content->result.text);
    page->sink.put(&page->sink, item);
    screen_content->holder = page;
    screen_content->unclaimed |= !on_slide;
    screen_content->latest = on_slide ? PAGE_SLIDE : screen_content->latest;
    return page->sink.full;
}

void screen_content_claim(ScreenContent *screen_content, Span command, uint64_t p)
{
    if (screen_content->unclaimed && command.length > 0) {
        ARRAY_PUSH(&screen_content->incoming.commands, span_copy(command));
        screen_content->incoming.p =
            screen_content->incoming.p != 0 ? screen_content->incoming.p : p;
    }
    screen_content->unclaimed = false;
}

void screen_content_set_prime(ScreenContent *screen_content, const Navigator *nav, uint64_t p)
{
    if (!nav_slide_is_running(nav))
        screen_content->incoming.p = p;
}

void screen_content_set_lit_row(ScreenContent *screen_content, const Navigator *nav, size_t row)
{
    if (!nav_slide_is_running(nav))
        screen_content->incoming.lit_row = row;
}

void screen_content_drop_incoming(ScreenContent *screen_content)
{
    page_clear(&screen_content->incoming);
}

void screen_content_present(ScreenContent *screen_content, Navigator *nav, size_t message_lines)
{
    const Pager pager = {&screen_content->incoming.document, screen_content->size};
    Strings lines = {0};
    if (pager_as_message(pager, message_lines, &lines)) {
        lines_move(&screen_content->message, &lines);
        screen_content_drop_incoming(screen_content);
        return;
    }
    page_clear(&screen_content->own);
    screen_content->own = screen_content->incoming;
    screen_content->incoming = page_new();
    screen_content->latest = PAGE_OWN;
    nav_show_page(nav, PAGE_OWN);
    const Pager own = {&screen_content->own.document,
                       {screen_content->size.width, MAX(screen_content->size.height / 2, 1)}};
    nav_set_scroll(nav, screen_content->own.lit_row > 0
                            ? pager_scrolled(own, (Scroll){0}, (int64_t)screen_content->own.lit_row)
                            : (Scroll){0});
}

void screen_content_clear_slide(ScreenContent *screen_content)
{
    document_clear(&screen_content->slide);
    screen_content->in_list = screen_content->page_is_held = screen_content->page_is_new = false;
    document_clear(&screen_content->narration);
}

void screen_content_begin_stage(ScreenContent *screen_content)
{
    screen_content->page_is_held = true;
    screen_content->page_is_new = false;
}

bool screen_content_slide_has_page(const ScreenContent *screen_content)
{
    return !pager_as_message((Pager){&screen_content->slide, screen_content->size}, 0,
                             &(Strings){0});
}

Document *screen_content_page(ScreenContent *screen_content, PageId page)
{
    switch (page) {
    case PAGE_OWN: return &screen_content->own.document;
    case PAGE_SLIDE: return &screen_content->slide;
    case PAGE_NONE: break;
    }
    return NULL;
}
