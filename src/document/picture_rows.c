#include "hfloor/document/picture_rows.h"

#include "hfloor/document/braille.h"

enum { NOTES_WIDTH = 40 };

/* Pixels need this many cells to show anything. A diagram has no axes. */
enum { LEAST_WIDTH = 24, LEAST_ROWS = 5, LEAST_DIAGRAM_ROWS = 3 };

/* The notes stand on the left, or on top where the screen is narrow. */
typedef struct {
    Strings above, beside, below;
    int32_t indent;
} Words;

static Words words_of(const Drawing *drawing, int32_t width)
{
    const bool has_column = drawing->notes.count > 0 && width >= NOTES_WIDTH * 7 / 4;
    Words words = {.indent = has_column ? NOTES_WIDTH : 0};
    if (drawing->title.count > 0 && !drawing->title_is_in_rule)
        lines_add(&words.above, width, SET_IN_TEXT, &drawing->title);
    for (size_t i = 0; i < drawing->notes.count; i++)
        lines_add(has_column ? &words.beside : &words.above, has_column ? NOTES_WIDTH - 2 : width,
                  SET_IN_TEXT, &drawing->notes.items[i]);
    if (drawing->caption.count > 0)
        lines_add(&words.below, width, SET_IN_TEXT, &drawing->caption);
    return words;
}

static Size body_size(const Words *words, Size size)
{
    return (Size){size.width - words->indent,
                  size.height - (int32_t)(words->above.count + words->below.count)};
}

static void words_free(Words *words)
{
    strings_free(&words->above);
    strings_free(&words->beside);
    strings_free(&words->below);
}

/* It uses all three up. */
static void assemble(Words *words, Strings *body, Strings *key, Strings *lines)
{
    lines_move(lines, &words->above);
    for (size_t i = 0; i < MAX(words->beside.count, body->count); i++) {
        Text line = {0};
        add_padded(&line, i < words->beside.count ? words->beside.items[i] : "", -words->indent);
        strings_addf(lines, "%s%s%s", text_string(&line), words->indent > 0 ? PLAIN : "",
                     i < body->count ? body->items[i] : "");
        text_free(&line);
    }
    lines_move(lines, key);
    lines_move(lines, &words->below);
    strings_free(body);
    words_free(words);
}

void draw_picture_rows(const Drawing *drawing, Size size, Strings *lines)
{
    Words words = words_of(drawing, size.width);
    Strings body = {0}, key = {0};
    draw_key_in_braille(drawing, size.width, &key);
    size.height -= (int32_t)key.count + drawing->spare_rows;
    draw_in_braille(drawing, body_size(&words, size), &body);
    assemble(&words, &body, &key, lines);
}

Projection picture_projection(const Drawing *drawing, Size size, size_t panel)
{
    Words words = words_of(drawing, size.width);
    Strings key = {0};
    draw_key_in_braille(drawing, size.width, &key);
    size.height -= (int32_t)key.count + drawing->spare_rows;
    Projection projection = braille_projection(drawing, body_size(&words, size), panel);
    projection.zero.x += words.indent;
    projection.zero.y += (double)words.above.count;
    strings_free(&key);
    words_free(&words);
    return projection;
}

BodyRoom draw_picture_words(const Drawing *drawing, Size size, Strings *lines)
{
    Words words = words_of(drawing, size.width);
    const BodyRoom room = {words.indent, (int32_t)words.above.count, body_size(&words, size)};
    const int32_t least = drawing->is_diagram ? LEAST_DIAGRAM_ROWS : LEAST_ROWS;
    if (room.size.width < LEAST_WIDTH ||
        room.size.height < MAX(least, (int32_t)words.beside.count)) {
        words_free(&words);
        return (BodyRoom){0};
    }
    Strings body = {0}, key = {0};
    for (int32_t y = 0; y < room.size.height; y++)
        strings_add(&body, "");
    assemble(&words, &body, &key, lines);
    return room;
}
