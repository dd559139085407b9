/* Sets a line of prose for a picture. Characters are added one at a time, and neighbours of the
 * same face and height join into one TextSegment. A script is the same row again, in a smaller face
 * on a shifted baseline. Brackets and dots go where formula/grouping.c says. The segments are
 * measured last, which gives each its place. */
#include "hfloor/output/lettering.h"

#include "hfloor/base/display.h"
#include "hfloor/formula/grouping.h"

#include <string.h>

static const double SCRIPT = 0.72, RAISED = -0.36, LOWERED = 0.2, BASELINE = 0.32;

static double estimate(void *surface, const TextSegment *segment)
{
    (void)surface;
    double width = 0;
    for (Span rest = span_of(segment->text); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest);
        if (code >= 0x80)
            width += 0.84 * character_width(code);
        else if (strchr(" ijl.,:;!|/'", (int)code) != NULL)
            width += 0.33;
        else if (strchr("frt()[]-", (int)code) != NULL)
            width += 0.41;
        else if (strchr("mwMW%@", (int)code) != NULL)
            width += 0.97;
        else if (strchr("+=<>^&#~", (int)code) != NULL)
            width += 0.84;
        else
            width += code >= 'A' && code <= 'Z' ? 0.75 : 0.64;
    }
    return width * segment->font * (segment->is_bold ? 1.13 : 1);
}

/* Here a face is a segment without text: only its font, style and height count. */
static TextSegment script_face(TextSegment face, double shift)
{
    face.y += shift * face.font;
    face.font *= SCRIPT;
    return face;
}

static void add_character(Lettering *line, TextSegment face, uint32_t code)
{
    TextSegment *last =
        line->segments.count > 0 ? &line->segments.items[line->segments.count - 1] : NULL;
    Text text = {0};
    if (last != NULL && last->font == face.font && last->y == face.y &&
        last->is_italic == face.is_italic && last->is_bold == face.is_bold) {
        text_add(&text, last->text);
        free(last->text);
        line->segments.count--;
    }
    utf8_add(&text, code);
    face.text = text.data;
    ARRAY_PUSH(&line->segments, face);
}

/* Unicode's small characters become true scripts, as many fonts lack them. */
static void add_words(Lettering *line, TextSegment face, const char *words)
{
    for (Span rest = span_of(words); rest.length > 0;) {
        const uint32_t code = utf8_take(&rest);
        if (code >= 0x80 && unraised(code) != 0)
            add_character(line, script_face(face, RAISED), unraised(code));
        else if (code >= 0x80 && unlowered(code) != 0)
            add_character(line, script_face(face, LOWERED), unlowered(code));
        else if (code >= ' ')
            add_character(line, face, code);
    }
}

static void add_row(Lettering *line, TextSegment face, const Math *row);

static void add_operand(Lettering *line, TextSegment face, const Math *whole, size_t index)
{
    const bool is_bracketed = math_needs_brackets(whole, index);
    add_words(line, face, is_bracketed ? "(" : "");
    add_row(line, face, &whole->parts.items[index]);
    add_words(line, face, is_bracketed ? ")" : "");
}

static void add_part(Lettering *line, TextSegment face, const Math *math)
{
    const Math *parts = math->parts.items;
    if (math->kind == MATH_LETTER) {
        face.is_italic = utf8_take(&(Span){math->text, strlen(math->text)}) < 0x400;
        add_words(line, face, math->text);
    } else if (math->kind == MATH_SCRIPTS) {
        add_operand(line, face, math, 0);
        add_row(line, script_face(face, LOWERED), &parts[1]);
        add_row(line, script_face(face, RAISED), &parts[2]);
    } else if (math->kind == MATH_FRACTION) {
        add_operand(line, face, math, 0);
        add_words(line, face, "/");
        add_operand(line, face, math, 1);
    } else if (math->kind == MATH_ROOT && math_is_empty(&parts[1])) {
        add_words(line, face, "√");
        add_operand(line, face, math, 0);
    } else if (math->kind == MATH_CALL) {
        add_operand(line, face, math, 0);
        add_operand(line, face, math, 1);
    } else if (math->kind == MATH_FENCE) {
        if (math->open != 0)
            add_character(line, face, math->open);
        add_row(line, face, &parts[0]);
        if (math_closing_bracket(math) != 0)
            add_character(line, face, math_closing_bracket(math));
    } else {
        Text flat = {0};
        math_add_line(math, LINE_FOR_SCREEN, &flat);
        add_words(line, face, text_string(&flat));
        text_free(&flat);
    }
}

