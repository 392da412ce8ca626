#include "core/life_cycle/credentials.h"

#include "base/text.h"
#include "core/access/actor.h"
#include "core/access/policy.h"
#include "core/access/schedule.h"
#include "core/audit/audit.h"
#include "core/life_cycle/life_cycle.h"
#include "core/outbox/outbox.h"
#include "core/people/accounts.h"
#include "core/people/members.h"
#include "core/sign_in/passkeys.h"

static enum result change_password(struct task *task, struct password_attempt *attempt,
                                   const char *hash, enum result *verdict)
{
    TRY(attempt_settle(task, attempt, verdict));
    TRY(actor_recheck(task));
    if (*verdict != RESULT_OK)
        return audit_record(task,
                            (struct audit_event){"change_password", "users",
                                                 .about = &task->actor->member, .failed = true});

    struct passage change = {.transitions = BIT(CHANGE_PASSWORD), .account = attempt->account};
    if (!passkeys_answer_to(task->actor))
        change.transitions |= BIT(REPLACE_WITH_ONE_FACTOR);
    passwords_set_chosen(attempt->account, hash);
    TRY(life_cycle_pass(task, change));
    return accounts_audit(task, attempt->account->id, "change_password", NULL);
}

enum result credentials_change_password(struct task *task, struct password_change change)
{
    struct password_attempt attempt;
    struct password_holder holder = {task->actor->email, task->actor->member.username,
                                     task->actor->member.full_name};
    enum result verdict = RESULT_INTERNAL_ERROR;
    const char *hash;

    if (change.current.password && text_equal(passwords_cleaned(task, change.current.password),
                                              passwords_cleaned(task, change.replacement)))
        return task_invalid(task, change.replacement_field,
                            "Must differ from the current password.");
    TRY(passwords_hash_chosen(task, change.replacement_field, change.replacement, holder, &hash));
    TRY(attempt_verify_own(task, change.current, &attempt));
    if (text_equal(attempt.password, passwords_unpadded(task, change.replacement)))
        return task_invalid(task, change.replacement_field,
                            "Must differ from the current password.");
    TRY(DB_TRANSACT(task->db, change_password(task, &attempt, hash, &verdict)));
    if (verdict == RESULT_INVALID_CREDENTIALS)
        return task_invalid(task, change.current_field, "This is not your current password.");
    return verdict;
}

/* A manager's change to a member's account. `passage` has the transition. */
static enum result take_control(struct task *task, struct member_ref ref, const char *action,
                                struct passage passage)
{
    struct member *member;
    bool is_shared;

    TRY(life_cycle_find(task, ref, &member));
    TRY(policy_check(task, (struct intent){ACTION_MANAGE_MEMBERS, member, .grants = member}));
    if (passage.transitions == BIT(RESET_FACTOR) && member->id == task->actor->member.id)
        return task_fail(task, RESULT_FORBIDDEN, NULL,
                         "Turn off your own second factor with your password and a code.");

    /* Until they join, the account is none of this tenant's business, and has nothing to clear. */
    if (members_never_joined(member))
        return passage.password.hash
                   ? task_invalid(task, NULL, "This person has not accepted their invitation yet.")
                   : RESULT_OK;
    TRY(accounts_lock(task, member->account_id, &passage.account, &is_shared));
    if (is_shared)
        return RESULT_SHARED_ACCOUNT;
    TRY(audit_record(task, (struct audit_event){action, "users", .about = member}));
    passage.after = member;
    return life_cycle_pass(task, passage);
}

enum result credentials_reset_password(struct task *task, struct member_ref ref)
{
    struct passage reset = {.transitions = BIT(RESET_BY_MANAGER)};

    TRY(passwords_generate(task, &reset.password));
    return TENANT_TRANSACT(task, take_control(task, ref, "reset_password", reset));
}

enum result credentials_reset_two_factor(struct task *task, struct member_ref ref)
{
    struct passage reset = {.transitions = BIT(RESET_FACTOR)};

    return TENANT_TRANSACT(task, take_control(task, ref, "reset_two_factor", reset));
}

enum result credentials_unlock(struct task *task, struct member_ref ref)
{
    struct passage unlock = {.transitions = BIT(UNLOCK)};

    return TENANT_TRANSACT(task, take_control(task, ref, "unlock_user", unlock));
}

enum result credentials_start_over_locked(struct task *task, const struct member *member,
                                          bool mails)
{
    struct passage reset = {.transitions = BIT(RESET_BY_MANAGER) | BIT(RESET_FACTOR)};

    TRY(passwords_generate(task, &reset.password));
    TRY(take_control(task, (struct member_ref){.id = member->id}, "reset_password", reset));
    return mails ? RESULT_OK
                 : store_outbox_cancel(task->db, 0, member->email, TEMPLATE_CREDENTIALS);
}

static enum result make_owner(struct task *task, const struct member *member, bool may_promote)
{
    struct member owner = *member;

    if (member->rank == RANK_OWNER && schedule_has_access(member, task->now))
        return RESULT_OK;
    if (!may_promote)
        return task_invalid(task, NULL,
                            "This member is not an active owner. --promote makes them one.");
    members_set_rank(&owner, RANK_OWNER);
    owner.status = STATUS_ACTIVE;
    owner.start_date = owner.leave_date = NULL;
    return life_cycle_save(task, member, &owner);
}

/* The start of a passage for the operator, whom no other tenant holds back. */
static enum result reach(struct task *task, const char *email, struct passage *passage)
{
    TRY(members_find_joined(task, email, &passage->after));
    TRY(life_cycle_find(task, (struct member_ref){.id = passage->after->id}, &passage->after));
    TRY(policy_check(task, (struct intent){ACTION_MANAGE_MEMBERS, passage->after}));
    return store_account_lock(task->db, passage->after->account_id, &passage->account);
}

static enum result recover_owner(struct task *task, struct owner_recovery *recovery,
                                 struct generated_password password)
{
    struct passage passage = {.transitions = BIT(RECOVER) |
                                             (recovery->drops_two_factor ? BIT(RESET_FACTOR) : 0),
                              .password = password};

    TRY(reach(task, recovery->email, &passage));
    TRY(life_cycle_pass(task, passage));
    TRY(make_owner(task, passage.after, recovery->may_promote));
    recovery->username = passage.account->username;
    recovery->password = password.text;
    return accounts_audit(
        task, passage.account->id, "recover_owner",
        audit_detail(task, "two_factor", recovery->drops_two_factor ? "removed" : "kept"));
}

enum result credentials_recover_owner(struct task *task, struct owner_recovery *recovery)
{
    struct generated_password password;

    TRY(passwords_generate(task, &password));
    return TENANT_TRANSACT(task, recover_owner(task, recovery, password));
}

static enum result drop_two_factor(struct task *task, const char *email)
{
    struct passage passage = {.transitions = BIT(RESET_FACTOR)};

    TRY(reach(task, email, &passage));
    TRY(life_cycle_pass(task, passage));
    return accounts_audit(task, passage.account->id, "reset_two_factor", NULL);
}

enum result credentials_drop_two_factor(struct task *task, const char *email)
{
    return TENANT_TRANSACT(task, drop_two_factor(task, email));
}
