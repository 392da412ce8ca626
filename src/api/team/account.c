#include "api/team/team.h"

#include "api/browser.h"
#include "base/text.h"

static void put_profile(struct call *call, const char *key, const struct member *member)
{
    json_open_object(call->out, key);
    team_put_user_keys(call, member);
    json_put_text_or_null(call->out, "phone", member->phone);
    json_put_text(
        call->out, "role",
        label_for(team_ranks, member->status == STATUS_ACTIVE ? member->rank : RANK_NONE));
    json_close(call->out);
}

static enum result reply_message(struct call *call, const char *message)
{
    json_put_text(reply_object(call), "message", message);
    return RESULT_OK;
}

static enum result reply_session(struct call *call, const struct session *session,
                                 const char *message)
{
    browser_set_cookies(call, session);
    TRY(reply_message(call, message));
    json_put_text(call->out, "access", session->access_token);
    json_put_text(call->out, "refresh", session->refresh_token);
    return RESULT_OK;
}

static const struct field login_fields[] = {
    {.name = "username_or_email", .rule = rule_line, .required = true},
    LOGIN_FIELDS,
    {0},
};

static enum result login(struct call *call)
{
    struct session session;

    TRY(call_sign_in(call, "username_or_email", &session));
    TRY(reply_session(call, &session, "Signed in."));
    put_pending_steps(call);

    const struct actor *actor = call->task->actor;
    put_profile(call, "user", &actor->member);
    json_open_object(call->out, "tenant");
    json_put_integer(call->out, "id", actor->tenant.id);
    json_put_text(call->out, "slug", actor->tenant.slug);
    json_put_text(call->out, "name", actor->tenant.name);
    return RESULT_OK;
}

static const struct field refresh_fields[] = {
    {.name = "refresh", .rule = rule_secret},
    {0},
};

static enum result refresh(struct call *call)
{
    struct session session;

    TRY(sessions_refresh(call->task, browser_refresh_token(call, call_text(call, "refresh")),
                         &session));
    return reply_session(call, &session, "Refreshed.");
}

static enum result logout(struct call *call)
{
    TRY(sessions_sign_out(call->task));
    browser_clear_cookies(call);
    return reply_message(call, "Signed out.");
}

static enum result get_me(struct call *call)
{
    put_profile(call, NULL, &call->task->actor->member);
    return RESULT_OK;
}

static const struct field profile_fields[] = {
    {.name = "first_name", .rule = rule_name},
    {.name = "last_name", .rule = rule_name},
    {.name = "phone", .rule = rule_phone},
    {0},
};

static enum result update_me(struct call *call)
{
    struct member_change change = call_member_change(call, MEMBER_PLAIN);
    struct member *member;

    change.may_be_empty = true;
    TRY(members_update(call->task, (struct member_ref){.id = call->task->actor->member.id}, &change,
                       &member));
    put_profile(call, NULL, member);
    return RESULT_OK;
}

static const struct field password_fields[] = {
    {.name = "old_password", .rule = rule_secret, .required = true},
    {.name = "new_password", .rule = rule_secret, .required = true},
    {.name = "new_password_confirm", .rule = rule_secret, .required = true},
    {0},
};

static enum result change_password(struct call *call)
{
    if (!text_equal(call_text(call, "new_password"), call_text(call, "new_password_confirm")))
        return task_invalid(call->task, "new_password_confirm", "The two passwords differ.");
    TRY(call_change_password(call, "old_password"));
    return reply_message(call, PASSWORD_CHANGED);
}

const struct route team_account_routes[] = {
    {"POST", "/api/auth/login/", {ACCESS_PUBLIC}, login_fields, login, .is_slow = true},
    {"POST", "/api/auth/token/refresh/", {ACCESS_PUBLIC}, refresh_fields, refresh},
    {"POST", "/api/auth/logout/", {ACCESS_LOGIN}, NULL, logout},
    {"GET", "/api/users/me/", {ACCESS_MEMBER}, NULL, get_me},
    {"PATCH", "/api/users/me/", {ACCESS_MEMBER}, profile_fields, update_me},
    {"POST",
     "/api/users/me/change-password/",
     {ACCESS_LOGIN},
     password_fields,
     change_password,
     .is_slow = true},
    {0},
};
