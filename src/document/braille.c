#include "hfloor/document/braille.h"

#include "hfloor/base/display.h"
#include "hfloor/document/canvas.h"
#include "hfloor/document/tiles.h"

#include <assert.h>
#include <math.h>

enum { LEAST_ROWS = 3, STROKES_PER_CELL = 8 };

/* One panel's place. The ends of a scale lie in the middle of a cell, or on its edge if the
 * drawing is tiled. */
typedef struct {
    const Drawing *drawing;
    Canvas *canvas;
    int32_t left;      /* the column of its axis, or the one before a diagram */
    Size size;         /* within the axes */
    double across, up; /* cells for one unit */
    bool is_crowded;   /* two points of its lattice share a cell */
    bool is_tiled;
} Window;

static double x_of(const Window *window, double x)
{
    return window->left + (window->is_tiled ? 1 : 1.5) +
           (x - window->drawing->x.low) * window->across;
}

static double y_of(const Window *window, double y)
{
    /* The level at the top of a tile counts as a part of it. */
    const double foot = window->is_tiled ? -1e-6 : 0.5;
    return window->size.height - foot - (y - window->drawing->y.low) * window->up;
}

/* Whole numbers of cells keep a lattice even, which is worth a fifth of the room at most. */
static double evened(double cells)
{
    return floor(cells) >= 0.8 * cells ? floor(cells) : cells;
}

static Window tiled_window_of(const Drawing *drawing, Size size)
{
    const double width = drawing->x.high - drawing->x.low,
                 height = drawing->y.high - drawing->y.low, rows = size.height / height;
    Window window = {drawing, .across = evened(size.width / width),
                     .up = rows >= 1 ? floor(rows) : MIN(rows, 0.5), .is_tiled = true};
    window.size = (Size){(int32_t)lround(window.across * width),
                         MIN((int32_t)ceil(window.up * height), size.height)};
    return window;
}

/* A cell is twice as high as it is wide. */
static Window window_of(const Drawing *drawing, Size size)
{
    if (drawing_is_tiled(drawing))
        return tiled_window_of(drawing, size);
    Window window = {drawing, .size = size,
                     .across = MAX(size.width - 1, 1) / (drawing->x.high - drawing->x.low),
                     .up = (size.height - 1) / (drawing->y.high - drawing->y.low)};
    if (drawing_has(drawing, SHAPE_LATTICE)) {
        window.across = evened(window.across);
        window.up = evened(window.up);
    }
    if (drawing->keeps_angles) {
        window.up = MIN(window.up, window.across / 2);
        window.across = 2 * window.up;
    }
    window.is_crowded = drawing_has(drawing, SHAPE_LATTICE) && (window.up < 1 || window.across < 1);
    window.size = (Size){(int32_t)lround(window.across * (drawing->x.high - drawing->x.low)) + 1,
                         (int32_t)lround(window.up * (drawing->y.high - drawing->y.low)) + 1};
    return window;
}

/* A square of four dots, or one letter in ASCII. */
static void paint_broadly(const Window *window, const Shape *shape, double x, double y)
{
    const double spread = display_is_ascii() ? 0 : 1;
    for (int32_t across = -1; across <= 1; across += 2)
        for (int32_t down = -1; down <= 1; down += 2)
            canvas_dot(window->canvas, x + spread * across / 4, y + spread * down / 8, shape->style,
                       shape->letter);
}

/* A ruled line is upright or level, and is made of the characters of a box. A green one marks what
 * is pointed at, and is heavy so that it stands out without colour.*/
static void paint_ruled(const Window *window, const Shape *shape, int32_t x, int32_t y)
{
    const bool is_upright = shape->spots.items[0].x == shape->spots.items[1].x,
               is_dashed = shape->kind == SHAPE_DASHES;
    /* In a tiled drawing the foot of an upright line would fall on the axis. */
    if ((!is_upright && is_dashed && x % 3 == 0) || (is_upright && y >= window->size.height))
        return;
    const char *solid = shape->style != STYLE_GOOD ? "│" : display_is_ascii() ? "I" : "┃";
    const char *upright = !is_dashed ? solid : display_is_ascii() ? "!" : "╏";
    canvas_text(window->canvas, x, y, shape->style, is_upright ? upright : "━");
}

