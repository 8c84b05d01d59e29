#include "config.h"

#include "gen/cli/common/progress.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static volatile sig_atomic_t seconds;

/* A signal handler may call write, but not printf. */
static void tick(int signal_number)
{
    (void)signal_number;
    char line[] = "\rworking:        s";
    char *digit = line + sizeof line - sizeof " s";
    seconds = seconds + 1;
    for (int rest = seconds; rest > 0 && digit[-1] == ' '; rest /= 10)
        *--digit = (char)('0' + rest % 10);
    if (write(STDERR_FILENO, line, sizeof line - 1) > 0)
        alarm(1);
}

void progress_start(void)
{
    struct sigaction action = {.sa_handler = tick, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    seconds = 0;
    if (isatty(STDERR_FILENO) && sigaction(SIGALRM, &action, NULL) == 0)
        alarm(1);
}

void progress_stop(void)
{
    if (isatty(STDERR_FILENO))
        alarm(0);
    if (seconds > 0)
        fprintf(stderr, "\r%20s\r", "");
}
