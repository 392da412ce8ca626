#include "base/config.h"

#include "base/address.h"
#include "base/text.h"

#include <errno.h>
#include <ini.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LINE_MAX_BYTES = 4096
};

struct setting {
    const char *section;
    const char *key;
    size_t offset;
    const char *fallback;
    int64_t min, max;                                        /* a number, if max is set */
    const char *(*check)(TALLOC_CTX *ctx, const char *text); /* returns what is expected */
};

static const char *check_socket(TALLOC_CTX *ctx, const char *text)
{
    return strlen(text) <= 100 ? NULL : "a path of at most 100 bytes";
}

static const char *check_web_url(TALLOC_CTX *ctx, const char *text)
{
    return url_is_web_base(url_parse(ctx, text)) ? NULL : "an http:// or https:// URL";
}

static const char *check_smtp_url(TALLOC_CTX *ctx, const char *text)
{
    const struct url *url = url_parse(ctx, text);

    return url && text_has_word("smtp smtps", url->scheme) ? NULL : "an smtp:// or smtps:// URL";
}

static const char *check_smtp_tls(TALLOC_CTX *ctx, const char *text)
{
    return text_has_word("auto required off", text) ? NULL : "auto, required or off";
}

static const char *check_email(TALLOC_CTX *ctx, const char *text)
{
    return address_is_email(text) ? NULL : "a bare e-mail address";
}

/* NOLINTBEGIN(bugprone-macro-parentheses): a member designator cannot be parenthesised */
#define SETTING(group, name) \
    .section = #group, .key = #name, .offset = offsetof(struct config, group.name)
/* NOLINTEND(bugprone-macro-parentheses) */

static const struct setting settings[] = {
    {SETTING(server, socket), .fallback = "/run/staffd/staffd.sock", .check = check_socket},
    {SETTING(server, socket_group)},
    {SETTING(server, public_url), .fallback = "http://localhost", .check = check_web_url},
    {SETTING(server, workers), .fallback = "4", .min = 1, .max = 256},
    {SETTING(server, slow_workers), .fallback = "2", .min = 1, .max = 64},
    {SETTING(server, drain_timeout), .fallback = "30", .min = 1, .max = 3600},
    {SETTING(database, socket), .fallback = "/run/mysqld/mysqld.sock", .check = check_socket},
    {SETTING(database, host)},
    {SETTING(database, port), .fallback = "3306", .min = 1, .max = 65535},
    {SETTING(database, name), .fallback = "staffd"},
    {SETTING(database, user), .fallback = "staffd"},
    {SETTING(database, password)},
    {SETTING(database, tls_ca_file)},
    {SETTING(database, timeout), .fallback = "5", .min = 2, .max = 600},
    {SETTING(security, key_file), .fallback = "/etc/staffd/keys"},
    {SETTING(security, access_token_lifetime), .fallback = "3600", .min = 1, .max = 86400},
    {SETTING(security, refresh_token_lifetime), .fallback = "1209600", .min = 1, .max = 31536000},
    {SETTING(security, refresh_grace), .fallback = "10", .min = 0, .max = 300},
    {SETTING(mail, from), .fallback = "staffd@localhost", .check = check_email},
    {SETTING(mail, smtp_url), .check = check_smtp_url},
    {SETTING(mail, smtp_user)},
    {SETTING(mail, smtp_password)},
    {SETTING(mail, smtp_tls), .fallback = "auto", .check = check_smtp_tls},
    {SETTING(mail, smtp_ca_file)},
    {SETTING(mail, maildir), .fallback = "/var/lib/staffd/Maildir"},
    {SETTING(mail, template_dir)},
    {SETTING(mail, timeout), .fallback = "30", .min = 1, .max = 600},
};

/* Returns what is wrong with `text`, without repeating it: it may hold a password. */
static const char *assign(struct config *config, const struct setting *setting, const char *text)
{
    void *place = (char *)config + setting->offset;
    const char *expected = NULL;

    text = text_or(text, setting->fallback);
    if (setting->max) {
        int64_t *number = place;
        if (!text_to_integer(text, number) || *number < setting->min || *number > setting->max)
            expected = text_format(config, "a whole number from %" PRId64 " to %" PRId64,
                                   setting->min, setting->max);
    } else {
        *(const char **)place = text ? text_copy(config, text) : NULL;
        if (text && setting->check)
            expected = setting->check(config, text);
    }
    if (!expected)
        return NULL;
    return text_format(config, "%s.%s must be %s", setting->section, setting->key, expected);
}

struct file_reader {
    struct config *config;
    FILE *file;
    int line;
    int set_on_line[COUNT_OF(settings)];
    const char *fault;
};

/* inih does not tell its handler the line, so lines are counted as it reads them. */
static char *read_line(char *line, int capacity, void *context)
{
    struct file_reader *reader = context;

    if (reader->fault || !fgets(line, capacity, reader->file))
        return NULL;
    reader->line++;
    if (!strchr(line, '\n') && !feof(reader->file)) {
        reader->fault = "the line is too long";
        return NULL;
    }
    return line;
}

static const char *apply_pair(struct file_reader *reader, const char *section, const char *key,
                              const char *value)
{
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (!text_equal(settings[i].section, section) || !text_equal(settings[i].key, key))
            continue;
        if (reader->set_on_line[i])
            return text_format(reader->config, "%s.%s is already set on line %d", section, key,
                               reader->set_on_line[i]);
        reader->set_on_line[i] = reader->line;
        return assign(reader->config, &settings[i], value);
    }
    return text_format(reader->config, "there is no setting \"%s\" in [%s]", key, section);
}

static int on_pair(void *context, const char *section, const char *key, const char *value)
{
    struct file_reader *reader = context;

    reader->fault = apply_pair(reader, section, key, value);
    return true;
}

static const char *apply_file(struct config *config, const char *path)
{
    struct file_reader reader = {.config = config, .file = fopen(path, "re")};

    if (!reader.file)
        return text_format(config, "cannot read %s: %s", path, strerror(errno));

    /* Values are taken whole, so that a password may hold any character. */
    ini_allow_inline_comments = false;
    ini_allow_multiline = false;
    ini_max_line = LINE_MAX_BYTES;
    int bad_line = ini_parse_stream(read_line, &reader, on_pair, &reader);
    bool unreadable = ferror(reader.file);
    fclose(reader.file);

    if (unreadable)
        return text_format(config, "cannot read %s", path);
    if (bad_line)
        return text_format(config, "%s:%d: expected [section] or key = value", path, bad_line);
    return reader.fault ? text_format(config, "%s:%d: %s", path, reader.line, reader.fault) : NULL;
}

static const char *apply_environment(struct config *config)
{
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        const char *name = text_ascii_upper(
            config, text_format(config, "STAFFD_%s_%s", settings[i].section, settings[i].key));

        const char *value = getenv(name);
        const char *fault = value ? assign(config, &settings[i], value) : NULL;
        if (fault)
            return text_format(config, "%s: %s", name, fault);
    }
    return NULL;
}

const char *config_load(TALLOC_CTX *ctx, const char *path, struct config **config)
{
    *config = NEW(ctx, struct config);
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        assign(*config, &settings[i], NULL);

    const char *fault = path ? apply_file(*config, path) : NULL;
    return fault ? fault : apply_environment(*config);
}
