/* What the pictures of the number line have in common: line, end and ends. */
#include "hfloor/view/pictures/shared.h"

enum { LAST_DRAWN_ROW = 6, LAST_WIDE_ROW = 3, WIDE_PRIME = 1000000 };

uint64_t last_row_on_line(const Prime *prime)
{
    return MIN(prime->M, prime->p < WIDE_PRIME ? LAST_DRAWN_ROW : LAST_WIDE_ROW);
}

void add_line_legend(int32_t width, Strings *lines)
{
    lines_wrap(lines, width,
               " A band runs from ( to ], and a gap is dashed. The line shows order, not scale.");
}
