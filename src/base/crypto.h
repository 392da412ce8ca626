#pragma once

#include "base/memory.h"
#include "base/result.h"

/* Thin wrappers over OpenSSL and libsodium. */

enum {
    KEY_SIZE = 32
};

/* Call once, before anything else here. */
void crypto_init(void);

struct bytes random_bytes(TALLOC_CTX *ctx, size_t size);
uint32_t random_below(uint32_t limit); /* uniform */
char *random_token(TALLOC_CTX *ctx);   /* 256 bits, URL-safe */
char *random_uuid(TALLOC_CTX *ctx);

/* The same UUID for the same name, every time. */
char *uuid_from_name(TALLOC_CTX *ctx, const char *name);

struct bytes sha256(TALLOC_CTX *ctx, struct bytes data);
struct bytes hmac_sha256(TALLOC_CTX *ctx, struct bytes key, struct bytes data);

/* In constant time for inputs of one size. */
bool bytes_equal(struct bytes left, struct bytes right);

/* AES-256-GCM as nonce, ciphertext, tag. `label` is authenticated. Decrypting may give no data. */
struct bytes aead_encrypt(TALLOC_CTX *ctx, struct bytes key, const char *label, struct bytes plain);
struct bytes aead_decrypt(TALLOC_CTX *ctx, struct bytes key, const char *label,
                          struct bytes sealed);

char *hex_encode(TALLOC_CTX *ctx, struct bytes data);
char *base64_encode(TALLOC_CTX *ctx, struct bytes data);
char *base64url_encode(TALLOC_CTX *ctx, struct bytes data);
struct bytes base64url_decode(TALLOC_CTX *ctx, const char *text); /* no data if malformed */

/* Argon2id with 19 MiB and two passes. Slow: never call inside a transaction. */
enum result password_hash(TALLOC_CTX *ctx, const char *password, const char **hash);

/* Whether a hash is of another kind or cost than password_hash makes. */
bool password_needs_rehash(const char *hash);

/* With no hash, `matches` is false after the same amount of work. */
enum result password_verify(const char *hash, const char *password, bool *matches);
