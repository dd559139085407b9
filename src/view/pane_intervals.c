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
    Prose line = {0};
    for (uint32_t omitted = 0; omitted == 0 || (omitted < 4 && prose_width(&line) > width);
         omitted++) {
        prose_free(&line);
        prose_add(&line, " ");
        describe_figure(&scene->facts->prime, omitted < 2, &line);
        if (omitted < 3)
            prose_add(&line, "  %s: %s", omitted < 1 ? "Lemma 2.8 (i)–(xi)" : "2.8", verdict.text);
    }
    lines_take_row(lines, line);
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
        Prose text = prose_of("%s\t" BOLD, line.data);
        if (part->premise.count > 0)
            claim_add_text(part, &text);
        else
            passage_add(&part->text, NULL, &text);
        lines_take(lines, width, SET_IN_TEXT,
                   JOINED(text, prose_of(PLAIN "   "), prose_copy(&finding->numbers)));
    }
    text_free(&line);
}

static Strings all_lines(const Scene *scene, Size size)
{
    const Prime *prime = &scene->facts->prime;
    const int32_t width = size.width;
    Strings all = {0}, line = {0}, close_up = {0}, parts = {0};
    if (scene_known_rows(scene) <= prime->M) {
        lines_wrapf(&all, width,
                    QUIET
                    " The number line would give the answers away. It comes back after the %s.",
                    scene->proof != NULL ? "question" : "last row");
        return all;
    }
    draw_number_line(prime, scene->row, width, &line);
    draw_close_up(prime, width, &close_up);
    add_verdict(scene, width, &close_up);
    if (line.count + close_up.count < (size_t)size.height)
        draw_interval_legend(prime, scene->row, width, &line);
    add_parts(scene->lemma, width, &parts);

    const size_t height = (size_t)size.height, drawn = line.count + close_up.count;
    const bool all_fit = drawn + parts.count <= height;
    if (all_fit || !scene->zoomed)
        lines_move(&all, &line);
    if (drawn + (all_fit ? parts.count : 0) < height && all.count > 0)
        strings_add(&all, "");
    lines_move(&all, &close_up);
    if (all_fit || scene->zoomed)
        lines_move(&all, &parts);
    strings_free(&line);
    strings_free(&parts);
    return all;
}

static size_t last_top(const Strings *all, Size size)
{
    return all->count - MIN(all->count, (size_t)size.height);
}

/* Zoomed, it scrolls, and its last line says so if more follow. */
static void draw_intervals(const Scene *scene, Size size, Strings *lines)
{
    Strings all = all_lines(scene, size);
    const size_t top = scene->zoomed ? MIN(scene->scroll.line, last_top(&all, size)) : 0;
    const size_t end = MIN(all.count, top + (size_t)size.height);
    for (size_t i = top; i < end; i++)
        strings_add(lines, i + 1 == end && end < all.count && scene->zoomed ? QUIET " ↓ more"
                                                                            : all.items[i]);
    strings_free(&all);
}

bool compose_intervals(const Scene *scene, int32_t width, Drawing *drawing)
{
    const Prime *prime = &scene->facts->prime;
    if (scene_known_rows(scene) <= prime->M)
        return false;
    compose_number_line(prime, scene->row, LINE_BOTH, width, drawing);
    return true;
}

/* A zoomed pane that must scroll through the lemma's parts stays in characters. */
static bool place_intervals(const Scene *scene, Size size, Strings *lines, Placements *placements)
{
    enum { LEAST_ROWS = 2 * LINE_PART_ROWS, MOST_ROWS = LEAST_ROWS + 4 };
    Strings words = {0}, parts = {0};
    if (size.height >= LEAST_ROWS + 2)
        draw_interval_legend(&scene->facts->prime, scene->row, size.width, &words);
    add_verdict(scene, size.width, &words);
    add_parts(scene->lemma, size.width, &parts);
    const bool all_fit = LEAST_ROWS + (int32_t)(words.count + parts.count) <= size.height;
    if (all_fit)
        lines_move(&words, &parts);
    const int32_t rows = MIN(size.height - (int32_t)words.count, MOST_ROWS);
    Drawing drawing = {0};
    bool placed = rows >= LEAST_ROWS && (all_fit || !scene->zoomed) &&
                  compose_intervals(scene, size.width, &drawing);
    prose_free(&drawing.title);
    prose_free(&drawing.caption);
    placed = placed && place_drawing(&drawing, (Size){size.width, rows}, lines, placements);
    if (placed)
        lines_move(lines, &words);
    strings_free(&words);
    strings_free(&parts);
    return placed;
}

static void title_intervals(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    if (scene->proof != NULL && scene->question != NULL) { /* the lemma or the row may be asked */
        text_add(title, "Intervals");
        return;
    }
    text_addf(title, "Intervals%s · m = %s", brief ? "" : " · Lemma 2.8", NUM(scene->row));
    if (scene->has_pixels && !brief)
        text_add(title, " · not to scale");
}

static void scroll_intervals(const Scene *scene, Size size, int64_t lines, Text *command)
{
    if (!scene->zoomed) {
        FLOORS_PANE.scroll(scene, size, lines, command);
        return;
    }
    Strings all = all_lines(scene, size);
    const i128 last = last_top(&all, size), top = MIN(scene->scroll.line, last);
    text_addf(command, "scroll at 0 %s 0", NUM(CLAMP(top + lines, 0, last)));
    strings_free(&all);
}

const Pane INTERVALS_PANE = {.title = title_intervals,
                             .draw = draw_intervals,
                             .scroll = scroll_intervals,
                             .place = place_intervals};
