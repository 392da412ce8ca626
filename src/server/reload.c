#include "server/reload.h"

#include "base/log.h"
#include "base/text.h"

#include <errno.h>
#include <limits.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

struct reload {
    char program[PATH_MAX];
    char **argv;
    char **check_argv;
};

struct reload *reload_new(TALLOC_CTX *ctx, char **argv)
{
    struct reload *reload = NEW(ctx, struct reload);
    size_t count = 0;

    if (readlink("/proc/self/exe", reload->program, sizeof reload->program - 1) < 0)
        strncpy(reload->program, argv[0], sizeof reload->program - 1);
    reload->argv = argv;
    for (; *argv; argv++)
        APPEND(reload, reload->check_argv, count, *argv);
    APPEND(reload, reload->check_argv, count, text_copy(reload, "--check"));
    APPEND(reload, reload->check_argv, count, NULL);
    return reload;
}

bool reload_would_work(struct reload *reload)
{
    pid_t pid;
    int status = posix_spawn(&pid, reload->program, NULL, NULL, reload->check_argv, environ);

    if (status == 0 && waitpid(pid, &status, 0) == pid && status == 0)
        return true;
    log_error("not reloading: `staffd serve --check` failed");
    return false;
}

void reload_run(struct reload *reload, struct listeners *listeners)
{
    listeners_pass_on(reload, listeners);
    execv(reload->program, reload->argv);
    log_error("cannot run %s: %s", reload->program, strerror(errno));
}
