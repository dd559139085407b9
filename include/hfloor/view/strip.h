/* A strip is a few rows under a proof's line: a small table on its side, or a piece of the number
 * line. Unlike a picture it has no frames, and it shows the example that the line is worked for. */
#ifndef HFLOOR_VIEW_STRIP_H
#define HFLOOR_VIEW_STRIP_H

#include "hfloor/paper/claim.h"
#include "hfloor/view/number_line.h"

/* The prime of a line's example, and the k and m to light. */
typedef struct {
    Prime prime;
    uint64_t k, m;
} StripExample;

typedef struct {
    const char *name; /* for `light:` in a statement file; no picture has the same */
    const char *title;
    const char *pixel_title; /* NULL if it is the same on a terminal with pixels */
    int32_t rows;
    int32_t extra_pixel_rows; /* taken if there is room, for labels that can be read from afar */
    bool lights_row;          /* a deck lights the example's row in its table of floors */
    LineParts number_line;    /* what it is as a drawing; 0 if it is a table */
    void (*draw)(const StripExample *example, int32_t width, Strings *lines);
} Strip;

/* The strip that the line's `light:` names, or NULL. */
const Strip *line_strip(const Claim *line);

#endif
