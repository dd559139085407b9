/* Finds the formulas of a draft: between dollar signs, between \( and \) or \[ and \], and bare
 * environments such as align*. Each is read, and goes into the copy as the mark of an insert. */
#include "hfloor/document/draft_copier.h"
#include "hfloor/formula/latex_reader.h"
#include "hfloor/formula/latex_tokens.h"

/* The dollar signs that end a formula, or NULL. Those inside braces, as in \text{if $p$ is odd},
 * count only if there are no others. */
static const char *closing_dollar(Span rest, const char *dollars)
{
    const char *first = NULL;
    int32_t depth = 0;
    for (; rest.length > 0 && !starts_with(rest, "\n\n"); rest = span_after(rest, 1)) {
        depth += (rest.start[0] == '{') - (rest.start[0] == '}');
        if (rest.start[0] == '\\' && rest.length > 1) {
            rest = span_after(rest, 1);
        } else if (rest.start[0] == '$' && starts_with(rest, dollars)) {
            if (depth <= 0)
                return rest.start;
            first = first != NULL ? first : rest.start;
        }
        if (first != NULL && (depth > LATEX_DEPTH_LIMIT || rest.start - first > LATEX_LENGTH_LIMIT))
            break;
    }
    return first;
}

/* Such as "5, or 6": two numbers, with only words between them. */
static bool is_between_prices(Span inside)
{
    const Span words = span_after(inside, run_of(inside, DIGITS ".,"));
    const size_t length = run_of(words, LETTERS " ");
    return is_digit(inside.start[0]) && starts_with(words, " ") && length > 3 &&
           words.start[length - 1] == ' ' && is_only(span_after(words, length), DIGITS ".,");
}

/* Whether single dollar signs hold a formula. They may be prices, as in $5 and $6, $5-$6 or 5$ and
 * 6$. */
static bool is_formula(const Copier *copier, Span inside)
{
    const char *after = span_end(inside) + 1;
    if (inside.length == 0 || (after < span_end(copier->rest) && is_digit(*after)))
        return has_any(inside, "\\^");
    const bool is_padded =
        has_any((Span){inside.start, 1}, " \n") || has_any((Span){after - 2, 1}, " \n/");
    if ((is_padded && is_digit(inside.start[0])) || is_between_prices(inside))
        return false;
    return has_any(inside, "\\^") ||
           (!is_padded && (copier->previous > '9' || copier->previous < '0'));
}

/* Copies the formula that ends at `end`. One that cannot be read is shown as it was typed. */
static void copy_formula(Copier *copier, Span inside, const char *end, bool is_displayed)
{
    const Span whole = span_between(copier->rest.start, end);
    Insert insert = {0};
    Math math;
    Error error;
    if (latex_read_with(inside, copier->inserts, &math, &error)) {
        insert.prose = prose_of_formula(math);
        insert.is_displayed = is_displayed;
    } else {
        if (error.place.start != NULL)
            copier_skip_to(copier, error.place.start);
        flaws_add(copier->flaws, copier->line, "%s", error.message);
        Text typed = {0};
        inserts_spell(copier->inserts, whole, &typed);
        prose_add_words(&insert.prose, text_span(&typed));
        text_free(&typed);
    }
    copier_skip_to(copier, end);
    if (insert.is_displayed && starts_with_any(copier->rest, ".,;")) {
        prose_add_words(&insert.prose, (Span){copier->rest.start, 1});
        copier->rest = span_after(copier->rest, 1);
    }
    inserts_add(copier->inserts, insert, &copier->copy);
    copier->previous = MARK_END;
}

/* One report is enough for a line, which is shown as it was typed. */
static bool is_first_stray(Copier *copier)
{
    const bool is_first = !copier->has_stray_latex;
    copier->has_stray_latex = true;
    return is_first;
}

/* Whether dollar signs without a partner, followed by this, were meant to open a formula. */
static bool opens_formula(Span after, size_t count)
{
    const Span line = span_take_line(&(Span){after.start, after.length});
    if (line.length == 0)
        return count == 2 && span_trim(after).length > 1;
    return !starts_with_any(line, " " DIGITS) && has_any(line, "\\^");
}

