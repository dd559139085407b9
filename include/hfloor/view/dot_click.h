/* Which prime a click on a plot stands for. */
#ifndef HFLOOR_VIEW_DOT_CLICK_H
#define HFLOOR_VIEW_DOT_CLICK_H

#include "hfloor/view/scene.h"

/* The prime of the dot that is nearest to this cell of the screen, or 0 if none is close. `cell` is
 * the size of a cell in pixels, and is read only if the scene has pixels. */
uint64_t prime_at_cell(const Scene *scene, Size cell, int32_t x, int32_t y);

#endif
