#include "../support/organisation.h"

#include "base/buffer.h"

/*
 * Every route against every kind of caller. `least` is the lowest rank that may use the route;
 * $NAME in a path or body stands for something of the tenant's, made by `set_up`.
 */
enum least {
    PUBLIC,
    VIEWER,
    OPERATOR,
    MANAGER,
    ADMIN,
    OWNER
};

struct row {
    const char *route;
    enum least least;
    const char *body;
    const char *path; /* if it has parameters */
    bool only_that_rank;
};

#define USER "/api/staff/users/{id}"
#define CTRL(api) "POST /?ctrl=staffManagementCtl&api=" api

/* clang-format off */
static const struct row rows[] = {
    {"POST /?ctrl=authCtl&api=login", PUBLIC},
    {"POST /?ctrl=authCtl&api=refreshToken", PUBLIC},
    {"POST /?ctrl=authCtl&api=changePassword", VIEWER},
    {CTRL("generateStaffUsername"), OWNER},
    {CTRL("createStaffUser"), OWNER},
    {CTRL("listStaffUsers"), ADMIN},
    {CTRL("getStaffInfo"), ADMIN, "{'staff_id':'$uuid'}"},
    {CTRL("updateStaffUser"), OWNER, "{'staff_id':'$uuid','first_name':'X'}"},
    {CTRL("setStaffStatus"), OWNER, "{'staff_id':'$uuid','status':'active'}"},
    {CTRL("unlockStaffUser"), OWNER, "{'staff_id':'$uuid'}"},
    {CTRL("resetStaffPassword"), OWNER, "{'staff_id':'$uuid'}"},
    {CTRL("resetStaffTwoFactor"), OWNER, "{'staff_id':'$uuid'}"},

    {"POST /api/users/token/", PUBLIC},
    {"POST /api/users/token/refresh/", PUBLIC},
    {"GET /api/users/tenant/meta/", PUBLIC},
    {"POST /api/users/password/reset/", PUBLIC},
    {"POST /api/users/password/reset/confirm/", PUBLIC},
    {"POST /api/users/staff/accept/", PUBLIC},
    {"GET /api/users/me/profile/", VIEWER},
    {"GET /api/users/me/tenant/", VIEWER},
    {"GET /api/users/staff/", ADMIN},
    {"POST /api/users/staff/", ADMIN},
    {"PATCH /api/users/staff/", ADMIN, "{'id':$id,'status':'active'}"},
    {"POST /api/users/staff/resend/", ADMIN, "{'id':$id}"},
    {"POST /api/users/staff/access-link/", ADMIN, "{'id':$id}"},
    {"PATCH /api/users/staff/contact/", ADMIN, "{'id':$id,'first_name':'Y'}"},
    {"DELETE /api/users/staff/", ADMIN, "{'id':$id}"},

    {"POST /api/auth/login/", PUBLIC},
    {"POST /api/auth/token/refresh/", PUBLIC, "{'refresh':7}"},
    {"GET /api/invites/validate/", PUBLIC},
    {"POST /api/invites/accept/", PUBLIC},
    {"GET /api/users/me/", VIEWER},
    {"PATCH /api/users/me/", VIEWER, "{'last_name':'Z'}"},
    {"POST /api/users/me/change-password/", VIEWER},
    {"POST /api/team/invites/accept/", VIEWER},
    {"GET /api/team/members/", ADMIN},
    {"GET /api/team/members/stats/", ADMIN},
    {"GET /api/team/members/{id}/", ADMIN, .path = "/api/team/members/$id/"},
    {"PATCH /api/team/members/{id}/", ADMIN, "{'status':'active'}", "/api/team/members/$id/"},
    {"DELETE /api/team/members/{id}/", ADMIN, .path = "/api/team/members/$id/"},
    {"GET /api/team/invites/", ADMIN},
    {"POST /api/team/invites/", ADMIN},
    {"GET /api/team/invites/{id}/", ADMIN, .path = "/api/team/invites/$invite/"},
    {"POST /api/team/invites/{id}/resend/", ADMIN, .path = "/api/team/invites/$invite/resend/"},
    {"DELETE /api/team/invites/{id}/", ADMIN, .path = "/api/team/invites/$invite/"},

    {"POST /api/staff/me/two-factor", VIEWER},
    {"POST /api/staff/me/two-factor/confirm", VIEWER},
    {"POST /api/staff/me/two-factor/recovery-codes", VIEWER},
    {"POST /api/staff/me/two-factor/disable", VIEWER},
    {"GET /api/staff/me/logins", VIEWER},
    {"DELETE /api/staff/me/logins", VIEWER},
    {"DELETE /api/staff/me/logins/{id}", VIEWER, .path = "/api/staff/me/logins/none"},
    {"GET /api/staff/settings", ADMIN},
    {"PUT /api/staff/settings", OWNER},
    {"POST /api/staff/login", PUBLIC},
    {"POST /api/staff/refresh-token", PUBLIC, "{'refresh_token':7}"},
    {"POST /api/staff/forgot-password", PUBLIC},
    {"POST /api/staff/reset-password", PUBLIC},
    {"POST /api/staff/register", PUBLIC},
    {"GET /api/staff/public/centers", PUBLIC},
    {"GET /api/staff/me", VIEWER},
    {"POST /api/staff/change-password", VIEWER},
    {"GET /api/staff/access-check", VIEWER},
    {"GET /api/staff/users", ADMIN},
    {"POST /api/staff/users", ADMIN},
    {"GET " USER, ADMIN, .path = "/api/staff/users/$uuid"},
    {"PUT " USER, ADMIN, "{'avis_center_id':''}", "/api/staff/users/$uuid"},
    {"DELETE " USER, ADMIN, .path = "/api/staff/users/$uuid"},
    {"POST " USER "/erase", OWNER, .path = "/api/staff/users/$leaver/erase"},
    {"PATCH " USER "/status", ADMIN, "{'status':'active'}", "/api/staff/users/$uuid/status"},
    {"POST " USER "/roles", ADMIN, "{'role_id':'$role'}", "/api/staff/users/$uuid/roles"},
    {"DELETE " USER "/roles/{roleId}", ADMIN, .path = "/api/staff/users/$uuid/roles/$role"},
    {"POST " USER "/centers", ADMIN, "{'center_id':'$center'}", "/api/staff/users/$uuid/centers"},
    {"DELETE " USER "/centers/{centerId}", ADMIN, .path = "/api/staff/users/$uuid/centers/$center"},
    {"GET /api/staff/centers", ADMIN},
    {"POST /api/staff/centers", ADMIN, "{'name':'N','center_type':'Municipal','parent_center_id':'$center'}"},
    {"GET /api/staff/centers/{id}", ADMIN, .path = "/api/staff/centers/$center"},
    {"PUT /api/staff/centers/{id}", ADMIN, "{'city':'X'}", "/api/staff/centers/$center"},
    {"GET /api/staff/centers/{id}/staff", ADMIN, .path = "/api/staff/centers/$center/staff"},
    {"GET /api/staff/roles", ADMIN},
    {"POST /api/staff/roles", ADMIN},
    {"GET /api/staff/roles/{id}/permissions", ADMIN, .path = "/api/staff/roles/$role/permissions"},
    {"PUT /api/staff/roles/{id}", ADMIN, "{'role_name':'X'}", "/api/staff/roles/$role"},
    {"DELETE /api/staff/roles/{id}", ADMIN, .path = "/api/staff/roles/$role"},
    {"GET /api/staff/audit-logs", ADMIN},
    {"GET /api/staff/audit-logs/export", ADMIN},
    {"GET /api/staff/audit-logs/chain", ADMIN},
    {"GET /api/staff/overview", ADMIN},
    {"POST /api/staff/users/import", ADMIN},
    {"GET /api/staff/imports/{id}", ADMIN, .path = "/api/staff/imports/$import"},
    {"GET /api/staff/users/export", ADMIN},
    {"GET /api/staff/block-list", ADMIN},
    {"POST /api/staff/block-list", ADMIN},
    {"DELETE /api/staff/block-list/{id}", ADMIN, .path = "/api/staff/block-list/$block"},
    {"GET /api/staff/mail", ADMIN},
    {"POST /api/staff/mail/{id}/retry", ADMIN, .path = "/api/staff/mail/$mail/retry"},

    {"POST /api/v1/auth/precheck-signup", PUBLIC},
    {"POST /api/v1/auth/setup-user", VIEWER},
    {"GET /api/v1/user/me", VIEWER},
    {"GET /api/v1/manager/analytics/branches", MANAGER},
    {"GET " MANAGER_RULES, MANAGER, .only_that_rank = true},
    {"POST " MANAGER_RULES, MANAGER, .only_that_rank = true},
    {"PATCH " MANAGER_RULES "/{ruleId}/revoke", MANAGER, NULL, MANAGER_RULES "/$rule/revoke", true},
    {"DELETE " MANAGER_RULES "/{ruleId}", MANAGER, NULL, MANAGER_RULES "/$rule", true},
    {"GET " ADMIN_RULES, ADMIN},
    {"POST " ADMIN_RULES, ADMIN},
    {"PATCH " ADMIN_RULES "/{ruleId}/revoke", ADMIN, .path = ADMIN_RULES "/$otherrule/revoke"},
    {"DELETE " ADMIN_RULES "/{ruleId}", ADMIN, .path = ADMIN_RULES "/$otherrule"},

    {"GET /healthz", PUBLIC},
    {"GET /readyz", PUBLIC},
    {"GET /metrics", PUBLIC},

    {"POST /?ctrl=authCtl&api=logout", VIEWER},
    {"POST /api/auth/logout/", VIEWER},
    {"POST /api/staff/logout", VIEWER},
};
/* clang-format on */

