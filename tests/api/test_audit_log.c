#include "../support/organisation.h"

static struct org org;
static struct client owner;

static void set_up(void)
{
    org = new_org("--time-zone Asia/Tokyo");
    owner = org.owner.client;
}

TestSuite(audit_log, .init = set_up);

/* The actions that the list gives, which must be those of the export too. */
static const char *actions(const char *query)
{
    const char *listed =
        column_at(expect_json(200, get(owner, fmt(AUDIT "?%s", query))), "data.logs", "action");
    const char *csv = expect(200, get(owner, fmt(AUDIT "/export?%s", query)))->body;

    assert_text(
        output_of(shell(
            "printf %%s %s | /usr/bin/python3 -c 'import csv, sys; print(\",\".join(row[\"Action\"] for row in csv.DictReader(sys.stdin)))'",
            quoted(csv))),
        listed);
    return listed;
}

Test(audit_log, the_list_and_the_export_agree_on_every_filter)
{
    struct person mario = new_user(&org, "mario", "", "", NULL);

    expect(200, put(mario.client, fmt(USERS "/%s", mario.uuid), "{'last_name':'Ròssi 100%%'}"));
    expect(403, get(mario.client, USERS));
    const struct json *entry =
        node_at(expect_json(200, get(owner, AUDIT "?action=UPDATE")), "data.logs.0");
    assert_at(entry, "user_email", mario.email);
    assert_at(entry, "resource_id", mario.uuid);
    assert_at(entry, "details",
              json_text("{'changes':{'last_name':'Ròssi 100%%'},'previous':{'last_name':'Test'}}"));

    assert_text(actions(fmt("user_id=%s", mario.uuid)), "access_denied,update_user,login_success");
    assert_text(actions("action=user"), "update_user,user_status_active,create_user,create_user");
    assert_text(actions("status=failure"), "access_denied");
    assert_text(actions("status=warning"), "");
    assert_text(actions("resource_type=tenants"), "create_tenant");
    assert_text(actions("resource_type=users&search=rossi+100%25"), "update_user");
    assert_text(actions("resource_type=users&search=r_ssi"), "");
    assert_text(column_at(expect_json(200, get(owner, AUDIT "?limit=1")), "data.logs", "action"),
                "export_audit_logs");
    expect(400, get(owner, AUDIT "?limit=501"));
    expect(400, get(owner, AUDIT "/export?start_date=2024-02-30"));
}

Test(audit_log, a_date_is_a_whole_day_in_the_tenants_zone)
{
    eventually(text_equal(
        sql("SELECT SUM(is_pending) FROM audit_entry WHERE tenant_id = %s", org.id), "0"));
    sql("UPDATE audit_entry SET at = IF(action = 'create_tenant', 1706713199999, 1706713200000) WHERE tenant_id = %s",
        org.id);
    assert_text(actions("start_date=2024-01-31&end_date=2024-01-31"), "create_tenant");
    assert_text(actions("start_date=2024-02-01&end_date=2024-02-01"), "login_success,create_user");
    assert_text(actions("end_date=2024-01-31T14:59:59.999Z"), "create_tenant");
}

Test(audit_log, the_export_has_no_row_cap_and_no_live_formula)
{
    struct client crafted = {owner.token, .headers = {"User-Agent: =HYPERLINK(\"x\");=1"}};

    expect(201, team_invite(crafted, fmt("+%s", address(&org, "a")), "viewer"));
    sql("INSERT INTO audit_entry (uuid, tenant_id, at, action, resource_type, status, source, request_id, ip_address,"
        " user_agent, details, is_pending) SELECT UUID(), %s, 1 + seq DIV 700, 'bulk', '', 'success', '', '', '', seq, '{}', 0 FROM seq_1_to_12000",
        org.id);
    struct reply *export = expect(200, get(owner, AUDIT "/export"));

    assert_text(header(export, "Content-Type: "), "text/csv; charset=utf-8");
    cr_assert(text_starts_with(
        export->body,
        "Timestamp,User ID,User Email,Action,Resource Type,Resource ID,Status,IP Address,User Agent,Details\r\n"));
    assert_contains(export->body, ",\"'=HYPERLINK(\"\"x\"\");=1\",");
    assert_number(strlen(text_keep(arena(), export->body, "\n")), 1 + 4 + 12000);
}

Test(audit_log, a_setting_adds_reads)
{
    expect(200, get(owner, USERS));
    expect(200, put(owner, "/api/staff/settings", "{'audit_reads':true}"));
    expect(200, get(owner, fmt(USERS "/%s", org.owner.uuid)));
    info_of(&org, &org.owner);
    expect(200, get(owner, "/api/team/members/"));
    assert_text(
        sql("SELECT GROUP_CONCAT(source, details LIKE '%%%s%%' ORDER BY id) FROM audit_entry WHERE tenant_id = %s AND action = 'read'",
            org.owner.uuid, org.id),
        "directory1,ctrl1,team0");
}
