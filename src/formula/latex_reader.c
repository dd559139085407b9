/* Reads LaTeX by recursive descent. A row is read an atom at a time until something ends it, and a
 * command reads each of its arguments as a row one level deeper. latex_row.c pairs the brackets and
 * attaches the scripts. A function that fails sets the error, and its caller frees what was read.
 */
#include "hfloor/formula/latex_reader.h"

#include "hfloor/base/unicode.h"
#include "hfloor/formula/glyphs.h"
#include "hfloor/formula/latex_row.h"

static bool read_whole(LatexReader *reader, Math *math);
static bool read_row(LatexReader *reader, Math *math);
static bool read_atom(LatexReader *reader, LatexRow *row);

/* A group in braces, or one digit, letter or command. */
static bool read_argument(LatexReader *reader, Math *argument)
{
    *argument = (Math){0};
    latex_skip_spaces(reader);
    if (span_take_prefix(&reader->rest, "{"))
        return read_row(reader, argument) && (span_take_prefix(&reader->rest, "}") ||
                                              latex_refuse(reader, "A closing } is missing here."));
    if (latex_ends_row(reader->rest) || reader->rest.start[0] == '^' ||
        reader->rest.start[0] == '_')
        return latex_refuse(reader, "An argument is missing here. Put it in braces, as in x^{2}.");
    if (is_digit(reader->rest.start[0])) {
        *argument = math_leaf_of(MATH_NUMBER, (Span){reader->rest.start, 1});
        reader->rest = span_after(reader->rest, 1);
        return true;
    }
    LatexRow row = {0};
    reader->depth++;
    const bool sound = !latex_is_too_deep(reader, 0) && read_atom(reader, &row);
    reader->depth--;
    *argument = row.row;
    return sound;
}

/* Such as the ₘ₊₁ of Qₘ₊₁. */
static bool read_small(LatexReader *reader, LatexRow *row, bool is_raised)
{
    Text plain = {0};
    for (Span ahead = reader->rest; ahead.length > 0; reader->rest = ahead) {
        const uint32_t code = (is_raised ? unraised : unlowered)(utf8_take(&ahead));
        if (code == 0)
            break;
        utf8_add(&plain, code);
    }
    Math script;
    const bool sound = read_row(
        &(LatexReader){text_span(&plain), reader->inserts, reader->error, reader->depth}, &script);
    text_free(&plain);
    if (sound)
        return latex_add_script(reader, row, script, is_raised);
    reader->error->place = (Span){reader->rest.start, 0};
    math_free(&script);
    return false;
}

/* After a bare √ comes a bracket, or one number or letter, which may be negative. */
static bool read_radicand(LatexReader *reader, Math *radicand)
{
    LatexRow row = {0};
    /* The root and its bracket are one level, so the bracket is read before going deeper. */
    bool sound = !span_take_prefix(&reader->rest, "(") ||
                 latex_add_symbol(reader, &row, MATH_SIGN, span_of("("));
    reader->depth++;
    sound = sound && !latex_is_too_deep(reader, 0) && !latex_ends_row(reader->rest);
    do
        sound = sound && read_atom(reader, &row);
    while (
        sound && !latex_ends_row(reader->rest) &&
        (row.open_count > 0 || (latex_last(&row) != NULL && latex_last(&row)->kind == MATH_SIGN)));
    reader->depth--;
    Math *only = row.row.parts.count == 1 ? latex_last(&row) : NULL;
    const bool is_bracketed = only != NULL && only->kind == MATH_FENCE && only->open == '(';
    *radicand = math_copy(is_bracketed ? &only->parts.items[0] : &row.row);
    math_free(&row.row);
    return sound ||
           (reader->error->kind == ERROR_NONE && latex_refuse(reader, "Nothing follows the √."));
}

static bool read_left(LatexReader *reader, LatexRow *row)
{
    Math fence = math_fence(0, (Math){0}, 0);
    const bool sound = latex_read_delimiter(reader, &fence.open) &&
                       read_row(reader, &fence.parts.items[0]) &&
                       (span_take_prefix(&reader->rest, "\\right") ||
                        latex_refuse(reader, "A \\left needs its \\right, here.")) &&
                       latex_read_delimiter(reader, &fence.close);
    latex_add_fence(row, fence);
    return sound;
}

