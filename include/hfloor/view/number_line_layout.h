/* One number line as data: which roots, integers, bands and gaps it shows, and where. Places are
 * in columns of text, and x = c is the middle of column c. */
#ifndef HFLOOR_VIEW_NUMBER_LINE_LAYOUT_H
#define HFLOOR_VIEW_NUMBER_LINE_LAYOUT_H

#include "hfloor/base/memory.h"
#include "hfloor/math/pointer.h"

/* A root, an integer, or a run of `count` integers from `mark` on that is too long to list. */
typedef struct {
    Mark mark;
    uint64_t count;
    double x, value_x; /* the middle of its sign, and of its value */
    Label name; /* a root's index, such as 2 or M−1; in the close-up, an integer's, such as n−2 */
    Label value; /* such as 11, 1…9, 24.81 or offsets from n; empty if it is not shown */
    bool is_lit, is_in_gap, equals_previous;
    bool is_pointed_at; /* it is the one k that the user has picked out */
} LinePoint;

/* Band or gap m, from the x of one of its roots to that of the other. */
typedef struct {
    IntervalKind kind;
    uint64_t m;
    double left, right;
    bool is_lit;
} LineInterval;

typedef struct {
    ARRAY(LinePoint) points; /* from left to right */
    ARRAY(LineInterval) intervals;
    uint64_t last_row;              /* the last m that found room */
    bool is_cut_left, is_cut_right; /* rows are left out there, and no other line has them */
    bool is_close_up, is_too_wide;  /* a close-up is too wide if not even its names fit */
} NumberLine;

/* Above this, the index of row `base` is named m, and the others are counted from it. */
enum { LARGEST_NAMED_ROW = 9999 };

typedef struct {
    const Prime *prime;
    bool is_drawn; /* it is not tied to cells, and is stretched to fill its width */
    int32_t width;
    uint64_t base;
    Pointer lit;   /* its band or gap is lit, and lists more of its integers in row `base` */
    int32_t slack; /* columns that each interval gets beyond what its text needs */
} LineRequest;

/* Row `base`, and as many on either side as fit. A row is a band and the gap after it. */
NumberLine lay_out_around(const LineRequest *request);
/* As many of the rows first..last as fit, and at least one. */
NumberLine lay_out_rows(const LineRequest *request, uint64_t first, uint64_t last);
/* n−2..n+2 among Q_{M−1}, R_M, Q_M and R_{M+1}: the paper's Figure 1 or 2. */
NumberLine lay_out_close_up(const LineRequest *request);
void number_line_free(NumberLine *line);

/* Its name in LaTeX, such as Q_{M−1}. */
Label line_point_name(const LinePoint *point);
/* The same in the characters of a terminal. */
Label line_point_text(const LinePoint *point);

#endif
