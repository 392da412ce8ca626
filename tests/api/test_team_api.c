#include "../support/people.h"

#define MEMBERS "/api/team/members/"
#define INVITES "/api/team/invites/"

static struct org org;
static struct client owner;

static void set_up(void)
{
    org = new_org(
        "--owner-first-name élia --owner-last-name Reis --frontend-url https://app.example");
    owner = org.owner.client;
    owner.host = fmt("%s:8000", org.host);
}

TestSuite(team_api, .init = set_up);

static const char *invite_path(const struct json *invite, const char *rest)
{
    return fmt(INVITES "%s/%s", text_at(invite, "id"), rest);
}

static const char *listed(const char *status)
{
    return column_at(expect_json(200, get(owner, fmt(INVITES "?status=%s", status))), "results",
                     "email");
}

Test(team_api, signs_in_and_keeps_a_profile)
{
    struct client site = {.host = owner.host};
    const struct json *session = expect_json(200, post(site, "/api/auth/login/",
                                                       "{'username_or_email':'%s','password':'%s'}",
                                                       org.owner.username, org.owner.password));

    assert_at(session, "user.initials", "ÉR");
    assert_at(session, "tenant.slug", org.slug);
    expect_at(400,
              post(site, "/api/auth/login/", "{'username_or_email':'%s','password':'x'}",
                   org.owner.email),
              "", json_text("{'detail':'The name or the password is wrong.'}"));
    site.token = text_at(expect_json(200, post(site, "/api/auth/token/refresh/", "{'refresh':'%s'}",
                                               text_at(session, "refresh"))),
                         "access");
    expect_at(200, get(site, "/api/users/me/"), "", text_at(session, "user"));
    expect_at(
        200,
        patch(site, "/api/users/me/", "{'first_name':'Eva','email':'x@y.example','role':'viewer'}"),
        "full_name", "Eva Reis");
    expect_at(200, patch(site, "/api/users/me/", "{'bio':'ignored'}"), "email", org.owner.email);

    const char *change =
        json_text("'old_password':'%s','new_password':'%s'", org.owner.password, GOOD_PASSWORD);
    expect_at(
        400,
        post(site, "/api/users/me/change-password/", "{%s,'new_password_confirm':'other'}", change),
        "", json_text("{'new_password_confirm':['The two passwords differ.']}"));
    expect(200, post(site, "/api/users/me/change-password/", "{%s,'new_password_confirm':'%s'}",
                     change, GOOD_PASSWORD));
    expect(401, get(owner, "/api/users/me/"));
    expect(200, post(site, "/api/auth/logout/", "{}"));
    expect(401, get(site, "/api/users/me/"));
}

Test(team_api, someone_with_no_account_follows_the_link)
{
    const char *email = address(&org, "joao");
    owner.host = "attacker.example";
    struct reply *created = expect(
        201, post(owner, INVITES,
                  "{'email':'%s','message':'Bem-vindo!\\n<script>x</script> {{link}}'}", email));
    const struct json *mail = mail_to(email, 1);
    const char *token = mailed(mail, "\nhttps://app.example/accept-invite?token=");

    assert_at(created->json, "role", "viewer");
    assert_at(created->json, "status", "pending");
    assert_at(created->json, "invited_by_name", "élia Reis");
    assert_lacks(created->body, token);
    assert_contains(text_at(mail, "text"), "Bem-vindo!\n<script>x</script> {{link}}");
    assert_contains(text_at(mail, "html"), "&lt;script&gt;x&lt;/script&gt; {{link}}");

    for (int i = 0; i < 2; i++)
        expect_at(200, get(ANONYMOUS, fmt("/api/invites/validate/?token=%s", token)), "tenant_slug",
                  org.slug);
    const struct json *joined = expect_json(201, team_accept(token, GOOD_PASSWORD));
    assert_at(joined, "user.first_name", "João");
    assert_at(joined, "user.last_name", "da Silva");
    assert_at(joined, "membership.invited_by_email", org.owner.email);
    assert_at(joined, "membership.can_write", "false");
    expect_at(200, get(owner, fmt(MEMBERS "%s/", text_at(joined, "membership.id"))), "",
              text_at(joined, "membership"));
    expect_at(200, get(owner, invite_path(created->json, "")), "status", "accepted");
    expect(200, try_login(email, GOOD_PASSWORD));

    expect(400, team_accept(token, GOOD_PASSWORD));
    expect(400, get(ANONYMOUS, fmt("/api/invites/validate/?token=%s", token)));
    expect(400, post(owner, invite_path(created->json, "resend/"), "{}"));
    expect(400, del(owner, invite_path(created->json, "")));
    assert_contains(text_at(expect_json(400, team_invite(owner, email, "viewer")), "email.0"),
                    "member");
    assert_lacks(staffd_log(), token);
}

