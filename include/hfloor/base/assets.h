/* Files built into the program: the manual, the lessons, the paper's statements and a deck's
 * script. */
#ifndef HFLOOR_BASE_ASSETS_H
#define HFLOOR_BASE_ASSETS_H

#include "hfloor/base/types.h"

typedef struct {
    const char *folder; /* "help", "lessons", "statements" or "deck" */
    const char *name;   /* without the extension */
    const char *text;
} Asset;

/* Written by src/embed.sh. The last entry's folder is NULL. */
extern const Asset ASSETS[];

/* The asset after `previous` in a folder, or the first when `previous` is NULL. */
const Asset *asset_next(const char *folder, const Asset *previous);

#endif
