/* GNU readline for both interfaces: completion, and the history file. */
#ifndef HFLOOR_SHELL_PROMPT_H
#define HFLOOR_SHELL_PROMPT_H

#include "hfloor/shell/session.h"

/* Readline has one global state, so there is one prompt for one session. */
void prompt_start(Session *session);

/* Adds a line to the history, and at once to the end of its file, so that two instances lose none.
 */
void prompt_remember(const char *line);

/* Such as "103> ". */
Label prompt_text(Session *session);

#endif
