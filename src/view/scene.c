/* What the panes share, and the header line. */
#include "hfloor/view/scene.h"

#include <string.h>

const char *styled_status(Status status)
{
    return status == STATUS_HOLDS   ? GOOD "holds" PLAIN
           : status == STATUS_FAILS ? BAD "fails" PLAIN
                                    : QUIET "n/a" PLAIN;
}

bool scene_reached(const Scene *scene, StepKind kind)
{
    const StepKind now = plan_stage(&scene->facts->prime, scene->plan, scene->step).kind;
    return now > kind || (now == kind && scene->question == NULL);
}

bool scene_has_row(const Scene *scene)
{
    const StepKind kind = plan_stage(&scene->facts->prime, scene->plan, scene->step).kind;
    return scene->proof != NULL || scene->pointer.kind != POINTER_NONE ||
           (kind >= STEP_BETA && kind <= STEP_FOLD) || scene->focus == PANE_FLOORS;
}

uint64_t scene_known_rows(const Scene *scene)
{
    const Stage stage = plan_stage(&scene->facts->prime, scene->plan, scene->step);
    if (scene->proof != NULL)
        return scene->question != NULL ? 0 : UINT64_MAX;
    if (!scene->quiz || stage.kind > STEP_FOLD)
        return UINT64_MAX;
    return stage.kind < STEP_BETA || scene->question != NULL ? stage.first : stage.last + 1;
}

static Label known(bool is_known, i128 value)
{
    return is_known ? integer_label(value, "−") : label("?");
}

const Claim *scene_line(const Scene *scene)
{
    return scene->proof->lines.items[scene->line];
}

bool scene_is_in_lesson(const Scene *scene)
{
    return scene->lesson != NULL && !scene->on_detour;
}

bool scene_is_brief(const Scene *scene)
{
    return scene->proof != NULL || scene->hides_panes ||
           (scene->lesson_leads && scene->page != NULL);
}

Prime scene_shown_prime(const Scene *scene)
{
    const bool shows_line = scene->proof != NULL && scene->page == NULL && !scene->hides_panes &&
                            scene->question == NULL && scene->worked_line != NULL;
    return shows_line ? prime_at(scene->worked_line->finding.p) : scene->facts->prime;
}

static void draw_brief_header(const Scene *scene, int32_t width, Text *line)
{
    const Prime prime = scene_shown_prime(scene);
    text_addf(line, BOLD " p = %s" PLAIN "   n = %s", NUM(prime.p), NUM(prime.n));
    if (display_width(line->data) > width)
        text_truncate(line, (size_t)(strchr(line->data, PLAIN[0]) - line->data));
}

/* The constants stand on the left and the class number on the right. What does not fit is left out,
 * the least needed first. */
void draw_header(const Scene *scene, int32_t width, Text *line)
{
    if (scene_is_brief(scene)) {
        draw_brief_header(scene, width, line);
        return;
    }
    const Facts *facts = scene->facts;
    const Prime *prime = &facts->prime;
    const bool with_n = !scene->quiz || scene_reached(scene, STEP_N),
               with_M = scene_reached(scene, STEP_M) || (scene_is_in_lesson(scene) && !scene->quiz);
    const bool with_h = facts->have_sums && scene_reached(scene, STEP_FORMULA);
    const Label h = known(with_h, with_h ? method_result(facts, scene->plan.method) : 0);
    for (uint32_t omitted = 0; omitted <= 5; omitted++) {
        text_clear(line);
        if (!scene_is_in_lesson(scene))
            text_addf(line, BOLD " p = %s" PLAIN, NUM(prime->p));
        if (omitted < 1 && with_n)
            text_addf(line, "%s = 4·%s − 1", line->length > 0 ? "" : " p", NUM(prime->n));
        if (omitted < 5)
            text_addf(line, "   n = %s", known(with_n, prime->n).text);
        if (omitted < 3 && with_M)
            text_addf(line, "   M = %s", NUM(prime->M));
        Text result = {0};
        text_addf(&result, "%s%sh(−%s) = %s", omitted < 4 ? "class number " : "",
                  with_h ? GOOD : BOLD, omitted < 2 ? NUM(prime->p) : "p", h.text);
        const int32_t spare =
            width - 1 - display_width(text_string(line)) - display_width(result.data);
        text_repeat(line, " ", MAX(spare, 2));
        text_add(line, result.data);
        text_free(&result);
        if (spare >= 2)
            return;
    }
}
