/* The paper's Figures 1 and 2: the close-up at n for this prime, and under it the close-up for a
 * small prime that has the other figure. */
#include "hfloor/view/number_line.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static void compose(const PictureArguments *args, Drawing *drawing)
{
    compose_number_lines(&args->prime, (Rows){0}, LINE_END, args->pointer, drawing);
}

static void draw(const PictureArguments *args, int32_t width, Strings *lines)
{
    strings_add(lines, "");
    draw_close_up(&args->prime, args->pointer, width, lines);
    strings_add(lines, "");
}

static void put_both(Sink *sink, PictureArguments args)
{
    const Prime primes[] = {args.prime, prime_at(prime_figure(&args.prime) == 1 ? 103 : 127)};
    for (size_t i = 0; i < COUNT(primes); i++) {
        args.prime = primes[i];
        HEADING(sink, i == 0 ? "Figure %u, for $p = %s$" : "Figure %u, for another prime: %s",
                prime_figure(&primes[i]), NUM(primes[i].p));
        put_picture_figure(sink, &ENDS_PICTURE, args);
    }
}

const Picture ENDS_PICTURE = {
    .name = "ends",
    .title = "The two ways in which the number line can end",
    .compose = compose,
    .draw = draw,
    .put_page = put_both,
};
