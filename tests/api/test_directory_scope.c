#include "../support/organisation.h"

#define MANAGING \
    "staff:view staff:manage staff:assign_roles roles:view roles:manage centers:view centers:update centers:create audit:view audit:export"

static struct org org;
static struct client owner;
static const char *italia, *lombardia, *lazio, *provincia, *milano, *monza, *roma, *manager_role;
static struct person local, regional, in_milano, in_monza, in_roma;

static void set_up(void)
{
    org = new_org("");
    owner = org.owner.client;
    italia = new_center(&org, "Italia", "National", NULL);
    lombardia = new_center(&org, "Lombardia", "Regional", italia);
    lazio = new_center(&org, "Lazio", "Regional", italia);
    provincia = new_center(&org, "Provincia", "Provincial", lombardia);
    milano = new_center(&org, "Milano", "Municipal", provincia);
    monza = new_center(&org, "Monza", "Municipal", provincia);
    roma = new_center(&org, "Roma", "Municipal", lazio);
    manager_role = new_role(&org, "MANAGING", MANAGING);
    local = new_user(&org, "local", milano, "Municipal", manager_role);
    regional = new_user(&org, "regional", milano, "Regional", manager_role);
    in_milano = new_user(&org, "milanese", milano, "", NULL);
    in_monza = new_user(&org, "monzese", monza, "", NULL);
    in_roma = new_user(&org, "romano", roma, "", NULL);
}

TestSuite(directory_scope, .init = set_up);

static const char *user(struct person person, const char *rest)
{
    return fmt(USERS "/%s%s", person.uuid, rest);
}

static const char *seen_by(struct person person, const char *query)
{
    const struct json *page =
        expect_json(200, get(person.client, fmt(USERS "?sort=first_name&order=asc&%s", query)));

    return fmt("%s:%s", text_at(page, "meta.total"), column_at(page, "data", "first_name"));
}

static const char *centers_of(struct client client, const char *query)
{
    return column_at(expect_json(200, get(client, fmt(CENTERS "?%s", query))), "data.centers",
                     "name");
}

Test(directory_scope, a_municipal_admin_sees_nothing_outside_their_centre)
{
    new_user(&org, "peer", roma, "", manager_role);
    assert_text(seen_by(local, ""), "3:local,milanese,regional");
    assert_text(seen_by(local, "search=monzese"), "0:");
    assert_text(seen_by(local, "search=mo"), "0:");
    assert_text(seen_by(local, fmt("center=%s", monza)), "0:");
    assert_text(seen_by(local, "role=MANAGING"), "2:local,regional");
    assert_text(centers_of(local.client, ""), "Milano");
    expect(403, get(local.client, user(in_monza, "")));
    expect(403, get(local.client, fmt(CENTERS "/%s", provincia)));
    expect(404, get(local.client, fmt(CENTERS "/%s/staff", monza)));
    expect(403, get(local.client,
                    fmt("/api/staff/access-check?permission=a:b&user_id=%s", in_monza.uuid)));
    expect_at(200, get(local.client, fmt(ROLES "/%s/permissions", manager_role)),
              "data.role.user_count", "2");

    const char *logs[] = {expect(200, get(local.client, AUDIT "?limit=500&status=success"))->body,
                          expect(200, get(local.client, AUDIT "/export?status=success"))->body};
    for (size_t i = 0; i < COUNT_OF(logs); i++) {
        assert_contains(logs[i], in_milano.email);
        assert_lacks(logs[i], "monzese");
        assert_lacks(logs[i], in_roma.uuid);
        assert_lacks(logs[i], "create_tenant");
    }
    expect_at(200, get(local.client, fmt(AUDIT "?user_id=%s", in_roma.uuid)), "meta.total", "0");
}

Test(directory_scope, a_municipal_admin_changes_nothing_outside_it_and_widens_nothing)
{
    struct client client = local.client;
    const char *harmless = new_role(&org, "READER", "staff:view");

    expect(403, create_user(&org, client, "x", monza, ""));
    expect(403, create_user(&org, client, "x", milano, "Provincial"));
    expect_at(201, create_user(&org, client, "x", "", ""), "data.user.center_name", "Milano");
    expect(403, put(client, user(in_monza, ""), "{'first_name':'X'}"));
    expect(403, put(client, user(in_monza, ""), "{'avis_center_id':'%s'}", milano));
    expect(403, put(client, user(in_milano, ""), "{'avis_center_id':'%s'}", monza));
    expect(403, put(client, user(in_milano, ""), "{'avis_center_id':null}"));
    expect(403, put(client, user(in_milano, ""), "{'organizational_level':'National'}"));
    expect(403, put(client, user(in_milano, ""), "{'rank':'manager'}"));
    expect(403, put(client, user(local, ""), "{'organizational_level':'Regional'}"));
    expect(403, post(client, user(local, "/centers"), "{'center_id':'%s'}", milano));
    expect(403, post(client, user(in_milano, "/centers"), "{'center_id':'%s'}", monza));
    expect(403, del(client, user(in_monza, "")));
    expect(403, del(client, user(regional, "")));
    expect(403, patch(client, user(in_roma, "/status"), "{'status':'suspended'}"));
    expect(403, post(client, user(in_monza, "/roles"), "{'role_id':'%s'}", harmless));
    expect(403, post(client, user(regional, "/roles"), "{'role_id':'%s'}", harmless));
    expect(403, post(client, user(local, "/roles"), "{'role_id':'%s'}", harmless));
    expect(200, post(client, user(in_milano, "/roles"), "{'role_id':'%s'}", harmless));

    expect(403, put(client, fmt(CENTERS "/%s", monza), "{'name':'X'}"));
    expect(403, put(client, fmt(CENTERS "/%s", milano), "{'parent_center_id':'%s'}", lazio));
    expect(403, post(client, CENTERS, "{'name':'X','center_type':'National'}"));
    expect(403, post(client, CENTERS,
                     "{'name':'X','center_type':'Municipal','parent_center_id':'%s'}", provincia));
    expect(200, put(client, fmt(CENTERS "/%s", milano), "{'city':'Milano'}"));
    expect(403, get(client, "/api/team/members/"));
}

