/* The pen that traces a plate with Cairo, into a bitmap, a PNG or a PDF. Cairo is called through
 * a table of pointers that is filled in at first use, so a run without pixels never loads it. A
 * bitmap notes each ink that it uses, so that it can later be reduced to a small palette. */
#include "hfloor/output/cairo_pen.h"

#ifdef HFLOOR_PIXELS

#include "hfloor/base/library.h"
#include "hfloor/output/fonts.h"

#include <cairo/cairo-pdf.h>
#include <cairo/cairo.h>
#include <math.h>

/* clang-format off */
#define FUNCTIONS(F) \
    F(arc) F(close_path) F(create) F(destroy) F(fill) F(font_options_create) \
    F(font_options_destroy) F(font_options_set_antialias) F(font_options_set_hint_metrics) \
    F(image_surface_create) F(image_surface_create_for_data) F(line_to) F(mask_surface) F(move_to) \
    F(new_path) F(paint) F(pdf_surface_create_for_stream) F(restore) F(rotate) F(save) F(scale) \
    F(select_font_face) F(set_dash) F(set_font_options) F(set_font_size) F(set_line_cap) \
    F(set_line_join) F(set_line_width) F(set_source_rgb) F(show_text) F(status) F(stroke) \
    F(surface_destroy) F(surface_finish) F(surface_status) F(surface_write_to_png_stream) \
    F(text_extents) F(translate)
/* clang-format on */

#define DECLARE(name) __typeof__(cairo_##name) *(name);
static struct {
    FUNCTIONS(DECLARE)
} cairo;

/* More dots than FEW_DOTS are stamped at whole pixels, which is ten times as quick. */
enum { MOST_DOTS = 40000, FEW_DOTS = 500, PNG_SCALE = 3 };

typedef struct {
    cairo_t *context;
    Colouring colouring;
    Colour *pixels; /* for a terminal, where a unit of the plate is one pixel; else NULL */
    Colours inks;   /* those that have been used */
} Surface;

/* A grey of the same luminance has the same contrast. */
static Colour grey_of(Colour colour)
{
    static const double WEIGHTS[] = {0.0722, 0.7152, 0.2126}, GAMMA = 2.2;
    double luminance = 0;
    for (uint32_t i = 0; i < COUNT(WEIGHTS); i++)
        luminance += WEIGHTS[i] * pow((colour >> (8 * i) & 0xff) / 255.0, GAMMA);
    return (Colour)lround(255 * pow(luminance, 1 / GAMMA)) * 0x010101;
}

/* A tint, or the paper itself, keeps its distance from the paper that is really there. An ink is
 * far from the paper, and stays as it is. */
static Colour on_real_paper(Colour colour, const Colouring *colouring)
{
    enum { FARTHEST_TINT = 96 };
    const Colour usual = paper_colour(colouring->theme);
    Colour moved = 0;
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        const int32_t away = (int32_t)(colour >> shift & 0xff) - (int32_t)(usual >> shift & 0xff);
        if (abs(away) > FARTHEST_TINT)
            return colour;
        moved |= (Colour)CLAMP((int32_t)(colouring->paper >> shift & 0xff) + away, 0, 0xff)
                 << shift;
    }
    return moved;
}

static void set_colour(Surface *surface, Colour colour)
{
    const Colouring *colouring = &surface->colouring;
    colour = on_real_paper(colouring->is_grey ? grey_of(colour) : colour, colouring);
    colours_add(&surface->inks, colour);
    cairo.set_source_rgb(surface->context, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0,
                         (colour & 0xff) / 255.0);
}

static void add_path(cairo_t *context, const Spots *spots)
{
    cairo.new_path(context);
    for (size_t i = 0; i < spots->count; i++)
        cairo.line_to(context, spots->items[i].x, spots->items[i].y);
}

