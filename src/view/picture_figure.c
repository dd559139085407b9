/* Every call of a picture's functions goes through `within_limits`, which replaces a prime that is
 * too large and holds the frame to those that the picture has. So no picture has to guard against
 * either, whether it is shown by the command, under a proof or in a deck. */
#include "hfloor/view/picture.h"

#include "hfloor/view/pointer_view.h"

#include <assert.h>

/* The rows of a screen that a proof's line needs, beside its picture. */
enum { PROOF_ROWS = 6 };

static bool is_too_large(const Picture *picture, const Prime *prime)
{
    return picture->largest_prime != 0 && prime->p > picture->largest_prime;
}

static Prime drawn_prime(const Picture *picture, const Prime *prime)
{
    return is_too_large(picture, prime) ? prime_at(STAND_IN_PRIME) : *prime;
}

size_t picture_frames(const Picture *picture, const Prime *prime)
{
    const Prime drawn = drawn_prime(picture, prime);
    const size_t frames = picture->count_frames != NULL ? picture->count_frames(&drawn) : 1;
    assert(frames > picture->close_ups);
    return frames;
}

static PictureArguments within_limits(const Picture *picture, PictureArguments args)
{
    args.frame = MIN(args.frame, picture_frames(picture, &args.prime) - 1);
    if (!is_too_large(picture, &args.prime))
        return args;
    /* The other arguments belong to the prime that is replaced. */
    return (PictureArguments){drawn_prime(picture, &args.prime), .frame = args.frame};
}

void compose_picture(const Picture *picture, PictureArguments args, Drawing *drawing)
{
    const PictureArguments drawn = within_limits(picture, args);
    picture->compose(&drawn, drawing);
    light_pointer(&drawn.prime, drawn.pointer, drawing);
    if (is_too_large(picture, &args.prime)) {
        drawing->title = JOINED(prose_of("For $p = %d$: ", STAND_IN_PRIME), drawing->title);
        drawing->title_repeats_heading = false;
    }
}

typedef struct {
    Figure figure;
    const Picture *picture;
    PictureArguments args;
    int32_t spare_rows;
} PictureFigure;

static void compose(const Figure *figure, size_t frame, Drawing *drawing)
{
    const PictureFigure *shown = (const PictureFigure *)figure;
    PictureArguments args = shown->args;
    args.frame = frame;
    args.pointer = figure_pointer(figure, &args.prime);
    compose_picture(shown->picture, args, drawing);
    drawing->title_is_in_rule = figure->heads_page && drawing->title_repeats_heading;
    drawing->spare_rows += shown->spare_rows;
}

static void draw(const Figure *figure, Size size, Strings *lines)
{
    const PictureFigure *shown = (const PictureFigure *)figure;
    PictureArguments drawn = within_limits(shown->picture, shown->args);
    drawn.pointer = figure_pointer(figure, &drawn.prime);
    shown->picture->draw(&drawn, size.width, lines);
}

static void put_data(const Figure *figure, Sink *sink, Job *job)
{
    (void)job;
    const PictureFigure *shown = (const PictureFigure *)figure;
    const PictureArguments drawn = within_limits(shown->picture, shown->args);
    shown->picture->put_data(&drawn, sink);
}

void put_picture_figure(Sink *sink, const Picture *picture, PictureArguments args)
{
    const size_t last_frame = picture_frames(picture, &args.prime) - 1;
    const PictureFigure shown = {.figure = {.compose = compose,
                                            .draw = picture->draw != NULL ? draw : NULL,
                                            .put_data = picture->put_data != NULL ? put_data : NULL,
                                            .last_frame = last_frame,
                                            .still_frame = last_frame - picture->close_ups,
                                            .heading = label("%s", picture->title)},
                                 .picture = picture,
                                 .args = args};
    put_figure(sink, copy_bytes(&shown, sizeof shown));
}

void put_picture(Sink *sink, const Picture *picture, PictureArguments args)
{
    if (picture->put_page != NULL)
        picture->put_page(sink, args);
    else
        put_picture_figure(sink, picture, args);
}

void put_picture_in_proof(Sink *sink, const Picture *picture, PictureArguments args,
                          size_t last_frame)
{
    const PictureFigure shown = {.figure = {.compose = compose,
                                            .draw = picture->draw != NULL ? draw : NULL,
                                            .last_frame = last_frame,
                                            .still_frame = args.frame},
                                 .picture = picture,
                                 .args = args,
                                 .spare_rows = PROOF_ROWS};
    put_figure(sink, copy_bytes(&shown, sizeof shown));
}

const Picture *picture_of_figure(const Figure *figure)
{
    return figure->compose == compose ? ((const PictureFigure *)figure)->picture : NULL;
}
