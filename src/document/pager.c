#include "hfloor/document/pager.h"

#include <string.h>

static size_t length_of(const Pager *pager)
{
    return pager->document.offsets.count;
}

/* Whatever is too wide is broken, so that nothing is out of reach. */
static Strings lines_of(const Pager *pager, size_t index)
{
    Entry entry;
    Strings laid = {0}, lines = {0};
    document_read(&pager->document, index, &entry);
    layout_item(&entry.item, entry.table, pager->size, &laid);
    for (size_t i = 0; i < laid.count; i++) {
        if (display_width(laid.items[i]) > pager->size.width)
            lines_wrap(&lines, pager->size.width, laid.items[i]);
        else
            strings_add(&lines, laid.items[i]);
    }
    strings_free(&laid);
    return lines;
}

static size_t height_of(const Pager *pager, size_t index)
{
    Strings lines = lines_of(pager, index);
    const size_t height = lines.count;
    strings_free(&lines);
    return height;
}

static const char *prime_of(const Pager *pager, size_t index)
{
    Entry entry;
    if (index >= length_of(pager))
        return NULL;
    document_read(&pager->document, index, &entry);
    const bool is_prime = entry.item.kind == ITEM_ROW && entry.table->shown &&
                          strcmp(entry.table->columns[0].field, "p") == 0;
    return is_prime ? entry.cells[0] : NULL;
}

/* A table keeps its titles in sight. */
static Strings sticky_titles(const Pager *pager, Position top)
{
    Strings lines = {0};
    Entry entry;
    if (top.item >= length_of(pager) || pager->size.height < 3)
        return lines;
    document_read(&pager->document, top.item, &entry);
    if (entry.item.kind == ITEM_ROW && entry.table->shown)
        layout_item(&(Item){.kind = ITEM_TABLE}, entry.table, pager->size, &lines);
    bool fits = (int32_t)lines.count <= pager->size.height / 3;
    for (size_t i = 0; i < lines.count; i++)
        fits = fits && display_width(lines.items[i]) <= pager->size.width;
    if (!fits)
        strings_free(&lines);
    return lines;
}

typedef ARRAY(size_t) Owners;

/* The lines in sight from `top`, and the item of each. True if the document ends within them. */
static bool view(const Pager *pager, Position top, Strings *lines, Owners *owners)
{
    *lines = sticky_titles(pager, top);
    while (owners->count < lines->count)
        ARRAY_PUSH(owners, SIZE_MAX);
    bool ends = true;
    for (size_t item = top.item; item < length_of(pager) && ends; item++) {
        Strings own = lines_of(pager, item);
        for (size_t i = item == top.item ? top.line : 0; i < own.count && ends; i++) {
            ends = lines->count < (size_t)MAX(pager->size.height, 1);
            if (ends) {
                strings_add(lines, own.items[i]);
                ARRAY_PUSH(owners, item);
            }
        }
        strings_free(&own);
    }
    return ends;
}

static bool ends_in_sight(const Pager *pager, Position top, size_t *last_item)
{
    Strings lines;
    Owners owners = {0};
    const bool ends = view(pager, top, &lines, &owners);
    *last_item = owners.count > 0 ? owners.items[owners.count - 1] : 0;
    strings_free(&lines);
    ARRAY_FREE(&owners);
    return ends;
}

int64_t pager_page_length(const Pager *pager)
{
    Strings titles = sticky_titles(pager, pager->top);
    const int64_t length = pager->size.height - (int64_t)titles.count - 1;
    strings_free(&titles);
    return MAX(length, 1);
}

bool pager_at_end(const Pager *pager)
{
    return ends_in_sight(pager, pager->top, &(size_t){0});
}

static Position moved(const Pager *pager, Position at, int64_t lines)
{
    int64_t line = (int64_t)at.line + lines;
    while (line < 0 && at.item > 0)
        line += (int64_t)height_of(pager, --at.item);
    for (int64_t height; line >= 0 && at.item < length_of(pager) &&
                         line >= (height = (int64_t)height_of(pager, at.item));
         at.item++)
        line -= height;
    return (Position){at.item, at.item < length_of(pager) ? (size_t)MAX(line, 0) : 0};
}

