/* Usage: timed COMMAND... Runs it, and prints its seconds and its peak megabytes on standard error.
 */
#include "hfloor/base/job.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
static const double MEGABYTE = 1 << 20;
#else
static const double MEGABYTE = 1 << 10;
#endif

int main(int count, char **words)
{
    const double started = seconds_now();
    const pid_t child = count > 1 ? fork() : -1;
    if (child == 0) {
        execvp(words[1], words + 1);
        _exit(127);
    }
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child)
        return 2;
    fprintf(stderr, "%g %g\n", seconds_now() - started, (double)usage.ru_maxrss / MEGABYTE);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}
