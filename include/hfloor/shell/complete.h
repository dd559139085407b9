/* What Tab offers. */
#ifndef HFLOOR_SHELL_COMPLETE_H
#define HFLOOR_SHELL_COMPLETE_H

#include "hfloor/shell/session.h"

/* What follows the last ; of a line. */
Span last_command(Span line);

/* The words that could follow `before` and start with `typed`. False if file names could too. */
bool complete(const Session *session, Span before, Span typed, Strings *matches);

#endif
