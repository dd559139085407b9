/* Decides what each line of a draft is: prose, an entry of a list, a heading, a row of a table, a
 * quotation or code. Markup is written again in the one form that every version of md4c reads
 * alike, and a line of prose gets a backslash if it starts like markup.
 *
 * A sign at the start of a line may be a part of a sum that runs on, so the decision looks at how
 * the line before ends, at what follows the sign, and at whether a like entry comes later. */
#include "hfloor/document/draft_copier.h"

#include <assert.h>

/* A list that is open. */
typedef struct {
    size_t typed;       /* the indentation of its markers in the draft */
    size_t text_indent; /* that of its text in the copy */
    char sign;
    uint32_t ones; /* how many entries it has, if all are numbered 1; or else 0 */
} Level;

typedef struct {
    Copier *copier;
    Text *source;
    LineNumbers *lines;
    ARRAY(Level) levels;
    Span before;           /* the line before if that is prose or an entry, or else empty */
    const char *quote_end; /* of the latest quotation */
    bool in_quote;
    size_t columns; /* of the table that is open */
    Span fence;     /* that opened the block of code, or empty outside one */
    size_t fence_typed, fence_line;
} Blocks;

/* Whether the line before stops in the middle of a sentence. The ! of 5! ends none. */
static bool in_sentence(const Blocks *blocks)
{
    Span line = blocks->before;
    line.length -= last_run_of(line, "*_");
    if (last_run_of(line, "!") > 0) {
        line.length--;
        return last_run_of(line, DIGITS ")") > 0 || last_run_of(line, LETTERS) == 1;
    }
    return line.length > 0 && last_run_of(line, ".:?") == 0;
}

/* Ends a line of the copy, and starts the next. */
static void new_line(Blocks *blocks)
{
    text_add(&blocks->copier->copy, blocks->in_quote ? "\n> " : "\n");
    ARRAY_PUSH(blocks->lines, blocks->copier->line);
}

static void skip_line(Copier *copier)
{
    Span rest = copier->rest;
    copier_skip_to(copier, span_end(span_take_line(&rest)));
}

/* The number of open lists that a line with this indentation lies inside. */
static size_t depth_at(const Blocks *blocks, size_t typed)
{
    size_t depth = blocks->levels.count;
    while (depth > 0 && blocks->levels.items[depth - 1].typed >= typed)
        depth--;
    return depth;
}

static size_t indent_at(const Blocks *blocks, size_t depth)
{
    assert(depth == 0 || (depth <= blocks->levels.count && blocks->levels.items != NULL));
    return depth > 0 ? blocks->levels.items[depth - 1].text_indent : 0;
}

static void add_indent(Blocks *blocks, size_t typed)
{
    text_repeat(&blocks->copier->copy, " ", (int64_t)indent_at(blocks, depth_at(blocks, typed)));
}

/* A quotation starts with "> ", or with a > straight before a word. In the middle of a sentence,
 * only a word with a capital tells it from "greater than". */
static bool starts_quote(const Blocks *blocks, Span line)
{
    const Span text = span_after(line, run_of(line, "> "));
    if (!starts_with(line, ">") || text.length == 0)
        return false;
    if (in_sentence(blocks))
        return starts_with_word(text) && starts_with_any(text, CAPITALS "\"");
    return text.start[-1] == ' ' || starts_with_word(text);
}

/* Blanks out the > of all its lines at once, as a formula may run over them. */
static void open_quote(Blocks *blocks)
{
    bool is_first = true;
    size_t depth = 0;
    for (Span rest = blocks->copier->rest; starts_with(first_line(rest), ">"); is_first = false) {
        const Span line = span_take_line(&rest);
        char *signs = blocks->source->data + (line.start - blocks->source->data);
        for (size_t i = 0, seen = 0, end = run_of(line, "> "); i < end; i++) {
            depth += is_first && signs[i] == '>';
            if (signs[i] == '>' && seen++ < depth)
                signs[i] = ' ';
        }
        blocks->quote_end = span_end(line);
    }
    blocks->in_quote = true;
    blocks->levels.count = 0;
    blocks->before.length = 0;
    copier_end_emphasis(blocks->copier);
    new_line(blocks);
}

