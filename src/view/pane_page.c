/* A long result, in the place of the panes. */
#include "hfloor/view/panes.h"

static void title_page(const Scene *scene, Size size, bool brief, Text *title)
{
    const Pager pager = {scene->page, size};
    const Slide *slide =
        scene->page_id == PAGE_SLIDE ? &scene->lesson->slides.items[scene->slide] : NULL;
    const Figure *first = scene->page->figures.count > 0 ? scene->page->figures.items[0] : NULL;
    const bool is_text = slide != NULL && slide->is_text;
    if (is_text)
        text_add(title, slide->title);
    if (first != NULL && first->heads_page) {
        text_separate(title, " · ");
        text_add(title, first->heading.text);
    } else if (!is_text) {
        text_add(title, scene->page_title);
    }
    if (scene->page_prime != 0)
        text_addf(title, " · for p = %s", NUM(scene->page_prime));
    const Figure *film = pager_film(pager);
    if (film != NULL)
        text_addf(title, " · %zu of %zu", film_frame(film, scene->scroll) + 1,
                  film->last_frame + 1);
    else if (!pager_at_end(pager, scene->scroll))
        text_add(title, brief ? " ↓" : " · more below ↓");
}

static void draw_page(const Scene *scene, Size size, Strings *lines)
{
    pager_draw((Pager){scene->page, size}, scene->scroll, lines);
}

static bool place_page(const Scene *scene, Size size, Strings *lines, Placements *placements)
{
    pager_place((Pager){scene->page, size}, scene->scroll, lines, placements);
    return true;
}

static void add_scroll(Scroll scroll, Text *command)
{
    text_addf(command, "scroll at %zu %zu %zu", scroll.item, scroll.line, scroll.cursor);
}

static void scroll_page(const Scene *scene, Size size, int64_t lines, Text *command)
{
    add_scroll(pager_scrolled((Pager){scene->page, size}, scene->scroll, lines), command);
}

static void click_page(const Scene *scene, Size size, Spot cell, Text *command)
{
    Scroll scroll = scene->scroll;
    if (!pager_point((Pager){scene->page, size}, &scroll, (int32_t)cell.y))
        return;
    add_scroll(scroll, command);
    text_add(command, "; choose");
}

const Pane PAGE_PANE = {.title = title_page,
                        .draw = draw_page,
                        .scroll = scroll_page,
                        .click = click_page,
                        .place = place_page};
