/* Errors as the user sees them: the message, and a mark under the part of the command at fault. */
#ifndef HFLOOR_SHELL_COMPLAINT_H
#define HFLOOR_SHELL_COMPLAINT_H

#include "hfloor/base/error.h"
#include "hfloor/base/text.h"

typedef struct {
    Error error;
    Text origin, command;
    size_t offset, length;
    bool has_place;
} Complaint;

/* The error's place may lie in `command`. An earlier complaint stays. */
void complain(Complaint *complaint, const Error *error, Span command);
void complaint_locate(Complaint *complaint, const char *file, size_t line);
/* Gives the complaint's lines and forgets it. With a width of 0 the message stays on one line. */
void complaint_take(Complaint *complaint, int32_t width, Strings *lines);
void complaint_free(Complaint *complaint);

#endif
