#include "hfloor/output/html.h"

#include "hfloor/document/wrap.h"

#include <string.h>

/* What stands before and after a run of each style. */
static const struct {
    const char *start, *end;
} ELEMENTS[STYLE_END] = {
    [STYLE_BOLD] = {"<b>", "</b>"},
    [STYLE_LIT] = {"<b>", "</b>"},
    [STYLE_ITALIC] = {"<em>", "</em>"},
    [STYLE_BOLD_ITALIC] = {"<b><em>", "</em></b>"},
    [STYLE_CODE] = {"<code>", "</code>"},
    [STYLE_QUIET] = {"<span class=\"quiet\">", "</span>"},
    [STYLE_R] = {"<span class=\"R\">", "</span>"},
    [STYLE_Q] = {"<span class=\"Q\">", "</span>"},
    [STYLE_GAP] = {"<span class=\"gap\">", "</span>"},
    [STYLE_GOOD] = {"<span class=\"good\">", "</span>"},
    [STYLE_BAD] = {"<span class=\"bad\">", "</span>"},
};

static void change_style(Text *html, Style *style, Style next)
{
    if (*style != next && ELEMENTS[*style].end != NULL)
        text_add(html, ELEMENTS[*style].end);
    if (*style != next && ELEMENTS[next].start != NULL)
        text_add(html, ELEMENTS[next].start);
    *style = next;
}

static Span punctuation_after(const Prose *prose, size_t index)
{
    const Run *next = index + 1 < prose->count ? &prose->items[index + 1] : NULL;
    if (next == NULL || next->kind != RUN_WORDS)
        return (Span){"", 0};
    return (Span){next->words, strchr(".,:;?", next->words[0]) != NULL};
}

static void add_runs(Text *html, const Prose *prose, bool is_displayed)
{
    Style style = STYLE_NONE;
    size_t taken = 0;
    for (size_t i = 0; i < prose->count; i++) {
        const Run *run = &prose->items[i];
        const Span punctuation = run->kind == RUN_FORMULA ? punctuation_after(prose, i) : (Span){0};
        change_style(html, &style, run->style);
        if (run->kind == RUN_FORMULA)
            mathml_add(html, &run->formula, is_displayed, punctuation);
        else if (run->kind == RUN_WORDS)
            markup_add_text(
                html, span_after(span_of(run->words), i == 0 ? strspn(run->words, " ") : taken));
        taken = punctuation.length;
    }
    change_style(html, &style, STYLE_NONE);
}

static void add_element(Text *html, const char *tag, const Prose *prose, bool is_displayed)
{
    text_addf(html, "<%s>", tag);
    add_runs(html, prose, is_displayed);
    text_addf(html, "</%.*s>\n", (int)strcspn(tag, " "), tag);
}

void html_add_element(Text *html, const char *tag, const Prose *prose)
{
    add_element(html, tag, prose, false);
}

void html_add_display(Text *html, const char *tag, const Prose *prose)
{
    add_element(html, tag, prose, true);
}

void html_add_words(Text *html, const char *tag, const char *words)
{
    Prose prose = {0};
    prose_add_words(&prose, span_of(words));
    html_add_element(html, tag, &prose);
    prose_free(&prose);
}
