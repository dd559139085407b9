/* md4c calls back at the start and end of each block and span, and for the text between. That text
 * is collected as prose, and put out as an item when its block ends. */
#include "hfloor/document/markdown.h"

#include <md4c.h>
#include <string.h>

enum { WIDEST_FIRST_COLUMN = 26 };

typedef struct {
    Span source;
    const Inserts *inserts;
    Sink *sink;
    Flaws *flaws;
    bool is_manual;

    const char *seen; /* the latest place in the source that md4c has shown us */
    size_t line;      /* of that place */
    uint32_t blocks;  /* that are open */
    bool has_put;
    ARRAY(ListPlace) lists; /* each with the number of its next entry */
    ListPlace place;        /* of the next paragraph */
    bool is_too_deep;

    ItemKind kind; /* of the text that is being collected */
    Prose prose;
    uint32_t bold, italic, code;
    uint32_t cued_bold, cued_italic; /* these end with their block at the latest */
    bool hides_link;

    Paragraphs cells; /* of the table, row by row */
    Column columns[MARKDOWN_COLUMN_LIMIT];
    size_t column, column_count;
} Reader;

void flaws_add(Flaws *flaws, size_t line, const char *format, ...)
{
    Text message = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&message, format, arguments);
    va_end(arguments);
    ARRAY_PUSH(flaws, (Flaw){line, message.data});
}

void flaws_free(Flaws *flaws)
{
    for (size_t i = 0; i < flaws->count; i++)
        free(flaws->items[i].message);
    ARRAY_FREE(flaws);
}

/* md4c gives no positions, but most of its strings are pieces of the source. */
static void follow(Reader *reader, const char *text)
{
    if ((uintptr_t)text < (uintptr_t)reader->seen ||
        (uintptr_t)text > (uintptr_t)span_end(reader->source))
        return;
    for (; reader->seen < text; reader->seen++)
        reader->line += *reader->seen == '\n';
}

static void trim_end(Prose *prose)
{
    while (prose->count > 0 && prose->items[prose->count - 1].kind == RUN_WORDS) {
        char *words = prose->items[prose->count - 1].words;
        size_t length = strlen(words);
        while (length > 0 && words[length - 1] == ' ')
            words[--length] = '\0';
        if (length > 0)
            return;
        free(words);
        prose->count--;
    }
}

static void end_paragraph(Reader *reader)
{
    Prose *prose = &reader->prose;
    trim_end(prose);
    prose->style = STYLE_NONE;
    const bool is_formula = reader->kind == ITEM_PROSE && reader->place.depth == 0 &&
                            prose->count == 1 && prose->items[0].kind == RUN_FORMULA;
    if (prose->count > 0) {
        reader->sink->put(reader->sink, &(Item){is_formula ? ITEM_EQUATION : reader->kind, "",
                                                .prose = prose, .list = reader->place});
        reader->place.marker = MARKER_NONE;
    }
    prose_free(prose);
}

static Style style_of(const Reader *reader)
{
    const bool is_bold = reader->bold > 0 || reader->cued_bold > 0;
    if (reader->code > 0)
        return STYLE_CODE;
    if (reader->italic > 0 || reader->cued_italic > 0)
        return is_bold || reader->kind == ITEM_HEADING ? STYLE_BOLD_ITALIC : STYLE_ITALIC;
    return is_bold ? STYLE_BOLD : STYLE_NONE;
}

static void add_insert(Reader *reader, const Insert *insert)
{
    const bool stands_apart = insert->is_displayed && reader->kind == ITEM_PROSE;
    if (stands_apart) {
        end_paragraph(reader);
        reader->kind = ITEM_EQUATION;
    }
    for (size_t i = 0; i < insert->prose.count; i++) {
        const Run *run = &insert->prose.items[i];
        reader->prose.style = run->style != STYLE_NONE ? run->style : style_of(reader);
        if (run->kind == RUN_WORDS)
            prose_add_words(&reader->prose, span_of(run->words));
        else if (run->kind == RUN_FORMULA)
            prose_add_formula(&reader->prose, math_copy(&run->formula));
    }
    if (stands_apart) {
        end_paragraph(reader);
        reader->kind = ITEM_PROSE;
    }
}

