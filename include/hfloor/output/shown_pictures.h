/* The pictures that a terminal is showing, and the bytes that turn them into the next ones. */
#ifndef HFLOOR_OUTPUT_SHOWN_PICTURES_H
#define HFLOOR_OUTPUT_SHOWN_PICTURES_H

#include "hfloor/document/placement.h"
#include "hfloor/output/cairo_pen.h"
#include "hfloor/output/graphics.h"

typedef struct {
    Protocol protocol;
    Size cell; /* in pixels */
    Colouring colouring;
    bool has_clear_paper; /* the paper is the terminal's own background */
    bool text_erases;     /* writing to a cell is known to remove its sixel pixels */
} PixelMode;

/* Loads all that the protocol needs, once. */
bool pixels_load(Protocol protocol, Error *error);

typedef struct {
    Placement place; /* its drawing or formula is gone */
    Bitmap bitmap;
    uint32_t number; /* kitty's */
} ShownPicture;

/* {0} is none. */
typedef struct {
    PixelMode mode;
    ARRAY(ShownPicture) pictures;
    uint32_t last_number;
} ShownPictures;

/* Removes the formulas that are better left in characters: those that would be smaller than the
 * text, and all of them if the terminal's background is not known. */
void pictures_drop_unfit(const ShownPictures *shown, Placements *wanted, PixelMode mode);
/* Where the pixels of a placement have that panel, in cells of this size from its top left. */
Projection placement_projection(const Placement *place, Size cell, size_t panel);

/* Whether the screen must be cleared to get rid of a picture. Sixel has no way to delete one, and
 * in some terminals, such as Konsole, text that is written over it leaves it there. */
bool pictures_need_clearing(const ShownPictures *shown, const Placements *wanted, PixelMode mode);
/* Adds bytes to send after the text, which move the cursor. A picture that is there already adds
 * none. */
void pictures_update(ShownPictures *shown, const Placements *wanted, PixelMode mode, Text *out);
/* For a screen that is about to be cleared or left. */
void pictures_forget(ShownPictures *shown, Text *out);

#endif
