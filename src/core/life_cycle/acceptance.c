#include "core/life_cycle/acceptance.h"

#include "base/crypto.h"
#include "base/text.h"
#include "core/access/actor.h"
#include "core/access/schedule.h"
#include "core/invitations/backers.h"
#include "core/life_cycle/life_cycle.h"
#include "core/life_cycle/linking.h"
#include "core/organisation/block_list.h"
#include "core/organisation/tenants.h"
#include "core/organisation/units.h"
#include "core/people/accounts.h"
#include "core/people/member_events.h"
#include "core/people/member_rows.h"
#include "core/people/members.h"
#include "core/people/posts.h"
#include "core/sign_in/passkeys.h"

struct joining {
    struct acceptance acceptance;
    struct actor *signed_in;
    const char *new_hash;            /* for an account with no password */
    const struct answer *creation;   /* of the passkey that it gets instead */
    struct password_attempt attempt; /* for one that has */
    enum result verdict;
};

enum result acceptance_preview(struct task *task, const char *token, struct invitation **invitation)
{
    struct invitation_filter filter = {.token_hash = sha256(task, bytes_of(token))};
    bool holds;

    TRY(missing_means(RESULT_LINK_INVALID, store_invitation_find(task->db, filter, invitation)));
    if (invitation_state(*invitation, task->now) != INVITATION_PENDING ||
        (*invitation)->token_expires_at <= task->now)
        return task_fail(task, RESULT_LINK_INVALID, "token",
                         "This invitation has expired. Ask for a new one.");
    TRY(backers_verify(task, *invitation, &holds));
    return holds ? RESULT_OK : RESULT_LINK_INVALID;
}

static bool was_mailed(struct task *task, const struct invitation *invitation, const char *token)
{
    return bytes_equal(invitation->mailed_token_hash, sha256(task, bytes_of(token)));
}

static enum result needs_mailed_link(struct task *task)
{
    return task_fail(task, RESULT_LINK_INVALID, "token",
                     "This address already has an account. Use the link in the invitation mail.");
}

/* Names come from the form, else from the invitation, else from the account's first membership. */
static void name_member(struct task *task, struct member *member, struct acceptance acceptance,
                        const struct member_list *memberships)
{
    if (!text_is_empty(acceptance.full_name))
        members_split_name(task, acceptance.full_name, member);
    member->first_name = text_or(acceptance.first_name, member->first_name);
    member->last_name = text_or(acceptance.last_name, member->last_name);
    if (!member->id && !member->first_name && memberships->count > 0) {
        member->first_name = memberships->items->first_name;
        member->last_name = memberships->items->last_name;
    }
}

/* Gives the member the address's account, making one if `account` is NULL. */
static enum result seat(struct task *task, struct member *member, struct account **account)
{
    if (*account) {
        member->account_id = (*account)->id;
        member->username = (*account)->username;
        return RESULT_OK;
    }
    *account = NEW(task, struct account);
    (*account)->email = member->email;
    return member->id ? accounts_reseat(task, member, *account) : accounts_create(task, *account);
}

static enum result settle_in(struct task *task, struct member *member, struct account **account)
{
    int64_t tenant_id = task->actor->tenant.id;

    TRY(block_list_check(task, tenant_id, member->email, member->phone));
    TRY(seat(task, member, account));
    return member->rank < RANK_ADMIN
               ? store_professional_insert(task->db, tenant_id, task->now, &member->professional_id)
               : RESULT_OK;
}

static enum result lead(struct task *task, const struct member *member, const char *branch_uuid)
{
    struct unit *branch;

    TRY(units_find(task, (struct unit_filter){.uuid = branch_uuid}, &branch));
    return posts_take(task, member, branch, true);
}

static enum result admit(struct task *task, struct invitation *invitation, struct account **account,
                         struct acceptance acceptance, const struct member_list *memberships)
{
    struct member member = {.email = invitation->email};
    struct member *known;

    TRY(allow_missing(members_find(task, (struct member_ref){.email = member.email}, &known)));
    if (known && !members_never_joined(known))
        return RESULT_ALREADY_MEMBER;
    if (known && schedule_has_left(task, known))
        return RESULT_LINK_INVALID;
    if (invitation->branch.id && !invitation->branch.is_active)
        return RESULT_UNIT_INACTIVE;

