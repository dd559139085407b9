/* The pane under a proof. It shows the strip or the picture that the lit line names. */
#include "hfloor/document/picture_rows.h"
#include "hfloor/view/number_line.h"
#include "hfloor/view/panes.h"
#include "hfloor/view/picture_table.h"
#include "hfloor/view/strip.h"

#include <string.h>

enum { LEAST_PICTURE_ROWS = 3, RULE_MARGIN = 3 };

/* A line that is about another case than the prime's is worked for a prime of that case. Returns
 * its finding, or NULL if the line is worked for the user's prime. */
static const Finding *foreign(const Scene *scene)
{
    return scene->worked_line != NULL && scene->worked_line->finding.p != scene->facts->prime.p
               ? &scene->worked_line->finding
               : NULL;
}

static uint64_t row_of(const Scene *scene)
{
    return foreign(scene) != NULL ? foreign(scene)->row : scene->row;
}

/* The user's pointer has no place in an example for another prime. */
static Pointer pointer_of(const Scene *scene)
{
    return foreign(scene) != NULL ? (Pointer){0} : scene->pointer;
}

static uint64_t k_of(const Scene *scene)
{
    if (pointer_of(scene).kind != POINTER_NONE)
        return CLAMP(pointer_integers(&scene->facts->prime, scene->pointer).first, 1,
                     scene->facts->prime.n);
    return scene->worked_line != NULL ? (uint64_t)scene->worked_line->finding.k : 0;
}

static NumberLine line_at_pointer(const Scene *scene, bool is_drawn, int32_t width)
{
    return lay_out_around(
        &(LineRequest){&scene->facts->prime, is_drawn, width, scene->row, .lit = scene->pointer});
}

/* While a move of the algebra is lit, the picture stays at its last frame. */
static Drawing drawing_of(const Scene *scene)
{
    const Claim *line = scene_line(scene);
    const Prime *prime = &scene->facts->prime;
    const size_t frame = scene->move > 0 ? line_frames(line, prime) : scene->frame;
    Drawing drawing = {0};
    compose_picture(picture_of_line(line),
                    (PictureArguments){*prime, .frame = frame, .pointer = scene->pointer},
                    &drawing);
    return drawing;
}

static void draw_aside(const Scene *scene, Size size, Strings *lines)
{
    const Strip *strip = line_strip(scene_line(scene));
    const bool is_pointed = strip != NULL && pointer_of(scene).kind != POINTER_NONE;
    if (is_pointed && strip->number_line == LINE_BANDS) {
        paint_number_line(line_at_pointer(scene, false, size.width), size.width, lines);
    } else if (is_pointed && strip->number_line == LINE_END) {
        draw_close_up(&scene->facts->prime, scene->pointer, size.width, lines);
    } else if (strip != NULL) {
        strip->draw(&(StripExample){scene_shown_prime(scene), k_of(scene), row_of(scene)},
                    size.width, lines);
    } else if (line_has_picture(scene_line(scene))) {
        Drawing drawing = drawing_of(scene);
        prose_free(&drawing.title); /* It stands in the pane's rule. */
        draw_picture_rows(&drawing, size, lines);
        drawing_free(&drawing);
    }
}

bool compose_aside(const Scene *scene, int32_t width, Drawing *drawing)
{
    if (line_has_picture(scene_line(scene))) {
        *drawing = drawing_of(scene);
        return true;
    }
    const Strip *strip = line_strip(scene_line(scene));
    if (strip == NULL || strip->number_line == 0)
        return false;
    const Prime prime = scene_shown_prime(scene);
    if (pointer_of(scene).kind != POINTER_NONE && strip->number_line == LINE_BANDS)
        compose_laid_out_line(line_at_pointer(scene, true, width), width, drawing);
    else if (pointer_of(scene).kind != POINTER_NONE)
        compose_number_lines(&prime, (Rows){0}, LINE_END, scene->pointer, drawing);
    else
        compose_number_line(&prime, row_of(scene), strip->number_line, width, drawing);
    return true;
}

/* A number line needs no caption here, as the pane's rule says that it is not to scale. */
static bool place_aside(const Scene *scene, Size size, Strings *lines, Placements *placements)
{
    Drawing drawing = {0};
    if (!compose_aside(scene, size.width, &drawing))
        return false;
    prose_free(&drawing.title);
    if (!line_has_picture(scene_line(scene)))
        prose_free(&drawing.caption);
    return place_drawing(&drawing, size, lines, placements);
}

/* Shortens a picture's title by whole clauses from its end, as the first one says the most. */
static void drop_clauses(Text *title, int32_t width)
{
    for (size_t end = title->length; end-- > 0 && display_width(text_string(title)) > width;)
        if (strchr(",;", title->data[end]) != NULL && title->data[end + 1] == ' ')
            text_truncate(title, end);
}

static void title_aside(const Scene *scene, Size size, bool brief, Text *title)
{
    const Strip *strip = line_strip(scene_line(scene));
    if (strip != NULL) {
        text_add(title, scene->has_pixels && strip->pixel_title != NULL ? strip->pixel_title
                                                                        : strip->title);
        if (foreign(scene) != NULL)
            text_addf(title, " · for p = %s", NUM(foreign(scene)->p));
    } else if (line_has_picture(scene_line(scene))) {
        Drawing drawing = drawing_of(scene);
        prose_add_row(&drawing.title, title);
        if (brief)
            drop_clauses(title, size.width - RULE_MARGIN);
        drawing_free(&drawing);
    }
}

int32_t aside_height(const Claim *line)
{
    const Strip *strip = line_strip(line);
    if (strip != NULL)
        return 1 + strip->rows;
    return line_has_picture(line) ? 1 + LEAST_PICTURE_ROWS : 0;
}

const Pane ASIDE_PANE = {.title = title_aside, .draw = draw_aside, .place = place_aside};