/* Takes a cue off the front, if there is one, and does what it says. */
static bool take_cue(Reader *reader, Span *rest)
{
    if (rest->length < 2 || rest->start[0] != CUE_START)
        return false;
    const Cue cue = (Cue)rest->start[1];
    *rest = span_after(*rest, 2);
    switch (cue) {
    case CUE_NOTHING: break;
    case CUE_ITALIC: reader->cued_italic++; break;
    case CUE_END_ITALIC: reader->cued_italic -= reader->cued_italic > 0; break;
    case CUE_BOLD: reader->cued_bold++; break;
    case CUE_END_BOLD: reader->cued_bold -= reader->cued_bold > 0; break;
    case CUE_NUMBER:
        reader->place.number = 0;
        for (; rest->length > 0 && is_digit(rest->start[0]); *rest = span_after(*rest, 1))
            reader->place.number = reader->place.number * 10 + (uint32_t)(rest->start[0] - '0');
        break;
    }
    return true;
}

static void add_text(Reader *reader, Span rest)
{
    while (rest.length > 0) {
        if (take_cue(reader, &rest))
            continue;
        const Insert *insert = inserts_take(reader->inserts, &rest);
        if (insert != NULL) {
            add_insert(reader, insert);
        } else if (reader->prose.count > 0 || !span_take_prefix(&rest, " ")) {
            Span words = {rest.start, 1};
            while (words.length < rest.length && rest.start[words.length] != MARK_START &&
                   rest.start[words.length] != CUE_START && rest.start[words.length] != '\\')
                words.length++;
            rest = span_after(rest, words.length);
            /* A bar in a table must be escaped even in code, where md4c leaves the backslash. */
            if (reader->kind == ITEM_ROW && reader->code > 0 && words.length > 1 &&
                strncmp(words.start, "\\|", 2) == 0)
                words = span_after(words, 1);
            reader->prose.style = style_of(reader);
            prose_add_words(&reader->prose, words);
        }
    }
}

static void add_code(Reader *reader, Span text)
{
    Text line = {0};
    if (!span_equals(text, "\n")) {
        inserts_spell(reader->inserts, text, &line);
        prose_add_words(&reader->prose, text_span(&line));
    } else {
        prose_add_line(&reader->prose, LINE_FOR_DATA, &line);
        put_text(reader->sink, ITEM_VERBATIM, "%s%s", line.length > 0 ? "  " IN_R : "",
                 text_string(&line));
        prose_free(&reader->prose);
    }
    text_free(&line);
}

static int take_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *context)
{
    Reader *reader = context;
    follow(reader, text);
    if (reader->is_too_deep)
        flaws_add(reader->flaws, reader->line,
                  "This list is nested too deeply: the limit is %d levels.", MARKDOWN_DEPTH_LIMIT);
    reader->is_too_deep = false;
    if (reader->kind == ITEM_VERBATIM)
        add_code(reader, (Span){text, size});
    else if (!reader->hides_link && type != MD_TEXT_NULLCHAR)
        add_text(reader,
                 type == MD_TEXT_BR || type == MD_TEXT_SOFTBR ? span_of(" ") : (Span){text, size});
    return 0;
}

/* Where the .md of a link to a page of the manual starts, or NULL. */
static const char *page_extension(const MD_SPAN_A_DETAIL *link)
{
    return link->href.size > 0 ? span_find((Span){link->href.text, link->href.size}, ".md") : NULL;
}

static void add_help_command(Reader *reader, const MD_SPAN_A_DETAIL *link)
{
    reader->bold++;
    add_text(reader, span_of("help "));
    add_text(reader, span_between(link->href.text, page_extension(link)));
    reader->bold--;
}

/* A link to a page is followed by the command that shows it. At the start of a paragraph or a cell,
 * the command takes its place. Any other link is only its text. */
static void enter_link(Reader *reader, const MD_SPAN_A_DETAIL *link)
{
    reader->hides_link = page_extension(link) != NULL && reader->prose.count == 0;
    if (reader->hides_link)
        add_help_command(reader, link);
}

static void leave_link(Reader *reader, const MD_SPAN_A_DETAIL *link)
{
    if (page_extension(link) != NULL && !reader->hides_link) {
        add_text(reader, span_of(" ("));
        add_help_command(reader, link);
        add_text(reader, span_of(")"));
    }
    reader->hides_link = false;
}