static bool read_parts(LatexReader *reader, LatexRow *row, Math whole, size_t count)
{
    bool sound = true;
    for (size_t i = 0; i < count; i++) {
        Math part = {0};
        sound = sound && read_argument(reader, &part);
        ARRAY_PUSH(&whole.parts, part);
    }
    math_append(&row->row, whole);
    return sound;
}

static bool read_root(LatexReader *reader, LatexRow *row)
{
    Math degree = {0}, radicand = {0};
    bool sound = true;
    latex_skip_spaces(reader);
    const char *close = span_find(reader->rest, "]");
    if (close != NULL && span_take_prefix(&reader->rest, "[")) {
        LatexReader inner = {span_between(reader->rest.start, close), reader->inserts,
                             reader->error, reader->depth};
        sound = read_row(&inner, &degree) &&
                (inner.rest.length == 0 ||
                 latex_refuse(&inner, "This cannot stand in a root's degree."));
        reader->rest = span_between(close + 1, span_end(reader->rest));
    }
    sound = sound && read_argument(reader, &radicand);
    math_append(&row->row, math_pair(MATH_ROOT, radicand, degree));
    return sound;
}

static void add_words(LatexRow *row, MathKind kind, Text *words)
{
    const Span text = kind == MATH_NAME ? span_trim(text_span(words)) : text_span(words);
    if (text.length > 0)
        math_append(&row->row, math_leaf_of(kind, text));
    text_free(words);
}

/* Among the words, a formula may stand between dollar signs. */
static bool read_words(LatexReader *reader, LatexRow *row, MathKind kind)
{
    LatexReader inner = *reader;
    Text words = {0};
    bool sound = latex_read_literal(reader, &inner.rest);
    while (sound && inner.rest.length > 0) {
        const char *close =
            inner.rest.start[0] == '$' ? span_find(span_after(inner.rest, 1), "$") : NULL;
        if (close == NULL) {
            sound = latex_read_word_part(&inner, &words);
            continue;
        }
        LatexReader formula = inner;
        Math math;
        formula.rest = span_between(inner.rest.start + 1, close);
        sound = read_whole(&formula, &math);
        add_words(row, kind, &words);
        math_append(&row->row, math);
        inner.rest = span_between(close + 1, span_end(inner.rest));
    }
    add_words(row, kind, &words);
    return sound;
}

/* \mathrm makes a name of a word, and leaves anything else as it is. */
static bool read_upright(LatexReader *reader, LatexRow *row)
{
    LatexReader ahead = *reader;
    Span word;
    if (!latex_read_literal(&ahead, &word))
        return false;
    bool is_word = true;
    for (size_t i = 0; i < word.length; i++)
        is_word &= is_letter(word.start[i]) || word.start[i] == ' ';
    if (is_word)
        return read_words(reader, row, MATH_NAME);
    Math math;
    const bool sound = read_argument(reader, &math);
    math_append(&row->row, math);
    return sound;
}

static bool read_in_alphabet(LatexReader *reader, LatexRow *row, Alphabet alphabet)
{
    Math math;
    const bool sound = read_argument(reader, &math);
    latex_change_alphabet(&math, alphabet);
    math_append(&row->row, math);
    return sound;
}

/* \overset{?}{=} has its first argument as a script of the second. */
static bool read_stacked(LatexReader *reader, LatexRow *row, bool is_raised)
{
    Math script = {0}, base = {0};
    const bool sound = read_argument(reader, &script) && read_argument(reader, &base);
    const bool is_infix = math_length(&base) == 1 && math_is_infix(math_at(&base, 0));
    if (is_infix) {
        math_append(&row->row, math_leaf(MATH_SPACE, " "));
        (base.parts.count > 0 ? base.parts.items : &base)->kind = MATH_SIGN;
    }
    math_append(&row->row, is_raised ? math_scripts(base, (Math){0}, script)
                                     : math_scripts(base, script, (Math){0}));
    if (is_infix)
        math_append(&row->row, math_leaf(MATH_SPACE, " "));
    return sound;
}

static bool read_tag(LatexReader *reader, LatexRow *row)
{
    LatexRow tag = {0};
    const bool sound = read_words(reader, &tag, MATH_TEXT);
    math_append(&row->row, math_leaf(MATH_SPACE, "    "));
    math_append(&row->row, math_fence('(', tag.row, ')'));
    return sound;
}

