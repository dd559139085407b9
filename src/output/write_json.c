/* One line of JSON for each result. No character is lost, whatever the locale. */
#include "hfloor/output/writers.h"

#include <string.h>

static void add_escape(Text *line, uint32_t code)
{
    enum { PAIRED = 0x10000, HIGH = 0xd800, LOW = 0xdc00 };
    if (code >= PAIRED) {
        add_escape(line, HIGH + ((code - PAIRED) >> 10));
        code = LOW + (code & 0x3ff);
    }
    text_addf(line, "\\u%04" PRIx32, code);
}

/* Someone who asks for ASCII gets the signs spelt out, as in every other format. */
static void add_json_string(Text *line, const char *string)
{
    const bool escapes = display_is_ascii() && !display_chose_ascii();
    Text bare = {0};
    for (Span rest = span_of(string); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest);
        if (code == '"' || code == '\\')
            text_add_char(&bare, '\\');
        if (code >= 0x80 && escapes)
            add_escape(&bare, code);
        else if (code >= ' ')
            utf8_add(&bare, code);
    }
    text_add_char(line, '"');
    if (display_chose_ascii())
        ascii_add_with(line, text_string(&bare), add_escape);
    else
        text_add_span(line, text_span(&bare));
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

static void add_start(Writer *writer)
{
    text_addf(&writer->line, "{\"command\": \"%s\", \"rows\": [", writer->command.text);
}

static void add_row(Writer *writer, const char *const *cells)
{
    const Table *table = &writer->table;
    Text *line = &writer->line;
    text_add(line, writer->rows > 1 ? ", {" : "{");
    for (size_t i = 0; i < table->count; i++) {
        text_add(line, i > 0 ? ", " : "");
        add_json_string(line, table->columns[i].field);
        text_add(line, ": ");
        add_json_value(line, cells[i], table->columns[i].kind);
    }
    text_add(line, "}");
}

static void add_end(Writer *writer)
{
    text_add(&writer->line, writer->partial ? "], \"partial\": true}\n" : "]}\n");
}

void write_json(Writer *writer, const Item *item)
{
    write_records(writer, item, (Records){add_start, add_row, add_end});
}
