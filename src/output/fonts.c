/* Cairo draws a text in one font, and shows a box for each character that the font lacks. So
 * Fontconfig is asked, for each character, which face is the nearest to DejaVu Sans among those
 * that have it. That takes a search through all installed fonts, so each answer is kept.
 * A typeset formula tries the mathematics font first, whose list of characters is fetched once. */
#include "hfloor/output/fonts.h"

#ifdef HFLOOR_PIXELS

#include "hfloor/base/library.h"
#include "hfloor/base/unicode.h"

#include <fontconfig/fontconfig.h>
#include <string.h>

/* clang-format off */
#define FUNCTIONS(F) \
    F(CharSetAddChar) F(CharSetCreate) F(CharSetDestroy) F(ConfigSubstitute) F(DefaultSubstitute) \
    F(FontMatch) F(PatternAddCharSet) F(PatternAddInteger) F(PatternAddString) F(PatternCreate) \
    F(PatternDestroy) F(PatternGetInteger) F(PatternGetString) \
    F(PatternGetCharSet) F(CharSetHasChar)
/* clang-format on */

#define DECLARE(name) __typeof__(Fc##name) *(name);
static struct {
    FUNCTIONS(DECLARE)
} fc;

/* It has the signs of mathematics, and `make deps` installs it. */
static const char FAMILY[] = "DejaVu Sans";

bool fonts_load(void)
{
#define ENTRY(name) {"Fc" #name, (void *)&fc.name},
    static const LibraryFunction ENTRIES[] = {FUNCTIONS(ENTRY)};
    return library_load("fontconfig", 1, ENTRIES, COUNT(ENTRIES));
}

static FcPattern *pattern_for(uint32_t code, Face wanted)
{
    FcPattern *pattern = fc.PatternCreate();
    FcCharSet *characters = fc.CharSetCreate();
    fc.CharSetAddChar(characters, code);
    fc.PatternAddCharSet(pattern, FC_CHARSET, characters);
    fc.CharSetDestroy(characters);
    fc.PatternAddString(pattern, FC_FAMILY, (const FcChar8 *)FAMILY);
    fc.PatternAddInteger(pattern, FC_SLANT, wanted.is_italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
    fc.PatternAddInteger(pattern, FC_WEIGHT, wanted.is_bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
    fc.ConfigSubstitute(NULL, pattern, FcMatchPattern);
    fc.DefaultSubstitute(pattern);
    return pattern;
}

static int integer_in(const FcPattern *font, const char *property)
{
    int value = 0;
    fc.PatternGetInteger(font, property, 0, &value);
    return value;
}

/* A family may have a sign only in its upright face, so the slant and the weight may give way too.
 */
static Face search_face(uint32_t code, Face wanted)
{
    FcPattern *pattern = pattern_for(code, wanted);
    FcPattern *font = fc.FontMatch(NULL, pattern, &(FcResult){0});
    fc.PatternDestroy(pattern);
    Face face = {FAMILY, wanted.is_italic, wanted.is_bold};
    FcChar8 *family;
    if (font != NULL && fc.PatternGetString(font, FC_FAMILY, 0, &family) == FcResultMatch)
        face = (Face){copy_string((const char *)family),
                      wanted.is_italic && integer_in(font, FC_SLANT) != FC_SLANT_ROMAN,
                      wanted.is_bold && integer_in(font, FC_WEIGHT) > FC_WEIGHT_MEDIUM};
    if (font != NULL)
        fc.PatternDestroy(font);
    return face;
}

/* Any font for text has all of ASCII, so one letter stands for the rest. */
static Face face_for(uint32_t code, Face wanted)
{
    typedef struct {
        uint32_t code;
        Face wanted, found;
    } Answer;
    static ARRAY(Answer) answers;
    code = code < 0x80 ? 'k' : code;
    for (size_t i = 0; i < answers.count; i++) {
        const Answer *answer = &answers.items[i];
        if (answer->code == code && answer->wanted.is_italic == wanted.is_italic &&
            answer->wanted.is_bold == wanted.is_bold)
            return answer->found;
    }
    const Face found = search_face(code, wanted);
    ARRAY_PUSH(&answers, (Answer){code, wanted, found});
    return found;
}

static const char MATH_FAMILY[] = "DejaVu Math TeX Gyre";

/* NULL if the font is not installed. The pattern that owns the set is kept for good. */
static const FcCharSet *math_characters(void)
{
    static FcPattern *font;
    static FcCharSet *characters;
    static bool tried;
    if (tried)
        return characters;
    tried = true;
    FcPattern *pattern = fc.PatternCreate();
    fc.PatternAddString(pattern, FC_FAMILY, (const FcChar8 *)MATH_FAMILY);
    fc.ConfigSubstitute(NULL, pattern, FcMatchPattern);
    fc.DefaultSubstitute(pattern);
    font = fc.FontMatch(NULL, pattern, &(FcResult){0});
    fc.PatternDestroy(pattern);
    FcChar8 *family;
    if (font != NULL && fc.PatternGetString(font, FC_FAMILY, 0, &family) == FcResultMatch &&
        strcmp((const char *)family, MATH_FAMILY) == 0)
        fc.PatternGetCharSet(font, FC_CHARSET, 0, &characters);
    return characters;
}

/* Unicode's italic alphabet has a gap at h, which it already had as Planck's constant. */
static uint32_t math_italic(uint32_t code)
{
    if (code >= 'a' && code <= 'z')
        return code == 'h' ? U'ℎ' : U'𝑎' + code - 'a';
    if (code >= 'A' && code <= 'Z')
        return U'𝐴' + code - 'A';
    return code >= U'α' && code <= U'ω' ? U'𝛼' + code - U'α' : code;
}

bool spell_in_math_font(Span text, Face *face, Text *spelt)
{
    const FcCharSet *characters = math_characters();
    for (Span rest = text; rest.length > 0;)
        if (characters == NULL || !fc.CharSetHasChar(characters, utf8_take(&rest)))
            return false;
    while (text.length > 0) {
        const uint32_t code = utf8_take(&text);
        utf8_add(spelt, face->is_italic ? math_italic(code) : code);
    }
    *face = (Face){MATH_FAMILY, false, face->is_bold};
    return true;
}

Span take_stretch(Span *rest, Face *face)
{
    const Face wanted = *face;
    const char *start = rest->start;
    *face = face_for(utf8_take(rest), wanted);
    for (Span ahead = *rest; ahead.length > 0; *rest = ahead) {
        const Face next = face_for(utf8_take(&ahead), wanted);
        if (strcmp(next.family, face->family) != 0 || next.is_italic != face->is_italic ||
            next.is_bold != face->is_bold)
            break;
    }
    return span_between(start, rest->start);
}

#endif
