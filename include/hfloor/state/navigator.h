/* The navigator owns the user's place. Other layers can read its state, but not write it. This file
 * has the queries and the changes of view; transitions.h and slides.h have the changes of place. */
#ifndef HFLOOR_STATE_NAVIGATOR_H
#define HFLOOR_STATE_NAVIGATOR_H

#include "hfloor/paper/quiz.h"
#include "hfloor/state/lesson.h"
#include "hfloor/state/state.h"

typedef struct Navigator Navigator;

Navigator *nav_new(FrameCounter *count_frames) __attribute__((returns_nonnull));
void nav_free(Navigator *nav);

const State *nav_state(const Navigator *nav);
/* The facts of the state's prime. Working them out does not change the state. */
Facts *nav_facts(Navigator *nav);
/* It grows with every change but scrolling and the opening of a result. */
uint64_t nav_changes(const Navigator *nav);

/* False if the quiz is waiting for no answer. The caller frees the text either way. */
bool nav_question(const Navigator *nav, Question *question);
bool nav_is_asking(const Navigator *nav);
/* Whether a quiz has steps to go, so that another prime would undo some work. */
bool nav_is_in_quiz(const Navigator *nav);

/* NULL while none is open. */
const Lesson *nav_lesson(const Navigator *nav);
size_t nav_slide(const Navigator *nav);
/* These two need an open lesson. A slide has one more stage after each of its questions. */
size_t nav_stage(const Navigator *nav);
bool nav_has_stage_ahead(const Navigator *nav);
/* The statement that the slide has stated without its proof, as the lesson names it, or NULL. */
const char *nav_stated(const Navigator *nav);
/* Whether a slide's own commands are running. */
bool nav_slide_is_running(const Navigator *nav);
/* Whether step, back and goto mean the lesson: not within its own script, nor on a detour. */
bool nav_lesson_leads(const Navigator *nav);
/* Whether the user has left the lesson for a build-up of their own. */
bool nav_is_on_detour(const Navigator *nav);
/* How many of the open proofs belong to the lesson, and so stay open. */
size_t nav_lesson_depth(const Navigator *nav);

/* A lesson's names are kept apart from the user's. Each side sees its own first. */
Vocabulary nav_vocabulary(const Navigator *nav);
bool nav_define(Navigator *nav, Span text, Error *error);
bool nav_undefine(Navigator *nav, Span name, Error *error);
/* Those that can be seen, as `let` reads them, each after the ones that it uses. */
Strings nav_definitions(const Navigator *nav);

/* The page that covers the panes. */
PageId nav_page(const Navigator *nav);
/* Of that page, or else of the zoomed pane. */
Scroll nav_scroll(const Navigator *nav);
void nav_set_scroll(Navigator *nav, Scroll scroll);
/* PAGE_NONE closes both pages. A page opens where it was scrolled to. */
void nav_show_page(Navigator *nav, PageId page);
void nav_close_own_page(Navigator *nav);
/* Each of these three also closes the pages. */
void nav_focus(Navigator *nav, PaneId pane);
void nav_zoom(Navigator *nav, bool zoomed);
void nav_choose_row(Navigator *nav, uint64_t row);
/* Points at something that the prime has, or with {0} at nothing. The pages stay open. */
void nav_point(Navigator *nav, Pointer pointer);

#endif
