#include "hfloor/document/layout.h"

#include <string.h>

/* One huge number must not push the whole column out of sight. */
enum { WIDEST_COLUMN = 48, GUTTER = 2 };

/* Cells are not wrapped to less than this. */
enum { NARROWEST_WRAP = 8 };

/* The room for a list's marker. */
enum { LIST_INDENT = 3, EQUATION_INDENT = 6 };

static Prose title_of(const Table *table, size_t index)
{
    const Column *column = &table->columns[index];
    return column->title != NULL ? prose_copy(&table->titles[index])
                                 : prose_of("%s", column->field);
}

/* So that a column is as wide at a terminal as in a file. */
static int32_t widest_form(const Prose *cell)
{
    Text line = {0};
    prose_add_line(cell, LINE_FOR_DATA, &line);
    const int32_t as_data = display_width(text_string(&line)), on_screen = prose_width(cell);
    text_free(&line);
    return MAX(as_data, on_screen);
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
                   .wraps_cells = item->kind == ITEM_DISPLAY && item->prose != NULL,
                   .choice = label("%s", item->text),
                   .count = item->count};
    for (size_t i = 0; i < item->count; i++) {
        const Column *column = &item->columns[i];
        table.columns[i] =
            (Column){new_field(&table, i, column->field),
                     column->title != NULL ? copy_string(column->title) : NULL, column->kind};
        table.titles[i] = item->prose != NULL     ? prose_copy(&item->prose[i])
                          : column->title != NULL ? prose_of_literal(column->title)
                                                  : (Prose){0};
        Prose title = title_of(&table, i);
        table.widths[i] = widest_form(&title);
        prose_free(&title);
    }
    return table;
}

void table_measure(Table *table, const Item *row)
{
    for (size_t i = 0; table->shown && i < table->count; i++) {
        const int32_t width =
            row->prose != NULL ? widest_form(&row->prose[i]) : display_width(row->cells[i]);
        table->widths[i] =
            MAX(table->widths[i], table->wraps_cells ? width : MIN(width, WIDEST_COLUMN));
    }
}

void table_free(Table *table)
{
    for (; table->count > 0; table->count--) {
        free((char *)table->columns[table->count - 1].field);
        free((char *)table->columns[table->count - 1].title);
        prose_free(&table->titles[table->count - 1]);
    }
}

static void add_cell(const Item *row, size_t index, int32_t width, MathLevel most, Text *line)
{
    if (row->prose == NULL) {
        add_padded(line, row->cells[index], width);
        return;
    }
    Text cell = {0};
    if (most == SET_AS_DATA)
        prose_add_line(&row->prose[index], LINE_FOR_DATA, &cell);
    else
        prose_add_row(&row->prose[index], &cell);
    if (row->kind == ITEM_ROW && row->prose[index].count > 0 &&
        row->prose[index].items[row->prose[index].count - 1].style != STYLE_NONE)
        text_add(&cell, PLAIN);
    add_padded(line, text_string(&cell), width);
    text_free(&cell);
}

/* The width of the table if no column is wider than `widest`. */
static int32_t width_within(const Table *table, int32_t widest)
{
    int32_t width = -GUTTER;
    for (size_t i = 0; i < table->count; i++)
        width += GUTTER + MIN(table->widths[i], widest);
    return width;
}

/* The widest columns are narrowed to one width, at which the table fits, and their cells wrapped.
 */
static void layout_wrapped_cells(const Table *table, const Item *row, int32_t width, MathLevel most,
                                 Strings *lines)
{
    int32_t widest = NARROWEST_WRAP;
    while (widest < width && width_within(table, widest + 1) <= width)
        widest++;
    Strings cells[COLUMN_LIMIT] = {0};
    size_t height = 1;
    for (size_t i = 0; i < table->count; i++) {
        Prose cell = {.style = row->kind == ITEM_ROW ? STYLE_NONE : STYLE_BOLD};
        prose_append(&cell, &row->prose[i]);
        lines_take(&cells[i], MIN(table->widths[i], widest), MIN(most, SET_ONE_LINE), cell);
        height = MAX(height, cells[i].count);
    }
    for (size_t y = 0; y < height; y++) {
        Text line = {0};
        for (size_t i = 0; i < table->count; i++) {
            const int32_t room = MIN(table->widths[i], widest);
            text_repeat(&line, " ", i > 0 ? GUTTER : 0);
            add_padded(&line, y < cells[i].count ? cells[i].items[y] : "",
                       table->columns[i].kind == COLUMN_TEXT ? -room : room);
            text_add(&line, PLAIN);
        }
        while (line.length > 0 && (uint8_t)line.data[line.length - 1] <= ' ')
            text_truncate(&line, line.length - 1);
        strings_add(lines, text_string(&line));
        text_free(&line);
    }
    for (size_t i = 0; i < table->count; i++)
        strings_free(&cells[i]);
}

