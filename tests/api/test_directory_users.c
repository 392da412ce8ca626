#include "../support/organisation.h"

static struct org org;
static struct client owner;
static const char *milano;

static void set_up(void)
{
    org = new_org("");
    owner = org.owner.client;
    milano = new_center(&org, "Milano", "Municipal", NULL);
}

TestSuite(directory_users, .init = set_up);

static struct reply *sign_in(const char *email, const char *password)
{
    return post(ANONYMOUS, "/api/staff/login", "{'email':'%s','password':'%s'}", email, password);
}

static const char *names(const char *query)
{
    const struct json *page = expect_json(200, get(owner, fmt(USERS "?%s", query)));

    return fmt("%s:%s", text_at(page, "meta.total"), column_at(page, "data", "first_name"));
}

Test(directory_users, a_user_is_created_approved_suspended_and_deactivated)
{
    const char *nurse = new_role(&org, "NURSE", "donors:view");
    const struct json *created =
        expect_json(201, create_user(&org, owner, "mario", milano, "Municipal"));
    const char *path = fmt(USERS "/%s", text_at(created, "data.user.user_id"));
    const char *email = address(&org, "mario");

    assert_at(created, "data.user.is_active", "false");
    assert_at(created, "data.user.is_email_verified", "false");
    expect_at(409, create_user(&org, owner, "MARIO", milano, ""), "error.statusCode", "409");
    expect(401, sign_in(email, "wrong"));
    expect(403, sign_in(email, GOOD_PASSWORD));

    expect(404, patch(owner, fmt("%s/status", path), "{'status':'active','role_ids':['%s','%s']}",
                      nurse, milano));
    expect_at(200, get(owner, path), "data.user.is_active", "false");
    expect_at(200,
              patch(owner, fmt("%s/status", path), "{'status':'active','role_ids':['%s']}", nurse),
              "message", "User approved successfully");
    struct reply *session = expect(200, sign_in(email, GOOD_PASSWORD));
    assert_at(session->json, "data.user.permissions", json_text("['donors:view']"));
    assert_at(session->json, "data.user.roles.0.role_code", "NURSE");

    struct client browser = {.headers = {fmt("Cookie: access_token=%s refresh_token=%s",
                                             header(session, "Set-Cookie: access_token="),
                                             header(session, "Set-Cookie: refresh_token="))}};
    const struct json *me = expect_json(200, get(browser, "/api/staff/me"));
    assert_at(me, "data.user.permissions.0.resource", "donors");
    assert_at(me, "data.user.permissions.0.action", "view");
    assert_at(me, "data.user.center.name", "Milano");
    assert_at(me, "data.tenant.slug", org.slug);
    expect_at(200, get(owner, path), "data.user", text_at(me, "data.user"));

    expect(400, patch(owner, fmt("%s/status", path), "{'status':'inactive'}"));
    expect(200, patch(owner, fmt("%s/status", path), "{'status':'suspended'}"));
    expect(401, get(browser, "/api/staff/me"));
    expect_at(200, del(owner, path), "message", "User deactivated successfully");
    expect_at(200, get(owner, path), "data.user.member_status", "disabled");
    expect(400, del(owner, fmt(USERS "/%s", org.owner.uuid)));
    expect(404, get(owner, USERS "/not-a-uuid"));
    assert_contains(
        audit_actions(&org),
        "create_user,login_attempt,login_attempt,user_status_active,assign_role,login_success,user_status_suspended,deactivate_user");
}