static void pen_line(void *own, const Spots *spots, Ink ink)
{
    Surface *surface = own;
    cairo_t *context = surface->context;
    set_colour(surface, ink.colour);
    cairo.set_line_width(context, ink.size);
    cairo.set_line_cap(context, ink.dash_count > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
    cairo.set_dash(context, ink.dashes, (int)ink.dash_count, 0);
    add_path(context, spots);
    cairo.stroke(context);
}

static void fill_disc(cairo_t *context, Spot centre, double radius)
{
    cairo.new_path(context);
    cairo.arc(context, centre.x, centre.y, radius, 0, 2 * M_PI);
    cairo.fill(context);
}

static void stamp_dots(cairo_t *context, const Spots *spots, double radius)
{
    const int32_t reach = (int32_t)ceil(radius), side = 2 * reach + 1;
    cairo_surface_t *stamp = cairo.image_surface_create(CAIRO_FORMAT_A8, side, side);
    cairo_t *carving = cairo.create(stamp);
    fill_disc(carving, (Spot){side / 2.0, side / 2.0}, radius);
    cairo.destroy(carving);
    for (size_t i = 0; i < spots->count; i++)
        cairo.mask_surface(context, stamp, floor(spots->items[i].x) - reach,
                           floor(spots->items[i].y) - reach);
    cairo.surface_destroy(stamp);
}

static void pen_dots(void *own, const Spots *spots, Ink ink)
{
    Surface *surface = own;
    set_colour(surface, ink.colour);
    if (surface->pixels != NULL && spots->count > FEW_DOTS) {
        stamp_dots(surface->context, spots, ink.size);
        return;
    }
    for (size_t i = 0; i < spots->count; i++)
        fill_disc(surface->context, spots->items[i], ink.size);
}

static void pen_region(void *own, const Spots *corners, Colour colour)
{
    Surface *surface = own;
    set_colour(surface, colour);
    add_path(surface->context, corners);
    cairo.close_path(surface->context);
    cairo.fill(surface->context);
}

/* Goes through a segment in stretches that one face can draw, and returns how far it advances. If
 * it `shows` them, they start at the current point. */
static double set_segment(cairo_t *context, const TextSegment *segment, bool shows)
{
    double advance = 0;
    cairo.set_font_size(context, segment->font);
    for (Span rest = span_of(segment->text); rest.length > 0;) {
        Face face = {.is_italic = segment->is_italic, .is_bold = segment->is_bold};
        Text spelt = {0};
        if (segment->is_math && spell_in_math_font(rest, &face, &spelt))
            rest.length = 0;
        else
            text_add_span(&spelt, take_stretch(&rest, &face));
        const char *stretch = text_string(&spelt);
        cairo.select_font_face(context, face.family,
                               face.is_italic ? CAIRO_FONT_SLANT_ITALIC : CAIRO_FONT_SLANT_NORMAL,
                               face.is_bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
        cairo_text_extents_t extents;
        cairo.text_extents(context, stretch, &extents);
        advance += extents.x_advance;
        if (shows)
            cairo.show_text(context, stretch);
        text_free(&spelt);
    }
    return advance;
}

static double pen_measure(void *own, const TextSegment *segment)
{
    return set_segment(((Surface *)own)->context, segment, false);
}

static void pen_text(void *own, const Inscription *text)
{
    Surface *surface = own;
    cairo_t *context = surface->context;
    set_colour(surface, text->colour);
    cairo.save(context);
    cairo.translate(context, text->start.x, text->start.y);
    if (text->align == ALIGN_UPRIGHT)
        cairo.rotate(context, -M_PI / 2);
    for (size_t i = 0; i < text->lettering.segments.count; i++) {
        const TextSegment *segment = &text->lettering.segments.items[i];
        cairo.move_to(context, segment->x, segment->y);
        set_segment(context, segment, true);
    }
    cairo.restore(context);
}

static const Pen PEN = {MOST_DOTS, pen_line, pen_dots, pen_region, pen_text, pen_measure};

/* Text is as wide at any scale, and its edges are blends of its ink and the paper alone. */
static Surface surface_open(cairo_surface_t *target, Colouring colouring)
{
    Surface surface = {.context = cairo.create(target), .colouring = colouring};
    cairo_font_options_t *options = cairo.font_options_create();
    cairo.font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo.font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo.set_font_options(surface.context, options);
    cairo.font_options_destroy(options);
    cairo.set_line_join(surface.context, CAIRO_LINE_JOIN_ROUND);
    set_colour(&surface, paper_colour(colouring.theme));
    cairo.paint(surface.context);
    return surface;
}

static Colouring on_paper(void)
{
    return (Colouring){THEME_LIGHT, paper_colour(THEME_LIGHT), false, MOST_COLOURS};
}

/* One that is only for measuring. */
static Surface scrap_open(void)
{
    cairo_surface_t *target = cairo.image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    const Surface surface = surface_open(target, on_paper());
    cairo.surface_destroy(target);
    return surface;
}

/* Finding a face takes longer than drawing a picture, so it is not left to the first click. */
static void find_faces(void)
{
    char sample[] = "k";
    Surface scrap = scrap_open();
    for (uint32_t face = 0; face < 6; face++)
        pen_measure(&scrap, &(TextSegment){.text = sample,
                                           .font = PLATE_FONT,
                                           .is_bold = face & 1,
                                           .is_italic = face & 2,
                                           .is_math = face & 4});
    cairo.destroy(scrap.context);
}

bool pen_load(Error *error)
{
#define ENTRY(name) {"cairo_" #name, (void *)&cairo.name},
    static const LibraryFunction ENTRIES[] = {FUNCTIONS(ENTRY)};
    static bool tried, loaded;
    if (!tried && (loaded = library_load("cairo", 2, ENTRIES, COUNT(ENTRIES)) && fonts_load()))
        find_faces();
    tried = true;
    return loaded ||
           FAIL(error,
                "Pixels, PNG and PDF need the libraries Cairo and Fontconfig. Install them.");
}

static Surface pixels_open(Size size, Colouring colouring)
{
    Colour *pixels = allocate((size_t)size.width * (size_t)size.height, sizeof *pixels);
    cairo_surface_t *target =
        cairo.image_surface_create_for_data((uint8_t *)pixels, CAIRO_FORMAT_RGB24, size.width,
                                            size.height, size.width * (int32_t)sizeof *pixels);
    Surface surface = surface_open(target, colouring);
    cairo.surface_destroy(target);
    surface.pixels = pixels;
    return surface;
}

static Bitmap pixels_close(Surface *surface, Size size)
{
    cairo.destroy(surface->context);
    const Bitmap bitmap =
        bitmap_of(surface->pixels, size, &surface->inks, surface->colouring.most_colours);
    free(surface->pixels);
    return bitmap;
}

Bitmap pen_bitmap(const Drawing *drawing, Size size, double font, Colouring colouring)
{
    Surface surface = pixels_open(size, colouring);
    plate_trace(drawing, (Plate){size.width, size.height, font, colouring.theme, false}, &PEN,
                &surface);
    return pixels_close(&surface, size);
}

/* A formula grows no further than this beyond the text, so that its neighbours look alike. */
static const double LARGEST_FORMULA = 1.35;
/* So much of its rows is left empty by a tall formula, so that it touches no other. */
static const double CLEAR_ROWS = 0.15;
/* Between the two sides of a chain, in fonts. */
static const double SIDE_GAP = 0.4;

double pen_formula_font(const SetApart *formula, Size cells, Size cell, double text_font)
{
    Surface scrap = scrap_open();
    Lettering left = lettering_displayed(&formula->left, text_font, pen_measure, &scrap),
              right = lettering_displayed(&formula->right, text_font, pen_measure, &scrap);
    cairo.destroy(scrap.context);
    const double height = MAX(left.above, right.above) + MAX(left.below, right.below);
    const double rows = cells.height - (cells.height > 1 ? CLEAR_ROWS : 0);
    double scale = MIN(LARGEST_FORMULA, rows * cell.height / MAX(height, 1));
    scale = MIN(scale, ((cells.width - formula->column) * cell.width - 2) / MAX(right.width, 1));
    if (left.width > 0)
        scale = MIN(scale, formula->column * cell.width / (left.width + SIDE_GAP * text_font));
    lettering_free(&left);
    lettering_free(&right);
    return scale >= 1 ? MAX(floor(scale * text_font), text_font) : 0;
}

/* What is lit has the paper's colour, on a ground of ink. */
static Colour formula_colour(Style style, Theme theme)
{
    return style == STYLE_LIT ? paper_colour(theme) : ink_colour(style, theme);
}

static void show_lit_ground(Surface *surface, double left, double right, const Lettering *line)
{
    Spot corners[] = {
        {left, -line->above}, {right, -line->above}, {right, line->below}, {left, line->below}};
    pen_region(surface, &(Spots){corners, COUNT(corners), 0},
               ink_colour(STYLE_PLAIN, surface->colouring.theme));
}

/* Strokes are moved onto whole pixels, so that bars and floors are sharp. Frees the line. */
static void show_formula(Surface *surface, Lettering line, Spot origin)
{
    const Theme theme = surface->colouring.theme;
    cairo.save(surface->context);
    cairo.translate(surface->context, round(origin.x), round(origin.y));
    for (size_t i = 0; i < line.lit.count; i++)
        show_lit_ground(surface, line.lit.items[i].left, line.lit.items[i].right, &line);
    for (size_t i = 0; i < line.segments.count; i++) {
        const TextSegment *segment = &line.segments.items[i];
        set_colour(surface, formula_colour(segment->style, theme));
        cairo.move_to(surface->context, segment->x, segment->y);
        set_segment(surface->context, segment, true);
    }
    for (size_t i = 0; i < line.strokes.count; i++) {
        const MathStroke *stroke = &line.strokes.items[i];
        const double size = MAX(round(stroke->thickness), 1), half = size / 2;
        const bool is_curve = stroke->spots.count > 5;
        for (size_t j = 0; j < stroke->spots.count && !is_curve; j++) {
            Spot *spot = &stroke->spots.items[j];
            *spot = (Spot){round(spot->x - half) + half, round(spot->y - half) + half};
        }
        pen_line(surface, &stroke->spots,
                 (Ink){.colour = formula_colour(stroke->style, theme), .size = size});
    }
    cairo.restore(surface->context);
    lettering_free(&line);
}

/* Its bars are level with the middle of its baseline's row, as far as its height allows. */
Bitmap pen_formula_bitmap(const SetApart *formula, Size cells, Size cell, double font,
                          Colouring colouring)
{
    const Size size = {cells.width * cell.width, cells.height * cell.height};
    Surface surface = pixels_open(size, colouring);
    const Lettering left = lettering_displayed(&formula->left, font, pen_measure, &surface),
                    right = lettering_displayed(&formula->right, font, pen_measure, &surface);
    const double x = formula->column * cell.width + 1,
                 y = CLAMP((formula->row + 0.52) * cell.height, MAX(left.above, right.above),
                           size.height - MAX(left.below, right.below));
    show_formula(&surface, left, (Spot){x - left.width - SIDE_GAP * font, y});
    show_formula(&surface, right, (Spot){x, y});
    return pixels_close(&surface, size);
}

Projection pen_projection(const Drawing *drawing, Size size, double font, size_t panel)
{
    Surface scrap = scrap_open();
    const Projection projection = plate_projection(
        drawing, (Plate){size.width, size.height, font, THEME_LIGHT, false}, &PEN, &scrap, panel);
    cairo.destroy(scrap.context);
    return projection;
}

static const Plate FILE_PLATE = {PLATE_WIDTH, 0, PLATE_FONT, THEME_LIGHT, true};

static double file_height(const Drawing *drawing)
{
    Surface scrap = scrap_open();
    const double height = plate_height(drawing, FILE_PLATE, &PEN, &scrap);
    cairo.destroy(scrap.context);
    return ceil(height);
}

static bool trace_file(cairo_surface_t *target, const Drawing *drawing, double scale)
{
    Surface surface = surface_open(target, on_paper());
    cairo.scale(surface.context, scale, scale);
    plate_trace(drawing, FILE_PLATE, &PEN, &surface);
    const bool sound = cairo.status(surface.context) == CAIRO_STATUS_SUCCESS;
    cairo.destroy(surface.context);
    return sound;
}

static cairo_status_t add_bytes(void *out, const unsigned char *bytes, unsigned int count)
{
    text_add_span(out, (Span){(const char *)bytes, count});
    return CAIRO_STATUS_SUCCESS;
}

bool pen_add_png(Text *out, const Drawing *drawing)
{
    cairo_surface_t *target = cairo.image_surface_create(
        CAIRO_FORMAT_RGB24, PLATE_WIDTH * PNG_SCALE, (int32_t)file_height(drawing) * PNG_SCALE);
    const bool sound =
        trace_file(target, drawing, PNG_SCALE) &&
        cairo.surface_write_to_png_stream(target, add_bytes, out) == CAIRO_STATUS_SUCCESS;
    cairo.surface_destroy(target);
    return sound;
}

bool pen_add_pdf(Text *out, const Drawing *drawing)
{
    cairo_surface_t *target =
        cairo.pdf_surface_create_for_stream(add_bytes, out, PLATE_WIDTH, file_height(drawing));
    bool sound = trace_file(target, drawing, 1);
    cairo.surface_finish(target);
    sound = sound && cairo.surface_status(target) == CAIRO_STATUS_SUCCESS;
    cairo.surface_destroy(target);
    return sound;
}

#else

bool pen_load(Error *error)
{
    return FAIL(error, "Pixels, PNG and PDF need Cairo, and this hfloor was built without it. Run "
                       "make deps and build it again, or export as .svg or .tikz.");
}

Bitmap pen_bitmap(const Drawing *drawing, Size size, double font, Colouring colouring)
{
    (void)drawing, (void)size, (void)font, (void)colouring;
    return (Bitmap){0};
}

double pen_formula_font(const SetApart *formula, Size cells, Size cell, double text_font)
{
    (void)formula, (void)cells, (void)cell, (void)text_font;
    return 0;
}

Bitmap pen_formula_bitmap(const SetApart *formula, Size cells, Size cell, double font,
                          Colouring colouring)
{
    (void)formula, (void)cells, (void)cell, (void)font, (void)colouring;
    return (Bitmap){0};
}

Projection pen_projection(const Drawing *drawing, Size size, double font, size_t panel)
{
    (void)drawing, (void)size, (void)font, (void)panel;
    return (Projection){0};
}

bool pen_add_png(Text *out, const Drawing *drawing)
{
    (void)out, (void)drawing;
    return false;
}

bool pen_add_pdf(Text *out, const Drawing *drawing)
{
    (void)out, (void)drawing;
    return false;
}

#endif
