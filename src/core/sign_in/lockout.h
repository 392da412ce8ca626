#pragma once

#include "core/sign_in/passkey_proofs.h"

/* The failures that still count, and whether they amount to a lock. */
int64_t lockout_failures(struct lockout lockout, timestamp now);
bool lockout_is_locked(struct lockout lockout, timestamp now);

enum result lockout_count_failure(struct task *task, struct lockout_key key);
enum result lockout_clear(struct task *task, int64_t account_id);

struct lockout_key lockout_key_for_name(struct task *task, enum lockout_kind kind,
                                        const char *name);

/* One try at a password. A name with no account goes through the same steps, and locks alike. */
struct password_attempt {
    const char *name;
    struct account *account; /* NULL if `name` has none */
    const char *password;
    bool matches;
    const struct passkey_proof *passkey; /* in place of the password, or as well */
    bool is_for_login;                   /* it changes no credential, so it needs no reach */
};

/* How someone signed in shows that it is still they: either, or both if the passkey needs that. */
struct confirmation {
    const char *password;
    const struct json *passkey;
};

/* The slow half, before the transaction. */
enum result attempt_verify(struct task *task, struct password_attempt *attempt,
                           const char *password);
enum result attempt_verify_own(struct task *task, struct confirmation confirmation,
                               struct password_attempt *attempt);

/*
 * The other half, inside it: locks and rereads the account, and counts a failure. `verdict` is
 * RESULT_OK, RESULT_INVALID_CREDENTIALS or RESULT_ACCOUNT_LOCKED, or why a passkey did not do;
 * commit whichever it is. Deciding only now means that parallel guesses learn no more than five in
 * a row would.
 */
enum result attempt_settle(struct task *task, struct password_attempt *attempt,
                           enum result *verdict);
