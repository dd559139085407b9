/* A drawing as lines of text: in blocks and braille dots, or in ASCII. */
#ifndef HFLOOR_DOCUMENT_BRAILLE_H
#define HFLOOR_DOCUMENT_BRAILLE_H

#include "hfloor/document/drawing.h"
#include "hfloor/document/sink.h"

/* Its panels and axes, without the title, the notes, the key or the caption. */
void draw_in_braille(const Drawing *drawing, Size size, Strings *lines);
/* Where draw_in_braille puts that panel, in cells. */
Projection braille_projection(const Drawing *drawing, Size size, size_t panel);
void draw_key_in_braille(const Drawing *drawing, int32_t width, Strings *lines);

#endif
