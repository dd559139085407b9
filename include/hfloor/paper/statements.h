/* The paper's statements, proofs and misprints, read from the files in src/paper/statements. */
#ifndef HFLOOR_PAPER_STATEMENTS_H
#define HFLOOR_PAPER_STATEMENTS_H

#include "hfloor/expr/template.h"

typedef enum {
    FIELD_KIND,
    FIELD_TITLE,
    FIELD_TEXT,
    FIELD_NOTE,
    FIELD_USES,
    FIELD_WHY,
    FIELD_PRINTED,
    FIELD_CASE,
    FIELD_GIVEN,
    FIELD_EVERY,
    FIELD_WHERE,
    FIELD_IF,
    FIELD_NUMBERS,
    FIELD_CHECK,
    FIELD_LIGHT,
    FIELD_COUNT,
} Field;

typedef enum { EVERY_NONE, EVERY_K, EVERY_M } Every;

/* A part, a line of a proof, a case or an erratum. An expression that is absent has no root. */
typedef struct Claim {
    char *name;
    Text fields[FIELD_COUNT];
    const struct Claim *in_case;
    Every every;
    Expr given, first, last, where, check, light;
    Template premise, numbers;
    bool lights_intervals;
} Claim;

typedef ARRAY(Claim *) Claims;

typedef enum {
    STATEMENT_PROVED,
    STATEMENT_QUOTED,
    STATEMENT_EXAMPLE,
    STATEMENT_MISPRINT
} StatementKind;

typedef struct {
    Claim *head; /* its name is the statement's id */
    StatementKind kind;
    Claims parts, cases, lines;
} Statement;

typedef struct {
    Definitions definitions;
    ARRAY(Statement) statements;
    Claims errata;
} Paper;

/* The built-in paper. The first call must come before any thread uses it. */
const Paper *the_paper(void);

/* Adds one file's worth. An error names the line. */
bool paper_read(Paper *paper, const char *text, Error *error);
void paper_free(Paper *paper);

const char *claim_field(const Claim *claim, Field field);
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

#endif
