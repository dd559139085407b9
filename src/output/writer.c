/* The part that all formats share. A Writer is a Sink that keeps track of the current command and
 * table, and then hands each item to its format. It also notes the characters that the format
 * cannot write, for one warning, and stops writing at the first error. */
#include "hfloor/output/writer.h"

#include "hfloor/base/display.h"

#include <errno.h>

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

static void look_for_loss(Writer *writer, const char *string)
{
    for (Span rest = span_of(string); rest.length > 0 && writer->lost_count <= NAMED_LOSSES;) {
        const uint32_t code = utf8_take(&rest);
        bool is_new_loss = code >= 0x80 && !writer->format->can_write(code);
        for (size_t i = 0; i < writer->lost_count; i++)
            is_new_loss &= writer->lost[i] != code;
        if (is_new_loss)
            writer->lost[writer->lost_count++] = code;
    }
}

void writer_check_prose(Writer *writer, const Prose *prose)
{
    Text line = {0};
    prose_add_line(prose, LINE_FOR_DATA, &line);
    look_for_loss(writer, text_string(&line));
    text_free(&line);
}

static void check_characters(Writer *writer, const Item *item)
{
    if (item->kind == ITEM_NOTE)
        return;
    look_for_loss(writer, item->text);
    if (item_is_paragraph(item->kind))
        writer_check_prose(writer, item->prose);
    for (size_t i = 0; item->kind == ITEM_ROW && i < item->count; i++)
        if (writer->table.columns[i].kind == COLUMN_TEXT || item->prose != NULL)
            look_for_loss(writer, item->cells[i]);
}

bool writer_take_loss(Writer *writer, Text *warning)
{
    if (writer->lost_count == 0)
        return false;
    text_addf(warning, "Some characters cannot be written as %s here:", writer->format->title);
    for (size_t i = 0; i < MIN(writer->lost_count, NAMED_LOSSES); i++) {
        text_add(warning, i > 0 ? ", " : " ");
        if (!display_is_ascii()) {
            utf8_add(warning, writer->lost[i]);
            text_add(warning, " ");
        }
        text_addf(warning, "U+%04" PRIX32, writer->lost[i]);
    }
    text_add(warning, writer->lost_count > NAMED_LOSSES ? " and others." : ".");
    writer->lost_count = 0;
    return true;
}

static void put(Sink *sink, const Item *item)
{
    Writer *writer = (Writer *)sink;
    if (item->kind == ITEM_BEGIN) {
        writer->command = label("%s", item->text);
        writer->partial = writer->streaming = false;
        writer->rows = 0;
        table_free(&writer->table);
    } else if (item_opens_table(item->kind)) {
        table_free(&writer->table);
        writer->table = table_open(item);
        writer->rows = 0;
    }
    writer->rows += item->kind == ITEM_ROW;
    writer->partial |= item->kind == ITEM_PARTIAL;
    if (writer->format->can_write != NULL)
        check_characters(writer, item);
    writer->format->write(writer, item);
    if (item->kind != ITEM_END)
        return;
    table_free(&writer->table);
    if (!sink->full && fflush(writer->file) != 0)
        note_failure(writer);
}

void writer_open(Writer *writer, FILE *file, const Format *format, Job *job)
{
    *writer = (Writer){.sink = {.put = put},
                       .file = file,
                       .format = format,
                       .job = job,
                       .size = {80, 22},
                       .first_index = 1,
                       .held = document_new(KEEP_IN_MEMORY)};
}

void writer_close(Writer *writer)
{
    table_free(&writer->table);
    document_clear(&writer->held);
    text_free(&writer->line);
}
