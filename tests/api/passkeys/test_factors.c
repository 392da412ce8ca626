#include "../../support/authenticator.h"
#include "../../support/oidc.h"
#include "../front_ends/outside.h"
#include "../life_cycle/scene.h"

#define TWO_FACTOR "/api/staff/me/two-factor"
#define PASSWORD "'password':'" GOOD_PASSWORD "'"

TestSuite(passkey_factors, .init = set_the_scene, .fini = stop_sites);

static void demand_two_factors(void)
{
    add_passkey(&org.owner, COSE_ES256);
    expect(200, put(owner, "/api/staff/settings", "{'require_two_factor':true}"));
}

Test(passkey_factors, a_passkey_meets_the_tenants_demand_and_a_password_then_does_not)
{
    struct person ann = new_ranked("operator"), earlier = ann;

    log_in(&earlier);
    demand_two_factors();
    expect_at(403, get(ann.client, ME), "error.code", "TWO_FACTOR_SETUP_REQUIRED");
    struct authenticator *key = add_passkey(&ann, COSE_ES256);
    expect(200, get(ann.client, ME));
    expect(200, get(passkey_client(key, ""), ME));
    expect(403, get(earlier.client, ME));
    expect_at(403, post(ANONYMOUS, "/api/staff/login", "{'email':'%s'," PASSWORD "}", ann.email),
              "error.code", "PASSKEY_REQUIRED");

    /* Every worker has kept the standing that the removal ends. */
    for (int i = 0; i < 8; i++)
        expect(200, get(ann.client, ME));
    expect(200, del(ann.client, fmt(OWN_PASSKEYS "/%s", key->uuid)));
    for (int i = 0; i < 8; i++)
        expect(403, get(ann.client, ME));
}

Test(passkey_factors, a_reset_link_does_not_stand_in_for_it)
{
    struct person ann = new_person(&org, "STAFF", "ann");
    struct authenticator *key = add_passkey(&ann, COSE_ES256);

    demand_two_factors();
    reset_by_mail(ann.email, NEW_PASSWORD);
    expect(403, try_login(ann.email, NEW_PASSWORD));
    expect(200, get(passkey_client(key, ",'password':'" NEW_PASSWORD "'"), ME));
}

Test(passkey_factors, a_password_alone_changes_no_factor_even_one_that_it_had_begun)
{
    struct person ann = new_ranked("operator"), thief = ann;

    trust_an_issuer(&org);
    log_in(&thief);
    const char *secret =
        text_at(expect_json(200, post(thief.client, TWO_FACTOR, "{" PASSWORD "}")), "data.secret");
    const char *begun =
        creation_for(new_authenticator(COSE_ES256), creation_options(&thief), HONEST);
    struct authenticator *key = add_passkey(&ann, COSE_ES256);
    const char *path = fmt(OWN_PASSKEYS "/%s", key->uuid);
    struct reply *refusals[] = {
        post(thief.client, TWO_FACTOR "/confirm", "{'otp':'%s'}", otp_for(secret, 0)),
        post(thief.client, TWO_FACTOR, "{" PASSWORD "}"),
        post(thief.client, OWN_PASSKEYS, "{'credential':%s}", begun),
        post(thief.client, OWN_PASSKEYS "/options", "{" PASSWORD "}"),
        post(thief.client, "/api/staff/me/outside-link", "{'token':'%s'," PASSWORD "}",
             outside_client(&org, "secret", "thief").token),
        patch(thief.client, path, "{'name':'Old'}"),
        del(thief.client, path),
    };

    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        expect_at(403, refusals[i], "error.code", "PASSKEY_REQUIRED");
    expect_at(200, get(thief.client, OWN_PASSKEYS), "data.can_change", "false");
    expect(200,
           post(thief.client, TWO_FACTOR, "{'passkey':%s}", confirmation_by(key, thief.client)));
    expect_at(200, get(thief.client, OWN_PASSKEYS), "data.can_change", "true");
}

Test(passkey_factors, a_password_and_a_code_still_do_beside_a_passkey)
{
    struct person ann = new_ranked("operator");
    struct authenticator *key = add_passkey(&ann, COSE_ES256);
    const struct json *codes;

    enable_two_factor(&ann, &codes);
    demand_two_factors();
    expect(200, passkey_login(key, ""));
    struct reply *login =
        post(ANONYMOUS, "/api/staff/login", "{'email':'%s','otp':'%s'," PASSWORD "}", ann.email,
             text_at(codes, "0"));
    struct client client = {text_at(expect_json(200, login), "data.access_token")};
    expect(200, del(client, fmt(OWN_PASSKEYS "/%s", key->uuid)));
}

Test(passkey_factors, it_opens_a_site_and_a_client_that_demand_two)
{
    struct person ann = new_ranked("operator");
    struct authenticator *key = add_passkey(&ann, COSE_ES256);
    struct site site = new_site(&org, "--require-two-factor yes");
    struct party party = new_party(&org, "--require-two-factor yes");

    log_in(&ann);
    assert_text(query_value(visit(browser_of(&ann), site.url).url, "step"), "two-factor");
    assert_text(query_value(hop(browser_of(&ann), code_request(&party, "")), "step"), "two-factor");

    ann.client = passkey_client(key, "");
    assert_text(header(visit(browser_of(&ann), site.url).reply, "X-User: "),
                shown(&ann, "username"));
    const struct json *tokens = tokens_for(browser_of(&ann), &party);
    expect_tokens_work(&party, tokens, true);
    expect(200, del(ann.client, fmt(OWN_PASSKEYS "/%s", key->uuid)));
    expect_tokens_work(&party, tokens, false);
}

Test(passkey_factors, the_overview_and_the_checklist_count_it_as_a_second_factor)
{
    assert_contains(expect(200, get(owner, "/api/staff/overview"))->body, org.owner.email);
    expect_at(200, get(owner, ME "/context"), "data.checklist.own_two_factor", "false");
    add_passkey(&org.owner, COSE_ES256);
    assert_lacks(expect(200, get(owner, "/api/staff/overview"))->body, org.owner.email);
    expect_at(200, get(owner, ME "/context"), "data.checklist.own_two_factor", "true");
}
