#pragma once

#include "core/common/task.h"
#include "store/accounts.h"

#define GENERATED_PASSWORD_LIFETIME (7 * DAY)

/* No look-alikes, and no sign that a shell, a form or a mail encoding would alter. */
#define PASSWORD_UPPER "ABCDEFGHJKLMNPQRSTUVWXYZ"
#define PASSWORD_LOWER "abcdefghijkmnopqrstuvwxyz"
#define PASSWORD_DIGITS "23456789"
#define PASSWORD_SPECIAL "!#*-?@_"

struct generated_password {
    const char *text;
    const char *hash;
};

/* Uniform among all passwords of 20 characters that have each of the four kinds. */
char *passwords_random(TALLOC_CTX *ctx, uint32_t (*below)(uint32_t limit));

/* Composed (NFC), so that every keyboard gives the same password. Nothing else is changed. */
const char *passwords_cleaned(struct task *task, const char *password);

/* A generated password without what a paste has put around it; any other as it is. */
const char *passwords_unpadded(struct task *task, const char *password);

/* These hash, which is slow: call them before a transaction. */
enum result passwords_generate(struct task *task, struct generated_password *password);

enum result passwords_hash(struct task *task, const char *password, const char **hash);

/*
 * Tries each Unicode form, and a generated password without the spaces of a paste. `password`
 * becomes the one that matched. Which are tried depends on it alone, so the time tells nothing.
 */
enum result passwords_verify(struct task *task, const char *hash, const char **password,
                             bool *matches);

/* What anyone would try first. Only the address is needed. */
struct password_holder {
    const char *email;
    const char *username;
    const char *names; /* separated by spaces */
};

/* Refuses, as an error on `field`, a password that is too short, too long or too easy to guess. */
enum result passwords_hash_chosen(struct task *task, const char *field, const char *password,
                                  struct password_holder holder, const char **hash);

/*
 * The hash of someone who has only passkeys: well-formed, and of no password. To every rule, and to
 * a host of version 0.1, the account is then one that somebody holds, and a guess takes as long.
 */
#define PASSWORD_HASH_OF_NONE \
    "$argon2id$v=19$m=19456,t=2,p=1$b25seSBieSBwYXNza2V5cw$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"

bool passwords_has_one(const struct account *account);
bool passwords_has_expired(const struct task *task, const struct account *account);

/* A generated or retired password opens nothing but its own change. */
enum result passwords_require_chosen(struct task *task, const struct account *account);

/* Neither saves the account. */
void passwords_set_generated(const struct task *task, struct account *account,
                             struct generated_password password);
void passwords_set_chosen(struct account *account, const char *hash);

enum result passwords_mail(struct task *task, const struct member *member,
                           struct generated_password password);
