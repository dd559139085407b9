/* The pictures that belong to lines of a proof. Frame 0 is the picture before it fills. */
#ifndef HFLOOR_VIEW_LINE_PICTURE_H
#define HFLOOR_VIEW_LINE_PICTURE_H

#include "hfloor/document/sink.h"
#include "hfloor/paper/claim.h"

/* Its title says what has been counted so far. A prime that is too large to draw gives way to 103.
 */
void compose_line_picture(const Claim *line, const Prime *prime, size_t frame, Drawing *drawing);
void put_line_picture(Sink *sink, const Claim *line, const Prime *prime, size_t frame);

#endif
