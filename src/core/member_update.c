#include "core/member_update.h"

#include "base/text.h"
#include "core/credentials.h"
#include "core/policy.h"
#include "core/sessions.h"

static bool is_empty(const struct member_change *change)
{
    return !change->first_name && !change->last_name && !change->second_last_name &&
           !change->phone && !change->email && !change->rank && !change->status;
}

static void apply(struct member *member, const struct member_change *change)
{
    if (change->first_name)
        member->first_name = change->first_name;
    if (change->last_name)
        member->last_name = change->last_name;
    if (change->second_last_name)
        member->second_last_name = change->second_last_name;
    if (change->phone)
        member->phone = change->phone;
    member->email = text_or(change->email, member->email);
    member->rank = label_apply(change->rank, member->rank);
    member->status = label_apply(change->status, member->status);
}

static struct intent intent_of(const struct member *before, const struct member *after)
{
    bool moves_address = !text_equal(before->email, after->email);
    bool activates = before->status != STATUS_ACTIVE && after->status == STATUS_ACTIVE;
    bool grants = moves_address || activates || before->rank != after->rank;
    bool manages = grants || before->status != after->status;

    return (struct intent){.action = manages ? ACTION_MANAGE_MEMBERS : ACTION_EDIT_PROFILE,
                           .target = before,
                           .grants = grants ? after : NULL};
}

static enum result update(struct task *task, struct member_ref ref,
                          const struct member_change *change, struct generated_password spare,
                          struct member **member)
{
    struct member *before;

    TRY(members_find(task, ref, &before));
    struct member *after = CLONE(task, before);
    apply(after, change);
    if (change->spares_owners && before->rank == RANK_OWNER)
        return task_fail(task, RESULT_OWNER_PROTECTED, NULL, "An owner cannot be changed here.");
    TRY(policy_check(task, intent_of(before, after)));
    if (after->status == STATUS_ACTIVE && members_never_joined(before))
        return task_invalid(task, "status",
                            "This person becomes active by accepting an invitation.");
    if (after->status == STATUS_INVITED && before->status != STATUS_INVITED)
        return task_invalid(task, "status", "Only sending an invitation makes someone invited.");

    if (!text_equal(before->email, after->email))
        TRY(credentials_move_address(task, before, after, spare));
    TRY(members_save(task, before, after));

    /* After saving, so that the last owner hears the more useful reason. */
    if (after->id == task->actor->member.id && after->status != STATUS_ACTIVE)
        return task_invalid(task, NULL, "You cannot deactivate yourself.");
    return store_member_get(task->db, after->tenant_id, (struct member_ref){.id = after->id},
                            change->detail, member);
}

enum result members_update(struct task *task, struct member_ref ref,
                           const struct member_change *change, struct member **member)
{
    struct generated_password spare = {0};

    if (is_empty(change) && !change->may_be_empty)
        return task_invalid(task, NULL, "There is nothing to change.");
    if (change->email)
        TRY(passwords_generate(task, &spare));
    return TENANT_TRANSACT(task, update(task, ref, change, spare, member));
}
