#include "server/listener.h"

#include "base/text.h"

#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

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

const char *listener_open(TALLOC_CTX *ctx, const char *path, const char *group,
                          struct listener *listener)
{
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    const struct group *entry = group ? getgrnam(group) : NULL;

    if (group && !entry)
        return text_format(ctx, "server.socket_group: there is no group %s", group);
    snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
    if (is_stale(&address))
        unlink(path);

    listener->fd = new_socket();
    mode_t mask = umask(0117);
    int bound = bind(listener->fd, (const struct sockaddr *)&address, sizeof address);
    umask(mask);
    if (bound == 0)
        listener->path = path;
    if (bound != 0 || (entry && chown(path, (uid_t)-1, entry->gr_gid) != 0) ||
        listen(listener->fd, SOMAXCONN) != 0)
        return text_format(ctx, "cannot listen on %s: %s", path, strerror(errno));
    return NULL;
}

void listener_withdraw(struct listener *listener)
{
    if (listener->path)
        unlink(listener->path);
    listener->path = NULL;
}
