/* A paragraph is cut into chunks, each a word or a term of a formula, which are never broken. Each
 * chunk knows how good a place for a break lies before it, and a line ends at the best such place
 * among those that fit. */
#include "hfloor/document/wrap.h"

#include "hfloor/base/display.h"
#include "hfloor/base/unicode.h"
#include "hfloor/document/set_apart.h"
#include "hfloor/formula/grouping.h"

#include <string.h>

/* How good a place is to end a line. */
typedef enum {
    BREAK_IN_A_WORD,
    BREAK_AFTER_SIGN,
    BREAK_IN_BRACKETS, /* before a sign there */
    BREAK_AT_OPERATOR,
    BREAK_AT_RELATION,
    BREAK_IN_PROSE,
} Break;

typedef struct {
    Box box;
    Style style;
    int32_t spaces; /* before it, unless it starts a line */
    Break quality;  /* of the place before it */
    Math term;      /* borrowed; empty for a word */
} Chunk;

typedef struct {
    ARRAY(Chunk) chunks;
    int32_t room;   /* the widest that a chunk may be */
    int32_t spaces; /* that wait for the next chunk */
    bool after_sign;
} Cutter;

static void add_chunk(Cutter *cutter, Box box, Style style, Break quality)
{
    const Break worst = cutter->spaces == 0  ? BREAK_IN_A_WORD
                        : cutter->after_sign ? BREAK_AFTER_SIGN
                                             : quality;
    ARRAY_PUSH(&cutter->chunks, (Chunk){box, style, cutter->spaces, worst, {0}});
    cutter->spaces = 0;
    cutter->after_sign = false;
}

/* BREAK_IN_PROSE unless the word is a sign. */
static Break break_before(Span word)
{
    static const char *const OPERATORS[] = {"+", "−", "-"};
    static const char *const RELATIONS[] = {"=", "<", ">",  "≤",  "≥",  "≠",  "≡",  "≈",
                                            "⇒", "⇔", "<=", ">=", "!=", "==", "=>", "<=>"};
    for (size_t i = 0; i < COUNT(OPERATORS); i++)
        if (span_equals(word, OPERATORS[i]))
            return BREAK_AT_OPERATOR;
    for (size_t i = 0; i < COUNT(RELATIONS); i++)
        if (span_equals(word, RELATIONS[i]))
            return BREAK_AT_RELATION;
    return BREAK_IN_PROSE;
}

/* A word that is too wide for any line is cut. */
static void add_word(Cutter *cutter, Span word, Style style, Break quality)
{
    while (word.length > 0) {
        Span front = display_front(word, cutter->room), rest = word;
        if (front.length == 0) {
            utf8_take(&rest);
            front = span_between(word.start, rest.start);
        }
        char *string = span_copy(front);
        add_chunk(cutter, box_of(string), style, quality);
        free(string);
        word = span_after(word, front.length);
    }
}

/* Words that have a sign among them are kept together like a formula. */
static void add_words(Cutter *cutter, const char *words, Style style, bool in_formula)
{
    Text shown = {0};
    display_add(&shown, words);
    for (Span rest = text_span(&shown); rest.length > 0;) {
        if (span_take_prefix(&rest, " ")) {
            cutter->spaces++;
            continue;
        }
        const Span word = {rest.start, strcspn(rest.start, " ")};
        const Break quality = break_before(word);
        const Break within = quality == BREAK_IN_PROSE ? BREAK_AFTER_SIGN : BREAK_IN_BRACKETS;
        add_word(cutter, word, style, in_formula ? within : quality);
        cutter->after_sign = quality != BREAK_IN_PROSE;
        rest = span_after(rest, word.length);
    }
    text_free(&shown);
}

/* From one sign of a formula up to the next. */
static void add_term(Cutter *cutter, const Math *term, MathLevel level, Style style, Break quality)
{
    Box box = math_box(term, level);
    while (box.width > cutter->room && level > SET_ONE_LINE) {
        box_free(&box);
        box = math_box(term, --level);
    }
    if (box.width <= cutter->room) {
        add_chunk(cutter, box, style, quality);
        cutter->chunks.items[cutter->chunks.count - 1].term = *term;
        return;
    }
    const size_t first = cutter->chunks.count;
    add_words(cutter, text_string(&box.rows.items[0]), style, true);
    if (first < cutter->chunks.count && cutter->chunks.items[first].spaces > 0)
        cutter->chunks.items[first].quality = quality;
    box_free(&box);
}

static bool starts_term(const Math *formula, size_t index)
{
    const Math *part = math_at(formula, index), *before = math_at(formula, index - 1);
    return math_spacing(before, part) > 0 && before->kind != MATH_PADDED &&
           (math_is_infix(part) || before->kind == MATH_COMMA);
}

