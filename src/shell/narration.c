#include "hfloor/shell/narration.h"

#include "hfloor/document/markdown.h"
#include "hfloor/state/slides.h"

/* The longest sum that a slide waits for, at a prime that its author never tried. */
enum { QUICK_TERMS = 10000000 };

void narration_end_paragraph(Session *session)
{
    Text *paragraph = &session->script.paragraph;
    if (paragraph->length == 0)
        return;
    Text styled = {0};
    markdown_add_inline(&styled, text_span(paragraph));
    if (nav_slide_is_running(session->nav) && session->frontend->narrate != NULL) {
        session->frontend->narrate(session, text_string(&styled));
    } else {
        put_text(&session->out, ITEM_END, "%s", "");
        put_text(&session->out, ITEM_BEGIN, "say");
        PROSE(&session->out, "%s", text_string(&styled));
        put_text(&session->out, ITEM_END, "%s", "");
    }
    text_free(&styled);
    text_free(paragraph);
}

/* At the class's own prime, a number that is out of reach must not take the slide with it. */
static bool fill(const Call *call, Span line, Text *filled)
{
    Session *session = call->session;
    const Vocabulary words = nav_vocabulary(session->nav);
    Scope scope = session_scope(session, call->error);
    if (!nav_slide_is_running(session->nav) || !nav_has_class_prime(session->nav))
        return template_expand(line, words, &scope, filled);
    bool whole = true;
    scope.impatient = session->frontend->redraws;
    scope.term_limit = session->frontend->redraws ? QUICK_TERMS : 0;
    const bool sound = template_expand_partly(line, words, &scope, filled, &whole);
    session->script.has_gaps |= !whole;
    return sound;
}

bool narration_add(const Call *call, Span line)
{
    Text *paragraph = &call->session->script.paragraph, filled = {0};
    const bool sound = fill(call, line, &filled);
    if (sound && filled.length > 0) {
        text_separate(paragraph, " ");
        text_add(paragraph, filled.data);
    }
    if (filled.length == 0)
        narration_end_paragraph(call->session);
    text_free(&filled);
    return sound;
}
