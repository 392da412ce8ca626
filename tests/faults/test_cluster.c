#include "../support/authenticator.h"
#include "../support/organisation.h"
#include "../support/revocations.h"

#include "store/statement.h"
#include "store/tenants.h"

#include <stdlib.h>
#include <unistd.h>

static struct org org;
static const char *second_url;

static void set_up(void)
{
    const char *dir = fmt("%s/stack.%d", getenv("TEST_SCRATCH"), getpid());

    stack_select(dir);
    const char *port = stack("free-port");
    setenv("STAFFD_MAIL_SMTP_URL", fmt("smtp://127.0.0.1:%s", port), 1);
    stack("create-cluster");
    stack("start-helper smtp_server %s %s plain", port, dir);
    output_of(shell("ln -s Inbox %s/Maildir", dir));
    second_url = fmt("http://127.0.0.1:%s", output_of(shell("cat %s/b/port", dir)));
    org = new_org("");
}

/* The first host uses node 1, and the second node 2. */
static struct client on_host(size_t index, struct client client)
{
    client.url = index % 2 ? second_url : NULL;
    return client;
}

static void a_disable_holds_at_once_on_the_other_node(void)
{
    struct person person = new_person(&org, "STAFF", "flicker");
    const char *path = fmt("/api/team/members/%s/", person.id);

    for (size_t i = 0; i < 20; i++) {
        expect(200, get(on_host(i + 1, person.client), "/api/staff/me"));
        expect(204, del(on_host(i, org.owner.client), path));
        expect(401, get(on_host(i + 1, person.client), "/api/staff/me"));
        expect(200, patch(on_host(i + 1, org.owner.client), path, "{'status':'active'}"));
        log_in(&person);
    }
}

static void two_owners_demoting_each_other_leave_one(void)
{
    struct org pair = new_org("");
    struct person owners[] = {pair.owner, new_person(&pair, "OWNER", "second")};

    for (int round = 0; round < 10; round++) {
        struct http_call calls[2];
        for (size_t i = 0; i < 2; i++)
            calls[i] = CALL(on_host(i, owners[i].client), "PUT",
                            fmt(USERS "/%s", owners[1 - i].uuid), "{'rank':'admin'}");
        struct reply *replies = http_send_together(calls, 2);
        assert_number(count_status(replies, 2, 200), 1);
        size_t winner = replies[1].status == 200;
        expect_at(200, get(owners[winner].client, USERS "?rank=owner"), "meta.total", "1");
        expect(200, put(owners[winner].client, fmt(USERS "/%s", owners[1 - winner].uuid),
                        "{'rank':'owner'}"));
    }
}

static enum result lock_and_prepare(struct db *db, int64_t tenant_id, int *serial, int *lost)
{
    int64_t value;

    TRY(store_tenant_lock(db, tenant_id));
    for (int i = 0; i < 5; i++)
        TRY(db_get_integer(
            db,
            fmt("SELECT COUNT(*) + %d FROM member m JOIN account a ON a.id = m.account_id",
                ++*serial),
            NO_PARAMS, &value));
    TRY(db_get_integer(db, "SELECT @@in_transaction", NO_PARAMS, &value));
    *lost += !value;
    return RESULT_OK;
}

/* Through the store, since a worker prepares each statement only once. */
static void a_conflict_during_a_prepare_is_not_missed(void)
{
    struct config *config;
    int serial = 0;
    int lost = 0;

    assert_text(config_load(arena(), fmt("%s/staffd.conf", stack_dir()), &config), NULL);
    struct db *db = db_session(arena(), db_connection_new(arena(), &config->database));
    const char *rival = output_of(shell(
        "yes 'UPDATE tenant_guard SET revision = revision + 1; DO SLEEP(0.003);' 2>&- | head -n 5000 2>&- |"
        " mariadb --no-defaults --force -S %s/node2/socket -u $(id -un) staffd >/dev/null 2>&1 & echo $!",
        stack_dir()));
    for (int i = 0; i < 300; i++) {
        enum result result =
            DB_TRANSACT(db, lock_and_prepare(db, strtoll(org.id, NULL, 10), &serial, &lost));
        cr_assert(result == RESULT_OK || result == RESULT_WRITE_CONFLICT, "%s",
                  result_info(result)->code);
    }
    shell("kill %s", rival);
    cr_assert(serial > 300 * 5, "no transaction met a conflict");
    assert_number(lost, 0);
}

static void a_token_works_once(void)
{
    for (int round = 0; round < 3; round++) {
        const char *email = address(&org, fmt("racer%d", round));
        struct http_call calls[6];

        expect(201, team_invite(org.owner.client, email, "viewer"));
        const char *token = link_token(email, 1);
        for (size_t i = 0; i < COUNT_OF(calls); i++)
            calls[i] = CALL(on_host(i, ANONYMOUS), "POST", "/api/users/staff/accept/",
                            "{'token':'%s','password':'" GOOD_PASSWORD "%zu'}", token, i);
        assert_number(
            count_status(http_send_together(calls, COUNT_OF(calls)), COUNT_OF(calls), 200), 1);

        expect(200, post(ANONYMOUS, "/api/staff/forgot-password", "{'email':'%s'}", email));
        token = link_token(email, 2);
        for (size_t i = 0; i < COUNT_OF(calls); i++)
            calls[i] = CALL(on_host(i, ANONYMOUS), "POST", "/api/staff/reset-password",
                            "{'token':'%s','new_password':'" GOOD_PASSWORD "!'}", token);
        assert_number(
            count_status(http_send_together(calls, COUNT_OF(calls)), COUNT_OF(calls), 200), 1);
    }
}

