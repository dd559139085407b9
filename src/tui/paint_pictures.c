/* ncurses knows nothing of pixels. It is kept away from a picture's cells while the picture stays,
 * and made to paint the whole screen again when a sixel picture goes. */
#include "hfloor/tui/paint_pictures.h"

#include <curses.h>

/* A terminal that knows these shows all that comes between them at once. */
#define BEGIN_UPDATE "\033[?2026h"
#define END_UPDATE "\033[?2026l"

static ShownPictures shown;

static void send(const char *bytes)
{
    fputs(bytes, stdout);
    fflush(stdout);
}

void withdraw_pictures(void)
{
    Text bytes = {0};
    pictures_forget(&shown, &bytes);
    send(text_string(&bytes));
    text_free(&bytes);
}

/* An invisible space looks blank, but ncurses does not take it for a cell that it may erase. */
static void reserve_cells(const Placement *picture)
{
    for (int32_t y = 0; y < picture->size.height; y++)
        mvhline(picture->y + y, picture->x, ' ' | A_INVIS, picture->size.width);
}

/* Given several rows at once, ncurses may scroll some into place, and the pixels with them. It may
 * shift the rest of a row in the same way. */
static void refresh_row_by_row(void)
{
    bool *is_touched = allocate((size_t)LINES, sizeof *is_touched);
    for (int32_t y = 0; y < LINES; y++)
        is_touched[y] = is_linetouched(stdscr, y);
    untouchwin(stdscr);
    idcok(stdscr, FALSE);
    for (int32_t y = 0; y < LINES; y++) {
        wtouchln(stdscr, y, 1, is_touched[y]);
        refresh();
    }
    idcok(stdscr, TRUE);
    free(is_touched);
}

void refresh_with_pictures(Placements *pictures, PixelMode mode)
{
    pictures_drop_unfit(&shown, pictures, mode);
    if (pictures->count == 0 && shown.pictures.count == 0) {
        refresh();
        return;
    }
    if (pictures_need_clearing(&shown, pictures, mode))
        clearok(curscr, TRUE);
    Text bytes = {0};
    const bool clears = is_cleared(curscr) || is_cleared(stdscr);
    if (clears)
        pictures_forget(&shown, &bytes);
    pictures_update(&shown, pictures, mode, &bytes);

    const int32_t x = getcurx(stdscr), y = getcury(stdscr);
    for (size_t i = 0; i < pictures->count; i++)
        reserve_cells(&pictures->items[i]);
    move(y, x);
    send(BEGIN_UPDATE);
    if (clears)
        refresh();
    else
        refresh_row_by_row();
    if (bytes.length > 0)
        text_addf(&bytes, "\033[%d;%dH", y + 1, x + 1);
    text_add(&bytes, END_UPDATE);
    send(bytes.data);
    text_free(&bytes);
}
