#include "core/life_cycle/upstream_entry.h"

#include "base/text.h"
#include "core/access/schedule.h"
#include "core/audit/audit.h"
#include "core/life_cycle/acceptance.h"
#include "core/life_cycle/upstream_matching.h"
#include "core/organisation/tenants.h"
#include "core/people/accounts.h"
#include "core/people/members.h"
#include "core/people/upstream_links.h"
#include "core/sign_in/lockout.h"
#include "core/sign_in/passwords.h"
#include "core/sign_in/two_factor.h"
#include "core/sign_in/upstreams.h"

struct entry {
    struct trip *trip;
    bool is_continued; /* the trip is stored, and they have answered with these: */
    struct password_attempt attempt;
    const char *otp;

    struct member *member;
    bool has_shown_passkey;
    enum upstream_need need;
    int64_t account_to_prove;
    enum result verdict; /* a refusal that is committed, with what it counts and records */
};

static bool goes_on(const struct entry *entry)
{
    return entry->verdict == RESULT_OK && entry->need == UPSTREAM_NEEDS_NOTHING;
}

/* Wrong passwords do not count here, or guessing them would lock people out of their provider. */
static enum result check_code(struct task *task, struct entry *entry, struct account *account)
{
    struct lockout *failures;

    if (!account->totp_confirmed_at || entry->has_shown_passkey || !goes_on(entry))
        return RESULT_OK;
    if (text_is_empty(entry->otp)) {
        entry->need = UPSTREAM_NEEDS_CODE;
        return RESULT_OK;
    }
    TRY(store_lockout_take(task->db, (struct lockout_key){LOCKOUT_OTP, account->id}, &failures));
    if (lockout_is_locked(*failures, task->now)) {
        entry->verdict = RESULT_ACCOUNT_LOCKED;
        return RESULT_OK;
    }
    return two_factor_verify(task, account, entry->otp, &entry->verdict);
}

/* A passkey, where that is the account's second factor or all it has; else its password. */
static enum result holders_proof(struct task *task, const struct account *account,
                                 enum upstream_need *need)
{
    struct passkey_list passkeys;

    TRY(store_passkeys_of(task->db, account->id, &passkeys));
    *need = passkeys.count > 0 && !(account->totp_confirmed_at && passwords_has_one(account))
                ? UPSTREAM_NEEDS_PASSKEY
                : UPSTREAM_NEEDS_PASSWORD;
    return RESULT_OK;
}

/* Unless `must_prove`, it asks only for a passkey that is their second factor. */
static enum result check_holder(struct task *task, struct entry *entry,
                                const struct account *account, bool must_prove)
{
    const struct password_attempt *attempt = &entry->attempt;
    enum upstream_need need;

    TRY(holders_proof(task, account, &need));
    if (!must_prove && (need != UPSTREAM_NEEDS_PASSKEY || account->totp_confirmed_at))
        return RESULT_OK;
    if (!account->password_hash)
        return task_fail(task, RESULT_FORBIDDEN, NULL,
                         "Sign in as you usually do, and link %s on your account's page.",
                         entry->trip->tenant->upstream_name);
    if (!attempt->account || attempt->account->id != account->id ||
        (need == UPSTREAM_NEEDS_PASSKEY && !attempt->passkey)) {
        entry->need = need;
        entry->account_to_prove = account->id;
        return RESULT_OK;
    }

    /* As with a code, somebody's wrong passwords do not count against a passkey here. */
    TRY(attempt->passkey && !attempt->password
            ? passkey_proof_settle(task, account, attempt->passkey, false, &entry->verdict)
            : attempt_settle(task, &entry->attempt, &entry->verdict));
    entry->has_shown_passkey = attempt->passkey && entry->verdict == RESULT_OK;
    return entry->verdict == RESULT_OK ? passwords_require_chosen(task, account) : RESULT_OK;
}

static enum result link_on_the_way(struct task *task, struct entry *entry)
{
    const struct trip *trip = entry->trip;
    struct upstream_match match;
    struct account *account;
    bool is_shared;

