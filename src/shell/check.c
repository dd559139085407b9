/* The player steps through the lesson, and each screen is composed at 80×24 as the class would see
 * it. Notes and screens that are too full are reported as they come, and mistakes at the end. */
#include "hfloor/shell/check.h"

#include "hfloor/shell/lesson_file.h"
#include "hfloor/shell/player.h"
#include "hfloor/shell/scene.h"
#include "hfloor/shell/screen.h"
#include "hfloor/state/slides.h"
#include "hfloor/view/screen_image.h"

typedef struct {
    Sink *report;
    Paragraphs notes;
    Strings mistakes, doubts;
    size_t overflowing, unchecked;
    size_t told; /* the last slide that was reported as overflowing, from 1 */
} Check;

static void count_screens(const Check *check, const Scene *scene)
{
    enum { MANY = 100 };
    const Pager pager = scene_pager(scene);
    const uint32_t screens = pager_film(pager) == NULL ? pager_count_screens(pager, MANY) : 1;
    if (screens > 1)
        PROSE(check->report, "Slide %zu takes %u%s screens, which the clicker goes through.",
              scene->slide + 1, screens, screens == MANY ? " or more" : "");
}

static void report_notes_and_doubts(Check *check, size_t slide)
{
    for (size_t i = 0; i < check->notes.count; i++)
        put_prose(check->report, ITEM_PROSE,
                  JOINED(prose_of("Slide %zu has the note: \t", slide + 1),
                         prose_copy(&check->notes.items[i])));
    paragraphs_free(&check->notes);
    for (size_t i = 0; i < check->doubts.count; i++, check->unchecked++)
        PROSE(check->report, BAD "Slide %zu:" PLAIN " %s", slide + 1, check->doubts.items[i]);
    strings_free(&check->doubts);
}

static void report_fit(Check *check, const Scene *scene)
{
    if (check->told == scene->slide + 1 && scene->page == NULL)
        return; /* this screen can add nothing to the report, so it need not be composed */
    ScreenImage image = screen_image_compose(scene);
    strings_free(&image.rows);
    if (image.overflows && check->told != scene->slide + 1) {
        const Slide *slide = &scene->lesson->slides.items[scene->slide];
        PROSE(check->report,
              BAD "Slide %zu overflows" PLAIN " 80×24 (lines %zu to %zu). Shorten its narration, "
                  "or cut it in two with pause.",
              scene->slide + 1, slide->first_line + 1, slide->end_line);
        check->told = scene->slide + 1;
        check->overflowing++;
    } else if (!image.overflows && scene->page != NULL) {
        count_screens(check, scene);
    }
}

static bool check_screen(const Call *call, void *context)
{
    Session *session = call->session;
    screen_present(session);
    strings_free(&session->screen_content.message);
    session_catch_up(session, &session->job);
    Scene scene = session_scene(session);
    scene.work = NULL;
    report_notes_and_doubts(context, scene.slide);
    report_fit(context, &scene);
    return true;
}

static bool check_screens(const Call *call, const char *name, Check *check)
{
    Lesson lesson;
    if (!lesson_load(call->session->commands, name, NULL, &lesson, call->error))
        return false;
    nav_open_lesson(call->session->nav, lesson);
    const Audience audience = {
        .mistakes = &check->mistakes, .doubts = &check->doubts, .notes = &check->notes};
    return play_lesson(call, (Visitor){.audience = audience,
                                       .stride = STRIDE_PLACE,
                                       .last_slide = LAST_SLIDE,
                                       .visit = check_screen,
                                       .context = check});
}

static void print_mistakes(const Strings *mistakes)
{
    for (size_t i = 0; i < mistakes->count; i++) {
        Text line = {0};
        add_unstyled(&line, mistakes->items[i]);
        fprintf(stderr, "hfloor: %s\n", text_string(&line));
        text_free(&line);
    }
}

bool check_lesson(Session *session, const char *name, Error *error)
{
    Check check = {.report = &session->stream.writer.sink};
    put_text(check.report, ITEM_BEGIN, "check");
    const bool played = check_screens(&(Call){session, {0}, &session->out, error}, name, &check);
    const size_t count = check.mistakes.count;
    if (played) {
        const size_t slides = nav_lesson(session->nav)->slides.count;
        PROSE(check.report, "%zu slide%s: %zu mistake%s, and %zu too full for the screen.%s",
              slides, PLURAL(slides), count, PLURAL(count), check.overflowing,
              check.unchecked == 0 ? ""
                                   : label(" But %zu formula%s may be false.", check.unchecked,
                                           PLURAL(check.unchecked))
                                         .text);
    }
    put_text(check.report, ITEM_END, "%s", "");
    print_mistakes(&check.mistakes);
    strings_free(&check.mistakes);
    paragraphs_free(&check.notes);
    strings_free(&check.doubts);
    session->outcome.said_no = check.overflowing + check.unchecked > 0;
    return played && (count == 0 || FAIL(error, "%.300s does not pass the check.", name));
}
