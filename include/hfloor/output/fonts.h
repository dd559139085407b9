/* Which installed font draws each character of a picture. Only a build with pixels has these. */
#ifndef HFLOOR_OUTPUT_FONTS_H
#define HFLOOR_OUTPUT_FONTS_H

#include "hfloor/base/text.h"

typedef struct {
    const char *family; /* it lasts as long as the program */
    bool is_italic, is_bold;
} Face;

/* Adds the text as the mathematics font spells it, which has italic letters as characters of their
 * own, and gives `face` that font. False, with nothing changed, if the font or a character is
 * missing. */
bool spell_in_math_font(Span text, Face *face, Text *spelt);

/* Loads Fontconfig. False if it is not on this machine. */
bool fonts_load(void);

/* Takes off the front of `rest` as many characters as one face draws. `face` says which slant and
 * weight are wanted, and becomes the nearest face that has those characters. */
Span take_stretch(Span *rest, Face *face);

#endif
