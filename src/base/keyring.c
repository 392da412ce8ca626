#include "base/keyring.h"

#include "base/buffer.h"
#include "base/crypto.h"
#include "base/files.h"
#include "base/text.h"

#include <errno.h>
#include <sodium.h>
#include <string.h>
#include <sys/stat.h>

/* An id is the first byte of every encrypted value. */
enum {
    MAX_KEY_ID = 255
};

#define RETIRED "audit"

struct key_set {
    bool is_retired;
    uint8_t master[crypto_kdf_KEYBYTES];
    uint8_t keys[KEY_PURPOSES][KEY_SIZE];
};

struct keyring {
    int64_t current;
    struct key_set *sets[MAX_KEY_ID + 1];
};

static int wipe_set(struct key_set *set)
{
    sodium_memzero(set, sizeof *set);
    return 0;
}

static struct key_set *new_set(struct keyring *keys, int64_t id)
{
    keys->sets[id] = NEW(keys, struct key_set);
    talloc_set_destructor(keys->sets[id], wipe_set);
    return keys->sets[id];
}

static void add_master(struct keyring *keys, int64_t id, struct bytes master)
{
    struct key_set *set = new_set(keys, id);

    memcpy(set->master, master.data, sizeof set->master);
    for (uint64_t purpose = 0; purpose < KEY_PURPOSES; purpose++)
        crypto_kdf_derive_from_key(set->keys[purpose], KEY_SIZE, purpose, "staffd__", master.data);
}

static void add_retired(struct keyring *keys, int64_t id, struct bytes audit_key)
{
    struct key_set *set = new_set(keys, id);

    set->is_retired = true;
    memcpy(set->keys[KEY_AUDIT_SEALS], audit_key.data, KEY_SIZE);
}

static bool add_key(TALLOC_CTX *scratch, struct keyring *keys, const char *line)
{
    const char **parts = text_split(scratch, line, ":");
    bool is_retired = parts[0] && text_equal(parts[1], RETIRED);
    const char **secret = parts[0] ? parts + 1 + is_retired : parts;
    int64_t id;

    if (!secret[0] || secret[1] || !text_to_integer(parts[0], &id) || id < 1 || id > MAX_KEY_ID ||
        keys->sets[id])
        return false;
    struct bytes key = base64url_decode(scratch, *secret);
    if (key.size != KEY_SIZE)
        return false;
    (is_retired ? add_retired : add_master)(keys, id, key);
    keys->current = is_retired ? 0 : id;
    return true;
}

int64_t keyring_newest_id(const struct keyring *keys)
{
    int64_t id = MAX_KEY_ID;

    while (id > 0 && !keys->sets[id])
        id--;
    return id;
}

bool keyring_stage(struct keyring *keys)
{
    if (keyring_newest_id(keys) > keys->current)
        return true;
    if (keys->current == MAX_KEY_ID)
        return false;
    add_master(keys, keys->current + 1, random_bytes(keys, KEY_SIZE));
    return true;
}

bool keyring_rotate(struct keyring *keys)
{
    if (!keyring_stage(keys))
        return false;
    keys->current = keyring_newest_id(keys);
    return true;
}

void keyring_retire_old(struct keyring *keys)
{
    for (int64_t id = 1; id < keys->current; id++) {
        struct key_set *old = keys->sets[id];
        if (old)
            add_retired(keys, id, (struct bytes){old->keys[KEY_AUDIT_SEALS], KEY_SIZE});
        talloc_free(old);
    }
}

static void add_line(struct buffer *text, const struct keyring *keys, int64_t id)
{
    const struct key_set *set = keys->sets[id];
    struct bytes key = {set->is_retired ? set->keys[KEY_AUDIT_SEALS] : set->master, KEY_SIZE};

    buffer_printf(text, "%d:%s%s\n", (int)id, set->is_retired ? RETIRED ":" : "",
                  base64url_encode(text, key));
}

const char *keyring_text(TALLOC_CTX *ctx, const struct keyring *keys)
{
    struct buffer *text = buffer_new(ctx);

    for (int64_t id = 1; id <= MAX_KEY_ID; id++)
        if (keys->sets[id] && id != keys->current)
            add_line(text, keys, id);
    add_line(text, keys, keys->current);
    return text->data;
}

const char *keyring_create(TALLOC_CTX *ctx, const char *path)
{
    struct keyring *keys = NEW(ctx, struct keyring);

    keyring_rotate(keys);
    return file_create(ctx, path, 0600, keyring_text(keys, keys));
}

const char *keyring_load(TALLOC_CTX *ctx, const char *path, struct keyring **keys)
{
    struct buffer *file = buffer_from_file(ctx, path);
    struct stat info;

    if (!file || stat(path, &info) != 0)
        return text_format(ctx, "cannot read the key file %s: %s (`staffd keys create` makes one)",
                           path, strerror(errno));
    if (info.st_mode & S_IRWXO)
        return text_format(ctx, "the key file %s is open to every user: run chmod o= on it", path);

    *keys = NEW(ctx, struct keyring);
    bool valid = true;
    for (const char **line = text_split(file, file->data, "\r\n"); *line && valid; line++)
        valid = add_key(file, *keys, *line);
    talloc_free(file);
    if (!valid || !(*keys)->current)
        return text_format(ctx, "the key file %s is damaged: each line must be ID:KEY", path);
    return NULL;
}

int64_t keyring_current_id(const struct keyring *keys)
{
    return keys->current;
}

struct bytes keyring_get(const struct keyring *keys, int64_t id, enum key_purpose purpose)
{
    if (id < 1 || id > MAX_KEY_ID || !keys->sets[id] ||
        (keys->sets[id]->is_retired && purpose != KEY_AUDIT_SEALS))
        return (struct bytes){0};
    return (struct bytes){keys->sets[id]->keys[purpose], KEY_SIZE};
}

struct bytes keyring_current(const struct keyring *keys, enum key_purpose purpose)
{
    return keyring_get(keys, keys->current, purpose);
}

struct bytes keyring_encrypt(TALLOC_CTX *ctx, const struct keyring *keys, const char *label,
                             struct bytes plain)
{
    struct buffer *stored = buffer_new(ctx);
    struct bytes sealed =
        aead_encrypt(ctx, keyring_current(keys, KEY_STORED_SECRETS), label, plain);

    buffer_add_char(stored, (char)keys->current);
    buffer_add(stored, sealed.data, sealed.size);
    return buffer_bytes(stored);
}

struct bytes keyring_decrypt(TALLOC_CTX *ctx, const struct keyring *keys, const char *label,
                             struct bytes stored)
{
    struct bytes key = keyring_get(keys, stored.size ? stored.data[0] : 0, KEY_STORED_SECRETS);

    if (!key.data)
        return (struct bytes){0};
    return aead_decrypt(ctx, key, label, (struct bytes){stored.data + 1, stored.size - 1});
}
