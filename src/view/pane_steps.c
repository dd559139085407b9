/* The build-up. The current step comes first in the fight for room, then the formula and the sums,
 * and earlier steps fill what is left. */
#include "hfloor/view/panes.h"

/* Puts `block` in front of `lines` if both fit, and frees it. */
static bool prepend(Strings *lines, Strings *block, int32_t height)
{
    const bool fits = lines->count + block->count <= (size_t)height;
    if (fits) {
        lines_move(block, lines);
        *lines = *block;
    } else {
        strings_free(block);
    }
    *block = (Strings){0};
    return fits;
}

static void add_work(const Step *step, bool current, int32_t width, Strings *lines)
{
    const char *style = !current                                           ? PLAIN
                        : step->disagrees                                  ? BAD
                        : step->stage.kind == STEP_CHECK && !step->pending ? GOOD
                                                                           : BOLD;
    for (size_t i = 0; i < step->work.count; i++)
        lines_wrapf(lines, width, "%s%s\t%s", current && i == 0 ? LIT "▸" : " ", style,
                    step->work.items[i]);
}

static void add_earlier_steps(const Scene *scene, Size size, int32_t height, Strings *lines)
{
    bool fits = true;
    for (uint64_t index = scene->step; fits && index-- > 0;) {
        Step step = buildup_step(scene->facts, scene->plan, index);
        Strings block = {0};
        if (scene->zoomed)
            add_work(&step, false, size.width, &block);
        else
            lines_wrapf(&block, size.width, " %s", text_string(&step.brief));
        fits = prepend(lines, &block, height);
        step_free(&step);
    }
}

/* Frees `block` unless it fits in the room, which it then takes. */
static void admit(Strings *block, int32_t *room)
{
    if ((int32_t)block->count <= *room)
        *room -= (int32_t)block->count;
    else
        strings_free(block);
}

static void draw_buildup(const Scene *scene, Size size, Strings *lines)
{
    Step step = buildup_step(scene->facts, scene->plan, scene->step);
    step_add_sums(&step, scene->facts, scene->plan.method);
    Strings body = {0}, why = {0}, foot = {0};
    Text goal = {0};
    buildup_add_goal(scene->facts, scene->plan.method, &goal);
    lines_wrapf(lines, size.width, " " QUIET "goal" PLAIN " \t%s", text_string(&goal));
    if (scene->question != NULL) {
        lines_wrapf(&body, size.width, LIT "▸" BOLD "\t%s = ?", text_string(&scene->question->ask));
        lines_wrap(&why, size.width, " Type your answer, or hint. Enter alone shows it.");
    } else {
        add_work(&step, true, size.width, &body);
        lines_wrapf(&why, size.width, " " IN_R "%s%s", text_string(&step.why), step.tip);
    }
    if (scene->step == 0 && scene->question == NULL)
        lines_wrap(&foot, size.width, " " BOLD "Press Enter for the next step.");
    if (step.so_far.length > 0 && !scene->quiz)
        lines_wrapf(&foot, size.width, " " QUIET "so far" PLAIN " %s", step.so_far.data);
    step_free(&step);
    text_free(&goal);

    int32_t room = size.height - (int32_t)body.count;
    admit(&why, &room);
    admit(lines, &room);
    admit(&foot, &room);
    lines_move(&body, &why);
    const int32_t height = (int32_t)body.count + room;
    add_earlier_steps(scene, size, height - (foot.count > 0 && size.height > 12), &body);
    while (foot.count > 0 && (int32_t)body.count < height)
        strings_add(&body, "");
    lines_move(lines, &body);
    lines_move(lines, &foot);
}

static void title_steps(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    const uint64_t length = plan_length(&scene->facts->prime, scene->plan);
    if (brief)
        text_addf(title, "Build-up · %s · %s/%s", method_id(scene->plan.method),
                  NUM(scene->step + 1), NUM(length));
    else
        text_addf(title, "Build-up · %s · step %s of %s", method_name(scene->plan.method),
                  NUM(scene->step + 1), NUM(length));
}

void scroll_by_steps(const Scene *scene, Size size, int64_t lines, Text *command)
{
    (void)scene, (void)size;
    text_addf(command, "%s %s", lines > 0 ? "step" : "back", NUM(llabs(lines)));
}

const Pane BUILDUP_PANE = {title_steps, draw_buildup, scroll_by_steps, NULL};
