/* The pane under a proof. It shows the strip or the picture that the lit line names. */
#include "hfloor/document/picture_rows.h"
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

/* While a move of the algebra is lit, the picture stays at its last frame. */
static Drawing drawing_of(const Scene *scene)
{
    const Claim *line = scene_line(scene);
    const Prime *prime = &scene->facts->prime;
    const size_t frame = scene->move > 0 ? line_frames(line, prime) : scene->frame;
    Drawing drawing = {0};
    compose_picture(picture_of_line(line), (PictureArguments){*prime, .frame = frame}, &drawing);
    return drawing;
}

static void draw_aside(const Scene *scene, Size size, Strings *lines)
{
    const Strip *strip = line_strip(scene_line(scene));
    if (strip != NULL) {
        const uint64_t k = scene->worked_line != NULL ? (uint64_t)scene->worked_line->finding.k : 0;
        strip->draw(&(StripExample){scene_shown_prime(scene), k, row_of(scene)}, size.width, lines);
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