/* Each part of `rows` is a row of cells. A last one with nothing in it is left out. */
static bool read_cells(LatexReader *reader, Math *rows)
{
    do {
        latex_skip_length(reader);
        ARRAY_PUSH(&rows->parts, (Math){0});
        Math *cells = &rows->parts.items[rows->parts.count - 1];
        do {
            if (cells->parts.count == LATEX_COLUMN_LIMIT)
                return FAIL_AS(reader->error, ERROR_TOO_LARGE,
                               "This formula has too many columns: the limit is %d.",
                               LATEX_COLUMN_LIMIT);
            ARRAY_PUSH(&cells->parts, (Math){0});
            if (!read_row(reader, &cells->parts.items[cells->parts.count - 1]))
                return false;
        } while (span_take_prefix(&reader->rest, "&"));
    } while (rows->parts.count <= LATEX_ROW_LIMIT && span_take_prefix(&reader->rest, "\\\\"));
    Math *last = &rows->parts.items[rows->parts.count - 1];
    if (rows->parts.count > 1 && last->parts.count == 1 && math_is_empty(&last->parts.items[0]) &&
        !span_take_prefix(&(Span){reader->rest.start, reader->rest.length}, "\\\\"))
        math_free(&rows->parts.items[--rows->parts.count]);
    return rows->parts.count <= LATEX_ROW_LIMIT ||
           FAIL_AS(reader->error, ERROR_TOO_LARGE,
                   "This formula has too many rows: the limit is %d.", LATEX_ROW_LIMIT);
}

static bool read_grid(LatexReader *reader, MathKind kind, Math *grid)
{
    Math rows = {0};
    const bool sound = read_cells(reader, &rows);
    *grid = latex_grid(kind, rows);
    return sound;
}

static bool read_substack(LatexReader *reader, LatexRow *row)
{
    Math grid = {0};
    latex_skip_spaces(reader);
    const bool sound = (span_take_prefix(&reader->rest, "{") ||
                        latex_refuse(reader, "Something in braces is missing here.")) &&
                       read_grid(reader, MATH_GRID, &grid) &&
                       (span_take_prefix(&reader->rest, "}") ||
                        latex_refuse(reader, "A closing } is missing here."));
    math_append(&row->row, grid);
    return sound;
}

static bool read_environment(LatexReader *reader, LatexRow *row)
{
    Span name, ending, layout;
    if (!latex_read_literal(reader, &name))
        return false;
    const LatexEnvironment *environment = latex_environment(name);
    if (environment == NULL)
        return FAIL_AT(reader->error, name,
                       "The environment %.*s cannot be shown. help lessons lists those that can.",
                       SPAN_ARG(name));
    Math grid = {0};
    bool sound = (!span_equals(name, "array") || latex_read_literal(reader, &layout)) &&
                 read_grid(reader, environment->kind, &grid);
    if (sound && span_find(name, "eqnarray") != NULL)
        latex_join_relations(&grid);
    if (sound && !(span_take_prefix(&reader->rest, "\\end") &&
                   latex_read_literal(reader, &ending) && span_same(name, ending)))
        sound = latex_refuse(reader, label("An \\end{%.*s} is missing here.", SPAN_ARG(name)).text);
    math_append(&row->row, environment->open != 0
                               ? math_fence(environment->open, grid, environment->close)
                               : grid);
    return sound;
}

