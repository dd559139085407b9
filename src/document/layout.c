#include "hfloor/document/layout.h"

#include <string.h>

/* One huge number must not push the whole column out of sight. */
enum { WIDEST_COLUMN = 48, GUTTER = 2 };

static const char *title_of(const Column *column)
{
    return column->title != NULL ? column->title : column->field;
}

static bool has_field(const Table *table, size_t count, const char *field)
{
    for (size_t i = 0; i < count; i++)
        if (strcmp(table->columns[i].field, field) == 0)
            return true;
    return false;
}

/* A user's expression may have the name of an earlier field. In brackets it means the same. */
static char *new_field(const Table *table, size_t index, const char *wanted)
{
    char *field = copy_string(wanted);
    while (has_field(table, index, field)) {
        Text bracketed = {0};
        text_addf(&bracketed, "(%s)", field);
        free(field);
        field = bracketed.data;
    }
    return field;
}

Table table_open(const Item *item)
{
    Table table = {.shown = item->kind != ITEM_DATA,
                   .is_data = item->kind != ITEM_DISPLAY,
                   .choice = label("%s", item->text),
                   .count = item->count};
    for (size_t i = 0; i < item->count; i++) {
        const Column *column = &item->columns[i];
        table.columns[i] =
            (Column){new_field(&table, i, column->field),
                     column->title != NULL ? copy_string(column->title) : NULL, column->kind};
        table.widths[i] = display_width(title_of(&table.columns[i]));
    }
    return table;
}

void table_measure(Table *table, const char *const *cells)
{
    for (size_t i = 0; table->shown && i < table->count; i++) {
        const int32_t width = display_width(cells[i]);
        table->widths[i] = MAX(table->widths[i], MIN(width, WIDEST_COLUMN));
    }
}

void table_free(Table *table)
{
    for (; table->count > 0; table->count--) {
        free((char *)table->columns[table->count - 1].field);
        free((char *)table->columns[table->count - 1].title);
    }
}

static void layout_cells(const Table *table, const char *const *cells, const char *style,
                         int32_t width, Strings *lines)
{
    const bool wraps = table->columns[table->count - 1].kind == COLUMN_TEXT;
    Text line = {0};
    text_add(&line, style);
    int32_t used = 0;
    for (size_t i = 0; i < table->count - wraps; i++) {
        used += (i > 0 ? GUTTER : 0) + table->widths[i];
        if (table->folds && i > 1 && used > width) {
            strings_add(lines, text_string(&line));
            text_clear(&line);
            text_add(&line, style);
            text_repeat(&line, " ", table->widths[0]);
            used = table->widths[0] + GUTTER + table->widths[i];
        }
        text_repeat(&line, " ", i > 0 ? GUTTER : 0);
        add_padded(&line, cells[i],
                   table->columns[i].kind == COLUMN_TEXT ? -table->widths[i] : table->widths[i]);
    }
    if (wraps)
        lines_wrapf(lines, width, "%s  \t%s", text_string(&line), cells[table->count - 1]);
    else
        strings_add(lines, text_string(&line));
    text_free(&line);
}

void layout_item(const Item *item, const Table *table, Size size, Strings *lines)
{
    const char *titles[COLUMN_LIMIT] = {""};
    switch (item->kind) {
    case ITEM_HEADING: lines_wrapf(lines, size.width, BOLD "%s", item->text); break;
    case ITEM_PARTIAL:
        lines_wrapf(lines, size.width, BAD "Partial:" PLAIN " %s", item->text);
        break;
    case ITEM_PROSE:
    case ITEM_NOTE: lines_wrap(lines, size.width, item->text); break;
    case ITEM_VALUE:
    case ITEM_VERBATIM: strings_add(lines, item->text); break;
    case ITEM_FIGURE: figure_draw(item->figure, item->figure->still_frame, size, lines); break;
    case ITEM_TABLE:
    case ITEM_DISPLAY:
        for (size_t i = 0; i < table->count; i++)
            titles[i] = title_of(&table->columns[i]);
        layout_cells(table, titles, BOLD, size.width, lines);
        break;
    case ITEM_ROW:
        if (table->shown)
            layout_cells(table, item->cells, "", size.width, lines);
        break;
    case ITEM_BEGIN:
    case ITEM_END:
    case ITEM_DATA: break;
    }
}