static bool is_numbered(EntryStart entry)
{
    return entry.sign == '.' || entry.sign == ')';
}

/* Whether a line that starts like an entry, and follows none of its kind, is meant as one. */
static bool starts_list(const Blocks *blocks, EntryStart entry, EntryStart next, bool is_nested)
{
    const bool has_next = next.sign == entry.sign, runs_on = in_sentence(blocks);
    if (is_numbered(entry))
        return runs_on && !is_nested ? has_next && next.number == entry.number + 1
                                     : has_next || entry.number == 1 || blocks->before.length == 0;
    const bool between_terms =
        runs_on && ends_with_term(blocks->before) && !starts_with_word(entry.text);
    if (is_nested) {
        const bool continues_sum =
            has_any(blocks->before, "=+") && !has_any(entry.text, "=") && !has_next;
        return !between_terms || (entry.sign != '+' && !continues_sum);
    }
    if (runs_on)
        return entry.sign == '-' && has_next && !between_terms;
    if (entry.sign == '-')
        return has_next || !starts_with_any(entry.text, DIGITS);
    return has_next || (starts_with_word(entry.text) && starts_with_any(entry.text, CAPITALS));
}

/* Any further indentation nests a list, where CommonMark asks for the width of the marker. An entry
 * keeps its own number, unless the whole list is numbered 1. */
static bool copy_entry_start(Blocks *blocks, Span line, size_t typed)
{
    Copier *copier = blocks->copier;
    const EntryStart entry = read_entry_start(line);
    if (entry.sign == 0)
        return false;
    const EntryStart next = next_entry(copier->rest, typed);
    const size_t depth = depth_at(blocks, typed), indent = indent_at(blocks, depth);
    const bool goes_on =
        depth < blocks->levels.count && blocks->levels.items[depth].sign == entry.sign;
    if (!goes_on && !starts_list(blocks, entry, next, depth > 0))
        return false;
    const uint32_t earlier_ones = goes_on ? blocks->levels.items[depth].ones : 0;
    const bool is_one = entry.number == 1 && (!goes_on || earlier_ones > 0) &&
                        (next.sign != entry.sign || next.number == 1);
    const uint32_t ones = is_one ? earlier_ones + 1 : 0;
    blocks->levels.count = depth;
    if (depth <= MARKDOWN_DEPTH_LIMIT)
        ARRAY_PUSH(&blocks->levels,
                   (Level){typed, indent + (is_numbered(entry) ? 3 : 2), entry.sign, ones});
    text_repeat(&copier->copy, " ", (int64_t)indent);
    if (is_numbered(entry))
        text_addf(&copier->copy, "1%c %c%c%s ", entry.sign, CUE_START, CUE_NUMBER,
                  NUM(is_one ? ones : entry.number));
    else
        text_addf(&copier->copy, "%c ", entry.sign);
    copier_skip_to(copier, entry.text.start);
    copier_end_emphasis(copier);
    return true;
}

/* Copies the rest of the line so that nothing at its start is markup. The writer may have seen to
 * that already, as in \- or 7\. */
static void copy_prose(Copier *copier, const char *stop)
{
    const size_t digits = run_of(copier->rest, DIGITS);
    const char *signs = digits > 0 ? "." : "-+>";
    Span sign = span_after(copier->rest, digits);
    if (starts_with(sign, "\\") && starts_with_any(span_after(sign, 1), signs) &&
        starts_with_any(span_after(sign, 2), " \n"))
        sign = span_after(sign, 1);
    copier->previous = ' ';
    if (starts_with_any(sign, digits > 0 ? ".)" : "-+=:>")) {
        text_add_span(&copier->copy, (Span){copier->rest.start, digits});
        text_add(&copier->copy, sign.start[0] == '>' ? "" : "\\"); /* copy_words does it for > */
        copier->rest = sign;
    }
    copy_words(copier, stop);
}