static void layout_cells(const Table *table, const Item *row, int32_t width, MathLevel most,
                         Strings *lines)
{
    if (table->wraps_cells && row->prose != NULL && width_within(table, INT32_MAX) > width &&
        width_within(table, NARROWEST_WRAP) <= width) {
        layout_wrapped_cells(table, row, width, most, lines);
        return;
    }
    const size_t last = table->count - 1;
    const bool wraps = table->columns[last].kind == COLUMN_TEXT;
    const char *style = row->kind == ITEM_ROW ? "" : BOLD;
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
        add_cell(row, i,
                 table->columns[i].kind == COLUMN_TEXT ? -table->widths[i] : table->widths[i], most,
                 &line);
    }
    if (wraps)
        lines_take(lines, width, MIN(most, SET_IN_TEXT),
                   JOINED(prose_of("%s  \t", text_string(&line)),
                          row->prose != NULL ? prose_copy(&row->prose[last])
                                             : prose_of("%s", row->cells[last])));
    else
        strings_add(lines, text_string(&line));
    text_free(&line);
}

static void layout_titles(const Table *table, int32_t width, MathLevel most, Strings *lines)
{
    Prose titles[COLUMN_LIMIT];
    for (size_t i = 0; i < table->count; i++)
        titles[i] = title_of(table, i);
    layout_cells(table, &(Item){.kind = ITEM_TABLE, .prose = titles}, width, most, lines);
    for (size_t i = 0; i < table->count; i++)
        prose_free(&titles[i]);
}

Label list_marker(ListPlace place)
{
    switch (place.marker) {
    case MARKER_BULLET: return label("• ");
    case MARKER_NUMBER: return label("%s. ", NUM(place.number));
    case MARKER_NONE: break;
    }
    return label("%s", "");
}

/* What stands in front of a paragraph, and the style that it starts in. */
static Prose lead_of(const Item *item, MathLevel most)
{
    Text lead = {0};
    add_padded(&lead, list_marker(item->list).text,
               item->list.depth == 0
                   ? 0
                   : LIST_INDENT * (int32_t)item->list.depth -
                         (most == SET_AS_DATA && item->list.marker == MARKER_BULLET &&
                          item->list.depth == 1));
    text_repeat(&lead, " ", item->kind == ITEM_EQUATION ? EQUATION_INDENT : 0);
    const Prose prose = prose_of("%s%s%s", text_string(&lead), lead.length > 0 ? "\t" : "",
                                 item->kind == ITEM_PARTIAL ? BAD "Partial:" PLAIN " "
                                 : item->kind == ITEM_HEADING || item->kind == ITEM_EQUATION ? BOLD
                                                                                             : "");
    text_free(&lead);
    return prose;
}

void layout_item(const Item *item, const Table *table, Size size, MathLevel most, Strings *lines)
{
    switch (item->kind) {
    case ITEM_HEADING:
    case ITEM_PROSE:
    case ITEM_NOTE:
    case ITEM_PARTIAL:
        lines_take(lines, size.width, MIN(most, SET_IN_TEXT),
                   JOINED(lead_of(item, most), prose_copy(item->prose)));
        break;
    case ITEM_CLAIM:
    case ITEM_EQUATION:
        lines_take(lines, size.width, most, JOINED(lead_of(item, most), prose_copy(item->prose)));
        break;
    case ITEM_VALUE:
    case ITEM_VERBATIM: strings_add(lines, item->text); break;
    case ITEM_FIGURE: figure_draw(item->figure, item->figure->still_frame, size, lines); break;
    case ITEM_TABLE:
    case ITEM_DISPLAY: layout_titles(table, size.width, most, lines); break;
    case ITEM_ROW:
        if (table->shown)
            layout_cells(table, item, size.width, most, lines);
        break;
    case ITEM_BEGIN:
    case ITEM_END:
    case ITEM_DATA: break;
    }
}
