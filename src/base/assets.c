#include "hfloor/base/assets.h"

#include <string.h>

const Asset *asset_next(const char *folder, const Asset *previous)
{
    for (const Asset *asset = previous != NULL ? previous + 1 : ASSETS; asset->folder != NULL;
         asset++)
        if (strcmp(asset->folder, folder) == 0)
            return asset;
    return NULL;
}