/* A single # may stand for "number", as in "# of primes" or "# S = 5". */
static bool is_heading(const Blocks *blocks, Span line)
{
    const size_t level = run_of(line, "#");
    const Span text = span_trim(span_after(line, level));
    if (level == 0 || level > 6 || !starts_with(span_after(line, level), " "))
        return false;
    return level > 1 || !(in_sentence(blocks) || starts_with_any(text, SMALL_LETTERS "{([=<>") ||
                          (!starts_with_word(text) && has_any(text, "=<>")));
}

/* Whether a line of = or - makes a heading of this one. Under a number it is the rule of a sum. */
static bool is_underlined(const Blocks *blocks, Span line, Span next)
{
    return blocks->before.length == 0 && next.length >= 3 &&
           (is_only(next, "=") || is_only(next, "-")) &&
           (starts_with_word(line) || (starts_with_any(line, CAPITALS) && !has_any(line, "=+")));
}

/* The line may end with the signs that it starts with, as in "## Title ##". */
static void copy_heading(Copier *copier, Span line)
{
    const size_t level = run_of(line, "#");
    const char *stop = level > 0 && line.length > 2 * level + 2 &&
                               last_run_of(line, "#") == level &&
                               (span_end(line) - level)[-1] == ' '
                           ? span_end(line) - level
                           : NULL;
    copier_end_emphasis(copier);
    text_add(&copier->copy, "## ");
    copier->rest = span_after(copier->rest, level);
    copier->previous = ' ';
    copy_words(copier, stop);
    skip_line(copier);
    copier_end_emphasis(copier);
}

/* Such as --- or * * *, which is a paragraph of its own. */
static bool is_divider(const Blocks *blocks, Span line)
{
    return line.length >= 3 &&
           (is_only(line, "- ") ||
            (!in_sentence(blocks) && (is_only(line, "* ") || is_only(line, "_ "))));
}

static void copy_row(Blocks *blocks, size_t typed)
{
    Copier *copier = blocks->copier;
    add_indent(blocks, typed);
    text_add(&copier->copy, "| ");
    span_take_prefix(&copier->rest, "|");
    copier->bars = 0;
    copier->previous = ' ';
    copier_end_emphasis(copier);
    const size_t start = copier->copy.length;
    copy_words(copier, NULL);
    const Span row = span_trim(span_after(text_span(&copier->copy), start));
    const bool is_closed = last_run_of(row, "|") > 0 && span_end(row)[-2] == ' ';
    if (copier->bars + !is_closed > blocks->columns)
        flaws_add(copier->flaws, copier->line,
                  "This row has more cells than its table. Write a bar in a cell as \\|.");
    copier_end_emphasis(copier);
}

/* Copies the titles of a table and the rule under them, if they come next. */
static bool open_table(Blocks *blocks, Span line, Span next, size_t typed)
{
    Copier *copier = blocks->copier;
    Text rule = {0};
    blocks->columns = has_any(line, "|") ? spell_table_rule(next, &rule) : 0;
    copier->in_table = blocks->columns > 0;
    if (copier->in_table) {
        new_line(blocks); /* md4c wants an empty line before a table */
        copy_row(blocks, typed);
        copier_skip_to(copier, span_end(next));
        new_line(blocks);
        add_indent(blocks, typed);
        text_add_span(&copier->copy, text_span(&rule));
    }
    text_free(&rule);
    return copier->in_table;
}

static void copy_line_of_code(Blocks *blocks)
{
    Copier *copier = blocks->copier;
    Span rest = copier->rest;
    const Span line = span_take_line(&rest), bare = span_trim(line);
    add_indent(blocks, blocks->fence_typed);
    text_add_span(&copier->copy, span_after(line, MIN(run_of(line, " "), blocks->fence_typed)));
    if (bare.length >= blocks->fence.length &&
        is_only(bare, blocks->fence.start[0] == '~' ? "~" : "`"))
        blocks->fence.length = 0;
    skip_line(copier);
}

