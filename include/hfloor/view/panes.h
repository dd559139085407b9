/* The panes as lines of text. They all draw from one Scene, which is how they stay linked. */
#ifndef HFLOOR_VIEW_PANES_H
#define HFLOOR_VIEW_PANES_H

#include "hfloor/document/sink.h"
#include "hfloor/paper/check.h"
#include "hfloor/paper/quiz.h"

enum { LEMMA_PARTS = 11 };

/* Lemma 2.8 at one prime. */
typedef struct {
    uint64_t p;
    const Statement *statement;
    Finding parts[LEMMA_PARTS];
} Lemma;

/* Does nothing if it is for this prime already. */
void lemma_examine(Lemma *lemma, Facts *facts);
void lemma_free(Lemma *lemma);

typedef struct {
    const Facts *facts;
    Plan plan;
    uint64_t step, row;
    uint32_t decimals;
    bool quiz;
    const Question *question; /* what the current step is waiting for, or NULL */
    const Lemma *lemma;

    const Statement *proof; /* NULL unless one is being walked */
    const Statement *outer_proof;
    size_t line;
    const Finding *finding; /* of that line, or NULL while it is being checked */
} Scene;

typedef struct {
    Size size;
    bool zoomed;
    uint64_t top; /* the first row or line in sight; drawing keeps it in bounds */
} Viewport;

/* A pane may draw fewer lines than it has room for, but never more. */
void draw_floors(const Scene *scene, Viewport *view, Strings *lines);
void draw_intervals(const Scene *scene, Viewport *view, Strings *lines);
void draw_buildup(const Scene *scene, Viewport *view, Strings *lines);
void draw_proof(const Scene *scene, Viewport *view, Strings *lines);
void draw_header(const Scene *scene, int32_t width, Text *line);

/* The width at which every row of this prime's table fits whole. */
int32_t floors_width(const Scene *scene);
/* The row that is drawn on this line of the pane. */
bool floors_row_at(const Scene *scene, const Viewport *view, int32_t line, uint64_t *row);

/* How many rows, from 0, the quiz has let the user see. */
uint64_t scene_known_rows(const Scene *scene);
/* Whether the build-up has shown its first step of this kind or a later one. */
bool scene_reached(const Scene *scene, StepKind kind);

/* "holds", "fails" or "n/a", in its colour. */
const char *styled_status(Status status);

#endif
