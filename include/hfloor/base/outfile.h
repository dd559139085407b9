/* A file that appears whole or not at all. It is written beside its place, then moved there. */
#ifndef HFLOOR_BASE_OUTFILE_H
#define HFLOOR_BASE_OUTFILE_H

#include "hfloor/base/error.h"
#include "hfloor/base/text.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    Text path, draft;
    bool overwrite;
} Outfile;

bool outfile_open(Outfile *file, const char *path, bool overwrite, Error *error);

/* Closes files that belong together. They are kept if they are `complete` and every write to each
 * succeeded. Otherwise nothing is left of any, and the older files of those names are as they were.
 */
bool outfiles_close(Outfile *files, size_t count, bool complete, Error *error);

/* A file without a name, in $TMPDIR or else /tmp. NULL if it cannot be made. */
FILE *scratch_file(void);

#endif
