#include "release.h"

#include "base/clock.h"

#include <inttypes.h>

static struct client owner;

static void reads_are_the_same(void)
{
    assert_reads_kept("reads.json", owner);
    expect_at(200, get(owner, USERS "?search=nunez"), "data.0.first_name", "José 😀");

    struct time_text until = time_iso_millis(json_get_integer(secret_node(""), "recorded_at"));
    expect_at(200, get(owner, fmt(AUDIT "?end_date=%s", until.text)), "meta.total",
              secret("audit_entries"));
    JSON_EACH (columns, secret_node("csv_headers"))
        assert_contains(expect(200, get(owner, columns->key))->body, columns->text);
}

static void logins_go_on(void)
{
    JSON_EACH (login, secret_node("logins")) {
        const char *email = fmt(AT_NOVA("%s"), login->key);
        expect_at(200, get(renewed_access(login->key), ME), "email", email);

        const struct json *session =
            expect_json(200, post(ANONYMOUS, "/api/staff/refresh-token", "{'refresh_token':'%s'}",
                                  text_at(login, "refresh_token")));
        expect_at(200, get((struct client){text_at(session, "data.access_token")}, ME), "email",
                  email);
        expect(200, post(ANONYMOUS, AUTH("refreshToken"), "{'refresh_token':'%s'}",
                         text_at(session, "data.refresh_token")));
    }
    expect_at(200, get((struct client){secret("issuer.token")}, ME), "email", AT_NOVA("outsider"));
}

static struct reply *login_with_code(const char *code)
{
    return post(ANONYMOUS, AUTH("login"), "{'username':'%s','password':'%s','otp':'%s'}",
                AT_NOVA("totp"), secret("password"), code);
}

static void credentials_work(void)
{
    const char *password = secret("password");

    /* The first login replaces the imported hash. */
    signed_in(AT_NOVA("bcrypt"), password);
    signed_in(AT_NOVA("bcrypt"), password);

    assert_contains(try_login(AT_NOVA("totp"), password)->body, "\"otp\"");
    expect(200, login_with_code(otp_for(secret("totp.secret"), 1)));
    expect(200, login_with_code(secret("totp.codes.0")));
    cr_assert_neq(login_with_code(secret("totp.codes.0"))->status, 200);

    struct client generated = signed_in(AT_NOVA("generated"), secret("generated_password"));
    expect_at(403, get(generated, ME), "code", "PASSWORD_CHANGE_REQUIRED");
    expect(200,
           post(generated, AUTH("changePassword"), "{'current_password':'%s','new_password':'%s'}",
                secret("generated_password"), password));
    expect(200, get(generated, ME));

    expect(200, post(ANONYMOUS, "/api/staff/reset-password",
                     "{'token':'%s','new_password':'quince-Bassoon-48'}", secret("links.reset")));
    signed_in(AT_NOVA("forgetful"), "quince-Bassoon-48");
}

static void the_barred_stay_out(void)
{
    const char *refusals[][2] = {
        {AT_NOVA("waiting"), "ACCOUNT_INACTIVE"},   {AT_NOVA("suspended"), "ACCOUNT_INACTIVE"},
        {AT_NOVA("disabled"), "ACCOUNT_INACTIVE"},  {AT_NOVA("leaver"), "ACCOUNT_INACTIVE"},
        {AT_NOVA("erased"), "INVALID_CREDENTIALS"}, {AT_NOVA("locked"), "ACCOUNT_LOCKED"},
    };

    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        assert_at(try_login(refusals[i][0], secret("password"))->json, "code", refusals[i][1]);
    assert_contains(team_invite(owner, AT_NOVA("blocked"), "viewer")->body, "block");
    expect(400, team_accept(secret("links.withdrawn"), GOOD_PASSWORD));

    for (const char **name = text_split(arena(), "waiting suspended disabled", " "); *name;
         name++) {
        expect(200, patch(owner, fmt(USERS "/%s/status", secret(fmt("ids.%s", *name))),
                          "{'status':'active'}"));
        signed_in(fmt(AT_NOVA("%s"), *name), secret("password"));
    }
}

