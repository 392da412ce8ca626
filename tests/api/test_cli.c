#include "../support/people.h"

static const char *failure(int status, struct run run)
{
    assert_number(run.status, status);
    return run.output;
}

Test(cli, mistakes_are_named_and_leave_nothing_behind)
{
    struct org org = new_org("");
    const char *create = fmt("tenant create --name N --owner-email %s", address(&org, "new"));

    assert_contains(failure(2, cli("%s", create)), "--slug is required");
    assert_contains(failure(2, cli("%s --slug 'a b'", create)), "--slug: Must be");
    assert_contains(failure(2, cli("%s --slug a --time-zone Mars", create)), "--time-zone");
    assert_contains(failure(2, cli("%s --slug a --colour red", create)), "unknown option --colour");
    assert_contains(failure(1, cli("%s --slug %s", create, org.slug)), "exists");
    assert_contains(failure(1, cli("%s --slug %s-b --host %s", create, org.slug, org.host)),
                    "belongs to");
    assert_contains(failure(2, cli("frobnicate")), "Usage:");
    assert_contains(failure(1, cli("mail retry 999999999")), "no message");
    assert_contains(failure(1, cli("serve")), "Address already in use");
    assert_text(sql("SELECT COUNT(*) FROM account WHERE email = '%s'", address(&org, "new")), "0");
    expect(200, post(org.owner.client, STAFF("listStaffUsers"), "{}"));
}

Test(cli, changed_settings_apply_to_the_next_request)
{
    struct org org = new_org("");

    output_of(
        cli("tenant update --slug %s --username-prefix x%s --frontend-url https://app.example/",
            org.slug, org.slug));
    struct person person = create_named(&org, "Jane", "Doe", "STAFF", "jane");
    assert_contains(person.username, fmt("x%s.jdoe.", org.slug));
    assert_contains(text_at(mail_to(person.email, 1), "text"), "\nhttps://app.example\n");
    assert_contains(output_of(cli("tenant list --json")), json_text("'hosts':['%s']", org.host));
    assert_contains(audit_actions(&org), "update_tenant");
}
