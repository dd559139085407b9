/* The smallest boxes of a formula, and how boxes are joined. The pen measures the width of a text,
 * and its height is judged from its characters. Whatever stretches is drawn with strokes, so it
 * needs nothing of the font. All lengths here are in fonts. */
#include "hfloor/output/lettering_boxes.h"

#include "hfloor/base/display.h"

#include <math.h>
#include <string.h>

static double estimate(void *surface, const TextSegment *segment)
{
    (void)surface;
    double width = 0;
    for (Span rest = span_of(segment->text); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest);
        if (code >= 0x80)
            width += 0.84 * character_width(code);
        else if (strchr(" ijl.,:;!|/'", (int)code) != NULL)
            width += 0.33;
        else if (strchr("frt()[]-", (int)code) != NULL)
            width += 0.41;
        else if (strchr("mwMW%@", (int)code) != NULL)
            width += 0.97;
        else if (strchr("+=<>^&#~", (int)code) != NULL)
            width += 0.84;
        else
            width += code >= 'A' && code <= 'Z' ? 0.75 : 0.64;
    }
    return width * segment->font * (segment->is_bold ? 1.13 : 1);
}

static bool is_one_of(uint32_t code, const char *characters)
{
    for (Span rest = span_of(characters); rest.length > 0;)
        if (utf8_take(&rest) == code)
            return true;
    return false;
}

static double ascent_of(uint32_t code)
{
    if (is_one_of(code, " acegmnopqrsuvwxyzπ.,=−·"))
        return 0.55;
    return code == U'∫' ? 1 : 0.78;
}

static double descent_of(uint32_t code)
{
    if (code < 0x80 ? !is_one_of(code, "fgjpqyJQ,;()[]{}|/_@") : is_one_of(code, "−·ΣΠπ≤≥≡"))
        return 0.02;
    return code == U'∫' ? 0.45 : 0.23;
}

Lettering lettering_text(Type type, Span text)
{
    Lettering box = {0};
    if (text.length == 0)
        return box;
    TextSegment segment = type.face;
    segment.text = span_copy(text);
    box.width = segment.width =
        (type.measure != NULL ? type.measure : estimate)(type.surface, &segment);
    while (text.length > 0) {
        const uint32_t code = utf8_take(&text);
        box.above = segment.above = MAX(segment.above, ascent_of(code) * segment.font);
        box.below = segment.below = MAX(segment.below, descent_of(code) * segment.font);
    }
    ARRAY_PUSH(&box.segments, segment);
    return box;
}

static bool continues(const TextSegment *last, const TextSegment *next)
{
    const double hair = next->font * 1e-9;
    return last->font == next->font && last->is_italic == next->is_italic &&
           last->is_bold == next->is_bold && last->is_math == next->is_math &&
           last->style == next->style && fabs(last->y - next->y) < hair &&
           fabs(last->x + last->width - next->x) < hair;
}

/* Neighbours in one face become one segment. */
static void add_segment(Lettering *box, TextSegment segment)
{
    TextSegment *last =
        box->segments.count > 0 ? &box->segments.items[box->segments.count - 1] : NULL;
    if (last == NULL || !continues(last, &segment)) {
        ARRAY_PUSH(&box->segments, segment);
        return;
    }
    Text both = {0};
    text_addf(&both, "%s%s", last->text, segment.text);
    free(last->text);
    free(segment.text);
    last->text = both.data;
    last->width += segment.width;
    last->above = MAX(last->above, segment.above);
    last->below = MAX(last->below, segment.below);
}

void lettering_put(Lettering *box, Lettering more, double x, double y)
{
    for (size_t i = 0; i < more.segments.count; i++) {
        more.segments.items[i].x += x;
        more.segments.items[i].y += y;
        add_segment(box, more.segments.items[i]);
    }
    for (size_t i = 0; i < more.strokes.count; i++) {
        const MathStroke stroke = more.strokes.items[i];
        for (size_t j = 0; j < stroke.spots.count; j++) {
            stroke.spots.items[j].x += x;
            stroke.spots.items[j].y += y;
        }
        ARRAY_PUSH(&box->strokes, stroke);
    }
    box->width = MAX(box->width, x + more.width);
    if (more.segments.count + more.strokes.count > 0) {
        box->above = MAX(box->above, more.above - y);
        box->below = MAX(box->below, more.below + y);
    }
    ARRAY_FREE(&more.segments);
    ARRAY_FREE(&more.strokes);
}

void lettering_add(Lettering *box, Lettering more)
{
    lettering_put(box, more, box->width, 0);
}

void lettering_free(Lettering *lettering)
{
    for (size_t i = 0; i < lettering->segments.count; i++)
        free(lettering->segments.items[i].text);
    for (size_t i = 0; i < lettering->strokes.count; i++)
        ARRAY_FREE(&lettering->strokes.items[i].spots);
    ARRAY_FREE(&lettering->segments);
    ARRAY_FREE(&lettering->strokes);
    ARRAY_FREE(&lettering->lit);
}