static const char *granting_roles(struct client client, const char *permission)
{
    return column_at(
        expect_json(200, get(client, fmt("/api/staff/access-check?permission=%s", permission))),
        "data.grants", "role_code");
}

static void roles_and_scopes_hold(void)
{
    struct client nurse = signed_in(AT_NOVA("nurse"), secret("password"));
    struct client manager = signed_in(AT_NOVA("branch-admin"), secret("password"));

    assert_text(granting_roles(nurse, "donors:view"), "NURSE");
    assert_text(granting_roles(nurse, "staff:view"), "LEAD");
    expect(200, get(nurse, fmt(USERS "/%s", secret("ids.totp"))));
    expect(403, get(nurse, fmt(USERS "/%s", secret("ids.waiting"))));

    const struct json *profile = expect_json(200, get(manager, ME));
    assert_at(profile, "permissions.profile.managerType", "BRANCH_ADMIN");
    assert_text(column_at(profile, "branchMemberships", "branch.name"), "Roma,Tivoli");
    assert_text(column_at(profile, "branchMemberships", "isPrimaryManager"), "true,false");
    expect_at(200, get(manager, MANAGER_RULES "?status=PENDING"), "0.email", AT_NOVA("rule"));
}

static const struct json *joined(const char *email)
{
    return expect_json(200, get(signed_in(email, GOOD_PASSWORD), ME));
}

static void links_are_accepted(void)
{
    expect(200, staff_accept(secret("links.staff-mailed"), GOOD_PASSWORD));
    assert_at(joined(AT_NOVA("staff-mailed")), "role", "SALES");
    expect(200, staff_accept(secret("links.staff-shown"), GOOD_PASSWORD));
    assert_at(joined(AT_NOVA("staff-shown")), "role", "SALES");
    expect(201, team_accept(secret("links.team"), GOOD_PASSWORD));
    assert_at(joined(AT_NOVA("team")), "role", "ADMIN");

    expect(201, team_accept(secret("links.rule"), GOOD_PASSWORD));
    const struct json *seller = joined(AT_NOVA("rule"));
    assert_at(seller, "permissions.profile.commission.rate", "7.5");
    assert_at(seller, "branchMemberships.0.branchId", secret("ids.Tivoli"));

    expect(201, staff_invite(owner, AT_NOVA("unmailed"), "collaborator"));
    expect(200, staff_accept(link_token(AT_NOVA("unmailed"), 1), GOOD_PASSWORD));
    assert_text(granting_roles(signed_in(AT_NOVA("unmailed"), GOOD_PASSWORD), "donors:view"),
                "NURSE");
}

static void queued_work_is_done(void)
{
    struct client luna = renewed_access("luna-owner");
    const char *import = fmt("/api/staff/imports/%s", secret("queued_import"));

    signed_in(AT_NOVA("queued"), mailed(mail_to(AT_NOVA("queued"), 1), "Password: "));
    eventually(text_equal(text_at(get(luna, import)->json, "data.created"), "1"));
    expect(200, staff_accept(link_token(AT_NOVA("late"), 1), GOOD_PASSWORD));
    expect_at(200, get(luna, USERS), "meta.total", "2");
}

