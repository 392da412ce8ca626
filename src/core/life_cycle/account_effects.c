#include "core/life_cycle/effects.h"

#include "base/crypto.h"
#include "base/text.h"
#include "core/access/key_standing.h"
#include "core/access/policy.h"
#include "core/audit/audit.h"
#include "core/invitations/invitations.h"
#include "core/organisation/block_list.h"
#include "core/organisation/tenants.h"
#include "core/outbox/outbox.h"
#include "core/people/accounts.h"
#include "core/people/member_rows.h"
#include "core/people/members.h"
#include "core/people/notices.h"
#include "core/people/upstream_links.h"
#include "core/people/usernames.h"
#include "core/sign_in/passkeys.h"
#include "core/sign_in/reset_links.h"
#include "core/sign_in/sessions.h"
#include "core/sign_in/two_factor.h"

/* Where mail to the account has gone so far. */
static const char *former_address(const struct passage *passage)
{
    return passage->before ? passage->before->email : passage->account->email;
}

/* A task that has locked a membership's tenant and acts there as nobody, and the member as they are
 * now. */
static enum result visit(struct task *task, const struct member *membership, struct task **there,
                         struct member **member)
{
    *there = task_branch(task);
    TRY(store_tenant_lock(task->db, membership->tenant_id));
    TRY(tenants_act_as_guest(*there, membership->tenant_id));
    return members_find(*there, (struct member_ref){.id = membership->id}, member);
}

/* Each tenant searches, and logs, its own copy of the username. */
static enum result reindex_elsewhere(struct task *task, const struct member *renamed)
{
    struct member_list memberships;

    TRY(store_members_of_account(task->db, renamed->account_id, &memberships));
    for (const struct member *it = memberships.items; memberships.count-- > 0; it++) {
        struct task *there;
        struct member *before;
        if (it->id == renamed->id)
            continue;
        TRY(visit(task, it, &there, &before));
        struct member after = *before;
        after.username = renamed->username;
        TRY(members_write(there, before, &after));
    }
    return RESULT_OK;
}

/* A username that was made from a mistyped address is corrected with it. */
static enum result readdress_invitee(struct task *task, struct passage *passage)
{
    struct member *member = passage->after;
    struct account account = {.email = member->email};
    const char *stem = usernames_stem_of(task, passage->before->email);
    bool is_derived = text_equal(member->username, stem) ||
                      text_equal(usernames_unnumbered(task, member->username), stem);

    if (passage->transitions & BIT(RENAME))
        account.username = member->username;
    else if (is_derived && !text_equal(stem, usernames_stem_of(task, member->email)))
        TRY(usernames_from_email(task, member->email, &account.username));
    return accounts_reseat(task, member, &account);
}

enum result effect_take_address(struct task *task, struct passage *passage)
{
    struct member *member = passage->after;
    struct account *holder;
    struct member *colleague;
    bool is_shared = false;

    if (!members_never_joined(member))
        TRY(accounts_lock(task, member->account_id, &passage->account, &is_shared));
    if (is_shared)
        return RESULT_SHARED_ACCOUNT;
    TRY(allow_missing(members_find(task, (struct member_ref){.email = member->email}, &colleague)));
    TRY(accounts_lock_address(task, member->email, &holder));
    if (holder || (colleague && !members_is_withdrawn(colleague)))
        return RESULT_EMAIL_TAKEN;
    TRY(invitation_make_way(task, member->email, 0));
    TRY(block_list_check(task, member->tenant_id, member->email, NULL));
    if (members_never_joined(member))
        return readdress_invitee(task, passage);

    passage->account->email = member->email;
    passage->account->address_proven = false;
    return RESULT_OK;
}

enum result effect_take_username(struct task *task, struct passage *passage)
{
    const struct member *member = passage->after;
    struct account *account;
    bool is_shared;

    TRY(accounts_lock(task, member->account_id, &account, &is_shared));
    if (is_shared && member->id != task->actor->member.id)
        return RESULT_SHARED_ACCOUNT;
    TRY(accounts_check_reach(task, account->id));
    TRY(accounts_check_username(task, member->username, account->id));
    if (!passage->account)
        passage->account = account;
    passage->account->username = member->username;
    return is_shared ? reindex_elsewhere(task, member) : RESULT_OK;
}

