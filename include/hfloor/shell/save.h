/* The state as a script that brings it back. */
#ifndef HFLOOR_SHELL_SAVE_H
#define HFLOOR_SHELL_SAVE_H

#include "hfloor/shell/session.h"

void write_state(const Session *session, FILE *file);

#endif
