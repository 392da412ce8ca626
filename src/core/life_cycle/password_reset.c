#include "core/life_cycle/password_reset.h"

#include "base/crypto.h"
#include "base/text.h"
#include "core/access/actor.h"
#include "core/access/policy.h"
#include "core/access/schedule.h"
#include "core/audit/audit.h"
#include "core/invitations/backers.h"
#include "core/life_cycle/life_cycle.h"
#include "core/organisation/tenants.h"
#include "core/people/accounts.h"
#include "core/sign_in/lockout.h"
#include "core/sign_in/reset_links.h"
#include "core/sign_in/sign_in.h"
#include "store/recovery.h"

/* Well above what a request for a real account takes, in milliseconds. */
enum {
    REQUEST_DURATION = 50
};

/* Counted like wrong passwords, so that nobody can flood a mailbox. */
static enum result count_request(struct task *task, struct lockout_key requests)
{
    struct lockout *recent;

    TRY(store_lockout_take(task->db, requests, &recent));
    return lockout_is_locked(*recent, task->now) ? RESULT_TOO_MANY_REQUESTS
                                                 : lockout_count_failure(task, requests);
}

/* One that they have joined: a tenant that has only invited them must not learn of the account. */
static enum result choose_sender(struct task *task, const struct account *account,
                                 int64_t addressed_id, struct tenant **tenant)
{
    struct member_list joined;
    struct tenant_ids open;

    TRY(sign_in_open_tenants(task, account, 0, &open));
    if (open.count == 0)
        return RESULT_NOT_FOUND;
    TRY(accounts_joined(task, account->id, &joined));

    int64_t chosen = joined.count > 0 ? joined.items->tenant_id : open.ids[0];
    for (size_t i = joined.count; i-- > 0;)
        if (schedule_has_access(&joined.items[i], task->now) && chosen != addressed_id)
            chosen = joined.items[i].tenant_id;
    return store_tenant_by_id(task->db, chosen, tenant);
}

/* RESULT_NOT_FOUND unless there is a password to reset. A link would pass an issuer's second
 * factor. */
static enum result send_link(struct task *task, const char *email, int64_t addressed_id)
{
    struct account *account;
    struct tenant *tenant;

    TRY(store_account_by_email(task->db, email, &account));
    TRY(store_account_lock(task->db, account->id, &account));
    if (!account->password_hash || !text_equal(account->email, email))
        return RESULT_NOT_FOUND;
    TRY(choose_sender(task, account, addressed_id, &tenant));
    TRY(count_request(task, (struct lockout_key){LOCKOUT_RESET_REQUESTS, account->id}));
    TRY(reset_links_send(task, account, tenant));
    return accounts_audit(task, account->id, "request_password_reset", NULL);
}

static enum result remind(struct task *task, struct invitation_filter filter)
{
    struct invitation *offer;
    bool holds;

    TRY(store_tenant_lock(task->db, filter.tenant_id));
    TRY(tenants_act_as_guest(task, filter.tenant_id));
    TRY(store_invitation_find(task->db, filter, &offer));
    TRY(backers_verify(task, offer, &holds));
    if (!holds)
        return RESULT_NOT_FOUND;
    TRY(count_request(task, lockout_key_for_name(task, LOCKOUT_RESET_REQUESTS, filter.email)));
    return invitation_remind(task, offer);
}

/* Someone who has no password yet needs their invitation: the addressed tenant's, else the latest.
 */
static enum result remind_invitee(struct task *task, const char *email, int64_t addressed_id)
{
    struct invitation_filter live = {.email = email, .is_live = true, .now = task->now};
    struct invitation_list offers;

    TRY(store_invitations_all(task->db, live, &offers));
    for (size_t i = 0; i < offers.count; i++)
        if (i == 0 || offers.items[i].tenant_id == addressed_id)
            live.tenant_id = offers.items[i].tenant_id;

    struct task *guest = task_branch(task);
    return live.tenant_id ? DB_TRANSACT(guest->db, remind(guest, live)) : RESULT_NOT_FOUND;
}

