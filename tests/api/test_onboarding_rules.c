#include "../support/organisation.h"

#define BRANCH_ADMIN "{\"managerType\":\"BRANCH_ADMIN\"}"
#define NO_SUCH_ID "11111111-2222-3333-4444-555555555555"

static struct org org;
static struct client owner;
static const char *bangkok, *phuket;
static struct person boss;

static void set_up(void)
{
    org = new_org("");
    owner = org.owner.client;
    bangkok = new_center(&org, "Bangkok", "Municipal", NULL);
    phuket = new_center(&org, "Phuket", "Municipal", NULL);
    boss = new_manager(&org, "boss", bangkok, BRANCH_ADMIN);
}

TestSuite(onboarding_rules, .init = set_up);

static const char *fresh_name(void)
{
    static int count;

    return fmt("p%d", count++);
}

#define SALES(client, branch, ...) \
    sales_rule(&org, client, fresh_name(), branch, json_text(__VA_ARGS__))
#define MANAGER(client, branch, ...) \
    send_rule(&org, client, "MANAGER", fresh_name(), branch, json_text(__VA_ARGS__))
#define NOTHING "%s", ""

static struct reply *revoke(struct client client, const char *side, const char *id)
{
    return patch(client, fmt("%s/%s/revoke", side, id), NOTHING);
}

/* One digit for each capability, in the contract's order. */
static const char *capabilities(struct reply *reply)
{
    const char *digits = "";

    JSON_EACH (flag, node_at(expect_json(201, reply), "permissions.capabilities"))
        digits = fmt("%s%d", digits, text_equal(flag->text, "true"));
    return digits;
}

Test(onboarding_rules, a_rule_is_created_listed_revoked_and_deleted)
{
    const struct json *rule = expect_json(
        201,
        post(
            boss.client, MANAGER_RULES,
            "{'role':'salesperson','email':'Sales.A@%s.example','phone':'+66 81-234 5678','displayName':'Sales A','lineId':'a1',"
            "'permissions':{'commission':{'rate':12.5,'priority':90,'note':'Launch'}},'expiresAt':'2099-12-31T23:59:59.000Z'}",
            org.slug));
    const char *id = text_at(rule, "id");

    assert_at(
        rule, "permissions",
        json_text(
            "{'version':1,'role':'SALES','visibilityRole':'SALES','capabilities':{},'commission':{'rate':12.5,'priority':90,'note':'Launch'}}"));
    assert_at(rule, "emailNormalized", address(&org, "sales.a"));
    assert_at(rule, "phoneNormalized", "+66812345678");
    assert_at(rule, "expiresAt", "2099-12-31T23:59:59.000Z");
    assert_at(rule, "createdByUserId", boss.uuid);
    assert_at(
        rule, "branch",
        json_text("{'id':'%s','code':'BAN-001','name':'Bangkok','status':'ACTIVE'}", bangkok));
    const char *token = link_token(address(&org, "sales.a"), 1);
    expect_at(200, get(boss.client, MANAGER_RULES "?status=PENDING&limit=50"),
              "0.createdByUser.role", "MANAGER");
    expect_at(409, del(boss.client, fmt(MANAGER_RULES "/%s", id)), "code",
              "STAFF_RULE_NOT_REVOKED");

    const struct json *revoked = expect_json(200, revoke(boss.client, MANAGER_RULES, id));
    assert_at(revoked, "revokedByUserId", boss.uuid);
    expect_at(200, revoke(owner, ADMIN_RULES, id), "", text_at(revoked, ""));
    expect(400, team_accept(token, GOOD_PASSWORD));
    assert_text(column_at(expect_json(200, get(boss.client, MANAGER_RULES)), "", "status"),
                "REVOKED,CLAIMED");
    expect(200, del(boss.client, fmt(MANAGER_RULES "/%s", id)));
    expect_at(404, revoke(boss.client, MANAGER_RULES, id), "code", "STAFF_RULE_NOT_FOUND");
    expect_at(400, revoke(boss.client, MANAGER_RULES, "7"), "code", "VALIDATION_ERROR");
    expect_at(400, get(boss.client, MANAGER_RULES "?status=OPEN"), "code", "VALIDATION_ERROR");
    expect(400, get(boss.client, MANAGER_RULES "?limit=201"));

    const struct json *claimed =
        node_at(expect_json(200, get(boss.client, MANAGER_RULES "?status=CLAIMED")), "0");
    assert_at(claimed, "claimedByUser.email", boss.email);
    expect_at(409, revoke(owner, ADMIN_RULES, text_at(claimed, "id")), "code",
              "STAFF_RULE_ALREADY_CLAIMED");
}

