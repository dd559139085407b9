/* A key, a click or a turn of the wheel becomes the command that it stands for on this screen.
 * Nothing is changed here, so a test can press keys without a terminal. */
#include "hfloor/tui/bindings.h"

enum { WHEEL_LINES = 3 };

static bool has_choice(const Scene *scene)
{
    Text choice = {0};
    const bool found = pager_choice(scene_pager(scene), scene->scroll, &choice);
    text_free(&choice);
    return found;
}

/* Where there is nothing to scroll, ↑ and ↓ belong to the history. */
static bool can_scroll(const Scene *scene)
{
    if (scene->page == NULL)
        return scene->focus != PANE_STEPS;
    const Pager pager = scene_pager(scene);
    return has_choice(scene) || !pager_at_top(pager, scene->scroll) ||
           !pager_at_end(pager, scene->scroll);
}

static const char *enter_command(const Scene *scene)
{
    if (scene->page_id != PAGE_OWN)
        return "next";
    if (has_choice(scene))
        return "choose";
    return pager_at_end(scene_pager(scene), scene->scroll) ? "close" : "next";
}

/* While a command runs, only the view may change under it. In a lesson Esc leads to the slide, and
 * never away from it. */
static const char *escape_command(const Scene *scene)
{
    if (scene->busy)
        return scene->page != NULL ? "page off" : "zoom off";
    if (scene->lesson_leads && scene->page_id != PAGE_OWN)
        return scene->is_off_slide || scene->can_fold ? "close" : "";
    const bool can_close = scene->pointer.kind != POINTER_NONE || scene->page != NULL ||
                           scene->zoomed || scene->focus != PANE_STEPS || scene->on_detour ||
                           scene->can_fold || scene->proof != NULL;
    return can_close ? "close" : "";
}

static void scroll_or(const Scene *scene, int64_t lines, const char *otherwise, Text *command)
{
    if (can_scroll(scene))
        scene_scroll(scene, scene->focus, lines, command);
    else
        text_add(command, otherwise);
}

void press_command(const Scene *scene, Press press, Text *command)
{
    const PaneId shifted = scene->focus == PANE_STEPS ? PANE_FLOORS : scene->focus;
    switch (press) {
    case PRESS_ENTER: text_add(command, enter_command(scene)); break;
    case PRESS_FORWARD: text_add(command, "next"); break;
    case PRESS_BACK: text_add(command, "previous"); break;
    case PRESS_UP: scroll_or(scene, -1, "", command); break;
    case PRESS_DOWN: scroll_or(scene, 1, "", command); break;
    case PRESS_SHIFT_UP: scene_scroll(scene, shifted, -1, command); break;
    case PRESS_SHIFT_DOWN: scene_scroll(scene, shifted, 1, command); break;
    case PRESS_SHIFT_LEFT: text_add(command, "k prev"); break;
    case PRESS_SHIFT_RIGHT: text_add(command, "k next"); break;
    case PRESS_HOME: scroll_or(scene, -INT64_MAX, "goto start", command); break;
    case PRESS_END: scroll_or(scene, INT64_MAX, "goto end", command); break;
    case PRESS_ESCAPE: text_add(command, escape_command(scene)); break;
    case PRESS_HELP: text_add(command, "help"); break;
    case PRESS_FOCUS: text_add(command, "focus"); break;
    case PRESS_ZOOM: text_add(command, "zoom"); break;
    case PRESS_ENTER_PROOF: text_add(command, scene->in_stated_proof ? "leave" : "enter"); break;
    case PRESS_PREVIOUS_PRIME: text_add(command, "p prev"); break;
    case PRESS_NEXT_PRIME: text_add(command, "p next"); break;
    case PRESS_COUNT: break;
    }
}

/* PANE_COUNT if there is none. */
static PaneId pane_at(const Layout *layout, int32_t x, int32_t y)
{
    PaneId id = 0;
    while (id < PANE_COUNT && !rect_holds(layout->panes[id], x, y))
        id++;
    return id;
}

/* A click on a title zooms. */
void click_command(const Scene *scene, int32_t x, int32_t y, Text *command)
{
    const Layout layout = screen_layout(scene);
    const PaneId id = pane_at(&layout, x, y);
    if (scene->page != NULL)
        PAGE_PANE.click(scene, scene_pager(scene).size, (Spot){x, y - rect_inside(layout.page).y},
                        command);
    if (id == PANE_COUNT)
        return;
    const Rect inside = rect_inside(layout.panes[id]);
    const Pane *pane = scene_pane(scene, id);
    Text chosen = {0};
    if (y >= inside.y && pane->click != NULL)
        pane->click(scene, inside.size, (Spot){x - inside.x, y - inside.y}, &chosen);
    text_addf(command, "focus %s; %s", PANE_NAMES[id],
              y < inside.y ? "zoom" : text_string(&chosen));
    text_free(&chosen);
}

void wheel_command(const Scene *scene, int32_t x, int32_t y, int32_t direction, Text *command)
{
    const Layout layout = screen_layout(scene);
    const PaneId id = pane_at(&layout, x, y);
    if (scene->page != NULL)
        scene_scroll(scene, PANE_STEPS, (int64_t)direction * WHEEL_LINES, command);
    else if (id != PANE_COUNT)
        scene_scroll(scene, id, direction, command);
}