    /* An invited member holds all that is offered already. */
    bool is_invitee = known && known->id == invitation->member_id;
    if (known)
        member = is_invitee ? *known : life_cycle_blank(task, known);
    if (!is_invitee) {
        invitation_confer(invitation, &member);
        member.created_by = invitation->created_by;
        member.invited_at = invitation->created_at;
    }
    member.status = STATUS_ACTIVE;
    member.line_id = text_or(acceptance.line_id, member.line_id);
    member.external_subject = acceptance.outside.subject;
    member.external_issuer = acceptance.outside.issuer;
    acceptance.full_name = text_or(acceptance.full_name, invitation->display_name);
    name_member(task, &member, acceptance, memberships);
    TRY(settle_in(task, &member, account));
    if (!known)
        TRY(members_add(task, *account, &member));

    task->actor->member.id = invitation->member_id = member.id;
    invitation->accepted_at = task->now;
    TRY(invitation_close(task, invitation, "accept_invitation"));
    if (known)
        TRY(life_cycle_pass(task,
                            (struct passage){.transitions = is_invitee ? 0 : BIT(START_AFRESH),
                                             .before = known,
                                             .after = &member}));
    TRY(member_events_accepted(task, &member, invitation->uuid));
    return invitation->makes_primary_manager ? lead(task, &member, invitation->branch.uuid)
                                             : RESULT_OK;
}

/* Whether the caller has shown that the account is theirs, or that nobody holds it yet. */
static enum result check_holder(struct task *task, struct joining *joining,
                                const struct account *account)
{
    joining->verdict = RESULT_OK;
    if (joining->signed_in)
        return account && joining->signed_in->account_id == account->id
                   ? RESULT_OK
                   : task_fail(task, RESULT_FORBIDDEN, NULL,
                               "This invitation is for another address.");
    if ((!account || !account->password_hash) && joining->new_hash)
        return RESULT_OK;
    if (!account || !joining->attempt.account || joining->attempt.account->id != account->id)
        return task_fail(task, RESULT_LINK_INVALID, "token",
                         "This account has just changed. Try again.");
    TRY(attempt_settle(task, &joining->attempt, &joining->verdict));
    return joining->verdict == RESULT_OK ? passwords_require_chosen(task, account) : RESULT_OK;
}

static enum result settle_account(struct task *task, const struct joining *joining,
                                  const struct invitation *invitation, bool mailed,
                                  struct account *account)
{
    struct passage passage = {.transitions = BIT(JOIN_ANOTHER_TENANT), .account = account};
    bool has_password = account->password_hash;
    struct member_list joined;

    TRY(accounts_joined(task, account->id, &joined));
    enum result result = joined.count > 1 ? life_cycle_pass(task, passage) : RESULT_OK;
    if (result == RESULT_LAST_OWNER)
        return task_fail(
            task, RESULT_FORBIDDEN, NULL,
            "Sign in to your other organisation with your second factor first, or ask its operator for help.");
    if (result != RESULT_OK || has_password)
        return result;

    passwords_set_chosen(account, joining->new_hash);
    account->password_set_by = invitation->sent_by;
    passage.transitions = BIT(CHOOSE_PASSWORD) | (mailed ? BIT(ACCEPT_BY_MAIL) : 0);
    TRY(life_cycle_pass(task, passage));
    if (!joining->creation)
        return RESULT_OK;

    /* The entry is the new member's own. */
    task->actor->account_id = account->id;
    return passkeys_attach(task, account, joining->acceptance.passkey_name, joining->creation);
}

static bool belongs_elsewhere(const struct member_list *memberships, int64_t tenant_id)
{
    for (size_t i = 0; i < memberships->count; i++)
        if (memberships->items[i].tenant_id != tenant_id)
            return true;
    return false;
}

/* The invited address's account, or NULL; and whether only the mailbox's reader may join with it.
 */
static enum result lock_invitee(struct task *task, const struct invitation *invitation,
                                struct account **account, struct member_list *memberships,
                                bool *is_taken)
{
    *memberships = (struct member_list){0};
    TRY(accounts_lock_address(task, invitation->email, account));
    if (*account)
        TRY(store_members_of_account(task->db, (*account)->id, memberships));
    *is_taken = *account && ((*account)->password_hash ||
                             belongs_elsewhere(memberships, invitation->tenant_id));
    return RESULT_OK;
}

static enum result join(struct task *task, int64_t tenant_id, struct joining *joining,
                        struct member **member)
{
    const char *token = joining->acceptance.token;
    struct invitation *invitation;
    struct account *account;
    struct member_list memberships;
    bool is_taken;

