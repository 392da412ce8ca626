#include "core/housekeeping.h"

#include "store/outbox.h"
#include "store/retention.h"

enum result housekeeping_run(struct task *task, bool *more)
{
    const struct retention_config *days = &task->config->retention;
    struct retention before = {.locks_and_links = task->now,
                               .logins = task->now - days->logins * DAY,
                               .mail = task->now - days->mail * DAY,
                               .imports = task->now - days->imports * DAY};

    TRY(store_outbox_expire(task->db, task->now));
    return store_purge(task->db, &before, more);
}