/* A synced passkey has no count, so only its challenge can tell a replay. */
static void a_passkey_s_answer_works_once(void)
{
    struct person person = new_person(&org, "STAFF", "keyholder");
    struct authenticator *key = new_authenticator(COSE_ES256);

    key->count = 0;
    expect(201, post(on_host(1, person.client), OWN_PASSKEYS, "{'credential':%s}",
                     creation_for(key, creation_options(&person), HONEST)));
    for (int round = 0; round < 10; round++) {
        const char *answer = assertion_for(key, login_options(), HONEST);
        struct http_call calls[4];

        for (size_t i = 0; i < COUNT_OF(calls); i++)
            calls[i] =
                CALL(on_host(i, ANONYMOUS), "POST", PASSKEY_LOGIN, "{'credential':%s}", answer);
        struct reply *replies = http_send_together(calls, COUNT_OF(calls));
        assert_number(count_status(replies, COUNT_OF(calls), 200), 1);
        assert_number(count_status(replies, COUNT_OF(calls), 401), COUNT_OF(calls) - 1);
    }
}

static void two_jobs_processes_send_each_mail_once(void)
{
    const char *rows = "email,name\n";

    for (int i = 0; i < 300; i++)
        rows = fmt("%sbulk%d@x.example,Bulk\n", rows, i);
    assert_at(import_csv(org.owner.client, "", rows), "created", "300");
    eventually(text_equal(
        sql("SET wsrep_sync_wait = 1; SELECT COUNT(*) FROM outbox WHERE state = 1"), "0"));
    assert_text(output_of(shell("cat %s/Inbox/new/* | grep -c '^To:.*bulk'", stack_dir())), "300");
    output_of(
        shell("grep -q 'mail=.* sent' %s/staffd.log && grep -q 'mail=.* sent' %s/b/staffd.log",
              stack_dir(), stack_dir()));
}

static void the_server_s_certificate_is_verified(void)
{
    struct run run = shell(
        "STAFFD_DATABASE_TLS_CA_FILE=%s/tls/stranger.pem \"$TEST_STAFFD\" --config %s/staffd.conf tenant list",
        stack_dir(), stack_dir());

    assert_number(run.status, 1);
    assert_contains(run.output, "SSL");
}

static const char *node_sql(int node, const char *query)
{
    return output_of(shell("mariadb --no-defaults -BN -S %s/node%d/socket -u $(id -un) -e %s",
                           stack_dir(), node, quoted(query)));
}

static void a_host_leaves_a_read_only_node_and_comes_back(void)
{
    const char *clients =
        "SELECT COUNT(*) FROM information_schema.processlist WHERE user = 'staffd'";

    node_sql(1, "SET GLOBAL read_only = 1");
    for (int i = 0; i < 8; i++)
        expect(200, get(ANONYMOUS, "/readyz"));
    node_sql(1, "KILL USER staffd");
    expect(200, put(org.owner.client, "/api/staff/settings", "{'name':'Elsewhere'}"));
    node_sql(1, "SET GLOBAL read_only = 0");
    eventually(get(org.owner.client, USERS)->status == 200 &&
               !text_equal(node_sql(1, clients), "0") &&
               strstr(staffd_log(), fmt("back, at localhost:%s",
                                        output_of(shell("cat %s/node1/port", stack_dir())))));
    assert_lacks(cli("doctor").output, "same cluster");
}

/* Only the second host runs, and it uses a node other than the first that is listed. */
static void a_restore_sees_the_clients_of_every_node(void)
{
    output_of(cli("backup %s/backup", stack_dir()));
    stack("stop staffd");
    node_sql(1, "KILL USER staffd");
    assert_contains(cli("restore --replace %s/backup", stack_dir()).output, "stop staffd first");
    stack("start-staffd");
}

static void the_hosts_outlast_a_lost_node(void)
{
    stack("stop node1 KILL");
    eventually(team_invite(org.owner.client, address(&org, "meanwhile"), "viewer")->status < 500);
    mail_to(address(&org, "meanwhile"), 1);
    assert_contains(cli("doctor").output, "fewer than three nodes");
    eventually(text_equal(sql("SELECT SUM(is_pending) FROM audit_entry"), "0"));
    assert_contains(output_of(cli("audit verify")), "intact");
}

/* One test, because the cluster takes long to start. */
Test(cluster, two_hosts_on_three_nodes_keep_the_invariants, .init = set_up, .fini = stack_destroy)
{
    a_disable_holds_at_once_on_the_other_node();
    each_revocation_holds_at_once(second_url);
    two_owners_demoting_each_other_leave_one();
    a_conflict_during_a_prepare_is_not_missed();
    a_token_works_once();
    a_passkey_s_answer_works_once();
    two_jobs_processes_send_each_mail_once();
    the_server_s_certificate_is_verified();
    a_restore_sees_the_clients_of_every_node();
    a_host_leaves_a_read_only_node_and_comes_back();
    the_hosts_outlast_a_lost_node();
}
