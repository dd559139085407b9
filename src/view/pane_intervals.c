/* One number line, with a few sentences under it. The line shows the bands and gaps around the row
 * or the thing pointed at. In the last row it gives way to the close-up at n. A tall pane also has
 * the staircase of the heights. */
#include "hfloor/document/picture_rows.h"
#include "hfloor/output/shown_pictures.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/panes.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"
#include "hfloor/view/pointing.h"

#include <math.h>

/* The line has one more row than it needs, if the words leave that. */
enum { BEST_LINE_ROWS = LINE_PART_ROWS + 1, USUAL_WORD_ROWS = 3, LEAST_STAIRCASE_ROWS = 10 };

static bool is_hidden(const Scene *scene)
{
    return scene_known_rows(scene) <= scene->facts->prime.M;
}

static bool shows_close_up(const Scene *scene)
{
    return scene->pointer.kind == POINTER_NONE && scene->row == scene->facts->prime.M &&
           (scene_has_row(scene) || scene_reached(scene, STEP_FOLD));
}

/* What the user points at, or else the band of the row. */
static Pointer lit_thing(const Scene *scene)
{
    if (scene->pointer.kind != POINTER_NONE || !scene_has_row(scene))
        return scene->pointer;
    return (Pointer){POINTER_BAND, scene->row};
}

static NumberLine lay_out(const Scene *scene, int32_t width, bool is_drawn)
{
    const Prime *prime = &scene->facts->prime;
    const Pointer lit = shows_close_up(scene) ? (Pointer){0} : lit_thing(scene);
    const LineRequest request = {prime, is_drawn, width, pointer_interval(prime, lit).index,
                                 .lit = lit};
    return shows_close_up(scene) ? lay_out_close_up(&request) : lay_out_around(&request);
}

static void add_introduction(const Prime *prime, int32_t width, Strings *lines)
{
    lines_wrapf(
        lines, width,
        " The roots cut the integers $k$ into " BOLD "bands" PLAIN ", each from " IN_R "$R_m$" PLAIN
        " to " IN_Q "$Q_m$" PLAIN ", and dashed " IN_GAP "gaps" PLAIN
        ". Counting the $k$ in each gives the sum of the remainders, and needs the floors.");
    lines_wrapf(lines, width, " To look at one of them, click it, or type " BOLD "k %s" PLAIN ".",
                NUM(MIN(floor_Q(prime, MIN(prime->M, 2)), prime->n)));
}

/* It gives the height, which the rows will work out, its purpose. */
static void add_pairs_words(int32_t width, Strings *lines)
{
    lines_wrapf(
        lines, width,
        " The proof pairs $k^2$ with $(2n − k)^2$, which is $k^2 − k + n$ mod $p$. The two "
        "remainders add up to $2k^2 − k + n − tp$, where the " BOLD "height" PLAIN
        " $t$ counts how often $p$ was taken away. It is the same all through a band or a gap.");
}

static void add_end_words(const Scene *scene, int32_t width, Strings *lines)
{
    const Prime *prime = &scene->facts->prime;
    size_t counts[3] = {0};
    for (size_t i = 0; i < LEMMA_PARTS; i++)
        counts[scene->lemma->parts[i].status]++;
    Prose text =
        prose_of(" \tThe $k$ stop at $n$, in band $M$. With $r = n^2 − Mp$, this is the paper's ");
    describe_figure(prime, prime->p < UINT32_MAX, &text);
    if (counts[STATUS_FAILS] > 0)
        prose_add(&text, " " BAD "%zu parts of Lemma 2.8 FAIL" PLAIN ".", counts[STATUS_FAILS]);
    else
        prose_add(&text,
                  " The parts of Lemma 2.8%s " GOOD "all hold" PLAIN ", and give this order.",
                  counts[STATUS_HOLDS] == LEMMA_PARTS ? "" : " that apply");
    prose_add(&text, " To go through them, type " BOLD "zoom intervals" PLAIN ".");
    lines_take(lines, width, SET_IN_TEXT, text);
}

static Strings words_of(const Scene *scene, int32_t width)
{
    Strings words = {0};
    if (shows_close_up(scene))
        add_end_words(scene, width, &words);
    else if (lit_thing(scene).kind != POINTER_NONE)
        draw_pointer_words(&scene->facts->prime, lit_thing(scene), width, &words);
    else if (scene->step > 0)
        add_pairs_words(width, &words);
    else
        add_introduction(&scene->facts->prime, width, &words);
    return words;
}

static int32_t line_rows(Size size, const Strings *words)
{
    const int32_t spare = size.height - MAX((int32_t)words->count, USUAL_WORD_ROWS);
    return CLAMP(spare, LINE_PART_ROWS, BEST_LINE_ROWS);
}

/* Frees the words. Those that have no room are left out whole. */
static void add_words(Size size, Strings *words, Strings *lines)
{
    if ((int32_t)(lines->count + words->count) <= size.height)
        lines_move(lines, words);
    strings_free(words);
}