void copy_dollars(Copier *copier)
{
    const char *dollars = starts_with(copier->rest, "$$") ? "$$" : "$";
    const size_t count = strlen(dollars);
    const Span after = span_after(copier->rest, count);
    const char *close = closing_dollar(after, dollars);
    const Span inside = span_between(after.start, close != NULL ? close : after.start);
    if (span_trim(inside).length > 0 && (count == 2 || is_formula(copier, inside))) {
        copy_formula(copier, inside, span_end(inside) + count, count == 2);
        return;
    }
    if (close == NULL && opens_formula(after, count) && is_first_stray(copier))
        flaws_add(copier->flaws, copier->line, "This %s has no closing %s.", dollars, dollars);
    text_add(&copier->copy, dollars);
    copier->rest = after;
    copier->previous = '$';
}

/* The `close` that matches the `open` at the start of `rest`, or NULL. At most `deepest` of them
 * may be open at once, which also keeps the search short. */
static const char *find_partner(Span rest, const char *open, const char *close, int32_t deepest)
{
    int32_t depth = 0;
    while (rest.length > 0 && depth <= deepest && !starts_with(rest, "\n\n")) {
        if (rest.start[0] == '\\') {
            depth += starts_with(rest, open) - starts_with(rest, close);
            if (depth == 0)
                return rest.start;
            rest = span_after(rest, 1);
        }
        rest = span_after(rest, MIN(rest.length, 1));
    }
    return NULL;
}

static bool copy_bracketed(Copier *copier, bool after_term)
{
    const bool is_displayed = starts_with(copier->rest, "\\[");
    const char *open = is_displayed ? "\\[" : "\\(", *close = is_displayed ? "\\]" : "\\)";
    const char *end = find_partner(copier->rest, open, close, 1);
    const Span after = span_after(copier->rest, 2);
    if (end != NULL && span_trim(span_between(after.start, end)).length > 0) {
        copy_formula(copier, span_between(after.start, end), end + 2, is_displayed);
        return true;
    }
    if (end == NULL && !after_term && after.length > 1 && is_first_stray(copier))
        flaws_add(copier->flaws, copier->line, "This %s has no closing %s.", open, close);
    return false;
}

static bool copy_environment(Copier *copier)
{
    Span name = span_after(copier->rest, strlen("\\begin{"));
    name.length = run_of(name, LETTERS "*");
    name.length = MIN(name.length, 40);
    if (latex_environment(name) == NULL) {
        if (is_first_stray(copier))
            flaws_add(copier->flaws, copier->line,
                      "The environment %.*s cannot be shown. help lessons lists those that can.",
                      SPAN_ARG(name));
        return false;
    }
    const Label open = label("\\begin{%.*s}", SPAN_ARG(name)),
                close = label("\\end{%.*s}", SPAN_ARG(name));
    const char *end = starts_with(copier->rest, open.text)
                          ? find_partner(copier->rest, open.text, close.text, LATEX_DEPTH_LIMIT)
                          : NULL;
    if (end == NULL) {
        if (is_first_stray(copier))
            flaws_add(copier->flaws, copier->line, "This %s has no closing %s.", open.text,
                      close.text);
        return false;
    }
    end += strlen(close.text);
    copy_formula(copier, span_between(copier->rest.start, end), end, true);
    return true;
}

/* The length of the name of the LaTeX command after a backslash, or 0 if it is none. Straight
 * after a term, a backslash may divide or take away, as in p\n and N\{0}. */
static size_t command_length(Span after, bool after_term)
{
    const size_t letters = run_of(after, LETTERS);
    if (letters > 0)
        return letters > 1 || !after_term ? letters : 0;
    return starts_with_any(after, after_term ? "%&)]," : "%&)],{") || starts_with(after, "\\\n");
}

bool copy_bare_latex(Copier *copier, bool after_term)
{
    const Span after = span_after(copier->rest, 1);
    if (starts_with_any(after, "(["))
        return copy_bracketed(copier, after_term);
    if (starts_with(after, "begin{"))
        return copy_environment(copier);
    const Span name = {after.start, command_length(after, after_term)};
    if (name.length == 0 || !is_first_stray(copier))
        return false;
    const bool defines = span_find(name, "newcommand") != NULL || span_equals(name, "def") ||
                         span_equals(name, "DeclareMathOperator");
    flaws_add(copier->flaws, copier->line, "\\%.*s is LaTeX outside a formula. %s", SPAN_ARG(name),
              defines ? "A lesson cannot define a macro, so write it out where it is used."
                      : "Put mathematics between dollar signs, and write the rest in Markdown.");
    return false;
}
