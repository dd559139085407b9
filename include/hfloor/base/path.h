/* Paths as they are typed and saved. */
#ifndef HFLOOR_BASE_PATH_H
#define HFLOOR_BASE_PATH_H

#include "hfloor/base/error.h"
#include "hfloor/base/text.h"

/* A path, quoted or not, with ~ for the home folder; or file:// and one with %-escapes. Words after
 * a quoted one stay in `rest`. */
bool read_path(Span *rest, Text *path, Error *error);
/* In a form that read_path gives back unchanged, whatever bytes it has. */
void add_quoted_path(Text *text, const char *path);

/* What follows the last slash. */
const char *path_name(const char *path);

/* With its folder spelt in the one absolute way, if that folder exists. */
void path_add_resolved(Text *text, const char *path);
/* Empty if there is no such file. One that is not found where it says is looked for beside
 * `neighbour`, which may be NULL: under the same path, and then under its name alone. */
Text find_file(const char *path, const char *neighbour);

/* The path of a file in hfloor's folder under $XDG_STATE_HOME. Empty if there is no place for it.
 */
Text state_file_path(const char *name);
/* Makes the folders that lead to a file. */
void make_folders_for(const char *path);

#endif
