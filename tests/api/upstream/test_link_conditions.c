#include "../../support/authenticator.h"
#include "../../support/upstream.h"
#include "../front_ends/outside.h"
#include "../life_cycle/scene.h"

#include "core/sign_in/passwords.h"

#define PASSWORD "'password':'" GOOD_PASSWORD "'"
#define NOBODY "Nobody here is linked"
#define EXPIRED "This invitation has expired."

static struct browser *browser;

static void set_up(void)
{
    org = new_org("");
    owner = org.owner.client;
    browser = new_browser();
    output_of(set_upstream(&org, "/plain", ""));
}

TestSuite(upstream_link_conditions, .init = set_up);

static struct reply *by_address(const char *email)
{
    return through_provider(browser, &org, vouched(email, email));
}

static void expect_words(long status, struct reply *reply, const char *words)
{
    assert_contains(expect(status, reply)->body, words);
}

static void expect_question(struct reply *reply, const char *need)
{
    assert_text(query_value(header(expect(303, reply), "Location: "), "needs"), need);
}

static void change_account(const struct person *person, const char *assignment)
{
    sql("UPDATE account SET %s WHERE email = '%s'", assignment, person->email);
}

static struct person new_shared(void)
{
    struct person person = new_person(&org, "STAFF", "shared");
    struct org other = new_org("");

    expect(200, post(person.client, "/api/team/invites/accept/", "{'token':'%s'}",
                     invite_to(&other, person.email)));
    return person;
}

static void scim_set(const struct person *person, const char *path, const char *value)
{
    expect(200,
           patch(new_key(&org, "admin", NULL, NULL).client, fmt("/scim/v2/Users/%s", person->uuid),
                 "{'Operations':[{'op':'replace','path':'%s','value':'%s'}]}", path, value));
}

/* An invitee, whose externalId is their name. */
static struct person provisioned(const char *name)
{
    expect(201, post(new_key(&org, "admin", NULL, NULL).client, "/scim/v2/Users",
                     "{'userName':'%s','externalId':'%s','name':{'givenName':'A'}}",
                     address(&org, name), name));
    return person_at(&org, address(&org, name));
}

Test(upstream_link_conditions, a_holder_needs_their_own_unlocked_login_and_no_link_yet)
{
    struct person ana = new_person(&org, "STAFF", "ana");
    const char *first = start_linking(browser, &ana);
    const char *second = start_linking(browser, &ana);

    sent_on(browser, way_back(first, "'sub':'a'", ""));
    expect_words(409, open_page(browser, way_back(second, "'sub':'b'", "")),
                 "Another outside account");
    expect(409, post(ana.client, OWN_LINK, "{" PASSWORD "}"));
    expect(200, del(ana.client, OWN_LINK));

    trust_an_issuer(&org);
    output_of(cli("member link --tenant %s --email %s --subject s", org.slug, ana.email));
    expect_words(403, post(outside_client(&org, "secret", "s"), OWN_LINK, "{" PASSWORD "}"),
                 "staffd login");

    for (int i = 0; i < 5; i++)
        try_login(ana.email, "wrong");
    expect_at(403, post(ana.client, OWN_LINK, "{'password':'wrong'}"), "error.code",
              "ACCOUNT_LOCKED");
}

Test(upstream_link_conditions, a_password_alone_links_nothing_beside_a_passkey_even_if_begun_before)
{
    struct person earlier = org.owner;

    log_in(&earlier);
    const char *begun = start_linking(browser, &earlier);
    add_passkey(&org.owner, COSE_ES256);
    expect(403, open_page(browser, way_back(begun, "'sub':'o'", "")));
    expect_at(403, post(earlier.client, OWN_LINK, "{'password':'%s'}", earlier.password),
              "error.code", "PASSKEY_REQUIRED");
    expect(400, post(earlier.client, OWN_LINK, "{'password':'wrong'}"));
    assert_text(link_way(&org, earlier.email), "none");
}

Test(upstream_link_conditions, an_invitation_that_has_expired_or_been_withdrawn_admits_nobody)
{
    struct person late = provisioned("late"), gone = provisioned("gone");
    const char *rowless = address(&org, "rowless");

    expire_offers(late.email);
    expect_words(400, through_provider(browser, &org, "'sub':'late'"), EXPIRED);
    expect_words(400, by_address(late.email), EXPIRED);

    change(owner, DISABLING, &gone);
    expect_words(403, through_provider(browser, &org, "'sub':'gone'"), NOBODY);
    expect_words(403, by_address(gone.email), NOBODY);

    expect(201, team_invite(owner, rowless, "viewer"));
    expire_offers(rowless);
    expect_words(403, by_address(rowless), NOBODY);
}