    TRY(store_tenant_lock(task->db, trip->tenant->id));
    TRY(upstreams_confirm(task, trip->upstream));
    TRY(tenants_act_as_guest(task, trip->tenant->id));
    enum result found = upstream_match(task, trip, &match);
    if (found == RESULT_NOT_FOUND)
        entry->verdict = task_fail(
            task, RESULT_FORBIDDEN, NULL,
            "Nobody here is linked to this %s account. Ask for an invitation, or sign in another way and link it on your account's page.",
            trip->tenant->upstream_name);
    if (found != RESULT_OK)
        return allow_missing(found);

    entry->member = match.member;
    if (match.member->status != STATUS_ACTIVE && !match.is_applicant)
        return RESULT_OK;

    enum result vacancy = upstream_links_require_none(task, match.member);
    if (vacancy == RESULT_ALREADY_EXISTS) {
        entry->verdict = vacancy;
        return RESULT_OK;
    }
    TRY(vacancy);
    TRY(accounts_lock(task, match.member->account_id, &account, &is_shared));

    /* Whatever the provider has asked for: nothing says yet that it asked this member. */
    TRY(check_holder(task, entry, account,
                     trip->account_to_prove || (is_shared && match.way == LINKED_BY_ADDRESS)));
    TRY(check_code(task, entry, account));
    return goes_on(entry)
               ? upstream_links_add(task, trip->upstream, match.member, &trip->identity, match.way)
               : RESULT_OK;
}

static enum result follow_link(struct task *task, struct entry *entry,
                               const struct upstream_link *link)
{
    const struct trip *trip = entry->trip;
    struct account *account;

    TRY(upstreams_confirm(task, trip->upstream));
    TRY(tenants_act_as_guest(task, trip->tenant->id));
    TRY(members_find(task, (struct member_ref){.id = link->member_id}, &entry->member));
    if (trip->invitation_token && !text_equal(entry->member->email, trip->invited_address))
        return task_fail(task, RESULT_ALREADY_EXISTS, NULL,
                         "This outside account is linked to another member.");
    TRY(store_account_lock(task->db, entry->member->account_id, &account));
    if (trip->identity.has_two_factors || !schedule_has_access(entry->member, task->now))
        return RESULT_OK;
    if (task->actor->tenant.require_two_factor)
        TRY(check_holder(task, entry, account, false));
    return check_code(task, entry, account);
}

static enum result standing_of(struct task *task, const struct member *member)
{
    if (schedule_has_access(member, task->now))
        return RESULT_OK;
    if (member->status == STATUS_AWAITING_APPROVAL)
        return task_fail(task, RESULT_ACCOUNT_INACTIVE, NULL,
                         "Your account awaits an administrator's approval.");
    if (member->status == STATUS_ACTIVE && member->starts_at > task->now)
        return task_fail(task, RESULT_ACCOUNT_INACTIVE, NULL, "Your access starts on %s.",
                         member->start_date);
    return RESULT_ACCOUNT_INACTIVE;
}

static enum result record(struct task *task, const struct entry *entry)
{
    bool failed = entry->verdict != RESULT_OK;
    struct json_writer *details = json_writer_object(task);

    json_put_text(details, "method", "upstream");
    if (failed)
        json_put_text(details, "reason", result_info(entry->verdict)->code);
    return audit_record(task,
                        (struct audit_event){.action = failed ? "login_attempt" : "login_success",
                                             .resource_type = "users",
                                             .details = json_finish(details),
                                             .failed = failed,
                                             .about = entry->member,
                                             .tenant_id = entry->trip->tenant->id,
                                             .actor_id = entry->member ? entry->member->id : 0});
}

static enum result open_login(struct task *task, const struct entry *entry, struct session *session)
{
    const struct provider_identity *identity = &entry->trip->identity;
    const struct member *member = entry->member;
    struct upstream_link link = {member->id, .subject = identity->subject};

    /* Unlinked or disabled since it was read: the rerun will say so. */
    TRY(missing_means(RESULT_WRITE_CONFLICT, store_upstream_link_use(task->db, &link, task->now)));
    TRY(missing_means(RESULT_WRITE_CONFLICT,
                      store_member_touch_login(task->db, member, task->now)));
    if (entry->is_continued)
        TRY(upstream_trips_spend(task, entry->trip));
    return sessions_open(
        task,
        (struct login){.account_id = member->account_id,
                       .tenant_id = member->tenant_id,
                       .has_two_factors = identity->has_two_factors || entry->has_shown_passkey,
                       .is_upstream = true,
                       .upstream_auth_at = identity->authenticated_at},
        session);
}

