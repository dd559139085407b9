/* A rectangle of characters with a baseline, from which formulas and lines are put together. */
#ifndef HFLOOR_DOCUMENT_BOX_H
#define HFLOOR_DOCUMENT_BOX_H

#include "hfloor/base/style.h"
#include "hfloor/base/text.h"

/* All its rows are `width` wide, and are as they will appear. {0} has no rows. */
typedef struct {
    ARRAY(Text) rows;
    int32_t width;
    int32_t above; /* rows over the baseline */
    /* How far a bracket round it reaches from the baseline. Scripts and a root's bar stick out. */
    int32_t reach_above, reach_below;
} Box;

/* A function that takes a Box by value frees it, or makes it part of its result. */
Box box_of(const char *string);
int32_t box_below(const Box *box);
/* On the right, with its baseline this many rows above that of `box`. */
void box_add(Box *box, Box more, int32_t rise);
void box_add_text(Box *box, const char *string);
/* With spaces added on the left and on the right. */
Box box_padded(Box box, int32_t left, int32_t right);
/* One over the other, both centred. The baseline is that of the lower one, or of the upper. */
Box box_over(Box upper, Box lower);
Box box_under(Box upper, Box lower);
/* Starts each row with this style. */
Box box_styled(Box box, Style style);
/* Moves the rows to the end of `lines`, without their last spaces. */
void box_finish(Box box, Strings *lines);
void box_free(Box *box);

#endif
