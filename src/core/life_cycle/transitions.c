#include "core/life_cycle/transitions.h"

#include "base/text.h"
#include "core/access/schedule.h"
#include "core/people/members.h"

#define NEW_PASSWORD (END_ALL_LOGINS | END_RESET_LINK | RECALL_PASSWORD)
#define UNLINK_ALL (UNLINK | UNLINK_UPSTREAM)

/* clang-format off */
const struct transition_rule transition_rules[TRANSITION_COUNT] = {
    [JOIN] = {"An invitee joins", 0, .grants = true},
    [APPROVE] = {"An applicant is approved", 0, .grants = true},
    [WITHDRAW] = {"An invitation is withdrawn",
        GIVE_UP_ACCOUNT | END_LOGINS | CANCEL_INVITATION},
    [SUSPEND] = {"Suspended",
        END_LOGINS | REVIEW_OFFERS},
    [DISABLE] = {"Disabled",
        END_LOGINS | REVIEW_OFFERS},
    [POSTPONE] = {"The start moves into the future",
        END_LOGINS | REVIEW_OFFERS},
    [LEAVE] = {"The leave date is past",
        END_LOGINS | REMOVE_ROLES | REMOVE_POSTS | REVIEW_OFFERS | NOTE_LEAVING},
    [RETURN] = {"Access is given back",
        END_LOGINS | REVIEW_OFFERS, .grants = true},
    [EXTEND] = {"An earlier start, or a later leave",
        BACK_INVITATION, .grants = true},
    [PROMOTE] = {"Promoted, or freed of a limit",
        RETIRE_CHOSEN_PASSWORD | UPDATE_INVITATION | BACK_INVITATION, .grants = true},
    [DEMOTE] = {"Demoted, or limited",
        END_LEAD | REVIEW_OFFERS | UPDATE_INVITATION, .grants = true},
    [MOVE] = {"Another home or level",
        REVIEW_OFFERS | UPDATE_INVITATION | BACK_INVITATION, .grants = true},
    [CHANGE_ADDRESS] = {"Another address",
        TAKE_ADDRESS | NEW_PASSWORD | UNLINK_ALL | REDIRECT_PASSWORD | TELL_OF_ADDRESS,
        .grants = true},
    [READDRESS_INVITEE] = {"Another address, before joining",
        TAKE_ADDRESS | REDIRECT_INVITATION, .grants = true},
    [RENAME] = {"Another username",
        TAKE_USERNAME, .grants = true},

    [START_AFRESH] = {"Invited or added after a withdrawal",
        REMOVE_ROLES | REMOVE_POSTS, .grants = true},
    [GIVE_UP_RIGHTS] = {"Offboarded at once, or rehired without their old rights", REMOVE_ROLES | REMOVE_POSTS},
    [GAIN_ROLE_OR_UNIT] = {"Given a role or a further unit",
        BACK_INVITATION, .grants = true},
    [LOSE_ROLE_OR_UNIT] = {"Loses one",
        REVIEW_OFFERS},
    [REORGANISE] = {"A role is edited, a unit moves, or a grant has run out",
        REVIEW_ALL_OFFERS},
    [ACCEPT_BY_MAIL] = {"Accepts with the mailed link",
        PROVE_ADDRESS},
    [JOIN_ANOTHER_TENANT] = {"Joins another tenant",
        END_RESET_LINK | DROP_UNPROVEN_FACTOR | UNLINK_UNPROVEN | RETIRE_UNPROVEN_PASSWORD |
        PROVE_ADDRESS},
    [CHOOSE_PASSWORD] = {"Chooses a first password",
        NEW_PASSWORD | FORGET_FAILURES},
    [CHANGE_PASSWORD] = {"Changes their password",
        NEW_PASSWORD | FORGET_FAILURES | TELL_OF_PASSWORD},
    [RESET_BY_MAIL] = {"Uses a reset link",
        NEW_PASSWORD | CLEAR_LOCKS | UNLINK_UNPROVEN | PROVE_ADDRESS | TELL_OF_PASSWORD},
    [REPLACE_WITH_ONE_FACTOR] = {"Either replaces a password, with no right to remove passkeys",
        DOUBT_PASSKEYS},
    [RESET_BY_MANAGER] = {"An owner resets the password",
        NEW_PASSWORD | CLEAR_LOCKS | UNLINK_ALL | GENERATE_PASSWORD | MAIL_PASSWORD | PROVE_ADDRESS,
        .grants = true},
    [RECOVER] = {"The operator recovers an owner",
        NEW_PASSWORD | CLEAR_LOCKS | UNLINK_ALL | GENERATE_PASSWORD | PROVE_ADDRESS |
        TELL_OF_PASSWORD},
    [RESET_FACTOR] = {"The second factor is reset",
        END_ALL_LOGINS | DROP_FACTOR | DROP_PASSKEYS | OFFER_PASSWORD, .grants = true},
    [UNLOCK] = {"Unlocked",
        CLEAR_LOCKS, .grants = true},
    [UNLINK_ISSUER] = {"Gives up their outside link",
        UNLINK},
    [ERASE] = {"Erased",
        UNLINK_UPSTREAM | REMOVE_ROLES | REMOVE_POSTS | REVIEW_OFFERS | ERASE_DATA},
};
/* clang-format on */

