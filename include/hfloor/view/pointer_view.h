/* How the thing that is pointed at is shown outside the three panes. */
#ifndef HFLOOR_VIEW_POINTER_VIEW_H
#define HFLOOR_VIEW_POINTER_VIEW_H

#include "hfloor/view/scene.h"

/* Whether something is pointed at, and no page of the user's without a picture covers it. */
bool scene_shows_pointer(const Scene *scene);
/* Its arithmetic as a result. The pointer must exist. */
void report_pointer(Sink *sink, const Prime *prime, Pointer pointer);
/* Lights it in a finished drawing that has k across. Any other drawing stays as it is, and so does
 * one that does not reach so far. */
void light_pointer(const Prime *prime, Pointer pointer, Drawing *drawing);

#endif