/* Through each API, for the optional fields that tests/release/interface.py leaves to this test. */
static void a_shared_account_chooses_its_tenant(void)
{
    const struct {
        const char *path, *name, *tenants, *must_set_up;
    } logins[] = {
        {AUTH("login"), "username", "tenants", "must_set_up_two_factor"},
        {"/api/users/token/", "email", "tenants", "must_set_up_two_factor"},
        {"/api/auth/login/", "username_or_email", "tenants", "must_set_up_two_factor"},
        {"/api/staff/login", "email", "error.tenants", "data.must_set_up_two_factor"},
    };

    output_of(cli("tenant update --slug luna --require-two-factor yes"));
    for (size_t i = 0; i < COUNT_OF(logins); i++) {
        const char *path = logins[i].path;
        const char *body = json_text("{'%s':'%s','password':'%s'}", logins[i].name,
                                     AT_NOVA("luna-owner"), secret("password"));
        const char *slugs = column_at(expect_json(400, post(ANONYMOUS, path, "%s", body)),
                                      logins[i].tenants, "slug");
        assert_text(slugs, "luna,nova");
        expect(200, post((struct client){.host = "nova.localhost"}, path, "%s", body));
        expect_at(200, post((struct client){.host = "luna.localhost"}, path, "%s", body),
                  logins[i].must_set_up, "true");
    }
}

static void the_audit_chain_goes_on(void)
{
    const char *checkpoint = secret("checkpoint");
    const char *report;

    eventually(
        strstr(report = output_of(cli("audit verify --checkpoint %s", checkpoint)), " 0 waiting"));
    assert_lacks(report, checkpoint);
    assert_lacks(report, " 0 with personal data erased");
}

static void open_as_written(const char *release)
{
    prepare(release);
    restore(private_backup());
    expect(200, get(signed_in(AT_NOVA("owner"), secret("password")), USERS));
    the_audit_chain_goes_on();
}

static void use_everything(const char *release)
{
    prepare(release);
    restore(renewed_backup());
    owner = renewed_access("owner");
    reads_are_the_same();
    logins_go_on();
    credentials_work();
    roles_and_scopes_hold();
    the_barred_stay_out();
    links_are_accepted();
    queued_work_is_done();
    a_shared_account_chooses_its_tenant();
    the_audit_chain_goes_on();
}

Test(release, the_backup_of_release_1_opens_as_it_was_written, .fini = stack_destroy)
{
    open_as_written("1");
}

Test(release, everything_that_release_1_stored_still_works, .fini = stack_destroy)
{
    use_everything("1");
}

Test(release, the_backup_of_release_2_opens_as_it_was_written, .fini = stack_destroy)
{
    open_as_written("2");

    /* Retiring decrypts every stored secret. It would first wait for the stopped pool's key. */
    stack("stop staffd");
    sql("DELETE FROM key_use");
    output_of(cli("keys rotate"));
    output_of(cli("keys retire"));
    output_of(cli("audit verify --checkpoint %s", secret("checkpoint")));
}

/* The test_release_*.c files use what it stored besides. */
Test(release, what_release_2_stored_as_release_1_did_still_works, .fini = stack_destroy)
{
    use_everything("2");
}

/* From here on, the people are those of tests/release/record_mishaps.py. */
static void open_mishaps(void)
{
    prepare("1-mishaps");
    restore(private_backup());

    /* Only now, since the migration compares these times with those of the audit log. */
    sql("UPDATE invitation SET expires_at = %" PRId64 ", token_expires_at = expires_at",
        clock_now() + DAY);
    owner = signed_in(AT_NOVA("owner"), secret("password"));
}

static const struct json *user_named(const char *name)
{
    return node_at(expect_json(200, get(owner, path_of(name))), "data.user");
}

static struct reply *validate(const char *name)
{
    return get(ANONYMOUS, fmt("/api/invites/validate/?token=%s", secret(fmt("links.%s", name))));
}

static void withdrawn_rows_show_no_account(void)
{
    for (const char **name = text_split(arena(), "taken orphan", " "); *name; name++) {
        const struct json *info =
            expect_json(200, post(owner, STAFF("getStaffInfo"), "{'staff_id':'%s'}",
                                  secret(fmt("ids.%s", *name))));
        assert_at(info, "email", fmt(AT_NOVA("%s"), *name));
        assert_contains(text_at(info, "username"), "invitee-");
        assert_at(info, "failed_login_attempts", "0");
    }
    signed_in(AT_NOVA("taken"), secret("password"));

    /* Only the withdrawn row had kept this account after its erasure. */
    assert_text(sql("SELECT COUNT(*) FROM account WHERE email = '" AT_NOVA("orphan") "'"), "0");
    expect(201, team_invite(owner, AT_NOVA("orphan"), "viewer"));
    expect(201, team_accept(latest_link(AT_NOVA("orphan")), GOOD_PASSWORD));
}

