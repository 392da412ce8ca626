#include "../../support/oidc.h"
#include "../../support/upstream.h"

#include "base/clock.h"

#define ME "/api/staff/me"

static struct org org;
static struct person ana;

static void set_up(void)
{
    org = new_org("");
    ana = new_person(&org, "STAFF", "ana");
    output_of(set_upstream(&org, "/plain", ""));
}

TestSuite(upstream_flow, .init = set_up);

static const char *as_ana(const char *more)
{
    return fmt("%s%s%s", vouched("ana", ana.email), *more ? "," : "", more);
}

static void expect_refused(long status, struct reply *reply, const char *what)
{
    cr_expect(reply->status == status && !login_from(reply).token, "%s: %ld", what, reply->status);
}

Test(upstream_flow, the_command_sets_shows_changes_and_removes_a_provider)
{
    const char *callback = fmt("%s/upstream/%s/callback", stack_url(), org.slug);
    struct client client = upstream_login(&org, as_ana(""));

    assert_contains(output_of(upstream_command(&org, "")), callback);
    const struct json *shown = parse(output_of(upstream_command(&org, "--name Okta --json")));
    assert_at(shown, "linked", "1");
    assert_at(shown, "unlinked", "1");
    expect_at(200, get(ANONYMOUS, fmt("/api/staff/public/tenant?tenant=%s", org.slug)),
              "data.tenant.upstream.name", "Okta");
    assert_text(sql("SELECT (SELECT COUNT(*) FROM upstream WHERE LOCATE('s3cret', secret))"
                    " + (SELECT COUNT(*) FROM audit_entry WHERE details LIKE '%%s3cret%%')"),
                "0");
    assert_contains(set_upstream(&org, "/other", "").output, "--remove it first");
    expect(200, get(client, ME));

    output_of(upstream_command(&org, "--remove"));
    expect(401, get(client, ME));
    assert_text(link_way(&org, ana.email), "none");
    expect(404, open_page(new_browser(), callback));
    assert_contains(upstream_command(&org, "--require yes").output, "needs --issuer");
    assert_contains(set_upstream(&org, "/liar", "").output, "names another issuer");
    assert_contains(set_upstream(&org, "/common/v2.0", "--kind entra").output, "DIRECTORY-ID");
    assert_number(audit_count(&org, "set_upstream"), 2);
    assert_number(audit_count(&org, "remove_upstream"), 1);
}

Test(upstream_flow, every_bad_token_is_refused_and_links_nobody)
{
    const char *const rows[][2] = {
        {"'iss':'http://127.0.0.1/plain'", ""},
        {"'aud':'another'", ""},
        {"'aud':['the-client','another']", ""},
        {"'azp':'another'", ""},
        {"'exp':1000", ""},
        {"'exp':null", ""},
        {"'iat':99999999999", ""},
        {"'iat':null", ""},
        {"'nbf':99999999999", ""},
        {"'nonce':'another'", ""},
        {"'nonce':null", ""},
        {"'sub':''", ""},
        {"", "'padding':30000"},
        {"", "'key':'stranger'"},
        {"", "'key':'none'"},
        {"", "'key':'HS256'"},
        {"", "'reply':[200,{'id_token':'a.b'}]"},
        {"", "'reply':[400,{'error':'invalid_grant'}]"},
    };
    struct browser *browser = new_browser();

    for (size_t i = 0; i < COUNT_OF(rows); i++)
        expect_refused(
            401,
            open_page(browser, way_back(depart(browser, &org, ""), as_ana(rows[i][0]), rows[i][1])),
            fmt("%s%s", rows[i][0], rows[i][1]));
    expect_refused(
        503,
        open_page(browser, way_back(depart(browser, &org, ""), as_ana(""), "'reply':[500,'']")),
        "a failure");
    expect_refused(
        503, open_page(browser, way_back(depart(browser, &org, ""), as_ana(""), "'padding':60000")),
        "too long an answer");
    assert_text(link_way(&org, ana.email), "none");
    assert_contains(staffd_log(), "its nonce is not the one that was sent");

    /* A key that is new to staffd is fetched. */
    struct reply *reply =
        open_page(browser, way_back(depart(browser, &org, ""), as_ana(""), "'key':'next'"));
    expect_at(200, get(login_from(reply), ME), "data.user.email", ana.email);
}