static bool read_with_arguments(LatexReader *reader, LatexRow *row, Span name)
{
    Span ignored;
    if (latex_is_among(name, "frac dfrac tfrac cfrac"))
        return read_parts(reader, row, (Math){.kind = MATH_FRACTION}, 2);
    if (latex_is_among(name, "binom dbinom tbinom"))
        return read_parts(reader, row, (Math){.kind = MATH_BINOMIAL}, 2);
    if (span_equals(name, "pmod"))
        return read_parts(reader, row, (Math){.kind = MATH_MODULUS}, 1);
    if (latex_is_among(name, "hat widehat"))
        return read_parts(reader, row, math_leaf(MATH_ACCENT, "\u0302"), 1);
    if (latex_is_among(name, "tilde widetilde"))
        return read_parts(reader, row, math_leaf(MATH_ACCENT, "\u0303"), 1);
    if (latex_is_among(name, "bar overline"))
        return read_parts(reader, row, math_leaf(MATH_ACCENT, "\u0304"), 1);
    if (span_equals(name, "sqrt"))
        return read_root(reader, row);
    if (span_equals(name, "left"))
        return read_left(reader, row);
    if (span_equals(name, "begin"))
        return read_environment(reader, row);
    if (span_equals(name, "substack"))
        return read_substack(reader, row);
    if (latex_is_among(name, "overset stackrel underset"))
        return read_stacked(reader, row, name.start[0] != 'u');
    if (latex_is_among(name, "text textrm textbf textit textsf texttt textnormal emph mbox hbox"))
        return read_words(reader, row, MATH_TEXT);
    if (span_equals(name, "mathrm"))
        return read_upright(reader, row);
    if (span_equals(name, "mathbb"))
        return read_in_alphabet(reader, row, ALPHABET_BLACKBOARD);
    if (latex_is_among(name, "mathcal mathscr"))
        return read_in_alphabet(reader, row, ALPHABET_SCRIPT);
    if (span_equals(name, "mathfrak"))
        return read_in_alphabet(reader, row, ALPHABET_FRAKTUR);
    if (latex_is_among(
            name, "mathbf mathit mathsf mathtt boldsymbol bm mathop mathrel mathbin underline"))
        return read_in_alphabet(reader, row, ALPHABET_PLAIN);
    if (span_equals(name, "parbox"))
        return latex_skip_box_sizes(reader) && read_words(reader, row, MATH_TEXT);
    if (span_equals(name, "tag"))
        return read_tag(reader, row);
    if (span_equals(name, "label"))
        return latex_read_literal(reader, &ignored);
    if (!latex_is_among(name, "operatorname hspace phantom"))
        return latex_refuse_command(reader, name);
    span_take_prefix(&reader->rest, "*");
    if (span_equals(name, "operatorname"))
        return read_words(reader, row, MATH_NAME);
    return latex_read_literal(reader, &ignored) &&
           latex_add_symbol(reader, row, MATH_SPACE, span_of(" "));
}

static bool read_command(LatexReader *reader, LatexRow *row)
{
    const Span name = latex_take_command(&reader->rest);
    const Glyph *glyph = glyph_of_command(name);
    if (glyph != NULL)
        return latex_add_symbol(reader, row, glyph->kind, span_of(glyph->text));
    if (latex_is_among(name, "{ } % # & _ $"))
        return latex_add_symbol(reader, row, MATH_SIGN, name);
    if (latex_is_among(name,
                       "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth log ln lg "
                       "exp gcd lcm deg det dim ker hom arg Pr Re Im"))
        return latex_add_symbol(reader, row, MATH_NAME, name);
    if (latex_is_among(name, "lim limsup liminf max min sup inf"))
        return latex_add_symbol(reader, row, MATH_LARGE, name);
    if (span_equals(name, "colon"))
        return latex_add_symbol(reader, row, MATH_COMMA, span_of(":"));
    if (latex_is_among(name, "bmod mod"))
        return latex_add_symbol(reader, row, latex_awaits_operand(row) ? MATH_NAME : MATH_OPERATOR,
                                span_of("mod"));
    if (span_equals(name, "not")) {
        Math negation = {0};
        const bool sound = latex_read_negation(reader, &negation);
        math_append(&row->row, negation);
        return sound;
    }
    return latex_add_layout(reader, row, name) || read_with_arguments(reader, row, name);
}

static bool read_insert(LatexReader *reader, LatexRow *row, const Insert *insert)
{
    if (insert->has_underscore)
        return latex_add_script(reader, row, math_copy(&insert->math), false);
    latex_add_value(reader, row, math_copy(&insert->math));
    return true;
}

