/* The height t of a k counts how often p fits into k² and into k² − k + n, and the paper's c is
 * −tp. For a k, both are worked out from those two divisions. For an interval they come from its
 * row. */
#include "hfloor/view/pointing.h"

#include <assert.h>

/* From here on, the numbers in the middle of a calculation are too long to be worth reading. */
enum { LONG_PRIME = 100000, LONG_QUOTIENT = 1000, ROOT_DECIMALS = 2 };

static Label times(uint64_t count)
{
    return count == 1 ? label("once") : count == 2 ? label("twice") : label("%s times", NUM(count));
}

static void add_height(uint64_t first, uint64_t second, Prose *text)
{
    const bool is_short = first >= LONG_QUOTIENT;
    if (is_short)
        prose_add(text, "$t = %s$.", NUM(first + second));
    else
        prose_add(text, "$t = %s + %s = %s$.", NUM(first), NUM(second), NUM(first + second));
    if (first + second == 0)
        prose_add(text, " The paper writes $c = −tp = 0$.");
    else if (is_short)
        prose_add(text, " The paper writes $c = −tp$.");
    else
        prose_add(text, " The paper writes $c = −tp = −%sp$.",
                  first + second == 1 ? "" : NUM(first + second));
}

static void describe_k(const Prime *prime, uint64_t k, Paragraphs *paragraphs)
{
    const uint64_t p = prime->p;
    const u128 square = (u128)k * k, shifted = square - k + prime->n;
    const uint64_t first = (uint64_t)(square / p), second = (uint64_t)(shifted / p);
    const bool is_long = p >= LONG_PRIME;
    if (is_long)
        ARRAY_PUSH(paragraphs,
                   prose_of("For $k = %s$, $k^2 = %sp + %s$ and $k^2 − k + n = %sp + %s$.", NUM(k),
                            NUM(first), NUM(square % p), NUM(second), NUM(shifted % p)));
    else
        ARRAY_PUSH(paragraphs,
                   prose_of("$%s^2 = %s = %s·%s + %s$, and $%s^2 − %s + n = %s = %s·%s + %s$.",
                            NUM(k), NUM(square), NUM(first), NUM(p), NUM(square % p), NUM(k),
                            NUM(k), NUM(shifted), NUM(second), NUM(p), NUM(shifted % p)));
    Prose text = first == second ? prose_of("$p$ fits %s into both",
                                            is_long ? "equally often" : times(first).text)
                                 : prose_of("$p$ fits once more into the second");
    prose_add(&text,
              ", so %s lies in " BOLD "%s %s" PLAIN
              ". Its height is the sum of the two quotients, ",
              is_long ? "it" : NUM(k), first == second ? "band" : "gap", NUM(first));
    add_height(first, second, &text);
    ARRAY_PUSH(paragraphs, text);
}

static void add_root(const Prime *prime, Mark root, Prose *text)
{
    prose_add(text, root.kind == MARK_R ? IN_R "$R_{%s} = %s$…" PLAIN : IN_Q "$Q_{%s} = %s$…" PLAIN,
              NUM(root.index), mark_decimal(prime, root, ROOT_DECIMALS).text);
}

static Prose count_of_interval(const Prime *prime, bool is_gap, uint64_t m, uint64_t count)
{
    const Mark from = {is_gap ? MARK_Q : MARK_R, m}, to = {is_gap ? MARK_R : MARK_Q, m + is_gap};
    Prose text = prose_of(BOLD "%s %s" PLAIN, is_gap ? "Gap" : "Band", NUM(m));
    if (mark_compare(prime, from, to) >= 0)
        return JOINED(text, prose_of(" is empty, as the next band starts before this one ends."));
    if (prime->p < LONG_PRIME) {
        prose_add(&text, ", from ");
        if (from.kind == MARK_R && m == 0)
            prose_add(&text, IN_R "$R_0 = 0$" PLAIN);
        else
            add_root(prime, from, &text);
        prose_add(&text, " to ");
        add_root(prime, to, &text);
        prose_add(&text, ",");
    }
    prose_add(&text, " holds $%s − %s = %s$ integer%s.",
              NUM(is_gap ? floor_R(prime, m + 1) : floor_Q(prime, m)),
              NUM(is_gap ? floor_Q(prime, m) : floor_R(prime, m)), NUM(count), PLURAL(count));
    return text;
}

static void describe_interval(const Prime *prime, bool is_gap, uint64_t m, Paragraphs *paragraphs)
{
    const Interval held = interval_at(prime, is_gap ? INTERVAL_GAP : INTERVAL_BAND, m);
    ARRAY_PUSH(paragraphs, count_of_interval(prime, is_gap, m, held.count));
    if (held.count == 0)
        return;
    Prose text = prose_of("For each $k$ in it");
    if (m == prime->M)
        prose_add(&text, " up to $n$");
    if (is_gap)
        prose_add(&text, ", $p$ fits %s into $k^2$, and once more into $k^2 − k + n$.",
                  times(m).text);
    else
        prose_add(&text, ", $p$ fits %s into both $k^2$ and $k^2 − k + n$.", times(m).text);
    prose_add(&text, " Together that makes its " BOLD "height" PLAIN " ");
    add_height(m, m + is_gap, &text);
    ARRAY_PUSH(paragraphs, text);
}

void describe_pointer(const Prime *prime, Pointer pointer, Paragraphs *paragraphs)
{
    assert(pointer.kind != POINTER_NONE);
    if (pointer.kind == POINTER_K)
        describe_k(prime, pointer.index, paragraphs);
    else
        describe_interval(prime, pointer.kind == POINTER_GAP, pointer.index, paragraphs);
}

void draw_pointer_words(const Prime *prime, Pointer pointer, int32_t width, Strings *lines)
{
    Paragraphs paragraphs = {0};
    describe_pointer(prime, pointer, &paragraphs);
    for (size_t i = 0; i < paragraphs.count; i++)
        lines_take(lines, width, SET_IN_TEXT,
                   JOINED(prose_of(" \t"), prose_copy(&paragraphs.items[i])));
    paragraphs_free(&paragraphs);
}
