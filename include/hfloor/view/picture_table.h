/* The table of pictures, and which of them a line of a proof has. */
#ifndef HFLOOR_VIEW_PICTURE_TABLE_H
#define HFLOOR_VIEW_PICTURE_TABLE_H

#include "hfloor/paper/claim.h"
#include "hfloor/view/picture.h"

/* The rows of pictures/list.h, and then NULL. */
extern const Picture *const PICTURES[];

/* NULL if no picture has that name. */
const Picture *picture_find(Span name);

/* The picture that the line's `light:` names, or NULL. */
const Picture *picture_of_line(const Claim *line);
bool line_has_picture(const Claim *line);
/* How many clicks the line's picture takes to fill. They come after the line, and before its
 * algebra. A picture with one frame takes one click, and a line without a picture takes none. */
size_t line_frames(const Claim *line, const Prime *prime);
/* The line must have a picture. */
void put_line_picture(Sink *sink, const Claim *line, const Prime *prime, size_t frame);

#endif
