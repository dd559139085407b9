/* Markdown takes many of the signs of plain mathematics for markup, and drops them. So md4c never
 * sees a draft itself, but a copy in which every such sign has a backslash, unless it was plainly
 * meant as markup. draft_blocks.c decides that for the starts of lines, draft_words.c within them,
 * and draft_math.c for formulas. */
#include "hfloor/document/draft.h"

#include "hfloor/base/unicode.h"
#include "hfloor/document/draft_copier.h"

/* The flaws of one line keep their order. */
static void sort_by_line(Flaws *flaws)
{
    for (size_t i = 1; i < flaws->count; i++) {
        const Flaw flaw = flaws->items[i];
        size_t place = i;
        for (; place > 0 && flaws->items[place - 1].line > flaw.line; place--)
            flaws->items[place] = flaws->items[place - 1];
        flaws->items[place] = flaw;
    }
}

void draft_put(Draft *draft, Sink *sink, Flaws *flaws)
{
    Copier copier = {text_span(&draft->source), &draft->inserts, .flaws = flaws};
    if (draft->source.length > DRAFT_LIMIT) {
        flaws_add(flaws, 0,
                  "This text is too long for its markup to be read: the limit is %d bytes.",
                  DRAFT_LIMIT);
        inserts_spell(&draft->inserts, copier.rest, &copier.copy);
        put_text(sink, ITEM_PROSE, "%.*s", (int)span_trim(text_span(&copier.copy)).length,
                 span_trim(text_span(&copier.copy)).start);
    } else {
        LineNumbers lines = {0};
        copy_blocks(&copier, &draft->source, &lines);
        const size_t known = flaws->count;
        markdown_read(text_span(&copier.copy), &draft->inserts, sink, flaws);
        for (size_t i = known; i < flaws->count; i++)
            flaws->items[i].line = lines.items[MIN(flaws->items[i].line, lines.count - 1)];
        ARRAY_FREE(&lines);
    }
    sort_by_line(flaws);
    text_free(&copier.copy);
    draft_free(draft);
}

typedef struct {
    Sink sink;
    Prose prose;
} Joiner;

static void join(Sink *sink, const Item *item)
{
    Joiner *joiner = (Joiner *)sink;
    prose_separate(&joiner->prose, " ");
    prose_append(&joiner->prose, item->prose);
}

/* An empty insert is put in front, so that no sign can start a list or a heading. */
Prose draft_as_line(Draft *draft, Flaws *flaws)
{
    Joiner joiner = {.sink = {.put = join}};
    Text source = {0};
    inserts_add(&draft->inserts, (Insert){0}, &source);
    text_addf(&source, " %s", text_string(&draft->source));
    text_free(&draft->source);
    draft->source = source;
    draft_put(draft, &joiner.sink, flaws);
    return joiner.prose;
}

Prose draft_read_line(Span line, Flaws *flaws)
{
    Draft draft = {0};
    text_add_safe(&draft.source, line);
    return draft_as_line(&draft, flaws);
}

bool draft_may_go_on(const Draft *draft)
{
    for (Span rest = text_span(&draft->source); rest.length > 0;) {
        const Span line = span_trim(span_take_line(&rest));
        if (may_open_block(line))
            return draft->source.length < DRAFT_LIMIT / 2;
    }
    return false;
}

bool draft_is_in_formula(const Draft *draft)
{
    if (draft->source.length > DRAFT_LIMIT)
        return true; /* it will be reported as too long, and shown as it is */
    bool in_dollars = false;
    int32_t depth = 0;
    for (const char *at = text_string(&draft->source); (at = strpbrk(at, "$\\")) != NULL; at++) {
        if (at[0] == '$')
            in_dollars ^= at[1] != '$';
        else if (at[1] == '(' || at[1] == '[' || strncmp(at + 1, "begin{", 6) == 0)
            depth++;
        else if (at[1] == ')' || at[1] == ']' || strncmp(at + 1, "end{", 4) == 0)
            depth -= depth > 0;
        else if (at[1] != '\0')
            at++;
    }
    return in_dollars || depth > 0;
}

void draft_free(Draft *draft)
{
    text_free(&draft->source);
    inserts_free(&draft->inserts);
}
