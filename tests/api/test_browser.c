#include "../support/people.h"

#define TRUSTED "http://localhost:5173"

static struct org org;
static struct client browser;
static struct reply *signed_in;

static struct reply *sign_in_from(const char *origin)
{
    struct client page = {.host = fmt("%s:8000", org.host), .headers = {origin}};

    return expect(200, post(page, "/api/auth/login/", "{'username_or_email':'%s','password':'%s'}",
                            org.owner.email, org.owner.password));
}

static void set_up(void)
{
    org = new_org("--origin " TRUSTED);
    signed_in = sign_in_from(NULL);
    browser = (struct client){
        .host = fmt("%s:8000", org.host),
        .headers = {
            fmt("Cookie: theme=dark; refresh_token=%s", text_at(signed_in->json, "refresh")),
            fmt("Cookie: access_token=%s", text_at(signed_in->json, "access"))}};
}

TestSuite(browser, .init = set_up);

static struct client from(const char *origin)
{
    struct client page = browser;

    page.headers[2] = fmt("Origin: %s", origin);
    return page;
}

Test(browser, cookies_sign_in_refresh_and_sign_out)
{
    assert_text(header(signed_in, "Set-Cookie: access_token="),
                fmt("%s; Max-Age=3600; Path=/; HttpOnly; SameSite=Lax",
                    text_at(signed_in->json, "access")));
    expect(200, get(browser, "/api/team/members/"));
    struct reply *refreshed =
        expect(200, http_send((struct http_call){browser, "POST", "/api/auth/token/refresh/"}));
    assert_contains(header(refreshed, "Set-Cookie: refresh_token="),
                    text_at(refreshed->json, "refresh"));
    assert_contains(
        header(expect(200, post(browser, "/api/auth/logout/", "{}")), "Set-Cookie: access_token="),
        "; Max-Age=0;");
    expect(401, get(browser, "/api/team/members/"));
}

Test(browser, a_write_by_cookie_must_come_from_this_site_or_a_listed_one)
{
    const char *foreign[] = {"https://evil.example",
                             "null",
                             fmt("http://%s", org.host),
                             fmt("http://%s:8001", org.host),
                             fmt("http://%s:8000.evil.example", org.host),
                             "http://localhost:517"};

    for (size_t i = 0; i < COUNT_OF(foreign); i++) {
        expect(403, team_invite(from(foreign[i]), address(&org, "a"), "owner"));
        expect(403, post(from(foreign[i]), STAFF("setStaffStatus"), "{}"));
        expect(403, post(from(foreign[i]), "/api/auth/token/refresh/", "{}"));
    }
    assert_text(
        sql("SELECT COUNT(used_at) FROM refresh_token JOIN login ON id = login_id WHERE tenant_id = %s",
            org.id),
        "0");
    expect(201, team_invite(from(fmt("http://%s:8000", org.host)), address(&org, "a"), "viewer"));
    expect(201, team_invite(from(TRUSTED), address(&org, "b"), "viewer"));

    struct client with_bearer = from("https://evil.example");
    with_bearer.token = org.owner.client.token;
    expect(201, team_invite(with_bearer, address(&org, "c"), "viewer"));
    assert_text(header(sign_in_from("Origin: https://evil.example"), "Set-Cookie: "), "(absent)");
    assert_contains(header(sign_in_from("Origin: " TRUSTED), "Set-Cookie: "), "access_token=");
}

static struct reply *preflight(const char *host, const char *origin)
{
    struct client page = {
        .host = host,
        .headers = {fmt("Origin: %s", origin), "Access-Control-Request-Method: POST",
                    "Access-Control-Request-Headers: authorization,x-tenant-slug"}};

    return expect(204, http_send((struct http_call){page, "OPTIONS", "/api/users/token/"}));
}

Test(browser, cors_allows_only_the_tenants_listed_origins)
{
    const char *allow = "Access-Control-Allow-Origin: ";
    const char *others = fmt("https://%s.example", org.slug);
    struct org other = new_org(fmt("--origin %s", others));
    struct reply *allowed = preflight(org.host, TRUSTED);

    assert_text(header(allowed, allow), TRUSTED);
    assert_text(header(allowed, "Access-Control-Allow-Credentials: "), "true");
    assert_text(header(allowed, "Access-Control-Allow-Headers: "), "authorization,x-tenant-slug");
    assert_text(header(preflight(org.host, others), allow), "(absent)");
    assert_text(header(preflight(NULL, others), allow), others);
    assert_text(header(preflight(NULL, "https://evil.example"), allow), "(absent)");

    assert_text(header(expect(200, get(from(TRUSTED), "/api/users/me/")), allow), TRUSTED);
    assert_text(header(expect(200, get(from(others), "/api/users/me/")), allow), "(absent)");
    assert_text(
        header(expect(401, get(((struct client){.host = org.host, .headers = {"Origin: " TRUSTED}}),
                               "/api/users/me/")),
               allow),
        TRUSTED);

    expect(400, put(other.owner.client, "/api/staff/settings", "{'allowed_origins':['*']}"));
    expect_at(200, put(other.owner.client, "/api/staff/settings", "{'allowed_origins':[]}"),
              "data.settings.allowed_origins", "[]");
    assert_text(header(preflight(other.host, others), allow), "(absent)");
}

Test(browser, people_list_and_end_their_own_logins)
{
    struct person stranger = new_org("").owner;
    struct person third = org.owner;

    log_in(&third);
    const struct json *listed = expect_json(200, get(browser, "/api/staff/me/logins"));
    assert_text(column_at(listed, "data.logins", "is_current"), "false,true,false");
    assert_at(listed, "data.logins.0.user_agent", "staffd-tests");

    const char *path = fmt("/api/staff/me/logins/%s", text_at(listed, "data.logins.0.login_id"));
    expect(404, del(stranger.client, path));
    expect(200, del(browser, path));
    expect(401, get(third.client, "/api/users/me/"));
    expect(200, get(org.owner.client, "/api/users/me/"));
    expect(200, del(browser, "/api/staff/me/logins"));
    expect(401, get(org.owner.client, "/api/users/me/"));
    assert_text(column_at(expect_json(200, get(browser, "/api/staff/me/logins")), "data.logins",
                          "is_current"),
                "true");
}
