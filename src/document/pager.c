/* A position in a page is an item and a line within it, so no layout has to be kept. Each function
 * lays out afresh the few items that it needs, at the pager's size. */
#include "hfloor/document/pager.h"

#include "hfloor/document/figure_pair.h"

typedef struct {
    size_t item, line;
} Position;

static size_t length_of(Pager pager)
{
    return pager.document->offsets.count;
}

/* Whatever is too wide is broken, so that nothing is out of reach. */
static Strings lines_of(Pager pager, size_t index)
{
    Entry entry;
    Strings laid = {0}, lines = {0};
    document_read(pager.document, index, &entry);
    layout_item(&entry.item, entry.table, pager.size, SET_DISPLAYED, &laid);
    entry_free(&entry);
    for (size_t i = 0; i < laid.count; i++) {
        if (display_width(laid.items[i]) > pager.size.width)
            lines_wrap(&lines, pager.size.width, laid.items[i]);
        else
            strings_add(&lines, laid.items[i]);
    }
    strings_free(&laid);
    return lines;
}

static size_t height_of(Pager pager, size_t index)
{
    Strings lines = lines_of(pager, index);
    const size_t height = lines.count;
    strings_free(&lines);
    return height;
}

static bool is_choice(Pager pager, size_t index)
{
    return index < length_of(pager) && document_kind(pager.document, index) == ITEM_ROW &&
           document_table(pager.document, index)->choice.text[0] != '\0';
}

/* A table keeps its titles in sight. */
static Strings sticky_titles(Pager pager, Position top)
{
    Strings lines = {0};
    if (top.item >= length_of(pager) || pager.size.height < 3)
        return lines;
    const Table *table = document_table(pager.document, top.item);
    if (document_kind(pager.document, top.item) == ITEM_ROW && table->shown)
        layout_item(&(Item){.kind = ITEM_TABLE}, table, pager.size, SET_DISPLAYED, &lines);
    bool fits = (int32_t)lines.count <= pager.size.height / 3;
    for (size_t i = 0; i < lines.count; i++)
        fits = fits && display_width(lines.items[i]) <= pager.size.width;
    if (!fits)
        strings_free(&lines);
    return lines;
}

typedef ARRAY(size_t) Owners;

/* The lines in sight from `top`, and the item of each. True if the document ends within them. */
static bool view(Pager pager, Position top, Strings *lines, Owners *owners)
{
    *lines = sticky_titles(pager, top);
    while (owners->count < lines->count)
        ARRAY_PUSH(owners, SIZE_MAX);
    bool ends = true;
    for (size_t item = top.item; item < length_of(pager) && ends; item++) {
        Strings own = lines_of(pager, item);
        for (size_t i = item == top.item ? top.line : 0; i < own.count && ends; i++) {
            ends = lines->count < (size_t)MAX(pager.size.height, 1);
            if (ends) {
                strings_add(lines, own.items[i]);
                ARRAY_PUSH(owners, item);
            }
        }
        strings_free(&own);
    }
    return ends;
}

static bool ends_in_sight(Pager pager, Position top, size_t *last_item)
{
    Strings lines;
    Owners owners = {0};
    const bool ends = view(pager, top, &lines, &owners);
    *last_item = owners.count > 0 ? owners.items[owners.count - 1] : 0;
    strings_free(&lines);
    ARRAY_FREE(&owners);
    return ends;
}

static Position moved(Pager pager, Position at, int64_t lines)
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

/* A table's first row under titles that stick looks the same as the titles themselves. */
static Position as_seen(Pager pager, Position top)
{
    if (top.line > 0 || top.item == 0)
        return top;
    const ItemKind before = document_kind(pager.document, top.item - 1);
    if (before != ITEM_TABLE && before != ITEM_DISPLAY)
        return top;
    Strings titles = sticky_titles(pager, top);
    const bool sticks = titles.count > 0;
    strings_free(&titles);
    return sticks ? (Position){top.item - 1, 0} : top;
}

static bool look_alike(Pager pager, Position a, Position b)
{
    a = as_seen(pager, a);
    b = as_seen(pager, b);
    return a.item == b.item && a.line == b.line;
}

