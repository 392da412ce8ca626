#include "cli/cli.h"

#include "base/buffer.h"
#include "base/files.h"
#include "base/text.h"
#include "store/dump.h"
#include "store/schema.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *dump_in(TALLOC_CTX *ctx, const char *folder)
{
    return text_format(ctx, "%s/database.sql", folder);
}

static const char *keys_in(TALLOC_CTX *ctx, const char *folder)
{
    return text_format(ctx, "%s/keys", folder);
}

static const char *fill_backup(struct invocation *invocation, const char *folder)
{
    const char *keys = keyring_text(invocation, invocation->service.keys);
    const char *fault = dump_write(cli_admin_session(invocation), dump_in(invocation, folder));

    fault = fault ? fault : cli_prepare(invocation, NEEDS_KEYS);
    if (!fault && !text_equal(keys, keyring_text(invocation, invocation->service.keys)))
        return "the keys changed during the backup: run it again";
    return fault ? fault : file_create(invocation, keys_in(invocation, folder), 0600, keys);
}

/* Made under another name, so that a backup which exists is whole. */
static int back_up(struct invocation *invocation)
{
    if (invocation->operand_count != 1)
        return cli_fail(EXIT_USAGE, "name one new folder for the backup");

    const char *folder = invocation->operands[0];
    char *draft =
        text_format(invocation, "%s/.staffd-backup.XXXXXX", file_folder(invocation, folder));
    if (access(folder, F_OK) == 0)
        return cli_fail(EXIT_FAILURE, "%s exists already", folder);
    if (!mkdtemp(draft))
        return cli_fail(EXIT_FAILURE, "cannot create %s: %s", folder, strerror(errno));

    const char *fault = fill_backup(invocation, draft);
    fault = fault ? fault : file_rename(invocation, draft, folder);
    if (fault) {
        unlink(dump_in(invocation, draft));
        unlink(keys_in(invocation, draft));
        rmdir(draft);
        return cli_fail(EXIT_FAILURE, "%s", fault);
    }
    printf("saved the database and the keys in %s: keep it as secret as they are\n", folder);
    return EXIT_SUCCESS;
}

/* The keys in place may be all that opens some other backup, so they are kept. */
static const char *install_keys(struct invocation *invocation, const char *keys)
{
    const char *path = invocation->service.config->security.key_file;
    const struct buffer *old = buffer_from_file(invocation, path);
    const char *fault = NULL;

    if (old && !text_equal(old->data, keys))
        fault = file_create(invocation,
                            text_format(invocation, "%s.replaced-%" PRId64, path, clock_now()),
                            0600, old->data);
    return fault ? fault : file_replace(invocation, path, keys);
}

static const char *restore_from(struct invocation *invocation, const char *folder)
{
    const struct database_config *database = &invocation->service.config->database;
    struct db *admin = cli_admin_session(invocation);
    struct keyring *keys;
    bool has_clients;
    bool has_tenants;

    const char *fault = dump_check(invocation, dump_in(invocation, folder));
    fault = fault ? fault : keyring_load(invocation, keys_in(invocation, folder), &keys);
    if (fault)
        return fault;
    if (schema_has_clients(admin, database, &has_clients) != RESULT_OK ||
        schema_has_tenants(admin, database, &has_tenants) != RESULT_OK)
        return "cannot use the database";
    if (has_clients)
        return "something is connected to the database: stop staffd first, on every host";
    if (has_tenants && !cli_option(invocation, "replace"))
        return "the database has tenants: --replace discards them";

    fault = install_keys(invocation, keyring_text(keys, keys));
    if (fault)
        return fault;
    fault = schema_wipe(admin, database) == RESULT_OK
                ? dump_load(admin, dump_in(invocation, folder))
                : "cannot empty the database";
    return fault ? text_format(invocation,
                               "%s; keep staffd stopped, and restore again with --replace", fault)
                 : NULL;
}

static int restore(struct invocation *invocation)
{
    if (invocation->operand_count != 1)
        return cli_fail(EXIT_USAGE, "name the folder of one backup");

    const char *fault = restore_from(invocation, invocation->operands[0]);
    if (fault)
        return cli_fail(EXIT_FAILURE, "%s", fault);
    puts("restored the database and the keys");
    return cli_migrate(invocation);
}

static const struct cli_option restore_options[] = {
    {"replace", NULL, "discard what the database holds now"},
    {0},
};

const struct command backup_commands[] = {
    {"backup", "FOLDER", "Save the database and the keys in a new folder.", NULL, NEEDS_KEYS,
     back_up},
    {"restore", "FOLDER", "Load a backup, and bring its schema up to date.", restore_options,
     NEEDS_CONFIG, restore},
    {0},
};
