/* The command line, and the choice among the full screen, the plain prompt and a script. */
#include "hfloor/base/parallel.h"
#include "hfloor/base/reader.h"
#include "hfloor/commands/table.h"
#include "hfloor/shell/arguments.h"
#include "hfloor/shell/check.h"
#include "hfloor/shell/dispatch.h"
#include "hfloor/shell/lesson.h"
#include "hfloor/shell/notes.h"
#include "hfloor/shell/plain.h"
#include "hfloor/shell/probe.h"
#include "hfloor/shell/settings.h"
#include "hfloor/shell/signals.h"
#include "hfloor/shell/stream.h"
#include "hfloor/state/slides.h"
#include "hfloor/state/transitions.h"
#include "hfloor/tui/terminal.h"
#include "hfloor/tui/tui.h"

#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <string.h>
#include <unistd.h>

static const char USAGE[] =
    "Usage: hfloor [OPTION]... [PRIME]\n"
    "Explore a formula for the class number h(-p), for primes p = 4n-1.\n"
    "It opens on the full screen, at PRIME or else 103.\n\n"
    "  --plain             the prompt without panes\n"
    "  --lesson NAME|FILE  open a lesson; try --lesson tour\n"
    "  --check FILE        try a lesson from end to end, and report its mistakes\n"
    "  --notes             in a second terminal, follow the running lesson's notes\n"
    "  -c 'CMD; CMD'       run commands and exit\n"
    "  -f FILE             run a script and exit; piped commands run the same way\n"
    "  --format FORMAT     text, csv, json, latex or html, for -c, -f and pipes\n"
    "  --ascii             print ASCII only\n"
    "  --color WHEN        auto, always or never\n"
    "  --pictures HOW      auto, kitty, sixel or braille\n"
    "  --threads N         use N threads (default: one for each core)\n"
    "  --overwrite         let script files replace files with force\n"
    "  --help, --version\n\n"
    "Exit status: 0 done, 1 the mathematics said no, 2 bad input or an I/O error,\n"
    "130 interrupted. For the manual: hfloor -c help\n";

typedef struct {
    bool is_file;
    const char *text;
} Source;

typedef struct {
    bool plain, ascii, overwrite, notes;
    const Format *format;
    size_t colour, pictures;
    uint32_t threads;
    const char *lesson, *check;
    const char *answer; /* an answer is all that is wanted: the usage or the version */
    Text prime;
    ARRAY(Source) scripts;
} Options;

static bool read_threads(const char *text, uint32_t *threads, Error *error)
{
    char *end;
    const int64_t count = strtoll(text, &end, 10);
    *threads = (uint32_t)count;
    return (*end == '\0' && count >= 1 && count <= MAX_THREADS) ||
           FAIL(error, "--threads takes a number from 1 to %d.", MAX_THREADS);
}

static bool read_option(int letter, const char *given, Options *options, Error *error)
{
    switch (letter) {
    case 'P': options->plain = true; return true;
    case 'A': options->ascii = true; return true;
    case 'O': options->overwrite = true; return true;
    case 'N': options->notes = true; return true;
    case 'L': options->lesson = optarg; return true;
    case 'K': options->check = optarg; return true;
    case 'h': options->answer = USAGE; return true;
    case 'V': options->answer = "hfloor " HFLOOR_VERSION "\n"; return true;
    case 'F': return (options->format = format_named(span_of(optarg), error)) != NULL;
    case 'C': return read_choice(span_of(optarg), COLOUR_NAMES, &options->colour, error);
    case 'I': return read_choice(span_of(optarg), PICTURES_NAMES, &options->pictures, error);
    case 'T': return read_threads(optarg, &options->threads, error);
    case 'c':
    case 'f': ARRAY_PUSH(&options->scripts, (Source){letter == 'f', optarg}); return true;
    case ':': return FAIL(error, "%.100s needs a value. Try hfloor --help.", given);
    default: return FAIL(error, "Unknown option %.100s. Try hfloor --help.", given);
    }
}