/* A line is made of solid blocks and dashes of dots, so the two differ without colour. */
static void paint_line(const Window *window, const Shape *shape)
{
    double travelled = 0; /* in widths of a cell */
    for (size_t i = 1; i < shape->spots.count; i++) {
        Spot from = shape->spots.items[i - 1], to = shape->spots.items[i];
        if (!drawing_clip(window->drawing, &from, &to))
            continue;
        const double x = x_of(window, from.x), y = y_of(window, from.y);
        const double dx = x_of(window, to.x) - x, dy = y_of(window, to.y) - y,
                     length = hypot(dx, 2 * dy);
        const int32_t strokes = (int32_t)(length * STROKES_PER_CELL) + 1;
        for (int32_t stroke = 0; stroke <= strokes; stroke++) {
            const double part = (double)stroke / strokes;
            if (!window->drawing->is_diagram && shape->texture == TEXTURE_RULED)
                paint_ruled(window, shape, (int32_t)(x + part * dx), (int32_t)(y + part * dy));
            else if (shape->kind == SHAPE_LINE)
                canvas_block(window->canvas, x + part * dx, y + part * dy, shape->style,
                             shape->letter);
            else if (fmod(travelled + part * length, 3) < 1.5)
                paint_broadly(window, shape, x + part * dx, y + part * dy);
        }
        travelled += length;
    }
}

static const char *sign_of(const Shape *shape)
{
    const bool ascii = display_is_ascii();
    switch (shape->kind) {
    case SHAPE_CLOUD:
    case SHAPE_LATTICE: return ascii ? "." : "·";
    case SHAPE_POINTS: return "●";
    case SHAPE_RINGS: return ascii ? "x" : "○";
    case SHAPE_LINE: return "▄▄▄";
    case SHAPE_DASHES: return "⠶ ⠶";
    case SHAPE_LEVEL: return "━";
    case SHAPE_REGION: return shape->texture == TEXTURE_SOLID ? "█" : "░";
    case SHAPE_BARS: return shape->texture == TEXTURE_SHADED ? "░" : "█";
    case SHAPE_LABEL: break;
    }
    return "";
}

/* A cell is inside if a ray from its middle to the left crosses the outline an odd number of times.
 */
static void paint_region(const Window *window, const Shape *shape)
{
    const size_t count = shape->spots.count;
    bool *flips = allocate((size_t)window->size.width + 1, sizeof *flips);
    for (int32_t row = 0; row < window->size.height; row++) {
        /* The outermost rows lie on the ends of the scale, so they look slightly inwards. */
        const double level = row + (row == 0 ? 0.501 : 0.499);
        for (size_t i = 0; i < count; i++) {
            const Spot from = shape->spots.items[i], to = shape->spots.items[(i + 1) % count];
            const double start = y_of(window, from.y), end = y_of(window, to.y);
            if ((start < level) == (end < level))
                continue;
            const double x =
                x_of(window, from.x + (to.x - from.x) * (level - start) / (end - start));
            flips[(size_t)CLAMP(ceil(x - window->left - 1.5), 0, window->size.width)] ^= true;
        }
        bool is_inside = false;
        for (int32_t column = 0; column < window->size.width; column++) {
            is_inside ^= flips[column];
            flips[column] = false;
            if (is_inside)
                canvas_ground(window->canvas, window->left + 1 + column, row, shape->style,
                              sign_of(shape));
        }
    }
    free(flips);
}

