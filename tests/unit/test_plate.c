/* Plates, as a pen that only records sees them. */
#include "oracle.h"

#include "hfloor/base/display.h"
#include "hfloor/commands/table.h"
#include "hfloor/output/plate.h"
#include "hfloor/shell/screen.h"
#include "hfloor/shell/session.h"
#include "hfloor/view/picture_table.h"

#include <math.h>

/* A stroke is a segment or a large dot. A box of text has its corners in `from` and `to`. */
typedef struct {
    Spot from, to;
    double radius;
} Stroke;

typedef struct {
    const Drawing *drawing;
    ARRAY(Stroke) strokes, boxes;
    ARRAY(const Prose *) texts;
} Record;

static void record_line(void *surface, const Spots *spots, Ink ink)
{
    Record *record = surface;
    for (size_t i = 1; i < spots->count; i++)
        ARRAY_PUSH(&record->strokes, (Stroke){spots->items[i - 1], spots->items[i], ink.size / 2});
}

/* A pen is not told a dot's kind, so dots count only in drawings that have no small ones. */
static void record_dots(void *surface, const Spots *spots, Ink ink)
{
    Record *record = surface;
    if (drawing_has(record->drawing, SHAPE_CLOUD) ||
        (drawing_has(record->drawing, SHAPE_LATTICE) &&
         ink.colour == ink_colour(STYLE_QUIET, THEME_DARK)))
        return;
    for (size_t i = 0; i < spots->count; i++)
        ARRAY_PUSH(&record->strokes, (Stroke){spots->items[i], spots->items[i], ink.size});
}

static void record_region(void *surface, const Spots *corners, Colour colour)
{
    (void)surface;
    (void)colour;
    assert_true(corners->count > 2);
}

static void record_text(void *surface, const Inscription *text)
{
    Record *record = surface;
    const Spot at = text->start;
    const double half = text->lettering.font / 2, width = text->lettering.width;
    ARRAY_PUSH(&record->boxes, text->align == ALIGN_UPRIGHT
                                   ? (Stroke){{at.x - half, at.y - width}, {at.x + half, at.y}, 0}
                                   : (Stroke){{at.x, at.y - half}, {at.x + width, at.y + half}, 0});
    ARRAY_PUSH(&record->texts, text->prose);
}

static bool crosses(Stroke stroke, Stroke box)
{
    const Drawing around = {
        .x = {.low = box.from.x - stroke.radius, .high = box.to.x + stroke.radius},
        .y = {.low = box.from.y - stroke.radius, .high = box.to.y + stroke.radius}};
    return drawing_clip(&around, &stroke.from, &stroke.to);
}

static void check_plate(const Drawing *drawing, Plate plate, const char *name)
{
    static const Pen PEN = {6000, record_line, record_dots, record_region, record_text, NULL};
    Record record = {.drawing = drawing};
    const double height = plate_trace(drawing, plate, &PEN, &record);
    assert_true(height == plate_height(drawing, plate, &PEN, NULL));
    assert_true(record.boxes.count > 0);
    for (size_t i = 0; i < record.boxes.count; i++) {
        const Stroke box = record.boxes.items[i];
        bool touches =
            !(box.from.x > 0 && box.from.y > 0 && box.to.x < plate.width && box.to.y < height);
        for (size_t j = 0; j < i; j++) {
            const Stroke other = record.boxes.items[j];
            touches |= box.from.x < other.to.x && other.from.x < box.to.x &&
                       box.from.y < other.to.y && other.from.y < box.to.y;
        }
        /* A bracket on a number line is a mark, and belongs on the line. */
        const bool may_be_mark = drawing->is_diagram && box.to.x - box.from.x < plate.font;
        for (size_t j = 0; j < record.strokes.count && !may_be_mark; j++)
            touches |= crosses(record.strokes.items[j], box);
        if (touches)
            fail_msg("%s, %g by %g: text at (%g, %g) touches", name, plate.width, height,
                     box.from.x, box.from.y);
    }
    for (size_t i = 0; drawing->is_diagram && i < drawing->panels.items[0].shapes.count; i++) {
        const Shape *shape = drawing->panels.items[0].shapes.items[i];
        bool is_there = shape->kind != SHAPE_LABEL || shape->text.count == 0;
        for (size_t j = 0; j < record.texts.count; j++)
            is_there |= record.texts.items[j] == &shape->text;
        if (!is_there)
            fail_msg("%s, %g by %g: lost %s", name, plate.width, height,
                     prose_label(&shape->text).text);
    }
    ARRAY_FREE(&record.strokes);
    ARRAY_FREE(&record.boxes);
    ARRAY_FREE(&record.texts);
}