static int enter_span(MD_SPANTYPE type, void *detail, void *context)
{
    Reader *reader = context;
    reader->bold += type == MD_SPAN_STRONG;
    reader->italic += type == MD_SPAN_EM;
    reader->code += type == MD_SPAN_CODE;
    if (type == MD_SPAN_A)
        enter_link(reader, detail);
    if (type == MD_SPAN_IMG) {
        follow(reader, ((const MD_SPAN_IMG_DETAIL *)detail)->src.text);
        flaws_add(reader->flaws, reader->line, "An image cannot be shown, only its description.");
    }
    return 0;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *context)
{
    Reader *reader = context;
    reader->bold -= type == MD_SPAN_STRONG;
    reader->italic -= type == MD_SPAN_EM;
    reader->code -= type == MD_SPAN_CODE;
    if (type == MD_SPAN_A)
        leave_link(reader, detail);
    return 0;
}

static void put_table(const Reader *reader, ItemKind kind)
{
    const size_t count = reader->column_count;
    Column columns[MARKDOWN_COLUMN_LIMIT];
    Text fields[MARKDOWN_COLUMN_LIMIT] = {0};
    for (size_t i = 0; i < count; i++) {
        prose_add_line(&reader->cells.items[i], LINE_FOR_DATA, &fields[i]);
        columns[i] = (Column){text_string(&fields[i]), "",
                              kind == ITEM_DATA ? COLUMN_TEXT : reader->columns[i].kind};
    }
    reader->sink->put(reader->sink,
                      &(Item){kind, "", count, columns, .prose = reader->cells.items});
    for (size_t first = count; first + count <= reader->cells.count; first += count) {
        Prose cells[MARKDOWN_COLUMN_LIMIT];
        for (size_t i = 0; i < count; i++)
            cells[i] = prose_copy(&reader->cells.items[first + i]);
        put_prose_row(reader->sink, cells, count);
    }
    for (size_t i = 0; i < count; i++)
        text_free(&fields[i]);
}

/* The first column stands apart, and the others run on beside it. */
static void put_manual_table(const Reader *reader)
{
    const size_t count = reader->column_count;
    int32_t width = 0;
    for (size_t first = 0; first < reader->cells.count; first += count) {
        const int32_t own = prose_width(&reader->cells.items[first]);
        width = own <= WIDEST_FIRST_COLUMN ? MAX(width, own) : width;
    }
    for (size_t first = 0; first + count <= reader->cells.count; first += count) {
        const Prose *cells = &reader->cells.items[first];
        const Style style = first == 0 ? STYLE_QUIET : STYLE_NONE;
        Prose row = {.style = style};
        prose_append(&row, &cells[0]);
        int32_t spare = width - prose_width(&cells[0]);
        if (spare < 0) {
            put_prose(reader->sink, ITEM_PROSE, row);
            row = (Prose){.style = style};
            spare = width;
        }
        for (size_t i = 1; i < count; i++) {
            if (i == 1)
                prose_add(&row, "%*s  \t", spare, "");
            else if (cells[i].count > 0)
                prose_add(&row, " · ");
            prose_append(&row, &cells[i]);
        }
        put_prose(reader->sink, ITEM_PROSE, row);
    }
}

static void end_cell(Reader *reader, const MD_BLOCK_TD_DETAIL *cell)
{
    const size_t column = reader->column++;
    if (column == MARKDOWN_COLUMN_LIMIT && reader->cells.count == column)
        flaws_add(reader->flaws, reader->line, "This table has too many columns: the limit is %d.",
                  MARKDOWN_COLUMN_LIMIT);
    if (column >= MARKDOWN_COLUMN_LIMIT) {
        prose_free(&reader->prose);
        return;
    }
    reader->columns[column].kind = cell->align == MD_ALIGN_RIGHT ? COLUMN_NUMBER : COLUMN_TEXT;
    reader->column_count = MAX(reader->column_count, column + 1);
    trim_end(&reader->prose);
    reader->prose.style = STYLE_NONE;
    ARRAY_PUSH(&reader->cells, reader->prose);
    reader->prose = (Prose){0};
}

