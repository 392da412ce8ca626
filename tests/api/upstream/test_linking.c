#include "../../support/authenticator.h"
#include "../../support/oidc.h"
#include "../../support/upstream.h"

#define ME "/api/staff/me"

static struct org org;
static struct person ana;

static void set_up(void)
{
    org = new_org("");
    ana = new_person(&org, "STAFF", "ana");
    output_of(set_upstream(&org, "/plain", ""));
}

TestSuite(upstream_linking, .init = set_up);

static const char *provision(const char *name, const char *external_id)
{
    const char *email = address(&org, name);

    expect(201, post(new_key(&org, "admin", NULL, NULL).client, "/scim/v2/Users",
                     "{'userName':'%s','externalId':'%s','name':{'givenName':'A'}}", email,
                     external_id));
    return email;
}

Test(upstream_linking, a_member_links_sees_and_removes_their_own)
{
    struct browser *browser = new_browser();
    struct person ben = new_person(&org, "STAFF", "ben");

    expect(400, post(ana.client, OWN_LINK, "{'password':'wrong'}"));
    sent_on(browser,
            way_back(start_linking(browser, &ana), "'sub':'a','email':'a@home.example'", ""));
    expect_at(200, get(ana.client, OWN_LINK), "data.link.label", "a@home.example");
    expect(409, open_page(browser, way_back(start_linking(browser, &ben), "'sub':'a'", "")));

    const char *late = way_back(start_linking(browser, &ben), "'sub':'b'", "");
    expect(200, post(ben.client, "/api/staff/logout", "{}"));
    expect(401, open_page(browser, late));

    struct client through = upstream_login(&org, "'sub':'a'");
    expect(200, del(ana.client, OWN_LINK));
    expect(401, get(through, ME));
    expect_at(200, get(ana.client, OWN_LINK), "data.link", "null");
    expect(403, through_provider(browser, &org, "'sub':'a'"));
    assert_contains(audit_actions(&org), "link_upstream");
    assert_number(audit_count(&org, "unlink_upstream"), 1);
    assert_text(sql("SELECT GROUP_CONCAT(template ORDER BY id) FROM outbox"
                    " WHERE recipient = '%s' AND template LIKE 'outside%%'",
                    ana.email),
                "outside_linked,outside_unlinked");
}

Test(upstream_linking, an_address_links_only_if_verified_listed_and_not_linked_yet)
{
    struct browser *browser = new_browser();
    struct person admin = new_person(&org, "ADMIN", "admin");

    expect(403, through_provider(browser, &org, fmt("'sub':'a','email':'%s'", ana.email)));
    output_of(upstream_command(&org, "--domain other.example"));
    expect(403, through_provider(browser, &org, vouched("a", ana.email)));
    output_of(set_upstream(&org, "/plain", ""));
    upstream_login(&org, vouched("a", text_ascii_upper(arena(), ana.email)));
    expect(409, through_provider(browser, &org, vouched("her successor", ana.email)));
    assert_text(refusals_for(&org, "ALREADY_EXISTS"), "1");

    expect_at(200, get(admin.client, fmt(USERS "/%s/upstream", ana.uuid)), "data.link.subject",
              "a");
    expect(200, del(admin.client, fmt(USERS "/%s/upstream", ana.uuid)));
    expect(403, del(admin.client, fmt(USERS "/%s/upstream", org.owner.uuid)));
    upstream_login(&org, vouched("her successor", ana.email));
}

Test(upstream_linking, linking_takes_the_members_own_code_whatever_the_provider_says)
{
    const struct json *codes;
    const char *secret = enable_two_factor(&ana, &codes);
    const char *claims = fmt("%s,'amr':['mfa']", vouched("a", ana.email));
    struct browser *browser = new_browser();
    struct reply *asked = expect(303, through_provider(browser, &org, claims));

    expect_at(401, answer_step(browser, asked, "'otp':''"), "error.code", "OTP_REQUIRED");
    expect_at(401, answer_step(browser, asked, "'otp':'wrong'"), "error.code", "OTP_INVALID");
    expect(400, answer_step(new_browser(), asked, fmt("'otp':'%s'", otp_for(secret, 1))));
    assert_text(link_way(&org, ana.email), "none");
    expect(200, get(login_from(expect(
                        200, answer_step(browser, asked, fmt("'otp':'%s'", otp_for(secret, 1))))),
                    ME));
    expect(400, answer_step(browser, asked, fmt("'otp':'%s'", text_at(codes, "0"))));
    upstream_login(&org, claims);

    asked = expect(303, through_provider(browser, &org, "'sub':'a'"));
    for (int i = 0; i < 5; i++)
        expect(401, answer_step(browser, asked, "'otp':'wrong'"));
    expect(403, answer_step(browser, asked, fmt("'otp':'%s'", text_at(codes, "0"))));
    assert_text(refusals_for(&org, "ACCOUNT_LOCKED"), "1");
}

