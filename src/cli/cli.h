#pragma once

#include "core/task.h"
#include "core/values.h"

enum {
    EXIT_USAGE = 2
};

/* `--name VALUE`, or with no `value_name` a switch. A NULL name ends a list. */
struct cli_option {
    const char *name;
    const char *value_name;
    const char *help;
    value_rule *rule;
    bool required;
    bool repeats; /* its values are joined by spaces */
};

/* A parsed command line. It is the talloc context of the whole run. */
struct invocation {
    const struct command *command;
    const char **values; /* by the option's place in the command's list */
    char **operands;
    int operand_count;
    struct service service;
    struct task *task;
};

/* What must be ready before a command runs. Each level includes the one before. */
enum preparation {
    NEEDS_NOTHING,
    NEEDS_CONFIG,
    NEEDS_KEYS,
    NEEDS_DATABASE
};

struct command {
    const char *name; /* one or two words */
    const char *operands;
    const char *summary;
    const struct cli_option *options;
    enum preparation needs;
    int (*run)(struct invocation *invocation);
};

extern const struct command service_commands[];
extern const struct command tenant_commands[];
extern const struct command import_commands[];
extern const struct command mail_commands[];
extern const struct command audit_commands[];

/* NULL if the option was not given; a switch that was is "". */
const char *cli_option(const struct invocation *invocation, const char *name);

/* Print to standard error and return an exit status. */
int cli_fail(int status, const char *format, ...) PRINTF_LIKE(2, 3);
int cli_report(struct invocation *invocation, enum result result);
