/* One part of Lemma 2.8 at a time: the end of the line with what the part compares lit, then its
 * formula, its numbers and what it is for. A tall pane also has the close-up, which shows the order
 * of two roots that are too close to tell apart to scale.
 *
 * The part is the cursor of the pane's scroll, so it is saved and outlasts a change of prime. */
#include "hfloor/view/pane_lemma.h"

#include "hfloor/base/display.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/pointing.h"
#include "hfloor/view/scaled_end.h"

#include <assert.h>

/* The words get the same room in every part, so that the drawing does not move. */
enum { REACH = 4, WORD_ROWS = 8, MOST_DRAWN_ROWS = 14, CLOSE_UP_ROWS = LINE_PART_ROWS + 2 };

/* What each part compares. Part (i) is lit for m = M − 1. The values of r in (vi) are those that
 * would put n − 1 into the gap, or on one of its ends. */
static const uint32_t COMPARED[LEMMA_PARTS] = {
    ROOT_BIT(R_BEFORE) | ROOT_BIT(Q_BEFORE) | ROOT_BIT(R_LAST),
    ROOT_BIT(R_BEFORE) | INTEGER_BIT(-1) | ROOT_BIT(Q_LAST),
    ROOT_BIT(R_BEFORE) | INTEGER_BIT(-2) | ROOT_BIT(Q_BEFORE),
    ROOT_BIT(R_LAST) | INTEGER_BIT(0) | ROOT_BIT(Q_LAST),
    ROOT_BIT(R_LAST) | INTEGER_BIT(1) | ROOT_BIT(Q_AFTER),
    ROOT_BIT(Q_BEFORE) | INTEGER_BIT(-1) | ROOT_BIT(R_LAST),
    ROOT_BIT(Q_BEFORE) | INTEGER_BIT(-1) | ROOT_BIT(R_LAST),
    INTEGER_BIT(-1) | ROOT_BIT(Q_BEFORE) | INTEGER_BIT(1) | ROOT_BIT(Q_LAST),
    ROOT_BIT(R_LAST) | INTEGER_BIT(-1) | ROOT_BIT(R_AFTER) | INTEGER_BIT(1),
    ROOT_BIT(Q_LAST) | ROOT_BIT(R_AFTER),
    ROOT_BIT(Q_LAST) | ROOT_BIT(R_AFTER) | INTEGER_BIT(2),
};

bool scene_shows_lemma(const Scene *scene)
{
    return scene->zoomed && scene->focus == PANE_INTERVALS && scene->page == NULL &&
           scene_known_rows(scene) > scene->facts->prime.M;
}

size_t scene_lemma_part(const Scene *scene)
{
    return MIN(scene->scroll.cursor, LEMMA_PARTS - 1);
}

static const Claim *part_at(const Scene *scene, size_t part)
{
    assert(part < scene->lemma->statement->parts.count);
    return scene->lemma->statement->parts.items[part];
}

static ScaledEnd lit_end(const Scene *scene)
{
    const Prime *prime = &scene->facts->prime;
    ScaledEnd end = scaled_end(prime, R_BEFORE, Q_AFTER, prime->M > 0 ? REACH : REACH / 2);
    if (scene->lemma->parts[scene_lemma_part(scene)].status != STATUS_NOT_APPLICABLE)
        end.lit = COMPARED[scene_lemma_part(scene)];
    return end;
}

/* An entry of the top row, which lists the parts. */
static Label entry_of(const Scene *scene, size_t part)
{
    const char *name = part_at(scene, part)->name;
    return part == scene_lemma_part(scene) ? label(" " LIT "(%s)" PLAIN, name)
                                           : label("  " QUIET "%s" PLAIN " ", name);
}

static void add_entries(const Scene *scene, int32_t width, Strings *lines)
{
    Text row = {0};
    for (size_t part = 0; part < LEMMA_PARTS; part++)
        text_add(&row, entry_of(scene, part).text);
    strings_add(lines, display_width(row.data) <= width ? row.data : "");
    text_free(&row);
}

static void add_close_up(const Scene *scene, int32_t width, Strings *lines)
{
    const ScaledEnd end = lit_end(scene);
    NumberLine line = lay_out_close_up(&(LineRequest){end.prime, false, .width = width});
    for (size_t i = 0; i < line.points.count; i++)
        line.points.items[i].is_lit = scaled_end_lights(&end, line.points.items[i].mark);
    paint_number_line(line, width, lines);
}

static Strings words_of(const Scene *scene, int32_t width)
{
    const Claim *part = part_at(scene, scene_lemma_part(scene));
    const Finding *finding = &scene->lemma->parts[scene_lemma_part(scene)];
    Strings words = {0};
    Prose claim = prose_of(" " BOLD "(%s) \t", part->name);
    claim_add_text(part, &claim);
    lines_take(&words, width, SET_IN_TEXT, claim);
    Prose numbers = prose_of(" %s: \t", styled_status(finding->status));
    prose_append(&numbers, &finding->example);
    prose_add(&numbers, "%s", finding->example.count > 0 ? ": " : "");
    prose_append(&numbers, &finding->numbers);
    if (finding->sampled)
        prose_add(&numbers, QUIET " (%s)", finding->grounds.text);
    lines_take(&words, width, SET_IN_TEXT, numbers);
    lines_take(&words, width, SET_IN_TEXT, JOINED(prose_of(" \t"), passage_prose(&part->why)));
    return words;
}