static struct org org;
static struct person ranked[OWNER + 1];
static struct person disabled;
static struct person outsider;
static struct person outside_manager;
static struct json *things;

static void name_thing(const char *name, const char *value)
{
    json_append(things, name, json_new(things, JSON_STRING, value));
}

static void set_up(void)
{
    org = new_org("");
    struct org other = new_org("");
    const char *center = new_center(&org, "Milano", "Municipal", NULL);

    outsider = other.owner;
    outside_manager =
        new_manager(&other, "manager", new_center(&other, "Roma", "Municipal", NULL), "{}");
    ranked[OWNER] = org.owner;
    ranked[ADMIN] = new_person(&org, "ADMIN", "admin");
    ranked[MANAGER] = new_manager(&org, "manager", center, "{}");
    ranked[OPERATOR] = new_person(&org, "STAFF", "operator");
    ranked[VIEWER] = new_person(&org, "VIEWER", "viewer");
    disabled = new_person(&org, "OWNER", "disabled");
    expect(204, del(org.owner.client, fmt("/api/team/members/%s/", disabled.id)));

    struct person target = new_person(&org, "STAFF", "target");
    things = json_new(arena(), JSON_OBJECT, NULL);
    name_thing("id", target.id);
    name_thing("center", center);
    name_thing("leaver", create_named(&org, "Lee", "Ver", "STAFF", "leaver").uuid);
    name_thing("import", text_at(expect_json(202, upload(org.owner.client, "", "email,name\n")),
                                 "data.import_id"));
    name_thing("role", new_role(&org, "NURSE", "donors:view"));
    name_thing(
        "rule",
        text_at(expect_json(201, sales_rule(&org, org.owner.client, "a", center, "")), "id"));
    name_thing(
        "otherrule",
        text_at(expect_json(201, sales_rule(&org, org.owner.client, "b", center, "")), "id"));
    name_thing("mail", sql("SELECT MIN(id) FROM outbox WHERE tenant_id = %s", org.id));
    name_thing("block", text_at(expect_json(201, post(org.owner.client, "/api/staff/block-list",
                                                      "{'phone':'123'}")),
                                "data.contact.block_id"));
    name_thing("uuid", target.uuid);
    name_thing("invite", text_at(expect_json(201, team_invite(org.owner.client,
                                                              address(&org, "invitee"), "viewer")),
                                 "id"));
}

