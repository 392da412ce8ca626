#include "core/policy.h"

#include "core/labels.h"

static bool may_perform(const struct member *actor, struct intent intent)
{
    if (intent.action == ACTION_NONE)
        return true;
    if (intent.action == ACTION_EDIT_PROFILE && intent.target && intent.target->id == actor->id)
        return true;
    return actor->rank >= (intent.action == ACTION_CONFIGURE_TENANT ? RANK_OWNER : RANK_ADMIN);
}

enum result policy_check(struct task *task, struct intent intent)
{
    const struct member *actor = &task->actor->member;

    if (actor->status != STATUS_ACTIVE || !may_perform(actor, intent))
        return RESULT_FORBIDDEN;
    if (actor->rank == RANK_OWNER)
        return RESULT_OK;
    if (intent.target && intent.target->rank == RANK_OWNER && intent.action != ACTION_VIEW_MEMBERS)
        return RESULT_OWNER_PROTECTED;
    if (intent.grants && intent.grants->rank >= RANK_ADMIN)
        return task_fail(task, RESULT_ABOVE_CEILING, "role", "Only an owner can grant this role.");
    return RESULT_OK;
}

bool policy_awaits_two_factor(const struct actor *actor)
{
    return actor->tenant.require_two_factor && actor->member.two_factor != TWO_FACTOR_ON;
}

enum result policy_admit(struct task *task)
{
    const struct member *member = &task->actor->member;
    struct requirement requirement = task->requirement;

    if (requirement.access >= ACCESS_LOGIN)
        return RESULT_OK;
    if (member->must_change_password)
        return RESULT_PASSWORD_CHANGE_REQUIRED;
    if (requirement.access == ACCESS_ACCOUNT)
        return RESULT_OK;
    if (member->status != STATUS_ACTIVE)
        return task_fail(task, RESULT_FORBIDDEN, NULL, "Accept your invitation first.");
    if (requirement.access == ACCESS_MEMBER && policy_awaits_two_factor(task->actor))
        return RESULT_TWO_FACTOR_SETUP_REQUIRED;
    if (member->rank < requirement.rank)
        return task_fail(task, RESULT_FORBIDDEN, NULL, "This needs the rank of %s.",
                         label_for(rank_labels, requirement.rank));
    return policy_check(task, (struct intent){.action = requirement.action});
}
