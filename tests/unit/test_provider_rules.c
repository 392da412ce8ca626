#include "../support/check.h"

#include "base/crypto.h"
#include "base/provider_rules.h"
#include "core/operations/seats.h"
#include "core/sign_in/upstream_trips.h"

/* Google's and Microsoft's addresses are only values here: nothing is fetched. */
#define GOOGLE "https://accounts.google.com"
#define DIRECTORY "11111111-2222-3333-4444-555555555555"
#define OBJECT "aaaaaaaa-2222-3333-4444-555555555555"
#define MICROSOFT "https://login.microsoftonline.com/"
#define ENTRA MICROSOFT DIRECTORY "/v2.0"
#define GENERIC "https://id.example/realm"
#define NOW (1000 * SECOND)

static struct provider provider_at(const char *issuer)
{
    return (struct provider){provider_kind_of(arena(), issuer), issuer, "us", "acme.example"};
}

static const char *quotes(const char *text)
{
    char *copy = text_copy(arena(), text);

    for (char *at = copy; (at = strchr(at, '\''));)
        *at = '"';
    return copy;
}

/* Of repeated claims the last counts. */
static const char *judge_for(struct provider provider, const char *claims, timestamp fresh_since,
                             struct provider_identity *identity)
{
    struct jwt token = {
        .claims = parse(quotes(fmt("{'iss':'%s','aud':'us','sub':'s','nonce':'n','iat':1000,"
                                   "'exp':1100,'email':'a@acme.example',%s}",
                                   provider.issuer, claims)))};

    return provider_read_claims(arena(), &provider, &token,
                                (struct provider_question){"n", NOW, fresh_since}, identity);
}

static const char *judge(const char *issuer, const char *claims, timestamp fresh_since,
                         struct provider_identity *identity)
{
    return judge_for(provider_at(issuer), claims, fresh_since, identity);
}

#define AT_GOOGLE "'email_verified':true,'hd':'acme.example'"
#define AT_ENTRA "'tid':'" DIRECTORY "','oid':'" OBJECT "'"

Test(provider_rules, an_issuer_must_be_safe_and_entras_must_be_one_directory)
{
    const char *const good[] = {GOOGLE, ENTRA, GENERIC, "http://127.0.0.1:9/x"};
    const char *const bad[] = {MICROSOFT "common/v2.0",
                               MICROSOFT "organizations/v2.0",
                               MICROSOFT "{tenantid}/v2.0",
                               MICROSOFT "acme.example/v2.0",
                               MICROSOFT "9188040d-6c67-4c5b-b112-36a304b66dad/v2.0",
                               MICROSOFT "x" DIRECTORY "/v2.0",
                               MICROSOFT DIRECTORY "/v1.0",
                               "ftp://127.0.0.1/x",
                               "https://LOGIN.microsoftonline.com/common/v2.0",
                               "https://sts.windows.net/" DIRECTORY "/",
                               GOOGLE "/",
                               "accounts.google.com",
                               "http://id.example",
                               "https://user@id.example",
                               GENERIC "?a",
                               "/etc/passwd",
                               ""};
    struct provider disguised = {PROVIDER_GENERIC, GOOGLE};

    for (size_t i = 0; i < COUNT_OF(good); i++) {
        struct provider provider = provider_at(good[i]);
        cr_expect(!provider_check_issuer(arena(), &provider), "%s", good[i]);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        struct provider provider = provider_at(bad[i]);
        cr_expect(provider_check_issuer(arena(), &provider), "%s", bad[i]);
    }
    cr_expect(provider_check_issuer(arena(), &disguised));

    /* A slash comes before it in memory, which is no part of it. */
    struct provider bare = {PROVIDER_ENTRA, &ENTRA[strlen(MICROSOFT)]};
    assert_contains(provider_check_issuer(arena(), &bare), "DIRECTORY-ID");
}

