#include "api/directory/directory.h"

#include "api/tenant_view.h"
#include "core/tenants.h"

static enum result get_settings(struct call *call)
{
    json_open_object(directory_reply_data(call), "settings");
    put_tenant_settings(call->out, &call->task->actor->tenant);
    return RESULT_OK;
}

static const struct field settings_fields[] = {
    {.name = "name", .rule = rule_name, .not_blank = true},
    {.name = "time_zone", .rule = rule_time_zone, .not_blank = true},
    {.name = "language", .rule = rule_language, .not_blank = true},
    {.name = "username_prefix", .rule = rule_slug, .not_blank = true},
    {.name = "frontend_url", .rule = rule_web_url},
    {.name = "allowed_origins", .kind = FIELD_WORDS, .rule = rule_origin},
    {.name = "require_two_factor", .kind = FIELD_BOOLEAN},
    {0},
};

static enum result update_settings(struct call *call)
{
    struct tenant_settings settings = {
        .name = call_text(call, "name"),
        .time_zone = call_text(call, "time_zone"),
        .language = call_text(call, "language"),
        .username_prefix = call_text(call, "username_prefix"),
        .frontend_url = call_text(call, "frontend_url"),
        .allowed_origins = call_text(call, "allowed_origins"),
        .require_two_factor = call_flag(call, "require_two_factor"),
    };

    TRY(tenants_configure(call->task, &settings));
    return get_settings(call);
}

const struct route directory_tenant_routes[] = {
    {"GET", "/api/staff/settings", {.rank = RANK_ADMIN}, NULL, get_settings},
    {"PUT",
     "/api/staff/settings",
     {.action = ACTION_CONFIGURE_TENANT},
     settings_fields,
     update_settings},
    {0},
};
