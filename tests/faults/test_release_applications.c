#include "release.h"

#include "../support/oidc.h"
#include "../support/receiver.h"

#include "base/jwt.h"
#include "core/oidc/token_format.h"

/* The gated site and the OpenID Connect clients of release 2. */

#define SITE "https://wiki.nova.example"

static struct party party_named(const char *name)
{
    const struct json *kept = secret_node(fmt("clients.%s", name));

    return (struct party){.id = text_at(kept, "id"),
                          .secret = json_get_text(kept, "secret"),
                          .issuer = fmt("%s/oidc/nova", secret("public_url")),
                          .path = "/oidc/nova"};
}

static struct browser *browser_in(struct client client)
{
    return browser_of(&(struct person){.client = client});
}

/* The site's nginx gets a port of its own. staffd knows it only by its origin. */
static const char *serve_wiki(void)
{
    struct site site = {.port = stack("free-port"), .name = "Wiki"};

    serve_site(&(struct org){.slug = "nova"}, &site, PLAIN_SITE, stack_dir());
    return fmt("http://127.0.0.1:%s", site.port);
}

static void assert_inside(struct browser *browser, const char *url)
{
    assert_text(header(expect(200, browser_send(browser, "GET", url, NULL)), "X-User: "),
                "visitor");
}

static void the_gate_knows_its_visitors(const char *url)
{
    struct browser *arriving = browser_with("gate.arriving", url);
    const char *page = fmt("%s/page", url);

    assert_inside(browser_with("gate.inside", url), page);

    expect(401, browser_send(arriving, "GET", page, NULL));
    assert_text(hop(arriving, fmt("%s%s", url, secret("gate.callback"))),
                fmt(SITE "/%s", repeat("far/", 400)));
    assert_inside(arriving, page);
}

/* An access token holds its own expiry. So its signature is checked here, and then made anew. */
static const struct json *renewed_tokens(const struct json *tokens)
{
    const struct keyring *keys = restored_keys();
    const struct client_token *old =
        token_format_read(arena(), keys, text_at(tokens, "access_token"));

    cr_assert(old, "a client's access token has another format or key");
    struct client_token renewed = *old;
    renewed.expires_at = clock_now() + HOUR;
    return parse(json_text("{'access_token':'%s','refresh_token':'%s'}",
                           token_format_access(arena(), keys, &renewed),
                           text_at(tokens, "refresh_token")));
}

static void a_clients_tokens_and_code_work(const struct party *portal)
{
    const struct json *old = secret_node("clients.Portal.tokens");
    const struct json *tokens = renewed_tokens(old);
    struct party impostor = *portal;

    expect_tokens_work(portal, tokens, true);
    expect_at(200, userinfo(portal, tokens), "groups", "[\"NURSE\",\"WIKI\"]");
    impostor.secret = "another";
    expect(401, refreshed(&impostor, tokens));

    const struct json *claims = id_claims(portal, expect_json(200, refreshed(portal, tokens)));
    assert_at(claims, "iss", portal->issuer);
    assert_at(claims, "sub", secret("ids.visitor"));
    assert_at(claims, "sid", text_at(id_claims(portal, old), "sid"));

    struct reply *traded =
        trade_code(portal, secret("clients.Portal.code"), "code_verifier=" VERIFIER);
    assert_at(id_claims(portal, expect_json(200, traded)), "nonce", "once");
}

static void a_public_clients_chain_goes_on(void)
{
    struct party pocket = party_named("Pocket");
    const struct json *next =
        expect_json(200, refreshed(&pocket, secret_node("clients.Pocket.tokens")));

    expect(400, refreshed(&pocket, secret_node("clients.Pocket.used")));
    expect(400, refreshed(&pocket, next));

    /* It demands two factors, which these logins showed to staffd and to the provider. */
    tokens_for(browser_in(renewed_access("keyholder")), &pocket);
    tokens_for(browser_in(renewed_access("linked")), &pocket);
    assert_contains(hop(browser_in(renewed_access("nurse")), code_request(&pocket, CHALLENGE)),
                    "step=two-factor");
}

