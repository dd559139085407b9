/* One block of a statement file: a statement's head, a part, a case, a line of a proof, a symbol, a
 * step of the build-up or an erratum. help/statements.md describes its fields. */
#ifndef HFLOOR_PAPER_CLAIM_H
#define HFLOOR_PAPER_CLAIM_H

#include "hfloor/formula/passage.h"

typedef enum {
    FIELD_KIND,
    FIELD_TITLE,
    FIELD_TEXT,
    FIELD_WHY,
    FIELD_NOTE,
    FIELD_PRINTED,
    FIELD_BRIEF,
    FIELD_MEANS,
    FIELD_USES,
    FIELD_FOR,
    FIELD_CASE,
    FIELD_GIVEN,
    FIELD_IF,
    FIELD_EVERY,
    FIELD_ROWS,
    FIELD_AS,
    FIELD_AT,
    FIELD_LIGHT,
    FIELD_GROUNDS,
    FIELD_BY,
    FIELD_COUNT,
} Field;

typedef enum { EVERY_NONE, EVERY_K, EVERY_M } Every;

/* A single move of a line's algebra. One that goes on from the move before starts with the last
 * sides of that one, so that each is a whole formula. */
typedef struct {
    Text source;
    Formula formula;
    size_t carried; /* how many sides it took over */
    Passage reason;
} ProofMove;

/* An expression that is absent has no root. */
typedef struct Claim {
    char *name;
    Text fields[FIELD_COUNT];
    Strings move_fields;

    Passage title, text, why, note, printed, brief;
    ARRAY(ProofMove) moves;
    const struct Claim *in_case;
    Formula given, premise;
    Every every;
    Expr first, last;
    Expr first_row, last_row; /* of m, for each k. Without them, m is ⌊k²/p⌋. */
    ARRAY(Expr) letters;      /* what k and m only serve to count through */
    Span aside; /* the name of the strip or picture under a line, or empty; `view` looks it up */
    Expr light; /* the row to light in it */
} Claim;

typedef ARRAY(Claim *) Claims;

/* Parses the fields. */
bool claim_compile(Claim *claim, Vocabulary words, Error *error);
void claim_free(Claim *claim);

const char *claim_field(const Claim *claim, Field field);
/* Its text, with its case and its conditions. */
void claim_add_text(const Claim *claim, Prose *text);
/* The part that a line proves, or "". */
const char *line_part(const Claim *line);
/* Its text, after that part. */
void line_add_text(const Claim *line, Prose *text);
void case_add_name(const Claim *proof_case, Prose *text);

/* Moves count from 1 wherever one is named, and 0 stands for the line itself. */
#define EVERY_MOVE SIZE_MAX
typedef void SidesVisitor(void *context, Sides sides);
/* Each formula that is shown for that move: first what is claimed, then its reason. */
void claim_visit(const Claim *claim, size_t move, SidesVisitor *visit, void *context);
/* Whether one of those has this letter, as it is written. */
bool claim_shows(const Claim *claim, size_t move, const char *letter);

#endif