/* Copies a line that is not empty, from after its indentation. True if it is prose or an entry,
 * which the next line may continue. */
static bool copy_line(Blocks *blocks, size_t typed)
{
    Copier *copier = blocks->copier;
    const Span line = first_line(copier->rest), next = first_line(later_lines(copier->rest));
    if (copier->in_table && has_any(line, "|")) {
        copy_row(blocks, typed);
        return false;
    }
    if (copier->in_table)
        new_line(blocks);
    if (open_table(blocks, line, next, typed))
        return false;
    if (!is_divider(blocks, line) && copy_entry_start(blocks, line, typed)) {
        copy_prose(copier, NULL);
        return true;
    }
    blocks->fence = opening_fence(line);
    if (!in_sentence(blocks) || blocks->fence.length > 0)
        blocks->levels.count = depth_at(blocks, typed);
    add_indent(blocks, typed);
    if (blocks->fence.length > 0) {
        blocks->fence_typed = typed;
        blocks->fence_line = copier->line;
        text_add_span(&copier->copy, blocks->fence);
        skip_line(copier);
    } else if (is_heading(blocks, line)) {
        copy_heading(copier, line);
    } else if (is_underlined(blocks, line, next) && !starts_with(line, "#")) {
        copy_heading(copier, line);
        copier_skip_to(copier, span_end(next));
    } else if (is_divider(blocks, line)) {
        new_line(blocks);
        copy_prose(copier, NULL);
        new_line(blocks);
    } else {
        copy_prose(copier, NULL);
        return true;
    }
    return false;
}

/* Enters or leaves a quotation if this line does, and then starts its line of the copy. */
static void start_line(Blocks *blocks)
{
    Copier *copier = blocks->copier;
    if (blocks->in_quote && copier->rest.start > blocks->quote_end) {
        blocks->in_quote = copier->in_table = false;
        blocks->levels.count = blocks->fence.length = 0;
        if (!in_sentence(blocks)) {
            blocks->before.length = 0;
            new_line(blocks);
        }
    }
    const bool may_quote = !blocks->in_quote && blocks->fence.length == 0 && !copier->in_table;
    if (may_quote && starts_quote(blocks, first_line(copier->rest)))
        open_quote(blocks);
    else
        new_line(blocks);
    copier->has_stray_latex = false;
}

void copy_blocks(Copier *copier, Text *source, LineNumbers *lines)
{
    Blocks blocks = {.copier = copier, .source = source, .lines = lines};
    ARRAY_PUSH(lines, 0);
    while (copier->rest.length > 0) {
        start_line(&blocks);
        const char *start = copier->rest.start;
        bool may_run_on = false;
        if (blocks.fence.length > 0) {
            copy_line_of_code(&blocks);
        } else if (first_line(copier->rest).length > 0) {
            const size_t typed = run_of(copier->rest, " ");
            copier->rest = span_after(copier->rest, typed);
            may_run_on = copy_line(&blocks, typed);
        } else {
            skip_line(copier);
            copier->in_table = false;
        }
        blocks.before = span_trim(span_between(start, may_run_on ? copier->rest.start : start));
        if (!may_run_on)
            copier_end_emphasis(copier);
        copier->rest = span_after(copier->rest, run_of(copier->rest, " "));
        copier->line += span_take_prefix(&copier->rest, "\n");
    }
    text_add_char(&copier->copy, '\n');
    if (blocks.fence.length > 0)
        flaws_add(copier->flaws, blocks.fence_line, "This %.*s has no closing %.*s.",
                  SPAN_ARG(blocks.fence), SPAN_ARG(blocks.fence));
    ARRAY_FREE(&blocks.levels);
}
