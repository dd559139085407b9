/* Usage: redraws HFLOOR PRIME LINE KEYS COUNT [PICTURES]. Runs hfloor on a pseudo-terminal, types
 * the line, and sends the keys COUNT times. Prints the seconds to the first screen, and to the
 * slowest later one. A screen counts as done when it shows a letter that was typed after the keys.
 * With PICTURES, kitty or sixel, it has 1280×720 pixels, and is done when a picture has come whole.
 * KEYS that start with ] come 30 times a second, as when that key is held down.
 */
#include "hfloor/base/job.h"
#include "hfloor/base/text.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MILLISECONDS = 20000, QUIET_MILLISECONDS = 20, BUSY_MILLISECONDS = 300 };
enum { REPEAT_MILLISECONDS = 33 };

static _Noreturn void give_up(const char *why)
{
    fprintf(stderr, "redraws: %s.\n", why);
    exit(2);
}

static void send_keys(int terminal, const char *keys)
{
    if (write(terminal, keys, strlen(keys)) < 0)
        give_up("hfloor takes no keys");
}

/* Reads until the first sign has come, and the second after it. */
static void await_both(int terminal, const char *first, const char *second)
{
    char bytes[1 << 16];
    Text all = {0};
    for (const char *at; (at = strstr(text_string(&all), first)) == NULL || !strstr(at, second);) {
        ssize_t count;
        if (poll(&(struct pollfd){terminal, POLLIN, 0}, 1, PATIENCE_MILLISECONDS) != 1 ||
            (count = read(terminal, bytes, sizeof bytes)) <= 0)
            give_up("hfloor did not draw the screen that was awaited");
        text_add_span(&all, (Span){bytes, (size_t)count});
    }
    text_free(&all);
}

static void await(int terminal, const char *sign)
{
    await_both(terminal, sign, "");
}

static void let_it_run(int terminal, int32_t milliseconds)
{
    char bytes[4096];
    for (const double until = seconds_now() + milliseconds / 1e3; seconds_now() < until;)
        if (poll(&(struct pollfd){terminal, POLLIN, 0}, 1, 1) == 1 &&
            read(terminal, bytes, sizeof bytes) <= 0)
            give_up("hfloor has ended");
}

static void become_hfloor(const char *terminal, char **words)
{
    signal(SIGINT, SIG_DFL); /* a benchmark in the background starts with it ignored */
    setsid();
    const int own = open(terminal, O_RDWR);
    ioctl(own, TIOCSCTTY, 0);
    ioctl(own, TIOCSWINSZ, &(struct winsize){24, 80, 1280, 720});
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        dup2(own, stream);
    setenv("TERM", "xterm-256color", 1);
    execl(words[1], words[1], words[2], "--pictures", words[6] != NULL ? words[6] : "auto",
          (char *)NULL);
    _exit(127);
}

int main(int count, char **words)
{
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    if (count < 6 || count > 7 || terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0)
        return 2;
    fcntl(terminal, F_SETFD, FD_CLOEXEC); /* so that hfloor is hung up on if this gives up */
    double started = seconds_now(), slowest = 0;
    const pid_t child = fork();
    if (child == 0)
        become_hfloor(ptsname(terminal), words);
    await(terminal, "quit"); /* at the foot of the screen */
    const double first = seconds_now() - started;

    /* The prompt is live while a command runs, so after Ctrl-C the sign is the message. */
    const bool interrupts = strcmp(words[4], "\003") == 0;
    for (int64_t i = 0; i < strtoll(words[5], NULL, 10); i++) {
        if (i == 0 || interrupts) {
            send_keys(terminal, words[3]);
            send_keys(terminal, "\r");
            let_it_run(terminal, BUSY_MILLISECONDS + (int32_t)i * 37);
        }
        started = seconds_now();
        send_keys(terminal, words[4]);
        if (count == 7) {
            await_both(terminal, strcmp(words[6], "kitty") == 0 ? "\033_Ga=T" : "\033P",
                       "\033[?2026l");
        } else {
            /* A busy machine may not have wiped the last letter, and would not draw it again. */
            const char *letter = i % 2 == 0 ? "\\" : "`";
            send_keys(terminal, interrupts ? "" : letter);
            await(terminal, interrupts ? "Interrupted" : letter);
        }
        slowest = MAX(slowest, seconds_now() - started);
        send_keys(terminal, "\025");
        if (words[4][0] == ']')
            let_it_run(terminal, REPEAT_MILLISECONDS - (int32_t)(1e3 * (seconds_now() - started)));
        else
            let_it_run(terminal, count == 7 ? BUSY_MILLISECONDS : QUIET_MILLISECONDS);
    }
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
    printf("%g %g\n", first, slowest);
    return 0;
}
