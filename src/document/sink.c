#include "hfloor/document/sink.h"

#include "hfloor/document/picture_rows.h"

static void draw_afresh(Figure *figure, size_t frame, Size size)
{
    if (figure->draw != NULL) {
        figure->draw(figure, size, &figure->drawn);
    } else if (figure->compose != NULL) {
        Drawing drawing = {0};
        figure->compose(figure, frame, &drawing);
        draw_picture_rows(&drawing, size, &figure->drawn);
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

void figure_point(Figure *figure, uint64_t p, Pointer pointer)
{
    if (pointer_equals(pointer, figure->pointer) &&
        (pointer.kind == POINTER_NONE || p == figure->pointer_p))
        return;
    figure->pointer = pointer;
    figure->pointer_p = p;
    figure->drawn_size = (Size){0};
    figure->serial = 0;
}

Pointer figure_pointer(const Figure *figure, const Prime *prime)
{
    return prime->p == figure->pointer_p ? figure->pointer : (Pointer){0};
}

void figure_drop(Figure *figure)
{
    if (--figure->keepers > 0)
        return;
    drawing_free(&figure->composed);
    if (figure->release != NULL)
        figure->release(figure);
    strings_free(&figure->drawn);
    free(figure);
}

bool item_opens_table(ItemKind kind)
{
    return kind == ITEM_TABLE || kind == ITEM_DATA || kind == ITEM_DISPLAY;
}

bool item_is_paragraph(ItemKind kind)
{
    return kind >= ITEM_HEADING && kind <= ITEM_PARTIAL;
}

void put_prose(Sink *sink, ItemKind kind, Prose prose)
{
    sink->put(sink, &(Item){.kind = kind, .text = "", .prose = &prose});
    prose_free(&prose);
}

void put_text(Sink *sink, ItemKind kind, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (item_is_paragraph(kind)) {
        Prose prose = {0};
        prose_addv(&prose, format, arguments);
        put_prose(sink, kind, prose);
    } else {
        Text text = {0};
        text_addv(&text, format, arguments);
        sink->put(sink, &(Item){.kind = kind, .text = text_string(&text)});
        text_free(&text);
    }
    va_end(arguments);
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

void put_prose_row(Sink *sink, Prose *cells, size_t count)
{
    Text lines[COLUMN_LIMIT] = {0};
    const char *strings[COLUMN_LIMIT];
    for (size_t i = 0; i < count; i++) {
        prose_add_line(&cells[i], LINE_FOR_DATA, &lines[i]);
        strings[i] = text_string(&lines[i]);
    }
    sink->put(sink, &(Item){ITEM_ROW, "", count, .cells = strings, .prose = cells});
    for (size_t i = 0; i < count; i++) {
        text_free(&lines[i]);
        prose_free(&cells[i]);
    }
}

void put_figure(Sink *sink, Figure *figure)
{
    figure->keepers = 1;
    sink->put(sink, &(Item){.kind = ITEM_FIGURE, .text = "", .figure = figure});
    figure_drop(figure);
}
