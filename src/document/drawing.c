#include "hfloor/document/drawing.h"

#include "hfloor/base/display.h"

#include <math.h>

void drawing_add_panel(Drawing *drawing, Prose title, Style style)
{
    ARRAY_PUSH(&drawing->panels, (Panel){title, .style = style});
}

Shape *drawing_add(Drawing *drawing, ShapeKind kind, Style style)
{
    if (drawing->panels.count == 0)
        drawing_add_panel(drawing, (Prose){0}, STYLE_PLAIN);
    Shape *shape = allocate(1, sizeof *shape);
    *shape = (Shape){kind, style, .letter = kind == SHAPE_DASHES ? '.' : '*'};
    ARRAY_PUSH(&drawing->panels.items[drawing->panels.count - 1].shapes, shape);
    return shape;
}

void shape_add(Shape *shape, double x, double y)
{
    ARRAY_PUSH(&shape->spots, (Spot){x, y});
}

void drawing_add_label(Drawing *drawing, Spot spot, Placing placing, Style style, Prose text)
{
    Shape *shape = drawing_add(drawing, SHAPE_LABEL, style);
    shape->text = text;
    shape->placing = placing;
    shape_add(shape, spot.x, spot.y);
}

void drawing_add_segment(Drawing *drawing, ShapeKind kind, Style style, Spot from, Spot to)
{
    Shape *shape = drawing_add(drawing, kind, style);
    shape_add(shape, from.x, from.y);
    shape_add(shape, to.x, to.y);
}

bool drawing_has(const Drawing *drawing, ShapeKind kind)
{
    for (size_t i = 0; i < drawing->panels.count; i++)
        for (size_t j = 0; j < drawing->panels.items[i].shapes.count; j++)
            if (drawing->panels.items[i].shapes.items[j]->kind == kind)
                return true;
    return false;
}

void drawing_free(Drawing *drawing)
{
    for (size_t i = 0; i < drawing->panels.count; i++) {
        Panel *panel = &drawing->panels.items[i];
        for (size_t j = 0; j < panel->shapes.count; j++) {
            if (!panel->shapes.items[j]->borrows_spots) {
                ARRAY_FREE(&panel->shapes.items[j]->spots);
                free(panel->shapes.items[j]->primes);
            }
            prose_free(&panel->shapes.items[j]->text);
            free(panel->shapes.items[j]);
        }
        prose_free(&panel->title);
        ARRAY_FREE(&panel->shapes);
    }
    ARRAY_FREE(&drawing->panels);
    paragraphs_free(&drawing->notes);
    prose_free(&drawing->title);
    prose_free(&drawing->caption);
    prose_free(&drawing->x_name);
    prose_free(&drawing->y_name);
}

Scale scale_spread(Scale scale)
{
    const double least = MAX(MAX(fabs(scale.low), fabs(scale.high)) * 1e-12, 1e-280);
    const double margin = scale.high - scale.low > least ? 0 : MAX(fabs(scale.low) / 10, 1);
    scale.low -= margin;
    scale.high += margin;
    return scale;
}

/* 1, 2 or 5 times a power of ten. */
static double round_step(double rough)
{
    const double unit = pow(10, floor(log10(rough)));
    return unit * (rough < 1.5 * unit ? 1 : rough < 3.5 * unit ? 2 : rough < 7.5 * unit ? 5 : 10);
}

static Label tick_text(double value, double step)
{
    const int digits = (int)(floor(log10(MAX(fabs(value), step))) - floor(log10(step))) + 1;
    return label("%.*g", fabs(value) < 1e7 ? MAX(digits, 7) : digits, value);
}

static void add_tick(Ticks *ticks, double at, Label text)
{
    ticks->at[ticks->count] = at;
    ticks->text[ticks->count++] = text;
    ticks->width = MAX(ticks->width, display_width(text.text));
}

static void add_whole_ticks(const Scale *scale, i128 step, Ticks *ticks)
{
    enum { FEW_DIGITS = 1000 };
    const i128 low = scale->origin + (i128)ceil(scale->low),
               high = scale->origin + (i128)floor(scale->high);
    for (i128 at = low + (step - low % step) % step; at <= high && ticks->count < MOST_TICKS;
         at += step)
        add_tick(ticks, (double)(at - scale->origin),
                 MAX(high, -low) / step < FEW_DIGITS ? tick_text((double)at, (double)step)
                                                     : integer_label(at, "-"));
}

void scale_ticks(const Scale *scale, int32_t wanted, Ticks *ticks)
{
    const double step = round_step((scale->high - scale->low) / CLAMP(wanted, 1, MOST_TICKS / 2));
    ticks->count = 0;
    ticks->width = 0;
    if (scale->whole) {
        add_whole_ticks(scale, (i128)MAX(step, 1), ticks);
        return;
    }
    const double first = ceil(scale->low / step);
    while (ticks->count < MOST_TICKS) {
        const double at = (first + (double)ticks->count) * step + 0.0;
        if (at > scale->high)
            break;
        add_tick(ticks, at, tick_text(at, step));
    }
}

bool drawing_holds(const Drawing *drawing, Spot spot)
{
    return spot.x >= drawing->x.low && spot.x <= drawing->x.high && spot.y >= drawing->y.low &&
           spot.y <= drawing->y.high;
}

/* Narrows the times enter..leave to those at which start + time·speed is on the scale. */
static void clip_to(const Scale *scale, double start, double speed, double *enter, double *leave)
{
    if (speed == 0) {
        *leave = start >= scale->low && start <= scale->high ? *leave : -1;
        return;
    }
    const double at_low = (scale->low - start) / speed, at_high = (scale->high - start) / speed;
    *enter = MAX(*enter, MIN(at_low, at_high));
    *leave = MIN(*leave, MAX(at_low, at_high));
}

bool drawing_clip(const Drawing *drawing, Spot *from, Spot *to)
{
    const Spot start = *from, way = {to->x - from->x, to->y - from->y};
    double enter = 0, leave = 1;
    clip_to(&drawing->x, start.x, way.x, &enter, &leave);
    clip_to(&drawing->y, start.y, way.y, &enter, &leave);
    if (enter > 0)
        *from = (Spot){start.x + enter * way.x, start.y + enter * way.y};
    if (leave < 1)
        *to = (Spot){start.x + leave * way.x, start.y + leave * way.y};
    return enter <= leave;
}