Test(provider_rules, discovery_must_name_its_issuer_and_safe_endpoints)
{
    const char *const changes[] = {
        "'a':1",
        "'issuer':'https://id.example'",
        "'jwks_uri':'/etc/passwd'",
        "'token_endpoint':'http://127.0.0.1/t'",
        "'authorization_endpoint':'javascript://a/b'",
        "'authorization_endpoint':'https://a.example/#b'",
        "'token_endpoint':null",
        fmt("'jwks_uri':'https://a.example/%s'", repeat("k", PROVIDER_URL_MAX)),
        fmt("'a':'%s'", repeat("a", PROVIDER_REPLY_MAX))};

    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        struct provider_endpoints endpoints;
        const char *document = quotes(
            fmt("{'issuer':'" GENERIC "','authorization_endpoint':'https://a.example/a?p=1',"
                "'token_endpoint':'https://a.example/t','jwks_uri':'https://a.example/k',%s}",
                changes[i]));
        cr_expect(!provider_read_discovery(arena(), GENERIC, document, &endpoints) == (i == 0),
                  "%.60s", changes[i]);
    }
}

Test(provider_rules, each_claim_is_checked)
{
    const char *const rows[][3] = {
        {GENERIC, "'a':1", NULL},
        {GENERIC, "'iss':'id.example/realm'", "iss"},
        {GENERIC, "'aud':['us']", NULL},
        {GENERIC, "'aud':['them','us'],'azp':'us'", NULL},
        {GENERIC, "'aud':['them','us']", "azp"},
        {GENERIC, "'azp':'them'", "azp"},
        {GENERIC, "'aud':{'a':'us'}", "aud"},
        {GENERIC, "'exp':941", NULL},
        {GENERIC, "'exp':940", "exp"},
        {GENERIC, "'exp':'never'", "exp"},
        {GENERIC, "'exp':1e999", "exp"},
        {GENERIC, "'iat':1061", "iat"},
        {GENERIC, "'nbf':null", NULL},
        {GENERIC, "'nbf':1061", "nbf"},
        {GENERIC, "'nonce':'m'", "nonce"},
        {GENERIC, "'sub':7", "sub"},
        {GENERIC, "'sub':'a\\n'", "sub"},
        {GENERIC, "'sub':'a\\u007f'", "sub"},
        {GENERIC, fmt("'sub':'%s'", repeat("s", 256)), "sub"},
        {GOOGLE, AT_GOOGLE, NULL},
        {GOOGLE, AT_GOOGLE ",'iss':'accounts.google.com'", NULL},
        {GOOGLE, AT_GOOGLE ",'iss':'accounts.example'", "iss"},
        {GOOGLE, AT_GOOGLE ",'email_verified':false", "email_verified"},
        {GOOGLE, "'email_verified':true", "hd"},
        {GOOGLE, AT_GOOGLE ",'hd':'notacme.example'", "hd"},
        {ENTRA, AT_ENTRA, NULL},
        {ENTRA, AT_ENTRA ",'email':false", NULL},
        {ENTRA, AT_ENTRA ",'tid':'" OBJECT "'", "tid"},
        {ENTRA, AT_ENTRA ",'oid':null", "oid"},
        {ENTRA, AT_ENTRA ",'oid':'" OBJECT "0'", "oid"},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct provider_identity identity;
        const char *fault = judge(rows[i][0], rows[i][1], 0, &identity);
        cr_expect(rows[i][2] ? fault && strstr(fault, rows[i][2]) : !fault, "%.90s: %s", rows[i][1],
                  text_or(fault, "taken"));
    }
}

Test(provider_rules, google_needs_no_hd_without_domains_and_a_number_is_no_audience)
{
    struct provider_identity identity;

    cr_expect(!judge_for((struct provider){PROVIDER_GOOGLE, GOOGLE, "us", ""},
                         "'email_verified':true", 0, &identity));
    cr_expect(!identity.address);
    assert_text(
        judge_for((struct provider){PROVIDER_GENERIC, GENERIC, "7", ""}, "'aud':[7]", 0, &identity),
        "its aud is not this client");
}