enum result transitions_settle(struct task *task, const struct member *before, struct member *after)
{
    if (before->status == STATUS_DISABLED && after->status != STATUS_DISABLED &&
        text_equal(before->leave_date, after->leave_date) && schedule_has_left(task, before))
        after->leave_date = NULL;
    if (schedule_has_left(task, after)) {
        after->status = STATUS_DISABLED;
        after->leaves_at = 0;
    }
    return schedule_resettle(task, before, after);
}

static unsigned of_status(const struct task *task, const struct member *before,
                          const struct member *after)
{
    bool had_access = schedule_has_access(before, task->now);

    if (before->status == after->status) {
        if (had_access == schedule_has_access(after, task->now))
            return 0;
        return had_access ? BIT(POSTPONE) : BIT(RETURN);
    }
    if (after->status == STATUS_ACTIVE) {
        if (members_never_joined(before))
            return BIT(JOIN);
        return before->status == STATUS_AWAITING_APPROVAL ? BIT(APPROVE) : BIT(RETURN);
    }
    if (members_never_joined(before))
        return before->status == STATUS_INVITED ? BIT(WITHDRAW) : 0;
    return after->status == STATUS_SUSPENDED ? BIT(SUSPEND) : BIT(DISABLE);
}

static unsigned of_dates(const struct task *task, const struct member *before,
                         const struct member *after)
{
    bool leaves_later = before->leaves_at && after->status != STATUS_DISABLED &&
                        (!after->leaves_at || after->leaves_at > before->leaves_at);
    bool was_seen_off = !before->leaves_at && schedule_has_left(task, before);

    if (schedule_has_left(task, after))
        return was_seen_off ? 0 : BIT(LEAVE);
    return leaves_later || after->starts_at < before->starts_at ? BIT(EXTEND) : 0;
}

unsigned transitions_between(const struct task *task, const struct member *before,
                             const struct member *after)
{
    unsigned transitions = of_status(task, before, after) | of_dates(task, before, after);

    if (after->rank != before->rank)
        transitions |= after->rank > before->rank ? BIT(PROMOTE) : BIT(DEMOTE);
    if (after->rank == before->rank && before->terms.limits & ~after->terms.limits)
        transitions |= BIT(PROMOTE);
    if (after->rank == before->rank && after->terms.limits & ~before->terms.limits)
        transitions |= BIT(DEMOTE);
    if (before->account_id == after->account_id && !text_equal(before->username, after->username) &&
        !members_is_withdrawn(before))
        transitions |= BIT(RENAME);
    if (after->home.id != before->home.id || after->level != before->level)
        transitions |= BIT(MOVE);
    if (!text_equal(before->email, after->email))
        transitions |= members_never_joined(before) ? BIT(READDRESS_INVITEE) : BIT(CHANGE_ADDRESS);
    return transitions;
}

uint64_t transitions_effects(unsigned transitions)
{
    uint64_t effects = 0;

    for (enum transition it = 0; it < TRANSITION_COUNT; it++)
        effects |= transitions & BIT(it) ? transition_rules[it].effects : 0;
    return effects;
}

bool transitions_grant(unsigned transitions)
{
    for (enum transition it = 0; it < TRANSITION_COUNT; it++)
        if (transitions & BIT(it) && transition_rules[it].grants)
            return true;
    return false;
}