enum result effect_end_all_logins(struct task *task, struct passage *passage)
{
    return sessions_end_others(task, passage->account->id);
}

enum result effect_end_reset_link(struct task *task, struct passage *passage)
{
    return reset_links_end(task, passage->account->id, former_address(passage));
}

enum result effect_recall_password(struct task *task, struct passage *passage)
{
    return store_outbox_cancel(task->db, 0, former_address(passage), TEMPLATE_CREDENTIALS);
}

enum result effect_forget_failures(struct task *task, struct passage *passage)
{
    return store_lockout_clear(task->db,
                               (struct lockout_key){LOCKOUT_PASSWORD, passage->account->id});
}

enum result effect_clear_locks(struct task *task, struct passage *passage)
{
    return lockout_clear(task, passage->account->id);
}

enum result effect_drop_factor(struct task *task, struct passage *passage)
{
    return two_factor_remove(task, passage->account);
}

enum result effect_drop_passkeys(struct task *task, struct passage *passage)
{
    struct passkeys_retired retired;

    return passkeys_retire_all(task, passage->account, &retired);
}

/* Whoever knew the old password could have added one. */
enum result effect_doubt_passkeys(struct task *task, struct passage *passage)
{
    return passkeys_await_password(task, passage->account);
}

enum result effect_offer_password(struct task *task, struct passage *passage)
{
    const struct account *account = passage->account;

    return text_equal(account->password_hash, PASSWORD_HASH_OF_NONE)
               ? reset_links_send(task, account, &task->actor->tenant)
               : RESULT_OK;
}

/* A mailbox alone has got past this tenant's second factor, so a manager must let them in again. */
static enum result hold(struct task *there, const struct passage *passage,
                        const struct member *member)
{
    struct follow_up suspension = {there, member->id, STATUS_SUSPENDED};

    if (member->status != STATUS_ACTIVE)
        return RESULT_OK;
    APPEND(there, passage->follow_ups->items, passage->follow_ups->count, suspension);
    return audit_record(there, (struct audit_event){
                                   "hold_user", "users", .about = member,
                                   .details = audit_detail(
                                       there, "reason",
                                       "joined another tenant without showing the second factor")});
}

enum result effect_drop_unproven_factor(struct task *task, struct passage *passage)
{
    struct account *account = passage->account;
    bool had_codes = account->totp_confirmed_at;
    struct member_list memberships = {0};
    struct passkeys_retired passkeys;

    TRY(passkeys_retire_unproven(task, account, &passkeys));
    if (account->totp_secret.data && (!account->address_proven || account->factor_unproven)) {
        TRY(two_factor_remove(task, account));
        TRY(accounts_audit(task, account->id, "reset_two_factor", NULL));
    }

    bool lost_guard = had_codes ? !account->totp_confirmed_at : passkeys.removed && !passkeys.left;
    if (account->address_proven && lost_guard)
        TRY(accounts_joined(task, account->id, &memberships));
    for (size_t i = 0; i < memberships.count; i++) {
        struct task *there;
        struct member *member;
        if (memberships.items[i].tenant_id == task->actor->tenant.id)
            continue;
        TRY(visit(task, &memberships.items[i], &there, &member));
        TRY(hold(there, passage, member));
    }
    return RESULT_OK;
}

enum result effect_unlink(struct task *task, struct passage *passage)
{
    return members_unlink(task, passage->after);
}

enum result effect_unlink_upstream(struct task *task, struct passage *passage)
{
    return allow_missing(upstream_links_remove(task, passage->after));
}

enum result effect_unlink_unproven(struct task *task, struct passage *passage)
{
    const struct account *account = passage->account;
    struct member_list memberships = {0};

    if (!account->address_proven)
        TRY(accounts_joined(task, account->id, &memberships));
    for (const struct member *it = memberships.items; memberships.count-- > 0; it++) {
        struct task *there;
        struct member *member;
        struct upstream_link *link;
        TRY(allow_missing(store_upstream_link_of(task->db, it->id, &link)));
        TRY(store_member_get(task->db, it->tenant_id, (struct member_ref){.id = it->id},
                             MEMBER_WITH_POWERS, &member));
        if (!member->external_subject && !link)
            continue;
        TRY(visit(task, it, &there, &member));
        TRY(members_unlink(there, member));
        TRY(allow_missing(upstream_links_remove(there, member)));
        if (!account->password_hash && there->actor->tenant.require_two_factor)
            TRY(hold(there, passage, member));
    }
    return RESULT_OK;
}

