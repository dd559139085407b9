/* A sink that keeps what it is given. */
#ifndef HFLOOR_DOCUMENT_DOCUMENT_H
#define HFLOOR_DOCUMENT_DOCUMENT_H

#include "hfloor/base/job.h"
#include "hfloor/document/layout.h"

#include <stdio.h>

typedef enum {
    KEEP_IN_MEMORY, /* any item can be read; it is full at 128 MB */
    KEEP_ON_DISK,   /* in constant memory, for replay only; past 1 GB it is lost */
} Keeping;

typedef struct {
    Sink sink;
    Keeping keeping;
    Text bytes;
    ARRAY(size_t) offsets;
    ARRAY(Table) tables;
    ARRAY(Figure *) figures;
    FILE *spill;
    bool lost, partial;
} Document;

Document document_new(Keeping keeping);
/* Leaves it empty and ready for more. */
void document_clear(Document *document);

typedef struct {
    Item item;
    const Table *table;
    const char *cells[COLUMN_LIMIT];
} Entry;

void document_read(const Document *document, size_t index, Entry *entry);
/* False if the document was lost. */
bool document_replay(Document *document, Sink *sink, Job *job);

#endif
