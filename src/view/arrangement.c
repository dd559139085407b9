/* The table and the build-up stand side by side, over the intervals. A large screen puts the
 * definitions under the table, and gives the intervals more rows. A small one shows two panes, or
 * only the one that has the focus. */
#include "hfloor/view/arrangement.h"

/* Heights include the rule. */
enum {
    INTERVALS_HEIGHT = 8,
    ROOMY_INTERVALS = 9,
    TALL_INTERVALS = 20, /* with the staircase */
    LEAST_UNDER_NARRATION = 4,
    LEAST_TOP = 9,
    ROOMY_TOP = 18,
    TALL_TOP = 22,
    LEAST_GLOSSARY = 10,
    LEAST_PICTURE = 10,
    LEAST_STEPS = 27,
    LEAST_FLOORS = 29,
    LEAST_GLOSSARY_WIDTH = 40
};

Rect rect_inside(Rect box)
{
    const bool ruled = box.size.height > 1;
    return (Rect){box.x, box.y + ruled, {box.size.width, box.size.height - ruled}};
}

bool rect_holds(Rect rect, int32_t x, int32_t y)
{
    return x >= rect.x && x < rect.x + rect.size.width && y >= rect.y &&
           y < rect.y + rect.size.height;
}

static Rect cut_top(Rect *rest, int32_t height)
{
    const Rect top = {rest->x, rest->y, {rest->size.width, height}};
    rest->y += height;
    rest->size.height -= height;
    return top;
}

/* The pane under a proof gives way when the proof needs the room. */
static void place_proof(Layout *layout, Wishes wishes, Rect room)
{
    const int32_t height = room.size.height;
    if (wishes.focus == PANE_STEPS) {
        const int32_t spare = height - wishes.proof_height - 1;
        const int32_t aside = wishes.has_picture ? MAX(spare, LEAST_PICTURE) : wishes.aside_height;
        const bool has_aside = wishes.aside_height > 0 && spare >= aside;
        layout->panes[PANE_STEPS] = cut_top(&room, height - (has_aside ? aside : 0));
        layout->aside = room;
        return;
    }
    if (height >= LEAST_TOP + INTERVALS_HEIGHT)
        layout->panes[PANE_STEPS] = cut_top(&room, height - MAX(INTERVALS_HEIGHT, height * 2 / 5));
    layout->panes[wishes.focus] = room;
}

static Rect cut_left(Rect *rest, int32_t width)
{
    const Rect left = {rest->x, rest->y, {width, rest->size.height}};
    rest->x += width + 1;
    rest->size.width -= width + 1;
    return left;
}

static int32_t intervals_height(int32_t room)
{
    return room >= TALL_TOP + TALL_INTERVALS      ? TALL_INTERVALS
           : room >= ROOMY_TOP + ROOMY_INTERVALS  ? ROOMY_INTERVALS
           : room >= LEAST_TOP + INTERVALS_HEIGHT ? INTERVALS_HEIGHT
                                                  : 0;
}

/* The left column has three eighths of the width, so the build-up always has the larger share. */
static void place_three(Layout *layout, Wishes wishes, Rect room)
{
    const bool is_paired = room.size.width >= LEAST_FLOORS + 1 + LEAST_STEPS;
    const int32_t below = intervals_height(room.size.height);
    if (!is_paired || (below == 0 && wishes.focus == PANE_INTERVALS)) {
        layout->panes[wishes.focus] = room;
        return;
    }
    Rect top = cut_top(&room, room.size.height - below);
    const int32_t share = MAX(top.size.width * 3 / 8 - 1, LEAST_FLOORS);
    const bool has_glossary = top.size.height >= ROOMY_TOP && share >= LEAST_GLOSSARY_WIDTH;
    Rect left =
        cut_left(&top, has_glossary ? share : CLAMP(wishes.floors.width, LEAST_FLOORS, share));
    layout->panes[PANE_FLOORS] =
        cut_top(&left, has_glossary ? MIN(wishes.floors.height, left.size.height - LEAST_GLOSSARY)
                                    : left.size.height);
    layout->glossary = left;
    layout->panes[PANE_STEPS] = top;
    layout->panes[PANE_INTERVALS] = room;
}

static void end_above(Rect *box, int32_t row)
{
    enum { LEAST_BOX = 4 }; /* a rule and a number line */
    if (box->y + box->size.height > row)
        box->size.height = row - box->y >= LEAST_BOX ? row - box->y : 0;
}

void layout_end_above(Layout *layout, int32_t row)
{
    for (PaneId id = 0; id < PANE_COUNT; id++)
        end_above(&layout->panes[id], row);
    end_above(&layout->page, row);
    end_above(&layout->aside, row);
    end_above(&layout->glossary, row);
}

/* As the screen shrinks it loses the hints, then the message's own line, then the header. */
Layout layout_screen(Wishes wishes)
{
    const int32_t height = wishes.size.height;
    Layout layout = {.header = height >= 5 ? 0 : -1, .hints = height >= 12 ? height - 1 : -1};
    layout.prompt = height - 1 - (layout.hints >= 0);
    layout.message = layout.prompt - 1;
    layout.message_has_a_row = height >= 20;
    const int32_t first = layout.header + 1,
                  end = layout.message_has_a_row ? layout.message : layout.prompt;
    Rect room = {0, first, {wishes.size.width, end - first}};
    layout.narration =
        cut_top(&room, CLAMP(room.size.height - LEAST_UNDER_NARRATION, 0, wishes.narration_height));

    if (wishes.page_open)
        layout.page = room;
    else if (wishes.zoomed)
        layout.panes[wishes.focus] = room;
    else
        (wishes.in_proof ? place_proof : place_three)(&layout, wishes, room);
    return layout;
}