static const char *filled(const char *text)
{
    struct buffer *out = buffer_new(arena());

    while (*text) {
        size_t size = *text == '$' ? strspn(text + 1, ASCII_LOWER) : 0;
        if (size)
            buffer_add_text(out, text_at(things, text_slice(out, text + 1, size)));
        else
            buffer_add(out, *text == '\'' ? "\"" : text, 1);
        text += size + 1;
    }
    return out->data;
}

static long status_for(const struct row *row, struct client client)
{
    const char **words = text_split(arena(), row->route, " ");
    struct http_call call = {client, words[0], filled(text_or(row->path, words[1]))};

    if (row->body)
        call.body = bytes_of(filled(row->body));
    return http_send(call)->status;
}

static bool gets_through(long status)
{
    return status < 500 && status != 401 && status != 403;
}

static void check_row(const struct row *row)
{
    bool names_a_thing = strchr(text_or(row->path, ""), '$') || strchr(text_or(row->body, ""), '$');
    bool is_logout = strstr(row->route, "logout");
    long status;

    if (row->least == PUBLIC) {
        cr_expect(gets_through(status = status_for(row, ANONYMOUS)), "%s: %ld with no token",
                  row->route, status);
        return;
    }
    cr_expect((status = status_for(row, ANONYMOUS)) == 401, "%s: %ld with no token", row->route,
              status);
    cr_expect((status = status_for(row, disabled.client)) ==
                  (strstr(row->route, " /api/v1/") ? 403 : 401),
              "%s: %ld when disabled", row->route, status);
    if (names_a_thing)
        cr_expect((status = status_for(
                       row, (row->only_that_rank ? outside_manager : outsider).client)) == 404,
                  "%s: %ld for another tenant", row->route, status);
    if (row->least > VIEWER) {
        struct client at_our_host = {outsider.client.token, org.host};
        cr_expect((status = status_for(row, at_our_host)) == 403,
                  "%s: %ld for another tenant at our host", row->route, status);
    }
    for (enum least rank = VIEWER; rank <= OWNER; rank++) {
        struct person caller = ranked[rank];
        if (is_logout)
            log_in(&caller);
        status = status_for(row, caller.client);
        bool is_first_allowed = rank == row->least;
        bool as_expected =
            rank < row->least || (row->only_that_rank && !is_first_allowed)
                ? status == 403
                : gets_through(status) && !(names_a_thing && is_first_allowed && status == 404);
        cr_expect(as_expected, "%s: %ld for rank %d", row->route, status, rank);
    }
}

Test(access_table, every_route_has_a_row_and_obeys_it, .init = set_up)
{
    const struct json *routes = parse(output_of(cli("routes --json")));

    JSON_EACH (route, routes) {
        const char *name = fmt("%s %s", text_at(route, "method"), text_at(route, "path"));
        size_t found = 0;
        for (size_t i = 0; i < COUNT_OF(rows); i++)
            found += text_equal(rows[i].route, name);
        cr_expect(found == 1, "%s has %zu rows", name, found);
    }
    assert_number(COUNT_OF(rows), routes->count);
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        check_row(&rows[i]);
}
