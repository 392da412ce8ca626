#pragma once

#include "base/memory.h"

/* docs/configuration.md describes every setting. Unset text is NULL; durations are seconds. */
struct config {
    struct server_config {
        const char *socket;
        const char *socket_group;
        const char *public_url;
        int64_t workers;
        int64_t slow_workers;
        int64_t drain_timeout;
    } server;
    struct database_config {
        const char *socket;
        const char *host;
        int64_t port;
        const char *name;
        const char *user;
        const char *password;
        const char *tls_ca_file;
        int64_t timeout;
    } database;
    struct security_config {
        const char *key_file;
        int64_t access_token_lifetime;
        int64_t refresh_token_lifetime;
        int64_t refresh_grace;
    } security;
    struct mail_config {
        const char *from;
        const char *smtp_url;
        const char *smtp_user;
        const char *smtp_password;
        const char *smtp_tls;
        const char *smtp_ca_file;
        const char *maildir;
        const char *template_dir;
        int64_t timeout;
    } mail;
};

/*
 * Defaults, then the INI file (if `path` is not NULL), then STAFFD_SECTION_KEY variables.
 * Returns what is wrong and where, or NULL.
 */
const char *config_load(TALLOC_CTX *ctx, const char *path, struct config **config);