Test(directory_users, refresh_logout_and_password_routes)
{
    struct reply *session = expect(200, sign_in(org.owner.email, org.owner.password));
    struct client browser = {.headers = {fmt("Cookie: refresh_token=%s",
                                             header(session, "Set-Cookie: refresh_token="))}};

    assert_contains(text_at(session->json, "data.user.permissions"), "system:admin");
    const struct json *refreshed =
        expect_json(200, post(browser, "/api/staff/refresh-token", "{}"));
    assert_at(refreshed, "data.refresh_token", "(absent)");
    browser.token = text_at(refreshed, "data.access_token");
    expect(200, post(browser, "/api/staff/logout", "{}"));
    expect(401, post(browser, "/api/staff/refresh-token", "{}"));

    expect(200, post(owner, "/api/staff/change-password",
                     "{'current_password':'%s','new_password':'%s!'}", org.owner.password,
                     GOOD_PASSWORD));
    expect(200, post(ANONYMOUS, "/api/staff/forgot-password", "{'email':'%s'}", org.owner.email));
    expect(400, post(ANONYMOUS, "/api/staff/reset-password", "{'token':'x','new_password':'%s'}",
                     GOOD_PASSWORD));
    expect(200, post(ANONYMOUS, "/api/staff/reset-password", "{'token':'%s','new_password':'%s'}",
                     link_token(org.owner.email, 1), GOOD_PASSWORD));
    for (int i = 0; i < 5; i++)
        expect(401, sign_in(org.owner.email, "wrong"));
    expect(403, sign_in(org.owner.email, GOOD_PASSWORD));
}

Test(directory_users, the_list_filters_sorts_and_pages)
{
    const char *lombardia = new_center(&org, "Lombardia", "Regional", NULL);
    struct person zeta = new_user(&org, "zeta", milano, "", new_role(&org, "NURSE", ""));

    new_user(&org, "émile", lombardia, "Regional", NULL);
    expect(201, create_user(&org, owner, "anna", milano, ""));
    expect(200, put(owner, fmt(USERS "/%s", zeta.uuid), "{'last_name':'Abate'}"));

    assert_text(names(""), "4:anna,émile,zeta,Owner");
    assert_text(names("sort=first_name&order=asc"), "4:anna,émile,Owner,zeta");
    assert_text(names("sort=last_name&order=asc&limit=2"), "4:Owner,zeta");
    assert_text(names("sort=email&order=asc&limit=3"), "4:anna,Owner,zeta");
    assert_text(names("sort=last_login_at"), "4:émile,zeta,Owner,anna");
    assert_text(names("role=NURSE"), "1:zeta");
    assert_text(names("role=NONE"), "0:");
    assert_text(names("status=inactive"), "1:anna");
    assert_text(names(fmt("center=%s&status=active", milano)), "1:zeta");
    assert_text(names("organizational_level=Regional"), "1:émile");
    assert_text(names("search=EMILE"), "1:émile");
    assert_text(names("search=test&status=inactive"), "1:anna");
    assert_text(names("rank=owner&member_status=active"), "1:Owner");
    expect_at(200, get(owner, USERS "?page=2&limit=3"), "meta",
              json_text("{'page':2,'limit':3,'total':4,'totalPages':2}"));
    assert_text(column_at(expect_json(200, get(owner, fmt(CENTERS "/%s/staff", milano))),
                          "data.staff", "first_name"),
                "anna,zeta");

    const char *bad[] = {"page=0",        "limit=101", "limit=x",  "status=gone",
                         "sort=password", "order=up",  "center=1", "organizational_level=Local"};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_contains(bad[i], text_at(expect_json(400, get(owner, fmt(USERS "?%s", bad[i]))),
                                        "error.details.0.field"));
}

Test(directory_users, people_edit_their_own_profile_but_not_their_place)
{
    struct person mario = new_user(&org, "mario", milano, "", NULL);
    const char *path = fmt(USERS "/%s", mario.uuid);

    expect_at(
        200,
        put(mario.client, path,
            "{'first_name':'Màrio','phone_number':'+39123456789','avis_center_id':'%s','organizational_level':'Municipal'}",
            milano),
        "data.user.first_name", "Màrio");
    expect(400, put(mario.client, path, "{}"));
    expect(403, put(mario.client, path, "{'organizational_level':'National'}"));
    expect(403, put(mario.client, path, "{'avis_center_id':null}"));
    expect(403, put(mario.client, path, "{'rank':'admin'}"));
    expect(403, put(mario.client, fmt(USERS "/%s", org.owner.uuid), "{'first_name':'X'}"));
    expect(403, get(mario.client, path));
    expect_at(200, put(owner, path, "{'organizational_level':'Provincial'}"),
              "data.user.organizational_level", "Provincial");
}

