#include "hfloor/view/lesson_header.h"

enum { GAP = 2, LEAST_TITLE = 8 };

/* The ways to show a plan, from the widest. */
typedef enum { PLAN_ROOMY, PLAN_TIGHT, PLAN_MARKS, PLAN_CURRENT } PlanForm;

/* Each part has a place for its mark, so that no title moves as the lesson goes on. */
static void add_plan(const Scene *scene, PlanForm form, Text *text)
{
    const Lesson *lesson = scene->lesson;
    const LessonPart *current = lesson_part_of(lesson, scene->slide);
    const int32_t mark_width = MAX(display_width("✓"), display_width("▸"));
    const LessonPart *parts = form == PLAN_CURRENT ? current : lesson->parts.items;
    const size_t count = form == PLAN_CURRENT ? current != NULL : lesson->parts.count;
    for (size_t i = 0; i < count; i++) {
        const LessonPart *part = &parts[i];
        const bool is_current = part == current, is_done = current != NULL && part < current,
                   is_named = is_current || form <= PLAN_TIGHT;
        text_separate(text, form == PLAN_ROOMY ? "  " : " ");
        add_padded(text,
                   is_current ? BOLD "▸"
                   : is_done  ? GOOD "✓" PLAIN
                   : is_named ? ""
                              : "·",
                   mark_width);
        if (is_named)
            text_addf(text, " %s" PLAIN, part->title);
    }
}

/* A title that the slide shows anyway, on its page or in its narration, is not said twice. */
static void add_title(const Scene *scene, int32_t room, Text *text)
{
    const Slide *slide = &scene->lesson->slides.items[scene->slide];
    const char *lesson = text_string(&scene->lesson->title);
    if (!slide->is_named)
        text_add(text, lesson);
    else if (display_width(lesson) + display_width(" · ") + display_width(slide->title) <= room)
        text_addf(text, "%s · %s", lesson, slide->title);
    else
        text_add(text, slide->title);
}

/* Replaces `text` with as much of the plan, or else the title, as fits. False if the whole plan
 * does not. */
static bool add_middle(const Scene *scene, int32_t room, Text *text)
{
    text_clear(text);
    if (scene->lesson->parts.count == 0) {
        add_title(scene, room, text);
        return room >= LEAST_TITLE;
    }
    /* Each part takes a column at least, so a plan with more of them is not even tried. */
    const bool may_fit = scene->lesson->parts.count <= (size_t)MAX(room, 0);
    for (PlanForm form = may_fit ? PLAN_ROOMY : PLAN_CURRENT; form <= PLAN_CURRENT; form++) {
        text_clear(text);
        add_plan(scene, form, text);
        if (display_width(text_string(text)) <= room)
            return form <= PLAN_TIGHT;
    }
    return false;
}

static void add_cut(Text *line, const Text *text, int32_t room)
{
    if (display_width(text_string(text)) <= room) {
        text_add(line, text_string(text));
    } else if (room >= LEAST_TITLE) {
        Text shown = {0};
        display_add(&shown, text_string(text));
        text_add_span(line, display_front(text_span(&shown), room - display_width("…")));
        text_add(line, "…" PLAIN);
        text_free(&shown);
    }
}

/* The counter keeps room for its widest number, so that nothing moves. "n = …" is left out if the
 * plan needs its room, and is replaced by spaces if the line below shows n. */
void draw_lesson_header(const Scene *scene, int32_t width, Text *line)
{
    const Prime prime = scene_shown_prime(scene);
    const bool by_click = scene->clicks > 0;
    const size_t last = by_click ? scene->clicks : scene->lesson->slides.count;
    const char *unit = by_click ? "" : "slide ";
    const Label counter =
                    label("%s%zu of %zu", unit, by_click ? scene->click : scene->slide + 1, last),
                n = label("   n = %s", NUM(prime.n));
    const int32_t counter_width = display_width(label("%s%zu of %zu", unit, last, last).text);
    text_addf(line, BOLD " p = %s" PLAIN, NUM(prime.p));
    int32_t room = width - 1 - display_width(line->data) - GAP - counter_width;
    if (room < 0)
        return;
    room -= GAP + 1;
    Text middle = {0};
    if (add_middle(scene, room - display_width(n.text), &middle)) {
        add_padded(line, scene_is_brief(scene) || !scene->lesson_leads ? n.text : "",
                   display_width(n.text));
        room -= display_width(n.text);
    } else {
        add_middle(scene, room, &middle);
    }
    text_repeat(line, " ", room > 0 ? GAP + 1 : 0);
    add_cut(line, &middle, room);
    add_padded(line, counter.text, width - 1 - display_width(line->data));
    text_free(&middle);
}
