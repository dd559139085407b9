/* Pixels need a protocol, the size of a cell and the colour of the paper. Where the terminal has
 * left one of the first two in doubt, the screen stays in characters. */
#include "hfloor/shell/pixels.h"

#include "hfloor/shell/settings.h"

/* On a lower screen the prompt is the last row, and sixel just above it could scroll the screen. */
enum { LEAST_HEIGHT = 12 };

/* Beyond these a terminal's figures cannot be right. */
enum { LEAST_CELL = 4, LARGEST_SIDE = 8192 };

/* Those of the VT340, for a terminal that does not say. */
static const Size USUAL_CELL = {10, 20};
enum { USUAL_SIXEL_COLOURS = 16 };

static bool is_likely(Size cell, Size screen)
{
    return cell.width >= LEAST_CELL && cell.width <= LARGEST_SIDE / MAX(screen.width, 1) &&
           cell.height >= LEAST_CELL && cell.height <= LARGEST_SIDE / MAX(screen.height, 1);
}

/* A picture lies on the terminal's own background if that suits the theme. Otherwise it brings its
 * own paper, and so it can be read on any. */
static void choose_colours(const Session *session, PixelMode *mode)
{
    const TerminalTraits *terminal = &session->terminal;
    const Theme theme =
        session->settings.in_effect[SETTING_THEME] == THEME_LIGHT ? THEME_LIGHT : THEME_DARK;
    const int32_t colours = mode->protocol == PROTOCOL_KITTY
                                ? MOST_COLOURS
                                : CLAMP(terminal->sixel_colours, USUAL_SIXEL_COLOURS, MOST_COLOURS);
    mode->has_clear_paper = terminal->knows_background_colour && terminal->background == theme;
    mode->colouring = (Colouring){.theme = theme,
                                  .paper = mode->has_clear_paper ? terminal->background_colour
                                                                 : paper_colour(theme),
                                  .is_grey = session_colours(session, stdout) == 0,
                                  .most_colours = (size_t)colours};
}

bool session_pixel_mode(const Session *session, Size screen, Size cell, PixelMode *mode)
{
    const Pictures pictures = (Pictures)session->settings.in_effect[SETTING_PICTURES];
    if (cell.width == 0)
        cell = session->terminal.cell;
    if (cell.width == 0 && nav_own_setting(session->nav, SETTING_PICTURES) != PICTURES_AUTO)
        cell = USUAL_CELL;
    if (pictures == PICTURES_BRAILLE || screen.height < LEAST_HEIGHT || !is_likely(cell, screen))
        return false;
    *mode = (PixelMode){.protocol = pictures == PICTURES_KITTY ? PROTOCOL_KITTY : PROTOCOL_SIXEL,
                        .cell = cell,
                        .text_erases = session->terminal.is_xterm};
    choose_colours(session, mode);
    return pixels_load(mode->protocol, &(Error){0});
}
