/* The terminal's reports of the mouse. */
#ifndef HFLOOR_TUI_MOUSE_H
#define HFLOOR_TUI_MOUSE_H

#include "hfloor/tui/queue.h"

/* Reads the rest of the report that this key began, and submits its command. */
void take_mouse(Queue *queue, int32_t key);

#endif
