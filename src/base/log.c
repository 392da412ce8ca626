#include "base/log.h"

#include "base/clock.h"
#include "base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <syslog.h>
#include <unistd.h>

#define SD_JOURNAL_SUPPRESS_LOCATION
#include <systemd/sd-journal.h>

/* Below PIPE_BUF, so that lines from different processes never interleave. */
enum {
    LINE_SIZE = 1024
};

struct line {
    char text[LINE_SIZE];
    size_t size;
};

static const char *current_request;
static bool uses_journal;

void log_set_request(const char *request_id)
{
    current_request = request_id;
}

void log_prefer_journal(void)
{
    struct stat info;
    char stream[48];

    if (fstat(STDERR_FILENO, &info) != 0)
        return;
    snprintf(stream, sizeof stream, "%ju:%ju", (uintmax_t)info.st_dev, (uintmax_t)info.st_ino);
    uses_journal = text_equal(getenv("JOURNAL_STREAM"), stream);
}

/* Leaves room for the line break. */
static void add(struct line *line, const char *text)
{
    for (; *text && line->size < LINE_SIZE - 2; text++)
        line->text[line->size++] =
            (char)((unsigned char)*text < ' ' || *text == 0x7f ? '?' : *text);
    line->text[line->size] = '\0';
}

static void send_to_journal(int priority, const char *message, const struct log_field *fields,
                            size_t count)
{
    struct iovec *parts = NEW_ARRAY(NULL, struct iovec, count + 4);
    size_t used = 0;

    parts[used++].iov_base = text_format(parts, "MESSAGE=%s", message);
    parts[used++].iov_base = text_format(parts, "PRIORITY=%d", priority);
    parts[used++].iov_base = text_copy(parts, "SYSLOG_IDENTIFIER=staffd");
    if (current_request)
        parts[used++].iov_base = text_format(parts, "STAFFD_REQUEST=%s", current_request);
    for (size_t i = 0; i < count; i++)
        parts[used++].iov_base = text_format(
            parts, "STAFFD_%s=%s", text_ascii_upper(parts, fields[i].name), fields[i].value);
    for (size_t i = 0; i < used; i++)
        parts[i].iov_len = strlen(parts[i].iov_base);
    sd_journal_sendv(parts, (int)used);
    talloc_free(parts);
}

static void emit(int priority, const char *message, const struct log_field *fields, size_t count)
{
    struct line line = {.size = 0};

    if (!uses_journal) {
        add(&line, time_iso_millis(clock_now()).text);
        add(&line, priority == LOG_ERR ? " error " : " info ");
    }
    if (current_request) {
        add(&line, "request=");
        add(&line, current_request);
        add(&line, " ");
    }
    add(&line, message);
    for (size_t i = 0; i < count; i++) {
        const char *quote = strchr(fields[i].value, ' ') ? "\"" : "";
        const char *pieces[] = {i ? " " : "", fields[i].name, "=", quote, fields[i].value, quote};
        for (size_t piece = 0; piece < COUNT_OF(pieces); piece++)
            add(&line, pieces[piece]);
    }
    if (uses_journal) {
        send_to_journal(priority, line.text, fields, count);
        return;
    }
    line.text[line.size++] = '\n';
    ssize_t written = write(STDERR_FILENO, line.text, line.size);
    (void)written; /* there is nowhere left to report a failure */
}

PRINTF_LIKE(2, 0) static void emit_formatted(int priority, const char *format, va_list arguments)
{
    char message[LINE_SIZE];

    vsnprintf(message, sizeof message, format, arguments);
    emit(priority, message, NULL, 0);
}

void log_fields(const struct log_field *fields, size_t count)
{
    emit(LOG_INFO, "", fields, count);
}

void log_info(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    emit_formatted(LOG_INFO, format, arguments);
    va_end(arguments);
}

void log_error(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    emit_formatted(LOG_ERR, format, arguments);
    va_end(arguments);
}
