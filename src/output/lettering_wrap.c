/* Breaks a picture's paragraphs into lines. Each is cut into words, which are measured one by one.
 */
#include "hfloor/output/lettering.h"

#include <string.h>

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
