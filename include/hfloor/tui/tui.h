/* The full screen. */
#ifndef HFLOOR_TUI_TUI_H
#define HFLOOR_TUI_TUI_H

#include "hfloor/shell/session.h"

/* Returns when the user leaves, or at once with false if the terminal cannot be set up. */
bool run_screen(Session *session, const char *first_line);

#endif
