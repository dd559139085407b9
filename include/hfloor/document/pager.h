/* A document to scroll through. Only the items in sight are laid out, so any length is instant. */
#ifndef HFLOOR_DOCUMENT_PAGER_H
#define HFLOOR_DOCUMENT_PAGER_H

#include "hfloor/base/scroll.h"
#include "hfloor/document/document.h"
#include "hfloor/document/placement.h"

/* Its functions change nothing, and take any Scroll, even one from another size. */
typedef struct {
    const Document *document;
    Size size;
} Pager;

/* The figure, if the page is one with frames and nothing else. A scroll's line is then its frame.
 */
Figure *pager_film(Pager pager);
size_t film_frame(const Figure *film, Scroll scroll);

void pager_draw(Pager pager, Scroll scroll, Strings *lines);
/* The same, with a placement in the place of each figure that is wholly in sight. */
void pager_place(Pager pager, Scroll scroll, Strings *lines, Placements *placements);
bool pager_at_top(Pager pager, Scroll scroll);
bool pager_at_end(Pager pager, Scroll scroll);
/* The command whose result comes first. */
const char *pager_title(Pager pager);

/* Some lines further or, where a row is lit, some rows. */
Scroll pager_scrolled(Pager pager, Scroll scroll, int64_t lines);
/* A screenful further, for a `direction` of 1, and back to the same place for −1. */
Scroll pager_turned(Pager pager, Scroll scroll, int32_t direction);
/* How many screenfuls a reader sees who turns from the top to the end, but no more than `most`.
 * Each item is laid out once, however many screens it fills. The page must not be a film. */
uint32_t pager_count_screens(Pager pager, uint32_t most);
/* With the row lit that is drawn on this line. False if there is none. */
bool pager_point(Pager pager, Scroll *scroll, int32_t line);
/* The figure that is drawn on this line of a page that is no film, and which of its own rows that
 * is. NULL if there is none. */
const Figure *pager_figure_at(Pager pager, Scroll scroll, int32_t line, int32_t *row);
/* Adds the command that chooses the lit row. False if no row is lit. */
bool pager_choice(Pager pager, Scroll scroll, Text *command);

/* All its lines, if they are no more than `limit` and hold no table or drawing. */
bool pager_as_message(Pager pager, size_t limit, Strings *lines);

#endif