Test(onboarding_rules, a_seller_s_commission_is_shown_to_them_and_to_an_admin)
{
    const char *commission = json_text("{'rate':7.5,'priority':20,'note':'Spring'}");
    struct person seller = {.email = address(&org, "seller"), .password = GOOD_PASSWORD};

    expect(201, sales_rule(&org, boss.client, "seller", "",
                           json_text("'permissions':{'commission':%s}", commission)));
    expect(201, team_accept(link_token(seller.email, 1), seller.password));
    log_in(&seller);
    const struct json *me = expect_json(200, get(seller.client, "/api/v1/user/me"));
    assert_at(me, "permissions.profile.commission", commission);
    expect_at(200, get(owner, fmt("/api/v1/admin/users/%s", text_at(me, "id"))),
              "permissions.commission", commission);
}

Test(onboarding_rules, commission_comes_in_every_shape_and_within_its_limits)
{
    const char *good[] = {"'permissions':{'commission':{'rate':0.1}}",
                          "'permission':{'sales':{'commission':{'rate':'0.1','priority':100}}}",
                          "'permissions':{'commissionRate':0.1}",
                          "'permissions':{'sales':{'commissionRate':0.1,'commissionPriority':100}}",
                          "'commissionRate':0.1"};
    const char *bad[] = {"'permissions':{'commission':{'priority':1}}",
                         "'permissions':{'commissionNote':'x'}",
                         "'permissions':{'commissionRate':100.5}",
                         "'permissions':{'commissionRate':-1}",
                         "'permissions':{'commissionRate':'NaN'}",
                         "'permissions':{'commission':{'rate':1,'priority':1.5}}",
                         "'permissions':{'commission':{'rate':1,'priority':1001}}",
                         "'permissions':{},'permission':{}",
                         "'permissions':'all'",
                         "'displayName':''",
                         "'phone':'0812345678'",
                         "'expiresAt':'2020-01-01T00:00:00Z'",
                         "'expiresAt':'soon'",
                         "'branchId':'7'",
                         "'setAsPrimaryManager':true",
                         "'role':'CUSTOMER'"};

    for (size_t i = 0; i < COUNT_OF(good); i++)
        expect_at(201, SALES(boss.client, "", "%s", double_quoted(good[i])),
                  "permissions.commission", json_text("{'rate':0.1,'priority':100,'note':null}"));
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        expect_at(400, SALES(boss.client, "", "%s", double_quoted(bad[i])), "code",
                  "VALIDATION_ERROR");
    expect_at(201, SALES(boss.client, "", "'role':'SALE','permissions':[]"),
              "permissions.commission", "null");
    expect_at(201, SALES(boss.client, "", "'role':'SALESPERSONS'"), "role", "SALES");
}

Test(onboarding_rules, capabilities_take_their_defaults_and_must_fit_the_type)
{
    const char *contradictions[][2] = {
        {"BRANCH_MANAGER", "'canRestrictSubordinates':true"},
        {"BRANCH_MANAGER", "'canRequestManagerBans':true"},
        {"BRANCH_ADMIN", "'canRequestManagerRestrictions':true"},
        {"BRANCH_ADMIN", "'canBanSubordinates':true"},
        {"BRANCH_ADMIN", "'canLimitSubordinatePermissions':true,'canCreateStaffRules':false"},
        {"BRANCH_MANAGER", "'canApproveRequests':'maybe'"},
    };

    assert_text(capabilities(MANAGER(owner, bangkok, NOTHING)), "11100000");
    assert_text(capabilities(MANAGER(
                    owner, bangkok,
                    "'permission':{'manager':{'capabilities':{'canCreateStaffRules':false}}}")),
                "01100000");
    assert_text(
        capabilities(MANAGER(
            owner, bangkok,
            "'permissions':{'managerType':'BRANCH_ADMIN','capabilities':{'canApproveRequests':false,'canRestrictSubordinates':true,'canBanSubordinates':true}}")),
        "11100110");
    assert_text(capabilities(MANAGER(owner, "", "'permissions':{'managerType':'STANDALONE'}")),
                "00111000");
    expect(400, MANAGER(owner, bangkok, "'permissions':{'managerType':'STANDALONE'}"));
    for (size_t i = 0; i < COUNT_OF(contradictions); i++)
        expect(400,
               MANAGER(owner, bangkok, "'permissions':{'managerType':'%s','capabilities':{%s}}",
                       contradictions[i][0], double_quoted(contradictions[i][1])));
}

