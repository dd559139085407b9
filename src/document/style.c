#include "hfloor/document/style.h"

#include <string.h>

bool is_style(char byte)
{
    return byte >= STYLE_PLAIN && byte < STYLE_END;
}

/* Mid-tones, which read on white and on black. */
Look style_look(Style style)
{
    switch (style) {
    case STYLE_BOLD: return (Look){-1, -1, true, false};
    case STYLE_QUIET: return (Look){244, -1, false, false};
    case STYLE_LIT: return (Look){-1, -1, true, true};
    case STYLE_R: return (Look){32, 6, false, false};
    case STYLE_Q: return (Look){166, 5, false, false};
    case STYLE_GAP: return (Look){134, 1, true, false};
    case STYLE_GOOD: return (Look){28, 2, true, false};
    case STYLE_BAD: return (Look){160, 1, true, false};
    default: return (Look){-1, -1, false, false};
    }
}

void add_unstyled(Text *text, const char *string)
{
    const char *at = string;
    while (*at >= ' ' && *at < 0x7f)
        at++;
    if (*at == '\0') {
        text_add_span(text, span_between(string, at));
        return;
    }
    Text bare = {0};
    for (; *string != '\0'; string++)
        if ((uint8_t)*string >= ' ')
            text_add_char(&bare, *string);
    display_add(text, text_string(&bare));
    text_free(&bare);
}

void add_padded(Text *text, const char *string, int32_t width)
{
    const int32_t used = display_width(string);
    text_repeat(text, " ", width - used);
    text_add(text, string);
    text_repeat(text, " ", -width - used);
}

static bool is_operator_at(const char *at)
{
    static const char *const SIGNS[] = {"+ ", "− ", "- ", "= ", "< ", "> ",
                                        "≤ ", "≥ ", "≠ ", "≡ ", "⇒ ", "⇔ "};
    for (size_t i = 0; i < COUNT(SIGNS); i++)
        if (strncmp(at, SIGNS[i], strlen(SIGNS[i])) == 0)
            return true;
    return false;
}

/* Where the line that starts `rest` should end. A formula stays in one piece if that wastes no more
 * than a third of the line. */
static Span take_line(Span *rest, int32_t width)
{
    Span line = display_front(*rest, width);
    if (line.length < rest->length) {
        const char *any = NULL, *outside_formula = NULL, *word = line.start;
        for (const char *at = line.start + 1; at <= span_end(line); at++) {
            if (*at != ' ')
                continue;
            any = at;
            if (!is_operator_at(at + 1) && !is_operator_at(word))
                outside_formula = at;
            word = at + 1;
        }
        if (outside_formula != NULL &&
            (size_t)(outside_formula - line.start) * 3 >= line.length * 2)
            any = outside_formula;
        if (any != NULL)
            line = span_between(line.start, any);
    }
    *rest = span_after(*rest, line.length);
    if (line.length == 0 && rest->length > 0) {
        utf8_take(rest);
        line = span_between(line.start, rest->start);
    }
    while (span_take_prefix(rest, " "))
        continue;
    return line;
}

void lines_wrap(Strings *lines, int32_t width, const char *paragraph)
{
    Text shown = {0}, line = {0};
    display_add(&shown, paragraph);
    const char *start = text_string(&shown), *tab = strchr(start, '\t');
    const char *body = tab != NULL ? tab + 1 : start + strspn(start, " ");
    text_add_span(&line, span_between(start, tab != NULL ? tab : body));
    int32_t indent = display_width(text_string(&line));
    if (tab != NULL && indent > width * 2 / 3 && indent + display_width(body) > width) {
        lines_wrap(lines, width, text_string(&line));
        indent = MIN(4, width / 4);
        text_clear(&line);
        text_repeat(&line, " ", indent);
    }

    char style = STYLE_PLAIN;
    Span rest = span_of(body);
    do {
        text_add_span(&line, take_line(&rest, MAX(width - indent, 1)));
        strings_add(lines, text_string(&line));
        for (size_t i = 0; i < line.length; i++)
            if (is_style(line.data[i]))
                style = line.data[i];
        text_clear(&line);
        text_repeat(&line, " ", indent);
        if (style != STYLE_PLAIN)
            text_add_char(&line, style);
    } while (rest.length > 0);
    text_free(&shown);
    text_free(&line);
}

void lines_wrapf(Strings *lines, int32_t width, const char *format, ...)
{
    Text paragraph = {0};
    va_list arguments;
    va_start(arguments, format);
    text_addv(&paragraph, format, arguments);
    va_end(arguments);
    lines_wrap(lines, width, text_string(&paragraph));
    text_free(&paragraph);
}

void lines_move(Strings *lines, Strings *more)
{
    for (size_t i = 0; i < more->count; i++)
        ARRAY_PUSH(lines, more->items[i]);
    ARRAY_FREE(more);
}
