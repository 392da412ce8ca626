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

struct log_field {
    const char *name;
    const char *value;
};

/* A line of nothing but fields. In the journal each is also a field of its own, STAFFD_NAME. */
void log_fields(const struct log_field *fields, size_t count);

/* From now on, writes to the journal directly if standard error leads there. */
void log_prefer_journal(void);
