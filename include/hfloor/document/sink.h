/* A result is a stream of items. A sink writes them in some format, or keeps them for a pane. */
#ifndef HFLOOR_DOCUMENT_SINK_H
#define HFLOOR_DOCUMENT_SINK_H

#include "hfloor/base/job.h"
#include "hfloor/document/drawing.h"
#include "hfloor/document/style.h"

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

    /* The last drawing, as a page asks for it several times in each frame. */
    Strings drawn;
    Size drawn_size;
    size_t drawn_frame;
    bool drawn_in_ascii;
} Figure;

void figure_draw(Figure *figure, size_t frame, Size size, Strings *lines);
void figure_drop(Figure *figure);

typedef enum { COLUMN_NUMBER, COLUMN_TEXT } ColumnKind;

typedef struct {
    const char *field;
    const char *title; /* for readers; NULL for a user's expression, which is shown as typed */
    ColumnKind kind;
} Column;

enum { COLUMN_LIMIT = 40 };

typedef enum {
    ITEM_BEGIN, /* its text is the command's name */
    ITEM_END,
    ITEM_HEADING,
    ITEM_PROSE,
    ITEM_VERBATIM,
    ITEM_VALUE,   /* one number, which is never wrapped */
    ITEM_NOTE,    /* a remark to the user, which is no part of the result */
    ITEM_PARTIAL, /* says that the result is not whole, and why */
    ITEM_FIGURE,
    ITEM_TABLE,
    ITEM_DATA,    /* a table for CSV and JSON only, as the prose says the same */
    ITEM_DISPLAY, /* a table for readers only. The one for CSV and JSON follows it. */
    ITEM_ROW,
} ItemKind;

bool item_opens_table(ItemKind kind);

typedef struct {
    ItemKind kind;
    const char *text;
    size_t count; /* of columns or cells */
    const Column *columns;
    const char *const *cells;
    Figure *figure;
} Item;

typedef struct Sink {
    void (*put)(struct Sink *sink, const Item *item);
    bool full; /* it takes no more, so the producer should stop */
} Sink;

void put_text(Sink *sink, ItemKind kind, const char *format, ...) PRINTF_LIKE(3, 4);
/* The same, with mathematics between dollar signs. No text of the user's may go into it. */
void put_marked(Sink *sink, ItemKind kind, const char *format, ...) PRINTF_LIKE(3, 4);
#define PROSE(sink, ...) put_text(sink, ITEM_PROSE, __VA_ARGS__)
#define HEADING(sink, ...) put_text(sink, ITEM_HEADING, __VA_ARGS__)
#define NOTE(sink, ...) put_text(sink, ITEM_NOTE, __VA_ARGS__)
#define BLANK(sink) put_text(sink, ITEM_VERBATIM, "%s", "")

void put_columns(Sink *sink, ItemKind kind, const Column *columns, size_t count);
/* A table in which a row can be chosen. That runs `command` with the row's first cell. */
void put_choices(Sink *sink, const char *command, const Column *columns, size_t count);
void put_row(Sink *sink, const char *const *cells, size_t count);
#define TABLE(sink, kind, columns) put_columns(sink, kind, columns, COUNT(columns))
#define ROW(sink, ...)                                                                             \
    put_row(sink, (const char *const[]){__VA_ARGS__},                                              \
            sizeof((const char *const[]){__VA_ARGS__}) / sizeof(char *))

/* Takes over a figure that came from allocate(). */
void put_figure(Sink *sink, Figure *figure);

#endif
