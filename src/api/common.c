#include "api/common.h"

#include "base/text.h"
#include "core/access/policy.h"
#include "core/life_cycle/credentials.h"
#include "core/sign_in/sign_in.h"

const struct field email_login_fields[] = {
    {.name = "email", .rule = rule_login_name, .required = true},
    LOGIN_FIELDS,
    {0},
};

const struct field email_fields[] = {
    {.name = "email", .rule = rule_email, .required = true},
    {0},
};

const struct field token_fields[] = {
    {.name = "token", .rule = rule_line, .required = true},
    {0},
};

enum result call_sign_in(struct call *call, const char *name_field, struct session *session)
{
    struct sign_in request = {call_text(call, name_field), call_text(call, "password"),
                              call_text(call, "otp")};

    return sign_in(call->task, request, session);
}

void put_pending_steps(struct call *call)
{
    const struct actor *actor = call->task->actor;

    json_put_boolean(call->out, "must_change_password", actor->member.must_change_password);
    if (policy_awaits_two_factor(actor))
        json_put_boolean(call->out, "must_set_up_two_factor", true);
}

struct page call_page(const struct call *call, int64_t limit)
{
    return (struct page){call_integer(call, "offset", (call_integer(call, "page", 1) - 1) * limit),
                         limit};
}

enum result call_path_id(const struct call *call, int64_t *id)
{
    return text_to_integer(call->path_params[0], id) && *id > 0 ? RESULT_OK : RESULT_NOT_FOUND;
}

struct member_change call_member_change(const struct call *call, enum member_detail detail)
{
    return (struct member_change){
        .first_name = call_text(call, "first_name"),
        .last_name = call_text(call, "last_name"),
        .second_last_name = call_text(call, "second_last_name"),
        .phone = call_text(call, "phone"),
        .email = call_text(call, "email"),
        .username = call_text(call, "username"),
        .profile = call_profile_change(call),
        .rank = call_value(call, "role")->choice,
        .status = call_value(call, "status")->choice,
        .detail = detail,
    };
}

const struct field change_password_fields[] = {
    CONFIRMATION_FIELDS("current_password"),
    {.name = "new_password", .rule = rule_secret, .required = true},
    {0},
};

struct confirmation call_confirmation(const struct call *call, const char *password_field)
{
    return (struct confirmation){call_text(call, password_field),
                                 call_value(call, "passkey")->object};
}

enum result call_change_password(struct call *call, const char *current_field)
{
    struct password_change change = {call_confirmation(call, current_field), current_field,
                                     call_text(call, "new_password"), "new_password"};

    return credentials_change_password(call->task, change);
}

const struct member_change disabling = {.status = &(const struct label)LABEL("", STATUS_DISABLED)};

enum result call_own_member(struct call *call, const struct member **member)
{
    struct member *stored;

    TRY(allow_missing(members_get_own(call->task, MEMBER_PLAIN, &stored)));
    *member = stored && stored->status == STATUS_ACTIVE ? stored : &call->task->actor->member;
    return RESULT_OK;
}