Test(team_api, someone_with_an_account_signs_in_to_accept)
{
    struct org home = new_org("--owner-first-name Hana");
    struct person guest = home.owner;
    struct client here = {.host = owner.host};
    const char *login =
        json_text("{'username_or_email':'%s','password':'%s'}", guest.email, guest.password);

    expect(403, post(here, "/api/auth/login/", "%s", login));
    expect(201, team_invite(owner, guest.email, "admin"));
    const char *token = link_token(guest.email, 1);
    expect(403, post(owner, INVITES "accept/", "{'token':'%s'}", token));

    here.token = text_at(expect_json(200, post(here, "/api/auth/login/", "%s", login)), "access");
    expect(403, get(here, MEMBERS));
    expect(403, get(here, "/api/users/me/"));
    const struct json *joined =
        expect_json(200, post(here, INVITES "accept/", "{'token':'%s'}", token));
    assert_at(joined, "membership.role", "admin");
    assert_at(joined, "membership.user.first_name", "Hana");
    expect_at(200, get(here, MEMBERS), "count", "2");
    expect_at(200, get(guest.client, MEMBERS), "count", "1");
    expect(400, post(here, INVITES "accept/", "{'token':'%s'}", token));
}

Test(team_api, invites_are_resent_cancelled_and_expire)
{
    const char *emails[] = {address(&org, "a"), address(&org, "b"), address(&org, "c")};
    const struct json *invites[3];
    const char *tokens[3];

    for (size_t i = 0; i < 3; i++) {
        invites[i] = expect_json(201, team_invite(owner, emails[i], "operator"));
        tokens[i] = link_token(emails[i], 1);
    }
    assert_contains(
        text_at(expect_json(400, team_invite(owner, address(&org, "A"), "viewer")), "email.0"),
        "pending");
    expect(400, staff_invite(owner, emails[0], ""));
    expect(400, team_invite(owner, address(&org, "d"), "king"));

    expect(200, post(owner, invite_path(invites[0], "resend/"), "%s", ""));
    expect(204, del(owner, invite_path(invites[1], "")));
    sql("UPDATE invitation SET expires_at = 1 WHERE email = '%s'", emails[2]);
    for (size_t i = 0; i < 3; i++)
        expect(400, team_accept(tokens[i], GOOD_PASSWORD));
    assert_text(listed("pending"), emails[0]);
    assert_text(listed("cancelled"), emails[1]);
    assert_text(listed("expired"), emails[2]);
    assert_text(listed(""), fmt("%s,%s,%s", emails[2], emails[1], emails[0]));
    expect_at(200, get(owner, invite_path(invites[2], "")), "is_expired", "true");
    expect(400, post(owner, invite_path(invites[2], "resend/"), "{}"));
    expect(404, get(owner, INVITES "0/"));

    expect(201, team_accept(link_token(emails[0], 2), GOOD_PASSWORD));
    assert_text(listed("accepted"), emails[0]);
    expect(201, team_invite(owner, emails[1], "viewer"));
    expect(201, team_invite(owner, emails[2], "viewer"));
}

