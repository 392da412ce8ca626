#include "release.h"

#include "../support/relay.h"

#include "base/crypto.h"

#include <stdlib.h>

/* What release 2 added to people, tenants, imports and mail. reads.json has how the rest shows. */

static struct client owner, vega;

static void assert_picture(struct reply *reply, const char *name)
{
    struct bytes body = {(const uint8_t *)expect(200, reply)->body,
                         strtoul(header(reply, "Content-Length: "), NULL, 10)};

    assert_text(header(reply, "Content-Type: "), "image/png");
    assert_text(base64_encode(arena(), body), secret(fmt("pictures.%s", name)));
}

static void profiles_and_pictures_show(void)
{
    struct client image = {.headers = {"Accept: image/*"}};
    struct client profiled = signed_in(AT_NOVA("profiled"), secret("password"));

    assert_picture(get(image, secret("photo_url") + strlen(secret("public_url"))), "photo");
    assert_picture(get(ANONYMOUS, "/api/staff/public/logo/nova"), "logo");
    expect_at(200, get(profiled, "/api/users/me/profile/"), "theme_preference", "dark");
    expect_at(200, get(profiled, "/api/users/me/"), "time_format", "12h");
    expect(409, put(owner, path_of("nurse"), "{'employee_number':'é-0042'}"));
    assert_contains(expect(200, get(owner, "/api/staff/permissions"))->body, "Read the wiki");
}

static void the_overview_was_counted_ahead(void)
{
    const struct json *overview = expect_json(200, get(owner, "/api/staff/overview"));

    assert_contains(text_at(overview, "data.counted_at"), "Z");
    assert_at(overview, "data.attention_totals.no_second_factor", secret("no_second_factor"));
}

static void limits_bind(void)
{
    struct client limited = signed_in(AT_NOVA("limited"), secret("password"));
    const char *suspension = fmt("%s/status", path_of("temp"));

    expect(201, team_accept(secret("links.limited-rule"), GOOD_PASSWORD));
    struct client newcomer = signed_in(AT_NOVA("limited-rule"), GOOD_PASSWORD);
    expect(403, patch(newcomer, suspension, "{'status':'suspended'}"));
    expect(200, patch(limited, suspension, "{'status':'suspended'}"));
    expect(403, del(limited, path_of("temp")));
    expect(200, del(newcomer, path_of("temp")));
}

static void backers_and_choosers_are_remembered(void)
{
    const char *offer = fmt("/api/invites/validate/?token=%s", secret("links.raised"));

    expect_at(200, get(ANONYMOUS, offer), "role", "owner");
    expect(200, del(owner, path_of("raiser")));
    expect(400, get(ANONYMOUS, offer));

    signed_in(AT_NOVA("puppet"), secret("password"));
    expect(200, put(owner, path_of("puppet"), "{'rank':'owner'}"));
    expect_at(401, try_login(AT_NOVA("puppet"), secret("password")), "code", "PASSWORD_EXPIRED");
}

static void an_unproven_factor_is_dropped_at_joining(void)
{
    const char *email = AT_NOVA("unproven");
    int mails = (int)delivered_to(email)->count;

    expect(201, team_invite(vega, email, "viewer"));
    expect(201, team_accept(link_token(email, mails + 1), secret("password")));
    expect_at(200, get(owner, path_of("unproven")), "data.user.member_status", "suspended");
}

static void keyed_digests_are_recognised(void)
{
    const char *refresh = "/api/staff/refresh-token";

    assert_at(try_login(AT_NOVA("nobody"), GOOD_PASSWORD)->json, "code", "ACCOUNT_LOCKED");

    /* This API takes a used token until its successor is, and derives that again. */
    expect_at(200,
              post(ANONYMOUS, "/api/users/token/refresh/", "{'refresh':'%s'}",
                   secret("refresh_chain.used")),
              "refresh", secret("refresh_chain.next"));
    expect(401, post(ANONYMOUS, refresh, "{'refresh_token':'%s'}", secret("refresh_chain.used")));
    expect(401, post(ANONYMOUS, refresh, "{'refresh_token':'%s'}", secret("refresh_chain.next")));
}

static void a_tenants_lifetimes_hold(void)
{
    expect(200, post(ANONYMOUS, "/api/staff/refresh-token", "{'refresh_token':'%s'}",
                     secret("logins.vega-owner.refresh_token")));
    signed_in(AT_NOVA("vega-owner"), secret("password"));
    assert_text(sql("SELECT DISTINCT (l.expires_at - l.created_at) DIV 3600000 FROM login l"
                    " JOIN tenant t ON t.id = l.tenant_id WHERE t.slug = 'vega'"),
                "12");

    expect(201, team_invite(vega, AT_NOVA("month"), "viewer"));
    assert_text(sql("SELECT (expires_at - created_at) DIV 86400000 FROM invitation"
                    " WHERE email = '" AT_NOVA("month") "'"),
                "30");
    expect_at(200, get(vega, "/api/staff/settings"), "data.settings.scim_invites", "false");
}