static void offers_depend_on_their_backers(void)
{
    expect(400, validate("raised-dismissed"));
    expect_at(200, validate("raised-stays"), "role", "owner");
    expect(200, del(owner, path_of("raiser-stays")));
    expect(400, validate("raised-stays"));

    const char *alias = fmt("/api/team/invites/%s/",
                            sql("SELECT id FROM invitation WHERE email = '" AT_NOVA("alias") "'"));
    expect(400, validate("alias"));
    expect_at(200, get(owner, alias), "is_valid", "false");
    expect_at(200, post(owner, fmt("%sresend/", alias), "{}"), "is_valid", "true");
}

static void leave_dates_act(void)
{
    eventually(text_equal(text_at(user_named("overdue"), "roles"), "[]"));
    assert_text(sql("SELECT COUNT(*) FROM audit_entry WHERE action = 'user_left'"
                    " AND resource_id = '%s'",
                    secret("ids.leaver")),
                "1");
    assert_text(column_at(user_named("later"), "roles", "role_code"), "NURSE");
    assert_text(
        sql("SELECT leaves_at > 4086460800000 FROM member WHERE uuid = '%s'", secret("ids.later")),
        "1");
    assert_at(user_named("dateless"), "leave_date", "null");
    assert_text(granting_roles(signed_in(AT_NOVA("dateless"), secret("password")), "donors:view"),
                "NURSE");
}

static void trust(const char *issuer, const char *key)
{
    const char *file = fmt("%s/issuer-secret", stack_dir());

    output_of(shell("echo %s > %s", key, file));
    output_of(cli("tenant trust --slug nova --issuer %s --algorithm HS256 --secret-file %s", issuer,
                  file));
}

static void subjects_stay_with_their_issuer(void)
{
    trust("https://issuer.example/auth/v1/next", secret("issuer.next_secret"));
    expect(403, get((struct client){secret("issuer.next_token")}, ME));
    trust("https://issuer.example/auth/v1", secret("issuer.secret"));
    expect_at(200, get((struct client){secret("issuer.token")}, ME), "email", AT_NOVA("outsider"));
}

static void a_promotion_retires_a_choosers_password(void)
{
    signed_in(AT_NOVA("puppet"), secret("password"));
    expect(200, put(owner, path_of("puppet"), "{'rank':'admin'}"));
    expect_at(401, try_login(AT_NOVA("puppet"), secret("password")), "code", "PASSWORD_EXPIRED");
}

Test(release, migrating_mends_what_the_faults_of_release_1_left, .fini = stack_destroy)
{
    open_mishaps();
    withdrawn_rows_show_no_account();
    offers_depend_on_their_backers();
    leave_dates_act();
    subjects_stay_with_their_issuer();
    a_promotion_retires_a_choosers_password();
    output_of(cli("audit verify --checkpoint %s", secret("checkpoint")));
}

Test(release, the_life_cycle_migration_can_run_twice, .fini = stack_destroy)
{
    const char *checksums = "CHECKSUM TABLE account, member, invitation, invitation_backer, login";

    prepare("1-mishaps");
    restore_stopped(private_backup());
    const char *before = sql("%s", checksums);
    sql("DELETE FROM schema_migration WHERE version = 6");
    assert_contains(output_of(cli("migrate")), "0006");
    assert_text(sql("%s", checksums), before);
}

/* tests/run repeats this with the replies that the API tests got. */
Test(release, every_released_interface_is_still_there)
{
    output_of(shell("/usr/bin/python3 \"$TEST_ROOT/tests/release/interface.py\" \"$TEST_STAFFD\""));
}
