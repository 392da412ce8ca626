#include "../support/people.h"

#define COLUMNS \
    "uuid, tenant_id, at, actor_id, unit_id, resource_type, resource_id, status, source, request_id, ip_address, user_agent, details, key_id, mac, salt"

static struct org org;
static const char *checkpoint;

static void await_sealing(void)
{
    eventually(text_equal(sql("SELECT SUM(is_pending) FROM audit_entry"), "0"));
}

static void set_up(void)
{
    struct http_call calls[9];

    stack_create();
    org = new_org("");
    for (size_t i = 0; i < COUNT_OF(calls); i++)
        calls[i] =
            CALL(org.owner.client, "POST", "/api/team/invites/", "{'email':'p%zu@x.example'}", i);
    http_send_together(calls, COUNT_OF(calls));
    await_sealing();

    const char *report = output_of(cli("audit verify"));
    assert_contains(report, "12 entries sealed, 0 waiting");
    checkpoint = strrchr(report, ' ') + 1;
    sql("CREATE TABLE good_entry AS SELECT * FROM audit_entry; CREATE TABLE good_seal AS SELECT * FROM audit_seal");
}

TestSuite(audit_chain, .init = set_up, .fini = stack_destroy);

/* What verifying says after `tampering`, which is then undone. */
static const char *verdict_after(const char *tampering)
{
    sql("%s", tampering);
    await_sealing();
    struct run run = cli("audit verify --checkpoint %s", checkpoint);
    sql("BEGIN; DELETE FROM audit_entry; DELETE FROM audit_seal; INSERT INTO audit_entry SELECT * FROM good_entry;"
        " INSERT INTO audit_seal SELECT * FROM good_seal; COMMIT");
    assert_number(run.status, 1);
    return run.output;
}

Test(audit_chain, names_the_first_entry_altered_removed_or_inserted)
{
    const char *edits[] = {
        "details = '{}'",     "at = at + 1",
        "actor_id = NULL",    "unit_id = 1",
        "tenant_id = 9",      "status = 'failure'",
        "resource_id = NULL", "ip_address = '', user_agent = '127.0.0.1staffd-tests'",
        "salt = NULL",        "key_id = 2"};

    for (size_t i = 0; i < COUNT_OF(edits); i++)
        assert_contains(
            verdict_after(fmt("UPDATE audit_entry SET %s WHERE id IN (5, 9)", edits[i])),
            "entry 5 was altered");
    assert_contains(verdict_after("DELETE FROM audit_entry WHERE id = 6"), "entry 6 was removed");
    assert_contains(
        verdict_after(
            "DELETE FROM audit_entry WHERE id = 6; DELETE FROM audit_seal WHERE entry_id = 6"),
        "after entry 5 was removed");
    assert_contains(
        verdict_after(
            "DELETE FROM audit_entry WHERE id = 6; DELETE FROM audit_seal WHERE entry_id = 6;"
            " UPDATE audit_seal SET position = position - 1 WHERE position > 6"),
        "entry 7 has a false seal");
    assert_contains(verdict_after("INSERT INTO audit_entry (id, action, " COLUMNS
                                  ") SELECT 100, 'forged', " COLUMNS
                                  " FROM good_entry WHERE id = 4"),
                    "entry 100 was inserted");
    assert_contains(verdict_after("INSERT INTO audit_entry (id, action, " COLUMNS
                                  ") SELECT 101, action, " COLUMNS " FROM good_entry WHERE id = 4"),
                    "entry 101 was inserted as a copy of entry 4");
    output_of(cli("audit verify --checkpoint %s", checkpoint));
}

static struct person former_member(const char *name)
{
    struct person person = new_person(&org, "STAFF", name);

    expect(200, del(org.owner.client, fmt("/api/staff/users/%s", person.uuid)));
    await_sealing();
    return person;
}

Test(audit_chain, an_erasure_keeps_every_checkpoint_and_stays_tamper_evident)
{
    struct person jane = former_member("jane");

    checkpoint = strrchr(output_of(cli("audit verify")), ' ') + 1;
    output_of(cli("member erase --tenant %s --email %s", org.slug, jane.email));
    assert_lacks(output_of(cli("audit verify --checkpoint %s", checkpoint)),
                 " 0 with personal data erased");
    assert_contains(verdict_after("UPDATE audit_entry SET details = '{}' WHERE id = 13"),
                    "entry 13 was altered");
}

Test(audit_chain, an_erasure_hides_no_earlier_tampering)
{
    struct person jane = former_member("jane");

    sql("UPDATE audit_entry SET details = '{}' WHERE id = 13");
    output_of(cli("member erase --tenant %s --email %s", org.slug, jane.email));
    assert_contains(cli("audit verify").output, "entry 13 was altered");
}

Test(audit_chain, erasing_without_the_key_is_seen)
{
    assert_contains(
        verdict_after(
            "UPDATE audit_entry SET erasure = RPAD(CONCAT(UNHEX(SHA2(CONCAT('personal ', LOWER(HEX(salt)),"
            " ' ', LENGTH(ip_address), ':', ip_address, ' ', LENGTH(user_agent), ':', user_agent, ' ', LENGTH(details), ':', details), 256)), x'01'), 65, 'x'),"
            " details = '{}', salt = NULL WHERE id = 5"),
        "entry 5 was altered");
}

Test(audit_chain, a_checkpoint_shows_a_cut_off_end_even_after_the_log_has_grown_again)
{
    log_in(&org.owner);
    await_sealing();
    assert_contains(output_of(cli("audit verify --checkpoint %s", checkpoint)),
                    "13 entries sealed");

    sql("DELETE FROM audit_entry WHERE id > 10; DELETE FROM audit_seal WHERE entry_id > 10");
    for (int i = 0; i < 3; i++)
        log_in(&org.owner);
    await_sealing();
    output_of(cli("audit verify"));
    assert_contains(cli("audit verify --checkpoint %s", checkpoint).output, "cut off");
}
