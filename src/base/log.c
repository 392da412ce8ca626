#include "base/log.h"

#include "base/clock.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const char *current_request;

void log_set_request(const char *request_id)
{
    current_request = request_id;
}

PRINTF_LIKE(2, 0) static void log_line(const char *level, const char *format, va_list arguments)
{
    /* Below PIPE_BUF, so that lines from different processes never interleave. */
    char line[1024];
    int used = snprintf(line, sizeof line, "%s %s %s%s%s", time_iso_millis(clock_now()).text, level,
                        current_request ? "request=" : "", current_request ? current_request : "",
                        current_request ? " " : "");

    vsnprintf(line + used, sizeof line - (size_t)used, format, arguments);
    size_t size = strlen(line);
    for (size_t i = 0; i < size; i++)
        if ((unsigned char)line[i] < ' ' || line[i] == 0x7f)
            line[i] = '?';
    line[size++] = '\n';
    ssize_t written = write(STDERR_FILENO, line, size);
    (void)written; /* there is nowhere left to report a failure */
}

void log_info(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    log_line("info", format, arguments);
    va_end(arguments);
}

void log_error(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    log_line("error", format, arguments);
    va_end(arguments);
}