static void check_and_free(Drawing *drawing, const char *name)
{
    static const Plate PLATES[] = {
        {1280, 500, 32, THEME_DARK, false}, {1280, 500, 24, THEME_DARK, false},
        {640, 200, 32, THEME_DARK, false},  {640, 200, 24, THEME_DARK, false},
        {400, 600, 16, THEME_DARK, false},  {PLATE_WIDTH, 0, PLATE_FONT, THEME_DARK, true}};
    for (size_t i = 0; i < COUNT(PLATES); i++)
        check_plate(drawing, PLATES[i], name);
    drawing_free(drawing);
}

static void check_command(const char *line)
{
    static Session session;
    session_open(&session, &SCREEN_FRONTEND, COMMANDS);
    session.screen_content.size = (Size){80, 24};
    if (!screen_run(&session, line))
        fail_msg("%s was refused", line);
    const Document *page = &session.screen_content.own.document;
    size_t pictures = 0;
    for (size_t i = 0; i < page->figures.count; i++) {
        const Figure *figure = page->figures.items[i];
        for (size_t frame = 0; figure->compose != NULL && frame <= figure->last_frame;
             frame += figure->last_frame / 3 + 1) {
            Drawing drawing = {0};
            figure->compose(figure, frame, &drawing);
            check_and_free(&drawing, line);
            pictures++;
        }
    }
    if (pictures == 0)
        fail_msg("%s made no picture", line);
    session_close(&session);
}

static void check_proof_pictures(uint64_t p)
{
    static const char *const PICTURED[] = {"columns", "lower", "upper", "ellipses", "waves"};
    for (size_t i = 0; i < COUNT(PICTURED); i++) {
        for (size_t frame = 0; frame < 2; frame++) {
            Drawing drawing = {0};
            compose_picture(picture_find(span_of(PICTURED[i])),
                            (PictureArguments){prime_at(p), .frame = frame}, &drawing);
            check_and_free(&drawing, label("picture %s of %s", PICTURED[i], NUM(p)).text);
        }
    }
}

static void no_text_touches_anything(void **state)
{
    (void)state;
    static const uint64_t PRIMES[] = {7, 11, 23, 47, 103, 163, 479, 1999, 10007, 799999};
    static const char *const OF_A_PRIME[] = {"picture", "drift", "forms roots", "intervals"};
    static const char *const OTHERS[] = {"p 1e18+3; picture",  "p 23; reduce 13 9 2",
                                         "stats h for 7..999", "regress h with 1, p for 7..999",
                                         "plot h for 7..9999", "plot h by p % 16 for 7..999"};
    for (size_t i = 0; i < COUNT(PRIMES); i++) {
        for (size_t j = 0; j < COUNT(OF_A_PRIME); j++)
            check_command(label("p %s; %s", NUM(PRIMES[i]), OF_A_PRIME[j]).text);
        check_proof_pictures(PRIMES[i]);
    }
    for (size_t i = 0; i < COUNT(OTHERS); i++)
        check_command(OTHERS[i]);
}

/* As WCAG 2 defines it. */
static double luminance(Colour colour)
{
    static const double WEIGHTS[] = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (uint32_t i = 0; i < COUNT(WEIGHTS); i++) {
        const double part = (colour >> 8 * i & 0xFF) / 255.0;
        sum += WEIGHTS[i] * (part <= 0.04045 ? part / 12.92 : pow((part + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static double contrast(Colour a, Colour b)
{
    const double ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
    return MAX(ratio, 1 / ratio);
}

static void every_ink_reads_on_the_paper_and_on_every_tint(void **state)
{
    (void)state;
    for (Theme theme = THEME_AUTO; theme < THEME_COUNT; theme++) {
        for (Style style = STYLE_BOLD_ITALIC; style < STYLE_END; style++) {
            assert_true(contrast(ink_colour(style, theme), paper_colour(theme)) >= 4.5);
            for (Style under = STYLE_BOLD_ITALIC; under < STYLE_END; under++)
                assert_true(contrast(ink_colour(style, theme), tint_colour(under, theme)) >= 4.5);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_text_touches_anything),
        cmocka_unit_test(every_ink_reads_on_the_paper_and_on_every_tint)};
    display_start();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
