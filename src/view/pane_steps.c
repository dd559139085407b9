/* The build-up. At the top stands what we are after: first in words, and from the second step on as
 * the formula. Under it come the steps so far, the present one with its reason, and the running
 * sum. Where room is short, the present step comes first, and the earlier ones last. */
#include "hfloor/view/panes.h"

/* A pane as tall as this stacks its fractions, and keeps the working of the earlier steps. */
enum { ROOMY_HEIGHT = 16 };

/* Frees the paragraphs. Only one that is all formula is set at `level`. The definitions of the two
 * roots come last, and have the colours of their columns. */
static void add_paragraphs(Paragraphs paragraphs, int32_t width, MathLevel level, Strings *lines)
{
    for (size_t i = 0; i < paragraphs.count; i++) {
        const Prose *paragraph = &paragraphs.items[i];
        const bool is_formula = paragraph->count == 1 && paragraph->items[0].kind == RUN_FORMULA;
        const char *lead = !is_formula ? "" : i + 1 < paragraphs.count ? "  " IN_R : "  " IN_Q;
        lines_take(lines, width, is_formula ? level : SET_IN_TEXT,
                   JOINED(prose_of(" %s\t", lead), prose_copy(paragraph)));
    }
    paragraphs_free(&paragraphs);
}

static void add_head(const Scene *scene, int32_t width, MathLevel level, Strings *lines)
{
    const Method method = scene->plan.method;
    if (scene->step == 0 && !scene->quiz) {
        add_paragraphs(buildup_introduction(scene->facts, method), width, level, lines);
        return;
    }
    Prose goal = prose_of(" \t" BOLD);
    buildup_add_goal(scene->facts, method, &goal);
    lines_take(lines, width, level, goal);
    add_paragraphs(buildup_goal_words(scene->facts, method), width, SET_IN_TEXT, lines);
}

/* A line about one of the two roots has the colour of that root's column. */
static const char *style_of_work(const Step *step, size_t line, bool is_present)
{
    const StepKind kind = step->stage.kind;
    if (step->disagrees)
        return BAD;
    if (kind == STEP_SUM_R || (kind == STEP_ROW && line == 0))
        return IN_R;
    if (kind == STEP_SUM_Q || (kind == STEP_ROW && line == 1) || (kind == STEP_BETA && line == 0))
        return IN_Q;
    return !is_present ? PLAIN : kind == STEP_CHECK && !step->pending ? GOOD : BOLD;
}

static void add_work(const Step *step, bool is_present, int32_t width, MathLevel level,
                     Strings *lines)
{
    for (size_t i = 0; i < step->work.count; i++)
        lines_take(lines, width, level,
                   JOINED(prose_of("%s%s\t", is_present && i == 0 ? LIT "▸" : " ",
                                   style_of_work(step, i, is_present)),
                          prose_copy(&step->work.items[i])));
}

/* An earlier step's working stands on one row, where that has room for it. */
static void add_earlier_work(const Step *step, int32_t width, Strings *lines)
{
    Prose row = {0};
    for (size_t i = 0; i < step->work.count; i++)
        row = JOINED(row, prose_of("%s%s", i == 0 ? " " : "     ", style_of_work(step, i, false)),
                     prose_copy(&step->work.items[i]));
    if (prose_width(&row) < width)
        lines_add(lines, width, SET_IN_TEXT, &row);
    else
        add_work(step, false, width, SET_IN_TEXT, lines);
    prose_free(&row);
}

/* The latest of the earlier steps, as many as fit in `height` rows. A small pane has only the
 * results that come after the table's rows, as the table shows the rest. */
static Strings earlier_steps(const Scene *scene, Size size, int32_t height)
{
    const bool is_roomy = size.height >= ROOMY_HEIGHT;
    const uint64_t first =
        is_roomy ? 0
                 : 1 + plan_step_of_row(&scene->facts->prime, scene->plan, scene->facts->prime.M);
    Strings lines = {0};
    for (uint64_t index = scene->step; index > first; index--) {
        Step step = buildup_step(scene->facts, scene->plan, index - 1);
        Strings block = {0};
        if (is_roomy)
            add_earlier_work(&step, size.width, &block);
        else
            lines_take(&block, size.width, SET_IN_TEXT,
                       JOINED(prose_of(" "), prose_copy(&step.brief)));
        step_free(&step);
        const bool needs_mark = is_roomy && index > 1;
        if ((int32_t)(lines.count + block.count + needs_mark) > height) {
            strings_free(&block);
            if (is_roomy && lines.count > 0)
                strings_add(&block, QUIET " ⋮");
            index = first + 1;
        }
        lines_move(&block, &lines);
        lines = block;
    }
    return lines;
}

static void add_present(const Scene *scene, const Step *step, int32_t width, MathLevel level,
                        Strings *lines)
{
    if (scene->question != NULL)
        lines_take(lines, width, level,
                   JOINED(prose_of(LIT "▸" BOLD "\t"), prose_copy(&scene->question->ask),
                          prose_of(" = ?")));
    else
        add_work(step, true, width, level, lines);
}

static void add_reason(const Scene *scene, const Step *step, int32_t width, Strings *lines)
{
    if (scene->question != NULL)
        lines_wrap(lines, width, " Type your answer, or hint. Enter alone shows it.");
    else
        lines_take(lines, width, SET_IN_TEXT,
                   JOINED(prose_of(" "), prose_copy(&step->why), prose_of("%s", step->tip)));
}

static void add_foot(const Scene *scene, const Step *step, int32_t width, Strings *lines)
{
    if (scene->step == 0 && scene->question == NULL)
        lines_wrap(lines, width, " " BOLD "Press Enter for the next step.");
    if (step->so_far.count > 0 && !scene->quiz)
        lines_take(lines, width, SET_IN_TEXT,
                   JOINED(prose_of(" \tSo far " BOLD), prose_copy(&step->so_far)));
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
    const MathLevel level = size.height >= ROOMY_HEIGHT ? SET_DISPLAYED : SET_IN_TEXT;
    Strings head = {0}, present = {0}, reason = {0}, foot = {0}, after_head = {0},
            before_foot = {0};
    add_head(scene, size.width, level, &head);
    add_present(scene, &step, size.width, step.stage.kind == STEP_ROW ? SET_IN_TEXT : level,
                &present);
    add_reason(scene, &step, size.width, &reason);
    add_foot(scene, &step, size.width, &foot);
    step_free(&step);

    int32_t room = size.height - (int32_t)present.count;
    Strings *const by_need[] = {&head, &foot, &reason};
    for (size_t i = 0; i < COUNT(by_need); i++)
        admit(by_need[i], &room);
    if (head.count > 0)
        strings_add(&after_head, "");
    if (foot.count > 0)
        strings_add(&before_foot, "");
    admit(&after_head, &room);
    admit(&before_foot, &room);
    Strings earlier = earlier_steps(scene, size, room);
    Strings *const in_order[] = {&head,   &after_head,  &earlier, &present,
                                 &reason, &before_foot, &foot};
    for (size_t i = 0; i < COUNT(in_order); i++)
        lines_move(lines, in_order[i]);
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
