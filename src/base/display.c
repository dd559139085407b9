/* The program writes Unicode throughout. Where the terminal cannot show it, or the user asks for
 * ASCII, text is respelt here as it goes out: a sign by the table SIGNS, small characters as ^ and
 * _, and an accented letter as its base. Widths are measured on the respelt text, so that columns
 * line up either way. */
#include "hfloor/base/display.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

static bool unicode_locale, ascii_chosen, ascii_only = true;

static const Spelling SIGNS[] = {
    {"−–—─╌", "-"},
    {"⌊", "["},
    {"⌋", "]"},
    {"·×•", "*"},
    {"━═", "="},
    {"░⋮", ":"},
    {"█▓", "#"},
    {"●○", "o"},
    {"▸", ">"},
    {"│", "|"},
    {"┌┐└┘├┤┬┴┼", "+"},
    {"≤", "<="},
    {"≥", ">="},
    {"≠", "!="},
    {"≡", "=="},
    {"≈", "~"},
    {"±", "+-"},
    {"…⋯", "..."},
    {"→", "->"},
    {"←", "<-"},
    {"↑▲", "^"},
    {"↓", "v"},
    {"⇒", "=>"},
    {"⇔", "<=>"},
    {"Σ", "sum"},
    {"Π", "prod"},
    {"γ", "gamma"},
    {"β", "beta"},
    {"π", "pi"},
    {"χ", "chi"},
    {"∞", "inf"},
    {"½", "1/2"},
    {"✓", "ok"},
    {"✗", "X"},
    {"∈", "in"},
    {"∉", "not in"},
    {"∪", "union"},
    {"∩", "meet"},
    {"≢", "!=="},
    {"⌈", "ceil("},
    {"⌉", ")"},
    {"′", "'"},
    {"α", "alpha"},
    {"δ", "delta"},
    {"ε", "epsilon"},
    {"ζ", "zeta"},
    {"η", "eta"},
    {"θϑ", "theta"},
    {"ι", "iota"},
    {"κ", "kappa"},
    {"λ", "lambda"},
    {"μ", "mu"},
    {"ν", "nu"},
    {"ξ", "xi"},
    {"ρϱ", "rho"},
    {"σς", "sigma"},
    {"τ", "tau"},
    {"υ", "upsilon"},
    {"φ", "phi"},
    {"ψ", "psi"},
    {"ω", "omega"},
    {"Γ", "Gamma"},
    {"Δ", "Delta"},
    {"Θ", "Theta"},
    {"Λ", "Lambda"},
    {"Ξ", "Xi"},
    {"Φ", "Phi"},
    {"Ψ", "Psi"},
    {"Ω", "Omega"},
    {"ℕ", "N"},
    {"ℤ", "Z"},
    {"ℚ", "Q"},
    {"ℝ", "R"},
    {"ℂ", "C"},
    {"ℓ", "l"},
    {"‖∥", "||"},
    {"∣", "|"},
    {"∤", "!|"},
    {"∫", "int"},
    {"∀", "for all "},
    {"∃", "exists "},
    {"⊂⊆", "subset"},
    {"∅", "{}"},
    {"↦", "|->"},
    {"⇐", "<=="},
    {"∼", "~"},
    {"≅≃", "~="},
    {"≪", "<<"},
    {"≫", ">>"},
    {"∓", "-+"},
    {"÷╱", "/"},
    {"∖╲", "\\"},
    {"∘", "o"},
    {"⟨", "<"},
    {"⟩", ">"},
    {"¬", "not "},
    {0},
};

static const Spelling PROSE[] = {
    {"‘’", "'"},  {"“”«»„", "\""}, {"\u00a0\u2009\u202f", " "},
    {"ø", "o"},   {"Ø", "O"},      {"ß", "ss"},
    {"€", "EUR"}, {"µ", "u"},      {0},
};

static bool environment_names_utf8(void)
{
    static const char *const NAMES[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT(NAMES); i++) {
        const char *value = getenv(NAMES[i]);
        if (value != NULL && value[0] != '\0')
            return strstr(value, "UTF-8") != NULL || strstr(value, "utf8") != NULL;
    }
    return false;
}

void display_start(void)
{
    /* Over ssh and in containers the locale is often named but not installed. */
    if (setlocale(LC_CTYPE, "") == NULL && environment_names_utf8())
        setlocale(LC_CTYPE, "C.UTF-8");
    unicode_locale = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    ascii_only = !unicode_locale;
}

bool display_has_unicode(void)
{
    return unicode_locale;
}
void display_set_ascii(bool ascii)
{
    ascii_chosen = ascii;
    ascii_only = ascii || !unicode_locale;
}
bool display_is_ascii(void)
{
    return ascii_only;
}

bool display_chose_ascii(void)
{
    return ascii_chosen;
}

/* Whether it is a letter that ASCII lacks, such as π or ℓ. */
static bool is_other_letter(uint32_t code)
{
    const utf8proc_category_t category = utf8proc_category((int32_t)code);
    return code >= 0x80 && (category == UTF8PROC_CATEGORY_LL || category == UTF8PROC_CATEGORY_LU);
}

/* Whether `rest`, in a text that begins at `start`, begins with a point between two digits. */
static bool is_decimal_point(const char *start, Span rest)
{
    return rest.start > start && rest.length > 1 && rest.start[0] == '.' &&
           is_digit(rest.start[-1]) && is_digit(rest.start[1]);
}