Test(upstream_flow, a_state_works_once_for_a_while_in_its_browser_and_at_its_callback)
{
    struct browser *browser = new_browser();
    struct browser *stranger = new_browser();
    struct org other = new_org("");
    const char *departure = depart(browser, &org, "next=/console/people%3Fq=a.b");
    const char *back = way_back(departure, as_ana(""), "");

    output_of(set_upstream(&other, "/plain", ""));

    /* Or the time of their settings alone would tell the two apart. */
    sql("UPDATE upstream SET changed_at = %s WHERE tenant_id = %s",
        sql("SELECT changed_at FROM upstream WHERE tenant_id = %s", org.id), other.id);
    expect_refused(400, open_page(stranger, back), "no cookie");
    const char *theirs = depart(stranger, &org, "");
    expect_refused(400, open_page(stranger, back), "another browser");
    expect_refused(400,
                   open_page(browser, fmt("%s/upstream/%s/callback%s", stack_url(), other.slug,
                                          strchr(back, '?'))),
                   "another provider's callback");
    expect_refused(401, open_page(stranger, fmt("%s&state=%s", back, query_value(theirs, "state"))),
                   "a stolen code");
    expect(400, post_in(browser, NULL, "/api/staff/upstream/confirm",
                        fmt("{'tenant':'%s','ticket':'%s'}", org.slug,
                            query_value(departure, "state"))));
    assert_text(sent_on(browser, back), fmt("%s/console/people?q=a.b", stack_url()));
    expect_refused(400, open_page(browser, back), "again");

    back = way_back(depart(browser, &org, ""), as_ana(""), "");
    output_of(upstream_command(&org, "--name Other"));
    expect_refused(400, open_page(browser, back), "other settings");
    expect(400, open_page(browser, fmt("%s/upstream/%s/start?next=//elsewhere.example", stack_url(),
                                       org.slug)));
}

static void age_trip(const struct browser *browser, const char *state, int minutes)
{
    sql("UPDATE upstream_trip SET expires_at = expires_at - %d WHERE %s", (int)(minutes * MINUTE),
        trip_row(browser, &org, state));
}

Test(upstream_flow, a_trip_and_its_ticket_each_last_fifteen_minutes)
{
    const char *secret = enable_two_factor(&ana, NULL);
    struct browser *browser = new_browser();
    const char *departure = depart(browser, &org, "");

    age_trip(browser, query_value(departure, "state"), 15);
    expect_refused(400, open_page(browser, way_back(departure, as_ana(""), "")), "a late return");

    departure = depart(browser, &org, "");
    age_trip(browser, query_value(departure, "state"), 14);
    struct reply *asked = expect(303, open_page(browser, way_back(departure, as_ana(""), "")));
    const char *ticket = query_value(header(asked, "Location: "), "ticket");
    age_trip(browser, ticket, 14);
    expect_at(401, answer_step(browser, asked, "'otp':''"), "error.code", "OTP_REQUIRED");
    age_trip(browser, ticket, 1);
    expect_refused(400, answer_step(browser, asked, fmt("'otp':'%s'", otp_for(secret, 1))),
                   "a late code");
}

Test(upstream_flow, a_refusal_spends_a_state_and_a_ticket_is_none)
{
    struct browser *browser = new_browser();
    const char *back = way_back(depart(browser, &org, ""), as_ana(""), "");
    const char *code = strstr(back, "&code=");

    expect_refused(401, open_page(browser, text_slice(arena(), back, (size_t)(code - back))),
                   "no code");
    expect_refused(400, open_page(browser, back), "a second try");

    enable_two_factor(&ana, NULL);
    struct reply *asked = expect(303, through_provider(browser, &org, as_ana("")));
    expect_refused(
        400,
        open_page(browser, fmt("%s/upstream/%s/callback?state=%s%s", stack_url(), org.slug,
                               query_value(header(asked, "Location: "), "ticket"), code)),
        "a ticket");
}

static void age_copies(int minutes)
{
    sql("UPDATE upstream SET fetched_at = fetched_at - %d WHERE tenant_id = %s",
        (int)(minutes * MINUTE), org.id);
}

Test(upstream_flow, the_providers_keys_are_renewed_hourly_and_serve_for_a_day_if_that_fails)
{
    const char *fetched_at = fmt("SELECT fetched_at FROM upstream WHERE tenant_id = %s", org.id);
    const char *claims = as_ana(fmt("'iss':'%s'", issuer_at("/plain/liar")));

    age_copies(61);
    const char *stale = sql("%s", fetched_at);
    upstream_login(&org, as_ana(""));
    cr_assert(!text_equal(sql("%s", fetched_at), stale));

    /* As if its discovery document had been right once. */
    expect(200, del(ana.client, OWN_LINK));
    sql("UPDATE upstream SET issuer = CONCAT(issuer, '/liar'),"
        " discovery = JSON_SET(CONVERT(discovery USING utf8mb4), '$.issuer', '%s')"
        " WHERE tenant_id = %s",
        issuer_at("/plain/liar"), org.id);
    age_copies(23 * 60);
    upstream_login(&org, claims);
    age_copies(61);
    expect_refused(503, through_provider(new_browser(), &org, claims), "copies of yesterday");
}

Test(upstream_flow, a_provider_that_names_itself_must_and_one_may_want_basic)
{
    struct browser *browser = new_browser();
    const char *const endings[] = {"", "&iss=http://127.0.0.1/named", "&error=access_denied"};

    output_of(upstream_command(&org, "--remove"));
    output_of(set_upstream(&org, "/named/basic", ""));
    const char *named = fmt("&iss=%s", issuer_at("/named/basic"));
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        const char *back = way_back(depart(browser, &org, ""), as_ana(""), "");
        expect_refused(401,
                       open_page(browser, fmt("%s%s%s", back, i == 2 ? named : "", endings[i])),
                       endings[i]);
    }
    sent_on(browser, fmt("%s%s", way_back(depart(browser, &org, ""), as_ana(""), ""), named));
    assert_text(link_way(&org, ana.email), "address");
}

