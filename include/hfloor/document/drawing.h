/* A picture as data: points, lines and labels in mathematical coordinates. Braille, SVG and TikZ
 * all draw this. */
#ifndef HFLOOR_DOCUMENT_DRAWING_H
#define HFLOOR_DOCUMENT_DRAWING_H

#include "hfloor/base/memory.h"
#include "hfloor/document/wrap.h"

typedef struct {
    double x, y;
} Spot;

typedef ARRAY(Spot) Spots;

typedef enum {
    SHAPE_CLOUD,   /* any number of small dots */
    SHAPE_LATTICE, /* faint dots, which are left out where they would touch */
    SHAPE_POINTS,  /* a few large dots */
    SHAPE_RINGS,   /* the same, hollow */
    SHAPE_LINE,
    SHAPE_DASHES,
    SHAPE_REGION, /* the polygon of its spots, filled with a tint of its style */
    SHAPE_LEVEL,  /* a bold line across the panel, at the height of its spot */
    SHAPE_BARS,   /* from each spot down to 0, and across to the next spot */
    SHAPE_LABEL,
} ShapeKind;

/* Where a label stands. One above or below its spot is left out if there is no room. */
typedef enum { LABEL_LEFT, LABEL_RIGHT, LABEL_ABOVE, LABEL_BELOW, LABEL_ON } Placing;

/* How a shape is filled or stroked, where its kind allows more than one way. */
typedef enum {
    TEXTURE_USUAL,
    TEXTURE_SOLID,  /* a region is not tinted; bars are solid tiles, as in tiles.h */
    TEXTURE_SHADED, /* bars are pale tiles */
    TEXTURE_RULED,  /* an upright or level line is made of the characters of a box */
} Texture;

typedef struct {
    ShapeKind kind;
    Style style;
    Texture texture;
    char letter; /* what a cloud or a line is drawn with in ASCII; it has no other effect */
    Prose text;  /* of a label; for any other shape, its entry in the key, if it has one */
    Placing placing;
    Spots spots;
    bool borrows_spots;
    uint64_t *primes; /* what a click on each spot chooses, or NULL; borrowed if the spots are */
} Shape;

/* Panels stand side by side, on the same scales. */
typedef struct {
    Prose title;
    Style style;
    ARRAY(Shape *) shapes;
} Panel;

/* Coordinates count from the origin, so that a double holds them for any prime. */
typedef struct {
    double low, high;
    int64_t origin;
    bool whole; /* its ticks are integers */
} Scale;

typedef struct {
    Prose title, caption, x_name, y_name;
    Paragraphs notes; /* paragraphs that stand beside it */
    Scale x, y;
    bool title_repeats_heading; /* it says no more than the heading of its figure */
    bool title_is_in_rule;      /* so the full screen leaves it out; an export still has it */
    bool is_diagram;            /* it has no axes and no ticks, as a number line has none */
    bool has_k_across;  /* its x is the k of the number line, so a pointer has a place in it */
    bool keeps_angles;  /* a unit is as long on both axes */
    int32_t spare_rows; /* of a screen, for the rest of the result */
    ARRAY(Panel) panels;
} Drawing;

/* The drawing takes over any prose that these are given, and frees it. */
void drawing_add_panel(Drawing *drawing, Prose title, Style style);
/* These go into the last panel, over what is there. The first one makes a panel if there is none.
 */
Shape *drawing_add(Drawing *drawing, ShapeKind kind, Style style);
void drawing_add_label(Drawing *drawing, Spot spot, Placing placing, Style style, Prose text);
void drawing_add_segment(Drawing *drawing, ShapeKind kind, Style style, Spot from, Spot to);
void shape_add(Shape *shape, double x, double y);
bool drawing_has(const Drawing *drawing, ShapeKind kind);
void drawing_free(Drawing *drawing);

/* Where a panel has been drawn: its spot (x, y) lies at (zero.x + x·unit.x, zero.y + y·unit.y). */
typedef struct {
    Spot zero, unit;
} Projection;

/* The same scale, widened if its ends are too close to tell apart. */
Scale scale_spread(Scale scale);

enum { MOST_TICKS = 64 };

typedef struct {
    size_t count;
    double at[MOST_TICKS];
    Label text[MOST_TICKS];
    int32_t width; /* of the widest text */
} Ticks;

/* About this many, at round numbers. */
void scale_ticks(const Scale *scale, int32_t wanted, Ticks *ticks);

bool drawing_holds(const Drawing *drawing, Spot spot);
/* Cuts a segment down to what lies within the scales. False if nothing does. */
bool drawing_clip(const Drawing *drawing, Spot *from, Spot *to);

#endif