static void queued_mail_is_sent(void)
{
    const struct json *invitation = mail_to(AT_NOVA("vega-invitee"), 1);

    assert_at(invitation, "from", "staff@vega.example");
    assert_at(invitation, "reply_to", "hr@vega.example");
    assert_contains(text_at(invitation, "text"), "https://app.vega.example/join?token=");
    expect(201, team_accept(mailed(invitation, "token="), GOOD_PASSWORD));

    const struct json *reset = mail_to(AT_NOVA("rehired"), 1);
    assert_contains(text_at(reset, "html"), "/api/staff/public/logo/nova");
    expect(200, use_reset_link(mailed(reset, "token="), "quince-Bassoon-48"));

    eventually(text_equal(queued(AT_NOVA("noticed"), "state"), "sent"));
    assert_text(queued(AT_NOVA("noticed"), "template"), "two_factor_off");
}

static const struct json *import_named(const char *name)
{
    return node_at(expect_json(200, get(vega, fmt("/api/staff/imports/%s", secret(name)))), "data");
}

static const struct json *in_vega(const char *email)
{
    return node_at(expect_json(200, get(vega, fmt(USERS "?search=%s", email))), "data.0");
}

static void imports_go_on(void)
{
    const struct json *finished = import_named("finished_import");

    assert_at(finished, "skipped", "1");
    assert_at(finished, "disabled", "1");
    assert_contains(text_at(finished, "warnings"), "shoe size");

    eventually(text_equal(text_at(import_named("queued_feed"), "status"), "done"));
    const struct json *joiner = in_vega(AT_NOVA("joiner")), *boss = in_vega(AT_NOVA("boss"));
    assert_at(joiner, "job_title", "Driver");
    assert_at(joiner, "employee_number", "7");
    assert_at(joiner, "center_name", "Depot");
    assert_at(joiner, "manager_id", text_at(boss, "user_id"));
    assert_at(in_vega(AT_NOVA("former")), "member_status", "disabled");

    for (int i = 0; i < json_get_integer(secret_node(""), "old_hashes"); i++)
        signed_in(fmt(AT_NOVA("h%d"), i), secret("password"));
}

static const char *far_off_expiry(void)
{
    const struct json *nurse = expect_json(200, get(owner, path_of("nurse")));

    return column_at(nurse, "data.user.roles", "expires_at");
}

/* As if older rules had put the end of that day ten minutes sooner. */
static void a_local_expiry_is_worked_out_again(void)
{
    sql("UPDATE role_grant g JOIN local_expiry e ON e.at = g.expires_at"
        " SET g.expires_at = g.expires_at - 600000;"
        "UPDATE local_expiry SET at = at - 600000");
    assert_contains(far_off_expiry(), ":49:59");
    sql("UPDATE time_zone_rules SET version = '', checked_at = 0");
    eventually(strstr(far_off_expiry(), ":59:59"));
}

/* The provider takes each refresh token once, and the one in the settings has been used. */
static void the_mail_providers_token_is_the_stored_one(void)
{
    const char *port = stack("free-port");
    const char *url = fmt("http://127.0.0.1:%s/token", port);

    stack("start-helper token_server %s %s", port, stack_dir());
    output_of(shell("curl -sf %s -d 'grant_type=refresh_token&refresh_token=refresh/0'"
                    " -d client_id=app --data-urlencode 'client_secret=a&b=c d'",
                    url));
    relay.port = stack("free-port");
    trust_relay();
    start_relay("starttls");
    setenv("STAFFD_MAIL_SMTP_URL", fmt("smtp://127.0.0.1:%s", relay.port), 1);
    setenv("STAFFD_MAIL_SMTP_USER", "mailer", 1);
    setenv("STAFFD_MAIL_OAUTH_TOKEN_URL", url, 1);
    setenv("STAFFD_MAIL_OAUTH_CLIENT_ID", "app", 1);
    setenv("STAFFD_MAIL_OAUTH_CLIENT_SECRET", "a&b=c d", 1);
    setenv("STAFFD_MAIL_OAUTH_REFRESH_TOKEN", "refresh/0", 1);
    output_of(cli("mail test a@b.example"));
    mail_in("Inbox", "a@b.example", 1);
}

/* For an optional field that tests/release/interface.py leaves to this test. */
static void a_joiner_is_told_to_set_up_two_factors(void)
{
    output_of(cli("tenant update --slug vega --require-two-factor yes"));
    expect_at(200,
              post(ANONYMOUS, "/api/staff/accept-invitation", "{'token':'%s','password':'%s'}",
                   link_token(AT_NOVA("month"), 1), GOOD_PASSWORD),
              "data.must_set_up_two_factor", "true");
}

Test(release, the_people_imports_and_mail_of_release_2_still_work, .fini = stack_destroy)
{
    prepare("2");
    restore_stopped(renewed_backup());
    assert_contains(output_of(cli("mail list")), "The queue is paused");
    stack("start-staffd");
    owner = renewed_access("owner");
    vega = renewed_access("vega-owner");

    the_overview_was_counted_ahead();
    profiles_and_pictures_show();
    keyed_digests_are_recognised();
    a_tenants_lifetimes_hold();
    queued_mail_is_sent();
    imports_go_on();
    limits_bind();
    backers_and_choosers_are_remembered();
    an_unproven_factor_is_dropped_at_joining();
    a_joiner_is_told_to_set_up_two_factors();
    a_local_expiry_is_worked_out_again();
    the_mail_providers_token_is_the_stored_one();
}
