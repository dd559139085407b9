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
    /* Optional. It adds nothing if that line has nothing to choose. */
    void (*click)(const Scene *scene, Size size, int32_t line, Text *command);
} Pane;

extern const Pane BUILDUP_PANE, PROOF_PANE, FLOORS_PANE, INTERVALS_PANE, PAGE_PANE;

/* The width at which every row of this prime's table fits whole. */
int32_t floors_width(const Scene *scene);

#endif