Test(team_api, members_are_changed_removed_and_counted)
{
    struct person ann = new_person(&org, "MANAGER", "ann");
    struct person bob = new_person(&org, "VIEWER", "bob");
    const char *path = fmt(MEMBERS "%s/", ann.id);

    expect(200, patch(owner, path, "{'role':'operator'}"));
    assert_at(info_of(&org, &ann), "role", "MANAGER");
    const struct json *promoted = expect_json(200, patch(owner, path, "{'role':'admin'}"));
    assert_at(promoted, "can_manage_team", "true");
    assert_at(promoted, "can_delete_tenant", "false");
    expect_at(200, patch(owner, path, "{'status':'suspended'}"), "status", "suspended");
    expect(204, del(owner, fmt(MEMBERS "%s", bob.id)));
    expect(201, staff_invite(owner, address(&org, "new"), ""));

    assert_text(column_at(expect_json(200, get(owner, MEMBERS)), "results", "status"),
                "inactive,suspended,active");
    expect_at(200, get(owner, MEMBERS "stats/"), "",
              json_text("{'total_members':3,'active_members':1,'pending_invites':1,"
                        "'members_by_role':{'owner':1,'admin':1,'operator':0,'viewer':1},"
                        "'members_by_status':{'active':1,'inactive':1,'suspended':1}}"));
    expect(404, get(owner, MEMBERS "abc/"));
    expect_at(404, get(owner, "/api/team/nothing"), "",
              json_text("{'detail':'There is no such route.'}"));

    path = fmt(MEMBERS "%s/", org.owner.id);
    assert_contains(expect(400, patch(owner, path, "{'role':'admin'}"))->body, "active owner");
    assert_contains(expect(400, del(owner, path))->body, "active owner");
}

Test(team_api, lists_page_by_offset_or_by_number)
{
    for (int i = 0; i < 3; i++)
        expect(201, team_invite(owner, address(&org, fmt("p%d", i)), "viewer"));

    const char *base = fmt("http://%s" INVITES "?status=pending&limit=", owner.host);
    const struct json *middle =
        expect_json(200, get(owner, INVITES "?status=pending&limit=1&offset=1"));
    assert_at(middle, "count", "3");
    assert_at(middle, "results.0.email", address(&org, "p1"));
    assert_at(middle, "next", fmt("%s1&offset=2", base));
    assert_at(middle, "previous", fmt("%s1&offset=0", base));

    const struct json *last =
        expect_json(200, get(owner, INVITES "?page=2&page_size=2&status=pending"));
    assert_text(column_at(last, "results", "email"), address(&org, "p0"));
    assert_at(last, "next", "null");
    assert_at(last, "previous", fmt("%s2&page=1", base));
}

Test(team_api, mail_is_in_the_tenants_language)
{
    const char *expected[][4] = {
        {"en", "You are invited", "Your Test Org account", "Reset your"},
        {"es", "Te invitamos", "Tu cuenta", "Restablece"},
        {"it", "Invito", "Il tuo account", "Reimposta"},
        {"pt", "Convite", "Sua conta", "Redefina"},
    };

    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        const char *language = expected[i][0];
        const char *invitee = address(&org, fmt("i%s", language));
        expect(200, put(owner, "/api/staff/settings", "{'language':'%s'}", language));
        expect(201, team_invite(owner, invitee, "viewer"));
        const char *member = create_named(&org, "A", "B", "STAFF", language).email;
        assert_contains(text_at(mail_to(invitee, 1), "subject"), expected[i][1]);
        assert_contains(text_at(mail_to(member, 1), "subject"), expected[i][2]);
        expect(200, post(ANONYMOUS, "/api/users/password/reset/", "{'email':'%s'}", member));
        assert_contains(text_at(mail_to(member, 2), "subject"), expected[i][3]);
        assert_contains(text_at(mail_to(member, 2), "html"), fmt("lang=\"%s\"", language));
    }
}