/* If a move would leave the screen looking the same, it is made twice. */
static Position visibly_moved(Pager pager, Position top, int64_t lines)
{
    const Position next = moved(pager, top, lines);
    return look_alike(pager, top, next) ? moved(pager, next, lines) : next;
}

static Position last_top(Pager pager)
{
    Position top = moved(pager, (Position){length_of(pager), 0}, -MAX(pager.size.height, 1));
    while (!ends_in_sight(pager, top, &(size_t){0}))
        top = moved(pager, top, 1);
    return top;
}

/* The first line in sight, which is a line that exists. */
static Position top_of(Pager pager, Scroll scroll)
{
    if (scroll.item >= length_of(pager))
        return last_top(pager);
    const size_t height = height_of(pager, scroll.item);
    const Position top =
        moved(pager, (Position){scroll.item, MIN(scroll.line, MAX(height, 1) - 1)}, 0);
    return top.item < length_of(pager) ? top : last_top(pager);
}

/* The cursor goes to the nearest row in sight. */
static Scroll scroll_to(Pager pager, Position top, size_t wanted)
{
    size_t last;
    ends_in_sight(pager, top, &last);
    last = last == SIZE_MAX ? top.item : MAX(last, top.item);
    size_t cursor = CLAMP(wanted, top.item, last);
    while (cursor < last && wanted <= cursor && !is_choice(pager, cursor))
        cursor++;
    while (cursor > top.item && !is_choice(pager, cursor))
        cursor--;
    return (Scroll){top.item, top.line, cursor};
}

static Scroll settled(Pager pager, Scroll scroll)
{
    return scroll_to(pager, top_of(pager, scroll), scroll.cursor);
}

Figure *pager_film(Pager pager)
{
    enum { ITEMS = 3 }; /* with its beginning and its end */
    const Document *document = pager.document;
    bool is_alone = document->figures.count == 1;
    for (size_t i = 0, seen = 0; is_alone && i < length_of(pager); i++) {
        const Table *table = document_table(document, i);
        seen += table == NULL || table->shown; /* data for CSV and JSON takes no room */
        is_alone = seen <= ITEMS && (figure_is_pair(document->figures.items[0]) || i < ITEMS);
    }
    return is_alone && document->figures.items[0]->last_frame > 0 ? document->figures.items[0]
                                                                  : NULL;
}

size_t film_frame(const Figure *film, Scroll scroll)
{
    return MIN(scroll.line, film->last_frame);
}

static Scroll film_moved(const Figure *film, Scroll scroll, int64_t frames)
{
    return (Scroll){
        .line = (size_t)CLAMP((i128)film_frame(film, scroll) + frames, 0, (i128)film->last_frame)};
}

bool pager_at_top(Pager pager, Scroll scroll)
{
    if (pager_film(pager) != NULL)
        return scroll.line == 0;
    return look_alike(pager, top_of(pager, scroll), top_of(pager, (Scroll){0}));
}

bool pager_at_end(Pager pager, Scroll scroll)
{
    if (pager_film(pager) != NULL)
        return scroll.line >= pager_film(pager)->last_frame;
    return ends_in_sight(pager, top_of(pager, scroll), &(size_t){0});
}

static Position shifted(Pager pager, Position top, int64_t lines)
{
    enum { FAR = 10000 }; /* a longer scroll goes by items, which need no layout */
    if (lines > 0 && ends_in_sight(pager, top, &(size_t){0}))
        return top;
    if (llabs(lines) > FAR)
        top = (Position){(size_t)CLAMP((i128)top.item + lines, 0, (i128)length_of(pager)), 0};
    top = moved(pager, visibly_moved(pager, top, llabs(lines) > FAR ? 0 : lines), 0);
    return lines > 0 && ends_in_sight(pager, top, &(size_t){0}) ? last_top(pager) : top;
}

