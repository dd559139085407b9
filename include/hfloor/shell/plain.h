/* The prompt without panes. */
#ifndef HFLOOR_SHELL_PLAIN_H
#define HFLOOR_SHELL_PLAIN_H

#include "hfloor/shell/session.h"

/* It returns when the user leaves. */
void run_plain(Session *session, bool show_place);

#endif
