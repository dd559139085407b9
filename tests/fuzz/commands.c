/* libFuzzer's target: any bytes as a script, for the full screen or for a writer. */
#include "hfloor/base/reader.h"
#include "hfloor/shell/session.h"

static const double SECONDS_PER_INPUT = 0.01;

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void draw_everything(Session *session, Size size)
{
    Strings lines = {0};
    session->pager.size = size;
    session_present(session);
    pager_draw(&session->pager, &lines);
    const Scene scene = session_scene(session);
    draw_floors(&scene, &(Viewport){.size = size}, &lines);
    draw_intervals(&scene, &(Viewport){.size = size, .zoomed = session->state.zoomed}, &lines);
    (scene.proof != NULL ? draw_proof : draw_buildup)(&scene, &(Viewport){.size = size}, &lines);
    strings_free(&lines);
}

/* These would touch files outside the fuzzer's own folder. */
static bool names_a_file(const Text *line)
{
    static const char *const WORDS[] = {"export", "save", "source", "load", "handout", "worksheet"};
    for (Span rest = text_span(line); rest.length > 0; rest = span_after(rest, 1))
        for (size_t i = 0; i < COUNT(WORDS); i++)
            if (span_take_prefix(&(Span){rest.start, rest.length}, WORDS[i]) ||
                (span_take_prefix(&(Span){rest.start, rest.length}, "lesson") &&
                 span_find(rest, "/") != NULL))
                return true;
    return false;
}

static void run(const uint8_t *data, size_t size, Mode mode)
{
    static Session session;
    Reader reader = {.file = fmemopen((void *)data, size, "r")};
    Text line = {0};
    Strings complaints = {0};
    session_open(&session, mode, &FORMATS[size % 4]);
    session.job.threads = 1;
    job_limit(&session.job, SECONDS_PER_INPUT);
    while (!job_stopped(&session.job) && reader_next(&reader, &line, &(Error){0})) {
        if (!names_a_file(&line) && !session_run(&session, text_string(&line)))
            complaint_take(&session.complaint, 40, &complaints);
        if (mode == MODE_SCREEN)
            draw_everything(&session,
                            (Size){1 + (int32_t)(size * 7 % 90), 1 + (int32_t)(size % 25)});
    }
    session_close(&session);
    strings_free(&complaints);
    text_free(&line);
    fclose(reader.file);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!display_has_unicode())
        display_start();
    display_set_ascii(size % 3 == 0);
    if (size > 0)
        run(data, size, size % 5 == 0 ? MODE_SCREEN : MODE_SCRIPT);
    return 0;
}
