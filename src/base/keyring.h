#pragma once

#include "base/memory.h"

/*
 * The service's secret keys. The key file has one `ID:BASE64URL` line for each master key; the
 * last one protects new data and the others still open old data. Each purpose has its own key
 * derived from the master. Of a retired key only the one for the audit log is left, as
 * `ID:audit:BASE64URL`.
 */
struct keyring;

/* The numbers take part in key derivation: never change one. */
enum key_purpose {
    KEY_ACCESS_TOKENS = 0,
    KEY_REFRESH_TOKENS = 1,
    KEY_STORED_SECRETS = 2,
    KEY_NAME_DIGESTS = 3,
    KEY_AUDIT_SEALS = 4,
    KEY_PURPOSES,
};

/* Both return what is wrong, or NULL. Creating never overwrites a file. */
const char *keyring_create(TALLOC_CTX *ctx, const char *path);
const char *keyring_load(TALLOC_CTX *ctx, const char *path, struct keyring **keys);

/* These change the ring in memory. False if all 255 ids are used. */
bool keyring_stage(
    struct keyring *keys); /* adds a key that protects nothing yet, unless there is one */
bool keyring_rotate(struct keyring *keys); /* makes the staged key, or else a new one, current */
void keyring_retire_old(struct keyring *keys);

/* The content of the key file. */
const char *keyring_text(TALLOC_CTX *ctx, const struct keyring *keys);

int64_t keyring_newest_id(const struct keyring *keys);
int64_t keyring_current_id(const struct keyring *keys);
struct bytes keyring_current(const struct keyring *keys, enum key_purpose purpose);

/* No data if the ring has no such key. */
struct bytes keyring_get(const struct keyring *keys, int64_t id, enum key_purpose purpose);

/* Encrypts for storage. `label` names the row, so that a value cannot be moved to another. */
struct bytes keyring_encrypt(TALLOC_CTX *ctx, const struct keyring *keys, const char *label,
                             struct bytes plain);
struct bytes keyring_decrypt(TALLOC_CTX *ctx, const struct keyring *keys, const char *label,
                             struct bytes stored);
