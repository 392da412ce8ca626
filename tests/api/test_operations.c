#include "../support/organisation.h"

Test(operations, probes_are_open_and_metrics_are_not)
{
    struct org org = new_org("");
    struct client scraper = {
        output_of(shell("sed -n 's/^metrics_token = //p' %s/secrets.conf", stack_dir()))};

    expect_at(200, get(ANONYMOUS, "/healthz"), "status", "ok");
    expect_at(200, get(ANONYMOUS, "/readyz"), "status", "ok");
    expect(404, get(ANONYMOUS, "/metrics"));
    expect(404, get(org.owner.client, "/metrics"));
    assert_contains(expect(200, get(scraper, "/metrics"))->body,
                    "staffd_workers{pool=\"slow\"} 2\n");
}

static struct run recover(const struct org *org, const char *email, const char *options)
{
    return cli("owner recover --tenant %s --email %s %s", org->slug, email, options);
}

static const char *password_in(struct run run)
{
    const char *start = strstr(output_of(run), "Password: ") + 10;

    return text_slice(arena(), start, strcspn(start, "\n"));
}

Test(operations, a_locked_out_owner_is_recovered)
{
    struct org org = new_org("");
    const char *email = org.owner.email;

    enable_two_factor(&org.owner, NULL);
    for (int i = 0; i < 5; i++)
        try_login(email, "wrong");
    expect_at(401, try_login(email, password_in(recover(&org, email, ""))), "code", "OTP_REQUIRED");
    expect(401, get(org.owner.client, USERS));

    struct reply *login = try_login(email, password_in(recover(&org, email, "--reset-two-factor")));
    struct client recovered = {text_at(expect_json(200, login), "access_token")};
    expect_at(403, get(recovered, USERS), "error.code", "PASSWORD_CHANGE_REQUIRED");
    assert_contains(audit_actions(&org), "recover_owner");
}

Test(operations, recovering_makes_an_owner_only_when_asked)
{
    struct org org = new_org("");
    struct person heir = new_person(&org, "STAFF", "heir");

    assert_contains(recover(&org, heir.email, "").output, "--promote");
    assert_contains(recover(&org, new_org("").owner.email, "--promote").output, "No member");
    expect(200, try_login(heir.email, heir.password));
    expect(200, try_login(heir.email, password_in(recover(&org, heir.email, "--promote"))));
    expect_at(200, get(org.owner.client, fmt(USERS "/%s", heir.uuid)), "data.user.rank", "owner");
}
