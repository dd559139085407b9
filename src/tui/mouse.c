/* What the mouse does. */
#include "hfloor/tui/tui.h"

#include <curses.h>

enum {
    LEFT_BUTTON = 0,
    WHEEL_UP = 64,
    WHEEL_DOWN = 65,
    MODIFIERS = 28,
    WHEEL_LINES = 3,
    PATIENCE_MILLISECONDS = 50
};

typedef struct {
    int32_t button, x, y;
} Report;

/* Three bytes in the old encoding; "button;x;y" and M in the new. False for a release. */
static bool read_report(bool in_digits, Report *report)
{
    int32_t numbers[3] = {0}, byte = ERR;
    timeout(PATIENCE_MILLISECONDS);
    for (size_t i = 0; i < COUNT(numbers); i++) {
        while (in_digits && (byte = getch()) >= '0' && byte <= '9')
            numbers[i] = MIN(numbers[i] * 10 + byte - '0', INT16_MAX);
        if (!in_digits)
            numbers[i] = getch() - ' ';
        else if (byte != ';')
            break;
    }
    timeout(0);
    *report = (Report){numbers[0] & ~MODIFIERS, numbers[1] - 1, numbers[2] - 1};
    return !in_digits || byte == 'M';
}

static void click(Screen *screen, PaneId pane, int32_t line)
{
    Session *session = screen->session;
    const Scene scene = session_scene(session);
    uint64_t row;
    session->state.focus = pane;
    if (line < 0)
        session->state.zoomed = !session->state.zoomed;
    else if (pane == PANE_FLOORS && floors_row_at(&scene, &screen->views[pane], line, &row))
        session_choose_row(session, row);
}

void screen_mouse(Screen *screen, int32_t key)
{
    Session *session = screen->session;
    const Layout layout = screen->layout;
    Report report;
    if (!read_report(key == KEY_SGR_MOUSE, &report))
        return;
    const int64_t wheel = (report.button == WHEEL_DOWN) - (report.button == WHEEL_UP);
    if (session->page_open) {
        if (wheel != 0)
            pager_scroll(&session->pager, wheel * WHEEL_LINES);
        else if (report.button == LEFT_BUTTON &&
                 pager_point(&session->pager, report.y - rect_inside(layout.page).y))
            screen_submit(screen, "choose");
        return;
    }
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        if (!rect_holds(layout.panes[pane], report.x, report.y))
            continue;
        if (report.button == LEFT_BUTTON)
            click(screen, pane, report.y - rect_inside(layout.panes[pane]).y);
        else if (wheel != 0 && pane == PANE_STEPS)
            screen_submit(screen, wheel > 0 ? "step" : "back");
        else if (wheel != 0)
            session_scroll(session, pane, wheel);
    }
}
