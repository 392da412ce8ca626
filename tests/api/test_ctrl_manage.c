#include "../support/people.h"

#define act(org, api, person, more) \
    post((org).owner.client, STAFF(api), "{'staff_id':'%s'" more "}", (person).uuid)

Test(ctrl_manage, disabling_ends_access_at_once_and_for_good)
{
    struct org org = new_org("");
    struct person admin = new_person(&org, "ADMIN", "ann");

    expect(200, post(admin.client, STAFF("listStaffUsers"), "[]"));
    expect_at(200, act(org, "setStaffStatus", admin, ",'status':'inactive'"), "status", "inactive");
    expect(401, post(admin.client, STAFF("listStaffUsers"), "[]"));
    expect_at(403, try_login(admin.email, admin.password), "code", "ACCOUNT_INACTIVE");

    expect(200, act(org, "setStaffStatus", admin, ",'status':'active'"));
    expect(401, post(admin.client, STAFF("listStaffUsers"), "[]"));
    expect(401,
           post(ANONYMOUS, AUTH("refreshToken"), "{'refresh_token':'%s'}", admin.refresh_token));
    log_in(&admin);
    expect_at(200, act(org, "updateStaffUser", admin, ",'role':'VIEWER'"), "role", "VIEWER");
    expect(403, post(admin.client, STAFF("listStaffUsers"), "[]"));

    assert_text(
        audit_actions(&org),
        "create_tenant,create_user,login_success,create_user,login_success,change_password,"
        "user_status_suspended,login_attempt,user_status_active,login_success,update_user,access_denied");
    assert_text(
        sql("SELECT actor_id, ip_address, user_agent, details FROM audit_entry WHERE tenant_id = %s AND action = 'update_user'",
            org.id),
        json_text(
            "%s\t127.0.0.1\tstaffd-tests\t{'changes':{'rank':'viewer'},'previous':{'rank':'admin'}}",
            org.owner.id));
}

Test(ctrl_manage, a_tenant_keeps_an_active_owner)
{
    struct org org = new_org("");

    expect_at(400, act(org, "updateStaffUser", org.owner, ",'role':'ADMIN'"), "code", "LAST_OWNER");
    expect_at(400, act(org, "setStaffStatus", org.owner, ",'status':'deactivated'"), "code",
              "LAST_OWNER");
    expect(400, act(org, "updateStaffUser", org.owner, ""));
    new_person(&org, "OWNER", "second");
    expect(400, act(org, "setStaffStatus", org.owner, ",'status':'deactivated'"));
    expect_at(200, act(org, "updateStaffUser", org.owner, ",'role':'STAFF'"), "role", "STAFF");
}

Test(ctrl_manage, a_reset_mails_a_new_password_and_ends_the_old_one)
{
    struct org org = new_org("");
    struct person ann = new_person(&org, "ADMIN", "ann");

    for (int i = 0; i < 5; i++)
        try_login(ann.email, "wrong");
    expect_at(200, act(org, "resetStaffPassword", ann, ""), "must_change_password", "true");
    expect(401, post(ann.client, STAFF("listStaffUsers"), "{}"));
    expect(401, try_login(ann.email, ann.password));
    expect(200, try_login(ann.email, mailed(mail_to(ann.email, 2), "Password: ")));
    expect_at(200, act(org, "resetStaffTwoFactor", ann, ""), "two_fa_status", "NOT_CONFIGURED");
}

Test(ctrl_manage, correcting_an_address_withdraws_the_password_sent_to_the_wrong_one)
{
    struct org org = new_org("");
    struct person person = create_named(&org, "Jane", "Doe", "STAFF", "typo");
    const char *misdirected = mailed(mail_to(person.email, 1), "Password: ");
    const char *right = address(&org, "jane");

    expect_at(400,
              post(org.owner.client, STAFF("updateStaffUser"), "{'staff_id':'%s','email':'%s'}",
                   person.uuid, org.owner.email),
              "code", "EMAIL_TAKEN");
    expect_at(200,
              post(org.owner.client, STAFF("updateStaffUser"), "{'staff_id':'%s','email':'%s'}",
                   person.uuid, right),
              "email", right);
    expect(401, try_login(person.username, misdirected));
    expect(200, try_login(right, mailed(mail_to(right, 1), "Password: ")));
}

Test(ctrl_manage, only_its_holder_changes_an_account_that_two_tenants_share)
{
    struct org org = new_org("");
    struct person ann = new_person(&org, "STAFF", "ann");

    assert_at(parse(output_of(cli("tenant create --slug %s-b --name B --owner-email %s --json",
                                  org.slug, ann.email))),
              "password", "null");
    expect_at(403, act(org, "resetStaffPassword", ann, ""), "code", "SHARED_ACCOUNT");
    expect_at(403, act(org, "resetStaffTwoFactor", ann, ""), "code", "SHARED_ACCOUNT");
    expect_at(403, act(org, "unlockStaffUser", ann, ""), "code", "SHARED_ACCOUNT");
    expect_at(403, act(org, "updateStaffUser", ann, ",'email':'mine@else.example'"), "code",
              "SHARED_ACCOUNT");
    expect(200, act(org, "setStaffStatus", ann, ",'status':'deactivated'"));
    expect(200, try_login(ann.email, ann.password));
}

Test(ctrl_manage, an_address_that_a_manager_typed_cannot_own_a_second_tenant)
{
    struct org org = new_org("");
    struct person ann = new_person(&org, "STAFF", "ann");
    const char *victim = address(&org, "victim");

    expect(200, post(org.owner.client, STAFF("updateStaffUser"), "{'staff_id':'%s','email':'%s'}",
                     ann.uuid, victim));
    struct run run = cli("tenant create --slug %s-b --name B --owner-email %s", org.slug, victim);
    assert_number(run.status, 1);
    assert_contains(run.output, "reset the password");
    assert_lacks(output_of(cli("tenant list")), fmt("%s-b", org.slug));
}
