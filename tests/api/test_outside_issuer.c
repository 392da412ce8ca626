#include "../support/organisation.h"

#include "base/clock.h"

#define ME "/api/v1/user/me"
#define SET_UP "/api/v1/auth/setup-user"

static struct org org;
static const char *folder;
static const char *issuer;
static const char *branch;

static const char *run_issuer(const char *command, const char *arguments)
{
    return output_of(shell("/usr/bin/python3 \"$TEST_ROOT/tests/support/issuer.py\" %s %s %s",
                           command, folder, arguments));
}

static void set_up(void)
{
    org = new_org("");
    folder = fmt("%s/%s", stack_dir(), org.slug);
    issuer = fmt("https://%s.example/auth/v1", org.slug);
    output_of(
        shell("mkdir %s && cd %s && openssl rand -hex 32 > secret && openssl rand -hex 32 > wrong",
              folder, folder));
    branch = new_center(&org, "Bangkok", "Municipal", NULL);
    expect(201, send_rule(&org, org.owner.client, "MANAGER", "mali", branch, ""));
}

TestSuite(outside_issuer, .init = set_up);

static void trust(const char *options)
{
    output_of(cli("tenant trust --slug %s --issuer %s %s", org.slug, issuer, options));
}

static void trust_secret(void)
{
    trust(fmt("--algorithm HS256 --secret-file %s/secret", folder));
}

/* Mali's token, with `changes` after the usual claims. */
static struct client signed_with(const char *key, const char *changes)
{
    const char *claims = json_text(
        "{'iss':'%s','aud':'authenticated','role':'authenticated','sub':'sub-1','email':'%s','is_anonymous':false,'exp':%lld%s}",
        issuer, address(&org, "mali"), (long long)clock_now() / SECOND + 600,
        double_quoted(changes));

    return (struct client){run_issuer("sign", fmt("%s %s", key, quoted(claims)))};
}

static struct reply *set_up_as(struct client client, const char *name)
{
    return post(client, SET_UP, "{'displayName':'Mali Suk','phone':'%s','lineId':'mali1'}",
                phone_for(name));
}

static struct reply *precheck(const char *name, const char *phone)
{
    return post(ANONYMOUS, "/api/v1/auth/precheck-signup", "{'email':'%s','phone':'%s'}",
                address(&org, name), phone);
}

Test(outside_issuer, a_rule_is_prechecked_and_claimed_once)
{
    struct client mali = signed_with("secret:HS256", "");
    const char *link = link_token(address(&org, "mali"), 1);

    expect(401, set_up_as(mali, "mali"));
    trust_secret();
    expect_at(200, precheck("mali", phone_for("mali")), "permissions.managerType",
              "BRANCH_MANAGER");
    expect_at(200, precheck("mali", phone_for("other")), "eligible", "false");
    expect(403, get(mali, ME));
    expect(403, set_up_as(mali, "other"));

    struct http_call calls[4];
    for (size_t i = 0; i < COUNT_OF(calls); i++)
        calls[i] =
            CALL(mali, "POST", SET_UP, "{'displayName':'Mali Suk','phone':'%s','lineId':'mali1'}",
                 phone_for("mali"));
    struct reply *replies = http_send_together(calls, COUNT_OF(calls));
    assert_number(count_status(replies, 4, 201), 1);
    assert_number(count_status(replies, 4, 200), 3);

    const struct json *me = expect_json(200, get(mali, ME));
    assert_at(me, "supabaseUserId", "sub-1");
    assert_at(me, "displayName", "Mali Suk");
    assert_at(me, "role", "MANAGER");
    expect_at(201, sales_rule(&org, mali, "sales", "", ""), "branchId", branch);
    expect_at(200, precheck("mali", phone_for("mali")), "eligible", "false");
    expect(400, team_accept(link, GOOD_PASSWORD));
    expect(403, post(mali, "/api/staff/me/two-factor", "{'password':'x'}"));

    expect(200, put(org.owner.client, "/api/staff/settings", "{'require_two_factor':true}"));
    expect(403, get(mali, ME));
    expect(200, get(signed_with("secret:HS256", ",'aal':'aal2'"), ME));
    output_of(cli("tenant distrust --slug %s", org.slug));
    expect(401, get(mali, ME));
}

