#include "api/team/team.h"

static void write_error(struct call *call, enum result result, const struct problem *problem)
{
    if (problem->field_count == 0 || call->response->status != 400)
        json_put_text(call->out, "detail", problem->message);
    else
        put_field_errors(call->out, problem);
    put_tenant_choices(call->out, problem);
}

static const struct status_override overrides[] = {
    {RESULT_INVALID_CREDENTIALS, 400},
    {RESULT_PASSWORD_EXPIRED, 400},
    {RESULT_OTP_REQUIRED, 400},
    {RESULT_OTP_INVALID, 400},
    {0},
};

const struct api team_api = {
    .name = "team",
    .prefixes = "/api/team /api/auth /api/invites",
    .tables = (const struct route *const[]){team_account_routes, team_member_routes,
                                            team_invite_routes, NULL},
    .overrides = overrides,
    .write_error = write_error,
};
