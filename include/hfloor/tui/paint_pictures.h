/* Painting a screen that may have pixels among its text. */
#ifndef HFLOOR_TUI_PAINT_PICTURES_H
#define HFLOOR_TUI_PAINT_PICTURES_H

#include "hfloor/output/shown_pictures.h"

/* Takes the place of refresh(), once the text is painted. */
void refresh_with_pictures(Placements *pictures, PixelMode mode);
/* Before the screen is cleared or given back. The next refresh sends every picture. */
void withdraw_pictures(void);

#endif
