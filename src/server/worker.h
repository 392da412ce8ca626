#pragma once

#include "core/task.h"

/* Serves requests from `listener` until told to stop and none is waiting. Returns an exit status.
 */
int worker_run(const struct service *service, int listener, bool is_slow_pool);
