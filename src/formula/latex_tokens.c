#include "hfloor/formula/latex_tokens.h"

#include "hfloor/base/unicode.h"
#include "hfloor/formula/glyphs.h"

bool latex_is_among(Span word, const char *list)
{
    for (Span rest = span_of(list); rest.length > 0;)
        if (span_same(span_take_word(&rest), word))
            return true;
    return false;
}

void latex_skip_spaces(LatexReader *reader)
{
    while (span_take_prefix(&reader->rest, " ") || span_take_prefix(&reader->rest, "\n"))
        continue;
}

Span latex_take_command(Span *rest)
{
    Span name = {rest->start, 0};
    while (name.length < rest->length && is_letter(name.start[name.length]))
        name.length++;
    if (name.length > 0 || rest->length == 0) {
        *rest = span_after(*rest, name.length);
        return name;
    }
    utf8_take(rest);
    return span_between(name.start, rest->start);
}

bool latex_ends_row(Span rest)
{
    if (rest.length == 0 || rest.start[0] == '}' || rest.start[0] == '&')
        return true;
    return span_take_prefix(&rest, "\\") &&
           latex_is_among(latex_take_command(&rest), "\\ right end over choose");
}

bool latex_refuse(LatexReader *reader, const char *message)
{
    return FAIL_AT(reader->error, ((Span){reader->rest.start, MIN(reader->rest.length, 1)}), "%s",
                   message);
}

/* The depth counts the row of the whole formula, which is not nested in anything. */
bool latex_is_too_deep(LatexReader *reader, size_t more)
{
    if (reader->depth + more <= LATEX_DEPTH_LIMIT + 1)
        return false;
    error_set(reader->error, ERROR_TOO_LARGE, (Span){reader->rest.start, 0},
              "This formula is nested too deeply: the limit is %d levels.", LATEX_DEPTH_LIMIT);
    return true;
}

Span latex_take_number(Span *rest)
{
    Span number = {rest->start, 0};
    while (number.length < rest->length &&
           (is_digit(number.start[number.length]) ||
            (number.start[number.length] == '.' && number.length + 1 < rest->length &&
             is_digit(number.start[number.length + 1]))))
        number.length++;
    *rest = span_after(*rest, number.length);
    return number;
}

bool latex_read_delimiter(LatexReader *reader, uint32_t *code)
{
    latex_skip_spaces(reader);
    Span text = {reader->rest.start, 0};
    if (span_take_prefix(&reader->rest, "\\")) {
        text = latex_take_command(&reader->rest);
        const Glyph *glyph = glyph_of_command(text);
        text = glyph != NULL ? span_of(glyph->text) : text;
    } else if (reader->rest.length > 0) {
        utf8_take(&reader->rest);
        text = span_between(text.start, reader->rest.start);
    }
    text = span_equals(text, "<") ? span_of("⟨") : span_equals(text, ">") ? span_of("⟩") : text;
    if (!latex_is_among(text, ". ( ) [ ] { } | ‖ ⌊ ⌋ ⌈ ⌉ ⟨ ⟩"))
        return latex_refuse(reader, "A bracket or a dot must follow \\left and \\right.");
    *code = text.start[0] == '.' ? 0 : utf8_take(&text);
    return true;
}

bool latex_refuse_command(LatexReader *reader, Span name)
{
    Text spelt = {0};
    text_add_safe(&spelt, name);
    error_set(reader->error, ERROR_INPUT, span_between(name.start - 1, span_end(name)),
              "The command \\%.60s cannot be shown. help lessons lists those that can.",
              text_string(&spelt));
    text_free(&spelt);
    return false;
}

bool latex_read_literal(LatexReader *reader, Span *literal)
{
    latex_skip_spaces(reader);
    const char *start = reader->rest.start;
    if (inserts_take(reader->inserts, &reader->rest) != NULL) {
        *literal = span_between(start, reader->rest.start);
        return true;
    }
    if (reader->rest.length > 0 && is_letter(start[0])) {
        *literal = (Span){start, 1};
        reader->rest = span_after(reader->rest, 1);
        return true;
    }
    if (!span_take_prefix(&reader->rest, "{"))
        return latex_refuse(reader, "Something in braces is missing here.");
    size_t depth = 1;
    for (size_t i = 0; i < reader->rest.length; i++) {
        const char byte = reader->rest.start[i];
        i += byte == '\\';
        depth += byte == '{';
        if (byte == '}' && --depth == 0) {
            *literal = (Span){reader->rest.start, i};
            reader->rest = span_after(reader->rest, i + 1);
            return true;
        }
    }
    return latex_refuse(reader, "A closing } is missing here.");
}

