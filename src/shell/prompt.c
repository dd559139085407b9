#include "hfloor/shell/prompt.h"

#include "hfloor/base/path.h"
#include "hfloor/base/reader.h"
#include "hfloor/shell/complete.h"

#include <fcntl.h>
#include <readline/history.h>
#include <readline/readline.h>
#include <string.h>
#include <unistd.h>

static Session *current;
static Strings matches;

/* A damaged line is skipped, and the rest is still read. */
static void load_history(void)
{
    Text path = state_file_path("history"), safe = {0};
    FILE *file = fopen(text_string(&path), "r");
    char *line = NULL;
    size_t capacity = 0;
    while (file != NULL && getline(&line, &capacity, file) > 0) {
        text_clear(&safe);
        text_add_safe(&safe, (Span){line, strcspn(line, "\r\n")});
        if (safe.length > 0)
            add_history(safe.data);
    }
    if (file != NULL)
        fclose(file);
    free(line);
    text_free(&path);
    text_free(&safe);
}

/* A history that cannot be written is no reason to trouble the user. */
static void append_to_file(Span line)
{
    Text path = state_file_path("history"), record = {0};
    make_folders_for(text_string(&path));
    const int file = open(text_string(&path), O_WRONLY | O_APPEND | O_CREAT, 0600);
    text_add_span(&record, line);
    text_add_char(&record, '\n');
    if (file >= 0) {
        const ssize_t written = write(file, record.data, record.length);
        /* On a full disk, half a line would later run into the next one. */
        const bool is_clean = written <= 0 || (size_t)written == record.length ||
                              ftruncate(file, lseek(file, 0, SEEK_CUR) - written) == 0;
        (void)is_clean;
        close(file);
    }
    text_free(&path);
    text_free(&record);
}

void prompt_remember(const char *line)
{
    const HIST_ENTRY *last = history_get(history_base + history_length - 1);
    if (span_trim(span_of(line)).length == 0 || strlen(line) > LINE_LIMIT ||
        (last != NULL && strcmp(last->line, line) == 0))
        return;
    add_history(line);
    append_to_file(span_of(line));
}

static char *next_match(const char *typed, int index)
{
    (void)typed;
    return (size_t)index < matches.count ? copy_string(matches.items[index]) : NULL;
}

static char **attempt_completion(const char *typed, int start, int end)
{
    rl_attempted_completion_over = complete(current, (Span){rl_line_buffer, (size_t)start},
                                            (Span){typed, (size_t)(end - start)}, &matches);
    if (matches.count == 1 && strchr(matches.items[0], '(') != NULL)
        rl_completion_suppress_append = 1;
    char **found = rl_completion_matches(typed, next_match);
    strings_free(&matches);
    return found;
}

/* Operators end a word in an expression, but not in a path or a statement's id. */
static char *word_breaks(void)
{
    static char in_expression[] = " ;,()+-*/\\%^<>=!&|", elsewhere[] = " ;\"'";
    Span line = last_command((Span){rl_line_buffer, (size_t)rl_point});
    const Command *command = command_find(current->commands, take_command_word(&line));
    const Takes takes = command != NULL ? command->takes : TAKES_NOTHING;
    return takes == TAKES_EXPRESSION || takes == TAKES_PICTURE ? in_expression : elsewhere;
}

void prompt_start(Session *session)
{
    current = session;
    rl_readline_name = "hfloor";
    rl_catch_signals = 0;
    rl_catch_sigwinch = 0;
    rl_change_environment = 0;
    rl_attempted_completion_function = attempt_completion;
    rl_completion_word_break_hook = word_breaks;
    using_history();
    load_history();
}

Label prompt_text(Session *session)
{
    return nav_is_asking(session->nav) ? label("answer> ")
                                       : label("%s> ", NUM(nav_state(session->nav)->p));
}
