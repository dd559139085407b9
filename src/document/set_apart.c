/* Panes, pages and narration all make their rows with wrap.c, and then cut, indent and join them as
 * plain strings. So none of them needs to know about typeset formulas. While a screen is composed,
 * wrap.c notes the rows of each displayed line here, with the formulas that they stand for.
 * Wherever all those rows turn up on the screen, one under another, the formulas get placements. A
 * formula that is partly scrolled out is not found, and so stays in characters. */
#include "hfloor/document/set_apart.h"

#include "hfloor/base/display.h"

#include <string.h>

/* This many spaces part a formula from what stands beside it, such as its reason. */
enum { GUTTER = 3 };

typedef struct {
    Strings rows;
    int32_t x, width, room; /* of its characters, and of what it may fill */
    SetApart formula;
} Noted;

static _Thread_local ARRAY(Noted) notes;
static _Thread_local bool is_noting;

void set_apart_begin(void)
{
    is_noting = true;
}

void set_apart_end(void)
{
    for (size_t i = 0; i < notes.count; i++) {
        strings_free(&notes.items[i].rows);
        prose_free(&notes.items[i].formula.left);
        prose_free(&notes.items[i].formula.right);
    }
    ARRAY_FREE(&notes);
    is_noting = false;
}

bool set_apart_is_noting(void)
{
    return is_noting;
}

static int32_t end_of(const LinePiece *piece)
{
    return piece->x + piece->width;
}

/* A single row counts only if it is an equation or a part of one, with no words but punctuation. */
static bool is_set_apart(const LinePiece *pieces, size_t count)
{
    bool has_sign = false, has_words = false;
    for (size_t i = 0; i < count; i++) {
        const char *word = pieces[i].word;
        if (pieces[i].is_tall)
            return true;
        has_words |= word != NULL && word[strspn(word, ".,;:")] != '\0';
        has_sign |= word == NULL && math_is_infix(math_at(&pieces[i].term, 0));
    }
    return has_sign && !has_words;
}

/* Terms that were neighbours in a formula become one formula again. */
static Prose prose_of_pieces(const LinePiece *pieces, size_t count)
{
    Prose prose = {0};
    for (size_t i = 0; i < count; i++) {
        prose.style = pieces[i].style;
        if (i > 0 && pieces[i].x > end_of(&pieces[i - 1]))
            prose_add_words(&prose, span_of(" "));
        if (pieces[i].word != NULL) {
            prose_add_words(&prose, span_of(pieces[i].word));
            continue;
        }
        Math terms = pieces[i].term;
        while (i + 1 < count &&
               pieces[i + 1].term.parts.items == terms.parts.items + terms.parts.count)
            terms.parts.count += pieces[++i].term.parts.count;
        Math formula = {0};
        for (size_t j = 0; j < terms.parts.count; j++)
            math_append(&formula, math_copy(&terms.parts.items[j]));
        prose_add_formula(&prose, formula);
    }
    return prose;
}

static bool is_noted(int32_t x, const Strings *lines, size_t first)
{
    for (size_t i = 0; i < notes.count; i++) {
        const Strings *rows = &notes.items[i].rows;
        bool is_same = notes.items[i].x == x && rows->count == lines->count - first;
        for (size_t y = 0; is_same && y < rows->count; y++)
            is_same = strcmp(rows->items[y], lines->items[first + y]) == 0;
        if (is_same)
            return true;
    }
    return false;
}

void set_apart_note(const LinePieces *pieces, int32_t room, int32_t above, const Strings *lines,
                    size_t first)
{
    for (size_t start = 0, end; start < pieces->count; start = end) {
        const LinePiece *head = &pieces->items[start];
        end = start + 1;
        while (end < pieces->count &&
               pieces->items[end].x - end_of(&pieces->items[end - 1]) < GUTTER)
            end++;
        const size_t count = end - start;
        if (!is_set_apart(head, count) || is_noted(head->x, lines, first))
            continue;
        const size_t left =
            count > 1 && head->word == NULL && math_at(&head->term, 0)->kind == MATH_PADDED;
        Noted noted = {.x = head->x,
                       .width = end_of(&head[count - 1]) - head->x,
                       .room = (end < pieces->count ? pieces->items[end].x - 1 : room) - head->x,
                       .formula = {prose_of_pieces(head, left),
                                   prose_of_pieces(head + left, count - left),
                                   head[left].x - head->x, above}};
        for (size_t y = first; y < lines->count; y++)
            strings_add(&noted.rows, lines->items[y]);
        ARRAY_PUSH(&notes, noted);
    }
}

/* How far the noted rows have been indented, if they are those from `first`, and else −1. Before a
 * single row only a margin may stand, or it could be the end of a sentence. */
static int32_t indent_of(const Noted *noted, const Strings *lines, size_t first)
{
    int32_t indent = -1;
    for (size_t y = 0; y < noted->rows.count; y++) {
        const char *line = lines->items[first + y], *row = noted->rows.items[y];
        const size_t length = strlen(line), own = strlen(row);
        if (length < own || strcmp(line + length - own, row) != 0)
            return -1;
        for (size_t i = 0; i < length - own; i++)
            if ((uint8_t)line[i] > ' ')
                return -1;
        const int32_t here = display_width(line) - display_width(row);
        if (y > 0 && here != indent)
            return -1;
        indent = here;
    }
    return indent;
}

/* A hash of its rows, with the top bit set so that it is no figure's serial. */
static uint64_t serial_of(const Noted *noted)
{
    uint64_t hash = (uint64_t)noted->x;
    for (size_t y = 0; y < noted->rows.count; y++)
        for (const char *at = noted->rows.items[y]; *at != '\0'; at++)
            hash = (hash ^ (uint8_t)*at) * 0x100000001b3 + y;
    return hash | UINT64_C(1) << 63;
}

static bool is_free(const Placement *place, const Placements *placements)
{
    for (size_t i = 0; i < placements->count; i++) {
        const Placement *other = &placements->items[i];
        if (place->x < other->x + other->size.width && other->x < place->x + place->size.width &&
            place->y < other->y + other->size.height && other->y < place->y + place->size.height)
            return false;
    }
    return true;
}

void set_apart_place(const Strings *lines, int32_t x, int32_t y, Size size, Placements *placements)
{
    const size_t height = MIN(lines->count, (size_t)MAX(size.height, 0));
    for (size_t i = 0; i < notes.count; i++) {
        const Noted *noted = &notes.items[i];
        for (size_t first = 0; first + noted->rows.count <= height; first++) {
            const int32_t indent = indent_of(noted, lines, first), start = indent + noted->x;
            Placement place = {
                .x = x + start,
                .y = y + (int32_t)first,
                .size = {MIN(noted->room, size.width - start), (int32_t)noted->rows.count}};
            if (indent < 0 || place.size.width < noted->width || !is_free(&place, placements))
                continue;
            const SetApart *own = &noted->formula;
            const SetApart copy = {prose_copy(&own->left), prose_copy(&own->right), own->column,
                                   own->row};
            place.formula = copy_bytes(&copy, sizeof copy);
            place.serial = serial_of(noted);
            ARRAY_PUSH(placements, place);
        }
    }
}