Test(outside_issuer, every_claim_is_checked_and_metadata_counts_for_nothing)
{
    const char *faults[] = {",'exp':1",
                            ",'exp':null",
                            ",'nbf':99999999999",
                            ",'aud':'other'",
                            ",'aud':['a','b']",
                            ",'iss':'https://other.example'",
                            ",'is_anonymous':true",
                            ",'role':'anon'",
                            ",'sub':''",
                            ",'iss':'staffd'"};

    trust_secret();
    for (size_t i = 0; i < COUNT_OF(faults); i++)
        expect(401, set_up_as(signed_with("secret:HS256", faults[i]), "mali"));
    expect(401, set_up_as(signed_with("wrong:HS256", ""), "mali"));
    expect(401, set_up_as(signed_with("ec:ES256", ""), "mali"));
    expect(403,
           set_up_as(signed_with("secret:HS256", fmt(",'email':'','user_metadata':{'email':'%s'}",
                                                     address(&org, "mali"))),
                     "mali"));
    expect(403, get(signed_with("secret:HS256", fmt(",'email':'%s'", org.owner.email)), ME));
    expect_at(
        201,
        set_up_as(signed_with("secret:HS256",
                              ",'aud':['x','authenticated'],'user_metadata':{'role':'ADMIN'}"),
                  "mali"),
        "role", "MANAGER");
    assert_lacks(sql("SELECT secret FROM trusted_issuer WHERE tenant_id = %s", org.id),
                 output_of(shell("cat %s/secret", folder)));
}

Test(outside_issuer, its_tokens_hold_in_one_tenant_only)
{
    struct org other = new_org("");
    struct client mali = signed_with("secret:HS256", "");

    trust_secret();
    expect(201, set_up_as(mali, "mali"));
    mali.host = other.host;
    expect(403, get(mali, ME));

    expect(201, send_rule(&org, org.owner.client, "SALES", "x", branch,
                          json_text("'email':'%s'", other.owner.email)));
    expect_at(409,
              set_up_as(signed_with("secret:HS256",
                                    fmt(",'sub':'sub-2','email':'%s'", other.owner.email)),
                        "x"),
              "code", "STAFF_RULE_EMAIL_ALREADY_IN_USE");
}

Test(outside_issuer, a_key_file_pins_its_algorithm)
{
    run_issuer("publish", "rsa:RS256 ec:ES256");
    trust(fmt("--algorithm RS256 --jwks %s/jwks.json", folder));
    expect(401, set_up_as(signed_with("ec:ES256", ""), "mali"));
    expect(401, set_up_as(signed_with("jwks.json:HS256", ""), "mali"));
    expect(201, set_up_as(signed_with("rsa:RS256", ""), "mali"));
    output_of(shell("rm %s/rsa", folder));
    expect(401, get(signed_with("rsa:RS256", ""), ME));
    assert_contains(cli("tenant trust --slug %s --issuer x --algorithm none", org.slug).output,
                    "HS256, ES256 or RS256");
}

Test(outside_issuer, a_key_server_is_cached_and_its_rotation_followed)
{
    const char *port = stack("free-port");
    const char *fetches = fmt("grep -c jwks.json %s/issuer.log", stack_dir());

    run_issuer("publish", "old:ES256");
    stack("start-helper issuer %s %s", port, folder);
    trust(fmt("--algorithm ES256 --jwks http://127.0.0.1:%s/jwks.json", port));
    struct client before = signed_with("old:ES256", "");
    struct client after = signed_with("new:ES256", "");
    expect(201, set_up_as(before, "mali"));
    expect(200, get(before, ME));
    assert_text(shell("%s", fetches).output, "1");

    run_issuer("publish", "new:ES256");
    expect(200, get(after, ME));
    sql("UPDATE trusted_issuer SET jwks_tried_at = jwks_tried_at + 60000 WHERE tenant_id = %s",
        org.id);
    for (int i = 0; i < 3; i++)
        expect(401, get(before, ME));
    assert_text(shell("%s", fetches).output, "2");

    stack("stop issuer");
    sql("UPDATE trusted_issuer SET jwks_tried_at = 0, jwks_fetched_at = jwks_fetched_at - 3600000 WHERE tenant_id = %s",
        org.id);
    expect(200, get(after, ME));
    sql("UPDATE trusted_issuer SET jwks_fetched_at = 1 WHERE tenant_id = %s", org.id);
    expect(401, get(after, ME));
}