/* Every word that is no option is part of the prime, and so is one like -103. */
static bool read_options(int count, char **words, Options *options, Error *error)
{
    static const struct option LONG[] = {
        {"plain", no_argument, NULL, 'P'},
        {"p", no_argument, NULL, 'P'}, /* the short form of --plain is not taken over */
        {"pictures", required_argument, NULL, 'I'},
        {"lesson", required_argument, NULL, 'L'},
        {"check", required_argument, NULL, 'K'},
        {"c", required_argument, NULL, 'C'}, /* nor is that of --color */
        {"notes", no_argument, NULL, 'N'},
        {"format", required_argument, NULL, 'F'},
        {"ascii", no_argument, NULL, 'A'},
        {"color", required_argument, NULL, 'C'},
        {"colour", required_argument, NULL, 'C'},
        {"threads", required_argument, NULL, 'T'},
        {"overwrite", no_argument, NULL, 'O'},
        {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, 'V'},
        {0},
    };
    opterr = 0;
    while (optind < count) {
        const char *word = words[optind];
        if (strcmp(word, "--") == 0) {
            optind++;
        } else if (word[0] != '-' || is_digit(word[1]) || word[1] == '\0') {
            text_separate(&options->prime, " ");
            text_add_safe(&options->prime, span_of(words[optind++]));
        } else if (!read_option(getopt_long(count, words, "+:c:f:hV", LONG, NULL), word, options,
                                error)) {
            return false;
        }
    }
    return true;
}

/* A file that we open must not take the number of a closed stream, and then get its output. */
static void guard_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
            exit(EXIT_BAD_INPUT);
}

static bool run_stream(Session *session, Error *error)
{
    Reader reader = {.file = stdin};
    Text line = {0};
    Migration migration = {0};
    bool sound = true;
    for (size_t number = 1; sound && !session->outcome.quitting; number++) {
        if (reader_next(&reader, &line, error))
            sound = session_run_stored(session, &migration, text_string(&line));
        else if (error->kind == ERROR_NONE)
            break;
        else
            sound = false;
        if (!sound) {
            complain(&session->outcome.complaint, error, (Span){0});
            complaint_locate(&session->outcome.complaint, "<stdin>", number);
        }
    }
    text_free(&line);
    return sound;
}

static bool run_text(Session *session, const char *text)
{
    Migration migration = {0};
    bool sound = true;
    for (Span rest = span_of(text); sound && rest.length > 0;) {
        char *line = span_copy(span_trim(span_take_line(&rest)));
        sound = session_run_stored(session, &migration, line);
        free(line);
    }
    return sound;
}

/* A lesson that a script opens and never steps is played to its end. */
static bool run_scripts(Session *session, const Options *options, Error *error)
{
    bool sound = options->scripts.count > 0 || run_stream(session, error);
    for (size_t i = 0; sound && i < options->scripts.count; i++) {
        const Source script = options->scripts.items[i];
        sound = !script.is_file                 ? run_text(session, script.text)
                : strcmp(script.text, "-") == 0 ? run_stream(session, error)
                                                : session_source(session, script.text, error);
    }
    return session_flush(session, error) && sound &&
           (nav_lesson(session->nav) == NULL || nav_lesson_was_stepped(session->nav) ||
            session_run(session, "goto end"));
}

static bool set_up(Session *session, const Options *options, Error *error)
{
    nav_set(session->nav, SETTING_COLOUR, (int32_t)options->colour);
    nav_set(session->nav, SETTING_PICTURES, (int32_t)options->pictures);
    nav_set(session->nav, SETTING_FORMAT, (int32_t)(options->format - FORMATS));
    if (options->threads > 0)
        nav_set(session->nav, SETTING_THREADS, (int32_t)options->threads);
    settings_apply(session);
    session->role = options->check != NULL ? ROLE_CHECKER : ROLE_USER;
    session->settings.files_may_overwrite = options->overwrite;
    stream_start(session);

    Text typed = {0};
    Prime prime = prime_at(DEFAULT_PRIME);
    const Call call = {session, {0}, &session->out, error};
    add_normalised(&typed, text_span(&options->prime));
    const bool sound = typed.length == 0 || read_prime(&call, text_span(&typed), &prime);
    if (!sound && access(text_string(&options->prime), F_OK) == 0)
        error_set(error, ERROR_INPUT, (Span){0},
                  "To run a file, put -f or --lesson before its name.");
    text_free(&typed);
    if (!sound)
        return false;
    nav_choose_prime(session->nav, prime.p);
    return options->lesson == NULL || lesson_open(&call, options->lesson);
}

