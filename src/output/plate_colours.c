/* The paper, inks and tints of a plate. */
#include "hfloor/output/plate.h"

Colour paper_colour(Theme theme)
{
    return theme == THEME_DARK ? 0x000000 : 0xFFFFFF;
}

/* The hues are Okabe and Ito's, which colour-blind readers can tell apart. Each is dark or light
 * enough for a contrast of 4.5 to 1 with the paper and with every tint. */
Colour ink_colour(Style style, Theme theme)
{
    static const Colour LIGHT_AND_DARK[STYLE_END][2] = {
        [STYLE_QUIET] = {0x5A5A5A, 0xB0B0B0}, [STYLE_R] = {0x0060A8, 0x56B4E9},
        [STYLE_Q] = {0x964E00, 0xFFA040},     [STYLE_GAP] = {0x9C2F80, 0xE79AE0},
        [STYLE_GOOD] = {0x006B4A, 0x3FD68F},  [STYLE_BAD] = {0xB80000, 0xFF8080}};
    const Colour colour = LIGHT_AND_DARK[style][theme == THEME_DARK];
    return colour != 0 ? colour : paper_colour(theme) ^ 0xFFFFFF;
}

Colour tint_colour(Style style, Theme theme)
{
    const bool is_plain = ink_colour(style, theme) == ink_colour(STYLE_PLAIN, theme);
    const Colour ink = ink_colour(is_plain ? STYLE_QUIET : style, theme),
                 paper = paper_colour(theme);
    const uint32_t percent = theme == THEME_DARK ? 28 : 14;
    Colour tint = 0;
    for (uint32_t shift = 0; shift < 24; shift += 8)
        tint |= ((ink >> shift & 0xFF) * percent + (paper >> shift & 0xFF) * (100 - percent)) / 100
                << shift;
    return tint;
}
