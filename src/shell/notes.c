/* Each running lesson keeps a file, named after its process, in one folder. The follower reads the
 * one that was used last, so when that lesson ends it finds the other.
 *
 * Each line of a file is a word and its value. The notes travel as they were written, with the
 * prime and the names that they may use, so the lesson never waits for their live numbers. The
 * writer holds a lock on its file, which ends with the program however that dies. */
#include "hfloor/shell/notes.h"

#include "hfloor/base/path.h"
#include "hfloor/base/reader.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/narration.h"
#include "hfloor/shell/stream.h"
#include "hfloor/state/slides.h"
#include "hfloor/state/transitions.h"

#include <dirent.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

static const char FOLDER[] = "running-lessons";
static const struct timespec BETWEEN_LOOKS = {.tv_nsec = 100000000};

/* A lock belongs to the whole process, and so does this. */
static struct {
    int file; /* open for its lock, or −1 */
    Text content, lesson;
    time_t began;
    bool was_stepped;
} published = {.file = -1};

static Text path_in_folder(const char *name)
{
    return state_file_path(label("%s/%.64s", FOLDER, name).text);
}

static bool is_file_at(int file, const char *path)
{
    struct stat held, named;
    return file >= 0 && fstat(file, &held) == 0 && lstat(path, &named) == 0 &&
           held.st_dev == named.st_dev && held.st_ino == named.st_ino;
}

static void hold(int file)
{
    if (published.file >= 0)
        close(published.file);
    published.file = file;
}

/* mkstemp gives the mode 0600. */
static bool replace_file(const char *path, const Text *content)
{
    Text draft = {0};
    make_folders_for(path);
    text_addf(&draft, "%s.XXXXXX", path);
    const int file = mkstemp(draft.data);
    const bool replaced = file >= 0 &&
                          write(file, content->data, content->length) == (ssize_t)content->length &&
                          fcntl(file, F_SETLK, &(struct flock){.l_type = F_WRLCK}) == 0 &&
                          rename(draft.data, path) == 0;
    if (replaced) {
        hold(file);
    } else if (file >= 0) {
        unlink(draft.data);
        close(file);
    }
    text_free(&draft);
    return replaced;
}

static void remove_file(void)
{
    if (published.file < 0)
        return;
    Text path = path_in_folder(NUM(getpid()));
    if (is_file_at(published.file, text_string(&path)))
        unlink(path.data);
    hold(-1);
    text_free(&path);
}

void notes_withdraw(void)
{
    remove_file();
    text_free(&published.content);
    text_free(&published.lesson);
}

/* The clock starts when a lesson is opened, even if that one was open before. */
static void keep_time(const Navigator *nav)
{
    const char *name = nav_lesson(nav)->name;
    const bool is_reopened =
        published.was_stepped && !nav_lesson_was_stepped(nav) && nav_slide(nav) == 0;
    if (is_reopened || strcmp(text_string(&published.lesson), name) != 0) {
        published.began = time(NULL);
        text_clear(&published.lesson);
        text_add(&published.lesson, name);
    }
    published.was_stepped = nav_lesson_was_stepped(nav);
}

static void describe_slide(const Session *session, Text *content)
{
    const Navigator *nav = session->nav;
    const Lesson *lesson = nav_lesson(nav);
    const size_t index = nav_slide(nav);
    const Slide *slide = &lesson->slides.items[index];
    text_addf(content, "began %s\np %s\n", NUM(published.began), NUM(nav_state(nav)->p));
    Strings definitions = nav_definitions(nav);
    for (size_t i = 0; i < definitions.count; i++)
        text_addf(content, "let %s\n", definitions.items[i]);
    strings_free(&definitions);
    text_addf(content, "lesson %s · slide %zu of %zu · p = %s\nslide %s\n",
              text_string(&lesson->title), index + 1, lesson->slides.count, NUM(nav_state(nav)->p),
              slide->title);
    for (size_t i = slide->first_line; i < slide->end_line; i++) {
        for (Span line = span_trim(span_of(lesson->script.items[i])); line.length > 0;) {
            Span command = take_command(session->commands, &line);
            if (span_is(take_command_word(&command), "note"))
                text_addf(content, "note %.*s\n", (int)command.length, command.start);
        }
    }
    if (index + 1 < lesson->slides.count)
        text_addf(content, "next %s\n", slide[1].title);
}

/* The file's time says when its lesson was last used. An outdated file is worse than none. */
void notes_publish(const Session *session)
{
    if (nav_lesson(session->nav) == NULL) {
        notes_withdraw();
        return;
    }
    Text path = path_in_folder(NUM(getpid())), content = {0};
    keep_time(session->nav);
    describe_slide(session, &content);
    const bool is_current = span_same(text_span(&content), text_span(&published.content)) &&
                            is_file_at(published.file, text_string(&path));
    if (is_current)
        futimens(published.file, NULL);
    else if (path.length > 0 && !replace_file(path.data, &content))
        remove_file();
    text_free(&published.content);
    published.content = content;
    text_free(&path);
}

