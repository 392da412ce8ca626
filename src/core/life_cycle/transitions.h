#pragma once

#include "core/common/task.h"

/* Everything that can happen to a person. docs/access.md shows the table in transitions.c. */
enum transition {
    /* Read from the difference between a member before and after. */
    JOIN,
    APPROVE,
    WITHDRAW,
    SUSPEND,
    DISABLE,
    POSTPONE,
    LEAVE,
    RETURN,
    EXTEND,
    PROMOTE,
    DEMOTE,
    MOVE,
    CHANGE_ADDRESS,
    READDRESS_INVITEE,
    RENAME,

    /* Named by the operation. */
    START_AFRESH,
    GIVE_UP_RIGHTS,
    GAIN_ROLE_OR_UNIT,
    LOSE_ROLE_OR_UNIT,
    REORGANISE,
    ACCEPT_BY_MAIL,
    JOIN_ANOTHER_TENANT,
    CHOOSE_PASSWORD,
    CHANGE_PASSWORD,
    RESET_BY_MAIL,
    REPLACE_WITH_ONE_FACTOR,
    RESET_BY_MANAGER,
    RECOVER,
    RESET_FACTOR,
    UNLOCK,
    UNLINK_ISSUER,
    ERASE,
    TRANSITION_COUNT
};

/* In the order in which they run: name, function, and its words in the docs. */
/* clang-format off */
#define EFFECTS_BEFORE_SAVING(X) \
    X(TAKE_ADDRESS, effect_take_address, "take the address") \
    X(TAKE_USERNAME, effect_take_username, "take the username") \
    X(GIVE_UP_ACCOUNT, effect_give_up_account, "give up the account")
#define EFFECTS(X) \
    EFFECTS_BEFORE_SAVING(X) \
    X(END_LOGINS, effect_end_logins, "end logins here") \
    X(END_ALL_LOGINS, effect_end_all_logins, "end all other logins") \
    X(END_RESET_LINK, effect_end_reset_link, "end the reset link") \
    X(RECALL_PASSWORD, effect_recall_password, "recall an unsent password") \
    X(FORGET_FAILURES, effect_forget_failures, "forget wrong passwords") \
    X(CLEAR_LOCKS, effect_clear_locks, "clear the locks") \
    X(DROP_FACTOR, effect_drop_factor, "drop the second factor") \
    X(DROP_PASSKEYS, effect_drop_passkeys, "remove passkeys") \
    X(DROP_UNPROVEN_FACTOR, effect_drop_unproven_factor, "drop an unproven factor") \
    X(DOUBT_PASSKEYS, effect_doubt_passkeys, "make passkeys need the password once") \
    X(UNLINK, effect_unlink, "end the outside link") \
    X(UNLINK_UPSTREAM, effect_unlink_upstream, "end the upstream link") \
    X(UNLINK_UNPROVEN, effect_unlink_unproven, "end an unproven outside link") \
    X(RETIRE_UNPROVEN_PASSWORD, effect_retire_unproven_password, "retire an unproven password") \
    X(RETIRE_CHOSEN_PASSWORD, effect_retire_chosen_password, "retire a lower rank's password") \
    X(GENERATE_PASSWORD, effect_generate_password, "set a generated password") \
    X(MAIL_PASSWORD, effect_mail_password, "mail it") \
    X(REDIRECT_PASSWORD, effect_redirect_password, "replace a generated password") \
    X(OFFER_PASSWORD, effect_offer_password, "mail a reset link to someone with no password") \
    X(PROVE_ADDRESS, effect_prove_address, "prove the address") \
    X(TELL_OF_PASSWORD, effect_tell_of_password, "mail a notice") \
    X(TELL_OF_ADDRESS, effect_tell_of_address, "mail both addresses a notice") \
    X(REMOVE_ROLES, effect_remove_roles, "remove roles") \
    X(REMOVE_POSTS, effect_remove_posts, "remove posts") \
    X(END_LEAD, effect_end_lead, "end leading a unit") \
    X(REVIEW_OFFERS, effect_review_offers, "review their offers") \
    X(REVIEW_ALL_OFFERS, effect_review_all_offers, "review everyone's offers") \
    X(CANCEL_INVITATION, effect_cancel_invitation, "cancel their invitation") \
    X(UPDATE_INVITATION, effect_update_invitation, "update their invitation") \
    X(BACK_INVITATION, effect_back_invitation, "back their invitation") \
    X(REDIRECT_INVITATION, effect_redirect_invitation, "resend their invitation") \
    X(NOTE_LEAVING, effect_note_leaving, "record the leaving") \
    X(ERASE_DATA, effect_erase_data, "erase their data")
/* clang-format on */

enum effect_number {
#define X(name, function, words) EFFECT_##name,
    EFFECTS(X)
#undef X
    EFFECT_COUNT
};

/* As members of a set. There are too many for an int. */
__extension__ enum effect {
#define X(name, function, words) name = UINT64_C(1) << EFFECT_##name,
    EFFECTS(X)
#undef X
};

_Static_assert(TRANSITION_COUNT <= 32 && EFFECT_COUNT <= 64, "they no longer fit their sets");

struct transition_rule {
    const char *words;
    uint64_t effects;
    bool grants; /* whoever makes it must be able to grant what the person then holds */
};

extern const struct transition_rule transition_rules[TRANSITION_COUNT];

/*
 * Completes a change with what it implies: someone who returns loses a past leave date, and someone
 * whose leave date is past is disabled. It writes nothing, and can be repeated.
 */
enum result transitions_settle(struct task *task, const struct member *before,
                               struct member *after);

/* A set of BIT(transition), for a settled change. */
unsigned transitions_between(const struct task *task, const struct member *before,
                             const struct member *after);

/* For a set of transitions. */
uint64_t transitions_effects(unsigned transitions);
bool transitions_grant(unsigned transitions);
