#include "../../support/upstream.h"

#include "base/clock.h"

/* What staffd sends to a provider, and what it makes of one that answers badly. */

#define DISCOVERY "/.well-known/openid-configuration"

static struct org org;

static void set_up(void)
{
    org = new_org("");
}

TestSuite(upstream_exchange, .init = set_up);

static const char *as_owner(void)
{
    return vouched("owner", org.owner.email);
}

static struct reply *answered_with(const char *wish)
{
    struct browser *browser = new_browser();

    return open_page(browser, way_back(depart(browser, &org, ""), as_owner(), wish));
}

static const char *times_served(const char *issuer_path, const char *document)
{
    return get(((struct client){.url = issuer_at("")}), fmt("%s%s?served", issuer_path, document))
        ->body;
}

static void change_provider(const char *assignment)
{
    sql("UPDATE upstream SET %s WHERE tenant_id = %s", assignment, org.id);
}

static void expect_outage(struct reply *reply, const char *reason)
{
    expect(503, reply);
    assert_contains(staffd_log(), fmt("provider of %s failed: %s", org.slug, reason));
}

Test(upstream_exchange, a_provider_is_set_only_with_whole_documents_and_a_usable_key)
{
    const char *const rows[][2] = {
        {"/discovery-moved", "status 302"},  {"/discovery-mute", "returned nothing"},
        {"/discovery-cut", "partial file"},  {"/discovery-flood", "limit of 64 KiB"},
        {"/keys-moved", "status 302"},       {"/keys-cut", "partial file"},
        {"/keys-flood", "limit of 256 KiB"}, {"/keys-other", "not a JSON Web Key Set"},
        {"/keys-empty", "has no key for"},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_contains(set_upstream(&org, rows[i][0], "").output, rows[i][1]);
    assert_number(audit_count(&org, "set_upstream"), 0);

    /* It has hung up, and not read to the end. */
    assert_text(times_served("/discovery-flood", DISCOVERY), "0");
    assert_text(times_served("/keys-flood", "/keys"), "0");
}

Test(upstream_exchange, each_departure_has_new_secrets_and_a_cookie_of_our_own_kind)
{
    const char *const secrets[] = {"state", "nonce", "code_challenge"};
    const char *const planted[] = {"short", repeat("!", 43)};
    struct browser *browser = new_browser();

    output_of(set_upstream(&org, "/plain", ""));
    const char *first = depart(browser, &org, "");
    const char *second = depart(browser, &org, "fresh=false");
    for (size_t i = 0; i < COUNT_OF(secrets); i++)
        cr_expect(!text_equal(query_value(first, secrets[i]), query_value(second, secrets[i])),
                  "%s", secrets[i]);
    assert_text(query_value(second, "prompt"), "(absent)");

    for (size_t i = 0; i < COUNT_OF(planted); i++) {
        set_cookie_for(browser, stack_url(), "staffd_upstream", planted[i]);
        depart(browser, &org, "");
        assert_lacks(cookie_header(browser, stack_url()), planted[i]);
    }

    enable_two_factor(&org.owner, NULL);
    first = depart(browser, &org, "");
    assert_lacks(sent_on(browser, way_back(first, as_owner(), "")), query_value(first, "state"));

    expect(403,
           get(((struct client){.host = new_org("").host}), fmt("/upstream/%s/start", org.slug)));
}

Test(upstream_exchange, a_token_counts_only_from_this_issuer_and_in_a_good_answer)
{
    struct browser *browser = new_browser();

    output_of(set_upstream(&org, "/plain", ""));
    expect(401,
           open_page(browser, fmt("%s&iss=%s", way_back(depart(browser, &org, ""), as_owner(), ""),
                                  issuer_at("/other"))));
    expect_outage(answered_with("'status':500"), "it gave no ID token, but 500");
    expect_outage(answered_with("'reply':[200,{}]"), "it gave no ID token, but 200");
    change_provider("secret = 'damaged'");
    expect_outage(answered_with(""), "the key file cannot decrypt its secret");
    change_provider("discovery = '{}'");
    expect_outage(get(ANONYMOUS, fmt("/upstream/%s/start", org.slug)),
                  "it is no discovery document");
    assert_text(link_way(&org, org.owner.email), "none");
}

Test(upstream_exchange, keys_are_fetched_again_only_for_an_unknown_one_and_once_for_a_sign_in)
{
    const char *path = fmt("/%s", org.slug);

    output_of(set_upstream(&org, path, ""));
    expect(401, answered_with("'key':'stranger'"));
    assert_text(times_served(path, "/keys"), "1");

    change_provider(fmt("fetched_at = fetched_at - %d", (int)(2 * HOUR)));
    expect(401, answered_with("'key':'unlisted'"));
    assert_text(times_served(path, "/keys"), "2");

    change_provider("jwks = '{\"keys\":[]}'");
    expect(303, answered_with(""));
    assert_text(times_served(path, "/keys"), "3");
}

Test(upstream_exchange, a_name_that_breaks_our_rules_counts_as_not_given)
{
    const char *email = address(&org, "new");

    output_of(set_upstream(&org, "/plain", ""));
    output_of(cli("tenant update --slug %s --allow-registration yes", org.slug));
    expect(403, through_provider(new_browser(), &org,
                                 fmt("%s,'given_name':'%s','family_name':'Rossi'",
                                     vouched("n", email), repeat("n", 300))));
    assert_text(
        sql("SELECT first_name, last_name FROM member WHERE tenant_id = %s AND email = '%s'",
            org.id, email),
        "\tRossi");
}
