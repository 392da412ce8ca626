#include "core/sign_in/passkeys.h"

#include "base/text.h"
#include "core/access/actor.h"
#include "core/access/policy.h"
#include "core/audit/audit.h"
#include "core/outbox/outbox.h"
#include "core/people/accounts.h"
#include "core/people/notices.h"
#include "core/sign_in/passwords.h"
#include "core/sign_in/sessions.h"

static const char *adding(struct task *task)
{
    return text_format(task, "add %s", task->actor->login_uuid);
}

bool passkeys_answer_to(const struct actor *actor)
{
    return !actor->login_is_upstream && policy_has_two_factors(actor);
}

static bool may_change(const struct task *task, const struct passkey_list *passkeys)
{
    return passkeys->count == 0 || policy_has_two_factors(task->actor);
}

static enum result guard(struct task *task, struct passkey_list *passkeys)
{
    TRY(actor_recheck(task));
    TRY(store_passkeys_of(task->db, task->actor->account_id, passkeys));
    return may_change(task, passkeys) ? RESULT_OK : RESULT_PASSKEY_REQUIRED;
}

enum result passkeys_guard(struct task *task)
{
    struct passkey_list passkeys;

    return guard(task, &passkeys);
}

/* A passkey opens every tenant that the account has or will have, and a provider speaks for one. */
static enum result guard_passkeys(struct task *task, struct passkey_list *passkeys)
{
    *passkeys = (struct passkey_list){0};
    if (task->actor->login_is_upstream)
        return task_fail(task, RESULT_FORBIDDEN, NULL, "To change passkeys, sign in without %s.",
                         task->actor->tenant.upstream_name);
    return guard(task, passkeys);
}

static enum result guard_adding(struct task *task)
{
    struct passkey_list passkeys;

    TRY(guard_passkeys(task, &passkeys));
    if (passkeys.count < MAX_PASSKEYS)
        return RESULT_OK;
    return task_invalid(task, NULL, "An account can have at most 20 passkeys. Remove one first.");
}

static enum result audit(struct task *task, const char *action, const struct passkey *passkey)
{
    struct json_writer *details = json_writer_object(task);

    json_put_text(details, "passkey_id", passkey->uuid);
    json_put_text(details, "name", passkey->name);
    return accounts_audit(task, passkey->account_id, action, json_finish(details));
}

enum result passkeys_list(struct task *task, struct own_passkeys *own)
{
    struct account *account;

    TRY(store_account_by_id(task->db, task->actor->account_id, &account));
    TRY(store_passkeys_of(task->db, account->id, &own->list));
    for (size_t i = 0; i < own->list.count; i++) {
        struct passkey *passkey = &own->list.items[i];
        passkey->needs_password = passkey_needs_password(task, account, passkey);
    }
    own->has_password = passwords_has_one(account);
    own->can_change = !task->actor->login_is_upstream && may_change(task, &own->list);
    return RESULT_OK;
}

/* It changes no credential, so a provider's login may do it for a shared account too. */
static enum result confirm_login(struct task *task, struct password_attempt *attempt,
                                 enum result *verdict)
{
    struct account *account;

    TRY(store_account_lock(task->db, task->actor->account_id, &account));
    TRY(actor_recheck(task));
    if (!attempt->password)
        return passkey_proof_settle(task, account, attempt->passkey, false, verdict);

    TRY(attempt_settle(task, attempt, verdict));
    if (*verdict != RESULT_OK)
        return audit_record(
            task, (struct audit_event){
                      "login_attempt", "users", .about = &task->actor->member, .failed = true,
                      .details = audit_detail(task, "reason", result_info(*verdict)->code)});
    return passwords_require_chosen(task, account);
}

enum result passkeys_confirm_login(struct task *task, struct confirmation confirmation)
{
    enum result verdict = RESULT_INTERNAL_ERROR;
    struct password_attempt attempt;

    TRY(attempt_verify_own(task, confirmation, &attempt));
    attempt.is_for_login = true;
    TRY(DB_TRANSACT(task->db, confirm_login(task, &attempt, &verdict)));
    if (verdict == RESULT_INVALID_CREDENTIALS)
        return task_invalid(task, "password", "This is not your current password.");
    return verdict;
}

static enum result admit(struct task *task, struct password_attempt *attempt, enum result *verdict)
{
    TRY(attempt_settle(task, attempt, verdict));
    if (*verdict == RESULT_OK)
        return guard_adding(task);
    return audit_record(task, (struct audit_event){"add_passkey", "users",
                                                   .about = &task->actor->member, .failed = true});
}

enum result passkeys_begin_adding(struct task *task, struct confirmation confirmation,
                                  struct ceremony *ceremony)
{
    enum result verdict = RESULT_INTERNAL_ERROR;
    struct password_attempt attempt;

    TRY(attempt_verify_own(task, confirmation, &attempt));
    TRY(DB_TRANSACT(task->db, admit(task, &attempt, &verdict)));
    if (verdict == RESULT_INVALID_CREDENTIALS)
        return task_invalid(task, "password", "This is not your current password.");
    TRY(verdict);
    TRY(ceremony_begin_creation(task, adding(task), task->actor->account_id, ceremony));
    ceremony->user_name = task->actor->email;
    ceremony->display_name = task->actor->member.full_name;
    return RESULT_OK;
}