/* It works out what the user points at, or else gives M and r. It is left out if it has no room. */
static void add_foot(const Scene *scene, Size size, Strings *lines)
{
    const Prime *prime = &scene->facts->prime;
    Strings foot = {0};
    if (scene->pointer.kind != POINTER_NONE)
        draw_pointer_words(prime, scene->pointer, size.width, &foot);
    else
        lines_wrapf(
            &foot, size.width,
            " " QUIET
            "\tThe last row is $M = %s$, and $r = n^2 − Mp = %s$. This prime has Figure %u.",
            NUM(prime->M), NUM(prime->r), prime_figure(prime));
    if ((int32_t)(lines->count + foot.count) <= size.height) {
        while ((int32_t)(lines->count + foot.count) < size.height)
            strings_add(lines, "");
        lines_move(lines, &foot);
    }
    strings_free(&foot);
}

void compose_lemma(const Scene *scene, Drawing *drawing)
{
    const ScaledEnd end = lit_end(scene);
    compose_scaled_end(&end, drawing);
}

/* In pixels if there are `placements`, and the drawing can be placed. */
static void add_drawing(const Scene *scene, Size room, Strings *lines, Placements *placements)
{
    if (placements != NULL) {
        Drawing drawing = {0};
        compose_lemma(scene, &drawing);
        if (place_drawing(&drawing, room, lines, placements))
            return;
    }
    const ScaledEnd end = lit_end(scene);
    Canvas canvas = canvas_new((Size){room.width, SCALED_END_ROWS});
    paint_scaled_end(&end, room.width, &canvas);
    if (room.height > SCALED_END_ROWS)
        strings_add(lines, "");
    canvas_finish(&canvas, lines);
}

/* A small pane has only the close-up, and a very small one only the words. */
static void fill(const Scene *scene, Size size, Strings *lines, Placements *placements)
{
    const ScaledEnd end = lit_end(scene);
    Strings words = words_of(scene, size.width);
    int32_t rows = size.height - 1 - MAX(WORD_ROWS, (int32_t)words.count);
    if (rows < SCALED_END_ROWS) /* a message has taken some rows, or the screen is low */
        rows = MIN(size.height - 2 - (int32_t)words.count, SCALED_END_ROWS);
    if (rows >= LINE_PART_ROWS)
        add_entries(scene, size.width, lines);
    if (rows >= SCALED_END_ROWS && scaled_end_fits(&end, size.width)) {
        const bool has_close_up = rows > SCALED_END_ROWS + CLOSE_UP_ROWS;
        const int32_t drawn = MIN(rows - (has_close_up ? CLOSE_UP_ROWS : 0), MOST_DRAWN_ROWS);
        add_drawing(scene, (Size){size.width, drawn}, lines, placements);
        if (has_close_up) {
            strings_add(lines, "");
            strings_add(lines, QUIET " The same in order, and not to scale:");
            add_close_up(scene, size.width, lines);
        }
    } else if (rows >= LINE_PART_ROWS) {
        add_close_up(scene, size.width, lines);
    }
    if (lines->count > 0)
        strings_add(lines, "");
    lines_move(lines, &words);
    strings_free(&words);
    add_foot(scene, size, lines);
}

static void draw_lemma(const Scene *scene, Size size, Strings *lines)
{
    fill(scene, size, lines, NULL);
}

static bool place_lemma(const Scene *scene, Size size, Strings *lines, Placements *placements)
{
    fill(scene, size, lines, placements);
    return true;
}

static void title_lemma(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    text_addf(title, "%sLemma 2.8 · part %zu of %d", brief ? "" : "Intervals · ",
              scene_lemma_part(scene) + 1, LEMMA_PARTS);
    if (!brief)
        text_add(title, " · roots measured from n");
}

static void scroll_lemma(const Scene *scene, Size size, int64_t lines, Text *command)
{
    (void)size;
    const i128 part = (i128)scene_lemma_part(scene) + lines;
    text_addf(command, "scroll at 0 0 %s", NUM(CLAMP(part, 0, LEMMA_PARTS - 1)));
}

/* A click gives the pane the focus, which resets its scroll. So one that is not on an entry of the
 * top row chooses the present part again. */
static void click_lemma(const Scene *scene, Size size, Spot cell, Text *command)
{
    size_t chosen = scene_lemma_part(scene);
    int32_t left = 0;
    for (size_t part = 0; part < LEMMA_PARTS; part++) {
        const int32_t right = left + display_width(entry_of(scene, part).text);
        if (cell.y < 1 && left <= cell.x && cell.x < right)
            chosen = part;
        left = right;
    }
    text_addf(command, "scroll at 0 0 %zu", left <= size.width ? chosen : scene_lemma_part(scene));
}

const Pane LEMMA_PANE = {.title = title_lemma,
                         .draw = draw_lemma,
                         .scroll = scroll_lemma,
                         .click = click_lemma,
                         .place = place_lemma};
