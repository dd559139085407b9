/* The close-up of the number line at n. */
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
    add_line_legend(width, lines);
}

const Picture END_PICTURE = {
    .name = "end",
    .title = "The number line around n",
    .compose = compose,
    .draw = draw,
};
