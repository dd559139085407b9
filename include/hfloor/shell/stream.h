/* The script and the prompt, which write to standard output as they go. */
#ifndef HFLOOR_SHELL_STREAM_H
#define HFLOOR_SHELL_STREAM_H

#include "hfloor/shell/session.h"

/* Takes the terminal's width and colours, and shows progress on standard error if that is one. */
void stream_start(Session *session);
/* Prints the session's complaint on standard error, and forgets it. */
void print_complaint(Session *session, const char *prefix);

#endif
