#pragma once

#include "core/task.h"
#include "mail/template.h"

/* Sends mail and cleans up until told to stop, then finishes the mail under way. */
int jobs_run(const struct service *service, const struct templates *templates);