static Position last_top(const Pager *pager)
{
    Position top = moved(pager, (Position){length_of(pager), 0}, -MAX(pager->size.height, 1));
    while (!ends_in_sight(pager, top, &(size_t){0}))
        top = moved(pager, top, 1);
    return top;
}

static void cursor_into_sight(Pager *pager)
{
    size_t last;
    ends_in_sight(pager, pager->top, &last);
    size_t cursor = CLAMP(pager->cursor, pager->top.item, last);
    while (cursor < last && pager->cursor <= cursor && prime_of(pager, cursor) == NULL)
        cursor++;
    while (cursor > pager->top.item && prime_of(pager, cursor) == NULL)
        cursor--;
    pager->cursor = cursor;
}

void pager_rewind(Pager *pager)
{
    pager->top = moved(pager, (Position){0, 0}, 0);
    pager->cursor = 0;
    cursor_into_sight(pager);
}

bool pager_scroll(Pager *pager, int64_t lines)
{
    enum { FAR = 10000 }; /* a longer move goes by items, which need no layout */
    const Position before = pager->top;
    if (llabs(lines) > FAR)
        pager->top =
            (Position){(size_t)CLAMP((i128)before.item + lines, 0, (i128)length_of(pager)), 0};
    pager->top = moved(pager, pager->top, llabs(lines) > FAR ? 0 : lines);
    if (pager_at_end(pager))
        pager->top = last_top(pager);
    cursor_into_sight(pager);
    return before.item != pager->top.item || before.line != pager->top.line;
}

void pager_draw(Pager *pager, Strings *lines)
{
    Strings shown;
    Owners owners = {0};
    pager_scroll(pager, 0);
    view(pager, pager->top, &shown, &owners);
    for (size_t i = 0; i < shown.count; i++) {
        const bool chosen = owners.items[i] == pager->cursor && pager_prime(pager) != NULL;
        strings_addf(lines, "%s%s", chosen ? LIT : "", shown.items[i]);
    }
    strings_free(&shown);
    ARRAY_FREE(&owners);
}

bool pager_as_message(const Pager *pager, size_t limit, Strings *lines)
{
    bool fits = pager->document.figures.count == 0;
    for (size_t i = 0; i < pager->document.tables.count; i++)
        fits = fits && !pager->document.tables.items[i].shown;
    for (size_t i = 0; fits && i < length_of(pager); i++) {
        Strings own = lines_of(pager, i);
        lines_move(lines, &own);
        fits = lines->count <= limit;
    }
    if (!fits)
        strings_free(lines);
    return fits;
}

const char *pager_prime(const Pager *pager)
{
    return prime_of(pager, pager->cursor);
}

void pager_move_cursor(Pager *pager, int64_t rows)
{
    const size_t wanted = (size_t)CLAMP((i128)pager->cursor + rows, 0, (i128)length_of(pager));
    pager->cursor = wanted;
    cursor_into_sight(pager);
    /* One scroll may not be enough, as the titles take a line once they stick. */
    for (bool moving = true; moving && pager->cursor != wanted; rows = rows < 0 ? -1 : 1) {
        pager->cursor = wanted;
        moving = pager_scroll(pager, rows);
    }
}

bool pager_point(Pager *pager, int32_t line)
{
    Strings lines;
    Owners owners = {0};
    view(pager, pager->top, &lines, &owners);
    const bool found =
        line >= 0 && (size_t)line < owners.count && prime_of(pager, owners.items[line]) != NULL;
    if (found)
        pager->cursor = owners.items[line];
    strings_free(&lines);
    ARRAY_FREE(&owners);
    return found;
}

const char *pager_title(const Pager *pager)
{
    const char *title = "";
    for (size_t i = 0; i < length_of(pager); i++) {
        Entry entry;
        document_read(&pager->document, i, &entry);
        if (entry.item.kind > ITEM_END)
            break;
        title = entry.item.text;
    }
    return title;
}
