/* The line at the foot of the screen, which says what the keys do now. */
#ifndef HFLOOR_VIEW_HINTS_H
#define HFLOOR_VIEW_HINTS_H

#include "hfloor/view/scene.h"

/* `can_choose` says that Enter chooses a lit row. */
void draw_hints(const Scene *scene, bool can_choose, Text *line);

#endif