enum result passkeys_attach(struct task *task, const struct account *account, const char *name,
                            const struct answer *creation)
{
    struct passkey *passkey = creation->passkey;
    struct passkey *twin;

    enum result spent = ceremony_spend(task, creation);
    if (spent == RESULT_NOT_FOUND)
        return ceremony_refuse(task, RESULT_VALIDATION_ERROR, "credential", "challenge");
    TRY(spent);
    TRY(allow_missing(store_passkey_find(task->db, passkey->credential_id, &twin)));
    if (twin)
        return task_fail(task, RESULT_ALREADY_EXISTS, "credential",
                         "This passkey has been added already.");

    passkey->id = 0;
    passkey->account_id = account->id;
    passkey->name = text_or(name, "Passkey");
    passkey_vouch(task, account, passkey);
    TRY(store_passkey_insert(task->db, passkey));
    TRY(notices_send(task, account, TEMPLATE_PASSKEY_ADDED, NULL));
    return audit(task, "add_passkey", passkey);
}

static enum result add(struct task *task, const char *name, const struct answer *creation)
{
    struct account *account;

    TRY(store_account_lock(task->db, task->actor->account_id, &account));
    TRY(guard_adding(task));
    TRY(passkeys_attach(task, account, name, creation));
    return store_logins_set_factors(task->db, account->id, task->actor->login_id, true);
}

enum result passkeys_add(struct task *task, const char *name, const struct json *credential,
                         struct passkey **passkey)
{
    struct answer creation;

    TRY(ceremony_check_creation(task, adding(task), credential, &creation));
    if (creation.fault)
        return ceremony_refuse(task, RESULT_VALIDATION_ERROR, "credential", creation.fault);
    *passkey = creation.passkey;
    return DB_TRANSACT(task->db, add(task, name, &creation));
}

struct own_passkey {
    struct account *account; /* locked */
    struct passkey *passkey;
    bool is_last;
};

static enum result lock_own(struct task *task, const char *uuid, struct own_passkey *own)
{
    struct passkey_list all;

    TRY(store_account_lock(task->db, task->actor->account_id, &own->account));
    TRY(guard_passkeys(task, &all));
    own->is_last = all.count == 1;
    for (size_t i = 0; i < all.count; i++) {
        own->passkey = &all.items[i];
        if (text_equal(own->passkey->uuid, text_ascii_lower(task, uuid)))
            return RESULT_OK;
    }
    return RESULT_NOT_FOUND;
}

static enum result rename_own(struct task *task, const char *uuid, const char *name,
                              struct passkey **passkey)
{
    struct own_passkey own;

    TRY(lock_own(task, uuid, &own));
    *passkey = own.passkey;
    own.passkey->name = name;
    TRY(store_passkey_update(task->db, own.passkey));
    own.passkey->needs_password = passkey_needs_password(task, own.account, own.passkey);
    return audit(task, "rename_passkey", own.passkey);
}

enum result passkeys_rename(struct task *task, const char *uuid, const char *name,
                            struct passkey **passkey)
{
    return DB_TRANSACT(task->db, rename_own(task, uuid, name, passkey));
}

static enum result remove_own(struct task *task, const char *uuid)
{
    struct own_passkey own;

    TRY(lock_own(task, uuid, &own));
    if (own.is_last && !passwords_has_one(own.account))
        return task_invalid(task, NULL,
                            "This is your only way in. Add another passkey or a password first.");
    TRY(store_passkey_delete(task->db, own.passkey->id));

    /* A device that is lost may be signed in. */
    TRY(sessions_end_others(task, own.account->id));
    if (own.is_last)
        TRY(store_logins_set_factors(task->db, own.account->id, 0, false));
    TRY(notices_send(task, own.account, TEMPLATE_PASSKEY_REMOVED, NULL));
    return audit(task, "remove_passkey", own.passkey);
}

enum result passkeys_remove(struct task *task, const char *uuid)
{
    return DB_TRANSACT(task->db, remove_own(task, uuid));
}

static enum result retire(struct task *task, const struct account *account, bool only_unproven,
                          struct passkeys_retired *retired)
{
    struct passkey_list all;

    *retired = (struct passkeys_retired){0};
    TRY(store_passkeys_of(task->db, account->id, &all));
    for (size_t i = 0; i < all.count; i++) {
        if (only_unproven && !passkey_is_unproven(task, account, &all.items[i]))
            continue;
        TRY(store_passkey_delete(task->db, all.items[i].id));
        TRY(audit(task, "remove_passkey", &all.items[i]));
        retired->removed++;
    }
    retired->left = all.count - retired->removed;
    if (retired->removed == 0)
        return RESULT_OK;
    if (retired->left == 0)
        TRY(store_logins_set_factors(task->db, account->id, 0, false));
    return notices_send(task, account, TEMPLATE_PASSKEY_REMOVED, NULL);
}

enum result passkeys_retire_all(struct task *task, const struct account *account,
                                struct passkeys_retired *retired)
{
    return retire(task, account, false, retired);
}

enum result passkeys_retire_unproven(struct task *task, const struct account *account,
                                     struct passkeys_retired *retired)
{
    return retire(task, account, true, retired);
}

enum result passkeys_await_password(struct task *task, const struct account *account)
{
    struct passkey_list all;

    TRY(store_passkeys_of(task->db, account->id, &all));
    for (struct passkey *passkey = all.items; all.count-- > 0; passkey++) {
        passkey->needs_password = true;
        if (!account->address_proven)
            passkey->proven_for = (struct bytes){0};
        TRY(store_passkey_update(task->db, passkey));
    }
    return RESULT_OK;
}