Test(upstream_linking, linking_takes_the_members_own_passkey_and_its_login_changes_none)
{
    struct authenticator *key = add_passkey(&ana, COSE_ES256);
    struct authenticator *anothers = add_passkey(&org.owner, COSE_ES256);
    const char *claims = fmt("%s,'amr':['mfa']", vouched("a", ana.email));
    struct browser *browser = new_browser();
    struct reply *asked = expect(303, through_provider(browser, &org, claims));

    expect(403, answer_step(browser, asked, "'password':'" GOOD_PASSWORD "'"));
    expect(401, answer_step(browser, asked, showing(anothers)));
    assert_text(link_way(&org, ana.email), "none");
    expect(200, answer_step(browser, asked, showing(key)));

    struct client client = upstream_login(&org, claims);
    expect(403, del(client, fmt(OWN_PASSKEYS "/%s", key->uuid)));
    expect(403, post(client, OWN_PASSKEYS "/options", "{'password':'" GOOD_PASSWORD "'}"));

    output_of(cli("tenant update --slug %s --require-two-factor yes", org.slug));
    output_of(upstream_command(&org, "--require yes"));
    expect_at(401, passkey_login(key, ""), "error.code", "UPSTREAM_REQUIRED");
    expect_at(401, try_login_to(&org, ana.email, GOOD_PASSWORD), "code", "UPSTREAM_REQUIRED");
    assert_text(refusals_for(&org, "UPSTREAM_REQUIRED"), "2");
    asked = expect(303, through_provider(browser, &org, "'sub':'a'"));
    expect(200, get(login_from(expect(200, answer_step(browser, asked, showing(key)))), ME));
}

Test(upstream_linking, a_strangers_wrong_passwords_do_not_stop_the_provider_and_a_passkey)
{
    struct authenticator *key = add_passkey(&ana, COSE_ES256);
    struct browser *browser = new_browser();

    output_of(cli("tenant update --slug %s --require-two-factor yes", org.slug));
    for (int i = 0; i < 5; i++)
        try_login_to(&org, ana.email, "wrong");
    expect_at(403, passkey_login(key, ""), "error.code", "ACCOUNT_LOCKED");
    for (int i = 0; i < 2; i++) {
        struct reply *asked = expect(303, through_provider(browser, &org, vouched("a", ana.email)));
        expect(403,
               answer_step(browser, asked, fmt("%s,'password':'" GOOD_PASSWORD "'", showing(key))));
        expect(200, get(login_from(expect(200, answer_step(browser, asked, showing(key)))), ME));
    }
}

static void link_then_share_account(struct browser *browser, struct authenticator *key)
{
    struct org other = new_org("");
    struct reply *asked = expect(303, through_provider(browser, &org, vouched("a", ana.email)));

    expect(200, answer_step(browser, asked, showing(key)));
    expect(201, team_invite(other.owner.client, ana.email, "viewer"));
    cr_assert(team_accept(latest_link(ana.email), GOOD_PASSWORD)->status < 300);
}

