#include "stack.h"

#include "base/buffer.h"

#include <mysql.h>
#include <pwd.h>
#include <regex.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#define FORMATTED(format) \
    __extension__({ \
        va_list arguments; \
        va_start(arguments, format); \
        char *formatted = must(talloc_vasprintf(arena(), format, arguments)); \
        va_end(arguments); \
        formatted; \
    })

static const char *own_dir;

const char *stack_dir(void)
{
    return own_dir ? own_dir : getenv("TEST_STACK");
}

void stack_create(void)
{
    own_dir = fmt("%s/stack.%d", getenv("TEST_SCRATCH"), getpid());
    stack("create");
}

void stack_select(const char *dir)
{
    own_dir = dir;
}

const char *children(const char *name)
{
    return shell("pgrep -d ' ' -P $(cat %s/run/staffd.pid) %s", stack_dir(), name).output;
}

void stack_destroy(void)
{
    stack("destroy");
}

const char *stack_url(void)
{
    const struct buffer *port = buffer_from_file(arena(), fmt("%s/port", stack_dir()));

    cr_assert(port, "no servers are running: use tests/run");
    return fmt("http://127.0.0.1:%.5s", port->data);
}

struct run shell(const char *format, ...)
{
    struct buffer *output = buffer_new(arena());
    FILE *pipe = must(popen(fmt("exec 2>&1; %s", FORMATTED(format)), "r"));
    char chunk[4096];

    for (size_t size; (size = fread(chunk, 1, sizeof chunk, pipe)) > 0;)
        buffer_add(output, chunk, size);
    if (output->size > 0 && output->data[output->size - 1] == '\n')
        output->data[output->size - 1] = '\0';

    int status = pclose(pipe);
    return (struct run){WIFEXITED(status) ? WEXITSTATUS(status) : -1, output->data};
}

const char *output_of(struct run run)
{
    cr_assert(run.status == 0, "exit status %d: %.2000s", run.status, run.output);
    return run.output;
}

const char *quoted(const char *text)
{
    struct buffer *word = buffer_new(arena());

    buffer_add_char(word, '\'');
    for (; *text; text++) {
        if (*text == '\'')
            buffer_add_text(word, "'\\'");
        buffer_add_char(word, *text);
    }
    buffer_add_char(word, '\'');
    return word->data;
}

const char *stack(const char *format, ...)
{
    return output_of(
        shell("\"$TEST_ROOT/tests/support/stack\" %s %s", stack_dir(), FORMATTED(format)));
}

void restart_staffd(void)
{
    stack("stop staffd");
    stack("start-staffd");
}

void freeze(const char *pids)
{
    output_of(shell("kill -STOP %s", pids));
    eventually(text_consists_of(shell("ps -L -o state= -p '%s'", pids).output, "T\n"));
}

struct run cli(const char *format, ...)
{
    return shell("\"$TEST_STAFFD\" --config %s/staffd.conf %s", stack_dir(), FORMATTED(format));
}

static void add_rows(struct buffer *out, MYSQL_RES *rows)
{
    for (MYSQL_ROW row; rows && (row = mysql_fetch_row(rows));) {
        for (unsigned i = 0; i < mysql_num_fields(rows); i++) {
            buffer_add_text(out, i > 0 ? "\t" : out->size > 0 ? "\n" : "");
            buffer_add_text(out, row[i] ? "" : "NULL");
            for (unsigned long at = 0; row[i] && at < mysql_fetch_lengths(rows)[i]; at++)
                buffer_add(out, row[i][at] ? &row[i][at] : " ", 1);
        }
    }
    mysql_free_result(rows);
}

static MYSQL *connect_to_database(void)
{
    MYSQL *mysql = must(mysql_init(NULL));

    mysql_options(mysql, MYSQL_SET_CHARSET_NAME, "utf8mb4");

    /* Or an update that scans a table would lock other tests' rows, and deadlock with them. */
    mysql_options(mysql, MYSQL_INIT_COMMAND,
                  "SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED");
    cr_assert(mysql_real_connect(mysql, NULL, getpwuid(geteuid())->pw_name, NULL, "staffd", 0,
                                 fmt("%s/run/database/socket", stack_dir()),
                                 CLIENT_MULTI_STATEMENTS),
              "%s", mysql_error(mysql));
    return mysql;
}

