/* Copies the words of a line. A sign that Markdown could take for markup gets a backslash, unless
 * it belongs to code, a link or emphasis that was plainly meant.
 *
 * Emphasis is paired here, as CommonMark would pair the stars of 2**3 and 3**2. Stars that could
 * open it are copied as text, and their place is kept. If their partner comes, they are overwritten
 * with cues, which take the same room. */
#include "hfloor/base/unicode.h"
#include "hfloor/document/draft_copier.h"

#include <assert.h>

/* In bytes. The limit keeps the search for a link's end short. */
enum { LONGEST_LINK = 400 };

static bool is_one_of(uint32_t code, const uint32_t *codes)
{
    while (*codes != 0 && *codes != code)
        codes++;
    return *codes != 0;
}

/* The first character, or a space at the end of a line. */
static uint32_t first_of(Span span)
{
    return span.length == 0 || span.start[0] == '\n' ? ' ' : utf8_take(&span);
}

/* A digit, or a letter that is Latin, Greek or like ℤ and 𝔽. */
static bool is_in_a_name(uint32_t code)
{
    return (code < 0x80 && (is_letter((char)code) || is_digit((char)code))) ||
           (code >= U'Α' && code <= U'ω') || (code >= U'ℂ' && code <= U'ℸ') ||
           (code >= U'𝐀' && code <= U'𝟿');
}

static bool ends_term(uint32_t code)
{
    return is_in_a_name(code) || unraised(code) != 0 || unlowered(code) != 0 ||
           is_one_of(code, U")]}⌋⌉′!%") || code == MARK_END;
}

static bool starts_term(Span span)
{
    if (starts_with_any(span, "-+."))
        return run_of(span_after(span, 1), LETTERS) == 1 ||
               starts_with_any(span_after(span, 1), DIGITS "(");
    const uint32_t code = first_of(span);
    return is_in_a_name(code) || is_one_of(code, U"([{⌊⌈√−$") || code == MARK_START;
}

/* Copies this many bytes as text. */
static void copy_text(Copier *copier, size_t length)
{
    for (const char *end = copier->rest.start + length; copier->rest.start < end;) {
        const Span from = copier->rest;
        text_add(&copier->copy, starts_with_any(from, "\\*_`[]<>&!#|~") ? "\\" : "");
        copier->previous = utf8_take(&copier->rest);
        text_add_span(&copier->copy, span_between(from.start, copier->rest.start));
    }
}

/* Whether the code that opened before `rest` has reached the end of its paragraph, entry or row. */
static bool ends_block(const Copier *copier, Span rest)
{
    if (!span_take_prefix(&rest, "\n"))
        return rest.length == 0;
    rest = span_after(rest, run_of(rest, " "));
    return copier->in_table || starts_with(rest, "\n") || starts_with(rest, "- ") ||
           starts_with(span_after(rest, run_of(rest, DIGITS)), ". ");
}

/* Where the same number of backquotes comes again, or NULL. Those that start a word close nothing,
 * as they are TeX's quotation marks in `this' and `that'. */
static const char *closing_backquotes(const Copier *copier, size_t count)
{
    for (Span rest = span_after(copier->rest, count); !ends_block(copier, rest);) {
        const size_t run = run_of(rest, "`");
        const Span after = span_after(rest, MAX(run, 1));
        if (run == count)
            return strchr(" \n(", rest.start[-1]) != NULL && starts_term(after) ? NULL : rest.start;
        rest = after;
    }
    return NULL;
}

static void copy_code(Copier *copier)
{
    const size_t count = run_of(copier->rest, "`");
    const char *close = closing_backquotes(copier, count);
    if (close == NULL) {
        copy_text(copier, count);
        return;
    }
    Span code = span_between(copier->rest.start + count, close);
    if (code.length > 2 && code.start[0] == ' ' && close[-1] == ' ')
        code = (Span){code.start + 1, code.length - 2};
    Insert insert = {.prose = {.style = STYLE_CODE}};
    while (code.length > 0) {
        const Insert *value = inserts_take(copier->inserts, &code);
        if (value != NULL) {
            prose_append(&insert.prose, &value->prose);
        } else if (span_take_prefix(&code, "\n")) {
            code = span_after(code, run_of(code, " "));
            prose_add_words(&insert.prose, span_of(" "));
        } else {
            code = span_after(code, copier->in_table && starts_with(code, "\\|"));
            Span words = {code.start, 1};
            while (words.length < code.length && (uint8_t)code.start[words.length] >= ' ' &&
                   code.start[words.length] != '\\')
                words.length++;
            prose_add_words(&insert.prose, words);
            code = span_after(code, words.length);
        }
    }
    inserts_add(copier->inserts, insert, &copier->copy);
    copier_skip_to(copier, close + count);
    copier->previous = '`';
}

