#include "server/jobs.h"

#include "core/audit_chain.h"
#include "core/housekeeping.h"
#include "core/mailer.h"
#include "server/signals.h"

#include <curl/curl.h>
#include <stdlib.h>

/* Polling, because the mail may have been queued by another host. */
#define POLL_INTERVAL (SECOND / 5)
#define SEALING_INTERVAL (SECOND / 2)
#define HOUSEKEEPING_INTERVAL MINUTE

static bool keep_house(const struct service *service)
{
    struct task *task = task_new(NULL, service, "jobs");
    bool done = housekeeping_run(task) == RESULT_OK;

    talloc_free(task);
    return done;
}

/* True if there may be more to seal. */
static bool seal_audit_log(const struct service *service)
{
    struct task *task = task_new(NULL, service, "jobs");
    bool more = false;

    more = audit_chain_seal(task, &more) == RESULT_OK && more;
    talloc_free(task);
    return more;
}

int jobs_run(const struct service *service, const struct templates *templates)
{
    if (curl_global_init(CURL_GLOBAL_DEFAULT) != CURLE_OK)
        return EXIT_FAILURE;

    struct mailer *mailer = mailer_new(NULL, service, templates);
    int64_t next_housekeeping = 0;
    int64_t next_sealing = 0;
    while (!signals_stop_pending()) {
        mailer_start_due(mailer);
        if (clock_monotonic_millis() >= next_sealing)
            next_sealing =
                clock_monotonic_millis() + (seal_audit_log(service) ? 0 : SEALING_INTERVAL);
        mailer_wait(mailer, POLL_INTERVAL);
        if (clock_monotonic_millis() >= next_housekeeping)
            next_housekeeping = clock_monotonic_millis() +
                                (keep_house(service) ? HOUSEKEEPING_INTERVAL : 5 * SECOND);
    }
    while (!mailer_is_idle(mailer))
        mailer_wait(mailer, POLL_INTERVAL);

    talloc_free(mailer);
    curl_global_cleanup();
    return EXIT_SUCCESS;
}
