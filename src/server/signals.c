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
enum stop_request signals_stop_pending(void)
{
    sigset_t pending;

    sigpending(&pending);
    if (sigismember(&pending, SIGTERM))
        return STOP_NOW;
    return sigismember(&pending, SIGUSR1) ? STOP_WHEN_DRAINED : STOP_NONE;
}

int signals_stop_descriptor(void)
{
    sigset_t stop = set_of((const int[]){SIGTERM, SIGUSR1, 0});

    return signalfd(-1, &stop, SFD_CLOEXEC);
}

int signals_wait(long millis)
{
    sigset_t awaited = set_of((const int[]){SIGTERM, SIGINT, SIGHUP, SIGCHLD, 0});

    return sigtimedwait(&awaited, NULL, &(struct timespec){millis / 1000, millis % 1000 * 1000000});
}
