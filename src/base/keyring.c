#include "base/keyring.h"

#include "base/buffer.h"
#include "base/crypto.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <sodium.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* An id is the first byte of every encrypted value. */
enum {
    MAX_KEY_ID = 255
};

struct key_set {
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

const char *keyring_create(TALLOC_CTX *ctx, const char *path)
{
    const char *line = text_format(ctx, "1:%s\n", random_token(ctx));
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);

    if (file < 0)
        return text_format(ctx, "cannot create %s: %s", path, strerror(errno));

    bool saved = write(file, line, strlen(line)) == (ssize_t)strlen(line) && fsync(file) == 0;
    const char *fault =
        saved ? NULL : text_format(ctx, "cannot write %s: %s", path, strerror(errno));
    close(file);
    if (fault)
        unlink(path);
    return fault;
}

static bool add_key(TALLOC_CTX *scratch, struct keyring *keys, const char *line)
{
    const char **parts = text_split(scratch, line, ":");
    int64_t id;

    if (!parts[0] || !parts[1] || parts[2] || !text_to_integer(parts[0], &id) || id < 1 ||
        id > MAX_KEY_ID || keys->sets[id])
        return false;
    struct bytes master = base64url_decode(scratch, parts[1]);
    if (master.size != crypto_kdf_KEYBYTES)
        return false;

    struct key_set *set = keys->sets[id] = NEW(keys, struct key_set);
    talloc_set_destructor(set, wipe_set);
    for (uint64_t purpose = 0; purpose < KEY_PURPOSES; purpose++)
        crypto_kdf_derive_from_key(set->keys[purpose], KEY_SIZE, purpose, "staffd__", master.data);
    keys->current = id;
    return true;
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
    if (id < 1 || id > MAX_KEY_ID || !keys->sets[id])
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
