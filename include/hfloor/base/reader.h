/* Lines of text, however they were saved: UTF-8, UTF-16 or Windows-1252, ended by LF, CRLF or CR.
 * What comes out is UTF-8 without control characters. */
#ifndef HFLOOR_BASE_READER_H
#define HFLOOR_BASE_READER_H

#include "hfloor/base/error.h"
#include "hfloor/base/memory.h"
#include "hfloor/base/text.h"

#include <stdio.h>

enum { LINE_LIMIT = 65536, FILE_LIMIT = 16 << 20 };

typedef enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } Encoding;

/* Start with {.file = file}. */
typedef struct {
    FILE *file;
    Encoding encoding;
    int32_t ahead[2];
    size_t ahead_count;
    bool after_return;
} Reader;

/* False at the end, where the error's kind is ERROR_NONE, and on failure. */
bool reader_next(Reader *reader, Text *line, Error *error);

/* Reads a whole file, so that a bad one is refused before any of it runs. */
bool read_lines(const char *path, Strings *lines, Error *error);

#endif
