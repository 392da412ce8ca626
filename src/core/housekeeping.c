#include "core/housekeeping.h"

#include "store/outbox.h"

enum result housekeeping_run(struct task *task, bool *more)
{
    *more = false;
    TRY(store_outbox_expire(task->db, task->now));
    TRY(store_lockouts_purge(task->db, task->now));
    return store_logins_purge(task->db, task->now - DAY);
}
