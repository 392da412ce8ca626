#include "core/sign_in/lockout.h"

#include "base/crypto.h"
#include "base/text.h"
#include "core/people/accounts.h"
#include "core/sign_in/passwords.h"

#include <string.h>

#define LOCK_DURATION (30 * MINUTE)
#define FAILURE_MEMORY DAY

enum {
    MAX_FAILURES = 5
};

int64_t lockout_failures(struct lockout lockout, timestamp now)
{
    return lockout.expires_at > now ? lockout.failures : 0;
}

bool lockout_is_locked(struct lockout lockout, timestamp now)
{
    return lockout_failures(lockout, now) >= MAX_FAILURES;
}

enum result lockout_count_failure(struct task *task, struct lockout_key key)
{
    struct lockout *lockout;

    TRY(store_lockout_take(task->db, key, &lockout));
    int64_t failures = lockout_failures(*lockout, task->now) + 1;
    timestamp expires_at = task->now + (failures >= MAX_FAILURES ? LOCK_DURATION : FAILURE_MEMORY);
    return store_lockout_save(task->db, key, (struct lockout){failures, expires_at});
}

enum result lockout_clear(struct task *task, int64_t account_id)
{
    TRY(store_lockout_clear(task->db, (struct lockout_key){LOCKOUT_PASSWORD, account_id}));
    return store_lockout_clear(task->db, (struct lockout_key){LOCKOUT_OTP, account_id});
}

enum result attempt_verify(struct task *task, struct password_attempt *attempt,
                           const char *password)
{
    attempt->password = password;
    return passwords_verify(task, attempt->account ? attempt->account->password_hash : NULL,
                            &attempt->password, &attempt->matches);
}

enum result attempt_verify_own(struct task *task, struct confirmation confirmation,
                               struct password_attempt *attempt)
{
    *attempt = (struct password_attempt){.name = task->actor->email};
    TRY(store_account_by_id(task->db, task->actor->account_id, &attempt->account));
    if (!confirmation.passkey)
        return attempt_verify(task, attempt, confirmation.password);

    struct passkey_proof *proof;
    TRY(passkey_proof_of_actor(task, confirmation.passkey, &proof));
    attempt->passkey = proof;
    if (text_is_empty(confirmation.password) || proof->answer.fault ||
        !passkey_needs_password(task, attempt->account, proof->answer.passkey))
        return RESULT_OK;
    return attempt_verify(task, attempt, confirmation.password);
}

/* An unknown name is kept only as a keyed digest: it may be a password typed in the wrong box. */
struct lockout_key lockout_key_for_name(struct task *task, enum lockout_kind kind, const char *name)
{
    struct lockout_key key = {.kind = kind};
    struct bytes digest =
        hmac_sha256(task, keyring_current(task->keys, KEY_NAME_DIGESTS), bytes_of(name));

    memcpy(&key.subject, digest.data, sizeof key.subject);
    return key;
}

enum result attempt_settle(struct task *task, struct password_attempt *attempt,
                           enum result *verdict)
{
    struct lockout_key key = attempt->account
                                 ? (struct lockout_key){LOCKOUT_PASSWORD, attempt->account->id}
                                 : lockout_key_for_name(task, LOCKOUT_UNKNOWN_NAME, attempt->name);
    struct lockout *passwords;
    struct lockout *codes;

    if (attempt->account) {
        const char *verified_hash = attempt->account->password_hash;
        struct account *current;
        TRY(store_account_lock(task->db, attempt->account->id, &current));
        if (!attempt->is_for_login)
            TRY(accounts_check_reach(task, current->id));
        attempt->account = current;
        /* Rare: the password was just changed, or a parallel login has upgraded its hash. */
        if (attempt->matches && !text_equal(verified_hash, current->password_hash))
            TRY(attempt_verify(task, attempt, attempt->password));
    }
    TRY(store_lockout_take(task->db, key, &passwords));
    TRY(store_lockout_take(task->db, (struct lockout_key){LOCKOUT_OTP, key.subject}, &codes));

    /* A signature cannot be guessed, so a bad one counts to no lock, and learns of none. */
    if (attempt->passkey && attempt->passkey->answer.fault)
        return passkey_proof_settle(task, attempt->account, attempt->passkey, false, verdict);
    if (lockout_is_locked(*passwords, task->now) || lockout_is_locked(*codes, task->now)) {
        *verdict = RESULT_ACCOUNT_LOCKED;
        return RESULT_OK;
    }
    if (!attempt->matches && (attempt->password || !attempt->passkey)) {
        *verdict = RESULT_INVALID_CREDENTIALS;
        return lockout_count_failure(task, key);
    }
    *verdict = RESULT_OK;
    if (!attempt->passkey || !attempt->account)
        return RESULT_OK;
    if (attempt->matches && passwords_has_expired(task, attempt->account)) {
        *verdict = RESULT_PASSWORD_EXPIRED;
        return RESULT_OK;
    }
    return passkey_proof_settle(task, attempt->account, attempt->passkey, attempt->matches,
                                verdict);
}