Test(upstream_linking, a_passkey_gives_its_login_the_second_factor_that_a_client_demands)
{
    struct authenticator *key = add_passkey(&ana, COSE_ES256);
    struct authenticator *anothers = add_passkey(&org.owner, COSE_ES256);
    struct party party = new_party(&org, "--require-two-factor yes");
    struct browser *browser = new_browser();
    const char *path = OWN_PASSKEYS "/confirm";

    link_then_share_account(browser, key);
    output_of(upstream_command(&org, "--require yes"));

    struct client elsewhere = upstream_login(&org, "'sub':'a'");
    struct client client = login_from(expect(303, through_provider(browser, &org, "'sub':'a'")));
    expect(400, post(client, path, "{%s}", showing(key)));
    expect(400, post(client, path, "{'passkey':%s}", confirmation_by(anothers, client)));
    expect(400, post(client, path, "{'passkey':%s}", confirmation_by(key, elsewhere)));
    expect(200, post(elsewhere, path, "{'passkey':%s}", confirmation_by(key, elsewhere)));
    assert_text(query_value(hop(browser, code_request(&party, "")), "step"), "two-factor");

    const char *answer = confirmation_by(key, client);
    expect(200, post(client, path, "{'passkey':%s}", answer));
    expect(400, post(client, path, "{'passkey':%s}", answer));
    assert_contains(hop(browser, code_request(&party, "")), RETURN_URI "?code=");
    expect_at(200, get(client, OWN_PASSKEYS), "data.can_change", "false");
    expect_at(200, get(client, OWN_PASSKEYS), "data.is_upstream", "true");
}

Test(upstream_linking, a_passkey_that_needs_the_password_gives_its_login_a_factor_only_with_that)
{
    struct authenticator *key = add_passkey(&ana, COSE_ES256);
    struct party party = new_party(&org, "--require-two-factor yes");
    struct browser *browser = new_browser();
    const char *path = OWN_PASSKEYS "/confirm";

    link_then_share_account(browser, key);
    sql("UPDATE passkey SET needs_password = TRUE WHERE uuid = '%s'", key->uuid);

    struct client client = login_from(expect(303, through_provider(browser, &org, "'sub':'a'")));
    const char *shown = json_text("'passkey':%s", confirmation_by(key, client));
    expect(400, post(client, path, "{'password':'" GOOD_PASSWORD "'}"));
    assert_contains(expect(400, post(client, path, "{%s}", shown))->body, "Enter the password too");
    for (int i = 0; i < 5; i++)
        assert_contains(expect(400, post(client, path, "{%s,'password':'wrong'}", shown))->body,
                        "not your current password");
    assert_contains(post(client, path, "{%s,'password':'" GOOD_PASSWORD "'}", shown)->body,
                    "ACCOUNT_LOCKED");
    sql("DELETE FROM lockout WHERE subject = (SELECT account_id FROM passkey WHERE uuid = '%s')",
        key->uuid);

    sql("UPDATE account SET must_change_password = TRUE WHERE email = '%s'", ana.email);
    assert_contains(
        expect(400, post(client, path, "{%s,'password':'" GOOD_PASSWORD "'}", shown))->body,
        "must be replaced first");
    sql("UPDATE account SET must_change_password = FALSE WHERE email = '%s'", ana.email);
    assert_text(query_value(hop(browser, code_request(&party, "")), "step"), "two-factor");

    expect(200, post(client, path, "{%s,'password':'" GOOD_PASSWORD "'}", shown));
    assert_contains(hop(browser, code_request(&party, "")), RETURN_URI "?code=");
    expect(200, post(client, path, "{'passkey':%s}", confirmation_by(key, client)));
}

Test(upstream_linking, an_invitee_who_has_a_passkey_brings_their_account_with_that)
{
    struct org home = new_org("");
    struct person guest = new_person(&home, "STAFF", "guest");
    struct authenticator *key = add_passkey(&guest, COSE_ES256);
    struct browser *browser = new_browser();

    expect(201, team_invite(org.owner.client, guest.email, "viewer"));
    const char *departure = departure_in(accept_with(browser, latest_link(guest.email)));
    struct reply *asked = expect(303, open_page(browser, way_back(departure, "'sub':'g'", "")));
    expect(200, answer_step(browser, asked, showing(key)));
    assert_text(link_way(&org, guest.email), "invitation");
}

