#include "base/old_hashes.h"

#include "base/crypto.h"
#include "base/text.h"

#include <crypt.h>
#include <openssl/evp.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

#define CRYPT64 "[./A-Za-z0-9]"
#define BASE64 "[+/A-Za-z0-9]"

enum {
    MAX_COSTS = 3,
    ARGON2_TEXT_MAX = 127
};

/* Each group of a pattern is a cost, with its cap. */
static const struct kind {
    const char *pattern;
    long caps[MAX_COSTS];
    const char *too_costly;
} kinds[] = {
    {"^\\$2[aby]\\$(0[4-9]|[1-9][0-9])\\$" CRYPT64 "{53}$",
     {14},
     "A bcrypt cost can be at most 14."},
    {"^\\$argon2id?\\$v=19\\$m=([1-9][0-9]*),t=([1-9][0-9]*),p=([1-9][0-9]*)\\$" BASE64
     "{11,}\\$" BASE64 "{22,}$",
     {131072, 10, 16},
     "Argon2 can use at most 128 MiB, 10 passes and 16 lanes."},
    {"^\\$5\\$" CRYPT64 "{1,16}\\$" CRYPT64 "{43}$"},
    {"^\\$6\\$" CRYPT64 "{1,16}\\$" CRYPT64 "{86}$"},
    {"^\\$5\\$rounds=([1-9][0-9]{3,})\\$" CRYPT64 "{1,16}\\$" CRYPT64 "{43}$",
     {1000000},
     "SHA-crypt can have at most 1,000,000 rounds."},
    {"^\\$6\\$rounds=([1-9][0-9]{3,})\\$" CRYPT64 "{1,16}\\$" CRYPT64 "{86}$",
     {1000000},
     "SHA-crypt can have at most 1,000,000 rounds."},
    {"^pbkdf2_sha256\\$([1-9][0-9]*)\\$[!-#%-~]{1,64}\\$" BASE64 "{43}=$",
     {2000000},
     "PBKDF2 can have at most 2,000,000 iterations."},
    {"^pbkdf2_sha1\\$([1-9][0-9]*)\\$[!-#%-~]{1,64}\\$" BASE64 "{27}=$",
     {2000000},
     "PBKDF2 can have at most 2,000,000 iterations."},
};

static const regex_t *compiled(size_t index)
{
    static regex_t patterns[COUNT_OF(kinds)];
    static bool ready[COUNT_OF(kinds)];

    if (!ready[index])
        must(regcomp(&patterns[index], kinds[index].pattern, REG_EXTENDED) == 0 ? patterns : NULL);
    ready[index] = true;
    return &patterns[index];
}

const char *old_hash_check(const char **hash)
{
    regmatch_t groups[1 + MAX_COSTS];

    if (text_starts_with(*hash, "argon2$"))
        *hash += strlen("argon2");
    else if (text_starts_with(*hash, "bcrypt$$"))
        *hash += strlen("bcrypt$");
    if (text_starts_with(*hash, "$argon2") && strlen(*hash) > ARGON2_TEXT_MAX)
        return "An Argon2 hash can be at most 127 characters.";

    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (regexec(compiled(i), *hash, COUNT_OF(groups), groups, 0) != 0)
            continue;
        for (size_t cost = 0; cost < MAX_COSTS && kinds[i].caps[cost]; cost++)
            if (strtol(*hash + groups[1 + cost].rm_so, NULL, 10) > kinds[i].caps[cost])
                return kinds[i].too_costly;
        return NULL;
    }
    return "Must be a whole bcrypt, Argon2, SHA-crypt or Django PBKDF2 hash.";
}

/* pbkdf2_sha256$ITERATIONS$SALT$BASE64 */
static const char *django_hash(TALLOC_CTX *ctx, const char *hash, const char *password)
{
    const char **parts = text_split(ctx, hash, "$");
    const EVP_MD *digest = text_equal(parts[0], "pbkdf2_sha1") ? EVP_sha1() : EVP_sha256();
    uint8_t derived[EVP_MAX_MD_SIZE];
    int size = EVP_MD_get_size(digest);

    if (!PKCS5_PBKDF2_HMAC(password, -1, (const uint8_t *)parts[2], (int)strlen(parts[2]),
                           (int)strtol(parts[1], NULL, 10), digest, size, derived))
        return NULL;
    return text_format(ctx, "%s$%s$%s$%s", parts[0], parts[1], parts[2],
                       base64_encode(ctx, (struct bytes){derived, (size_t)size}));
}

enum result old_hash_verify(const char *hash, const char *password, bool *matches)
{
    struct crypt_data *scratch = NEW(NULL, struct crypt_data);
    const char *computed = hash[0] == '$' ? crypt_rn(password, hash, scratch, sizeof *scratch)
                                          : django_hash(scratch, hash, password);

    /* libxcrypt refuses a password over 511 bytes, which is then simply not the right one. */
    bool failed = !computed && strlen(password) < CRYPT_MAX_PASSPHRASE_SIZE;
    *matches = computed && bytes_equal(bytes_of(computed), bytes_of(hash));
    talloc_free(scratch);
    return failed ? RESULT_INTERNAL_ERROR : RESULT_OK;
}
