#include "hfloor/output/html.h"

#include "hfloor/base/notation.h"
#include "hfloor/document/style.h"

#include <string.h>

static void add_styled(Text *html, Span run, Style style)
{
    static const char *const CLASSES[STYLE_END] = {
        [STYLE_QUIET] = "quiet", [STYLE_R] = "R",       [STYLE_Q] = "Q",
        [STYLE_GAP] = "gap",     [STYLE_GOOD] = "good", [STYLE_BAD] = "bad"};
    const bool is_bold = style == STYLE_BOLD || style == STYLE_LIT;
    if (run.length == 0)
        return;
    if (CLASSES[style] != NULL)
        text_addf(html, "<span class=\"%s\">", CLASSES[style]);
    text_add(html, is_bold ? "<b>" : "");
    markup_add_text(html, run);
    text_add(html, is_bold ? "</b>" : CLASSES[style] != NULL ? "</span>" : "");
}

void html_add_prose(Text *html, const char *string)
{
    Style style = STYLE_PLAIN;
    for (const char *at = string; *at != '\0';) {
        const bool is_formula = *at == MATH_OPEN[0];
        const char *end = at + is_formula;
        while (*end != '\0' &&
               (is_formula ? *end != MATH_CLOSE[0] : *end != MATH_OPEN[0] && !is_style(*end)))
            end++;
        if (is_formula) {
            const char *after = end + (*end != '\0');
            const Span punctuation = {after, *after != '\0' && strchr(".,:;?", *after) != NULL};
            mathml_add(html, span_between(at + 1, end), punctuation);
            end = span_end(punctuation);
        } else {
            add_styled(html, span_between(at, end), style);
        }
        for (end += is_style(*end); at < end; at++)
            style = is_style(*at) ? (Style)*at : style;
    }
}

void html_add_element(Text *html, const char *tag, const char *string)
{
    text_addf(html, "<%s>", tag);
    html_add_prose(html, string);
    text_addf(html, "</%.*s>\n", (int)strcspn(tag, " "), tag);
}
