/* The first bands and gaps on the number line. */
#include "hfloor/view/number_line.h"
#include "hfloor/view/pictures/list.h"
#include "hfloor/view/pictures/shared.h"

static void compose(const PictureArguments *args, Drawing *drawing)
{
    compose_number_lines(&args->prime, (Rows){0, last_row_on_line(&args->prime)}, LINE_BANDS,
                         args->pointer, drawing);
}

static void draw(const PictureArguments *args, int32_t width, Strings *lines)
{
    strings_add(lines, "");
    draw_number_lines(&args->prime, (Rows){0, last_row_on_line(&args->prime)}, args->pointer, width,
                      lines);
    strings_add(lines, "");
    add_line_legend(width, lines);
}

const Picture LINE_PICTURE = {
    .name = "line",
    .title = "Bands and gaps on the number line",
    .compose = compose,
    .draw = draw,
};