static enum result enter(struct task *task, struct entry *entry, struct session *session)
{
    const struct trip *trip = entry->trip;
    struct upstream_link *link;

    task->actor = NULL;
    entry->member = NULL;
    entry->has_shown_passkey = false;
    entry->need = UPSTREAM_NEEDS_NOTHING;
    entry->verdict = RESULT_OK;
    TRY(allow_missing(
        store_upstream_link_find(task->db, trip->upstream, trip->identity.subject, &link)));
    TRY(link ? follow_link(task, entry, link) : link_on_the_way(task, entry));
    if (entry->need != UPSTREAM_NEEDS_NOTHING)
        return RESULT_OK;
    if (entry->verdict == RESULT_OK && entry->member)
        entry->verdict = standing_of(task, entry->member);
    if (entry->verdict == RESULT_OK && entry->member)
        TRY(open_login(task, entry, session));
    return record(task, entry);
}

static enum result decide(struct task *task, struct entry *entry, struct session *session)
{
    enum result result = DB_TRANSACT(task->db, enter(task, entry, session));

    if (result != RESULT_OK || !goes_on(entry))
        task->actor = NULL;
    return result == RESULT_OK ? entry->verdict : result;
}

enum result upstream_enter(struct task *task, struct trip *trip, enum upstream_need *need,
                           struct session *session)
{
    struct entry entry = {trip};
    struct account *invited = NULL;

    /* Only its holder brings an account into another tenant. */
    if (trip->invitation_token)
        TRY(allow_missing(store_account_by_email(task->db, trip->invited_address, &invited)));
    if (invited && invited->password_hash) {
        entry.account_to_prove = invited->id;
        TRY(holders_proof(task, invited, &entry.need));
    } else {
        TRY(decide(task, &entry, session));
    }
    *need = entry.need;
    trip->account_to_prove = entry.account_to_prove;
    return *need == UPSTREAM_NEEDS_NOTHING ? RESULT_OK : upstream_trips_save(task, trip);
}

/* They may have done so already, in a try that then lacked its code. */
static enum result accept_as_holder(struct task *task, const struct trip *trip,
                                    struct upstream_proof shown, struct passkey_proof **spent)
{
    struct acceptance acceptance = {
        .token = trip->invitation_token, .password = shown.password, .passkey = shown.passkey};
    struct member *member;
    enum result accepted = shown.passkey ? acceptance_with_passkey(task, acceptance, &member, spent)
                                         : acceptance_with_password(task, acceptance, &member);

    if (accepted != RESULT_LINK_INVALID)
        return accepted;
    task->problem = (struct problem){0};
    *spent = NULL;
    return RESULT_OK;
}

/* The slow half of check_holder. */
static enum result verify_holder(struct task *task, const struct trip *trip,
                                 struct upstream_proof shown, struct password_attempt *attempt)
{
    struct passkey_proof *proof = NULL;

    if (!shown.passkey && text_is_empty(shown.password))
        return task_invalid(task, "password", "This field is required.");
    if (trip->invitation_token)
        TRY(accept_as_holder(task, trip, shown, &proof));
    if (shown.passkey && !proof)
        TRY(passkey_proof_of_anyone(task, shown.passkey, &proof));
    attempt->passkey = proof;
    TRY(missing_means(RESULT_LINK_INVALID,
                      store_account_by_id(task->db, trip->account_to_prove, &attempt->account)));
    return text_is_empty(shown.password) ? RESULT_OK
                                         : attempt_verify(task, attempt, shown.password);
}

enum result upstream_enter_with(struct task *task, struct trip *trip, struct upstream_proof shown,
                                struct session *session)
{
    struct entry entry = {trip, .is_continued = true, .otp = shown.otp};

    if (!trip->identity.subject)
        return upstream_trips_lost(task);
    if (trip->account_to_prove)
        TRY(verify_holder(task, trip, shown, &entry.attempt));
    TRY(decide(task, &entry, session));
    if (entry.need == UPSTREAM_NEEDS_PASSKEY)
        return RESULT_PASSKEY_REQUIRED;
    if (entry.need == UPSTREAM_NEEDS_PASSWORD)
        return upstream_trips_lost(task);
    return entry.need == UPSTREAM_NEEDS_CODE ? RESULT_OTP_REQUIRED : RESULT_OK;
}
