/* The zoomed Intervals pane, which goes through the parts of Lemma 2.8. */
#ifndef HFLOOR_VIEW_PANE_LEMMA_H
#define HFLOOR_VIEW_PANE_LEMMA_H

#include "hfloor/view/panes.h"

extern const Pane LEMMA_PANE;

/* Whether it is in sight. It is not while a quiz hides the number line. */
bool scene_shows_lemma(const Scene *scene);
/* The part on show, from 0. */
size_t scene_lemma_part(const Scene *scene);
/* Fills an empty drawing with the pane's picture. */
void compose_lemma(const Scene *scene, Drawing *drawing);

#endif
