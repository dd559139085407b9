/* The paper's statements, proofs and misprints, read from the files in src/paper/statements. */
#ifndef HFLOOR_PAPER_STATEMENTS_H
#define HFLOOR_PAPER_STATEMENTS_H

#include "hfloor/paper/claim.h"

typedef enum {
    STATEMENT_PROVED,
    STATEMENT_QUOTED,
    STATEMENT_ALTERNATIVE, /* another proof, on which nothing rests */
    STATEMENT_ADDITION,    /* a result that the paper does not have */
    STATEMENT_EXAMPLE,
    STATEMENT_MISPRINT
} StatementKind;

typedef struct {
    Claim *head; /* its name is the statement's id */
    StatementKind kind;
    Claims parts, cases, lines;
    Definitions definitions; /* its own letters */
    Claims symbols;
} Statement;

typedef struct {
    Definitions definitions;
    ARRAY(Statement) statements;
    Claims symbols, steps, errata;
    bool is_outline;
} Paper;

/* A proof has no more lines than a set of them has bits. */
enum { LINE_COUNT_LIMIT = 32 };

/* The built-in paper. The first call must come before any thread uses it. */
const Paper *the_paper(void);
/* The same, but its lines and errata are not parsed. They are most of it, and the three panes must
 * not wait for them. */
const Paper *the_outline(void);

/* Adds one file's worth. An error names the line. */
bool paper_read(Paper *paper, const char *text, Error *error);

/* Whether the main line of the paper has it. */
bool statement_is_taught(const Statement *statement);
const char *statement_id(const Statement *statement);
/* Such as "Lemma 2.8". */
Label statement_name(const Statement *statement);
/* Such as "2.8.iv". */
Label part_id(const Statement *statement, const Claim *part);
bool statement_uses(const Statement *statement, const Statement *other);

typedef struct {
    const Statement *statement;
    const Claim *part; /* NULL for the whole statement */
} Reference;

/* Whether the word is "lemma", "theorem" or the like. */
bool names_a_kind(Span word);
/* Reads 2.8, 2.8.iv, 2.8(iv), lemma 2.8 iv, Theorem 4.1 and the like. */
bool reference_parse(const Paper *paper, Span text, Reference *reference, Error *error);
/* The line of the proof at which the part begins. */
size_t reference_line(Reference reference);
/* The part that a line proves, or NULL if it serves them all. */
const Claim *line_goal(const Statement *statement, const Claim *line);

#endif
