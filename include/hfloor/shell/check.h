/* --check: a lesson from end to end, on a screen that nobody sees. */
#ifndef HFLOOR_SHELL_CHECK_H
#define HFLOOR_SHELL_CHECK_H

#include "hfloor/shell/session.h"

/* The session must be a checker, with the full screen's front end. Mistakes go to standard error
 * and fail the check; a slide that overflows counts as a no, and so does a formula that was not
 * checked. */
bool check_lesson(Session *session, const char *name, Error *error);

#endif
