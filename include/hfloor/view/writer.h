/* Sinks that write to a stream as the items arrive, in constant memory. */
#ifndef HFLOOR_VIEW_WRITER_H
#define HFLOOR_VIEW_WRITER_H

#include "hfloor/view/document.h"

typedef enum { FORMAT_TEXT, FORMAT_CSV, FORMAT_JSON, FORMAT_LATEX, FORMAT_BFILE } Format;

/* The names of the first four, ended by NULL. */
extern const char *const FORMAT_NAMES[];

typedef struct {
    Sink sink;
    FILE *file;
    Format format;
    Size size;
    int32_t colours; /* 0, 8 or 256 */
    bool eager;      /* someone is watching, so rows are not held back for long */
    int32_t failure; /* errno of the first write that failed */

    /* The result that is being written. */
    Label command;
    Table table;
    uint64_t rows;
    bool partial, streaming;
    double held_since;
    Document held; /* rows whose widths are not yet known, or prose that may become rows */
    Text line;
} Writer;

void writer_open(Writer *writer, FILE *file, Format format);
void writer_close(Writer *writer);

/* For the formats' own files. */
void writer_emit(Writer *writer);
void write_text(Writer *writer, const Item *item);
void write_data(Writer *writer, const Item *item);
void write_latex(Writer *writer, const Item *item);

#endif