Test(directory_scope, a_regional_admin_reaches_exactly_their_subtree_as_it_moves)
{
    assert_text(seen_by(regional, ""), "4:local,milanese,monzese,regional");
    assert_text(centers_of(regional.client, ""), "Lombardia,Provincia,Milano,Monza");
    expect(200, put(regional.client, user(in_milano, ""),
                    "{'avis_center_id':'%s','organizational_level':'Provincial'}", monza));
    expect(403, put(regional.client, user(in_milano, ""), "{'avis_center_id':'%s'}", roma));
    expect(403, get(regional.client, user(in_roma, "")));
    assert_text(seen_by(local, ""), "2:local,regional");

    expect(200, put(owner, fmt(CENTERS "/%s", provincia), "{'parent_center_id':'%s'}", lazio));
    assert_text(centers_of(regional.client, ""), "Lazio,Provincia,Milano,Monza,Roma");
    expect(200, put(owner, fmt(CENTERS "/%s", provincia), "{'parent_center_id':null}"));
    assert_text(seen_by(regional, ""), "1:regional");
    assert_text(centers_of(regional.client, ""), "");
}

Test(directory_scope, nobody_grants_a_permission_that_they_lack)
{
    const char *donors = new_role(&org, "DONORS", "donors:view");
    const char *everything = new_role(&org, "ALL", "system:admin");
    const char *approver = new_role(&org, "APPROVER", "staff:manage");
    const char *spare = new_role(&org, "SPARE", "staff:view");
    struct client client = regional.client;

    expect(403, post(client, user(in_milano, "/roles"), "{'role_id':'%s'}", donors));
    expect(403, patch(client, user(in_milano, "/status"), "{'status':'active','role_ids':['%s']}",
                      everything));
    expect(
        403,
        post(
            client, ROLES,
            "{'role_code':'X','role_name':'X','role_category':'Medical','permissions':['donors:view']}"));
    expect(403, put(client, fmt(ROLES "/%s", spare), "{'permissions':['donors:view']}"));
    expect(403, put(client, fmt(ROLES "/%s", manager_role), "{'role_name':'Mine'}"));
    expect(200, put(client, fmt(ROLES "/%s", spare), "{'permissions':['audit:view']}"));
    expect(200, post(owner, user(in_roma, "/roles"), "{'role_id':'%s'}", spare));
    expect(403, put(client, fmt(ROLES "/%s", spare), "{'permissions':['staff:manage']}"));

    expect(200, patch(owner, user(in_monza, "/status"), "{'status':'suspended','role_ids':['%s']}",
                      donors));
    expect(403, patch(client, user(in_monza, "/status"), "{'status':'active'}"));

    struct person without_assign = new_user(&org, "approver", milano, "", approver);
    expect(403, patch(without_assign.client, user(in_milano, "/status"),
                      "{'status':'active','role_ids':['%s']}", approver));
    struct person with_all = new_user(&org, "all", roma, "", everything);
    assert_text(seen_by(with_all, ""), "2:all,romano");
    expect(403, put(with_all.client, user(in_roma, ""), "{'rank':'admin'}"));
}

