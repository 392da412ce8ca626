#include "core/sign_in/passkey_proofs.h"

#include "base/crypto.h"
#include "base/text.h"

#define SIGNING_IN "sign in"

static const char *confirming(struct task *task)
{
    return text_format(task, "confirm %s", task->actor->login_uuid);
}

/* By the address and not by a mark, so that a host of version 0.1 need not know of passkeys. */
bool passkey_is_unproven(struct task *task, const struct account *account,
                         const struct passkey *passkey)
{
    return !account->address_proven ||
           !bytes_equal(passkey->proven_for, sha256(task, bytes_of(account->email)));
}

bool passkey_needs_password(struct task *task, const struct account *account,
                            const struct passkey *passkey)
{
    return passkey->needs_password || account->must_change_password ||
           (account->address_proven && passkey_is_unproven(task, account, passkey));
}

void passkey_vouch(struct task *task, const struct account *account, struct passkey *passkey)
{
    passkey->needs_password = false;
    passkey->proven_for =
        account->address_proven ? sha256(task, bytes_of(account->email)) : (struct bytes){0};
}

enum result passkey_proof_ask_anyone(struct task *task, struct ceremony *ceremony)
{
    return ceremony_begin_assertion(task, SIGNING_IN, 0, ceremony);
}

enum result passkey_proof_ask_actor(struct task *task, struct ceremony *ceremony)
{
    TRY(ceremony_begin_assertion(task, confirming(task), task->actor->account_id, ceremony));
    return ceremony->passkeys.count > 0 ? RESULT_OK
                                        : task_invalid(task, NULL, "You have no passkey here.");
}

enum result passkey_proof_of_anyone(struct task *task, const struct json *credential,
                                    struct passkey_proof **proof)
{
    *proof = NEW(task, struct passkey_proof);
    struct answer *answer = &(*proof)->answer;

    TRY(ceremony_check_assertion(task, SIGNING_IN, credential, true, answer));
    return answer->passkey ? RESULT_OK
                           : ceremony_refuse(task, RESULT_PASSKEY_INVALID, NULL, answer->fault);
}

static enum result refuse(struct task *task, const struct passkey_proof *proof, const char *fault,
                          enum result *verdict)
{
    if (proof->confirms)
        return ceremony_refuse(task, RESULT_VALIDATION_ERROR, "passkey", fault);
    *verdict = ceremony_refuse(task, RESULT_PASSKEY_INVALID, NULL, fault);
    return RESULT_OK;
}

enum result passkey_proof_of_actor(struct task *task, const struct json *credential,
                                   struct passkey_proof **proof)
{
    *proof = NEW(task, struct passkey_proof);
    (*proof)->confirms = true;
    return ceremony_check_assertion(task, confirming(task), credential, false, &(*proof)->answer);
}

/* A synced passkey always counts 0. Any other count that does not rise may be a copy's. */
static enum result spend(struct task *task, const struct answer *answer, struct passkey *passkey,
                         const char **fault)
{
    int64_t count = answer->response.sign_count;
    enum result spent = ceremony_spend(task, answer);

    if (spent == RESULT_NOT_FOUND)
        *fault = "challenge";
    else if (passkey->sign_count > 0 && count <= passkey->sign_count)
        *fault = "signCount";
    passkey->sign_count = count;
    passkey->is_synced = answer->response.is_synced;
    return allow_missing(spent);
}

enum result passkey_proof_settle(struct task *task, const struct account *account,
                                 const struct passkey_proof *proof, bool with_password,
                                 enum result *verdict)
{
    const struct answer *answer = &proof->answer;
    const char *fault = NULL;
    struct passkey *passkey;

    if (answer->fault)
        return refuse(task, proof, answer->fault, verdict);

    /* It may have been removed since it was read. */
    TRY(allow_missing(store_passkey_find(task->db, answer->passkey->credential_id, &passkey)));
    if (!passkey && proof->is_spent && account->must_change_password) {
        *verdict = task_fail(
            task, RESULT_PASSKEY_INVALID, NULL,
            "Joining has removed your passkey, since your address was unproven. Choose a password with the link that has just been mailed to you.");
        return RESULT_OK;
    }
    if (!passkey || passkey->account_id != account->id ||
        !text_equal(passkey->uuid, answer->passkey->uuid))
        return refuse(task, proof, "id", verdict);
    if (!with_password && passkey_needs_password(task, account, passkey)) {
        *verdict = RESULT_PASSKEY_NEEDS_PASSWORD;
        if (!proof->confirms)
            return RESULT_OK;
        return task_invalid(
            task, "passkey",
            "This passkey is older than your password. Enter the password too, this once.");
    }
    if (!proof->is_spent)
        TRY(spend(task, answer, passkey, &fault));
    if (fault)
        return refuse(task, proof, fault, verdict);

    if (with_password)
        passkey_vouch(task, account, passkey);
    passkey->used_at = task->now;
    TRY(store_passkey_update(task->db, passkey));
    *verdict = RESULT_OK;
    return proof->confirms
               ? store_logins_set_factors(task->db, account->id, task->actor->login_id, true)
               : RESULT_OK;
}