Scroll pager_scrolled(Pager pager, Scroll scroll, int64_t lines)
{
    if (pager_film(pager) != NULL)
        return film_moved(pager_film(pager), scroll, lines);
    scroll = settled(pager, scroll);
    Position top = {scroll.item, scroll.line};
    if (!is_choice(pager, scroll.cursor))
        return scroll_to(pager, shifted(pager, top, lines), scroll.cursor);
    /* One shift may not be enough, as the titles take a line once they stick. */
    const size_t wanted = (size_t)CLAMP((i128)scroll.cursor + lines, 0, (i128)length_of(pager));
    for (; (scroll = scroll_to(pager, top, wanted)).cursor != wanted; lines = lines < 0 ? -1 : 1) {
        const Position next = shifted(pager, top, lines);
        if (next.item == top.item && next.line == top.line)
            break;
        top = next;
    }
    return scroll;
}

/* The same for every turn, and short enough that titles which stick hide no line. */
static int64_t turn_length(Pager pager)
{
    int64_t titles = 0;
    for (size_t i = 0; i < pager.document->tables.count; i++) {
        Strings lines = {0};
        const Table *table = &pager.document->tables.items[i];
        if (table->shown)
            layout_item(&(Item){.kind = ITEM_TABLE}, table, pager.size, SET_DISPLAYED, &lines);
        titles = MAX(titles, MIN((int64_t)lines.count, pager.size.height / 3));
        strings_free(&lines);
    }
    return MAX(pager.size.height - titles - 1, 1);
}

Scroll pager_turned(Pager pager, Scroll scroll, int32_t direction)
{
    if (pager_film(pager) != NULL)
        return film_moved(pager_film(pager), scroll, direction);
    if (direction > 0 && pager_at_end(pager, scroll))
        return scroll;
    const Position top =
        visibly_moved(pager, top_of(pager, scroll), direction * turn_length(pager));
    return settled(pager, (Scroll){top.item, top.line, 0});
}

static size_t lines_under_titles(Pager pager, Position top)
{
    Strings titles = sticky_titles(pager, top);
    const size_t room = (size_t)MAX(pager.size.height, 1) - titles.count;
    strings_free(&titles);
    return room;
}

/* It lists the position of each line, and turns through that list as pager_turned would. */
uint32_t pager_count_screens(Pager pager, uint32_t most)
{
    const size_t turn = (size_t)turn_length(pager),
                 enough = 2 * (size_t)most * (size_t)MAX(pager.size.height, 1);
    ARRAY(Position) lines = {0};
    for (size_t item = 0; item < length_of(pager) && lines.count <= enough; item++)
        for (size_t line = 0, height = height_of(pager, item); line < height; line++)
            ARRAY_PUSH(&lines, (Position){item, line});
    uint32_t screens = 1;
    for (size_t top = 0; screens < most && top < lines.count &&
                         lines.count - top > lines_under_titles(pager, lines.items[top]);
         screens++) {
        const bool would_not_show = top + turn < lines.count &&
                                    look_alike(pager, lines.items[top], lines.items[top + turn]);
        top += would_not_show ? 2 * turn : turn;
    }
    ARRAY_FREE(&lines);
    return screens;
}

/* Pixels take the rows that the characters would have, so that a page scrolls alike in both. */
static bool place_item(Pager pager, size_t item, size_t rows, size_t spare, Strings *lines,
                       Placements *placements)
{
    if (document_kind(pager.document, item) != ITEM_FIGURE || rows != height_of(pager, item))
        return false;
    Entry entry;
    document_read(pager.document, item, &entry);
    Figure *figure = entry.item.figure;
    entry_free(&entry);
    const Size size = {pager.size.width, (int32_t)(rows + spare)};
    if (!figure_is_pair(figure))
        return place_figure(figure, figure->still_frame, size, lines, placements);
    place_figure_pair(figure, figure->still_frame, size, lines, placements);
    return true;
}

/* Each figure's share of the rows that a short page leaves empty. Rows that can be chosen must stay
 * where a click expects them. */
static size_t spare_rows(Pager pager, Scroll scroll, size_t used)
{
    const size_t figures = pager.document->figures.count, height = (size_t)pager.size.height;
    return figures > 0 && used < height && !is_choice(pager, scroll.cursor)
               ? (height - used) / figures
               : 0;
}

