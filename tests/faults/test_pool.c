#include "../support/people.h"

#include <stdlib.h>

static struct org org;

static void set_up(void)
{
    stack_create();
    org = new_org("");
}

TestSuite(pool, .init = set_up, .fini = stack_destroy);

static struct reply *list(void)
{
    return post(org.owner.client, STAFF("listStaffUsers"), "{}");
}

static const char *curl_list(void)
{
    return fmt(
        "curl -s -o /dev/null -w '%%{http_code} ' -H 'Authorization: Bearer %s' -d '{}' '%s%s'",
        org.owner.client.token, stack_url(), STAFF("listStaffUsers"));
}

Test(pool, killed_children_are_replaced)
{
    const char *before = children("staffd");

    output_of(shell("kill -KILL %s", before));
    struct person person = create_named(&org, "Jane", "Doe", "STAFF", "jane");
    mail_to(person.email, 1);
    eventually(strlen(text_keep(arena(), children("staffd"), " ")) == 7);
    assert_contains(staffd_log(), "died: signal 9");
}

Test(pool, sigterm_finishes_running_and_waiting_requests)
{
    /* A table lock holds four requests in the workers, and four more in the socket's queue. */
    const char *statuses = output_of(shell(
        "s() { \"$TEST_ROOT/tests/support/stack\" %s \"$@\"; };"
        " s sql 'LOCK TABLES login WRITE; SELECT SLEEP(2.5)' >/dev/null &"
        " until s sql 'SHOW PROCESSLIST' | grep -q 'User sleep'; do sleep 0.02; done;"
        " for i in 1 2 3 4 5 6 7 8; do %s & done;"
        " until [ $(grep -c ' %s/run/staffd.sock$' /proc/net/unix) -ge 9 ] || ! s sql 'SHOW PROCESSLIST' | grep -q 'User sleep';"
        " do sleep 0.02; done; s stop staffd; wait",
        stack_dir(), curl_list(), stack_dir()));

    assert_text(statuses, repeat("200 ", 8));
    assert_contains(staffd_log(), "stopped");
    assert_lacks(staffd_log(), "died");

    struct reply *down = list();
    expect_at(502, down, "code", "SERVICE_UNAVAILABLE");
    assert_text(header(down, "Retry-After: "), "2");
}

Test(pool, a_killed_supervisor_leaves_no_child_and_can_start_again)
{
    const char *orphans = children("staffd");

    stack("stop staffd KILL");
    eventually(!strpbrk(shell("ps -o state= -p '%s'", orphans).output, "RSDTt"));
    stack("start-staffd");
    expect(200, list());
}

Test(pool, reads_go_on_while_every_hashing_worker_is_busy)
{
    const char *slow = children("staffd-slow");

    freeze(slow);
    struct run logins = shell(
        "for i in 1 2 3 4 5 6; do curl -s -m 1 -d 'username=a&password=b' '%s%s' & done; wait",
        stack_url(), AUTH("login"));
    long status = list()->status;
    output_of(shell("kill -CONT %s", slow));
    assert_text(logins.output, "");
    assert_number(status, 200);
}

Test(pool, an_access_token_expires)
{
    setenv("STAFFD_SECURITY_ACCESS_TOKEN_LIFETIME", "1", 1);
    restart_staffd();
    log_in(&org.owner);
    eventually(list()->status == 401);
    expect(200, post(ANONYMOUS, AUTH("refreshToken"), "{'refresh_token':'%s'}",
                     org.owner.refresh_token));
}

Test(pool, cookies_are_secure_where_the_service_is_reached_by_https)
{
    setenv("STAFFD_SERVER_PUBLIC_URL", "https://staff.example", 1);
    restart_staffd();
    struct reply *session = post(ANONYMOUS, "/api/staff/login", "{'email':'%s','password':'%s'}",
                                 org.owner.email, org.owner.password);
    assert_contains(header(session, "Set-Cookie: access_token="), "; Secure");
    assert_contains(header(session, "Set-Cookie: refresh_token="), "; Secure");
}

static long heap_kib(void)
{
    return strtol(
        output_of(shell(
            "for pid in %s; do cat /proc/$pid/status; done | awk '/^RssAnon/ {sum += $2} END {print sum}'",
            children("staffd-worker"))),
        NULL, 10);
}

static void load(int requests)
{
    output_of(shell(
        "TOKEN=%s STAFF_ID=%s REQUESTS=%d wrk -t1 -c8 -d300s -s \"$TEST_ROOT/tests/faults/mixed_load.lua\" %s",
        org.owner.client.token, org.owner.uuid, requests, stack_url()));
}

/* ASan holds freed memory back, so under it the same load only looks for its own findings. */
Test(pool, memory_stays_flat_over_100000_requests)
{
    load(3000);
    long before = heap_kib();
    cr_assert(before > 0);
#ifndef __SANITIZE_ADDRESS__
    load(100000);
    long after = heap_kib();
    cr_assert(after - before < 512, "the workers grew from %ld to %ld KiB", before, after);
#endif
    assert_lacks(staffd_log(), "died");
}
