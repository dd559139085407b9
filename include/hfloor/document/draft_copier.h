/* What the files draft*.c share while they copy a draft for md4c. */
#ifndef HFLOOR_DOCUMENT_DRAFT_COPIER_H
#define HFLOOR_DOCUMENT_DRAFT_COPIER_H

#include "hfloor/document/draft_lines.h"
#include "hfloor/document/markdown.h"

/* Stars or underscores that start emphasis if their partner comes. */
typedef struct {
    bool is_open;
    size_t place;       /* in the copy */
    const char *text;   /* where the emphasised text starts in the draft */
    bool after_bracket; /* as in (*1), so that it lapses when that bracket closes */
    int32_t brackets;   /* the round brackets that were open there */
} Opener;

typedef struct {
    Opener italic, bold;
} Openers;

typedef struct {
    Span rest; /* of the draft */
    Inserts *inserts;
    Flaws *flaws;
    size_t line;
    Text copy;

    uint32_t previous; /* the last character, or a space at the start of a line */
    int32_t brackets;  /* the round brackets that are open */
    Openers stars, underscores;
    const char *link_end; /* the ] of the latest link */
    bool in_table;        /* so a bar ends a cell */
    size_t bars;          /* that have done so in this line */
    bool has_stray_latex; /* this line has been reported for that */
} Copier;

/* Moves on in the draft without copying, and counts the lines that it passes. */
static inline void copier_skip_to(Copier *copier, const char *to)
{
    for (; copier->rest.start < to; copier->rest = span_after(copier->rest, 1))
        copier->line += copier->rest.start[0] == '\n';
}

/* draft_math.c. Copies what starts at a dollar sign. */
void copy_dollars(Copier *copier);
/* Copies the formula that starts at a backslash. If there is none it returns false, and reports
 * any other LaTeX. `after_term` says that the backslash could be an operation, as in p\n. */
bool copy_bare_latex(Copier *copier, bool after_term);

/* draft_words.c. Copies up to the end of the line, or of a later one if a formula or code runs on.
 * It stops early at `stop`, which may be NULL. */
void copy_words(Copier *copier, const char *stop);
/* No emphasis reaches past this place. */
void copier_end_emphasis(Copier *copier);

/* draft_blocks.c. Copies the whole source, in which it blanks out the signs of quotations. For
 * each line of the copy, `lines` gets the draft's line that it starts on. */
typedef ARRAY(size_t) LineNumbers;
void copy_blocks(Copier *copier, Text *source, LineNumbers *lines);

#endif