Test(onboarding_rules, a_manager_offers_no_more_than_they_hold)
{
    struct client plain = new_manager(&org, "plain", bangkok, "{}").client;
    struct client barred = new_manager(&org, "barred", bangkok,
                                       json_text("{'capabilities':{'canCreateStaffRules':false}}"))
                               .client;
    struct client alone =
        new_manager(&org, "alone", "", json_text("{'managerType':'STANDALONE'}")).client;

    expect_at(403, get(barred, MANAGER_RULES), "code", "FORBIDDEN");
    expect(403, get(alone, MANAGER_RULES));
    expect(403, get(new_person(&org, "MANAGER", "ctrl").client, MANAGER_RULES));
    expect_at(403, MANAGER(plain, "", NOTHING), "code", "FORBIDDEN");
    expect(201, SALES(plain, "", NOTHING));
    expect_at(403, SALES(boss.client, phuket, NOTHING), "code", "FORBIDDEN");
    expect(403, SALES(boss.client, "", "'role':'ADMIN'"));
    expect(403, MANAGER(boss.client, "", "'permissions':{'managerType':'STANDALONE'}"));
    expect_at(201, MANAGER(boss.client, "", "'permissions':{'visibilityRole':'ADMIN'}"),
              "permissions.visibilityRole", "MANAGER");
    expect(
        403,
        MANAGER(
            boss.client, "",
            "'permissions':{'managerType':'BRANCH_ADMIN','capabilities':{'canRestrictSubordinates':true}}"));
    expect_at(403, MANAGER(boss.client, "", "'branchName':'New'"), "message",
              "Only ADMIN can create branches through onboarding rules");

    const char *deputy = text_at(
        expect_json(201, MANAGER(boss.client, "", "'setAsPrimaryManager':true,'permissions':%s",
                                 BRANCH_ADMIN)),
        "id");
    const char *elsewhere = text_at(expect_json(201, SALES(owner, phuket, NOTHING)), "id");
    const char *admin = text_at(expect_json(201, SALES(owner, "", "'role':'ADMIN'")), "id");
    expect(403, revoke(plain, MANAGER_RULES, deputy));
    expect(403, revoke(boss.client, MANAGER_RULES, elsewhere));
    expect(403, revoke(boss.client, MANAGER_RULES, admin));
    const char *listed = column_at(expect_json(200, get(boss.client, MANAGER_RULES)), "", "id");
    assert_contains(listed, deputy);
    assert_lacks(listed, elsewhere);
    assert_lacks(listed, admin);
    expect(200, revoke(boss.client, MANAGER_RULES, deputy));

    expect(200, patch(owner, fmt(USERS "/%s/status", boss.uuid), "{'status':'suspended'}"));
    expect_at(403, get(boss.client, MANAGER_RULES), "code", "ACCOUNT_SUSPENDED");
    expect(200, del(owner, fmt(USERS "/%s", boss.uuid)));
    expect_at(403, get(boss.client, "/api/v1/user/me"), "code", "ACCOUNT_TERMINATED");
}

