#pragma once

#include "base/memory.h"

/* A non-blocking Unix socket that only its owner and one group can connect to. */
struct listener {
    int fd;
    const char *path;
};

/* `group` may be NULL. Returns what went wrong, or NULL. */
const char *listener_open(TALLOC_CTX *ctx, const char *path, const char *group,
                          struct listener *listener);

/* Refuses new connections. Those already waiting can still be accepted. */
void listener_withdraw(struct listener *listener);
