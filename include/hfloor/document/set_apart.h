/* Finds the formulas that are set apart among rows of characters, so that pixels can cover them. */
#ifndef HFLOOR_DOCUMENT_SET_APART_H
#define HFLOOR_DOCUMENT_SET_APART_H

#include "hfloor/document/placement.h"

/* A word, or a term of a formula, where wrap.c has put it in a line. */
typedef struct {
    int32_t x, width;
    bool is_tall;
    Style style;
    char *word; /* owned; NULL for a term */
    Math term;  /* a row that borrows its parts from the paragraph */
} LinePiece;
typedef ARRAY(LinePiece) LinePieces;

/* Between these two calls, this thread keeps a note of each displayed line that is wrapped. */
void set_apart_begin(void);
void set_apart_end(void);
bool set_apart_is_noting(void);

/* Notes a finished line, which has `room` columns and whose rows are those of `lines` from `first`.
 * Its baseline is `above` rows down. */
void set_apart_note(const LinePieces *pieces, int32_t room, int32_t above, const Strings *lines,
                    size_t first);
/* Adds a placement for each noted formula whose rows are all among `lines`, as far as those fit in
 * `size`. The first of the lines starts at (x, y). */
void set_apart_place(const Strings *lines, int32_t x, int32_t y, Size size, Placements *placements);

#endif