/* A bar ends in eighths of a cell. Wide bars have a free column between them. */
static void paint_bars(const Window *window, const Shape *shape)
{
    static const char *const TOPS[] = {"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    const Scale *across = &window->drawing->x, *up = &window->drawing->y;
    const int32_t foot = (int32_t)y_of(window, CLAMP(0, up->low, up->high));
    for (size_t i = 1; i < shape->spots.count; i++) {
        const Spot from = shape->spots.items[i - 1], to = shape->spots.items[i];
        if (from.y <= MAX(up->low, 0) || to.x < across->low || from.x > across->high)
            continue;
        const int32_t first = (int32_t)x_of(window, MAX(from.x, across->low)),
                      end = (int32_t)x_of(window, MIN(to.x, across->high));
        const int32_t last = MAX(end - 1 - (end - first > 2), first);
        const double share =
            (MIN(from.y, up->high) - MAX(up->low, 0)) / (up->high - MAX(up->low, 0));
        int32_t eighths = MAX((int32_t)lround(8 * (foot + 1) * share), 1);
        for (int32_t row = foot; eighths > 0; row--, eighths -= 8)
            for (int32_t column = first; column <= last; column++)
                canvas_text(window->canvas, column, row, shape->style,
                            display_is_ascii() ? "#" : TOPS[MIN(eighths, 8) - 1]);
    }
}

static void paint_tiles(const Window *window, const Panel *panel)
{
    const Spot extent = {1 / window->across, 1 / window->up};
    for (int32_t row = 0; row < window->size.height; row++)
        for (int32_t column = 0; column < window->size.width; column++) {
            const Spot middle = {window->drawing->x.low + (column + 0.5) * extent.x,
                                 window->drawing->y.low +
                                     (window->size.height - row - 0.5) * extent.y};
            const Tile tile = tile_at(panel, middle, extent);
            if (tile.sign != NULL)
                canvas_ground(window->canvas, window->left + 1 + column, row, tile.style,
                              tile.sign);
        }
}

/* It keeps a free cell between itself and either side of the panel. */
static bool try_label(const Window *window, const Shape *shape, const char *text, int32_t start,
                      int32_t row)
{
    return start > window->left + 1 &&
           start + display_width(text) <= window->left + window->size.width && row >= 0 &&
           row < window->size.height &&
           canvas_label(window->canvas, start, row, shape->style, text);
}

static bool try_beside(const Window *window, const Shape *shape, const char *text, int32_t x,
                       int32_t y, int32_t side, int32_t farthest)
{
    for (int32_t away = 2; away <= farthest; away++)
        if (try_label(window, shape, text, side < 0 ? x - away + 1 - display_width(text) : x + away,
                      y))
            return true;
    return false;
}

/* It takes the nearest free place, on its own side of the spot if it can, or else is left out. */
static void paint_label(const Window *window, const Shape *shape, int32_t x, int32_t y)
{
    enum { FARTHEST_ROW = 2, FARTHEST_COLUMN = 10 };
    const Label shown = prose_label(&shape->text);
    const char *text = shown.text;
    const int32_t width = display_width(text);
    const int32_t centred =
        MAX(MIN(x - width / 2, window->left + window->size.width - width), window->left + 2);
    const int32_t way = shape->placing == LABEL_ABOVE || shape->placing == LABEL_LEFT ? -1 : 1;
    switch (shape->placing) {
    case LABEL_ON: try_label(window, shape, text, centred, y); break;
    case LABEL_ABOVE:
    case LABEL_BELOW:
        for (int32_t side = way, tried = 0; tried < 2; side = -side, tried++)
            for (int32_t away = 1; away <= FARTHEST_ROW; away++)
                if (try_label(window, shape, text, centred, y + side * away))
                    return;
        break;
    case LABEL_LEFT:
    case LABEL_RIGHT:
        if (!try_beside(window, shape, text, x, y, way, FARTHEST_COLUMN) &&
            !try_label(window, shape, text, centred, y - 1))
            try_beside(window, shape, text, x, y, -way, 2);
        break;
    }
}

static void paint_spot(const Window *window, const Shape *shape, Spot spot)
{
    const double x = x_of(window, spot.x), y = y_of(window, spot.y);
    enum { FEW_DOTS = 600 };
    switch (shape->kind) {
    case SHAPE_CLOUD:
        if (window->drawing->keeps_angles && window->drawing->y.whole && window->up >= 1)
            canvas_text(window->canvas, (int32_t)x, (int32_t)y, shape->style, "●");
        else if (shape->spots.count <= FEW_DOTS && !window->drawing->keeps_angles)
            canvas_block(window->canvas, x, y, shape->style, shape->letter);
        else
            canvas_dot(window->canvas, x, y, shape->style, shape->letter);
        break;
    case SHAPE_LATTICE:
        if (window->across >= 2 && window->up >= 1)
            canvas_ground(window->canvas, (int32_t)x, (int32_t)y, shape->style, sign_of(shape));
        break;
    case SHAPE_POINTS:
    case SHAPE_RINGS:
        if (window->is_crowded)
            canvas_dot(window->canvas, x, y, shape->style, 'o');
        else
            canvas_text(window->canvas, (int32_t)x, (int32_t)y, shape->style, sign_of(shape));
        break;
    case SHAPE_LEVEL:
        for (int32_t column = 1; column <= window->size.width; column += 2)
            canvas_text(window->canvas, window->left + column, (int32_t)y, shape->style,
                        sign_of(shape));
        break;
    case SHAPE_LABEL: paint_label(window, shape, (int32_t)x, (int32_t)y); break;
    case SHAPE_BARS:
    case SHAPE_REGION:
    case SHAPE_LINE:
    case SHAPE_DASHES: break;
    }
}

static void paint_shape(const Window *window, const Shape *shape)
{
    if (shape->kind == SHAPE_LINE || shape->kind == SHAPE_DASHES)
        paint_line(window, shape);
    else if (shape->kind == SHAPE_REGION)
        paint_region(window, shape);
    else if (shape->kind == SHAPE_BARS)
        paint_bars(window, shape);
    else
        for (size_t i = 0; i < shape->spots.count; i++)
            if (drawing_holds(window->drawing, shape->spots.items[i]))
                paint_spot(window, shape, shape->spots.items[i]);
}

static void paint_axes(const Window *window)
{
    Canvas *canvas = window->canvas;
    const Size size = window->size;
    for (int32_t row = 0; row <= size.height; row++)
        canvas_text(canvas, window->left, row, STYLE_QUIET, row < size.height ? "│" : "└");
    for (int32_t column = 1; column <= size.width; column++)
        canvas_text(canvas, window->left + column, size.height, STYLE_QUIET, "─");
    Ticks ticks;
    scale_ticks(&window->drawing->x, 4, &ticks);
    scale_ticks(&window->drawing->x,
                MAX(size.width / (2 * MAX(ticks.width, window->drawing->x.whole ? 1 : 5) + 2), 3),
                &ticks);
    for (size_t i = 0; i < ticks.count; i++) {
        const int32_t width = display_width(ticks.text[i].text),
                      at = (int32_t)x_of(window, ticks.at[i]);
        const int32_t start =
            CLAMP(at - (width - 1) / 2, window->left + 1, window->left + size.width + 1 - width);
        if (width < size.width &&
            canvas_label(canvas, start, size.height + 1, STYLE_PLAIN, ticks.text[i].text))
            canvas_text(canvas, at, size.height, STYLE_QUIET, "┬");
    }
}

static int32_t foot_of(const Drawing *drawing)
{
    return (drawing->is_diagram ? 0 : 2) + (drawing->panels.items[0].title.count > 0);
}

/* Labels come last, so that they can keep clear of everything else. */
static void paint_panel(const Window *window, const Panel *panel)
{
    if (!window->drawing->is_diagram)
        paint_axes(window);
    for (size_t i = 0; i < panel->shapes.count; i++)
        if (panel->shapes.items[i]->kind != SHAPE_LABEL && !shape_is_tiled(panel->shapes.items[i]))
            paint_shape(window, panel->shapes.items[i]);
    if (window->is_tiled)
        paint_tiles(window, panel);
    for (size_t i = 0; i < panel->shapes.count; i++)
        if (panel->shapes.items[i]->kind == SHAPE_LABEL)
            paint_shape(window, panel->shapes.items[i]);
    const int32_t spare = window->size.width - prose_width(&panel->title);
    if (panel->title.count > 0 && spare >= 0)
        canvas_label(window->canvas, window->left + 1 + spare / 2,
                     window->size.height + foot_of(window->drawing) - 1, panel->style,
                     prose_label(&panel->title).text);
}

/* The numbers beside the first panel, and the name of the other axis below them. */
static void paint_margin(const Window *window, const Ticks *ticks)
{
    for (size_t i = 0; i < ticks->count; i++)
        canvas_label(window->canvas, window->left - 1 - display_width(ticks->text[i].text),
                     (int32_t)y_of(window, ticks->at[i]), STYLE_PLAIN, ticks->text[i].text);
    const Prose *name = &window->drawing->x_name;
    if (prose_width(name) <= ticks->width + 1)
        canvas_text(window->canvas, window->left - 1 - ticks->width, window->size.height + 1,
                    STYLE_BOLD, prose_label(name).text);
}

typedef struct {
    Window first;   /* it has no canvas yet */
    int32_t stride; /* from one panel to the next */
    Ticks levels;
} Windows;

/* Panels that cannot use the whole width stand in the middle of it. */
static void place_windows(const Drawing *drawing, Size size, Windows *windows)
{
    const int32_t rows = MAX(size.height - foot_of(drawing), LEAST_ROWS);
    *windows = (Windows){0};
    if (!drawing->is_diagram)
        scale_ticks(&drawing->y, MAX(rows / 3, 2), &windows->levels);
    const int32_t margin = drawing->is_diagram ? -1 : windows->levels.width + 1;
    windows->stride = MAX((size.width - margin) / (int32_t)drawing->panels.count, 2);
    windows->first = window_of(drawing, (Size){windows->stride - 1, rows});
    windows->first.left = margin + MAX(windows->stride - 1 - windows->first.size.width, 0) / 2;
}

void draw_in_braille(const Drawing *drawing, Size size, Strings *lines)
{
    if (drawing->panels.count == 0)
        return;
    Windows windows;
    place_windows(drawing, size, &windows);
    Window window = windows.first;
    Canvas canvas = canvas_new((Size){size.width, window.size.height + foot_of(drawing)});
    window.canvas = &canvas;
    if (!drawing->is_diagram)
        paint_margin(&window, &windows.levels);
    for (size_t i = 0; i < drawing->panels.count; i++, window.left += windows.stride)
        paint_panel(&window, &drawing->panels.items[i]);
    canvas_finish(&canvas, lines);
}

Projection braille_projection(const Drawing *drawing, Size size, size_t panel)
{
    assert(panel < drawing->panels.count);
    Windows windows;
    place_windows(drawing, size, &windows);
    Window window = windows.first;
    window.left += (int32_t)panel * windows.stride;
    return (Projection){{x_of(&window, 0), y_of(&window, 0)}, {window.across, -window.up}};
}

void draw_key_in_braille(const Drawing *drawing, int32_t width, Strings *lines)
{
    if (drawing->panels.count == 0)
        return;
    Prose key = {0};
    const Panel *panel = &drawing->panels.items[0];
    for (size_t i = 0; i < panel->shapes.count; i++) {
        const Shape *shape = panel->shapes.items[i];
        const bool is_lettered =
            display_is_ascii() && (shape->kind == SHAPE_LINE || shape->kind == SHAPE_DASHES ||
                                   shape->kind == SHAPE_CLOUD);
        if (shape->kind == SHAPE_LABEL || shape->text.count == 0)
            continue;
        prose_separate(&key, "   ");
        prose_add(&key, "%c%s" PLAIN " ", shape->style,
                  is_lettered ? label("%c%c", shape->letter, shape->letter).text : sign_of(shape));
        prose_append(&key, &shape->text);
    }
    if (key.count > 0)
        lines_add(lines, width, SET_IN_TEXT, &key);
    prose_free(&key);
}
