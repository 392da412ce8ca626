#include "../support/people.h"

#define TWO_FACTOR "/api/staff/me/two-factor"

static struct org org;
static struct person ann;

static void set_up(void)
{
    org = new_org("");
    ann = new_person(&org, "ADMIN", "ann");
}

TestSuite(two_factor, .init = set_up);

static struct reply *login_with(const char *otp)
{
    return post(ANONYMOUS, AUTH("login"), "{'username':'%s','password':'%s','otp':'%s'}", ann.email,
                ann.password, otp);
}

Test(two_factor, counts_only_once_confirmed_and_its_secret_is_encrypted)
{
    struct person elsewhere = ann;

    expect(400, post(ann.client, TWO_FACTOR "/confirm", "{'otp':'123456'}"));
    expect_at(400, post(ann.client, TWO_FACTOR, "{'password':'wrong'}"), "error.details.0.field",
              "password");
    const struct json *enrolment =
        expect_json(200, post(ann.client, TWO_FACTOR, "{'password':'%s'}", ann.password));
    const char *secret = text_at(enrolment, "data.secret");
    assert_at(enrolment, "data.otpauth_url",
              fmt("otpauth://totp/%s:ann%%40%s.example?secret=%s&issuer=%s", org.slug, org.slug,
                  secret, org.slug));
    assert_at(info_of(&org, &ann), "two_fa_status", "PENDING");
    log_in(&elsewhere);

    expect(400, post(ann.client, TWO_FACTOR "/confirm", "{'otp':'%s'}", otp_for(secret, 5)));
    expect(200, post(ann.client, TWO_FACTOR "/confirm", "{'otp':'%s'}", otp_for(secret, 0)));
    assert_at(info_of(&org, &ann), "two_fa_status", "VERIFIED");
    expect(401, get(elsewhere.client, "/api/users/me/"));
    expect(400, post(ann.client, TWO_FACTOR, "{'password':'%s'}", ann.password));

    const char *raw = output_of(shell("echo %s | base32 -d | basenc --base16", secret));
    assert_lacks(sql("SELECT HEX(totp_secret) FROM account WHERE email = '%s'", ann.email), raw);
    assert_lacks(sql("SELECT details FROM audit_entry WHERE tenant_id = %s", org.id), secret);
}

Test(two_factor, every_login_route_demands_the_code)
{
    const struct json *codes;
    const struct json *routes = parse(output_of(cli("routes --json")));
    size_t logins = 0;

    enable_two_factor(&ann, &codes);
    JSON_EACH (route, routes) {
        const char *fields = column_at(route, "fields", "name");
        if (!json_get_boolean(route, "public") || !strstr(fields, ",password,otp"))
            continue;
        const char *path = text_at(route, "path");
        const char *credentials = json_text(
            "'%s':'%s','password':'%s'", text_at(route, "fields.0.name"), ann.email, ann.password);
        struct reply *refused = post(ANONYMOUS, path, "{%s}", credentials);
        cr_assert(refused->status == 400 || refused->status == 401, "%s", path);
        assert_contains(refused->body, "\"otp\"");
        assert_text(header(refused, "Set-Cookie: "), "(absent)");
        expect(200, post(ANONYMOUS, path, "{%s,'otp':'%s'}", credentials,
                         text_at(codes, fmt("%zu", logins++))));
    }
    assert_number(logins, 4);

    expect(200, post(ANONYMOUS, "/api/users/password/reset/", "{'email':'%s'}", ann.email));
    expect(200, post(ANONYMOUS, "/api/users/password/reset/confirm/",
                     "{'token':'%s','new_password':'%s'}", link_token(ann.email, 2), ann.password));
    expect_at(401, login_with(""), "code", "OTP_REQUIRED");
}

Test(two_factor, a_code_works_once_even_in_parallel)
{
    const struct json *codes;
    const char *secret = enable_two_factor(&ann, &codes);
    const char *tries[] = {otp_for(secret, 1), text_at(codes, "0")};

    for (size_t i = 0; i < COUNT_OF(tries); i++) {
        struct http_call calls[2];
        calls[0] = calls[1] =
            CALL(ANONYMOUS, "POST", AUTH("login"), "{'username':'%s','password':'%s','otp':'%s'}",
                 ann.email, ann.password, tries[i]);
        assert_number(count_status(http_send_together(calls, 2), 2, 200), 1);
    }
    expect_at(401, login_with(otp_for(secret, -1)), "code", "OTP_INVALID");
    expect(200, login_with(output_of(shell("echo %s | tr a-z- 'A-Z '", text_at(codes, "1")))));
}

Test(two_factor, five_wrong_codes_lock_until_a_manager_unlocks)
{
    const char *secret = enable_two_factor(&ann, NULL);

    for (int i = 0; i < 5; i++) {
        expect_at(401, login_with(""), "code", "OTP_REQUIRED");
        expect_at(401, login_with(otp_for(secret, 10 + i)), "code", "OTP_INVALID");
    }
    expect_at(403, login_with(otp_for(secret, 1)), "code", "ACCOUNT_LOCKED");
    expect_at(403, try_login(ann.email, "wrong"), "code", "ACCOUNT_LOCKED");
    assert_at(info_of(&org, &ann), "lock_status", "OTP_LOCKED");
    expect(200, post(org.owner.client, STAFF("unlockStaffUser"), "{'staff_id':'%s'}", ann.uuid));
    expect(200, login_with(otp_for(secret, 1)));

    expect(200,
           post(org.owner.client, STAFF("resetStaffTwoFactor"), "{'staff_id':'%s'}", ann.uuid));
    expect(401, get(ann.client, "/api/users/me/"));
    expect(200, login_with(""));
}

Test(two_factor, renewing_the_codes_and_turning_it_off_take_both_factors)
{
    const struct json *codes;
    const char *both = json_text("'password':'%s','otp'", ann.password);

    enable_two_factor(&ann, &codes);
    const struct json *renewed = expect_json(200, post(ann.client, TWO_FACTOR "/recovery-codes",
                                                       "{%s:'%s'}", both, text_at(codes, "0")));
    expect(400, post(ann.client, TWO_FACTOR "/disable", "{%s:'%s'}", both, text_at(codes, "1")));
    expect(400, post(ann.client, TWO_FACTOR "/disable", "{'password':'wrong','otp':'%s'}",
                     text_at(renewed, "data.recovery_codes.9")));
    expect(200, post(ann.client, TWO_FACTOR "/disable", "{%s:'%s'}", both,
                     text_at(renewed, "data.recovery_codes.9")));
    expect(200, login_with(""));
}

Test(two_factor, a_tenant_can_require_it)
{
    expect_at(200, put(org.owner.client, "/api/staff/settings", "{'require_two_factor':true}"),
              "data.settings.require_two_factor", "true");
    expect_at(403, post(ann.client, STAFF("listStaffUsers"), "{}"), "code",
              "TWO_FACTOR_SETUP_REQUIRED");
    expect_at(200, login_with(""), "must_set_up_two_factor", "true");
    enable_two_factor(&ann, NULL);
    expect(200, get(ann.client, "/api/team/members/"));

    expect(403, get(org.owner.client, "/api/team/members/"));
    output_of(cli("tenant update --slug %s --require-two-factor no", org.slug));
    expect(200, get(org.owner.client, "/api/team/members/"));
}
