/* A pane draws itself, and knows which command a scroll or a click on it stands for. */
#ifndef HFLOOR_VIEW_PANES_H
#define HFLOOR_VIEW_PANES_H

#include "hfloor/view/scene.h"

/* `size` is the room under the title. None of these changes anything. */
typedef struct {
    void (*title)(const Scene *scene, Size size, bool brief, Text *title);
    /* It may draw fewer lines than it has room for. */
    void (*draw)(const Scene *scene, Size size, Strings *lines);
    void (*scroll)(const Scene *scene, Size size, int64_t lines, Text *command);
    /* Optional. The cell counts from the top left of the room. It adds nothing to the empty command
     * if there is nothing to choose there. */
    void (*click)(const Scene *scene, Size size, Spot cell, Text *command);
    /* Optional. It stands for `draw` on a terminal with pixels. It returns false, and adds nothing,
     * if the pane is to be drawn in characters all the same. */
    bool (*place)(const Scene *scene, Size size, Strings *lines, Placements *placements);
} Pane;

extern const Pane BUILDUP_PANE, PROOF_PANE, FLOORS_PANE, INTERVALS_PANE, PAGE_PANE;
/* These two only accompany another, and are never focused or scrolled. */
extern const Pane ASIDE_PANE, GLOSSARY_PANE;

/* Each fills in an empty drawing with its pane's picture, for a width in characters. False if the
 * pane has none. */
bool compose_aside(const Scene *scene, int32_t width, Drawing *drawing);
bool compose_intervals(const Scene *scene, int32_t width, Drawing *drawing);

/* It scrolls by steps. */
void scroll_by_steps(const Scene *scene, Size size, int64_t lines, Text *command);
/* The height at which the proof shows its goal, its definitions and all the lit line. */
int32_t proof_height(const Scene *scene, int32_t width);

/* With its rule; 0 if the line has no such pane. A picture may take more. */
int32_t aside_height(const Claim *line);
/* The size at which the table of this prime is shown whole, with its rule. */
Size floors_size(const Scene *scene);

#endif
