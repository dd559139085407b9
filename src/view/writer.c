/* What all writers share, and plain text. */
#include "hfloor/view/writer.h"

#include <errno.h>

const char *const FORMAT_NAMES[] = {"text", "csv", "json", "latex", NULL};

/* A table's first rows are held back to find its widths. */
enum { HELD_ROWS = 2000 };
static const double HELD_SECONDS = 0.3;

static void note_failure(Writer *writer)
{
    if (writer->failure == 0)
        writer->failure = errno != 0 ? errno : EIO;
    writer->sink.full = true;
}

void writer_emit(Writer *writer)
{
    Text *line = &writer->line;
    if (line->length > 0 && !writer->sink.full &&
        fwrite(line->data, 1, line->length, writer->file) != line->length)
        note_failure(writer);
    text_clear(line);
}

static void add_escape(Writer *writer, Style style)
{
    const Look look = style_look(style);
    text_addf(&writer->line, "\033[0%s%s", look.bold ? ";1" : "", look.reverse ? ";7" : "");
    if (writer->colours >= 256 && look.colour_256 >= 0)
        text_addf(&writer->line, ";38;5;%d", look.colour_256);
    else if (look.colour_8 >= 0)
        text_addf(&writer->line, ";3%d", look.colour_8);
    text_add(&writer->line, "m");
}

static void write_line(Writer *writer, const char *string)
{
    Text *line = &writer->line;
    if (writer->colours == 0) {
        add_unstyled(line, string);
        while (line->length > 0 && line->data[line->length - 1] == ' ')
            text_truncate(line, line->length - 1);
    } else {
        Text shown = {0};
        char style = STYLE_PLAIN;
        display_add(&shown, string);
        for (size_t i = 0; i < shown.length; i++) {
            if (is_style(shown.data[i]))
                add_escape(writer, (Style)(style = shown.data[i]));
            else
                text_add_char(line, shown.data[i]);
        }
        if (style != STYLE_PLAIN)
            add_escape(writer, STYLE_PLAIN);
        text_free(&shown);
    }
    text_add_char(line, '\n');
    writer_emit(writer);
}

static void write_item(Writer *writer, const Item *item)
{
    Strings lines = {0};
    layout_item(item, &writer->table, writer->size, &lines);
    for (size_t i = 0; i < lines.count; i++)
        write_line(writer, lines.items[i]);
    strings_free(&lines);
}

static void release_rows(Writer *writer)
{
    for (size_t i = 0; i < writer->held.offsets.count; i++) {
        Entry entry;
        document_read(&writer->held, i, &entry);
        if (writer->rows > 0)
            write_item(writer, &entry.item);
    }
    document_clear(&writer->held);
}

void write_text(Writer *writer, const Item *item)
{
    Document *held = &writer->held;
    if (item->kind == ITEM_TABLE) {
        held->sink.put(&held->sink, item);
        writer->held_since = seconds_now();
    } else if (item->kind != ITEM_ROW) {
        release_rows(writer);
        write_item(writer, item);
    } else if (writer->table.shown) {
        table_measure(&writer->table, item->cells);
        if (held->offsets.count == 0) {
            write_item(writer, item);
            return;
        }
        held->sink.put(&held->sink, item);
        if (writer->rows >= HELD_ROWS || held->bytes.length > (size_t)HELD_ROWS * 500 ||
            (writer->eager && seconds_now() - writer->held_since > HELD_SECONDS))
            release_rows(writer);
    }
}

static void put(Sink *sink, const Item *item)
{
    Writer *writer = (Writer *)sink;
    if (item->kind == ITEM_BEGIN) {
        writer->command = label("%s", item->text);
        writer->partial = writer->streaming = false;
        writer->rows = 0;
        table_free(&writer->table);
    } else if (item->kind == ITEM_TABLE || item->kind == ITEM_DATA) {
        table_free(&writer->table);
        writer->table = table_open(item);
        writer->rows = 0;
    }
    writer->rows += item->kind == ITEM_ROW;
    writer->partial |= item->kind == ITEM_PARTIAL;
    (writer->format == FORMAT_TEXT    ? write_text
     : writer->format == FORMAT_LATEX ? write_latex
                                      : write_data)(writer, item);
    if (item->kind != ITEM_END)
        return;
    table_free(&writer->table);
    if (!sink->full && fflush(writer->file) != 0)
        note_failure(writer);
}

void writer_open(Writer *writer, FILE *file, Format format)
{
    *writer = (Writer){.sink = {.put = put},
                       .file = file,
                       .format = format,
                       .size = {80, 22},
                       .held = document_new(KEEP_IN_MEMORY)};
}

void writer_close(Writer *writer)
{
    table_free(&writer->table);
    document_clear(&writer->held);
    text_free(&writer->line);
}
