/* Two things side by side: rows of text, or two figures that go through their frames together. */
#ifndef HFLOOR_DOCUMENT_FIGURE_PAIR_H
#define HFLOOR_DOCUMENT_FIGURE_PAIR_H

#include "hfloor/document/placement.h"

enum { SIDES = 2 };

/* The columns that each side has, out of so many in all. */
int32_t side_width(int32_t width);
/* Adds the rows of both sides, with a rule between them, and frees them. */
void lines_join_sides(Strings *lines, int32_t width, Strings sides[SIDES]);

/* Takes over two figures that came from allocate(). */
void put_figure_pair(Sink *sink, Figure *left, Figure *right);
bool figure_is_pair(const Figure *figure);
/* Adds the rows of a pair. With `placements`, each side that can be is left to pixels. */
void place_figure_pair(Figure *figure, size_t frame, Size size, Strings *lines,
                       Placements *placements);

#endif
