/* The number line of Lemma 2.8 and its close-up at n, in characters and as a drawing. */
#ifndef HFLOOR_VIEW_NUMBER_LINE_H
#define HFLOOR_VIEW_NUMBER_LINE_H

#include "hfloor/document/sink.h"
#include "hfloor/view/number_line_layout.h"
#include "hfloor/view/picture.h"

/* The two painters. Each frees the line, which must have been laid out for that width. The first
 * adds at most three rows, and the second fills in an empty drawing. */
void paint_number_line(NumberLine line, int32_t width, Strings *lines);
void compose_laid_out_line(NumberLine line, int32_t width, Drawing *drawing);

/* Two lines: the bands and gaps around row m, which is lit, with the integers in them. */
void draw_number_line(const Prime *prime, uint64_t m, int32_t width, Strings *lines);
/* These rows, on as many pairs of lines as they need. */
void draw_number_lines(const Prime *prime, Rows rows, Pointer lit, int32_t width, Strings *lines);
/* The close-up at n: three lines, or just the order in words where they do not fit. */
void draw_close_up(const Prime *prime, Pointer lit, int32_t width, Strings *lines);
/* One line: which k band m and gap m hold, and their c_k. */
void draw_interval_legend(const Prime *prime, uint64_t m, int32_t width, Strings *lines);

typedef enum { LINE_BANDS = 1, LINE_END = 2, LINE_BOTH = LINE_BANDS | LINE_END } LineParts;
enum { LINE_PART_ROWS = 3 };

/* Fills an empty drawing with the bands and gaps around row m, which is lit, and
 * under them the close-up at n. It is laid out for `width` characters, and each part takes
 * LINE_PART_ROWS rows of text. Its caption says that it is not to scale. */
void compose_number_line(const Prime *prime, uint64_t m, LineParts parts, int32_t width,
                         Drawing *drawing);
/* As many of these rows as a few lines hold. The caption says if some are left out. */
void compose_number_lines(const Prime *prime, Rows rows, LineParts parts, Pointer lit,
                          Drawing *drawing);
/* A figure for a page of print: the rows around m if `is_lit`, or else those from m on. */
void put_number_line(Sink *sink, const Prime *prime, uint64_t m, bool is_lit, LineParts parts);

/* Which figure of the paper this is, and why. */
void describe_figure(const Prime *prime, bool with_numbers, Prose *text);

#endif
