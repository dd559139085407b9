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

/* Keeps the file if it is `complete` and every write succeeded. Otherwise nothing is left. */
bool outfile_close(Outfile *file, bool complete, Error *error);

/* A file without a name, in $TMPDIR or else /tmp. NULL if it cannot be made. */
FILE *scratch_file(void);

#endif