    task->actor = joining->signed_in;
    TRY(store_tenant_lock(task->db, tenant_id));
    TRY(acceptance_preview(task, token, &invitation));
    TRY(lock_invitee(task, invitation, &account, &memberships, &is_taken));
    TRY(actor_recheck(task));
    TRY(check_holder(task, joining, account));
    if (joining->verdict != RESULT_OK)
        return RESULT_OK;

    bool mailed = was_mailed(task, invitation, token);
    if (!mailed && is_taken)
        return needs_mailed_link(task);
    TRY(tenants_act_as_guest(task, tenant_id));
    TRY(admit(task, invitation, &account, joining->acceptance, &memberships));
    TRY(settle_account(task, joining, invitation, mailed, account));
    return store_member_get(task->db, tenant_id, (struct member_ref){.id = invitation->member_id},
                            MEMBER_WITH_CREATOR, member);
}

enum result acceptance_with_password(struct task *task, struct acceptance acceptance,
                                     struct member **member)
{
    struct joining joining = {.acceptance = acceptance};
    struct invitation *invitation;
    struct account *account;

    TRY(acceptance_preview(task, acceptance.token, &invitation));
    TRY(allow_missing(store_account_by_email(task->db, invitation->email, &account)));
    if (!account || !account->password_hash) {
        struct password_holder holder = {
            invitation->email, account ? account->username : NULL,
            text_format(task, "%s %s %s %s", text_or(acceptance.full_name, ""),
                        text_or(acceptance.first_name, ""), text_or(acceptance.last_name, ""),
                        text_or(invitation->acceptor.full_name, ""))};
        TRY(passwords_hash_chosen(task, "password", acceptance.password, holder,
                                  &joining.new_hash));
    } else if (was_mailed(task, invitation, acceptance.token)) {
        joining.attempt.account = account;
        TRY(attempt_verify(task, &joining.attempt, acceptance.password));
    } else {
        return needs_mailed_link(task);
    }

    TRY(DB_TRANSACT(task->db, join(task, invitation->tenant_id, &joining, member)));
    task->problem.is_failed_login = joining.verdict == RESULT_INVALID_CREDENTIALS;
    if (task->problem.is_failed_login)
        return task_invalid(
            task, "password",
            "This address already has an account. Enter its password, or reset that first.");
    return joining.verdict;
}

static const char *accepting(struct task *task, const char *token)
{
    return text_format(task, "accept %s", token);
}

/* The invitation, and the account that somebody holds at its address, if any. */
static enum result find_holder(struct task *task, const char *token, struct invitation **invitation,
                               struct account **account)
{
    TRY(acceptance_preview(task, token, invitation));
    TRY(allow_missing(store_account_by_email(task->db, (*invitation)->email, account)));
    if (*account && !(*account)->password_hash)
        *account = NULL;
    return !*account || was_mailed(task, *invitation, token) ? RESULT_OK : needs_mailed_link(task);
}

static enum result refuse_new_passkey(struct task *task)
{
    return task_invalid(task, NULL,
                        "This address already has an account. Use its password or its passkey.");
}

enum result acceptance_begin_passkey(struct task *task, const char *token,
                                     struct ceremony *ceremony)
{
    struct invitation *invitation;
    struct account *holder;

    TRY(find_holder(task, token, &invitation, &holder));
    if (holder)
        return refuse_new_passkey(task);
    TRY(ceremony_begin_creation(task, accepting(task, token), 0, ceremony));
    ceremony->user_name = invitation->email;
    ceremony->display_name = text_or(invitation->acceptor.full_name, invitation->display_name);
    return RESULT_OK;
}

static enum result take_new_passkey(struct task *task, struct joining *joining,
                                    struct passkey_proof **proof)
{
    *proof = NEW(task, struct passkey_proof);
    struct answer *creation = &(*proof)->answer;

    TRY(ceremony_check_creation(task, accepting(task, joining->acceptance.token),
                                joining->acceptance.new_passkey, creation));
    if (creation->fault)
        return ceremony_refuse(task, RESULT_VALIDATION_ERROR, "credential", creation->fault);
    joining->creation = creation;
    joining->new_hash = PASSWORD_HASH_OF_NONE;
    return RESULT_OK;
}

enum result acceptance_with_passkey(struct task *task, struct acceptance acceptance,
                                    struct member **member, struct passkey_proof **proof)
{
    struct joining joining = {.acceptance = acceptance};
    struct invitation *invitation;