/* It stops signing in. The login that the task runs under can still change it, and so can a mailed
 * link. */
static enum result retire_password(struct task *task, struct account *account)
{
    account->must_change_password = true;
    account->password_expires_at = task->now;
    TRY(sessions_end_others(task, account->id));
    TRY(reset_links_send(task, account, &task->actor->tenant));
    return accounts_audit(task, account->id, "retire_password", NULL);
}

enum result effect_retire_unproven_password(struct task *task, struct passage *passage)
{
    struct account *account = passage->account;

    return account->password_hash && !account->address_proven ? retire_password(task, account)
                                                              : RESULT_OK;
}

/* SCIM chose who that is at the provider, and has no say over an owner. */
static enum result retire_provisioned_link(struct task *task, struct passage *passage)
{
    struct account *account = passage->account;
    struct upstream_link *link;

    TRY(allow_missing(store_upstream_link_of(task->db, passage->after->id, &link)));
    if (!link || link->way != LINKED_BY_EXTERNAL_ID)
        return RESULT_OK;
    TRY(upstream_links_remove(task, passage->after));
    TRY(notices_send(task, account, TEMPLATE_OUTSIDE_UNLINKED, NULL));
    if (account->password_hash)
        return RESULT_OK;

    /* It was their only way in. */
    passwords_set_chosen(account, PASSWORD_HASH_OF_NONE);
    return reset_links_send(task, account, &task->actor->tenant);
}

enum result effect_retire_chosen_password(struct task *task, struct passage *passage)
{
    struct member *chooser;
    bool could_grant;

    if (members_never_joined(passage->before))
        return RESULT_OK;
    if (!passage->account)
        TRY(store_account_lock(task->db, passage->after->account_id, &passage->account));
    if (passage->after->rank == RANK_OWNER)
        TRY(retire_provisioned_link(task, passage));
    struct account *account = passage->account;
    if (account->address_proven || !account->password_set_by || account->must_change_password)
        return RESULT_OK;

    TRY(key_standing_or_member(task, task->actor->tenant.id, account->password_set_by, &chooser));
    TRY(policy_ask(task, chooser, (struct intent){ACTION_MANAGE_MEMBERS, .grants = passage->after},
                   &could_grant));
    if (could_grant)
        return RESULT_OK;
    TRY(members_unlink(task, passage->after));
    TRY(effect_unlink_upstream(task, passage));
    TRY(effect_drop_passkeys(task, passage));
    return retire_password(task, account);
}

enum result effect_generate_password(struct task *task, struct passage *passage)
{
    passwords_set_generated(task, passage->account, passage->password);
    return passkeys_await_password(task, passage->account);
}

enum result effect_mail_password(struct task *task, struct passage *passage)
{
    return passwords_mail(task, passage->after, passage->password);
}

enum result effect_prove_address(struct task *task, struct passage *passage)
{
    struct account *account = passage->account;

    /* The factor stays, since a mailbox alone must not drop it, but it may be someone else's. */
    account->factor_unproven |= !account->address_proven && account->totp_secret.data;
    if (!account->address_proven)
        TRY(passkeys_await_password(task, account));
    account->address_proven = true;
    account->password_set_by = 0;
    return RESULT_OK;
}

/* The old address has had the generated password; and an outside link has left them with none. */
enum result effect_redirect_password(struct task *task, struct passage *passage)
{
    if (passage->account->password_hash && !passage->account->must_change_password)
        return RESULT_OK;
    TRY(reset_links_end(task, passage->account->id, passage->account->email));
    TRY(effect_generate_password(task, passage));
    TRY(effect_mail_password(task, passage));
    return effect_prove_address(task, passage);
}

enum result effect_tell_of_password(struct task *task, struct passage *passage)
{
    return notices_send(task, passage->account, TEMPLATE_PASSWORD_CHANGED, NULL);
}

enum result effect_tell_of_address(struct task *task, struct passage *passage)
{
    TRY(notices_send(task, passage->account, TEMPLATE_ADDRESS_CHANGED, former_address(passage)));

    /* A password that has just been mailed there says as much. */
    if (passage->account->must_change_password)
        return RESULT_OK;
    return notices_send(task, passage->account, TEMPLATE_ADDRESS_CHANGED, NULL);
}