static void end_table(Reader *reader)
{
    if (reader->is_manual) {
        put_manual_table(reader);
    } else {
        if (reader->cells.count == reader->column_count)
            flaws_add(reader->flaws, reader->line, "This table has no rows under its titles.");
        put_table(reader, ITEM_DISPLAY);
        put_table(reader, ITEM_DATA);
    }
    paragraphs_free(&reader->cells);
    reader->column_count = 0;
    reader->kind = ITEM_PROSE;
}

static void start_entry(Reader *reader)
{
    ListPlace *list = &reader->lists.items[reader->lists.count - 1];
    reader->place = *list;
    list->number += list->marker == MARKER_NUMBER;
}

static void start_list(Reader *reader, Marker marker, uint32_t number)
{
    const uint32_t depth = (uint32_t)MIN(reader->lists.count + 1, MARKDOWN_DEPTH_LIMIT);
    reader->is_too_deep |= reader->lists.count == MARKDOWN_DEPTH_LIMIT;
    ARRAY_PUSH(&reader->lists, (ListPlace){depth, marker, number});
}

/* An entry of a tight list has its text in no paragraph, so any block ends the text before it. */
static int enter_block(MD_BLOCKTYPE type, void *detail, void *context)
{
    Reader *reader = context;
    end_paragraph(reader);
    reader->cued_bold = reader->cued_italic = 0;
    if (reader->blocks++ == 1) {
        if (reader->is_manual && reader->has_put)
            BLANK(reader->sink);
        reader->has_put = true;
    }
    switch (type) {
    case MD_BLOCK_UL: start_list(reader, MARKER_BULLET, 0); break;
    case MD_BLOCK_OL:
        start_list(reader, MARKER_NUMBER, ((const MD_BLOCK_OL_DETAIL *)detail)->start);
        break;
    case MD_BLOCK_LI: start_entry(reader); break;
    case MD_BLOCK_QUOTE: reader->italic++; break;
    case MD_BLOCK_HR: add_text(reader, span_of("---")); break;
    case MD_BLOCK_H: reader->kind = ITEM_HEADING; break;
    case MD_BLOCK_CODE: reader->kind = ITEM_VERBATIM; break;
    case MD_BLOCK_TABLE: reader->kind = ITEM_ROW; break;
    case MD_BLOCK_TR: reader->column = 0; break;
    case MD_BLOCK_DOC:
    case MD_BLOCK_HTML:
    case MD_BLOCK_P:
    case MD_BLOCK_THEAD:
    case MD_BLOCK_TBODY:
    case MD_BLOCK_TH:
    case MD_BLOCK_TD: break;
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *context)
{
    Reader *reader = context;
    reader->blocks--;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD)
        end_cell(reader, detail);
    else if (type == MD_BLOCK_TABLE)
        end_table(reader);
    end_paragraph(reader);
    reader->italic -= type == MD_BLOCK_QUOTE;
    if (type == MD_BLOCK_H || type == MD_BLOCK_CODE)
        reader->kind = ITEM_PROSE;
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        reader->lists.count--;
        reader->place =
            (ListPlace){(uint32_t)MIN(reader->lists.count, MARKDOWN_DEPTH_LIMIT), MARKER_NONE, 0};
    }
    return 0;
}

static void read_all(Reader reader)
{
    static const MD_PARSER PARSER = {.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML |
                                              MD_FLAG_NOINDENTEDCODEBLOCKS,
                                     .enter_block = enter_block,
                                     .leave_block = leave_block,
                                     .enter_span = enter_span,
                                     .leave_span = leave_span,
                                     .text = take_text};
    reader.kind = ITEM_PROSE;
    reader.seen = reader.source.start;
    if (md_parse(reader.source.start, (MD_SIZE)reader.source.length, &PARSER, &reader) != 0)
        flaws_add(reader.flaws, reader.line, "This text cannot be read as Markdown.");
    prose_free(&reader.prose);
    paragraphs_free(&reader.cells);
    ARRAY_FREE(&reader.lists);
}

void markdown_read(Span source, const Inserts *inserts, Sink *sink, Flaws *flaws)
{
    read_all((Reader){source, inserts, sink, flaws, .is_manual = false});
}

void markdown_put(Sink *sink, const char *page)
{
    Flaws flaws = {0};
    read_all((Reader){span_of(page), &(Inserts){0}, sink, &flaws, .is_manual = true});
    flaws_free(&flaws);
}
