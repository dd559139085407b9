/* The one table of output formats. */
#ifndef HFLOOR_OUTPUT_FORMATS_H
#define HFLOOR_OUTPUT_FORMATS_H

#include "hfloor/output/writer.h"

/* The first is plain text. The last row's title is NULL. */
extern const Format FORMATS[];

/* NULL, with an error that lists the choices, if there is none of this name. */
const Format *format_named(Span name, Error *error);
/* The format that a file's name asks for, or NULL. */
const Format *format_of_file(const char *path);

/* Such as "text, csv, json or latex". */
void add_format_names(Text *text);
/* Such as ".txt for text, .csv for CSV". */
void add_format_extensions(Text *text);

#endif