static bool has_live_writer(int file)
{
    struct stat status;
    struct flock lock = {.l_type = F_RDLCK};
    return fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_uid == geteuid() &&
           fcntl(file, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

/* A file also loses its lock when a newer one takes its place, and then that one is opened. */
static FILE *open_live_file(const char *path)
{
    for (int file; (file = open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK)) >= 0;) {
        FILE *stream = has_live_writer(file) ? fdopen(file, "r") : NULL;
        if (stream != NULL)
            return stream;
        const bool is_stale = is_file_at(file, path);
        close(file);
        if (is_stale)
            break;
    }
    return NULL;
}

static bool is_later(struct timespec a, struct timespec b)
{
    return a.tv_sec != b.tv_sec ? a.tv_sec > b.tv_sec : a.tv_nsec > b.tv_nsec;
}

/* The file of the running lesson that was used last, or NULL. A name with a dot is a draft. */
static FILE *open_latest_file(void)
{
    Text folder_path = state_file_path(FOLDER);
    DIR *folder = opendir(text_string(&folder_path));
    text_free(&folder_path);
    if (folder == NULL)
        return NULL;
    FILE *latest = NULL;
    struct timespec used = {0};
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        Text path = path_in_folder(entry->d_name);
        FILE *file = strchr(entry->d_name, '.') == NULL ? open_live_file(text_string(&path)) : NULL;
        text_free(&path);
        struct stat status;
        if (file != NULL && fstat(fileno(file), &status) == 0 && is_later(status.st_mtim, used)) {
            FILE *const earlier = latest;
            latest = file;
            used = status.st_mtim;
            file = earlier;
        }
        if (file != NULL)
            fclose(file);
    }
    closedir(folder);
    return latest;
}

/* Empty if no lesson is running. */
static Text read_file(void)
{
    Text content = {0}, line = {0};
    Reader reader = {.file = open_latest_file()};
    while (reader.file != NULL && reader_next(&reader, &line, &(Error){0}))
        text_addf(&content, "%s\n", text_string(&line));
    if (reader.file != NULL)
        fclose(reader.file);
    text_free(&line);
    return content;
}

/* Moves `rest` past the next line with this word. */
static bool take_field(Span *rest, const char *word, Span *value)
{
    while (rest->length > 0) {
        *value = span_take_line(rest);
        if (span_equals(span_take_word(value), word))
            return true;
    }
    return false;
}

static Span field(const Text *content, const char *word)
{
    Span rest = text_span(content), value;
    return take_field(&rest, word, &value) ? value : span_of("");
}

static void take_over_names(Navigator *nav, const Text *content)
{
    Prime prime;
    Span value;
    if (prime_choose(strtoull(field(content, "p").start, NULL, 10), &prime, &(Error){0}))
        nav_choose_prime(nav, prime.p);
    for (Span rest = text_span(content); take_field(&rest, "let", &value);)
        nav_define(nav, value, &(Error){0});
}

static void put_words(Sink *out, const char *lead, Span words)
{
    Prose line = prose_of_literal(lead);
    prose_add_words(&line, words);
    put_prose(out, ITEM_PROSE, line);
}

/* A note with a mistake in it is shown as it was written. */
static void put_note(Session *session, Span source)
{
    const Call call = {session, {0}, &session->out, &(Error){0}};
    Prose note;
    Flaws flaws = {0};
    if (narration_read_note(&call, source, &note, &flaws) && note.count > 0)
        put_prose(&session->out, ITEM_PROSE, prose_copy(&note));
    else
        put_words(&session->out, "", source);
    prose_free(&note);
    flaws_free(&flaws);
}

static void put_slide(Session *session, const Text *content)
{
    Sink *out = &session->out;
    take_over_names(session->nav, content);
    put_words(out, QUIET, field(content, "lesson"));
    put_words(out, BOLD, field(content, "slide"));
    BLANK(out);
    size_t count = 0;
    for (Span rest = text_span(content), note; take_field(&rest, "note", &note); count++)
        put_note(session, note);
    if (count == 0)
        PROSE(out, QUIET "This slide has no note.");
    BLANK(out);
    Span rest = text_span(content), next;
    if (take_field(&rest, "next", &next))
        put_words(out, BOLD "Next:" PLAIN " ", next);
    else
        PROSE(out, "This is the last slide.");
}

static Label time_since_start(const Text *content)
{
    const int64_t began = strtoll(field(content, "began").start, NULL, 10),
                  now = (int64_t)time(NULL);
    const int64_t seconds = now - CLAMP(began, 0, now);
    return label("Time: %s:%02d", NUM(seconds / 60), (int)(seconds % 60));
}

static bool show(Session *session, const Text *content, bool with_time, Error *error)
{
    put_text(&session->out, ITEM_BEGIN, "notes");
    if (content->length == 0)
        PROSE(&session->out, "No lesson is running. Start one in another terminal, as with "
                             "hfloor --lesson tour.");
    else
        put_slide(session, content);
    if (with_time && content->length > 0)
        PROSE(&session->out, "%s", time_since_start(content).text);
    put_text(&session->out, ITEM_END, "%s", "");
    return session_flush(session, error);
}

/* The time has the last row to itself, so the notes stand still while it runs. */
static bool keep_showing(Session *session, Error *error)
{
    Text shown = {0};
    Label status = {""};
    bool sound = true;
    for (int32_t width = 0; sound && !session->job.cancelled; nanosleep(&BETWEEN_LOOKS, NULL)) {
        Text content = read_file();
        stream_start(session);
        if (width != session->stream.writer.size.width ||
            !span_same(text_span(&content), text_span(&shown))) {
            width = session->stream.writer.size.width;
            status = (Label){""};
            fputs("\033[H\033[J", stdout);
            sound = show(session, &content, false, error);
        }
        const Label latest =
            label("%s%sCtrl-C quits.", content.length > 0 ? time_since_start(&content).text : "",
                  content.length > 0 ? "   " : "");
        if (strcmp(latest.text, status.text) != 0)
            printf("\r\033[K%s", latest.text);
        fflush(stdout);
        status = latest;
        text_free(&shown);
        shown = content;
    }
    putchar('\n');
    text_free(&shown);
    return sound;
}

bool notes_follow(Session *session, bool can_redraw, Error *error)
{
    if (can_redraw)
        return keep_showing(session, error);
    Text content = read_file();
    const bool sound = show(session, &content, true, error);
    session->outcome.said_no = content.length == 0;
    text_free(&content);
    return sound;
}