static void write_cue(Copier *copier, size_t place, Cue cue)
{
    assert(place + 2 <= copier->copy.length);
    copier->copy.data[place] = CUE_START;
    copier->copy.data[place + 1] = (char)cue;
}

/* Turns the opener, and the signs at `place` in the copy, into cues. */
static void pair(Copier *copier, Opener *opener, size_t place, bool is_bold)
{
    write_cue(copier, opener->place, is_bold ? CUE_BOLD : CUE_ITALIC);
    write_cue(copier, place, is_bold ? CUE_END_BOLD : CUE_END_ITALIC);
    if (is_bold) {
        write_cue(copier, opener->place + 2, CUE_NOTHING);
        write_cue(copier, place + 2, CUE_NOTHING);
    }
    opener->is_open = false;
}

/* Whether the `count` signs at the front can open emphasis. They cannot after a term, as in 2*k or
 * F^*, before a space or a closing sign, as in (*), or between numbers, as in 2 **3. */
static bool can_open(const Copier *copier, size_t count)
{
    const Span after = span_after(copier->rest, count);
    if (ends_term(copier->previous) || is_one_of(copier->previous, U"^_*\\|>") ||
        is_one_of(first_of(after), U" )]},;:!?=/^") || starts_with(after, ". ") ||
        starts_with(after, ".\n"))
        return false;
    /* The character before the previous one. */
    const char earlier =
        (char)(copier->copy.length < 2 ? ' ' : copier->copy.data[copier->copy.length - 2]);
    if (copier->previous == '\'') /* it ends a term in f'*g, and quotes in '*this*' */
        return earlier == ' ' || earlier == '\n';
    return !(copier->previous == ' ' && is_digit(earlier) && starts_with_any(after, DIGITS));
}

/* Whether they can close what the opener began. Between two terms they are an operation, unless
 * they only cut off a word's ending, as in *k*th and **prime**s. */
static bool can_close(const Copier *copier, const Opener *opener, size_t count)
{
    if (!opener->is_open)
        return false;
    const Span inside = span_between(opener->text, copier->rest.start),
               after = span_after(copier->rest, count);
    if (inside.length == 0 || is_one_of(copier->previous, U"([{^_"))
        return false;
    if (copier->previous == ' ') /* a slip, as in **Note: **this */
        return count == 2 && inside.length > 2 &&
               (strchr(":.?", span_end(inside)[-2]) != NULL || starts_with_any(after, ".,:\n"));
    const bool term_follows = starts_term(after) || (!copier->in_table && starts_with(after, "|"));
    if (!term_follows || !(ends_term(copier->previous) || is_one_of(copier->previous, U"'|>")))
        return true;
    const bool is_one_word = run_of(inside, LETTERS) == inside.length;
    const bool ends_in_word =
        inside.length >= 3 && run_of(span_after(inside, inside.length - 3), LETTERS) == 3;
    const size_t letters = run_of(after, LETTERS);
    if (copier->rest.start[0] == '_' || starts_with_any(span_after(after, letters), "(*_"))
        return count == 2 && is_one_word && letters == 0;
    return (is_one_word || (count == 2 && ends_in_word)) &&
           (letters >= 2 || starts_with(after, "s"));
}

static void copy_emphasis(Copier *copier)
{
    const bool is_star = copier->rest.start[0] == '*';
    Openers *openers = is_star ? &copier->stars : &copier->underscores;
    const size_t count = run_of(copier->rest, is_star ? "*" : "_"), place = copier->copy.length;
    const bool has_italic = count == 1 || count == 3, has_bold = count == 2 || count == 3;
    const bool closes_italic = has_italic && can_close(copier, &openers->italic, count),
               closes_bold = has_bold && can_close(copier, &openers->bold, count),
               opens = count <= 3 && can_open(copier, count);
    const uint32_t before = copier->previous;
    Opener opener = {true, place, copier->rest.start + count, before == '(', copier->brackets};
    copy_text(copier, count);
    if (closes_italic)
        pair(copier, &openers->italic, place, false);
    if (closes_bold)
        pair(copier, &openers->bold, copier->copy.length - 4, true);
    if (closes_italic || closes_bold) {
        copier->previous = before;
    } else if (opens) {
        if (has_bold)
            openers->bold = opener;
        opener.place = copier->copy.length - 2;
        if (has_italic)
            openers->italic = opener;
        copier->previous = '[';
    }
}

