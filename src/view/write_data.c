/* CSV, JSON and OEIS b-files. A result without a table becomes rows with the one field `text`. */
#include "hfloor/view/writer.h"

#include <string.h>

/* A spreadsheet would run text that starts like a formula, so that gets an apostrophe in front. */
static void add_csv(Text *line, const char *cell, bool is_text)
{
    if (!is_text) {
        text_add(line, cell);
        return;
    }
    Text bare = {0};
    add_unstyled(&bare, cell);
    const char *string = text_string(&bare), first = string[strspn(string, " ")];
    const bool quoted = strpbrk(string, ",;\"") != NULL;
    text_add(line, quoted ? "\"" : "");
    text_add(line, first != '\0' && strchr("=+-@", first) != NULL ? "'" : "");
    for (; *string != '\0'; string++)
        text_repeat(line, (char[]){*string, '\0'}, *string == '"' ? 2 : 1);
    text_add(line, quoted ? "\"" : "");
    text_free(&bare);
}

static void add_json_string(Text *line, const char *string)
{
    Text bare = {0};
    add_unstyled(&bare, string);
    text_add_char(line, '"');
    for (size_t i = 0; i < bare.length; i++) {
        if (bare.data[i] == '"' || bare.data[i] == '\\')
            text_add_char(line, '\\');
        text_add_char(line, bare.data[i]);
    }
    text_add_char(line, '"');
    text_free(&bare);
}

/* Whether a reader that uses doubles would get it right. */
static bool is_json_number(const char *cell)
{
    static const char LARGEST[] = "9007199254740992";
    const char *digits = cell + (cell[0] == '-'), *exponent = strchr(cell, 'e');
    const size_t whole = strspn(digits, "0123456789");
    if (whole == 0 || strchr(digits, '/') != NULL ||
        (exponent != NULL && labs(strtol(exponent + 1, NULL, 10)) > 300))
        return false;
    return whole < strlen(LARGEST) ||
           (whole == strlen(LARGEST) && strncmp(digits, LARGEST, whole) <= 0);
}

static void add_json_value(Text *line, const char *cell, ColumnKind kind)
{
    if (kind == COLUMN_NUMBER && cell[0] == '\0')
        text_add(line, "null");
    else if (kind == COLUMN_NUMBER && is_json_number(cell))
        text_add(line, cell);
    else
        add_json_string(line, cell);
}

static void start(Writer *writer)
{
    Text *line = &writer->line;
    writer->streaming = true;
    if (writer->format == FORMAT_JSON)
        text_addf(line, "{\"command\": \"%s\", \"rows\": [", writer->command.text);
    for (size_t i = 0; writer->format == FORMAT_CSV && i < writer->table.count; i++) {
        add_csv(line, writer->table.columns[i].field, true);
        text_add_char(line, i + 1 < writer->table.count ? ',' : '\n');
    }
}

static void write_row(Writer *writer, const char *const *cells)
{
    const Table *table = &writer->table;
    Text *line = &writer->line;
    if (!writer->streaming)
        start(writer);
    if (writer->format == FORMAT_BFILE)
        text_addf(line, "%s %s\n", NUM(writer->rows), cells[table->count - 1]);
    for (size_t i = 0; writer->format == FORMAT_CSV && i < table->count; i++) {
        add_csv(line, cells[i], table->columns[i].kind == COLUMN_TEXT);
        text_add(line, table->count == 1 && cells[0][0] == '\0' ? "\"\"" : "");
        text_add_char(line, i + 1 < table->count ? ',' : '\n');
    }
    for (size_t i = 0; writer->format == FORMAT_JSON && i < table->count; i++) {
        text_add(line, i > 0 ? ", " : writer->rows > 1 ? ", {" : "{");
        add_json_string(line, table->columns[i].field);
        text_add(line, ": ");
        add_json_value(line, cells[i], table->columns[i].kind);
        text_add(line, i + 1 == table->count ? "}" : "");
    }
    writer_emit(writer);
}

static void write_prose_as_rows(Writer *writer)
{
    static const Column TEXT[] = {{"text", "text", COLUMN_TEXT}};
    Strings lines = {0};
    for (size_t i = 0; i < writer->held.offsets.count; i++) {
        Entry entry;
        document_read(&writer->held, i, &entry);
        if (entry.item.kind == ITEM_FIGURE)
            layout_item(&entry.item, NULL, writer->size, &lines);
        else if (entry.item.text[0] != '\0')
            strings_add(&lines, entry.item.text);
    }
    if (lines.count > 0)
        TABLE(&writer->sink, ITEM_DATA, TEXT);
    for (size_t i = 0; i < lines.count; i++)
        ROW(&writer->sink, lines.items[i]);
    strings_free(&lines);
}

static void finish(Writer *writer)
{
    if (writer->table.count == 0)
        write_prose_as_rows(writer);
    document_clear(&writer->held);
    if (writer->table.count == 0 || (writer->partial && !writer->streaming))
        return;
    if (!writer->streaming)
        start(writer);
    if (writer->format == FORMAT_JSON)
        text_add(&writer->line, writer->partial ? "], \"partial\": true}\n" : "]}\n");
    if (writer->format == FORMAT_BFILE && writer->partial)
        text_add(&writer->line, "# partial\n");
    writer_emit(writer);
}

void write_data(Writer *writer, const Item *item)
{
    if (item->kind == ITEM_FIGURE && item->figure->put_data != NULL)
        item->figure->put_data(item->figure, &writer->sink);
    switch (item->kind) {
    case ITEM_ROW: write_row(writer, item->cells); break;
    case ITEM_END: finish(writer); break;
    case ITEM_HEADING:
    case ITEM_PROSE:
    case ITEM_VERBATIM:
    case ITEM_FIGURE: writer->held.sink.put(&writer->held.sink, item); break;
    default: break;
    }
}