    TRY(find_holder(task, acceptance.token, &invitation, &joining.attempt.account));
    if (acceptance.new_passkey) {
        TRY(joining.attempt.account ? refuse_new_passkey(task)
                                    : take_new_passkey(task, &joining, proof));
    } else {
        TRY(passkey_proof_of_anyone(task, acceptance.passkey, proof));
        joining.attempt.passkey = *proof;
        if (!joining.attempt.account)
            return ceremony_refuse(task, RESULT_PASSKEY_INVALID, NULL, "id");
        if (!text_is_empty(acceptance.password) && !(*proof)->answer.fault)
            TRY(attempt_verify(task, &joining.attempt, acceptance.password));
    }
    TRY(DB_TRANSACT(task->db, join(task, invitation->tenant_id, &joining, member)));
    (*proof)->is_spent = true;
    return joining.verdict;
}

enum result acceptance_signed_in(struct task *task, const char *token, struct member **member)
{
    struct joining joining = {.acceptance.token = token, .signed_in = task->actor};
    struct invitation *invitation;

    if (task->actor->login_is_upstream)
        return task_fail(
            task, RESULT_FORBIDDEN, NULL,
            "This login opens one organisation only. Use the link in the invitation mail.");
    TRY(acceptance_preview(task, token, &invitation));
    return DB_TRANSACT(task->db, join(task, invitation->tenant_id, &joining, member));
}

/* A provider's word holds in one tenant, so it cannot bring in an account that is in use. */
static enum result lock_unused(struct task *task, const struct invitation *invitation,
                               struct account **account)
{
    struct member_list memberships;
    bool is_taken;

    TRY(lock_invitee(task, invitation, account, &memberships, &is_taken));
    if (!is_taken)
        return RESULT_OK;
    return task_fail(
        task, RESULT_EMAIL_TAKEN, NULL,
        "This address already has an account. Accept your mailed invitation with a password first.");
}

enum result acceptance_without_password(struct task *task, struct invitation *invitation,
                                        struct acceptance acceptance, struct member **member)
{
    struct account *account;

    TRY(lock_unused(task, invitation, &account));
    TRY(admit(task, invitation, &account, acceptance, &(struct member_list){0}));
    return members_find(task, (struct member_ref){.id = invitation->member_id}, member);
}

enum result acceptance_unmailed(struct task *task, struct member **member)
{
    struct invitation unsent = {.tenant_id = (*member)->tenant_id, .email = (*member)->email};
    struct member joined = **member;
    struct account *account;

    TRY(lock_unused(task, &unsent, &account));
    joined.status = STATUS_ACTIVE;
    TRY(settle_in(task, &joined, &account));
    task->actor->member.id = joined.id;
    TRY(life_cycle_save(task, *member, &joined));
    return members_find(task, (struct member_ref){.id = joined.id}, member);
}

static enum result claim_rule(struct task *task, struct claim claim, bool *is_new)
{
    const struct actor *claimant = task->actor;
    struct invitation_filter filter = {claimant->tenant.id,  .email = claimant->outside.email,
                                       .phone = claim.phone, .kind = INVITATION_RULE,
                                       .is_live = true,      .now = task->now};
    struct invitation *rule = NULL;
    struct account *account;
    struct member_list memberships;
    bool holds = false;
    bool is_taken;

    *is_new = claimant->member.status != STATUS_ACTIVE;
    if (!*is_new)
        return RESULT_OK;
    if (text_is_empty(claim.phone))
        return task_invalid(task, "phone", "This field is required.");
    if (!text_is_empty(filter.email))
        TRY(allow_missing(store_invitation_find(task->db, filter, &rule)));
    if (rule)
        TRY(backers_verify(task, rule, &holds));
    if (!holds)
        return task_fail(task, RESULT_FORBIDDEN, NULL,
                         "No onboarding rule has this address and phone.");

    /* The issuer's word holds in this tenant only, so it cannot reach an account that others use.
     */
    TRY(lock_invitee(task, rule, &account, &memberships, &is_taken));
    if (is_taken)
        return task_fail(
            task, RESULT_EMAIL_TAKEN, NULL,
            "This address already has an account. Use the link in the invitation mail.");

    struct acceptance acceptance = {
        .full_name = claim.display_name, .line_id = claim.line_id, .outside = claimant->outside};
    TRY(linking_free_subject(task, claimant->outside, 0));
    TRY(admit(task, rule, &account, acceptance, &(struct member_list){0}));
    return actor_recheck(task);
}

enum result acceptance_claim_rule(struct task *task, struct claim claim, bool *is_new)
{
    return TENANT_TRANSACT(task, claim_rule(task, claim, is_new));
}