enum result password_reset_request(struct task *task, const char *email)
{
    int64_t deadline = clock_monotonic_micros() + REQUEST_DURATION * 1000;
    struct tenant *addressed;

    task->mail_language = task->origin.language;
    TRY(allow_missing(tenants_find_addressed(task, &addressed)));
    int64_t addressed_id = addressed ? addressed->id : 0;
    enum result result = DB_TRANSACT(task->db, send_link(task, email, addressed_id));
    if (result == RESULT_NOT_FOUND)
        result = remind_invitee(task, email, addressed_id);
    clock_sleep_until(deadline);
    return result_is_refusal(result) ? RESULT_OK : result;
}

static enum result offer(struct task *task, struct member_ref ref, struct member **member)
{
    struct account *account;

    TRY(life_cycle_find(task, ref, member));
    TRY(policy_check(task, (struct intent){ACTION_MANAGE_MEMBERS, .target = *member}));
    if ((*member)->status != STATUS_ACTIVE)
        return task_invalid(task, NULL, "Only an active member can be sent an access link.");
    TRY(store_account_lock(task->db, (*member)->account_id, &account));
    if (!account->password_hash)
        return task_invalid(
            task, NULL,
            "This person signs in through an outside issuer, and has no password. An owner can reset it to give them one.");
    TRY(reset_links_send(task, account, &task->actor->tenant));
    return audit_record(task, (struct audit_event){"send_access_link", "users", .about = *member});
}

enum result password_reset_offer(struct task *task, struct member_ref ref, struct member **member)
{
    return TENANT_TRANSACT(task, offer(task, ref, member));
}

static enum result offer_downward(struct task *task, struct member_ref ref)
{
    struct member *member;

    TRY(life_cycle_find(task, ref, &member));
    TRY(policy_check(task, (struct intent){ACTION_MANAGE_MEMBERS, member, .grants = member}));
    return offer(task, (struct member_ref){.id = member->id}, &member);
}

enum result password_reset_offer_downward(struct task *task, struct member_ref ref)
{
    return TENANT_TRANSACT(task, offer_downward(task, ref));
}

static enum result find_reset(struct task *task, const char *token, struct password_reset **reset)
{
    return missing_means(
        RESULT_LINK_INVALID,
        store_reset_find(task->db, sha256(task, bytes_of(token)), task->now, reset));
}

static enum result confirm(struct task *task, int64_t account_id, const char *token,
                           const char *hash)
{
    struct password_reset *reset;
    struct account *account;

    TRY(store_account_lock(task->db, account_id, &account));
    TRY(find_reset(task, token, &reset));
    if (!account->password_hash)
        return RESULT_LINK_INVALID;

    struct passage passage = {.transitions = BIT(RESET_BY_MAIL), .account = account};
    if (passwords_has_one(account))
        passage.transitions |= BIT(REPLACE_WITH_ONE_FACTOR);
    passwords_set_chosen(account, hash);
    TRY(life_cycle_pass(task, passage));
    return accounts_audit(task, account_id, "reset_password", NULL);
}

enum result password_reset_confirm(struct task *task, const char *uid, const char *token,
                                   const char *new_password)
{
    struct password_reset *reset;
    struct account *account;
    struct member_list joined;
    const char *hash;

    TRY(find_reset(task, token, &reset));
    if (uid && !text_equal(uid, reset_links_uid(task, reset->account_id)))
        return RESULT_LINK_INVALID;
    TRY(missing_means(RESULT_LINK_INVALID,
                      store_account_by_id(task->db, reset->account_id, &account)));
    TRY(accounts_joined(task, account->id, &joined));
    struct password_holder holder = {account->email, account->username,
                                     joined.count ? joined.items->full_name : NULL};
    TRY(passwords_hash_chosen(task, "new_password", new_password, holder, &hash));
    return DB_TRANSACT(task->db, confirm(task, reset->account_id, token, hash));
}
