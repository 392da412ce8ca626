#pragma once

#include "check.h"

/* The servers under test: those that the API tests share, unless this test starts its own. */
void stack_create(void);
void stack_destroy(void);
const char *stack_dir(void);
const char *stack_url(void);

/* Turns every function here to the servers in another folder. */
void stack_select(const char *dir);

/* The ids of the supervisor's children whose name matches, separated by spaces. */
const char *children(const char *name);

/* Runs tests/support/stack, and returns what it printed. */
const char *stack(const char *format, ...) PRINTF_LIKE(1, 2);

/* Starts staffd afresh, with the STAFFD_* variables that the test has set. */
void restart_staffd(void);

/* Stops processes with SIGSTOP, and waits until every thread of theirs has. */
void freeze(const char *pids);

struct run {
    int status;
    const char *output; /* both streams, without the last line break */
};

struct run shell(const char *format, ...) PRINTF_LIKE(1, 2);
struct run cli(const char *format, ...) PRINTF_LIKE(1, 2);

/* For a command that must succeed. */
const char *output_of(struct run run);
const char *quoted(const char *text);

/* Tab-separated rows. For looking behind the APIs, and for letting time pass. */
const char *sql(const char *format, ...) PRINTF_LIKE(1, 2);

/* The same, without telling the workers that the rows which they keep may have changed. */
const char *sql_unnoticed(const char *format, ...) PRINTF_LIKE(1, 2);

/*
 * Stages a race. The statement `lock` takes a row. Once a request waits for that, and so has read
 * what it reads before, `change` is committed and the row let go. Call the second after the
 * request.
 */
void overtake_at(const char *lock, const char *change);
void await_overtaking(void);

const char *staffd_log(void);

/* GET /metrics, once Prometheus's own parser has taken it. */
const char *metrics(void);

/* All mail to `address` in a folder of the stack, oldest first, once there are `at_least`. */
const struct json *mail_in(const char *folder, const char *address, int at_least);

/* The `number`th mail to `address`, from 1. */
const struct json *mail_to(const char *address, int number);

/* What follows `label` in a mail's text, up to a space, & or line break. */
const char *mailed(const struct json *mail, const char *label);
