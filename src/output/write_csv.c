#include "hfloor/output/writers.h"

#include <string.h>

/* A spreadsheet would run text that starts like a formula, so that gets an apostrophe in front. */
static void add_csv(Text *line, const char *cell, bool is_text)
{
    if (!is_text) {
        const char *quote = strchr(cell, ',') != NULL ? "\"" : ""; /* Mod(3, 7) */
        text_add(line, quote);
        text_add(line, cell);
        text_add(line, quote);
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

static void add_header(Writer *writer)
{
    for (size_t i = 0; i < writer->table.count; i++) {
        add_csv(&writer->line, writer->table.columns[i].field, true);
        text_add_char(&writer->line, i + 1 < writer->table.count ? ',' : '\n');
    }
}

static void add_row(Writer *writer, const char *const *cells)
{
    const Table *table = &writer->table;
    for (size_t i = 0; i < table->count; i++) {
        add_csv(&writer->line, cells[i], table->columns[i].kind == COLUMN_TEXT);
        text_add(&writer->line, table->count == 1 && cells[0][0] == '\0' ? "\"\"" : "");
        text_add_char(&writer->line, i + 1 < table->count ? ',' : '\n');
    }
}

void write_csv(Writer *writer, const Item *item)
{
    write_records(writer, item, (Records){add_header, add_row, NULL});
}

bool csv_can_write(uint32_t code)
{
    return !display_is_ascii() || ascii_can_spell(code);
}
