#include "hfloor/tui/mouse.h"

#include "hfloor/tui/bindings.h"
#include "hfloor/tui/terminal.h"
#include "hfloor/view/dot_click.h"

#include <curses.h>

enum {
    LEFT_BUTTON = 0,
    WHEEL_UP = 64,
    WHEEL_DOWN = 65,
    MODIFIERS = 28,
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

void take_mouse(Queue *queue, int32_t key)
{
    Report report;
    if (!read_report(key == KEY_SGR_MOUSE, &report))
        return;
    const Scene scene = queue_scene(queue);
    Text command = {0};
    const uint64_t p =
        report.button == LEFT_BUTTON ? prime_at_cell(&scene, queue->cell, report.x, report.y) : 0;
    if (p != 0)
        text_addf(&command, "p %s", NUM(p));
    else if (report.button == LEFT_BUTTON)
        click_command(&scene, report.x, report.y, &command);
    else if (report.button == WHEEL_UP || report.button == WHEEL_DOWN)
        wheel_command(&scene, report.x, report.y, report.button == WHEEL_UP ? -1 : 1, &command);
    if (command.length > 0)
        queue_press(queue, command.data);
    text_free(&command);
}
