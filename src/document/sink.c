#include "hfloor/document/sink.h"

#include "hfloor/base/notation.h"

#include "hfloor/document/braille.h"

static void draw_afresh(Figure *figure, size_t frame, Size size)
{
    if (figure->draw != NULL) {
        figure->draw(figure, size, &figure->drawn);
    } else if (figure->compose != NULL) {
        Drawing drawing = {0};
        figure->compose(figure, frame, &drawing);
        draw_in_braille(&drawing, size, &figure->drawn);
        drawing_free(&drawing);
    }
}

void figure_draw(Figure *figure, size_t frame, Size size, Strings *lines)
{
    if (size.width != figure->drawn_size.width || size.height != figure->drawn_size.height ||
        figure->drawn_in_ascii != display_is_ascii() || frame != figure->drawn_frame) {
        strings_free(&figure->drawn);
        draw_afresh(figure, frame, size);
        figure->drawn_frame = frame;
        figure->drawn_size = size;
        figure->drawn_in_ascii = display_is_ascii();
    }
    for (size_t i = 0; i < figure->drawn.count; i++)
        strings_add(lines, figure->drawn.items[i]);
}

void figure_drop(Figure *figure)
{
    if (--figure->keepers > 0)
        return;
    if (figure->release != NULL)
        figure->release(figure);
    strings_free(&figure->drawn);
    free(figure);
}

bool item_opens_table(ItemKind kind)
{
    return kind == ITEM_TABLE || kind == ITEM_DATA || kind == ITEM_DISPLAY;
}

void put_text(Sink *sink, ItemKind kind, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    sink->put(sink, &(Item){.kind = kind, .text = text_string(&text)});
    text_free(&text);
}

void put_marked(Sink *sink, ItemKind kind, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&text, format, arguments);
    va_end(arguments);
    mark_dollars(text.data);
    sink->put(sink, &(Item){.kind = kind, .text = text.data});
    text_free(&text);
}

void put_columns(Sink *sink, ItemKind kind, const Column *columns, size_t count)
{
    sink->put(sink, &(Item){.kind = kind, .text = "", .count = count, .columns = columns});
}

void put_choices(Sink *sink, const char *command, const Column *columns, size_t count)
{
    sink->put(sink,
              &(Item){.kind = ITEM_TABLE, .text = command, .count = count, .columns = columns});
}

void put_row(Sink *sink, const char *const *cells, size_t count)
{
    sink->put(sink, &(Item){.kind = ITEM_ROW, .text = "", .count = count, .cells = cells});
}

void put_figure(Sink *sink, Figure *figure)
{
    figure->keepers = 1;
    sink->put(sink, &(Item){.kind = ITEM_FIGURE, .text = "", .figure = figure});
    figure_drop(figure);
}
