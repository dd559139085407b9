/* Where everything goes, for any size of terminal. */
#ifndef HFLOOR_VIEW_ARRANGEMENT_H
#define HFLOOR_VIEW_ARRANGEMENT_H

#include "hfloor/document/sink.h"
#include "hfloor/state/state.h"

typedef struct {
    int32_t x, y;
    Size size;
} Rect;

/* Each box starts with the rule that carries its title, but perhaps the narration. One that is not
 * shown has no height. */
typedef struct {
    Rect panes[PANE_COUNT], page, narration, aside, glossary;
    int32_t header, message, prompt, hints; /* rows, or −1 */
    bool message_has_a_row;                 /* otherwise it lies over the panes */
} Layout;

typedef struct {
    Size size;
    int32_t narration_height; /* with its rule, if it has one */
    Size floors;              /* at which the whole table is shown */
    bool page_open, zoomed;
    PaneId focus;
    bool in_proof, has_picture;
    int32_t proof_height, aside_height; /* the second has its rule, and is 0 for no pane */
} Wishes;

Layout layout_screen(Wishes wishes);

/* Shortens the boxes that reach down to this row. One that has no room left is not shown. */
void layout_end_above(Layout *layout, int32_t row);

/* A box without its rule. */
Rect rect_inside(Rect box);
bool rect_holds(Rect rect, int32_t x, int32_t y);

#endif
