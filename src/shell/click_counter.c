/* The lesson is played slide by slide in a stand-in session. Each slide's count is kept with the
 * conditions that it was made under, such as the prime. So after another prime, or when a key has
 * stopped the count, only the slides without a fitting count are clicked through again. */
#include "hfloor/shell/click_counter.h"

#include "hfloor/shell/lesson.h"
#include "hfloor/shell/lesson_file.h"
#include "hfloor/state/slides.h"

#include <string.h>

/* At a huge prime a slide can take hours, and the lesson then goes without a count. */
static const double LONGEST_SLIDE = 20;

static bool note_click(const Call *call, void *context)
{
    SlideClicks *slide = context;
    ARRAY_PUSH(&slide->clicks, click_on_show(call->session->nav));
    return true;
}

/* A slide with a mistake is clicked through all the same, as it is in class. */
static void click_through(const Call *call, SlideClicks *slide)
{
    const Visitor counter = {.stride = STRIDE_CLICK,
                             .last_slide = nav_slide(call->session->nav),
                             .last_stage = LAST_STAGE,
                             .ignores_mistakes = true,
                             .visit = note_click,
                             .context = slide};
    if (!play_lesson(call, counter))
        ARRAY_FREE(&slide->clicks);
}

/* A slide that was counted under the same conditions is only passed over. */
static void count_slide(const Call *call, SlideClicks *slide, uint64_t chosen, Job *job)
{
    Session *stand_in = call->session;
    const State entry = nav_slide_entry(stand_in->nav);
    const Label conditions = label("%s %s %d %s", NUM(entry.p), NUM(chosen),
                                   (int32_t)entry.plan.method, NUM(entry.step));
    Job limited = {0};
    job_limit(&limited, LONGEST_SLIDE);
    limited.parent = job;
    stand_in->job.parent = &limited;
    job_start(&stand_in->job);
    if (chosen != 0)
        nav_put_prime_in_slide(stand_in->nav, chosen);
    if (strcmp(slide->conditions.text, conditions.text) != 0) {
        ARRAY_FREE(&slide->clicks);
        click_through(call, slide);
        slide->conditions = job_stopped(job) ? (Label){0} : conditions;
    } else if (slide->clicks.count > 0 &&
               !lesson_pass_over(call, nav_slide(stand_in->nav), LAST_STAGE) && !job_stopped(job)) {
        ARRAY_FREE(&slide->clicks);
    }
    stand_in->job.parent = NULL;
}

/* Each slide gets the prime that the user chose for it in `real`. The count ends at the first slide
 * that cannot be counted. */
static void count_slides(Session *stand_in, const Navigator *real, ClickCount *count, Job *job)
{
    const Call call = {stand_in, {0}, &stand_in->out, &(Error){0}};
    size_t counted = 0;
    while (counted < count->slides.count) {
        if (counted > 0)
            nav_next_slide(stand_in->nav, false);
        SlideClicks *slide = &count->slides.items[counted];
        count_slide(&call, slide, nav_prime_chosen_at(real, counted), job);
        if (job_stopped(job))
            return;
        if (slide->clicks.count == 0)
            break;
        counted++;
    }
    for (size_t i = counted + 1; i < count->slides.count; i++) {
        ARRAY_FREE(&count->slides.items[i].clicks);
        count->slides.items[i].conditions = (Label){0};
    }
    count->is_finished = true;
}

bool count_clicks(Session *session, Job *job)
{
    const Navigator *nav = session->nav;
    ClickCount *count = &session->click_count;
    if (nav_lesson(nav) == NULL)
        return false;
    click_count_update(count, nav, session->screen_content.size);
    if (count->is_finished || session->role == ROLE_CLICK_COUNTER)
        return false;
    Session *stand_in = stand_in_new(session, &SCREEN_FRONTEND, ROLE_CLICK_COUNTER);
    stand_in->screen_content.size = session->screen_content.size;
    nav_open_lesson_as_in(stand_in->nav, lesson_copy(session->commands, nav_lesson(nav)), nav);
    count_slides(stand_in, nav, count, job);
    stand_in_free(stand_in);
    return true;
}
