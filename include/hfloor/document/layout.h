/* Items as lines of a given width, for the text writer and the panes alike. */
#ifndef HFLOOR_DOCUMENT_LAYOUT_H
#define HFLOOR_DOCUMENT_LAYOUT_H

#include "hfloor/document/sink.h"

/* A table's columns, owned, and how wide their cells have been so far. */
typedef struct {
    bool shown, is_data;
    bool folds;       /* columns that do not fit go on a further line, rather than overflow */
    bool wraps_cells; /* any cell may be wrapped, as in a table that a lesson has written */
    Label choice;     /* the command that chooses a row, or "" */
    size_t count;
    Column columns[COLUMN_LIMIT];
    Prose titles[COLUMN_LIMIT]; /* empty where the field is all there is */
    int32_t widths[COLUMN_LIMIT];
} Table;

Table table_open(const Item *item);
void table_measure(Table *table, const Item *row);
void table_free(Table *table);

/* `table` is the one that the item belongs to, if any. Wide tables and drawings may overflow. No
 * formula is set higher than `most`. */
void layout_item(const Item *item, const Table *table, Size size, MathLevel most, Strings *lines);

/* "• " or "3. ", or "" if it has no marker. */
Label list_marker(ListPlace place);

#endif