void copier_end_emphasis(Copier *copier)
{
    copier->stars = copier->underscores = (Openers){0};
}

static void close_bracket(Copier *copier)
{
    Opener *const openers[] = {&copier->stars.italic, &copier->stars.bold,
                               &copier->underscores.italic, &copier->underscores.bold};
    for (size_t i = 0; i < COUNT(openers); i++)
        if (openers[i]->after_bracket && openers[i]->brackets == copier->brackets)
            openers[i]->is_open = false;
    copier->brackets--;
}

/* The closing bracket for the one at the front, or NULL if it is not near. */
static const char *closing_bracket(Span rest, char open, char close)
{
    int32_t depth = 0;
    for (size_t i = 0; i < MIN(rest.length, LONGEST_LINK); i++) {
        depth += (rest.start[i] == open) - (rest.start[i] == close);
        if (depth == 0)
            return rest.start + i;
        if (rest.start[i] == '|' ||
            (rest.start[i] == '\n' && !starts_with_any(span_after(rest, i + 1), LETTERS)))
            break;
    }
    return NULL;
}

/* A web address or the name of a file, which the x of Z[i](x) is not. */
static bool is_address(Span text)
{
    static const char *const SIGNS[] = {"://",  "mailto:", "www.",  ".md",  ".htm", ".pdf",
                                        ".png", ".jpg",    ".jpeg", ".gif", ".svg"};
    bool has_sign = false;
    for (size_t i = 0; i < COUNT(SIGNS); i++)
        has_sign |= span_find(text, SIGNS[i]) != NULL;
    return has_sign && !has_any(text, " \n<>\\`\2");
}

/* Copies the start of [text](address) or of an image, if that is what comes. */
static bool open_link(Copier *copier)
{
    const Span link = span_after(copier->rest, starts_with(copier->rest, "!"));
    if (!starts_with(link, "[") || (copier->link_end != NULL && copier->link_end > link.start))
        return false;
    const char *end = closing_bracket(link, '[', ']');
    if (end == NULL || (end == link.start + 1 && link.start == copier->rest.start))
        return false;
    const Span after = span_between(end + 1, span_end(link));
    const char *close = starts_with(after, "(") ? closing_bracket(after, '(', ')') : NULL;
    if (close == NULL || !is_address(span_between(after.start + 1, close)))
        return false;
    text_add_span(&copier->copy, span_between(copier->rest.start, link.start + 1));
    copier->rest = span_after(link, 1);
    copier->link_end = end;
    copier->previous = '[';
    return true;
}

static void close_link(Copier *copier)
{
    const char *close = closing_bracket(span_after(copier->rest, 1), '(', ')');
    assert(close != NULL);
    text_add_span(&copier->copy, span_between(copier->rest.start, close + 1));
    copier_skip_to(copier, close + 1);
    copier->previous = ')';
}

/* A backslash is dropped only before a sign that could be markup where it stands. */
static void copy_backslash(Copier *copier)
{
    const Span after = span_after(copier->rest, 1);
    if (starts_with_any(after, copier->in_table ? "*_`$#|" : "*_`$#")) {
        copier->rest = after;
        copy_text(copier, 1);
    } else if (!copy_bare_latex(copier, ends_term(copier->previous))) {
        copy_text(copier, starts_with(after, "\\") ? 2 : 1);
    }
}

static void end_cell(Copier *copier)
{
    text_add(&copier->copy, " | ");
    copier->rest = span_after(copier->rest, 1);
    copier->bars++;
    copier->previous = ' ';
    copier_end_emphasis(copier);
}

void copy_words(Copier *copier, const char *stop)
{
    while (copier->rest.length > 0 && copier->rest.start[0] != '\n' && copier->rest.start != stop) {
        const char first = copier->rest.start[0];
        copier->brackets += first == '(';
        if (first == ')')
            close_bracket(copier);
        if (first == '$')
            copy_dollars(copier);
        else if (first == '\\')
            copy_backslash(copier);
        else if (first == '`')
            copy_code(copier);
        else if (first == '*' || first == '_')
            copy_emphasis(copier);
        else if (first == '|' && copier->in_table)
            end_cell(copier);
        else if (copier->rest.start == copier->link_end)
            close_link(copier);
        else if (!open_link(copier))
            copy_text(copier, 1);
    }
}
