#include "../../support/authenticator.h"
#include "../life_cycle/scene.h"

#define RESETTING "POST " USERS "/$uuid/reset-two-factor {}"
#define WITH_NEW_PASSWORD ",'password':'" NEW_PASSWORD "'"

TestSuite(passkey_retirement, .init = set_the_scene);

static struct authenticator *accept_with_passkey(const char *token)
{
    struct authenticator *key = new_authenticator(COSE_ES256);

    expect(200, post(ANONYMOUS, "/api/staff/accept-invitation", "{'token':'%s','credential':%s}",
                     token, creation_for(key, invitation_options(token), HONEST)));
    return key;
}

static void expect_gone(struct authenticator *key)
{
    expect_at(401, passkey_login(key, ""), "error.code", "PASSKEY_INVALID");
}

static void expect_to_need_password(struct authenticator *key)
{
    expect_at(401, passkey_login(key, ""), "error.code", "PASSKEY_NEEDS_PASSWORD");
}

Test(passkey_retirement, an_admin_lets_back_in_someone_who_had_nothing_else)
{
    struct person admin = new_ranked("admin"), ann = new_invitee(owner, "", true);
    struct authenticator *key = accept_with_passkey(latest_link(ann.email));
    struct client lost = passkey_client(key, "");
    const struct json *page =
        expect_json(200, get(admin.client, fmt(USERS "/%s?full=true", ann.uuid)));

    assert_at(page, "data.passkey_count", "1");
    assert_contains(text_at(page, "data.allowed_actions"), "reset_two_factor");
    change(admin.client, RESETTING, &ann);
    expect_gone(key);
    expect(401, get(lost, ME));
    expect(200, use_reset_link(latest_link(ann.email), NEW_PASSWORD));
    expect(200, try_login(ann.email, NEW_PASSWORD));
}

Test(passkey_retirement, only_the_operator_resets_above_the_ceiling_or_a_shared_account)
{
    struct person admin = new_ranked("admin"), ann = new_person(&org, "STAFF", "ann");
    struct authenticator *owners = add_passkey(&org.owner, COSE_ES256),
                         *key = add_passkey(&ann, COSE_ES256);
    struct org other = new_org("");

    expect(200, post(ann.client, "/api/team/invites/accept/", "{'token':'%s'}",
                     invite_to(&other, ann.email)));
    refuse(admin.client, RESETTING, &org.owner);
    refuse(owner, RESETTING, &ann);
    expect(200, passkey_login(owners, ""));
    expect(200, passkey_login(key, fmt(",'tenant':'%s'", org.slug)));

    output_of(cli("member reset-two-factor --tenant %s --email %s", org.slug, ann.email));
    expect_gone(key);
    assert_number(audit_count(&other, "remove_passkey"), 1);
    output_of(cli("owner recover --tenant %s --email %s", org.slug, org.owner.email));
    expect_to_need_password(owners);
    output_of(
        cli("owner recover --tenant %s --email %s --reset-two-factor", org.slug, org.owner.email));
    expect_gone(owners);
}

Test(passkey_retirement, one_from_before_the_proof_of_the_address_works_only_with_the_password)
{
    struct person ann = new_unproven(owner);
    struct authenticator *key = add_passkey(&ann, COSE_ES256),
                         *inviters = add_passkey(&ann, COSE_ES256);

    expect(200, passkey_login(key, ""));
    reset_by_mail(ann.email, NEW_PASSWORD);
    expect_to_need_password(key);
    expect_at(401, passkey_login(key, ",'password':'" GOOD_PASSWORD "'"), "error.code",
              "INVALID_CREDENTIALS");
    struct client client = passkey_client(key, WITH_NEW_PASSWORD);
    expect(200, passkey_login(key, ""));
    expect_to_need_password(inviters);
    expect(400, post(client, OWN_PASSKEYS "/options", "{'passkey':%s}",
                     confirmation_by(inviters, client)));

    struct org other = new_org("");
    expect(200, post(client, "/api/team/invites/accept/", "{'token':'%s'}",
                     invite_to(&other, ann.email)));
    expect_gone(inviters);
    expect(200, passkey_login(key, fmt(",'tenant':'%s'", org.slug)));
}

static void replace_password(struct client client, const char *proof)
{
    expect(200, post(client, "/api/staff/change-password", "{'new_password':'%s',%s}", NEW_PASSWORD,
                     proof));
}

Test(passkey_retirement, a_new_password_shuts_out_one_that_a_thief_added_with_the_old)
{
    for (int by_mail = 0; by_mail < 2; by_mail++) {
        struct person ann = new_ranked("operator"), thief = ann;
        log_in(&thief);
        struct authenticator *planted = add_passkey(&thief, COSE_ES256);

        expect(200, passkey_login(planted, ""));
        if (by_mail)
            reset_by_mail(ann.email, NEW_PASSWORD);
        else
            replace_password(ann.client, json_text("'current_password':'%s'", ann.password));
        expect(401, get(thief.client, ME));
        expect_to_need_password(planted);
        expect_at(401, passkey_login(planted, fmt(",'password':'%s'", ann.password)), "error.code",
                  "INVALID_CREDENTIALS");

        /* It may as well have been her own. */
        expect(200, passkey_login(planted, WITH_NEW_PASSWORD));
        expect(200, passkey_login(planted, ""));
    }
}

