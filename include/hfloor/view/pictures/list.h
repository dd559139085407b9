/* The rows of the table of pictures, in the order in which they are listed for the user.
 * PICTURE(WAVES) stands for WAVES_PICTURE, which src/view/pictures/waves.c defines. */
#ifndef HFLOOR_VIEW_PICTURES_LIST_H
#define HFLOOR_VIEW_PICTURES_LIST_H

#include "hfloor/view/picture.h"

/* clang-format off */
#define EACH_PICTURE(PICTURE) \
    PICTURE(PARABOLAS) \
    PICTURE(CLOUD) \
    PICTURE(HALF) \
    PICTURE(FOLD) \
    PICTURE(PAIRS) \
    PICTURE(STAIRCASE) \
    PICTURE(DROPS) \
    PICTURE(LINE) \
    PICTURE(END) \
    PICTURE(ENDS) \
    PICTURE(RAYS) \
    PICTURE(EIGHTHS) \
    PICTURE(AREA) \
    PICTURE(TELESCOPE) \
    PICTURE(COLUMNS) \
    PICTURE(LOWER) \
    PICTURE(UPPER) \
    PICTURE(ELLIPSES) \
    PICTURE(WAVES) \
    PICTURE(SHIFTS) \
    PICTURE(CORNER) \
    PICTURE(PATHS)
/* clang-format on */

#define DECLARE_PICTURE(NAME) extern const Picture NAME##_PICTURE;
EACH_PICTURE(DECLARE_PICTURE)

#endif
