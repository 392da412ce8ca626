#include "server/supervisor.h"

#include "base/log.h"
#include "base/text.h"
#include "server/jobs.h"
#include "server/listener.h"
#include "server/signals.h"
#include "server/worker.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* A child that dies at once is replaced no faster than this. */
#define RESPAWN_INTERVAL (SECOND / 2)

/* In the order they stop: each can still hand work to the next. */
enum role {
    ROLE_WORKER,
    ROLE_SLOW_WORKER,
    ROLE_IMPORTER,
    ROLE_JOBS,
    ROLE_COUNT,
    LISTENING_ROLES = ROLE_IMPORTER
};

static const char *const role_names[] = {"staffd-worker", "staffd-slow", "staffd-import",
                                         "staffd-jobs"};

struct child {
    enum role role;
    pid_t pid;
    int64_t started_at;
};

struct pool {
    struct listener listeners[LISTENING_ROLES];
    struct child *children;
    size_t count;
};

/* Returns, in a new child only, the slot that it fills. */
static const struct child *spawn_missing(struct pool *pool)
{
    int64_t now = clock_monotonic_millis();
    pid_t supervisor = getpid();

    for (struct child *child = pool->children; child < pool->children + pool->count; child++) {
        if (child->pid || (child->started_at && now - child->started_at < RESPAWN_INTERVAL))
            continue;
        child->started_at = now;
        pid_t pid = fork();
        if (pid > 0) {
            child->pid = pid;
        } else if (pid < 0) {
            log_error("cannot fork: %s", strerror(errno));
        } else {
            prctl(PR_SET_NAME, role_names[child->role]);
            prctl(PR_SET_PDEATHSIG, SIGTERM);
            if (getppid() != supervisor)
                _exit(EXIT_FAILURE);
            return child;
        }
    }
    return NULL;
}

static void reap(struct pool *pool)
{
    int status;

    for (struct child *child = pool->children; child < pool->children + pool->count; child++) {
        if (!child->pid || waitpid(child->pid, &status, WNOHANG) != child->pid)
            continue;
        if (status != 0)
            log_error("%s %d died: %s %d", role_names[child->role], child->pid,
                      WIFSIGNALED(status) ? "signal" : "exit status",
                      WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status));
        child->pid = 0;
    }
}

/* False if no child has that role any more. */
static bool signal_role(const struct pool *pool, enum role role, int signal_number)
{
    bool any = false;

    for (size_t i = 0; i < pool->count; i++) {
        if (pool->children[i].role == role && pool->children[i].pid) {
            kill(pool->children[i].pid, signal_number);
            any = true;
        }
    }
    return any;
}

static void drain(struct pool *pool, int64_t timeout)
{
    int64_t deadline = clock_monotonic_millis() + timeout;

    for (enum role role = 0; role < ROLE_COUNT; role++) {
        if (role < LISTENING_ROLES)
            listener_withdraw(&pool->listeners[role]);
        while (signal_role(pool, role, clock_monotonic_millis() < deadline ? SIGTERM : SIGKILL)) {
            signals_wait(100);
            reap(pool);
        }
    }
}

static const char *open_listeners(struct pool *pool, const struct server_config *config)
{
    const char *fault =
        listener_open(pool, config->socket, config->socket_group, &pool->listeners[ROLE_WORKER]);

    if (fault)
        return fault;
    return listener_open(pool, text_format(pool, "%s.slow", config->socket), config->socket_group,
                         &pool->listeners[ROLE_SLOW_WORKER]);
}

static void add_slots(struct pool *pool, enum role role, int64_t count)
{
    while (count-- > 0)
        APPEND(pool, pool->children, pool->count, (struct child){.role = role});
}

static int run_child(struct pool *pool, enum role role, const struct service *service,
                     const struct templates *templates)
{
    for (enum role other = 0; other < LISTENING_ROLES; other++)
        if (other != role)
            close(pool->listeners[other].fd);
    if (role == ROLE_IMPORTER)
        return importer_run(service);
    if (role == ROLE_JOBS)
        return jobs_run(service, templates);
    return worker_run(service, pool->listeners[role].fd, role == ROLE_SLOW_WORKER);
}

int supervisor_run(TALLOC_CTX *ctx, const struct service *service,
                   const struct templates *templates)
{
    const struct server_config *config = &service->config->server;
    struct pool *pool = NEW(ctx, struct pool);

    signals_block();
    const char *fault = open_listeners(pool, config);
    if (fault) {
        log_error("%s", fault);
        drain(pool, 0);
        return EXIT_FAILURE;
    }

    add_slots(pool, ROLE_WORKER, config->workers);
    add_slots(pool, ROLE_SLOW_WORKER, config->slow_workers);
    add_slots(pool, ROLE_IMPORTER, 1);
    add_slots(pool, ROLE_JOBS, 1);
    log_info("listening on %s with %" PRId64 " workers and %" PRId64 " slow workers",
             config->socket, config->workers, config->slow_workers);
    do {
        reap(pool);
        const struct child *self = spawn_missing(pool);
        if (self)
            return run_child(pool, self->role, service, templates);
    } while (!signals_wait(RESPAWN_INTERVAL));

    log_info("draining");
    drain(pool, config->drain_timeout * SECOND);
    log_info("stopped");
    return EXIT_SUCCESS;
}
