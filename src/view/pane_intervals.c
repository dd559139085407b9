/* The number line, the close-up at n and, where there is room, the parts of Lemma 2.8. */
#include "hfloor/view/number_line.h"
#include "hfloor/view/panes.h"

static void add_verdict(const Scene *scene, int32_t width, Strings *lines)
{
    size_t counts[3] = {0};
    for (size_t i = 0; i < LEMMA_PARTS; i++)
        counts[scene->lemma->parts[i].status]++;
    const Label verdict = counts[STATUS_FAILS] > 0 ? label(BAD "%zu FAIL", counts[STATUS_FAILS])
                          : counts[STATUS_HOLDS] == LEMMA_PARTS
                              ? label(GOOD "all hold")
                              : label(GOOD "%zu hold" PLAIN ", %zu n/a", counts[STATUS_HOLDS],
                                      counts[STATUS_NOT_APPLICABLE]);
    Text line = {0};
    for (uint32_t omitted = 0; omitted == 0 || (omitted < 4 && display_width(line.data) > width);
         omitted++) {
        text_clear(&line);
        text_add(&line, " ");
        describe_figure(&scene->facts->prime, omitted < 2, &line);
        if (omitted < 3)
            text_addf(&line, "  %s: %s", omitted < 1 ? "Lemma 2.8 (i)–(xi)" : "2.8", verdict.text);
    }
    strings_add(lines, line.data);
    text_free(&line);
}

static void add_parts(const Lemma *lemma, int32_t width, Strings *lines)
{
    Text line = {0};
    for (size_t i = 0; i < LEMMA_PARTS; i++) {
        const Claim *part = lemma->statement->parts.items[i];
        const Finding *finding = &lemma->parts[i];
        text_clear(&line);
        add_padded(&line, label("(%s)", part->name).text, 7);
        text_add(&line, " ");
        add_padded(&line, styled_status(finding->status), -6);
        text_addf(&line, "\t" BOLD "%s" PLAIN "   %s", claim_field(part, FIELD_TEXT),
                  text_string(&finding->numbers));
        lines_wrap(lines, width, line.data);
    }
    text_free(&line);
}

/* The lines from view->top on. The last one says so if more follow. */
static void keep_in_sight(Strings *all, Viewport *view, Strings *lines)
{
    const size_t height = (size_t)view->size.height;
    view->top = MIN(view->top, all->count - MIN(all->count, height));
    for (size_t i = view->top; i < all->count && i < view->top + height; i++) {
        const bool cut = i + 1 == view->top + height && i + 1 < all->count && view->zoomed;
        strings_add(lines, cut ? QUIET " ↓ more" : all->items[i]);
    }
    strings_free(all);
}

void draw_intervals(const Scene *scene, Viewport *view, Strings *lines)
{
    const Prime *prime = &scene->facts->prime;
    const int32_t width = view->size.width;
    if (scene_known_rows(scene) <= prime->M) {
        lines_wrap(
            lines, width,
            QUIET
            " The number line would give the answers away. It comes back after the last row.");
        return;
    }
    Strings all = {0}, line = {0}, close_up = {0}, parts = {0};
    draw_number_line(prime, scene->row, width, &line);
    draw_interval_legend(prime, scene->row, width, &line);
    draw_close_up(prime, width, &close_up);
    add_verdict(scene, width, &close_up);
    add_parts(scene->lemma, width, &parts);

    const size_t height = (size_t)view->size.height, drawn = line.count + close_up.count;
    const bool all_fit = drawn + parts.count <= height;
    if (all_fit || !view->zoomed)
        lines_move(&all, &line);
    if (drawn + (all_fit ? parts.count : 0) < height && all.count > 0)
        strings_add(&all, "");
    lines_move(&all, &close_up);
    if (all_fit || view->zoomed)
        lines_move(&all, &parts);
    strings_free(&line);
    strings_free(&parts);
    view->top = view->zoomed ? view->top : 0;
    keep_in_sight(&all, view, lines);
}