static void disconnect(MYSQL *mysql)
{
    const char *error = fmt("%s", mysql_error(mysql));

    mysql_close(mysql);
    assert_text(error, "");
}

const char *sql_unnoticed(const char *format, ...)
{
    struct buffer *out = buffer_new(arena());
    MYSQL *mysql = connect_to_database();

    for (int status = mysql_query(mysql, FORMATTED(format)); status == 0;
         status = mysql_next_result(mysql))
        add_rows(out, mysql_store_result(mysql));
    disconnect(mysql);
    return out->data;
}

static MYSQL *overtaker;

void overtake_at(const char *lock, const char *change)
{
    /* InnoDB renews its list of waits only once nobody has read it for a tenth of a second. */
    const char *script =
        fmt("BEGIN NOT ATOMIC DECLARE tries INT DEFAULT 200; REPEAT"
            " DO SLEEP(0.1 + RAND() / 5); SET tries = tries - 1;"
            " IF tries = 0 THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'nobody waited'; END IF;"
            " UNTIL EXISTS (SELECT 1 FROM information_schema.innodb_lock_waits"
            " JOIN information_schema.innodb_trx ON trx_id = blocking_trx_id"
            " WHERE trx_mysql_thread_id = CONNECTION_ID()) END REPEAT; %s; COMMIT; END",
            change);

    overtaker = connect_to_database();
    cr_assert(mysql_query(overtaker, "BEGIN") == 0 && mysql_query(overtaker, lock) == 0 &&
                  mysql_send_query(overtaker, script, strlen(script)) == 0,
              "%s", mysql_error(overtaker));
}

void await_overtaking(void)
{
    mysql_read_query_result(overtaker);
    disconnect(overtaker);
}

const char *sql(const char *format, ...)
{
    const char *script = FORMATTED(format);
    const char *rows = sql_unnoticed("%s", script);
    regex_t changes_kept_rows;

    cr_assert(
        regcomp(
            &changes_kept_rows,
            "(UPDATE|INTO|DELETE( [a-z]+)? FROM) (account|lockout|member|role|tenant|unit|application |signing_key)",
            REG_EXTENDED | REG_NOSUB) == 0);
    bool must_tell = regexec(&changes_kept_rows, script, 0, NULL, 0) == 0;
    regfree(&changes_kept_rows);

    if (must_tell)
        sql_unnoticed("BEGIN NOT ATOMIC DECLARE is_due BOOL DEFAULT TRUE;"
                      " DECLARE CONTINUE HANDLER FOR 1213 SET is_due = TRUE; WHILE is_due DO"
                      " SET is_due = FALSE; UPDATE tenant_guard SET revision = revision + 1;"
                      " END WHILE; END");
    return rows;
}

const char *staffd_log(void)
{
    const struct buffer *log = must(buffer_from_file(arena(), fmt("%s/staffd.log", stack_dir())));

    return log->data;
}

const char *metrics(void)
{
    return output_of(shell(
        "curl -sf -H \"Authorization: Bearer $(sed -n 's/^metrics_token = //p' %s/secrets.conf)\" %s/metrics | /usr/bin/python3 -c"
        " 'import sys, prometheus_client.parser as p; t = sys.stdin.read(); assert list(p.text_string_to_metric_families(t)); print(t)'",
        stack_dir(), stack_url()));
}

const struct json *mail_in(const char *folder, const char *address, int at_least)
{
    const struct json *mails = parse(
        output_of(shell("/usr/bin/python3 \"$TEST_ROOT/tests/support/read_mail.py\" %s/%s %s %d",
                        stack_dir(), folder, quoted(address), at_least)));

    cr_assert(mails->count >= (size_t)at_least, "%s got %zu mails, not %d", address, mails->count,
              at_least);
    return mails;
}

const struct json *mail_to(const char *address, int number)
{
    return node_at(mail_in("Maildir", address, number), fmt("%d", number - 1));
}

const char *mailed(const struct json *mail, const char *label)
{
    const char *text = text_at(mail, "text");

    assert_contains(text, label);
    text = strstr(text, label) + strlen(label);
    return text_slice(arena(), text, strcspn(text, " &\n"));
}
