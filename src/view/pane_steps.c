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

static void add_work(const Step *step, bool current, int32_t width, MathLevel level, Strings *lines)
{
    const char *style = !current                                           ? PLAIN
                        : step->disagrees                                  ? BAD
                        : step->stage.kind == STEP_CHECK && !step->pending ? GOOD
                                                                           : BOLD;
    for (size_t i = 0; i < step->work.count; i++)
        lines_take(lines, width, level,
                   JOINED(prose_of("%s%s\t", current && i == 0 ? LIT "▸" : " ", style),
                          prose_copy(&step->work.items[i])));
}

static void add_earlier_steps(const Scene *scene, Size size, int32_t height, Strings *lines)
{
    bool fits = true;
    for (uint64_t index = scene->step; fits && index-- > 0;) {
        Step step = buildup_step(scene->facts, scene->plan, index);
        Strings block = {0};
        if (scene->zoomed)
            add_work(&step, false, size.width, SET_IN_TEXT, &block);
        else
            lines_take(&block, size.width, SET_IN_TEXT,
                       JOINED(prose_of(" "), prose_copy(&step.brief)));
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

static void add_goal(const Scene *scene, int32_t width, MathLevel level, Strings *lines)
{
    Prose goal = prose_of(" " QUIET "goal" PLAIN " \t");
    buildup_add_goal(scene->facts, scene->plan.method, &goal);
    lines_take(lines, width, level, goal);
}

static void add_current(const Scene *scene, const Step *step, int32_t width, MathLevel level,
                        Strings *lines)
{
    if (scene->question != NULL)
        lines_take(lines, width, level,
                   JOINED(prose_of(LIT "▸" BOLD "\t"), prose_copy(&scene->question->ask),
                          prose_of(" = ?")));
    else
        add_work(step, true, width, level, lines);
}

static void draw_buildup(const Scene *scene, Size size, Strings *lines)
{
    Step step = buildup_step(scene->facts, scene->plan, scene->step);
    step_add_sums(&step, scene->facts, scene->plan.method);
    Strings body = {0}, why = {0}, foot = {0};
    if (scene->question != NULL)
        lines_wrap(&why, size.width, " Type your answer, or hint. Enter alone shows it.");
    else
        lines_take(&why, size.width, SET_IN_TEXT,
                   JOINED(prose_of(" " IN_R), prose_copy(&step.why), prose_of("%s", step.tip)));
    if (scene->step == 0 && scene->question == NULL)
        lines_wrap(&foot, size.width, " " BOLD "Press Enter for the next step.");
    if (step.so_far.count > 0 && !scene->quiz)
        lines_take(&foot, size.width, SET_IN_TEXT,
                   JOINED(prose_of(" " QUIET "so far" PLAIN " "), prose_copy(&step.so_far)));
    /* The goal keeps its height for longest, so that it stands still from step to step. */
    static const MathLevel TRIES[][2] = {
        {SET_DISPLAYED, SET_DISPLAYED}, {SET_DISPLAYED, SET_IN_TEXT}, {SET_IN_TEXT, SET_IN_TEXT}};
    for (size_t i = 0; i == 0 || (i < COUNT(TRIES) &&
                                  (int32_t)(lines->count + body.count + why.count) > size.height);
         i++) {
        strings_free(lines);
        strings_free(&body);
        add_goal(scene, size.width, TRIES[i][0], lines);
        add_current(scene, &step, size.width, TRIES[i][1], &body);
    }
    step_free(&step);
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

const Pane BUILDUP_PANE = {.title = title_steps, .draw = draw_buildup, .scroll = scroll_by_steps};