static void add_row(Lettering *line, TextSegment face, const Math *row)
{
    for (size_t i = 0; i < math_length(row); i++) {
        const Grouping grouping = math_grouping(row, i, SCRIPTS_SHIFTED, face.font < line->font);
        add_words(line, face, grouping.gap);
        add_words(line, face, grouping.opens ? "(" : "");
        add_part(line, face, math_at(row, i));
        add_words(line, face, grouping.closes ? ")" : "");
    }
}

Lettering lettering_of(const Prose *prose, double font, Measure measure, void *surface)
{
    Lettering line = {.font = font};
    for (size_t i = 0; i < prose->count; i++) {
        const Run *run = &prose->items[i];
        TextSegment face = {.font = font,
                            .y = BASELINE * font,
                            .is_bold = run->style == STYLE_BOLD || run->style == STYLE_BOLD_ITALIC};
        if (run->kind == RUN_FORMULA) {
            add_row(&line, face, &run->formula);
        } else if (run->kind == RUN_WORDS) {
            face.is_italic = run->style == STYLE_ITALIC || run->style == STYLE_BOLD_ITALIC;
            add_words(&line, face, run->words);
        }
    }
    for (size_t i = 0; i < line.segments.count; i++) {
        TextSegment *segment = &line.segments.items[i];
        segment->x = line.width;
        segment->width = (measure != NULL ? measure : estimate)(surface, segment);
        line.width += segment->width;
    }
    return line;
}

void lettering_free(Lettering *lettering)
{
    for (size_t i = 0; i < lettering->segments.count; i++)
        free(lettering->segments.items[i].text);
    ARRAY_FREE(&lettering->segments);
}

static void end_word(Paragraphs *words, Prose *word)
{
    if (word->count > 0)
        ARRAY_PUSH(words, *word);
    *word = (Prose){.style = word->style};
}

/* Cuts a paragraph at every place where a line may end. */
static Paragraphs words_of(const Prose *paragraph)
{
    Paragraphs words = {0};
    Prose word = {0};
    for (size_t i = 0; i < paragraph->count; i++) {
        const Run *run = &paragraph->items[i];
        word.style = run->style;
        for (const char *at = run->kind == RUN_WORDS ? run->words : ""; *at != '\0';) {
            const size_t length = strcspn(at, " ");
            if (length > 0)
                prose_add_words(&word, (Span){at, length});
            else
                end_word(&words, &word);
            at += MAX(length, 1);
        }
        if (run->kind != RUN_FORMULA)
            continue;
        Math term = {0};
        for (size_t j = 0; j < math_length(&run->formula); j++) {
            if (j > 0 && math_is_infix(math_at(&run->formula, j))) {
                prose_add_formula(&word, term);
                end_word(&words, &word);
                term = (Math){0};
            }
            math_append(&term, math_copy(math_at(&run->formula, j)));
        }
        prose_add_formula(&word, term);
    }
    end_word(&words, &word);
    return words;
}

static double width_of(const Prose *prose, double font, Measure measure, void *surface)
{
    Lettering lettering = lettering_of(prose, font, measure, surface);
    lettering_free(&lettering);
    return lettering.width;
}

Paragraphs lettering_wrap(const Prose *paragraph, double width, double font, Measure measure,
                          void *surface)
{
    Paragraphs words = words_of(paragraph), lines = {0};
    Prose line = {0}, space = prose_of(" ");
    const double gap = width_of(&space, font, measure, surface);
    double used = 0;
    for (size_t i = 0; i < words.count; i++) {
        const double more = width_of(&words.items[i], font, measure, surface);
        if (used + more > width) {
            end_word(&lines, &line);
            used = 0;
        }
        prose_separate(&line, " ");
        prose_append(&line, &words.items[i]);
        used += more + gap;
    }
    end_word(&lines, &line);
    prose_free(&space);
    paragraphs_free(&words);
    return lines;
}
