#pragma once

#include "core/task.h"

struct intent {
    enum action action;
    const struct member *target; /* who is acted on, as they are now */

    /*
     * The standing that someone gets, or gets control of. Creating, inviting, promoting and
     * approving all grant; so does changing an address or a credential.
     */
    const struct member *grants;
};

/* The one place that decides who may do what to whom. */
enum result policy_check(struct task *task, struct intent intent);

/* Whether the tenant requires a second factor that the actor has not set up. */
bool policy_awaits_two_factor(const struct actor *actor);

/* Whether the actor meets the task's requirement. */
enum result policy_admit(struct task *task);