static bool read_character(LatexReader *reader, LatexRow *row)
{
    Span text = {reader->rest.start, 0}, ahead = reader->rest;
    const uint32_t code = utf8_take(&ahead);
    if (unraised(code) != 0 || unlowered(code) != 0)
        return read_small(reader, row, unraised(code) != 0);
    if (code < ' ' || code == MALFORMED || code == '$')
        return latex_refuse(reader, "This character cannot stand in a formula.");
    reader->rest = ahead;
    if (code == U'√') {
        Math radicand;
        const bool sound = read_radicand(reader, &radicand);
        math_append(&row->row, math_pair(MATH_ROOT, radicand, (Math){0}));
        return sound;
    }
    if (code == '~')
        return latex_add_symbol(reader, row, MATH_SPACE, span_of(" "));
    text = code == '-'    ? span_of("−")
           : code == '\'' ? span_of("′")
                          : span_between(text.start, ahead.start);
    return latex_add_symbol(reader, row, latex_kind_of(text), text);
}

static bool read_atom(LatexReader *reader, LatexRow *row)
{
    const char first = reader->rest.start[0];
    const Insert *insert = inserts_take(reader->inserts, &reader->rest);
    Math inner;
    if (insert != NULL)
        return read_insert(reader, row, insert);
    if (span_take_prefix(&reader->rest, "{,}")) /* a decimal comma */
        return latex_add_symbol(reader, row, MATH_SIGN, span_of(","));
    if (span_take_prefix(&reader->rest, ":="))
        return latex_add_symbol(reader, row, MATH_RELATION, span_of(":="));
    if (is_digit(first))
        return latex_add_symbol(reader, row, MATH_NUMBER, latex_take_number(&reader->rest));
    if (span_take_prefix(&reader->rest, "\\"))
        return read_command(reader, row);
    if (first != '{' && first != '^' && first != '_') {
        return span_take_prefix(&reader->rest, " ") || span_take_prefix(&reader->rest, "\n") ||
               read_character(reader, row);
    }
    reader->rest = span_after(reader->rest, first != '{');
    if (!read_argument(reader, &inner)) {
        math_free(&inner);
        return false;
    }
    if (first != '{')
        return latex_add_script(reader, row, inner, first == '^');
    latex_skip_spaces(reader);
    const bool takes_script =
        reader->rest.length > 0 && (reader->rest.start[0] == '^' || reader->rest.start[0] == '_');
    math_append(&row->row, takes_script ? math_scripts(inner, (Math){0}, (Math){0}) : inner);
    return true;
}

static bool read_atoms(LatexReader *reader, Math *math)
{
    LatexRow row = {0};
    bool sound = true;
    while (sound && !latex_ends_row(reader->rest))
        sound = read_atom(reader, &row);
    *math = row.row;
    return sound;
}

/* The caller frees `math`, even after a failure. */
static bool read_row(LatexReader *reader, Math *math)
{
    *math = (Math){0};
    reader->depth++;
    bool sound = !latex_is_too_deep(reader, 0) && read_atoms(reader, math);
    const bool is_fraction = sound && span_take_prefix(&reader->rest, "\\over");
    if (is_fraction || (sound && span_take_prefix(&reader->rest, "\\choose"))) {
        Math below, whole = {0};
        sound = read_atoms(reader, &below);
        math_append(&whole, math_pair(is_fraction ? MATH_FRACTION : MATH_BINOMIAL, *math, below));
        *math = whole;
    }
    reader->depth--;
    return sound;
}

static bool read_whole(LatexReader *reader, Math *math)
{
    if (!read_row(reader, math))
        return false;
    Span rest = reader->rest;
    if (span_take_prefix(&rest, "&") || span_take_prefix(&rest, "\\\\"))
        return latex_refuse(reader,
                            "Put rows and columns between \\begin{aligned} and \\end{aligned}.");
    return rest.length == 0 || latex_refuse(reader, "This ends something that was never begun.");
}

bool latex_read_with(Span text, const Inserts *inserts, Math *math, Error *error)
{
    *math = (Math){0};
    error->kind = ERROR_NONE;
    if (text.length > LATEX_LENGTH_LIMIT)
        return FAIL_AS(error, ERROR_TOO_LARGE, "This formula is too long: the limit is %d bytes.",
                       LATEX_LENGTH_LIMIT);
    const bool sound = read_whole(&(LatexReader){text, inserts, error, 0}, math);
    if (!sound)
        math_free(math);
    return sound;
}

bool latex_read(Span text, Math *math, Error *error)
{
    return latex_read_with(text, &(Inserts){0}, math, error);
}
