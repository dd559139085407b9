/* From the terminal's key codes to the editor, or to commands. */
#ifndef HFLOOR_TUI_KEYS_H
#define HFLOOR_TUI_KEYS_H

#include "hfloor/tui/queue.h"

typedef struct {
    Queue *queue;
    bool after_return;
    Text character; /* the bytes so far of one that is being typed */
} Keyboard;

void take_key(Keyboard *keyboard, int32_t key);

#endif
