#include "../support/organisation.h"

#include <stdlib.h>

static struct org org;

static void set_up(void)
{
    stack_create();
    org = new_org("");
}

TestSuite(service, .init = set_up, .fini = stack_destroy);

static int occurrences(const char *text, const char *part)
{
    int count = 0;

    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void signal_supervisor(const char *name)
{
    output_of(shell("kill -%s $(cat %s/run/staffd.pid)", name, stack_dir()));
}

static void reload(void)
{
    int starts = occurrences(staffd_log(), "listening on");

    signal_supervisor("HUP");
    eventually(occurrences(staffd_log(), "listening on") > starts);
}

/* Reads and logins, eight at a time, until stop_load. That gives each status that they got. */
static void start_load(void)
{
    output_of(shell(
        "cd %s; for i in 1 2 3 4 5 6 7 8; do (for n in $(seq 500); do [ ! -e stop ] || break;"
        " curl -s -o /dev/null -w '%%{http_code}\\n' -H 'Authorization: Bearer %s' '%s" USERS
        "?page=[1-20]';"
        " curl -s -o /dev/null -w '%%{http_code}\\n' -d 'email=a@b.example' %s/api/staff/forgot-password;"
        " done; touch done.$i) >>statuses 2>&1 & done",
        stack_dir(), org.owner.client.token, stack_url(), stack_url()));
    eventually(shell("test -s %s/statuses", stack_dir()).status == 0);
}

static const char *stop_load(void)
{
    output_of(shell("touch %s/stop", stack_dir()));
    eventually(text_equal(shell("ls %s | grep -c '^done'", stack_dir()).output, "8"));
    return output_of(shell("grep -o '[0-9][0-9][0-9]$' %s/statuses | sort -u", stack_dir()));
}

Test(service, a_reload_takes_new_settings_and_drops_no_request)
{
    start_load();
    output_of(shell("printf '[server]\\nworkers = 2\\n' >>%s/staffd.conf", stack_dir()));
    for (int i = 0; i < 3; i++)
        reload();
    assert_text(stop_load(), "200");
    eventually(occurrences(children("staffd-worker"), " ") == 1);

    output_of(shell("echo 'wrokers = 9' >>%s/staffd.conf", stack_dir()));
    signal_supervisor("HUP");
    eventually(strstr(staffd_log(), "not reloading"));
    expect(200, get(org.owner.client, USERS));
    stack("stop staffd");
    assert_lacks(staffd_log(), "died");
    assert_number(shell("test -e %s/run/staffd.sock", stack_dir()).status, 1);
}

Test(service, it_takes_the_sockets_of_systemd_and_reports_to_it)
{
    const char *heard = fmt("cat %s/notify.log", stack_dir());

    stack("stop staffd");
    stack("start-notify-listener");
    stack("activate-staffd -E NOTIFY_SOCKET=%s/run/notify -E ASAN_OPTIONS -E UBSAN_OPTIONS",
          stack_dir());
    expect(200, get(org.owner.client, USERS));
    expect(200, try_login(org.owner.email, org.owner.password));
    reload();
    expect(200, try_login(org.owner.email, org.owner.password));
    stack("stop staffd");

    eventually(strstr(shell("%s", heard).output, "STOPPING=1"));
    assert_contains(shell("%s", heard).output, "READY=1WATCHDOG=1");
    assert_contains(shell("%s", heard).output, "RELOADING=1READY=1");
    output_of(shell("test -S %s/run/staffd.sock", stack_dir()));
}

Test(service, a_stuck_process_is_replaced)
{
    setenv("STAFFD_SERVER_STUCK_TIMEOUT", "2", 1);
    restart_staffd();
    mail_to(create_named(&org, "Jane", "Doe", "STAFF", "jane").email, 1);
    freeze(children("staffd-jobs"));
    mail_to(create_named(&org, "John", "Doe", "STAFF", "john").email, 1);
    assert_contains(staffd_log(), "is stuck");
    assert_lacks(metrics(), "\nstaffd_process_deaths_total 0\n");
}

Test(service, metrics_are_summed_over_the_pool)
{
    struct http_call calls[24];

    setenv("STAFFD_MAIL_SMTP_URL", fmt("smtp://127.0.0.1:%s", stack("free-port")), 1);
    restart_staffd();
    for (size_t i = 0; i < COUNT_OF(calls); i++)
        calls[i] = (struct http_call){i < 20 ? org.owner.client : ANONYMOUS, "GET", USERS};
    http_send_together(calls, COUNT_OF(calls));
    try_login(org.owner.email, "wrong");
    create_named(&org, "Jane", "Doe", "STAFF", "jane");
    sql("UPDATE outbox SET created_at = created_at - 7200000");

    const char *report = metrics();
    assert_contains(report, "staffd_requests_total{api=\"directory\",status=\"2xx\"} 20\n");
    assert_contains(report, "staffd_requests_total{api=\"directory\",status=\"4xx\"} 4\n");
    assert_contains(report, "_bucket{api=\"directory\",le=\"+Inf\"} 24\n");
    assert_contains(report, "\nstaffd_failed_logins_total 1\n");
    assert_contains(report, "\nstaffd_mail_queued 1\n");
    assert_contains(report, "\nstaffd_mail_queue_age_seconds 72");
    assert_lacks(report, "staffd_workers_busy{pool=\"main\"} 0");
}

static struct reply *login_from(struct client client, const char *name, const char *password)
{
    return post(client, "/api/users/token/", "{'email':'%s','password':'%s'}", name, password);
}

Test(service, failed_logins_are_limited_by_the_real_address)
{
    struct client forger = {.headers = {"X-Forwarded-For: 192.0.2.9", "X-Real-IP: 192.0.2.9"}};

    setenv("STAFFD_LIMITS_FAILED_LOGINS", "2", 1);
    restart_staffd();
    for (int i = 0; i < 3; i++)
        expect(200, login_from(ANONYMOUS, org.owner.email, org.owner.password));
    expect(401, login_from(ANONYMOUS, "a@x.example", "wrong"));
    expect(401, try_login("b@x.example", "wrong"));

    struct reply *refused = login_from(forger, org.owner.email, org.owner.password);
    expect_at(429, refused, "error.code", "E304");
    cr_assert(strtol(header(refused, "Retry-After: "), NULL, 10) > 2);
    expect_at(429, try_login(org.owner.email, org.owner.password), "code", "TOO_MANY_REQUESTS");
    expect(200, get(org.owner.client, USERS));
    expect(200,
           login_from((struct client){.from = "127.0.0.2"}, org.owner.email, org.owner.password));

    /* Behind a proxy that nginx trusts, the header counts; and one IPv6 network is one client. */
    stack("stop nginx");
    stack("start-nginx 'set_real_ip_from 127.0.0.1; real_ip_header X-Forwarded-For;'");
    expect(200, login_from(forger, org.owner.email, org.owner.password));
    for (int i = 1; i <= 3; i++)
        expect(i < 3 ? 401 : 429,
               login_from((struct client){.headers = {fmt("X-Forwarded-For: 2001:db8::%d", i)}},
                          "c@x.example", "wrong"));
}

Test(service, public_routes_are_limited_but_probes_and_sign_ins_are_not)
{
    setenv("STAFFD_LIMITS_PUBLIC_REQUESTS", "2", 1);
    restart_staffd();
    for (int i = 0; i < 3; i++)
        log_in(&org.owner);
    expect(200, post(ANONYMOUS, "/api/staff/forgot-password", "{'email':'a@x.example'}"));
    get(ANONYMOUS, "/api/invites/validate/?token=x");
    expect_at(429, post(ANONYMOUS, "/api/staff/forgot-password", "{}"), "error.statusCode", "429");
    expect(200, get(ANONYMOUS, "/readyz"));
    expect(200, get(org.owner.client, USERS));
}