static struct reply *posted_request(const struct party *party, const char *more)
{
    const char *url = code_request(party, fmt("response_mode=form_post&%s", more));

    return http_send((struct http_call){ANONYMOUS, "POST", "/oidc/nova/authorize",
                                        bytes_of(strchr(url, '?') + 1),
                                        "application/x-www-form-urlencoded"});
}

/* For the statuses and the optional field that tests/release/interface.py leaves to this test. */
static void rare_replies_are_still_given(const struct party *portal)
{
    struct browser *browser = browser_in(renewed_access("nurse"));
    const char *resume = header(expect(303, posted_request(portal, "")), "Location: ");
    const char *url = fmt("%s%s", stack_url(), resume + strlen(secret("public_url")));

    assert_contains(expect(200, browser_send(browser, "GET", url, NULL))->body, "name=\"code\"");
    assert_contains(expect(200, posted_request(portal, "scope=email"))->body, "invalid_scope");

    expect(200, put(renewed_access("owner"), path_of("nurse"), "{'phone_number':'+14155550199'}"));
    expect_at(200, userinfo(portal, tokens_for(browser, portal)), "phone_number", "+14155550199");
}

static const struct json *logout_claims(const struct party *party, size_t number)
{
    const char *form = text_at(await_received("/logout", number), fmt("%zu.body", number - 1));

    return verified_claims(party, form + strlen("logout_token="));
}

static const char *signer_of(const struct json *tokens)
{
    const struct jwt *jwt = must(jwt_parse(arena(), text_at(tokens, "id_token")));

    return text_at(jwt->header, "kid");
}

static void the_staged_key_takes_over(const struct party *portal)
{
    const char *old = signer_of(secret_node("clients.Portal.tokens"));
    struct browser *browser = browser_in(renewed_access("nurse"));
    const char *published =
        column_at(expect_json(200, get(ANONYMOUS, "/oidc/nova/jwks")), "keys", "kid");

    assert_text(signer_of(tokens_for(browser, portal)), old);
    output_of(cli("signing-key retire --kid %s", old));

    const struct json *tokens = tokens_for(browser, portal);
    assert_text(published, fmt("%s,%s", signer_of(tokens), old));
    assert_at(id_claims(portal, tokens), "sub", secret("ids.nurse"));
}

/* The browser has only its list of logins, and the client's old ID token as the hint. */
static void signing_out_reaches_everything(const struct party *portal, const char *site_url)
{
    const struct json *old = secret_node("clients.Portal.tokens");
    struct browser *browser = new_browser();

    set_cookie_for(browser, stack_url(), "__Host-staffd_logins", secret("gate.logins"));
    assert_text(hop(browser, fmt("%s/oidc/nova/logout?id_token_hint=%s&post_logout_redirect_uri=%s",
                                 stack_url(), text_at(old, "id_token"), FAREWELL_URI)),
                FAREWELL_URI);
    expect(401,
           browser_send(browser_with("gate.inside", site_url), "GET", fmt("%s/", site_url), NULL));
    expect(400, refreshed(portal, old));
    assert_at(logout_claims(portal, 2), "sid", text_at(id_claims(portal, old), "sid"));
}

Test(release, the_applications_of_release_2_still_work, .fini = stack_destroy)
{
    prepare("2");
    restore(renewed_backup());
    struct party portal = party_named("Portal");
    const char *site_url = serve_wiki();

    const struct json *queued = logout_claims(&portal, 1);
    assert_at(queued, "sub", secret("ids.profiled"));
    assert_at(queued, "aud", portal.id);

    the_gate_knows_its_visitors(site_url);
    a_clients_tokens_and_code_work(&portal);
    a_public_clients_chain_goes_on();
    rare_replies_are_still_given(&portal);
    signing_out_reaches_everything(&portal, site_url);
    the_staged_key_takes_over(&portal);
}