Test(provider_rules, a_stored_issuer_that_is_malformed_admits_nobody)
{
    struct provider_endpoints endpoints;
    struct provider_identity identity;

    assert_text(judge_for((struct provider){PROVIDER_ENTRA, GENERIC, "us", ""},
                          "'oid':'" OBJECT "'", 0, &identity),
                "its tid is not this directory");
    cr_expect(!provider_is_issuer(&(struct provider){PROVIDER_GOOGLE, "x"}, "y"));
    cr_expect(provider_read_discovery(
        arena(), "x", quotes("{'issuer':'x','authorization_endpoint':'http://127.0.0.1/a'}"),
        &endpoints));
}

Test(provider_rules, an_address_counts_only_if_that_kind_of_provider_vouches_for_it)
{
    const char *const rows[][3] = {
        {GENERIC, "'email_verified':true", "a@acme.example"},
        {GENERIC, "'email_verified':'1'", "a@acme.example"},
        {GENERIC, "'email_verified':'false'", NULL},
        {GENERIC, "'email_verified':true,'email':'a@b@acme.example'", NULL},
        {GENERIC, "'email_verified':true,'email':'a@sub.acme.example'", NULL},
        {GOOGLE, AT_GOOGLE, "a@acme.example"},
        {ENTRA, AT_ENTRA ",'xms_edov':true", "a@acme.example"},
        {ENTRA, AT_ENTRA ",'email_verified':true", NULL},
        {ENTRA, AT_ENTRA ",'xms_edov':true,'email':null,'preferred_username':'a@acme.example'",
         NULL},
    };
    struct provider_identity identity;

    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        cr_assert(!judge(rows[i][0], rows[i][1], 0, &identity));
        cr_expect(text_equal(identity.address, rows[i][2]), "%s", rows[i][1]);
    }
    assert_text(identity.subject, OBJECT);
}

Test(provider_rules, a_new_sign_in_must_show_unless_the_provider_never_says)
{
    struct provider_identity identity;

    cr_expect(judge(GENERIC, "'a':1", NOW, &identity));
    cr_expect(judge(GOOGLE, AT_GOOGLE ",'auth_time':900", NOW, &identity));
    cr_expect(!judge(GOOGLE, AT_GOOGLE, NOW, &identity));
    cr_expect(!judge(GENERIC, "'auth_time':900", 0, &identity));
    assert_number(identity.authenticated_at, 900 * SECOND);
    cr_expect(!judge(GENERIC, "'auth_time':2000", 0, &identity));
    assert_number(identity.authenticated_at, NOW);
    cr_expect(!judge(GENERIC, "'auth_time':'lately'", 0, &identity));
    assert_number(identity.authenticated_at, 0);
}

Test(provider_rules, a_trip_ends_only_at_our_own_pages)
{
    const char *const bad[] = {"",
                               "//a.example",
                               "/api/staff/me",
                               "/console/../api",
                               "/console/%2e%2e/api",
                               "/console/\\a",
                               "/console/\r\nA: b",
                               "/console/\x7f",
                               fmt("/console/%s", repeat("a", TRIP_NEXT_MAX))};

    cr_expect(upstream_trips_may_end_at("/gate/enter?to=a.b%2F#c"));
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_expect(!upstream_trips_may_end_at(bad[i]), "%s", bad[i]);
}

Test(provider_rules, half_the_workers_may_wait_and_half_of_those_for_one_tenant)
{
    struct seats seats = {0};
    struct seat first = seats_take(&seats, 4, 1, MINUTE);

    cr_assert(first.place);
    cr_assert(!seats_take(&seats, 4, 1, MINUTE).place);
    cr_assert(seats_take(&seats, 4, 2, MINUTE).place);
    cr_assert(!seats_take(&seats, 4, 3, MINUTE).place);
    seats_leave(first);

    /* As if its worker had died long ago. */
    *seats_take(&seats, 4, 3, MINUTE).place = 3;
    cr_assert(seats_take(&seats, 4, 3, MINUTE).place);
}
