/* Whole pictures of the number line, with the thing that is pointed at lit. */
#ifndef HFLOOR_VIEW_LIT_LINES_H
#define HFLOOR_VIEW_LIT_LINES_H

#include "hfloor/view/number_line.h"
#include "hfloor/view/picture.h"

/* Without a pointer, these three are compose_number_lines, draw_number_lines and draw_close_up. */
void compose_lit_lines(const Prime *prime, Rows rows, LineParts parts, Pointer pointer,
                       Drawing *drawing);
void draw_lit_lines(const Prime *prime, Rows rows, Pointer pointer, int32_t width, Strings *lines);
void draw_lit_close_up(const Prime *prime, Pointer pointer, int32_t width, Strings *lines);

#endif