Test(upstream_linking, an_invitees_passkey_that_needs_the_password_takes_it_there)
{
    struct org home = new_org("");
    struct person guest = new_person(&home, "STAFF", "guest");
    struct authenticator *key = add_passkey(&guest, COSE_ES256);
    struct browser *browser = new_browser();

    sql("UPDATE passkey SET needs_password = TRUE WHERE uuid = '%s'", key->uuid);
    expect(201, team_invite(org.owner.client, guest.email, "viewer"));
    const char *departure = departure_in(accept_with(browser, latest_link(guest.email)));
    struct reply *asked = expect(303, open_page(browser, way_back(departure, "'sub':'g'", "")));
    expect_at(401, answer_step(browser, asked, showing(key)), "error.code",
              "PASSKEY_NEEDS_PASSWORD");
    expect(401, answer_step(browser, asked, fmt("%s,'password':'wrong'", showing(key))));
    expect(200,
           answer_step(browser, asked, fmt("%s,'password':'" GOOD_PASSWORD "'", showing(key))));
    assert_text(link_way(&org, guest.email), "invitation");
}

Test(upstream_linking, an_invitee_joins_with_the_mailed_link_and_proves_no_address)
{
    const char *email = address(&org, "new");
    struct browser *browser = new_browser();
    const char *shown =
        text_at(expect_json(201, staff_invite(org.owner.client, email, "manager")), "invite_token");

    assert_contains(expect(400, accept_with(browser, shown))->body, "invitation mail");
    const char *token = link_token(email, 1);
    upstream_login(&org, vouched("ana", ana.email));
    expect(409, open_page(browser,
                          way_back(departure_in(accept_with(browser, token)), "'sub':'ana'", "")));

    struct reply *reply = open_page(browser, way_back(departure_in(accept_with(browser, token)),
                                                      "'sub':'n','given_name':'Nia'", ""));
    const struct json *me = expect_json(200, get(login_from(reply), ME));
    assert_at(me, "data.user.rank", "admin");
    assert_at(me, "data.user.first_name", "Nia");
    assert_text(link_way(&org, email), "invitation");
    assert_text(sql("SELECT address_proven, password_hash FROM account WHERE email = '%s'", email),
                "0\tNULL");
    expect(400, accept_with(browser, token));
}

Test(upstream_linking, an_invitee_who_has_an_account_brings_it_with_its_password)
{
    struct org home = new_org("");
    struct person guest = new_person(&home, "STAFF", "guest");
    const char *secret = enable_two_factor(&guest, NULL);
    struct browser *browser = new_browser();

    expect(201, team_invite(org.owner.client, guest.email, "viewer"));
    const char *departure = departure_in(accept_with(browser, latest_link(guest.email)));
    struct reply *asked = expect(303, open_page(browser, way_back(departure, "'sub':'g'", "")));
    expect(400, answer_step(browser, asked, "'password':'wrong'"));
    expect_at(401, answer_step(browser, asked, "'password':'" GOOD_PASSWORD "'"), "error.code",
              "OTP_REQUIRED");
    expect(401, answer_step(browser, asked, fmt("'password':'no','otp':'%s'", otp_for(secret, 1))));
    assert_text(link_way(&org, guest.email), "none");
    expect(200, answer_step(browser, asked,
                            fmt("'password':'" GOOD_PASSWORD "','otp':'%s'", otp_for(secret, 1))));
    assert_text(link_way(&org, guest.email), "invitation");
}

Test(upstream_linking, an_external_id_links_whom_scim_has_added_mailed_or_not)
{
    const char *oid = "aaaaaaaa-2222-3333-4444-555555555555";

    output_of(upstream_command(&org, "--remove"));
    output_of(set_upstream(&org, "/" DIRECTORY_ID "/v2.0", "--kind entra"));
    const char *mailed_one = provision("mailed", oid);
    expect(200, get(upstream_login(&org, fmt("'sub':'x','tid':'" DIRECTORY_ID "','oid':'%s'", oid)),
                    ME));
    assert_text(link_way(&org, mailed_one), "external_id");

    sql("UPDATE tenant SET scim_invites = FALSE WHERE id = %s", org.id);
    const char *quiet = provision("quiet", DIRECTORY_ID);
    struct client client =
        upstream_login(&org, "'sub':'y','tid':'" DIRECTORY_ID "','oid':'" DIRECTORY_ID "'");
    expect_at(200, get(client, ME), "data.user.email", quiet);
}

static void set_rank(const char *uuid, const char *rank)
{
    expect(200, put(org.owner.client, fmt(USERS "/%s", uuid), "{'rank':'%s'}", rank));
}

