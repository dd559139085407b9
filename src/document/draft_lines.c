#include "hfloor/document/draft_lines.h"

enum {
    LINES_AHEAD = 40, /* how far the next entry of a list is looked for */
    MOST_DIGITS = 9,  /* in the number of an entry */
    SHORTEST_WORD = 3 /* fewer letters may be mathematics */
};

Span first_line(Span text)
{
    return span_trim(span_take_line(&text));
}

Span later_lines(Span text)
{
    span_take_line(&text);
    return text;
}

bool is_only(Span span, const char *bytes)
{
    return span.length > 0 && run_of(span, bytes) == span.length;
}

size_t last_run_of(Span span, const char *bytes)
{
    size_t length = 0;
    while (length < span.length &&
           starts_with_any(span_after(span, span.length - length - 1), bytes))
        length++;
    return length;
}

bool starts_with_word(Span text)
{
    text = span_after(text, run_of(text, "*_\""));
    const size_t letters = run_of(text, LETTERS);
    return letters >= SHORTEST_WORD && !starts_with_any(span_after(text, letters), "(^/");
}

bool ends_with_term(Span line)
{
    line.length -= last_run_of(line, "*_");
    return last_run_of(line, LETTERS) < SHORTEST_WORD && last_run_of(line, ",;") == 0;
}

EntryStart read_entry_start(Span line)
{
    const size_t digits = run_of(line, DIGITS);
    const Span sign = span_after(line, digits);
    if (digits > MOST_DIGITS || (digits > 1 && line.start[0] == '0') ||
        !starts_with_any(sign, digits > 0 ? ".)" : "-+*") || !starts_with(span_after(sign, 1), " "))
        return (EntryStart){0};
    EntryStart entry = {.sign = sign.start[0], .text = span_trim(span_after(sign, 1))};
    for (size_t i = 0; i < digits; i++)
        entry.number = entry.number * 10 + (uint32_t)(line.start[i] - '0');
    return entry;
}

EntryStart next_entry(Span rest, size_t typed)
{
    rest = later_lines(rest);
    for (uint32_t i = 0; i < LINES_AHEAD && rest.length > 0; i++) {
        const Span line = span_take_line(&rest);
        const EntryStart entry = read_entry_start(span_trim(line));
        if (entry.sign != 0 && run_of(line, " ") <= typed)
            return run_of(line, " ") + 1 >= typed ? entry : (EntryStart){0};
    }
    return (EntryStart){0};
}

size_t spell_table_rule(Span line, Text *rule)
{
    if (!is_only(line, "|-: ") || !has_any(line, "|"))
        return 0;
    size_t columns = 0;
    text_add(rule, "|");
    for (span_take_prefix(&line, "|"); line.length > 0; columns++) {
        const size_t length = run_of(line, "-: ");
        Span cell = span_trim((Span){line.start, length});
        line = span_after(line, MIN(length + 1, line.length));
        const bool is_left = span_take_prefix(&cell, ":"), is_right = last_run_of(cell, ":") > 0;
        cell.length -= is_right;
        if (!is_only(cell, "-"))
            return 0;
        text_add(rule, is_right && !is_left ? "---:|" : "---|");
    }
    return columns;
}

Span opening_fence(Span line)
{
    const size_t count = run_of(line, starts_with(line, "~") ? "~" : "`");
    const Span name = span_trim(span_after(line, count));
    const bool is_name = starts_with_any(name, LETTERS) && is_only(name, LETTERS DIGITS "+-");
    return (Span){line.start, count >= 3 && (name.length == 0 || is_name) ? count : 0};
}

bool may_open_block(Span line)
{
    return read_entry_start(span_trim(span_after(line, run_of(line, "> ")))).sign != 0 ||
           opening_fence(line).length > 0;
}
