/* Counting a lesson's clicks, by playing it unseen in a session of its own. */
#ifndef HFLOOR_SHELL_CLICK_COUNTER_H
#define HFLOOR_SHELL_CLICK_COUNTER_H

#include "hfloor/shell/session.h"

/* Brings the session's count up to date. If the job is stopped, the next call goes on from that
 * slide. False if there was nothing to do. */
bool count_clicks(Session *session, Job *job);

#endif
