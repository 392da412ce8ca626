#include "server/listener.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <systemd/sd-daemon.h>
#include <unistd.h>

#define SLOW_SUFFIX ".slow"

/* Set across a reload, for sockets that are to be removed at the end. */
#define OWN_SOCKETS "STAFFD_OWN_SOCKETS"

static int new_socket(void)
{
    return socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
}

/* A socket file left by a killed process refuses connections; a live one must not be replaced. */
static bool is_stale(const struct sockaddr_un *address)
{
    struct stat info;
    int probe = new_socket();
    bool refuses = connect(probe, (const struct sockaddr *)address, sizeof *address) != 0 &&
                   errno == ECONNREFUSED;

    close(probe);
    return refuses && lstat(address->sun_path, &info) == 0 && S_ISSOCK(info.st_mode);
}

static const char *open_own(TALLOC_CTX *ctx, const char *path, const char *group,
                            struct listeners *listeners, size_t index)
{
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    const struct group *entry = group ? getgrnam(group) : NULL;

    if (group && !entry)
        return text_format(ctx, "server.socket_group: there is no group %s", group);
    snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
    if (is_stale(&address))
        unlink(path);

    int fd = listeners->fds[index] = new_socket();
    mode_t mask = umask(0117);
    int bound = bind(fd, (const struct sockaddr *)&address, sizeof address);
    umask(mask);
    if (bound == 0)
        listeners->own_paths[index] = path;
    if (bound != 0 || (entry && chown(path, (uid_t)-1, entry->gr_gid) != 0) ||
        listen(fd, SOMAXCONN) != 0)
        return text_format(ctx, "cannot listen on %s: %s", path, strerror(errno));
    return NULL;
}

static const char *adopt(TALLOC_CTX *ctx, int count, struct listeners *listeners)
{
    if (count != LISTENER_COUNT)
        return text_format(
            ctx, "%d sockets were passed, but it takes two: the main one, then the slow one",
            count);
    for (int i = 0; i < LISTENER_COUNT; i++) {
        struct sockaddr_un address = {0};
        socklen_t size = sizeof address - 1;
        int fd = listeners->fds[i] = SD_LISTEN_FDS_START + i;

        if (sd_is_socket_unix(fd, SOCK_STREAM, true, NULL, 0) <= 0 ||
            fcntl(fd, F_SETFL, O_NONBLOCK) != 0 ||
            getsockname(fd, (struct sockaddr *)&address, &size) != 0)
            return "a socket that was passed is not a listening Unix socket";
        if (getenv(OWN_SOCKETS))
            listeners->own_paths[i] = text_copy(ctx, address.sun_path);
    }
    return NULL;
}

const char *listeners_open(TALLOC_CTX *ctx, const struct server_config *config,
                           struct listeners *listeners)
{
    int passed = sd_listen_fds(true);

    if (passed > 0)
        return adopt(ctx, passed, listeners);
    const char *fault = open_own(ctx, config->socket, config->socket_group, listeners, 0);
    return fault ? fault
                 : open_own(ctx, text_format(ctx, "%s" SLOW_SUFFIX, config->socket),
                            config->socket_group, listeners, 1);
}

void listeners_withdraw(struct listeners *listeners, size_t index)
{
    if (listeners->own_paths[index])
        unlink(listeners->own_paths[index]);
}

void listeners_pass_on(TALLOC_CTX *ctx, struct listeners *listeners)
{
    int spares[LISTENER_COUNT];

    /* By way of higher numbers, since one may sit in the other's place. */
    for (int i = 0; i < LISTENER_COUNT; i++) {
        spares[i] = fcntl(listeners->fds[i], F_DUPFD_CLOEXEC, SD_LISTEN_FDS_START + LISTENER_COUNT);
        close(listeners->fds[i]);
    }
    for (int i = 0; i < LISTENER_COUNT; i++) {
        listeners->fds[i] = dup2(spares[i], SD_LISTEN_FDS_START + i);
        close(spares[i]);
    }
    setenv("LISTEN_FDS", text_format(ctx, "%d", LISTENER_COUNT), true);
    setenv("LISTEN_PID", text_format(ctx, "%d", getpid()), true);
    if (listeners->own_paths[0])
        setenv(OWN_SOCKETS, "1", true);
}
