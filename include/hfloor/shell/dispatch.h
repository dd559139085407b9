/* From a line to its commands, and from a command to its function. */
#ifndef HFLOOR_SHELL_DISPATCH_H
#define HFLOOR_SHELL_DISPATCH_H

#include "hfloor/shell/migration.h"
#include "hfloor/shell/session.h"

enum { SOURCE_DEPTH = 16 };

/* False on bad input or an interruption, with the complaint filled in. */
bool session_run(Session *session, const char *line);
/* The same for a line of a file or script, which may be a state that an older release saved. Each
 * file has a Migration of its own. */
bool session_run_stored(Session *session, Migration *migration, const char *line);
/* Runs lines until one fails. A complaint names them by `path`. */
bool session_run_lines(Session *session, const Strings *lines, const char *path);
bool session_source(Session *session, const char *path, Error *error);
/* At the end of a script: puts out what was held back. False if the output has failed. */
bool session_flush(Session *session, Error *error);

/* Runs one command as a part of the caller's, and so under the caller's name. */
bool call_command(const Call *call, const char *command);

/* The flags of the command that a line starts with; a bare number counts as p. */
uint32_t line_flags(const Session *session, const char *line);
/* Runs a line from inside a long command, if all of it can be. Otherwise it does nothing. */
bool session_run_meanwhile(Session *session, const char *line);

#endif
