/* The letters of the build-up, on a screen that has room for them. */
#include "hfloor/view/panes.h"

/* With fractions stacked, the formula's own four letters take this many rows. */
enum { STACKED_ROWS = 20 };

static void draw_glossary(const Scene *scene, Size size, Strings *lines)
{
    Span names =
        span_of(scene->plan.method == METHOD_4_3 ? "R Q M W e j beta0 d r" : "R Q M gamma r");
    while (names.length > 0) {
        const Span name = span_take_word(&names);
        const Claim *symbol = symbol_find(NULL, name);
        const char *style = span_equals(name, "R") ? IN_R : span_equals(name, "Q") ? IN_Q : BOLD;
        Strings entry = {0};
        lines_take(&entry, size.width, size.height >= STACKED_ROWS ? SET_DISPLAYED : SET_IN_TEXT,
                   JOINED(prose_of(" \t%s", style), passage_prose(&symbol->text)));
        lines_wrapf(&entry, size.width, "   \t%s", claim_field(symbol, FIELD_MEANS));
        if (lines->count + entry.count <= (size_t)size.height)
            lines_move(lines, &entry);
        strings_free(&entry);
    }
}

static void title_glossary(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)scene, (void)size, (void)brief;
    text_add(title, "Definitions");
}

const Pane GLOSSARY_PANE = {.title = title_glossary, .draw = draw_glossary};