Test(directory_scope, the_tree_is_listed_edited_and_kept_free_of_cycles)
{
    const char *district = new_center(&org, "District", "Provincial", provincia);
    const struct json *center =
        node_at(expect_json(200, get(owner, fmt(CENTERS "/%s", provincia))), "data.center");

    assert_at(center, "parent.name", "Lombardia");
    assert_text(column_at(center, "children", "name"), "District,Milano,Monza");
    assert_text(column_at(center, "children", "staff_count"), "0,3,1");
    expect_at(
        200,
        put(owner, fmt(CENTERS "/%s", monza),
            "{'region':'Lombardìa','province':'MB','website_url':'https://a.example/?x=1','is_active':false}"),
        "data.center.province", "MB");
    assert_text(centers_of(owner, "type=Regional"), "Lazio,Lombardia");
    assert_text(centers_of(owner, fmt("parent_id=%s", provincia)), "District,Milano");
    assert_text(centers_of(owner, "region=lombardia&province=mb&active_only=false"), "Monza");
    expect(400, create_user(&org, owner, "x", monza, ""));

    assert_contains(expect(400, put(owner, fmt(CENTERS "/%s", provincia),
                                    "{'parent_center_id':'%s'}", district))
                        ->body,
                    "into itself");
    expect(400, put(owner, fmt(CENTERS "/%s", provincia), "{'parent_center_id':'%s'}", provincia));
    expect(400, put(owner, fmt(CENTERS "/%s", lazio), "{'parent_center_id':'%s'}", milano));
    expect(400, put(owner, fmt(CENTERS "/%s", lazio), "{}"));
    expect(400, put(owner, fmt(CENTERS "/%s", lazio), "{'website_url':'javascript:alert(1)'}"));
    expect(409, put(owner, fmt(CENTERS "/%s", lazio), "{'center_code':'mil-001'}"));

    struct http_call calls[] = {
        CALL(owner, "PUT", fmt(CENTERS "/%s", lazio), "{'parent_center_id':'%s'}", lombardia),
        CALL(owner, "PUT", fmt(CENTERS "/%s", lombardia), "{'parent_center_id':'%s'}", lazio)};
    assert_number(count_status(http_send_together(calls, 2), 2, 200), 1);
}

static const char *access_of(struct person person, const char *center)
{
    const struct json *answer = expect_json(
        200,
        get(owner, fmt("/api/staff/access-check?permission=donors:view&user_id=%s&center_id=%s",
                       person.uuid, center)));

    return fmt("%s %s %s", text_at(answer, "data.allowed"), text_at(answer, "data.reason"),
               column_at(answer, "data.grants", "role_code"));
}

Test(directory_scope, grants_expire_at_once_and_the_access_check_says_why)
{
    const char *nurse = new_role(&org, "nurse", "staff:view donors:view");
    const char *roles = user(in_milano, "/roles");

    assert_text(access_of(in_milano, milano), "false no_grant ");
    expect(400, post(owner, roles, "{'role_id':'%s','expires_at':'2020-01-01T00:00:00Z'}", nurse));
    expect(200, post(owner, roles, "{'role_id':'%s','expires_at':'2099-12-31T23:59:59Z'}", nurse));
    expect(200, post(owner, roles, "{'role_id':'%s','expires_at':'2099-12-31T23:59:59Z'}", nurse));
    expect_at(200, get(in_milano.client, user(in_milano, "")), "data.user.roles.0.expires_at",
              "2099-12-31T23:59:59Z");
    assert_text(access_of(in_milano, milano), "true role NURSE");
    assert_text(access_of(in_milano, monza), "false out_of_scope NURSE");
    assert_text(access_of(org.owner, roma), "true rank ");
    expect_at(200, get(in_milano.client, "/api/staff/access-check?permission=donors:view"),
              "data.allowed", "true");
    expect(409, del(owner, fmt(ROLES "/%s", nurse)));

    sql("UPDATE role_grant JOIN role ON id = role_id SET expires_at = 1 WHERE uuid = '%s'", nurse);
    expect(403, get(in_milano.client, USERS));
    assert_text(seen_by(org.owner, "role=NURSE"), "0:");
    expect(200, del(owner, fmt("%s/%s", roles, nurse)));
    expect(404, del(owner, fmt("%s/%s", roles, nurse)));
    expect(200, del(owner, fmt(ROLES "/%s", nurse)));

    const struct json *system = expect_json(200, get(owner, ROLES "?category=Administrative"));
    assert_text(column_at(system, "data.roles", "is_system_role"), "true,true,true");
    expect(400, del(owner, fmt(ROLES "/%s", text_at(system, "data.roles.0.role_id"))));
    expect(409, post(owner, ROLES,
                     "{'role_code':'managing','role_name':'X','role_category':'Medical'}"));
    expect(
        400,
        post(
            owner, ROLES,
            "{'role_code':'Y','role_name':'X','role_category':'Medical','permissions':['no colon']}"));
}

Test(directory_scope, a_demoted_admin_has_exactly_their_roles_and_subtree_at_once)
{
    struct org own = new_org("");
    const char *town = new_center(&own, "Town", "Municipal", NULL);
    struct person person =
        new_user(&own, "chief", town, "", new_role(&own, "READER", "staff:view"));

    for (int round = 0; round < 2; round++) {
        expect(200, put(own.owner.client, fmt(USERS "/%s", person.uuid), "{'rank':'admin'}"));
        for (int i = 0; i < 8; i++)
            expect(200, get(person.client, AUDIT));
        expect(200, put(own.owner.client, fmt(USERS "/%s", person.uuid), "{'rank':'operator'}"));
        expect_at(200, get(person.client, USERS), "meta.total", fmt("%d", 1 + round));
        expect(403, get(person.client, AUDIT));
        if (round == 0)
            new_user(&own, "below", new_center(&own, "Quarter", "Municipal", town), "", NULL);
    }
}
