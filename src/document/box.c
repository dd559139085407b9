/* A box is a list of rows of equal width, with one of them as its baseline. To join two, the
 * first is given blank rows until it covers the second, and then each of its rows is lengthened. */
#include "hfloor/document/box.h"

#include "hfloor/base/display.h"

#include <string.h>

Box box_of(const char *string)
{
    Box box = {0};
    Text row = {0};
    display_add(&row, string);
    box.width = display_width(text_string(&row));
    ARRAY_PUSH(&box.rows, row);
    return box;
}

int32_t box_below(const Box *box)
{
    return MAX((int32_t)box->rows.count - 1 - box->above, 0);
}

static Text blank_row(int32_t width)
{
    Text row = {0};
    text_repeat(&row, " ", width);
    return row;
}

static void grow_to(Box *box, int32_t above, int32_t below)
{
    for (; box->above < above; box->above++) {
        ARRAY_PUSH(&box->rows, (Text){0});
        memmove(box->rows.items + 1, box->rows.items, (box->rows.count - 1) * sizeof(Text));
        box->rows.items[0] = blank_row(box->width);
    }
    while ((int32_t)box->rows.count < box->above + 1 + below)
        ARRAY_PUSH(&box->rows, blank_row(box->width));
}

void box_add(Box *box, Box more, int32_t rise)
{
    if (more.rows.count == 0)
        return;
    grow_to(box, more.above + rise, MAX(box_below(&more) - rise, 0));
    const int32_t top = box->above - more.above - rise;
    for (int32_t y = 0; y < (int32_t)box->rows.count; y++) {
        if (y >= top && y - top < (int32_t)more.rows.count)
            text_add_span(&box->rows.items[y], text_span(&more.rows.items[y - top]));
        else
            text_repeat(&box->rows.items[y], " ", more.width);
    }
    box->width += more.width;
    if (rise == 0) {
        box->reach_above = MAX(box->reach_above, more.reach_above);
        box->reach_below = MAX(box->reach_below, more.reach_below);
    }
    box_free(&more);
}

void box_add_text(Box *box, const char *string)
{
    box_add(box, box_of(string), 0);
}

static Box spaces(int32_t width)
{
    Box box = {.width = MAX(width, 0)};
    ARRAY_PUSH(&box.rows, blank_row(width));
    return box;
}

Box box_padded(Box box, int32_t left, int32_t right)
{
    if (left <= 0 && right <= 0 && box.rows.count > 0)
        return box;
    Box padded = spaces(left);
    box_add(&padded, box, 0);
    if (right > 0)
        box_add(&padded, spaces(right), 0);
    return padded;
}

static Box box_centred(Box box, int32_t width)
{
    const int32_t spare = width - box.width;
    return box_padded(box, spare / 2, spare - spare / 2);
}

Box box_under(Box upper, Box lower)
{
    if (lower.rows.count == 0)
        return upper;
    const int32_t width = MAX(upper.width, lower.width);
    upper = box_centred(upper, width);
    lower = box_centred(lower, width);
    upper.reach_below = box_below(&upper) + 1 + lower.above + lower.reach_below;
    for (size_t i = 0; i < lower.rows.count; i++)
        ARRAY_PUSH(&upper.rows, lower.rows.items[i]);
    ARRAY_FREE(&lower.rows);
    return upper;
}

Box box_over(Box upper, Box lower)
{
    if (upper.rows.count == 0)
        return lower;
    const int32_t above = (int32_t)upper.rows.count + lower.above,
                  reach_above = above - upper.above + upper.reach_above,
                  reach_below = lower.reach_below;
    Box both = box_under(upper, lower);
    both.above = above;
    both.reach_above = reach_above;
    both.reach_below = reach_below;
    return both;
}

Box box_styled(Box box, Style style)
{
    for (size_t i = 0; i < box.rows.count; i++) {
        Text row = {0};
        text_add_char(&row, (char)style);
        text_add_span(&row, text_span(&box.rows.items[i]));
        text_free(&box.rows.items[i]);
        box.rows.items[i] = row;
    }
    return box;
}

void box_finish(Box box, Strings *lines)
{
    for (size_t i = 0; i < box.rows.count; i++) {
        Text *row = &box.rows.items[i];
        while (row->length > 0 && (uint8_t)row->data[row->length - 1] <= ' ')
            text_truncate(row, row->length - 1);
        strings_add(lines, text_string(row));
    }
    box_free(&box);
}

void box_free(Box *box)
{
    for (size_t i = 0; i < box->rows.count; i++)
        text_free(&box->rows.items[i]);
    ARRAY_FREE(&box->rows);
    *box = (Box){0};
}
