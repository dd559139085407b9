#include "hfloor/view/picture_table.h"

#include "hfloor/view/pictures/list.h"

#include <assert.h>

#define ADDRESS_OF_PICTURE(NAME) &NAME##_PICTURE,
const Picture *const PICTURES[] = {EACH_PICTURE(ADDRESS_OF_PICTURE) NULL};

const Picture *picture_find(Span name)
{
    for (size_t i = 0; PICTURES[i] != NULL; i++)
        if (span_is(name, PICTURES[i]->name))
            return PICTURES[i];
    return NULL;
}

const Picture *picture_of_line(const Claim *line)
{
    return line->aside.length > 0 ? picture_find(line->aside) : NULL;
}

bool line_has_picture(const Claim *line)
{
    return picture_of_line(line) != NULL;
}

size_t line_frames(const Claim *line, const Prime *prime)
{
    const Picture *picture = picture_of_line(line);
    return picture != NULL ? MAX(picture_frames(picture, prime) - 1, 1) : 0;
}

void put_line_picture(Sink *sink, const Claim *line, const Prime *prime, size_t frame)
{
    assert(line_has_picture(line));
    put_picture_in_proof(sink, picture_of_line(line), (PictureArguments){*prime, .frame = frame},
                         line_frames(line, prime));
}