static void add_stroke(Lettering *box, Type type, const Spot *spots, size_t count)
{
    MathStroke stroke = {.thickness = type.face.font * (type.face.is_bold ? 0.085 : 0.065),
                         .style = type.face.style};
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(&stroke.spots, spots[i]);
        box->width = MAX(box->width, spots[i].x + stroke.thickness / 2);
        box->above = MAX(box->above, stroke.thickness / 2 - spots[i].y);
        box->below = MAX(box->below, stroke.thickness / 2 + spots[i].y);
    }
    ARRAY_PUSH(&box->strokes, stroke);
}

Lettering lettering_bar(Type type, double width)
{
    const double inset = MIN(0.05 * type.face.font, width / 2);
    Lettering box = {.width = width};
    add_stroke(&box, type, (Spot[]){{inset, 0}, {width - inset, 0}}, 2);
    return box;
}

Lettering lettering_radical(Type type, Lettering radicand)
{
    const double font = type.face.font, top = -MAX(radicand.above, 0.6 * font) - 0.16 * font,
                 foot = MAX(radicand.below, 0.08 * font), hook = foot - 0.45 * (foot - top),
                 start = 0.72 * font;
    const Spot spots[] = {{0.08 * font, hook + 0.08 * font},
                          {0.2 * font, hook},
                          {0.38 * font, foot},
                          {0.62 * font, top},
                          {start + radicand.width + 0.06 * font, top}};
    Lettering box = {0};
    add_stroke(&box, type, spots, COUNT(spots));
    lettering_put(&box, radicand, start, 0);
    box.width += 0.06 * font;
    return box;
}

/* An opening bracket in the unit square, and the closing one that mirrors it. */
typedef struct {
    uint32_t open, close;
    size_t count;
    Spot spots[11];
} Outline;

/* clang-format off */
static const Outline OUTLINES[] = {
    {U'⌊', U'⌋', 3, {{0, 0}, {0, 1}, {1, 1}}},
    {U'⌈', U'⌉', 3, {{1, 0}, {0, 0}, {0, 1}}},
    {'[', ']', 4, {{1, 0}, {0, 0}, {0, 1}, {1, 1}}},
    {'|', '|', 2, {{0.5, 0}, {0.5, 1}}},
    {U'⟨', U'⟩', 3, {{1, 0}, {0, 0.5}, {1, 1}}},
    {'(', ')', 11, {{1, 0}, {0.62, 0.07}, {0.34, 0.16}, {0.14, 0.27}, {0.03, 0.39}, {0, 0.5},
                    {0.03, 0.61}, {0.14, 0.73}, {0.34, 0.84}, {0.62, 0.93}, {1, 1}}},
    {'{', '}', 11, {{1, 0}, {0.65, 0.02}, {0.5, 0.08}, {0.5, 0.42}, {0.35, 0.48}, {0, 0.5},
                    {0.35, 0.52}, {0.5, 0.58}, {0.5, 0.92}, {0.65, 0.98}, {1, 1}}},
};
/* clang-format on */

static const Outline *outline_of(uint32_t code)
{
    for (size_t i = 0; i < COUNT(OUTLINES); i++)
        if (OUTLINES[i].open == code || OUTLINES[i].close == code)
            return &OUTLINES[i];
    return NULL;
}

/* Round a low formula the font's own bracket serves, but floors are always drawn, to look alike. */
static Lettering bracket(Type type, uint32_t code, const Lettering *inside)
{
    const Outline *outline = outline_of(code);
    const double font = type.face.font, top = -MAX(inside->above, 0.78 * font),
                 foot = MAX(inside->below + 0.06 * font, 0.2 * font);
    const bool is_low = foot - top < 1.25 * font && !is_one_of(code, "⌊⌋⌈⌉");
    Lettering box = {0};
    if (code == 0)
        return box;
    if (!type.is_displayed || outline == NULL || is_low) {
        Text sign = {0};
        utf8_add(&sign, code);
        box = lettering_text(type, text_span(&sign));
        text_free(&sign);
        return box;
    }
    const double margin = 0.13 * font, width = MIN(0.14 * font + 0.07 * (foot - top), 0.4 * font);
    Spot spots[COUNT(outline->spots)];
    for (size_t i = 0; i < outline->count; i++) {
        const Spot spot = outline->spots[i];
        spots[i] = (Spot){margin + width * (code == outline->open ? spot.x : 1 - spot.x),
                          top + (foot - top) * spot.y};
    }
    add_stroke(&box, type, spots, outline->count);
    box.width = width + 2 * margin;
    return box;
}

Lettering lettering_fenced(Type type, uint32_t open, Lettering inside, uint32_t close)
{
    Lettering box = bracket(type, open, &inside);
    const Lettering closing = bracket(type, close, &inside);
    lettering_add(&box, inside);
    lettering_add(&box, closing);
    return box;
}