static void add_formula(Cutter *cutter, const Math *formula, MathLevel level, Style style)
{
    for (size_t first = 0, end; first < math_length(formula); first = end) {
        end = first + 1;
        while (end < math_length(formula) && !starts_term(formula, end))
            end++;
        const Math *head = math_at(formula, first);
        const Math term = {.parts = {(Math *)head, end - first, 0}}; /* it borrows its parts */
        cutter->spaces += first > 0;
        add_term(cutter, &term, level, style,
                 head->kind == MATH_RELATION ? BREAK_AT_RELATION
                 : first == 0                ? BREAK_IN_PROSE
                                             : BREAK_AT_OPERATOR);
    }
}

static void cut(Cutter *cutter, const Run *runs, size_t count, MathLevel level)
{
    for (size_t i = 0; i < count; i++) {
        const Style style = runs[i].style != STYLE_NONE ? runs[i].style : STYLE_PLAIN;
        if (runs[i].kind == RUN_WORDS)
            add_words(cutter, runs[i].words, style, false);
        else if (runs[i].kind == RUN_FORMULA)
            add_formula(cutter, &runs[i].formula, level, style);
    }
}

/* One past the last chunk of the line that starts at `first`: the best break that fills a third of
 * it, or else the best there is. */
static size_t line_end(const Cutter *cutter, size_t first, int32_t room)
{
    const Chunk *chunks = cutter->chunks.items;
    size_t last[BREAK_IN_PROSE + 1] = {0};
    int32_t filled[BREAK_IN_PROSE + 1] = {0}, used = chunks[first].box.width;
    for (size_t i = first + 1;; i++) {
        if (i == cutter->chunks.count)
            return i;
        last[chunks[i].quality] = i;
        filled[chunks[i].quality] = used;
        used += chunks[i].spaces + chunks[i].box.width;
        if (used > room)
            break;
    }
    for (Break quality = BREAK_IN_PROSE; quality >= BREAK_AT_OPERATOR; quality--)
        if (last[quality] != 0 && filled[quality] * 3 >= room)
            return last[quality];
    const size_t latest = MAX(MAX(last[BREAK_IN_PROSE], last[BREAK_AT_RELATION]),
                              MAX(last[BREAK_AT_OPERATOR], last[BREAK_IN_BRACKETS]));
    return latest != 0                   ? latest
           : last[BREAK_AFTER_SIGN] != 0 ? last[BREAK_AFTER_SIGN]
                                         : last[BREAK_IN_A_WORD];
}

/* A line that is being filled, and the style in force on its baseline. */
typedef struct {
    Box box;
    Style style;
    bool is_noted; /* its pieces are listed for set_apart.c */
    LinePieces pieces;
} Line;

static Line line_at(int32_t indent, MathLevel level)
{
    return (Line){.box = box_padded(box_of(""), indent, 0),
                  .style = STYLE_PLAIN,
                  .is_noted = level == SET_DISPLAYED && set_apart_is_noting()};
}

static void line_free(Line *line)
{
    for (size_t i = 0; i < line->pieces.count; i++)
        free(line->pieces.items[i].word);
    ARRAY_FREE(&line->pieces);
    box_free(&line->box);
}

/* Moves its rows to the end of `lines`. */
static void line_finish(Line line, int32_t width, Strings *lines)
{
    const size_t first = lines->count;
    const int32_t above = line.box.above;
    box_finish(line.box, lines);
    line.box = (Box){0};
    set_apart_note(&line.pieces, width, above, lines, first);
    line_free(&line);
}

static void list_piece(Line *line, const Chunk *chunk, int32_t spaces)
{
    if (!line->is_noted || chunk->box.rows.count == 0)
        return;
    char *word =
        math_is_empty(&chunk->term) ? copy_string(text_string(&chunk->box.rows.items[0])) : NULL;
    ARRAY_PUSH(&line->pieces,
               (LinePiece){line->box.width + spaces, chunk->box.width, chunk->box.rows.count > 1,
                           chunk->style, word, chunk->term});
}

/* Spaces are plain unless both their neighbours have one style. */
static void place(Line *line, Chunk chunk, int32_t spaces)
{
    const bool changes = chunk.style != line->style;
    Box box = box_padded(chunk.box, changes ? 0 : spaces, 0);
    if (changes && spaces > 0) {
        Box gap = box_padded(box_of(""), spaces, 0);
        box_add(&line->box, line->style == STYLE_LIT ? box_styled(gap, STYLE_PLAIN) : gap, 0);
    }
    box_add(&line->box, changes || box.rows.count > 1 ? box_styled(box, chunk.style) : box, 0);
    line->style = chunk.style;
}

/* What stands before the first line's text: all up to the tab, or else the first spaces. */
static Line lead_of(const Prose *paragraph, size_t tab, MathLevel level)
{
    Cutter lead = {.room = INT32_MAX};
    Line line = line_at(0, level);
    cut(&lead, paragraph->items, tab, level);
    for (size_t i = 0; i < lead.chunks.count; i++) {
        const Chunk *chunk = &lead.chunks.items[i];
        /* Of a lead, only the left side of a chain belongs to the formula. */
        if (math_length(&chunk->term) == 1 && math_at(&chunk->term, 0)->kind == MATH_PADDED)
            list_piece(&line, chunk, chunk->spaces);
        place(&line, *chunk, chunk->spaces);
    }
    if (lead.spaces > 0)
        place(&line, (Chunk){.box = box_of(""), .style = STYLE_PLAIN}, lead.spaces);
    ARRAY_FREE(&lead.chunks);
    return line;
}