Test(upstream_link_conditions, an_invitation_needs_its_sender_and_its_token_still)
{
    struct person admin = new_person(&org, "ADMIN", "admin");
    const char *unbacked = address(&org, "unbacked"), *resent = address(&org, "resent");

    expect(201, team_invite(admin.client, unbacked, "viewer"));
    sql("UPDATE member SET starts_at = 4102444800000 WHERE id = %s", admin.id);
    expect_words(400, by_address(unbacked), EXPIRED);

    expect(201, team_invite(owner, resent, "viewer"));
    const char *departure = departure_in(accept_with(browser, latest_link(resent)));
    expect(200, resend(owner, resent));
    expect(400, open_page(browser, way_back(departure, "'sub':'r'", "")));

    /* Two tabs: the second finds the link that the first has made. */
    const char *token = link_token(resent, 2);
    departure = departure_in(accept_with(browser, token));
    sent_on(browser, way_back(departure_in(accept_with(browser, token)), "'sub':'r'", ""));
    cr_assert(login_from(open_page(browser, way_back(departure, "'sub':'r'", ""))).token);
}

Test(upstream_link_conditions, a_password_brings_no_account_in_once_its_invitation_has_expired)
{
    struct org home = new_org("");

    /* Only the staff API gives an invitee a member's row. */
    for (int has_row = 0; has_row < 2; has_row++) {
        const char *email = address(&org, fresh_name());
        expect(201, has_row ? staff_invite(owner, email, "") : team_invite(owner, email, "viewer"));
        const char *token = link_token(email, 1);
        expect(201, team_invite(home.owner.client, email, "viewer"));
        expect(201, team_accept(link_token(email, 2), GOOD_PASSWORD));

        const char *departure = departure_in(accept_with(browser, token));
        struct reply *asked = expect(303, open_page(browser, way_back(departure, "'sub':'g'", "")));
        expire_offers(email);
        expect_at(400, answer_step(browser, asked, PASSWORD), "error.code", "LINK_INVALID");
    }
}

Test(upstream_link_conditions, someone_suspended_gets_no_link_and_is_asked_for_no_code)
{
    struct person ana = new_person(&org, "STAFF", "ana");

    change(owner, SET_STATUS("suspended"), &ana);
    expect(403, by_address(ana.email));
    assert_text(link_way(&org, ana.email), "none");

    change(owner, SET_STATUS("active"), &ana);
    expect(303, by_address(ana.email));
    log_in(&ana);
    enable_two_factor(&ana, NULL);
    change(owner, SET_STATUS("suspended"), &ana);
    expect(403, by_address(ana.email));
}

Test(upstream_link_conditions, a_shared_account_needs_its_own_chosen_password_unless_scim_names_it)
{
    struct person ana = new_shared(), ben = new_person(&org, "STAFF", "ben");
    struct reply *asked = expect(303, through_provider(browser, &org, vouched("a", ana.email)));

    /* Her password is no proof for whom the subject has come to match. */
    scim_set(&ben, "externalId", "a");
    expect_words(400, answer_step(browser, asked, PASSWORD), "Start again.");
    assert_text(link_way(&org, ben.email), "none");

    change_account(&ana, "must_change_password = TRUE");
    asked = expect(303, by_address(ana.email));
    expect(401, answer_step(browser, asked, "'password':'wrong'"));
    expect_words(400, answer_step(browser, asked, PASSWORD), "must be replaced first");
    change_account(&ana, "must_change_password = FALSE, password_hash = NULL");
    expect_words(403, by_address(ana.email), "Sign in as you usually do");

    /* An externalId that two have names neither. */
    scim_set(&ana, "externalId", "a");
    expect_words(403, through_provider(browser, &org, "'sub':'a'"), NOBODY);
    scim_set(&ben, "externalId", "b");
    upstream_login(&org, "'sub':'a'");
    assert_text(link_way(&org, ana.email), "external_id");
}

Test(upstream_link_conditions, someone_with_codes_and_a_passkey_is_asked_for_just_one)
{
    struct person ana = new_shared();
    struct authenticator *key = add_passkey(&ana, COSE_ES256);

    enable_two_factor(&ana, NULL);
    expect_question(by_address(ana.email), "password");
    change_account(&ana, "password_hash = '" PASSWORD_HASH_OF_NONE "'");
    struct reply *asked = by_address(ana.email);
    expect_question(asked, "passkey");
    expect(200, answer_step(browser, asked, showing(key)));

    output_of(cli("tenant update --slug %s --require-two-factor yes", org.slug));
    expect_question(by_address(ana.email), "code");
}
