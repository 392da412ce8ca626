#pragma once

#include "base/result.h"

/*
 * One line on standard error for each call, as `time level key=value…`. Control characters are
 * replaced, so a value can never begin a line of its own.
 */
void log_info(const char *format, ...) PRINTF_LIKE(1, 2);
void log_error(const char *format, ...) PRINTF_LIKE(1, 2);

/* Tags the following lines with a request id, until it is set to NULL. The id is not copied. */
void log_set_request(const char *request_id);
