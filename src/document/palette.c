/* The colours of the styles. With xterm's palette each has a contrast of 4.5 to 1 with its theme's
 * background, and those for an unknown one have it with both black and white. */
#include "hfloor/document/palette.h"

enum { NONE = -1, RED = 1, GREEN, YELLOW, BLUE, MAGENTA, CYAN };

typedef struct {
    Style style;
    bool bold;
    int16_t of_256[THEME_COUNT], of_8[THEME_COUNT]; /* unknown, dark and light */
} Colouring;

/* Of the eight colours only magenta reads on both backgrounds, with 4.48 to 1 on black. */
static const Colouring COLOURINGS[] = {
    {STYLE_BOLD, true, {NONE, NONE, NONE}, {NONE, NONE, NONE}},
    {STYLE_BOLD_ITALIC, true, {NONE, NONE, NONE}, {NONE, NONE, NONE}},
    {STYLE_CODE, true, {NONE, NONE, NONE}, {NONE, NONE, NONE}},
    {STYLE_LIT, true, {NONE, NONE, NONE}, {NONE, NONE, NONE}},
    {STYLE_QUIET, false, {243, 246, 241}, {NONE, NONE, NONE}},
    {STYLE_R, false, {63, 74, 25}, {NONE, CYAN, BLUE}},
    {STYLE_Q, false, {131, 215, 130}, {MAGENTA, YELLOW, MAGENTA}},
    {STYLE_GAP, true, {163, 176, 126}, {NONE, MAGENTA, RED}},
    {STYLE_GOOD, true, {29, 41, 28}, {NONE, GREEN, NONE}},
    {STYLE_BAD, true, {163, 203, 160}, {NONE, RED, RED}},
};

/* Bold makes one of the eight colours brighter, which helps only on a dark background. */
Look style_look(Style style, Theme theme, int32_t colours)
{
    for (size_t i = 0; i < COUNT(COLOURINGS); i++) {
        const Colouring *row = &COLOURINGS[i];
        if (row->style != style)
            continue;
        const int16_t *choices = colours == 256 ? row->of_256 : row->of_8;
        const int16_t colour = (int16_t)(colours > 0 ? choices[theme] : NONE);
        const bool would_fade = colours != 256 && colour != NONE && theme != THEME_DARK;
        return (Look){colour, row->bold && !would_fade, style == STYLE_LIT,
                      style == STYLE_BOLD_ITALIC};
    }
    return (Look){NONE, false, false, style == STYLE_ITALIC};
}