Test(passkey_retirement, a_confirmation_takes_the_password_beside_one_that_needs_it)
{
    struct person ann = new_ranked("operator");
    struct authenticator *key = add_passkey(&ann, COSE_ES256);
    const char *path = OWN_PASSKEYS "/options";

    reset_by_mail(ann.email, NEW_PASSWORD);
    ann.password = NEW_PASSWORD;
    log_in(&ann);
    const char *shown = json_text("'passkey':%s", confirmation_by(key, ann.client));
    expect(400, post(ann.client, path, "{%s}", shown));
    expect(400, post(ann.client, path, "{%s,'password':'wrong'}", shown));
    expect_to_need_password(key);
    expect_at(200, get(ann.client, OWN_PASSKEYS), "data.can_change", "false");
    expect(200, post(ann.client, path, "{%s" WITH_NEW_PASSWORD "}", shown));
    expect(200, passkey_login(key, ""));

    /* One that needs none stands in for the password, whatever is sent as that. */
    expect(200, post(ann.client, path, "{'passkey':%s,'password':'wrong'}",
                     confirmation_by(key, ann.client)));
}

Test(passkey_retirement, a_new_password_leaves_it_be_where_it_was_shown_or_there_was_none)
{
    struct person ann = new_ranked("operator"), cy = new_invitee(owner, "", true);
    struct authenticator *anns = add_passkey(&ann, COSE_ES256),
                         *cys = accept_with_passkey(latest_link(cy.email));

    log_in(&ann);
    replace_password(ann.client, json_text("'passkey':%s", confirmation_by(anns, ann.client)));
    expect(200, passkey_login(anns, ""));
    reset_by_mail(cy.email, NEW_PASSWORD);
    expect(200, passkey_login(cys, ""));
}

Test(passkey_retirement, a_new_address_keeps_it_until_that_address_is_proved)
{
    struct person ann = new_invitee(owner, "", true);
    struct authenticator *key = accept_with_passkey(latest_link(ann.email));
    const char *first = ann.email;

    change_address(&ann, address(&org, "moved"));
    expect_at(200, get(passkey_client(key, ""), OWN_PASSKEYS), "data.has_password", "false");
    change_address(&ann, first);
    reset_by_mail(ann.email, NEW_PASSWORD);
    expect_to_need_password(key);
}

Test(passkey_retirement, a_generated_password_stops_it_until_it_is_shown_with_the_password)
{
    struct person ann = new_person(&org, "STAFF", "ann");
    struct authenticator *key = add_passkey(&ann, COSE_ES256);

    change(owner, BY_CTRL("resetStaffPassword", ""), &ann);
    expect_to_need_password(key);
    reset_by_mail(ann.email, NEW_PASSWORD);
    expect_to_need_password(key);
    expect(200, passkey_login(key, WITH_NEW_PASSWORD));
    expect(200, passkey_login(key, ""));
}

Test(passkey_retirement, joining_another_tenant_drops_one_that_the_inviter_could_have_made)
{
    const char *email = address(&org, "ann");
    struct authenticator *key = accept_with_passkey(
        text_at(expect_json(201, staff_invite(owner, email, "")), "invite_token"));
    struct org other = new_org("");
    const char *token = invite_to(&other, email);

    struct reply *joined =
        post(ANONYMOUS, "/api/staff/accept-invitation", "{'token':'%s','passkey':%s}", token,
             assertion_for(key, login_options(), HONEST));
    expect_at(200, joined, "data.signed_in", "false");
    assert_contains(joined->body, "Choose a password with the link");
    expect_gone(key);
    assert_number(audit_count(&org, "hold_user"), 0);
    expect(200, use_reset_link(latest_link(email), NEW_PASSWORD));
    expect(200, try_login_to(&other, email, NEW_PASSWORD));
}

Test(passkey_retirement, a_mailbox_that_drops_it_by_joining_is_held_in_the_first_tenant)
{
    struct person ann = new_unproven(owner);
    struct authenticator *key = add_passkey(&ann, COSE_ES256);
    struct org other = new_org("");

    reset_by_mail(ann.email, NEW_PASSWORD);
    expect(201, team_accept(invite_to(&other, ann.email), NEW_PASSWORD));
    expect_gone(key);
    assert_text(shown(&ann, "member_status"), "suspended");
}

Test(passkey_retirement, a_promotion_drops_one_that_a_lower_rank_could_have_made)
{
    struct person ann = new_unproven(new_ranked("admin").client);
    struct authenticator *key = add_passkey(&ann, COSE_ES256);

    change(owner, BY_PUT("'rank':'owner'"), &ann);
    expect_gone(key);
}

Test(passkey_retirement, erasure_and_a_tenants_deletion_leave_nothing_of_it)
{
    struct person ann = new_ranked("operator");
    struct org other = new_org("");
    const char *uuid = add_passkey(&ann, COSE_ES256)->uuid;
    const char *others = add_passkey(&other.owner, COSE_ES256)->uuid;

    change(owner, DISABLING, &ann);
    change(owner, ERASING, &ann);
    assert_lacks(sql("SELECT details FROM audit_entry WHERE tenant_id = %s", org.id), "Laptop");
    output_of(cli("tenant delete --slug %s --confirm %s", other.slug, other.slug));
    assert_text(sql("SELECT COUNT(*) FROM passkey WHERE uuid IN ('%s', '%s')", uuid, others), "0");
}
