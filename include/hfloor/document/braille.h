/* A drawing as lines of text: in braille dots, or in ASCII. */
#ifndef HFLOOR_DOCUMENT_BRAILLE_H
#define HFLOOR_DOCUMENT_BRAILLE_H

#include "hfloor/document/drawing.h"
#include "hfloor/document/sink.h"

void draw_in_braille(const Drawing *drawing, Size size, Strings *lines);

#endif