Span take_radicand(Span *rest)
{
    const char *start = rest->start;
    if (span_take_prefix(rest, "(")) {
        for (int32_t depth = 1; rest->length > 0; *rest = span_after(*rest, 1)) {
            depth += (rest->start[0] == '(') - (rest->start[0] == ')');
            if (depth == 0)
                break;
        }
        const Span inside = span_between(start + 1, rest->start);
        span_take_prefix(rest, ")");
        return inside;
    }
    span_take_prefix(rest, "−");
    Span ahead = *rest;
    if (ahead.length > 0 && is_other_letter(utf8_take(&ahead)))
        *rest = ahead;
    else
        while (rest->length > 0 && (is_name_char(rest->start[0]) || is_decimal_point(start, *rest)))
            *rest = span_after(*rest, 1);
    return span_between(start, rest->start);
}

/* A word must not run into its neighbour: 2γ is 2*gamma. */
static void add_word(Text *text, const char *word)
{
    if (text->length > 0 && is_name_char(text->data[text->length - 1]))
        text_add_char(text, '*');
    text_add(text, word);
}

/* Small characters in a row are one script: Qₘ₊₁ is Q_(m+1). A digit must not join it: x²3 is
 * x^2*3. */
static void add_script(Text *text, Span *rest, uint32_t (*plain_of)(uint32_t))
{
    Text plain = {0};
    for (Span ahead = *rest; ahead.length > 0; *rest = ahead) {
        const uint32_t code = plain_of(utf8_take(&ahead));
        if (code == 0)
            break;
        text_add_char(&plain, (char)(code == U'−' ? '-' : code));
    }
    const bool is_bare =
        plain.length == 1 || strspn(text_string(&plain), "0123456789") == plain.length;
    text_addf(text, is_bare ? "%c%s" : "%c(%s)", plain_of == unlowered ? '_' : '^',
              text_string(&plain));
    if (is_bare && rest->length > 0 && is_digit(rest->start[0]))
        text_add_char(text, '*');
    text_free(&plain);
}

void ascii_add_with(Text *text, const char *string, void (*other)(Text *text, uint32_t code))
{
    const char *root_end = NULL;
    uint32_t previous = 0;
    for (Span rest = span_of(string); rest.length > 0;) {
        const char *start = rest.start;
        const uint32_t code = utf8_take(&rest);
        if (code < 0x80) {
            text_add_char(text, (char)code);
        } else if (unlowered(code) != 0 || unraised(code) != 0) {
            rest = span_between(start, span_end(rest));
            add_script(text, &rest, unlowered(code) != 0 ? unlowered : unraised);
        } else if (code == 0x221a) { /* √ */
            add_word(text, "sqrt");
            if (rest.start[0] != '(') {
                Span ahead = rest;
                root_end = span_end(take_radicand(&ahead));
                text_add_char(text, '(');
            }
        } else if (code >= 0x3b1 && code <= 0x3c9 && spelling_of(SIGNS, code) != NULL) {
            add_word(text, spelling_of(SIGNS, code));
            text_add(text, is_name_char(rest.start[0]) ? "*" : "");
        } else if (code == U'½' && previous >= '0' && previous <= '9') {
            text_add(text, " 1/2");
        } else if (code == 0xb7 && previous == ' ') { /* a spaced · separates; it is no product */
            text_add_char(text, '-');
        } else if (spelling_of(SIGNS, code) != NULL) {
            text_add(text, spelling_of(SIGNS, code));
        } else {
            other(text, code);
        }
        if (rest.start == root_end)
            text_add_char(text, ')');
        previous = code;
    }
}

/* Combining accents are dropped. */
static const char *prose_spelling(uint32_t code)
{
    return code >= 0x300 && code <= 0x36f ? "" : spelling_of(PROSE, code);
}

/* The ASCII letter under a character's accents, or 0 if it has none. */
static char base_letter(uint32_t code)
{
    const uint32_t base = decomposition_of(code).codes[0];
    return (char)(base < 0x80 && is_letter((char)base) ? base : 0);
}

static void add_nearest(Text *text, uint32_t code)
{
    const char *spelling = prose_spelling(code);
    if (base_letter(code) != 0)
        text_add_char(text, base_letter(code));
    else
        text_add(text, spelling != NULL ? spelling : "?");
}

void ascii_add(Text *text, const char *string)
{
    ascii_add_with(text, string, add_nearest);
}

bool ascii_can_spell(uint32_t code)
{
    return code < 0x80 || code == 0x221a || unlowered(code) != 0 || unraised(code) != 0 ||
           spelling_of(SIGNS, code) != NULL || prose_spelling(code) != NULL ||
           base_letter(code) != 0;
}

void display_add(Text *text, const char *string)
{
    (ascii_only ? ascii_add : text_add)(text, string);
}

int32_t character_width(uint32_t code)
{
    if (code < 0x80)
        return code >= ' ';
    const int32_t width = wcwidth((wchar_t)code);
    return width < 0 ? 1 : width;
}

int32_t display_width(const char *string)
{
    int32_t width = 0;
    const char *at = string;
    for (; *at != '\0' && (uint8_t)*at < 0x80; at++)
        width += *at >= ' ';
    if (*at == '\0')
        return width;

    Text shown = {0};
    if (ascii_only)
        ascii_add(&shown, string);
    width = 0;
    for (Span rest = ascii_only ? text_span(&shown) : span_of(string); rest.length > 0;)
        width += character_width(utf8_take(&rest));
    text_free(&shown);
    return width;
}

Span display_front(Span span, int32_t width)
{
    Span rest = span;
    while (rest.length > 0) {
        const char *at = rest.start;
        width -= character_width(utf8_take(&rest));
        if (width < 0)
            return span_between(span.start, at);
    }
    return span;
}
