/* An HTML fragment, with MathML and inline SVG. */
#include "hfloor/document/markdown.h"
#include "hfloor/output/html.h"
#include "hfloor/output/plate.h"
#include "hfloor/output/writers.h"

#include <string.h>

/* The items of a table, a list or a listing share an element. `end` is what will close it. */
static void keep_open(Writer *writer, const char *start, const char *end)
{
    if (writer->closing == end)
        return;
    text_add(&writer->line, writer->closing != NULL ? writer->closing : "");
    text_add(&writer->line, start);
    writer->closing = end;
}

static void write_row(Writer *writer, const char *const *cells)
{
    static const char END[] = "</tbody></table></div>\n";
    const Table *table = &writer->table;
    Text *line = &writer->line;
    if (writer->closing != END) {
        keep_open(writer, "<div class=\"wide\"><table><thead><tr>", END);
        for (size_t i = 0; i < table->count; i++) {
            const Column *column = &table->columns[i];
            html_add_element(line,
                             column->kind == COLUMN_TEXT ? "th scope=\"col\" class=\"text\""
                                                         : "th scope=\"col\"",
                             column->title != NULL ? column->title : column->field);
        }
        text_add(line, "</tr></thead><tbody>\n");
    }
    text_add(line, "<tr>");
    for (size_t i = 0; i < table->count; i++)
        html_add_element(line, table->columns[i].kind == COLUMN_TEXT ? "td class=\"text\"" : "td",
                         cells[i]);
    text_add(line, "</tr>\n");
}

static void write_paragraph(Writer *writer, const char *text)
{
    static const char END[] = "</ul>\n";
    Span rest = span_trim(span_of(text));
    const bool is_item = span_take_prefix(&rest, BULLET);
    const char *formula = rest.start + (is_style(rest.start[0]) ? 1 : 0),
               *close = strchr(formula, MATH_CLOSE[0]);
    const bool is_display = formula[0] == MATH_OPEN[0] && close != NULL && close[1] == '\0';
    keep_open(writer, is_item ? "<ul>\n" : "", is_item ? END : NULL);
    html_add_element(&writer->line,
                     is_item      ? "li"
                     : is_display ? "p class=\"display\""
                                  : "p",
                     rest.start);
}

static void write_listing(Writer *writer, const Item *item)
{
    static const char END[] = "</pre>\n";
    Strings lines = {0};
    layout_item(item, NULL, writer->size, &lines);
    for (size_t i = 0; i < lines.count; i++) {
        keep_open(writer, "<pre>", END);
        markup_add_text(&writer->line, span_of(lines.items[i]));
        text_add(&writer->line, "\n");
    }
    strings_free(&lines);
}

void html_add_picture(Text *html, const Figure *figure, size_t frame, const char *attributes)
{
    Drawing drawing = {0};
    figure->compose(figure, frame, &drawing);
    text_addf(html, "<figure%s%s>\n", drawing.notes.count > 0 ? " class=\"beside\"" : "",
              attributes);
    svg_add_drawing(html, &drawing, false);
    text_add(html, "<figcaption>\n");
    if (drawing.title.length > 0)
        html_add_element(html, "p", drawing.title.data);
    for (size_t i = 0; i < drawing.notes.count; i++)
        if (drawing.notes.items[i][0] != '\0')
            html_add_element(html, "div", drawing.notes.items[i]);
    if (drawing.caption.length > 0)
        html_add_element(html, "p", drawing.caption.data);
    text_add(html, "</figcaption></figure>\n");
    drawing_free(&drawing);
}

void write_html(Writer *writer, const Item *item)
{
    switch (item->kind) {
    case ITEM_ROW:
        if (writer->table.shown)
            write_row(writer, item->cells);
        break;
    case ITEM_PROSE:
    case ITEM_VALUE: write_paragraph(writer, item->text); break;
    case ITEM_HEADING:
    case ITEM_PARTIAL:
        keep_open(writer, "", NULL);
        text_add(&writer->line,
                 item->kind == ITEM_PARTIAL ? "<p class=\"bad\">Partial:</p>\n" : "");
        html_add_element(&writer->line, item->kind == ITEM_HEADING ? "h3" : "p", item->text);
        break;
    case ITEM_VERBATIM:
        if (item->text[0] != '\0')
            write_listing(writer, item);
        break;
    case ITEM_FIGURE:
        keep_open(writer, "", NULL);
        if (item->figure->compose != NULL)
            html_add_picture(&writer->line, item->figure, item->figure->still_frame, "");
        else
            write_listing(writer, item);
        break;
    case ITEM_BEGIN:
    case ITEM_END:
    case ITEM_TABLE:
    case ITEM_DISPLAY:
    case ITEM_DATA: keep_open(writer, "", NULL); break;
    case ITEM_NOTE: break;
    }
    writer_emit(writer);
}
