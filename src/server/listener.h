#pragma once

#include "base/config.h"

/* The sockets of the main and the slow pool, in that order. Both are non-blocking. */
enum {
    LISTENER_COUNT = 2
};

struct listeners {
    int fds[LISTENER_COUNT];
    const char *own_paths[LISTENER_COUNT]; /* NULL if systemd holds the socket, and keeps it open */
};

/*
 * Takes the sockets that systemd or a reload has passed, or else makes them, for their owner and
 * one group. Returns what went wrong, or NULL.
 */
const char *listeners_open(TALLOC_CTX *ctx, const struct server_config *config,
                           struct listeners *listeners);

/* Refuses new connections to an own socket. Those already waiting can still be accepted. */
void listeners_withdraw(struct listeners *listeners, size_t index);

/* Arranges for the sockets to outlast an exec, and for listeners_open to find them after it. */
void listeners_pass_on(TALLOC_CTX *ctx, struct listeners *listeners);
