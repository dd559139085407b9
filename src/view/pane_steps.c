/* The two panes that are walked a step at a time: the build-up and a proof. The current step always
 * comes first in the fight for room, and earlier ones fill what is left. */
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

static void draw_buildup(const Scene *scene, Size size, Strings *lines)
{
    Step step = buildup_step(scene->facts, scene->plan, scene->step);
    step_add_sums(&step, scene->facts, scene->plan.method);
    Strings foot = {0}, goal = {0};
    if (scene->question != NULL) {
        lines_wrapf(lines, size.width, LIT "▸" BOLD "\t%s = ?", text_string(&scene->question->ask));
        lines_wrap(lines, size.width, " Type your answer. Enter alone shows it.");
    } else {
        add_work(&step, true, size.width, lines);
        lines_wrapf(lines, size.width, " " IN_R "%s%s", text_string(&step.why), step.tip);
    }
    if (scene->step == 0 && scene->question == NULL)
        lines_wrap(&foot, size.width, " " BOLD "Press Enter for the next step.");
    if (step.so_far.length > 0 && !scene->quiz)
        lines_wrapf(&foot, size.width, " " QUIET "so far" PLAIN " %s", step.so_far.data);
    if (step.goal.length > 0)
        lines_wrapf(&goal, size.width, " " QUIET "goal" PLAIN " %s", step.goal.data);
    step_free(&step);
    if (lines->count + foot.count + goal.count <= (size_t)size.height)
        lines_move(&foot, &goal);
    if (lines->count + foot.count > (size_t)size.height)
        strings_free(&foot);
    strings_free(&goal);

    const int32_t room = size.height - (int32_t)foot.count;
    add_earlier_steps(scene, size, room - (foot.count > 0 && size.height > 12), lines);
    while (foot.count > 0 && (int32_t)lines->count < room)
        strings_add(lines, "");
    lines_move(lines, &foot);
}

static void add_cases(const Scene *scene, int32_t width, Strings *lines)
{
    const Claims *cases = &scene->proof->cases;
    Text line = {0};
    for (size_t i = 0; i < cases->count; i++) {
        text_add(&line, i == 0 ? " Cases: \t" : "; ");
        if (case_holds(cases->items[i], &scene->facts->prime))
            text_addf(&line, GOOD "%s (this p)" PLAIN, cases->items[i]->name);
        else
            text_addf(&line, "%s " QUIET "(p %s)" PLAIN, cases->items[i]->name,
                      NUM(case_example(cases->items[i])));
    }
    if (cases->count > 0)
        lines_wrap(lines, width, line.data);
    text_free(&line);
}

static void add_finding(const Finding *finding, int32_t width, Strings *lines)
{
    if (finding == NULL) {
        lines_wrap(lines, width, "   " QUIET "checking");
        return;
    }
    const char *coverage = finding->coverage.text;
    lines_wrapf(lines, width, "   %s: \t%s%s", styled_status(finding->status),
                text_string(&finding->numbers),
                coverage[0] != '\0' ? label(QUIET " (checked for %s)", coverage).text : "");
}

static void draw_proof(const Scene *scene, Size size, Strings *lines)
{
    const Claim *line = scene->proof->lines.items[scene->line];
    Strings body = {0}, block = {0};
    lines_wrapf(&body, size.width, LIT " ▸" BOLD " \t%s", claim_field(line, FIELD_TEXT));
    lines_wrapf(&body, size.width, "   " IN_R "%s", claim_field(line, FIELD_WHY));
    add_finding(scene->finding, size.width, &body);
    add_cases(scene, size.width, lines);
    if (lines->count + body.count > (size_t)size.height)
        strings_free(lines);

    const int32_t room = size.height - (int32_t)lines->count;
    bool fits = true;
    for (size_t index = scene->line; fits && index-- > 0;) {
        const Claim *earlier = scene->proof->lines.items[index];
        if (earlier->in_case != NULL && !case_holds(earlier->in_case, &scene->facts->prime))
            continue;
        lines_wrapf(&block, size.width, QUIET "%2zu " PLAIN "\t%s", index + 1,
                    claim_field(earlier, FIELD_TEXT));
        fits = prepend(&body, &block, room);
    }
    if (fits) {
        lines_wrapf(&block, size.width, " %s", claim_field(scene->proof->head, FIELD_TEXT));
        const Claims *parts = &scene->proof->parts;
        for (size_t i = 0; parts->count == 2 && i < parts->count; i++)
            lines_wrapf(&block, size.width, " (%s) \t%s", parts->items[i]->name,
                        claim_field(parts->items[i], FIELD_TEXT));
        prepend(&body, &block, room);
    }
    lines_move(lines, &body);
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

static void title_proof(const Scene *scene, Size size, bool brief, Text *title)
{
    (void)size;
    if (scene->outer_proof != NULL)
        text_addf(title, "%s ▸ ", statement_id(scene->outer_proof));
    text_add(title, statement_name(scene->proof).text);
    if (!brief)
        text_addf(title, " · %s", claim_field(scene->proof->head, FIELD_TITLE));
    text_addf(title, " · line %zu of %zu", scene->line + 1, scene->proof->lines.count);
}

static void scroll_steps(const Scene *scene, Size size, int64_t lines, Text *command)
{
    (void)scene, (void)size;
    text_addf(command, "%s %s", lines > 0 ? "step" : "back", NUM(llabs(lines)));
}

const Pane BUILDUP_PANE = {title_steps, draw_buildup, scroll_steps, NULL};
const Pane PROOF_PANE = {title_proof, draw_proof, scroll_steps, NULL};
