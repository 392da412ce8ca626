#include "../support/organisation.h"

#include "base/clock.h"

#include <inttypes.h>
#include <stdlib.h>

static struct org org;

static void set_up(void)
{
    setenv("STAFFD_SERVER_WORKERS", "1", 1);
    stack_create();
    org = new_org("");
    seed_random(8);
}

TestSuite(totals, .init = set_up, .fini = stack_destroy);

/* Twice, since a worker changes its plan once it knows that many match. */
static void check_page(struct client client, const char *query, const char *condition,
                       const char *order)
{
    const char *from =
        fmt("FROM member m LEFT JOIN unit u ON u.id = m.unit_id WHERE %s", condition);

    for (int round = 0; round < 2; round++) {
        const struct json *page = expect_json(200, get(client, fmt(USERS "?page=3&%s", query)));
        assert_at(page, "meta.total", sql("SELECT COUNT(*) %s", from));
        assert_text(
            column_at(page, "data", "email"),
            sql("SELECT GROUP_CONCAT(m.email ORDER BY %s LIMIT 20 OFFSET 40) %s", order, from));
    }
}

Test(totals, member_pages_are_the_same_under_either_plan)
{
    const char *north = new_center(&org, "North", "Regional", NULL);
    const char *milano = new_center(&org, "Milano", "Municipal", north);
    const char *nurse = new_role(&org, "NURSE", "donors:view");
    const char *holds =
        "m.id IN (SELECT member_id FROM role_grant JOIN role r ON r.id = role_id WHERE r.code = 'NURSE' AND expires_at IS NULL)";
    const char *newest = "m.created_at DESC, m.id DESC";
    const char *rows = "email,name,unit,roles,rank\n";

    for (int i = 0; i < 900; i++)
        rows = fmt("%sp%d@x.example,P N%u,%s,%s,%s\n", rows, i, seeded_below(99),
                   seeded_below(9) ? "MIL-001" : "", seeded_below(9) ? "NURSE" : "",
                   seeded_below(9) ? "viewer" : "operator");
    assert_at(import_csv(org.owner.client, "notify=false", rows), "created", "900");
    struct person reader =
        new_user(&org, "reader", north, "", new_role(&org, "READER", "staff:view"));
    sql("UPDATE role_grant SET expires_at = 1 WHERE member_id %% 20 = 0");

    check_page(org.owner.client, "sort=last_name&order=asc", "TRUE", "m.last_name, m.id");
    check_page(org.owner.client, "rank=viewer&sort=email&order=asc", "m.rank = 1", "m.email");
    check_page(org.owner.client, fmt("center=%s", milano), "u.name = 'Milano'", newest);
    check_page(org.owner.client, "role=nurse", holds, newest);
    check_page(reader.client, "sort=last_name", "u.id", "m.last_name DESC, m.id DESC");
    check_page(reader.client, "role=NURSE&status=inactive",
               fmt("u.id AND m.status <> 3 AND %s", holds), newest);

    /* The counts follow a grant, a move, and the deletion of the grants that ran out. */
    const char *some = sql("SELECT uuid FROM member m WHERE unit_id AND %s LIMIT 1", holds);
    expect(200, put(org.owner.client, fmt(USERS "/%s", some), "{'avis_center_id':''}"));
    expect(200,
           post(org.owner.client, fmt(USERS "/%s/roles", reader.uuid), "{'role_id':'%s'}", nurse));
    restart_staffd();
    eventually(text_equal(sql("SELECT COUNT(expires_at) FROM role_grant"), "0"));
    check_page(reader.client, "role=NURSE", fmt("u.id AND %s", holds), newest);
}

static void check_audit_totals(void)
{
    for (int i = 0; i < 30; i++) {
        int64_t step = i % 3 ? 5 * MINUTE : 7 * SECOND + 1;
        timestamp first = 20000 * DAY + seeded_below((uint32_t)(4 * HOUR / step)) * step;
        timestamp last = first + seeded_below((uint32_t)(2 * HOUR / step)) * step - i % 2;
        bool by_owner = seeded_below(2);
        struct reply *page =
            get(org.owner.client, fmt(AUDIT "?limit=1&start_date=%s&end_date=%s&user_id=%s",
                                      time_iso_millis(first).text, time_iso_millis(last).text,
                                      by_owner ? org.owner.uuid : ""));
        if (last >= first)
            expect_at(200, page, "meta.total",
                      sql("SELECT COUNT(*) FROM audit_entry WHERE at BETWEEN %" PRId64
                          " AND %" PRId64 " %s",
                          first, last, by_owner ? "AND actor_id" : ""));
    }
    expect_at(200, get(org.owner.client, AUDIT), "meta.total",
              sql("SELECT COUNT(*) FROM audit_entry"));
}

/* Out of order, and many on the very edge of a period. With key 9 the sealer leaves them pending.
 */
static void add_entries(int key_id)
{
    sql("INSERT INTO audit_entry (uuid, tenant_id, at, actor_id, action, resource_type, status, source, request_id, ip_address, user_agent, details, key_id)"
        " SELECT UUID(), %s, 20000 * 86400000 + CRC32(seq + %d) %% 240 * 60000 - seq %% 2, IF(seq %% 3, %s, NULL), 'x', 'x', 'success', '', '', '', '', '{}', %d"
        " FROM seq_1_to_700",
        org.id, key_id, org.owner.id, key_id);
}

Test(totals, audit_totals_are_exact_for_any_span_and_actor)
{
    add_entries(1);
    add_entries(9);
    eventually(text_equal(sql("SELECT SUM(is_pending) FROM audit_entry"), "700"));
    check_audit_totals();
    expect_at(200, get(org.owner.client, AUDIT "/chain"), "data",
              json_text("{'sealed':3,'pending':700,'rejected':700}"));
}