static int32_t first_spaces(const Prose *paragraph)
{
    int32_t spaces = 0;
    for (size_t i = 0; i < paragraph->count && paragraph->items[i].kind == RUN_WORDS; i++) {
        const char *words = paragraph->items[i].words;
        spaces += (int32_t)strspn(words, " ");
        if (words[strspn(words, " ")] != '\0')
            break;
    }
    return spaces;
}

/* Returns the last line, which is not yet among `lines`. */
static Line fill(Strings *lines, int32_t width, MathLevel level, const Prose *paragraph)
{
    size_t tab = 0;
    while (tab < paragraph->count && paragraph->items[tab].kind != RUN_TAB)
        tab++;
    const bool has_tab = tab < paragraph->count;
    const Prose body = has_tab
                           ? (Prose){paragraph->items + tab, paragraph->count - tab, 0, STYLE_NONE}
                           : *paragraph;
    Line line = has_tab ? lead_of(paragraph, tab, level) : line_at(first_spaces(paragraph), level);
    int32_t indent = line.box.width;
    if (has_tab && indent > width * 2 / 3 && indent + prose_width(&body) > width) {
        lines_add(lines, width, level, &(Prose){paragraph->items, tab, 0, STYLE_NONE});
        line_free(&line);
        indent = MIN(4, width / 4);
        line = line_at(indent, level);
    }
    Cutter cutter = {.room = MAX(width - indent, 1)};
    cut(&cutter, body.items, body.count, level);
    for (size_t first = 0, end; first < cutter.chunks.count; first = end) {
        end = line_end(&cutter, first, cutter.room);
        if (first > 0) {
            line_finish(line, width, lines);
            line = line_at(indent, level);
        }
        for (size_t i = first; i < end; i++) {
            const int32_t spaces = i > first ? cutter.chunks.items[i].spaces : 0;
            list_piece(&line, &cutter.chunks.items[i], spaces);
            place(&line, cutter.chunks.items[i], spaces);
        }
    }
    ARRAY_FREE(&cutter.chunks);
    return line;
}

void lines_add(Strings *lines, int32_t width, MathLevel level, const Prose *paragraph)
{
    line_finish(fill(lines, width, level, paragraph), width, lines);
}

bool lines_add_beside(Strings *lines, int32_t width, MathLevel level, const Prose *paragraph,
                      const Prose *note)
{
    enum { GUTTER = 3 };
    Line line = fill(lines, width, level, paragraph),
         beside = lead_of(note, note->count, SET_IN_TEXT);
    const int32_t spare = width - 1 - line.box.width - beside.box.width;
    const bool fits = note->count > 0 && spare >= GUTTER && beside.box.rows.count == 1;
    const int32_t room = fits ? line.box.width + spare - 1 : width;
    if (fits)
        place(&line, (Chunk){.box = beside.box, .style = STYLE_PLAIN}, spare);
    else
        box_free(&beside.box);
    line_finish(line, room, lines);
    return fits;
}

int32_t line_width(int32_t width, MathLevel level, const Prose *paragraph)
{
    Strings earlier = {0};
    Line last = fill(&earlier, width, level, paragraph);
    const int32_t used = last.box.width;
    line_free(&last);
    strings_free(&earlier);
    return used;
}

bool prose_is_flat(const Prose *prose)
{
    Line line = lead_of(prose, prose->count, SET_IN_TEXT);
    const bool is_flat = line.box.rows.count == 1;
    box_free(&line.box);
    return is_flat;
}

void lines_take(Strings *lines, int32_t width, MathLevel level, Prose paragraph)
{
    lines_add(lines, width, level, &paragraph);
    prose_free(&paragraph);
}

void lines_wrapf(Strings *lines, int32_t width, const char *format, ...)
{
    Prose paragraph = {0};
    va_list arguments;
    va_start(arguments, format);
    prose_addv(&paragraph, format, arguments);
    va_end(arguments);
    lines_take(lines, width, SET_IN_TEXT, paragraph);
}

void lines_wrap(Strings *lines, int32_t width, const char *words)
{
    lines_wrapf(lines, width, "%s", words);
}

void lines_take_row(Strings *lines, Prose paragraph)
{
    Text row = {0};
    prose_add_row(&paragraph, &row);
    strings_add(lines, text_string(&row));
    text_free(&row);
    prose_free(&paragraph);
}

void lines_move(Strings *lines, Strings *more)
{
    for (size_t i = 0; i < more->count; i++)
        ARRAY_PUSH(lines, more->items[i]);
    ARRAY_FREE(more);
}
