#include "hfloor/shell/click_count.h"

#include "hfloor/state/slides.h"

#include <string.h>

/* Playing them all would take a second, so the list of lessons reads their counts here.
 * tests/unit/test_clicks.c clicks through each lesson, and names the right count if one is wrong.
 */
static const struct {
    const char *lesson;
    size_t clicks;
} BUILT_IN_CLICKS[] = {
    {"class-number", 18}, {"composite", 21}, {"examples", 32}, {"intervals", 34}, {"lecture", 205},
    {"mystery", 54},      {"talk", 77},      {"tour", 20},     {"why", 88},
};

size_t built_in_clicks(const char *lesson)
{
    for (size_t i = 0; i < COUNT(BUILT_IN_CLICKS); i++)
        if (strcmp(lesson, BUILT_IN_CLICKS[i].lesson) == 0)
            return BUILT_IN_CLICKS[i].clicks;
    return 0;
}

static void forget_slides(ClickCount *count)
{
    for (size_t i = 0; i < count->slides.count; i++)
        ARRAY_FREE(&count->slides.items[i].clicks);
    ARRAY_FREE(&count->slides);
}

void click_count_free(ClickCount *count)
{
    forget_slides(count);
    text_free(&count->setting);
    text_free(&count->primes);
}

Click click_on_show(const Navigator *nav)
{
    const State state = nav_state_in_lesson(nav);
    const ProofPlace *proof = state_proof(&state);
    const Scroll scroll = state.slide_page_open ? state.slide_scroll : (Scroll){0};
    const bool has_answer = !nav_lesson_leads(nav) || !nav_is_asking(nav);
    if (proof == NULL)
        return (Click){
            .order = {nav_stage(nav), state.step, 0, 0, has_answer, scroll.item, scroll.line}};
    return (Click){{nav_stage(nav), proof->line, proof->move, state_frame(&state), has_answer,
                    scroll.item, scroll.line},
                   state_place(&state),
                   state_length(&state)};
}

static Text describe_setting(const Navigator *nav, Size size)
{
    Text text = {0};
    text_addf(&text, "%s %d %d %d", NUM(nav_lessons_opened(nav)), size.width, size.height,
              display_is_ascii());
    return text;
}

static Text describe_primes(const Navigator *nav)
{
    Text text = {0};
    for (size_t i = 0; i <= nav_slide(nav); i++)
        if (nav_prime_chosen_at(nav, i) != 0)
            text_addf(&text, "%zu:%s ", i, NUM(nav_prime_chosen_at(nav, i)));
    return text;
}

/* Whether the two descriptions are the same. Frees `now`. */
static bool still_holds(const Text *kept, Text now)
{
    const bool same = strcmp(text_string(kept), text_string(&now)) == 0;
    text_free(&now);
    return same;
}

/* After another prime the slides are kept, as many have a prime of their own. */
bool click_count_update(ClickCount *count, const Navigator *nav, Size size)
{
    if (!still_holds(&count->setting, describe_setting(nav, size))) {
        forget_slides(count);
        while (count->slides.count < nav_lesson(nav)->slides.count)
            ARRAY_PUSH(&count->slides, (SlideClicks){0});
    } else if (still_holds(&count->primes, describe_primes(nav))) {
        return false;
    }
    text_free(&count->setting);
    text_free(&count->primes);
    count->setting = describe_setting(nav, size);
    count->primes = describe_primes(nav);
    count->is_finished = false;
    return true;
}

static bool comes_after(const Click *a, const Click *b)
{
    for (size_t i = 0; i < CLICK_ORDER; i++)
        if (a->order[i] != b->order[i])
            return a->order[i] > b->order[i];
    return false;
}

bool click_count_find(const ClickCount *count, const Navigator *nav, Size size, size_t *number,
                      size_t *total)
{
    if (!count->is_finished || !still_holds(&count->setting, describe_setting(nav, size)) ||
        !still_holds(&count->primes, describe_primes(nav)))
        return false;
    int64_t before = 0, all = 0;
    for (size_t i = 0; i < count->slides.count; i++) {
        const int64_t clicks = (int64_t)count->slides.items[i].clicks.count;
        if (clicks == 0)
            return false;
        before += i < nav_slide(nav) ? clicks : 0;
        all += clicks;
    }
    const SlideClicks *slide = &count->slides.items[nav_slide(nav)];
    const Click now = click_on_show(nav), *met = slide->clicks.items;
    for (; met + 1 < slide->clicks.items + slide->clicks.count && !comes_after(met + 1, &now);
         met++)
        before++;
    if (now.length != met->length) { /* the user has opened or folded some algebra */
        before += (int64_t)now.place - (int64_t)met->place;
        all += (int64_t)now.length - (int64_t)met->length;
    }
    *total = (size_t)MAX(all, 1);
    *number = MIN((size_t)MAX(before, 0) + 1, *total);
    return true;
}