void pager_place(Pager pager, Scroll scroll, Strings *lines, Placements *placements)
{
    Figure *film = pager_film(pager);
    if (film != NULL) {
        const size_t frame = film_frame(film, scroll);
        if (figure_is_pair(film))
            place_figure_pair(film, frame, pager.size, lines, placements);
        else if (placements == NULL || !place_figure(film, frame, pager.size, lines, placements))
            figure_draw(film, frame, pager.size, lines);
        return;
    }
    Strings shown;
    Owners owners = {0};
    scroll = settled(pager, scroll);
    view(pager, (Position){scroll.item, scroll.line}, &shown, &owners);
    const size_t spare = spare_rows(pager, scroll, shown.count);
    for (size_t first = 0, end = 0; first < shown.count; first = end) {
        const size_t item = owners.items[first];
        while (end < shown.count && owners.items[end] == item)
            end++;
        if (placements != NULL && item != SIZE_MAX &&
            place_item(pager, item, end - first, spare, lines, placements))
            continue;
        const bool lit = item == scroll.cursor && is_choice(pager, scroll.cursor);
        for (size_t i = first; i < end; i++)
            strings_addf(lines, "%s%s", lit ? LIT : "", shown.items[i]);
    }
    strings_free(&shown);
    ARRAY_FREE(&owners);
}

void pager_draw(Pager pager, Scroll scroll, Strings *lines)
{
    pager_place(pager, scroll, lines, NULL);
}

bool pager_point(Pager pager, Scroll *scroll, int32_t line)
{
    Strings lines;
    Owners owners = {0};
    view(pager, top_of(pager, *scroll), &lines, &owners);
    const bool found =
        line >= 0 && (size_t)line < owners.count && is_choice(pager, owners.items[line]);
    if (found)
        scroll->cursor = owners.items[line];
    strings_free(&lines);
    ARRAY_FREE(&owners);
    return found;
}

const Figure *pager_figure_at(Pager pager, Scroll scroll, int32_t line, int32_t *row)
{
    if (pager_film(pager) != NULL || line < 0)
        return NULL;
    const Position top = top_of(pager, scroll);
    Strings lines;
    Owners owners = {0};
    view(pager, top, &lines, &owners);
    const size_t item = (size_t)line < owners.count ? owners.items[line] : SIZE_MAX;
    const Figure *figure = NULL;
    if (item != SIZE_MAX && document_kind(pager.document, item) == ITEM_FIGURE) {
        *row = item == top.item ? (int32_t)top.line : 0;
        for (int32_t above = 0; above < line; above++)
            *row += owners.items[above] == item;
        Entry entry;
        document_read(pager.document, item, &entry);
        figure = entry.item.figure;
        entry_free(&entry);
    }
    strings_free(&lines);
    ARRAY_FREE(&owners);
    return figure;
}

bool pager_choice(Pager pager, Scroll scroll, Text *command)
{
    if (pager.document->tables.count == 0)
        return false;
    const size_t cursor = settled(pager, scroll).cursor;
    if (!is_choice(pager, cursor))
        return false;
    Entry entry;
    document_read(pager.document, cursor, &entry);
    text_addf(command, "%s %s", entry.table->choice.text, entry.cells[0]);
    entry_free(&entry);
    return true;
}

bool pager_as_message(Pager pager, size_t limit, Strings *lines)
{
    bool fits = pager.document->figures.count == 0;
    for (size_t i = 0; i < pager.document->tables.count; i++)
        fits = fits && !pager.document->tables.items[i].shown;
    for (size_t i = 0; fits && i < length_of(pager); i++) {
        Strings own = lines_of(pager, i);
        lines_move(lines, &own);
        fits = lines->count <= limit;
    }
    if (!fits)
        strings_free(lines);
    return fits;
}

const char *pager_title(Pager pager)
{
    const char *title = "";
    for (size_t i = 0; i < length_of(pager); i++) {
        const ItemKind kind = document_kind(pager.document, i);
        if (kind != ITEM_BEGIN && kind != ITEM_END)
            break;
        Entry entry;
        document_read(pager.document, i, &entry);
        title = entry.item.text;
        entry_free(&entry);
    }
    return title;
}
