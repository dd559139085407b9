/* Everything that the screen shows. The panes all draw from one, which is how they stay linked. */
#ifndef HFLOOR_VIEW_SCENE_H
#define HFLOOR_VIEW_SCENE_H

#include "hfloor/document/pager.h"
#include "hfloor/paper/lemma.h"
#include "hfloor/paper/quiz.h"
#include "hfloor/paper/worked_line.h"
#include "hfloor/state/lesson.h"
#include "hfloor/state/state.h"

typedef struct {
    Size size;
    bool has_pixels; /* so drawings are placed, and not drawn in characters */
    Size cell;       /* in pixels; only a click needs it */
    PaneId focus;
    bool zoomed;
    Scroll scroll; /* of the page, or else of the zoomed pane */

    const Facts *facts;
    Plan plan;
    uint64_t step, row;
    Pointer pointer;
    uint32_t decimals;
    bool quiz;
    const Question *question; /* what the current step is waiting for, or NULL */
    const Lemma *lemma;

    const Statement *proof; /* NULL unless one is being walked */
    const Statement *outer_proof;
    size_t line, move, frame;
    uint32_t open_lines; /* the set of those whose algebra is stepped through */
    bool can_fold;
    const WorkedLine *worked_line; /* for that move, or NULL while it is being checked */

    PageId page_id;
    const Document *page;   /* NULL unless one covers the panes */
    const char *page_title; /* that of the command whose output comes first on it */
    uint64_t page_prime;    /* the prime that it is about, if that is not the current one; else 0 */

    const Lesson *lesson; /* NULL while none is open */
    size_t slide;
    size_t click, clicks; /* the first is from 1; both are 0 until they have been counted */
    bool lesson_leads, on_detour;
    bool is_off_slide;               /* the user has changed the view that the slide gave */
    const Document *narration;       /* the slide's paragraphs */
    const Document *whole_narration; /* with those of its later stages, or else empty */
    bool hides_panes;                /* a later stage will put something else in their place */
    const char *stated;              /* the statement whose proof the slide leaves out, or NULL */
    bool in_stated_proof;            /* the user has opened that proof from the slide */

    const Strings *message;
    const Job *work; /* what is under way, or NULL */
    bool busy;       /* a command is running */
} Scene;

/* How many rows, from 0, the quiz has let the user see. */
uint64_t scene_known_rows(const Scene *scene);
/* Whether the build-up has shown its first step of this kind or a later one. */
bool scene_reached(const Scene *scene, StepKind kind);

/* Whether a row is being talked about. The steps before and after the rows have none. */
bool scene_has_row(const Scene *scene);

/* The lit one. It needs an open proof. */
const Claim *scene_line(const Scene *scene);

/* A screen has one prime. That is another than the user's while a proof's line needs one. */
Prime scene_shown_prime(const Scene *scene);
/* Whether the top line is the lesson's. */
bool scene_is_in_lesson(const Scene *scene);
/* A proof and a slide's page introduce their own letters, so the header has only p and n. */
bool scene_is_brief(const Scene *scene);
/* The prime's constants. In a lesson they stand under the top line, and only beside the panes. */
void draw_header(const Scene *scene, int32_t width, Text *line);

/* "holds", "fails" or "n/a", in its colour. */
const char *styled_status(Status status);

#endif
