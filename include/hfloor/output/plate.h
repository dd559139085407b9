/* A drawing laid out for whatever has real lines. Every pen traces the same plate. */
#ifndef HFLOOR_OUTPUT_PLATE_H
#define HFLOOR_OUTPUT_PLATE_H

#include "hfloor/document/drawing.h"
#include "hfloor/document/palette.h"
#include "hfloor/output/lettering.h"

/* The measures of a picture in a file. */
enum { PLATE_WIDTH = 640, PLATE_FONT = 15 };

/* Its units run right and down. Lines and dots grow with the font, and the font is made smaller
 * only where text would leave no room for the picture. */
typedef struct {
    double width, height; /* a height of 0 asks for one that suits the drawing */
    double font;
    Theme theme;    /* any but THEME_DARK is light */
    bool has_words; /* the title, the notes and the caption; the key is always there */
} Plate;

typedef uint32_t Colour; /* 0xRRGGBB */

enum { MOST_DASHES = 4 };

/* Lines have round joins. Solid ones have round ends, and dashes have flat ones. */
typedef struct {
    Colour colour;
    double size;                /* a line's width, or a dot's radius */
    size_t dash_count;          /* 0 for a solid line */
    double dashes[MOST_DASHES]; /* lengths, on and off in turn */
} Ink;

typedef enum { ALIGN_START, ALIGN_MIDDLE, ALIGN_END, ALIGN_UPRIGHT } Align;

/* A line of text. A pen moves to `start`, turns a quarter anticlockwise if the alignment is
 * ALIGN_UPRIGHT, and shows each piece at its own x and y. One that sets the prose by itself puts
 * the aligned point at `at`. Both spots are half way up the line. */
typedef struct {
    const Prose *prose;
    Lettering lettering;
    Spot start, at;
    Align align;
    Colour colour;
} Inscription;

/* All that it draws is opaque. A ring is a dot with a smaller one of the paper's colour on it. */
typedef struct {
    size_t most_dots; /* more are thinned out */
    void (*line)(void *surface, const Spots *spots, Ink ink);
    void (*dots)(void *surface, const Spots *spots, Ink ink);
    void (*region)(void *surface, const Spots *corners, Colour colour);
    void (*text)(void *surface, const Inscription *text);
    Measure measure; /* may be NULL */
} Pen;

/* The background, which the pen's owner paints. */
Colour paper_colour(Theme theme);
Colour ink_colour(Style style, Theme theme);
Colour tint_colour(Style style, Theme theme);

/* The height that plate_trace will use. It only measures text, and draws nothing. */
double plate_height(const Drawing *drawing, Plate plate, const Pen *pen, void *surface);
/* Where plate_trace will put that panel. It too only measures. */
Projection plate_projection(const Drawing *drawing, Plate plate, const Pen *pen, void *surface,
                            size_t panel);
/* Returns the plate's height. */
double plate_trace(const Drawing *drawing, Plate plate, const Pen *pen, void *surface);

/* Each adds a whole picture. An SVG for a web page leaves its words to that page. */
void svg_add_drawing(Text *out, const Drawing *drawing, bool stands_alone);
void tikz_add_drawing(Text *out, const Drawing *drawing);

#endif
