#include "api/ctrl/ctrl.h"

static void write_error(struct call *call, enum result result, const struct problem *problem)
{
    json_put_text(call->out, "code", result_info(result)->code);
    json_put_text(call->out, "message", problem->message);
    put_details(call->out, problem);
    put_tenant_choices(call->out, problem);
    json_put_text(call->out, "request_id", call->request->id);
}

const struct api ctrl_api = {
    .name = "ctrl",
    .prefixes = "",
    .tables = (const struct route *const[]){ctrl_auth_routes, ctrl_staff_routes, NULL},
    .write_error = write_error,
};
