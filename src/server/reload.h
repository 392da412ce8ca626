#pragma once

#include "server/listener.h"

/*
 * A reload replaces the supervisor by a new run of its command line, under the same process id
 * and on the same sockets. So it takes up new settings, templates and a new binary alike.
 */
struct reload;

/* Call at the start, while the binary still has its name. */
struct reload *reload_new(TALLOC_CTX *ctx, char **argv);

/* Whether the command would start now. If not, it has logged why. */
bool reload_would_work(struct reload *reload);

/* Returns only if the exec failed. */
void reload_run(struct reload *reload, struct listeners *listeners);
