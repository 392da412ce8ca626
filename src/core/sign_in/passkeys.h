#pragma once

#include "core/sign_in/lockout.h"

enum {
    MAX_PASSKEYS = 20
};

struct own_passkeys {
    struct passkey_list list; /* each `needs_password` as a sign-in would find it */
    bool has_password;
    bool can_change; /* with this login */
};

/* Whether this login may remove the account's passkeys. */
bool passkeys_answer_to(const struct actor *actor);

/* The actor's own. Adding one gives their login two factors; removing one ends the others. */
enum result passkeys_list(struct task *task, struct own_passkeys *own);

/* Gives the actor's login its second factor. The passkey answers passkey_proof_ask_actor. */
enum result passkeys_confirm_login(struct task *task, struct confirmation confirmation);
enum result passkeys_begin_adding(struct task *task, struct confirmation confirmation,
                                  struct ceremony *ceremony);
enum result passkeys_add(struct task *task, const char *name, const struct json *credential,
                         struct passkey **passkey);
enum result passkeys_rename(struct task *task, const char *uuid, const char *name,
                            struct passkey **passkey);
enum result passkeys_remove(struct task *task, const char *uuid);

/* The steps below are for other parts of the core, on an account locked in a transaction. */

/*
 * Rechecks the actor before they add or remove a factor or a way in. Once the account has a
 * passkey, that takes a login with two factors: or a password, and so a mailbox, would be a way
 * round it.
 */
enum result passkeys_guard(struct task *task);

/* Stores, audits and mails the new passkey of a checked creation. `name` may be NULL. */
enum result passkeys_attach(struct task *task, const struct account *account, const char *name,
                            const struct answer *creation);

struct passkeys_retired {
    size_t removed;
    size_t left;
};

enum result passkeys_retire_all(struct task *task, const struct account *account,
                                struct passkeys_retired *retired);
enum result passkeys_retire_unproven(struct task *task, const struct account *account,
                                     struct passkeys_retired *retired);

/* Each then works only together with the password, until it has been shown so. */
enum result passkeys_await_password(struct task *task, const struct account *account);
