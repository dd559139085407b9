/* The command that each key and click stands for. It needs no terminal. */
#ifndef HFLOOR_TUI_BINDINGS_H
#define HFLOOR_TUI_BINDINGS_H

#include "hfloor/view/screen_image.h"

typedef enum {
    PRESS_ENTER,
    PRESS_FORWARD, /* PgDn, → or Space */
    PRESS_BACK,    /* PgUp or ← */
    PRESS_UP,
    PRESS_DOWN,
    PRESS_SHIFT_UP,
    PRESS_SHIFT_DOWN,
    PRESS_SHIFT_LEFT,
    PRESS_SHIFT_RIGHT,
    PRESS_HOME,
    PRESS_END,
    PRESS_ESCAPE,
    PRESS_HELP,
    PRESS_FOCUS,
    PRESS_ZOOM,
    PRESS_ENTER_PROOF,
    PRESS_PREVIOUS_PRIME,
    PRESS_NEXT_PRIME,
    PRESS_COUNT,
} Press;

/* Each adds nothing if the panes have no use for it. */
void press_command(const Scene *scene, Press press, Text *command);
void click_command(const Scene *scene, int32_t x, int32_t y, Text *command);
/* `direction` is 1 for down, and −1 for up. */
void wheel_command(const Scene *scene, int32_t x, int32_t y, int32_t direction, Text *command);

#endif
