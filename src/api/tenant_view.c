#include "api/tenant_view.h"

void put_tenant_basics(struct json_writer *out, const struct tenant *tenant)
{
    json_put_text(out, "slug", tenant->slug);
    json_put_text(out, "name", tenant->name);
    json_put_text(out, "time_zone", tenant->time_zone);
    json_put_text(out, "language", tenant->language);
    json_put_text(out, "username_prefix", tenant->username_prefix);
}

void put_tenant_settings(struct json_writer *out, const struct tenant *tenant)
{
    put_tenant_basics(out, tenant);
    json_put_text_or_null(out, "frontend_url", tenant->frontend_url);
    json_put_words(out, "allowed_origins", tenant->allowed_origins);
    json_put_boolean(out, "require_two_factor", tenant->require_two_factor);
    json_put_boolean(out, "allow_registration", tenant->allow_registration);
    json_put_boolean(out, "audit_reads", tenant->audit_reads);
}