/* In pixels if there are `placements`. */
static void add_staircase(const Scene *scene, Size size, Strings *lines, Placements *placements)
{
    const int32_t top = BEST_LINE_ROWS + USUAL_WORD_ROWS + 1;
    const Size room = {size.width, size.height - top};
    if (room.height < LEAST_STAIRCASE_ROWS || (int32_t)lines->count > top)
        return;
    while ((int32_t)lines->count < top)
        strings_add(lines, "");
    Drawing drawing = {0};
    compose_picture(&STAIRCASE_PICTURE,
                    (PictureArguments){scene->facts->prime, .pointer = lit_thing(scene)}, &drawing);
    prose_free(&drawing.title);
    prose_free(&drawing.caption);
    prose_free(&drawing.y_name);
    drawing.title = prose_of(" The height $t$ of each $k$ goes up by 1 at each root.");
    if (scene->facts->prime.M > MOST_BANDS)
        prose_add(&drawing.title, " These are the first bands.");
    Panel *panel = &drawing.panels.items[0];
    for (size_t i = 0; i < panel->shapes.count; i++) /* on this screen, blue means R */
        if (panel->shapes.items[i]->style == STYLE_R)
            panel->shapes.items[i]->style = STYLE_QUIET;
    drawing.y_name = prose_of("$t$");
    drawing.spare_rows = 0;
    if (placements != NULL)
        place_drawing(&drawing, room, lines, placements);
    else
        draw_picture_rows(&drawing, room, lines);
    drawing_free(&drawing);
}

static void draw_intervals(const Scene *scene, Size size, Strings *lines)
{
    if (is_hidden(scene)) {
        lines_wrapf(lines, size.width,
                    QUIET
                    " The number line would give the answers away. It comes back after the %s.",
                    scene->proof != NULL ? "question" : "last row");
        return;
    }
    Strings words = words_of(scene, size.width);
    const int32_t rows = line_rows(size, &words);
    if (rows == BEST_LINE_ROWS && !shows_close_up(scene))
        strings_add(lines, "");
    paint_number_line(lay_out(scene, size.width, false), size.width, lines);
    while ((int32_t)lines->count < MIN(rows, size.height))
        strings_add(lines, "");
    add_words(size, &words, lines);
    add_staircase(scene, size, lines, NULL);
}

bool compose_intervals(const Scene *scene, int32_t width, Drawing *drawing)
{
    if (is_hidden(scene))
        return false;
    compose_laid_out_line(lay_out(scene, width, true), width, drawing);
    return true;
}

static bool place_intervals(const Scene *scene, Size size, Strings *lines, Placements *placements)
{
    Strings words = words_of(scene, size.width);
    const int32_t rows = line_rows(size, &words);
    Drawing drawing = {0};
    bool placed = rows <= size.height && compose_intervals(scene, size.width, &drawing);
    prose_free(&drawing.caption);
    placed = placed && place_drawing(&drawing, (Size){size.width, rows}, lines, placements);
    if (!placed) {
        strings_free(&words);
        return false;
    }
    add_words(size, &words, lines);
    add_staircase(scene, size, lines, placements);
    return true;
}

static void title_intervals(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    text_add(title, "Intervals");
    if (is_hidden(scene))
        return;
    if (shows_close_up(scene))
        text_add(title, " · the close-up at n");
    else if (pointer_interval(&scene->facts->prime, lit_thing(scene)).index > LARGEST_NAMED_ROW)
        text_addf(title, " · m = %s",
                  NUM(pointer_interval(&scene->facts->prime, lit_thing(scene)).index));
    if (!brief)
        text_add(title, " · in order, not to scale");
}

static void scroll_intervals(const Scene *scene, Size size, int64_t lines, Text *command)
{
    FLOORS_PANE.scroll(scene, size, lines, command);
}

/* Turns a column of the pane into one of the drawn line's layout. False if the line is in
 * characters. */
static bool find_on_drawn_line(const Scene *scene, Size size, double *x)
{
    Strings lines = {0};
    Placements placements = {0};
    const bool is_drawn =
        scene->cell.width > 0 && place_intervals(scene, size, &lines, &placements);
    if (is_drawn) {
        const Projection onto = placement_projection(&placements.items[0], scene->cell, 0);
        *x = (*x + 0.5 - placements.items[0].x - onto.zero.x) / onto.unit.x;
    }
    strings_free(&lines);
    placements_free(&placements);
    return is_drawn;
}

/* An integer is meant if the click is on its digits, and otherwise the interval around it. */
static void click_intervals(const Scene *scene, Size size, Spot cell, Text *command)
{
    if (is_hidden(scene) || cell.y >= BEST_LINE_ROWS)
        return;
    double x = cell.x;
    NumberLine line = lay_out(scene, size.width, find_on_drawn_line(scene, size, &x));
    for (size_t i = 0; i < line.points.count && command->length == 0; i++) {
        const LinePoint *point = &line.points.items[i];
        const double reach = MAX(display_width(point->value.text), 2) / 2.0;
        if (point->mark.kind == MARK_INTEGER && point->count == 1 && point->mark.index > 0 &&
            fabs(x - point->x) <= reach)
            text_addf(command, "k %s", NUM(point->mark.index));
    }
    for (size_t i = 0; i < line.intervals.count && command->length == 0; i++) {
        const LineInterval *interval = &line.intervals.items[i];
        if (interval->left <= x && x <= interval->right)
            text_addf(command, "%s %s", interval->kind == INTERVAL_GAP ? "gap" : "band",
                      NUM(interval->m));
    }
    number_line_free(&line);
}

const Pane INTERVALS_PANE = {.title = title_intervals,
                             .draw = draw_intervals,
                             .scroll = scroll_intervals,
                             .click = click_intervals,
                             .place = place_intervals};
