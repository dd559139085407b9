/* Where the last lesson was left. A file keeps that from one run to the next. */
#ifndef HFLOOR_SHELL_BOOKMARK_H
#define HFLOOR_SHELL_BOOKMARK_H

#include "hfloor/shell/session.h"

/* Before the open lesson, if there is one, is closed. */
void bookmark_mark(Session *session);
/* Brings the file up to date. Scripts never do, so that they cannot lose a teacher's place. */
void bookmark_store(Session *session);
/* Hands the lines over. There are none if no lesson has been left. */
Strings bookmark_take(Session *session);

#endif
