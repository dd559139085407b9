/* A whole drawing in a terminal: its title, its notes, its body, its key and its caption. */
#ifndef HFLOOR_DOCUMENT_PICTURE_ROWS_H
#define HFLOOR_DOCUMENT_PICTURE_ROWS_H

#include "hfloor/document/sink.h"

void draw_picture_rows(const Drawing *drawing, Size size, Strings *lines);
/* Where those rows have that panel, in cells from their top left. */
Projection picture_projection(const Drawing *drawing, Size size, size_t panel);

typedef struct {
    int32_t x, y;
    Size size;
} BodyRoom;

/* Adds `size.height` rows that are blank where pixels will show the body and the key, and says
 * where that is. If there is too little room, it adds nothing and returns no height. */
BodyRoom draw_picture_words(const Drawing *drawing, Size size, Strings *lines);

#endif