Test(onboarding_rules, the_branch_is_resolved_step_by_step)
{
    const char *units = fmt(USERS "/%s/centers", boss.uuid);
    const char *krabi = new_center(&org, "Krabi", "Municipal", NULL);

    expect(200, post(owner, units, "{'center_id':'%s','is_primary_manager':true}", phuket));
    expect(200, post(owner, units, "{'center_id':'%s'}", krabi));
    expect_at(200, get(boss.client, "/api/v1/manager/analytics/branches"), "branchCount", "3");
    expect_at(201, SALES(boss.client, "", NOTHING), "branchId", bangkok);
    expect(200, del(owner, fmt("%s/%s", units, bangkok)));
    expect_at(201, SALES(boss.client, "", NOTHING), "branchId", phuket);
    expect(200, post(owner, units, "{'center_id':'%s','is_primary_manager':true}", krabi));
    expect_at(400, SALES(boss.client, "", NOTHING), "message",
              "branchId is required when manager is assigned to multiple branches");

    expect(200, del(owner, fmt("%s/%s", units, phuket)));
    expect(200, del(owner, fmt("%s/%s", units, krabi)));
    expect(403, SALES(boss.client, "", NOTHING));
    expect(200, post(owner, units, "{'center_id':'%s'}", phuket));
    expect_at(201, SALES(boss.client, "", NOTHING), "branchId", phuket);
}

Test(onboarding_rules, conflicts_and_branches_have_their_codes)
{
    expect(201, sales_rule(&org, owner, "a", bangkok, ""));
    expect(201, team_invite(owner, address(&org, "b"), "viewer"));
    expect_at(409, sales_rule(&org, boss.client, "a", "", json_text("'phone':'+15550000001'")),
              "code", "STAFF_RULE_CONFLICT");
    expect_at(409, SALES(boss.client, "", "'phone':'%s'", phone_for("a")), "code",
              "STAFF_RULE_CONFLICT");
    expect_at(409, sales_rule(&org, boss.client, "b", "", ""), "code", "STAFF_RULE_CONFLICT");
    expect_at(409, sales_rule(&org, boss.client, "owner", "", ""), "code",
              "STAFF_RULE_EMAIL_ALREADY_IN_USE");
    expect(400, team_invite(owner, address(&org, "a"), "viewer"));

    sql("UPDATE invitation SET expires_at = 1 WHERE email = '%s'", address(&org, "a"));
    assert_text(
        column_at(expect_json(200, get(boss.client, MANAGER_RULES "?status=EXPIRED")), "", "email"),
        address(&org, "a"));
    expect(201, sales_rule(&org, boss.client, "a", "", ""));

    expect_at(404, SALES(boss.client, NO_SUCH_ID, NOTHING), "code", "BRANCH_NOT_FOUND");
    expect(200, put(owner, fmt(CENTERS "/%s", bangkok), "{'is_active':false}"));
    expect_at(400, SALES(boss.client, "", NOTHING), "code", "BRANCH_NOT_ACTIVE");
}

Test(onboarding_rules, an_admin_can_make_a_branch_and_its_primary_manager)
{
    struct person lead = {.email = address(&org, "lead"), .password = GOOD_PASSWORD};
    struct client admin = new_person(&org, "ADMIN", "admin").client;
    const char *new_branch = json_text(
        "'branchName':'Chiang Mai','setAsPrimaryManager':true,'permissions':%s", BRANCH_ADMIN);

    expect(400, SALES(owner, "", NOTHING));
    expect(400, SALES(owner, "", "'branchName':'X'"));
    expect(400, SALES(owner, bangkok, "'role':'ADMIN'"));
    expect(403, post(admin, ADMIN_RULES, "{'role':'ADMIN','email':'%s','phone':'+15550000002'}",
                     address(&org, "x")));
    expect(409, send_rule(&org, owner, "MANAGER", "boss", "", new_branch));
    expect_at(200, get(admin, "/api/v1/manager/analytics/branches"), "branchCount", "2");

    expect_at(201, send_rule(&org, owner, "MANAGER", "lead", "", new_branch), "branch.name",
              "Chiang Mai");
    expect(201, post(ANONYMOUS, "/api/invites/accept/", "{'token':'%s','password':'%s'}",
                     link_token(lead.email, 1), lead.password));
    log_in(&lead);
    const struct json *me = expect_json(200, get(lead.client, "/api/v1/user/me"));
    assert_at(me, "displayName", "lead");
    assert_at(me, "phone", phone_for("lead"));
    assert_at(me, "permissions.profile.managerType", "BRANCH_ADMIN");
    assert_at(me, "branchMemberships.0.isPrimaryManager", "true");
    assert_at(me, "branchMemberships.0.branch.name", "Chiang Mai");
    expect_at(200, get(owner, "/api/v1/user/me"), "isMainAdmin", "true");
}
