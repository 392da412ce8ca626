#include "../support/people.h"

#include <stdlib.h>

static struct org org;
static const char *port;

static void set_up(void)
{
    stack_create();
    org = new_org("");
    port = stack("free-port");
}

TestSuite(smtp, .init = set_up, .fini = stack_destroy);

static void use_smtp(const char *scheme)
{
    setenv("STAFFD_MAIL_SMTP_URL", fmt("%s://127.0.0.1:%s", scheme, port), 1);
    restart_staffd();
}

static void start_server(const char *mode)
{
    stack("start-helper smtp_server %s %s %s", port, stack_dir(), mode);
}

static void use_tls_login(const char *password)
{
    output_of(shell(
        "cd %s && test -f smtp.pem || openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes"
        " -subj /CN=smtp -addext subjectAltName=IP:127.0.0.1 -keyout smtp.key -out smtp.pem",
        stack_dir()));
    setenv("STAFFD_MAIL_SMTP_USER", "mailer", 1);
    setenv("STAFFD_MAIL_SMTP_PASSWORD", password, 1);
}

static void trust_server(void)
{
    setenv("STAFFD_MAIL_SMTP_CA_FILE", fmt("%s/smtp.pem", stack_dir()), 1);
}

static const char *queue(const char *local_part)
{
    return create_named(&org, "Jane", "Doe", "STAFF", local_part).email;
}

static const char *queued(const char *email, const char *field)
{
    return text_at(parse(output_of(cli("mail list --to %s --json", email))), fmt("0.%s", field));
}

static void assert_delivered_once(const char *email)
{
    eventually(text_equal(queued(email, "state"), "sent"));
    const struct json *mails = mail_in("Inbox", email, 1);
    assert_number(mails->count, 1);
    expect(200, try_login(email, mailed(mails->first, "Password: ")));
}

Test(smtp, mail_waits_encrypted_through_an_outage_and_a_restart)
{
    use_smtp("smtp");
    const char *email = queue("jane");
    eventually(strstr(queued(email, "last_error"), "connect"));
    assert_lacks(sql("SELECT HEX(content) FROM outbox"), "70617373776F7264");

    restart_staffd();
    start_server("plain");
    assert_delivered_once(email);
}

Test(smtp, starttls_needs_a_trusted_certificate_and_the_right_password)
{
    use_tls_login("wrong");
    start_server("starttls");
    use_smtp("smtp");
    const char *email = queue("jane");
    eventually(strstr(queued(email, "last_error"), "certificate"));

    trust_server();
    restart_staffd();
    eventually(strstr(queued(email, "last_error"), "535"));
    assert_text(queued(email, "state"), "queued");

    use_tls_login("s3cret; #word");
    restart_staffd();
    assert_delivered_once(email);
}

Test(smtp, implicit_tls_delivers)
{
    use_tls_login("s3cret; #word");
    trust_server();
    start_server("tls");
    use_smtp("smtps");
    assert_delivered_once(queue("jane"));
}

Test(smtp, a_password_is_never_sent_without_tls)
{
    use_tls_login("s3cret; #word");
    start_server("plain");
    use_smtp("smtp");
    const char *email = queue("jane");
    eventually(strstr(queued(email, "last_error"), "STARTTLS"));
    assert_number(mail_in("Inbox", email, 0)->count, 0);
}

Test(smtp, bad_addresses_delay_no_other_and_can_be_retried)
{
    start_server("plain");
    use_smtp("smtp");
    const char *stalled = queue("stall");
    const char *rejected = queue("reject");
    const char *deferred = queue("defer");

    assert_delivered_once(queue("good"));
    assert_text(queued(stalled, "state"), "queued");
    assert_text(queued(stalled, "attempts"), "1");
    assert_contains(cli("mail retry %s", queued(stalled, "id")).output, "on its way");
    eventually(text_equal(queued(rejected, "state"), "failed") &&
               strstr(queued(deferred, "last_error"), "450"));
    assert_contains(output_of(cli("mail list --state failed")), "550 5.1.1 No such mailbox");

    output_of(shell("touch %s/healed", stack_dir()));
    assert_delivered_once(stalled);
    assert_delivered_once(deferred);
    assert_text(queued(rejected, "attempts"), "1");
    output_of(cli("mail retry --all"));
    assert_delivered_once(rejected);
    assert_number(cli("mail retry %s", queued(rejected, "id")).status, 1);
}

Test(smtp, superseded_and_expired_mail_is_wiped_unsent)
{
    use_smtp("smtp");
    struct person jane = create_named(&org, "Jane", "Doe", "STAFF", "jane");
    const char *late = queue("late");

    expect(200,
           post(org.owner.client, STAFF("resetStaffPassword"), "{'staff_id':'%s'}", jane.uuid));
    sql("UPDATE outbox SET expires_at = 1 WHERE recipient = '%s'", late);
    restart_staffd();
    start_server("plain");
    assert_delivered_once(jane.email);
    assert_contains(queued(late, "last_error"), "expired unsent");
    assert_text(sql("SELECT COUNT(content) FROM outbox"), "0");
}