Test(directory_users, registration_is_off_until_the_tenant_allows_it)
{
    struct client site = {.host = org.host};
    const char *form = json_text(
        "'email':'%s','password':'%s','first_name':'A','last_name':'B','organizational_level':'National'",
        address(&org, "new"), GOOD_PASSWORD);

    expect(403, get(site, "/api/staff/public/centers"));
    expect(403, post(site, "/api/staff/register", "{%s,'avis_center_id':'MIL-001'}", form));
    expect(200, put(owner, "/api/staff/settings", "{'allow_registration':true}"));
    expect_at(200, get(site, "/api/staff/public/centers"), "data.centers.0.center_code", "MIL-001");
    expect(400, post(site, "/api/staff/register", "{%s,'avis_center_id':'NOPE'}", form));
    const struct json *user =
        node_at(expect_json(201, post(site, "/api/staff/register",
                                      "{%s,'avis_center_id':'mil-001'}", form)),
                "data.user");
    assert_at(user, "member_status", "awaiting_approval");
    assert_at(user, "organizational_level", "Municipal");
    expect(403, sign_in(address(&org, "new"), GOOD_PASSWORD));
}

Test(directory_users, a_blocked_contact_gets_in_by_no_api)
{
    const char *email = address(&org, "blocked");

    expect(201, team_invite(owner, email, "viewer"));
    const char *token = link_token(email, 1);
    const char *id = text_at(expect_json(201, post(owner, "/api/staff/block-list",
                                                   "{'email':'%s','phone':'%s','reason':'left'}",
                                                   email, phone_for("other"))),
                             "data.contact.block_id");
    expect(400, post(owner, "/api/staff/block-list", "{}"));
    expect_at(200, get(owner, "/api/staff/block-list"), "data.contacts.0.reason", "left");
    expect(403, team_accept(token, GOOD_PASSWORD));
    sql("UPDATE invitation SET expires_at = 1 WHERE email = '%s'", email);

    expect(403, team_invite(owner, email, "viewer"));
    expect(403, staff_invite(owner, email, ""));
    expect(403, create_user(&org, owner, "blocked", milano, ""));
    expect(
        403,
        post(owner, STAFF("createStaffUser"),
             "{'first_name':'A','last_name':'B','role':'STAFF','username':'%s.ab.01','email':'%s'}",
             org.slug, email));
    expect(403, post(owner, STAFF("updateStaffUser"), "{'staff_id':'%s','email':'%s'}",
                     org.owner.uuid, email));
    expect_at(403, sales_rule(&org, owner, "blocked", milano, ""), "code", "CONTACT_BLOCKED");
    expect_at(403, sales_rule(&org, owner, "other", milano, ""), "code", "CONTACT_BLOCKED");
    expect(200, del(owner, fmt("/api/staff/block-list/%s", id)));
    expect(201, staff_invite(owner, email, ""));
}

Test(directory_users, an_admin_sees_and_retries_the_tenants_mail)
{
    const char *email = address(&org, "ana");

    expect(201, team_invite(owner, email, "viewer"));
    eventually(
        text_equal(text_at(get(owner, "/api/staff/mail?state=sent")->json, "meta.total"), "1"));
    const char *retry =
        fmt("/api/staff/mail/%s/retry",
            text_at(get(owner, fmt("/api/staff/mail?to=%s", email))->json, "data.messages.0.id"));
    expect(400, post(owner, retry, "{}"));
    sql("UPDATE outbox SET state = 3, content = 'x', last_error = '550 no' WHERE tenant_id = %s",
        org.id);
    expect_at(200, get(owner, "/api/staff/mail?state=failed"), "data.messages.0.last_error",
              "550 no");
    expect(200, post(owner, retry, "{}"));
    expect_at(200, get(owner, "/api/staff/mail"), "data.messages.0.state", "queued");
}