Test(upstream_flow, a_slow_provider_holds_one_worker_and_the_rest_wait_in_their_browsers)
{
    struct browser *browser = new_browser();
    struct http_call calls[6];

    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        const char *back = way_back(depart(browser, &org, ""), as_ana(""), "'delay':2");
        calls[i] = (struct http_call){
            {.headers = {cookie_header(browser, stack_url())}}, "GET", back + strlen(stack_url())};
    }
    struct reply *replies = http_send_together(calls, COUNT_OF(calls));
    cr_assert(count_status(replies, COUNT_OF(calls), 200) >= 3);

    size_t waiting = 0;
    while (replies[waiting].status != 200)
        waiting++;
    assert_text(header(&replies[waiting], "Refresh: "), "1");
    expect(303, open_page(browser, fmt("%s%s", stack_url(), calls[waiting].path)));
}

Test(upstream_flow, it_obeys_status_and_dates)
{
    struct client client = upstream_login(&org, as_ana(""));
    const char *path = fmt(USERS "/%s", ana.uuid);

    expect(200, put(org.owner.client, path, "{'start_date':'2099-01-01'}"));
    expect(401, get(client, ME));
    assert_contains(expect(403, through_provider(new_browser(), &org, "'sub':'ana'"))->body,
                    "Your access starts on 2099-01-01.");
    expect(200, put(org.owner.client, path, "{'start_date':'2020-01-01'}"));
    upstream_login(&org, "'sub':'ana'");
    expect(200, post(org.owner.client, STAFF("setStaffStatus"),
                     "{'staff_id':'%s','status':'inactive'}", ana.uuid));
    expect_refused(403, through_provider(new_browser(), &org, "'sub':'ana'"), "suspended");
    assert_number(audit_count(&org, "login_attempt"), 2);
}

Test(upstream_flow, it_opens_a_client_and_passes_on_a_demand_for_a_new_sign_in)
{
    struct party party = new_party(&org, "");
    struct browser *browser = new_browser();

    expect(303, through_provider(browser, &org, as_ana("")));
    const struct json *claims = id_claims(&party, tokens_for(browser, &party));
    assert_at(claims, "sub", ana.uuid);
    assert_at(claims, "auth_time", "(absent)");

    const char *page = hop(browser, code_request(&party, "prompt=login"));
    const char *query = fmt("fresh=%s&next=%s", query_value(page, "fresh"),
                            text_url_escape(arena(), query_value(page, "next")));
    const char *now = fmt("'sub':'ana','auth_time':%s", sql("SELECT UNIX_TIMESTAMP()"));
    const char *departure = depart(browser, &org, query);
    assert_text(query_value(departure, "prompt"), "login");
    expect_refused(401, open_page(browser, way_back(departure, "'sub':'ana','auth_time':9", "")),
                   "an old sign-in");

    /* Leaving the demand out of the address gains nothing. */
    sent_on(browser, way_back(depart(browser, &org, ""), "'sub':'ana'", ""));
    assert_text(
        query_value(hop(browser, fmt("%s%s", stack_url(), query_value(page, "next"))), "code"),
        "(absent)");
    const char *resumed = sent_on(browser, way_back(depart(browser, &org, query), now, ""));
    assert_contains(hop(browser, resumed), RETURN_URI "?code=");
}

Test(upstream_flow, a_demand_for_two_factors_takes_amr_the_flag_or_our_own_code)
{
    const char *ben = address(&org, "ben");

    expect(201, staff_invite(org.owner.client, ben, "collaborator"));
    output_of(cli("tenant update --slug %s --require-two-factor yes", org.slug));
    expect(403, get(upstream_login(&org, as_ana("'amr':['pwd']")), ME));
    expect(200, get(upstream_login(&org, as_ana("'amr':['pwd','mfa']")), ME));
    output_of(upstream_command(&org, "--assume-two-factor yes"));
    struct client assumed = upstream_login(&org, as_ana(""));
    expect(200, get(assumed, ME));
    output_of(upstream_command(&org, "--assume-two-factor no"));
    expect(401, get(assumed, ME));
    expect(400, post(upstream_login(&org, as_ana("")), ME "/two-factor", "{}"));

    /* With no password, a recent sign-in stands in for it. */
    struct person joiner = {.client = upstream_login(&org, vouched("ben", ben)), .password = ""};
    sql("UPDATE login SET created_at = created_at - 1000000 WHERE tenant_id = %s", org.id);
    expect(403, post(joiner.client, ME "/two-factor", "{}"));
    joiner.client = upstream_login(&org, "'sub':'ben'");
    enable_two_factor(&joiner, NULL);
    expect(200, get(joiner.client, ME));
    assert_contains(header(through_provider(new_browser(), &org, "'sub':'ben'"), "Location: "),
                    "needs=code");
}
