#include "server/signals.h"

#include <signal.h>
#include <sys/signalfd.h>

static sigset_t set_of(const int *signals)
{
    sigset_t set;

    sigemptyset(&set);
    for (; *signals; signals++)
        sigaddset(&set, *signals);
    return set;
}

void signals_block(void)
{
    sigset_t blocked = set_of((const int[]){SIGTERM, SIGINT, SIGHUP, SIGUSR1, SIGCHLD, 0});

    signal(SIGPIPE, SIG_IGN);
    sigprocmask(SIG_BLOCK, &blocked, NULL);
}

/* Children ignore SIGINT: a terminal sends it to them all, but they must stop in order. */
bool signals_stop_pending(void)
{
    sigset_t pending;

    return sigpending(&pending) == 0 && sigismember(&pending, SIGTERM);
}

int signals_stop_descriptor(void)
{
    sigset_t stop = set_of((const int[]){SIGTERM, 0});

    return signalfd(-1, &stop, SFD_CLOEXEC);
}

bool signals_wait(long millis)
{
    sigset_t awaited = set_of((const int[]){SIGTERM, SIGINT, SIGCHLD, 0});
    int received =
        sigtimedwait(&awaited, NULL, &(struct timespec){millis / 1000, millis % 1000 * 1000000});

    return received == SIGTERM || received == SIGINT;
}
