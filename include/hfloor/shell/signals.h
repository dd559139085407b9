/* Signals become flags, and a byte on a pipe that wakes the wait for input. */
#ifndef HFLOOR_SHELL_SIGNALS_H
#define HFLOOR_SHELL_SIGNALS_H

#include "hfloor/base/job.h"

typedef enum {
    SIGNAL_INTERRUPT,
    SIGNAL_RESIZE,
    SIGNAL_SUSPEND,
    SIGNAL_RESUME,
    SIGNAL_KINDS
} SignalKind;

/* An interrupt, or a request to end, cancels the job. A script leaves the other signals alone. */
void signals_catch(Job *job, bool interactive);

/* Whether it has come since the last call. */
bool signal_take(SignalKind kind);
/* Whether the program has been asked to end, or has lost its terminal. */
bool signals_ending(void);

/* Stops the process, and returns when it is continued. */
void signals_suspend(void);
/* Dies of the signal that asked the program to end, if one did. */
void signals_finish(void);

/* Waits for a key or a signal; for ever if `milliseconds` is negative. True if there is input. */
bool wait_for_input(int32_t milliseconds);

#endif
