/* The full screen's front end. It needs no terminal, so --check and the tests use it too. */
#ifndef HFLOOR_SHELL_SCREEN_H
#define HFLOOR_SHELL_SCREEN_H

#include "hfloor/shell/session.h"

/* Runs a line, and turns what it put out into a message or a page. False if it failed. */
bool screen_run(Session *session, const char *line);
/* The same ending, for what was run in another way. */
void screen_present(Session *session);
/* Opens the page where it was scrolled to. Its commands run again unless it is still there. */
bool screen_bring_page_back(const Call *call, const KeptPage *kept);

/* Takes in work that has finished in the background. True if the slide should be shown again. */
bool screen_poll(Session *session);
void screen_refresh_slide(Session *session);
/* False if nothing was running in the background. */
bool screen_stop_background(Session *session);

#endif