static bool run(Session *session, const Options *options, Error *error)
{
    if (options->answer != NULL)
        return (fputs(options->answer, stdout) != EOF && fflush(stdout) == 0) || errno == EPIPE ||
               FAIL(error, "Cannot write the output: %s.", strerror(errno));
    if (options->check != NULL && (options->scripts.count > 0 || options->lesson != NULL))
        return FAIL(error, "--check cannot be combined with -c, -f or --lesson.");
    if (options->notes && (options->scripts.count > 0 || options->lesson != NULL ||
                           options->check != NULL || options->prime.length > 0))
        return FAIL(error,
                    "--notes follows a lesson that runs in another terminal, so it cannot be "
                    "combined with a prime, -c, -f, --lesson or --check.");
    if (!set_up(session, options, error))
        return false;
    if (options->notes)
        return notes_follow(session, terminal_is_capable(), error);
    if (options->check != NULL)
        return check_lesson(session, options->check, error) && session_flush(session, error);
    if (session->frontend == &SCRIPT_FRONTEND)
        return run_scripts(session, options, error);
    const char *welcome = " Type a prime such as " BOLD "163" PLAIN ", or " BOLD "example 5.2" PLAIN
                          ", " BOLD "proof 4.1" PLAIN " or " BOLD "lesson tour" PLAIN ".";
    if (session->frontend == &PROMPT_FRONTEND ||
        !run_screen(session, options->lesson == NULL ? welcome : NULL)) {
        session->frontend = &PROMPT_FRONTEND;
        run_plain(session, options->lesson == NULL);
    }
    session->outcome.said_no = false;
    return true;
}

static ExitStatus conclude(Session *session, bool sound, const Error *error)
{
    Outcome *outcome = &session->outcome;
    if (sound)
        return outcome->output_failed ? EXIT_BAD_INPUT : outcome->said_no ? EXIT_NO : EXIT_DONE;
    complain(&outcome->complaint, error, (Span){0});
    const bool interrupted = outcome->complaint.error.kind == ERROR_INTERRUPTED;
    print_complaint(session, "hfloor: ");
    return interrupted ? EXIT_INTERRUPTED : EXIT_BAD_INPUT;
}

int main(int count, char **words)
{
    static Session session;
    Options options = {.format = FORMATS};
    Error error = {0};
    guard_streams();
    display_start();
    const bool understood = read_options(count, words, &options, &error);
    const bool interactive = understood && options.answer == NULL && options.check == NULL &&
                             !options.notes && options.scripts.count == 0 && isatty(STDIN_FILENO);
    const bool is_capable = interactive && terminal_is_capable();
    const bool has_panes = is_capable && !options.plain;
    const Frontend *frontend = interactive ? &PROMPT_FRONTEND : &SCRIPT_FRONTEND;
    session_open(&session, has_panes || options.check != NULL ? &SCREEN_FRONTEND : frontend,
                 COMMANDS);
    session.terminal.can_be_asked = is_capable;
    probe_guess(&session.terminal, has_panes);
    if (options.ascii)
        nav_set(session.nav, SETTING_ASCII, true);
    settings_apply(&session);
    signals_catch(&session.job, interactive);

    const ExitStatus status =
        conclude(&session, understood && run(&session, &options, &error), &error);
    notes_withdraw();
    session_close(&session);
    text_free(&options.prime);
    ARRAY_FREE(&options.scripts);
    signals_finish();
    return (int)status;
}