bool latex_read_word_part(LatexReader *reader, Text *words)
{
    const Insert *insert = inserts_take(reader->inserts, &reader->rest);
    if (insert != NULL) {
        text_add(words, insert->has_underscore ? "_" : "");
        math_add_line(&insert->math, LINE_FOR_DATA, words);
        return true;
    }
    const uint32_t code = utf8_take(&reader->rest);
    if (code != '\\') {
        if (code != '{' && code != '}')
            utf8_add(words, code == '~' || code < ' ' ? ' '
                            : code == MALFORMED       ? REPLACEMENT
                                                      : code);
        return true;
    }
    const Span name = latex_take_command(&reader->rest);
    if (latex_is_among(name, "{ } % # & _ $"))
        text_add_span(words, name);
    else if (latex_is_among(name, ", ; : quad qquad") || span_equals(name, " "))
        text_add(words, " ");
    else if (latex_is_among(name, "dots ldots"))
        text_add(words, "…");
    else if (latex_is_among(name, "! text textrm textbf textit emph bf it rm em"))
        latex_skip_spaces(reader);
    else
        return latex_refuse_command(reader, name);
    return true;
}

bool latex_read_negation(LatexReader *reader, Math *negation)
{
    static const Spelling NEGATIONS[] = {
        {"=", "≠"}, {"≡", "≢"}, {"∈", "∉"}, {"∣|", "∤"}, {"<", "≮"}, {">", "≯"},
        {"≤", "≰"}, {"≥", "≱"}, {"⊂", "⊄"}, {"⊆", "⊈"},  {"⊃", "⊅"}, {"∼", "≁"},
        {"≅", "≇"}, {"≈", "≉"}, {"⇒", "⇏"}, {"∃", "∄"},  {0}};
    latex_skip_spaces(reader);
    Span ahead = reader->rest;
    uint32_t code = ahead.length > 0 ? utf8_take(&ahead) : ' ';
    const Glyph *glyph = code == '\\' ? glyph_of_command(latex_take_command(&ahead)) : NULL;
    if (glyph != NULL) {
        Span text = span_of(glyph->text);
        code = utf8_take(&text);
    }
    const char *struck = spelling_of(NEGATIONS, code);
    if (struck == NULL)
        return latex_refuse(reader, "A relation, such as = or \\equiv, must follow \\not.");
    reader->rest = ahead;
    *negation = math_leaf(glyph_of_text(span_of(struck))->kind, struck);
    return true;
}

void latex_skip_length(LatexReader *reader)
{
    Span ahead = reader->rest;
    if (!span_take_prefix(&ahead, "["))
        return;
    span_take_prefix(&ahead, "-");
    span_take_prefix(&ahead, ".");
    if (latex_take_number(&ahead).length > 0 && latex_take_command(&ahead).length == 2 &&
        span_take_prefix(&ahead, "]"))
        reader->rest = ahead;
}

bool latex_skip_box_sizes(LatexReader *reader)
{
    Span width;
    for (const char *close;
         (close = span_find(reader->rest, "]")) != NULL && reader->rest.start[0] == '[';)
        reader->rest = span_between(close + 1, span_end(reader->rest));
    return latex_read_literal(reader, &width);
}

MathKind latex_kind_of(Span character)
{
    const Glyph *glyph = glyph_of_text(character);
    if (glyph != NULL)
        return glyph->kind;
    if (is_letter(character.start[0]) ||
        alphabet_of(utf8_take(&(Span){character.start, character.length}), &(char){0}) !=
            ALPHABET_PLAIN)
        return MATH_LETTER;
    if (latex_is_among(character, "+ −"))
        return MATH_OPERATOR;
    if (latex_is_among(character, "= :"))
        return MATH_RELATION;
    return latex_is_among(character, ", ;") ? MATH_COMMA : MATH_SIGN;
}

const LatexEnvironment *latex_environment(Span name)
{
    static const LatexEnvironment ENVIRONMENTS[] = {
        {"aligned split align align* flalign flalign*", MATH_ALIGNED, 0, 0},
        {"array matrix smallmatrix gathered gather gather* equation equation*", MATH_GRID, 0, 0},
        {"displaymath", MATH_GRID, 0, 0},
        {"eqnarray eqnarray*", MATH_ALIGNED, 0, 0},
        {"cases dcases", MATH_GRID, '{', 0},
        {"pmatrix", MATH_GRID, '(', ')'},
        {"bmatrix", MATH_GRID, '[', ']'},
        {"vmatrix", MATH_GRID, '|', '|'},
    };
    for (size_t i = 0; i < COUNT(ENVIRONMENTS); i++)
        if (latex_is_among(name, ENVIRONMENTS[i].names))
            return &ENVIRONMENTS[i];
    return NULL;
}
