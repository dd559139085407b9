/* A result is a stream of items. A sink writes them in some format, or keeps them for a pane. */
#ifndef HFLOOR_DOCUMENT_SINK_H
#define HFLOOR_DOCUMENT_SINK_H

#include "hfloor/base/job.h"
#include "hfloor/document/drawing.h"
#include "hfloor/document/wrap.h"
#include "hfloor/math/pointer.h"

typedef struct {
    int32_t width, height;
} Size;

struct Sink;

/* A picture that is made when it is needed. It is the first member of the data that it shows. */
typedef struct Figure {
    /* Fills in an empty drawing. It is NULL for a diagram that is made of characters. */
    void (*compose)(const struct Figure *figure, size_t frame, Drawing *drawing);
    /* What a terminal shows in place of that drawing. It may be NULL. */
    void (*draw)(const struct Figure *figure, Size size, Strings *lines);
    /* Its rows, for the formats that hold nothing else. It may be NULL. */
    void (*put_data)(const struct Figure *figure, struct Sink *sink, Job *job);
    void (*release)(struct Figure *figure); /* may be NULL */
    /* Alone on a page, the clicker takes it through frames 0 to `last_frame`. Anywhere else it
     * stands still at one. */
    size_t last_frame, still_frame;
    uint32_t keepers;
    Label heading;   /* what it shows, in one line; it may be empty */
    bool heads_page; /* that line stands in the rule over its page on the full screen */
    /* What the user points at, and for which prime. Only figure_point sets them. */
    Pointer pointer;
    uint64_t pointer_p;

    /* The last drawing, as a page asks for it several times in each redraw. */
    Strings drawn;
    Size drawn_size;
    size_t drawn_frame;
    bool drawn_in_ascii;
    /* The same for pixels. The serial is 0 until there is one. */
    Drawing composed;
    size_t composed_frame;
    uint64_t serial;
} Figure;

void figure_draw(Figure *figure, size_t frame, Size size, Strings *lines);
/* If the pointer has changed, the figure will be drawn afresh. */
void figure_point(Figure *figure, uint64_t p, Pointer pointer);
/* What a figure about this prime should light: nothing, if the user is at another. */
Pointer figure_pointer(const Figure *figure, const Prime *prime);
void figure_drop(Figure *figure);

typedef enum { COLUMN_NUMBER, COLUMN_TEXT } ColumnKind;

typedef struct {
    const char *field;
    /* For readers, with LaTeX between dollar signs. NULL for a user's expression, which a terminal
     * shows as typed. */
    const char *title;
    ColumnKind kind;
} Column;

enum { COLUMN_LIMIT = 40 };

typedef enum {
    ITEM_BEGIN, /* its text is the command's name */
    ITEM_END,
    /* These are paragraphs, and have prose. */
    ITEM_HEADING,
    ITEM_PROSE,
    ITEM_CLAIM,    /* its formulas are displayed, in two dimensions */
    ITEM_EQUATION, /* the same, and it is set apart */
    ITEM_NOTE,     /* a remark to the user, which is no part of the result */
    ITEM_PARTIAL,  /* says that the result is not whole, and why */
    ITEM_VERBATIM, /* its text is one row of a terminal */
    ITEM_VALUE,    /* its text is one number, which is never wrapped */
    ITEM_FIGURE,
    ITEM_TABLE,
    ITEM_DATA,    /* a table for CSV and JSON only, as the prose says the same */
    ITEM_DISPLAY, /* a table for readers only. The one for CSV and JSON follows it. */
    ITEM_ROW,
} ItemKind;

bool item_is_paragraph(ItemKind kind);
bool item_opens_table(ItemKind kind);

typedef enum { MARKER_NONE, MARKER_BULLET, MARKER_NUMBER } Marker;

/* A paragraph's place in lists. Only the first of an entry has a marker. */
typedef struct {
    uint32_t depth; /* 0 outside any list */
    Marker marker;
    uint32_t number;
} ListPlace;

typedef struct {
    ItemKind kind;
    const char *text;
    size_t count; /* of columns or cells */
    const Column *columns;
    const char *const *cells;
    Figure *figure;
    /* A paragraph's; or one for each cell or each column's title, or NULL. `cells` then has the
     * same as one line of data. */
    const Prose *prose;
    ListPlace list;
} Item;

typedef struct Sink {
    void (*put)(struct Sink *sink, const Item *item);
    bool full; /* it takes no more, so the producer should stop */
} Sink;

/* For a paragraph the format is that of prose_of. */
void put_text(Sink *sink, ItemKind kind, const char *format, ...) PRINTF_LIKE(3, 4);
/* Frees the prose. */
void put_prose(Sink *sink, ItemKind kind, Prose prose);
#define PROSE(sink, ...) put_text(sink, ITEM_PROSE, __VA_ARGS__)
#define HEADING(sink, ...) put_text(sink, ITEM_HEADING, __VA_ARGS__)
#define NOTE(sink, ...) put_text(sink, ITEM_NOTE, __VA_ARGS__)
#define BLANK(sink) put_text(sink, ITEM_VERBATIM, "%s", "")

void put_columns(Sink *sink, ItemKind kind, const Column *columns, size_t count);
/* A table in which a row can be chosen. That runs `command` with the row's first cell. */
void put_choices(Sink *sink, const char *command, const Column *columns, size_t count);
void put_row(Sink *sink, const char *const *cells, size_t count);
/* For a row that has styles or formulas. Frees the cells. */
void put_prose_row(Sink *sink, Prose *cells, size_t count);
#define PROSE_ROW(sink, ...)                                                                       \
    put_prose_row(sink, (Prose[]){__VA_ARGS__}, COUNT(((Prose[]){__VA_ARGS__})))
#define TABLE(sink, kind, columns) put_columns(sink, kind, columns, COUNT(columns))
#define ROW(sink, ...)                                                                             \
    put_row(sink, (const char *const[]){__VA_ARGS__},                                              \
            sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *))

/* Takes over a figure that came from allocate(). */
void put_figure(Sink *sink, Figure *figure);

#endif