Test(upstream_linking, a_link_that_scim_chose_does_not_become_an_owners)
{
    const char *email = provision("new", "n");

    expect(200, patch(new_key(&org, "admin", NULL, NULL).client, fmt("/scim/v2/Users/%s", ana.uuid),
                      "{'Operations':[{'op':'replace','path':'externalId','value':'planted'}]}"));
    struct client planter = upstream_login(&org, "'sub':'planted'");
    set_rank(ana.uuid, "owner");
    expect(401, get(planter, ME));
    expect(403, through_provider(new_browser(), &org, "'sub':'planted'"));
    expect(200, get(ana.client, ME));

    /* Someone who had nothing else is let back in by their mailbox. */
    upstream_login(&org, "'sub':'n'");
    set_rank(person_at(&org, email).uuid, "admin");
    assert_text(link_way(&org, email), "external_id");
    set_rank(person_at(&org, email).uuid, "owner");
    assert_text(link_way(&org, email), "none");
    expect(200, use_reset_link(latest_link(email), "quince-Harmonica-58"));
    expect(200, try_login_to(&org, email, "quince-Harmonica-58"));
}

Test(upstream_linking, whoever_scim_brings_to_a_leavers_address_gets_no_link_or_passkey_of_theirs)
{
    struct authenticator *key = add_passkey(&ana, COSE_ES256);
    struct browser *browser = new_browser();

    struct reply *asked = expect(303, through_provider(browser, &org, vouched("a", ana.email)));
    expect(200, answer_step(browser, asked, showing(key)));
    expect(204, del(new_key(&org, "admin", NULL, NULL).client, fmt("/scim/v2/Users/%s", ana.uuid)));
    assert_text(provision("ana", "successor"), ana.email);
    expect(401, passkey_login(key, ""));
    expect(403, through_provider(browser, &org, "'sub':'a'"));
    expect(200, get(upstream_login(&org, "'sub':'successor'"), ME));
}

Test(upstream_linking, a_stranger_is_refused_or_awaits_approval)
{
    const char *email = address(&org, "stranger");
    const char *count = fmt("SELECT COUNT(*) FROM member WHERE tenant_id = %s", org.id);
    struct browser *browser = new_browser();

    expect(403, through_provider(browser, &org, vouched("s", email)));
    output_of(cli("tenant update --slug %s --allow-registration yes", org.slug));
    expect(403, through_provider(browser, &org, vouched("s", "s@unlisted.example")));
    assert_text(sql("%s", count), "2");
    for (int i = 0; i < 2; i++)
        assert_contains(expect(403, through_provider(browser, &org, vouched("s", email)))->body,
                        "awaits");
    assert_text(sql("%s", count), "3");
    expect(200, post(org.owner.client, STAFF("setStaffStatus"),
                     "{'staff_id':'%s','status':'active'}", person_at(&org, email).uuid));
    expect(200, get(upstream_login(&org, "'sub':'s'"), ME));
}

Test(upstream_linking, the_life_cycle_retires_it)
{
    struct person ben = new_person(&org, "STAFF", "ben");
    struct person eva = new_person(&org, "STAFF", "eva");
    const char *count = fmt("SELECT COUNT(*) FROM upstream_link WHERE tenant_id = %s", org.id);

    upstream_login(&org, vouched("a", ana.email));
    upstream_login(&org, vouched("b", ben.email));
    upstream_login(&org, vouched("e", eva.email));
    upstream_login(&org, vouched("o", org.owner.email));
    expect(200, post(org.owner.client, STAFF("resetStaffPassword"), "{'staff_id':'%s'}", ana.uuid));
    expect(200, post(org.owner.client, STAFF("updateStaffUser"), "{'staff_id':'%s','email':'%s'}",
                     ben.uuid, address(&org, "benjamin")));
    expect(200, del(org.owner.client, fmt(USERS "/%s", eva.uuid)));
    assert_text(sql("%s", count), "2");
    output_of(cli("member erase --tenant %s --email %s", org.slug, eva.email));
    assert_text(sql("%s", count), "1");

    /* A password that has yet to be changed is not in play. */
    expect(200, get(upstream_login(&org, vouched("a", ana.email)), ME));
    output_of(cli("tenant delete --slug %s --confirm %s", org.slug, org.slug));
    assert_text(sql("%s", count), "0");
}
