#include "release.h"

#include "../support/receiver.h"
#include "../support/upstream.h"

#include "base/buffer.h"
#include "base/clock.h"
#include "base/json_writer.h"
#include "base/jwt.h"

#include <inttypes.h>
#include <stdlib.h>
#include <unistd.h>

static const char *folder;
static const struct json *secrets;
static const char *to_mocks;

static const char *content_of(const char *name)
{
    const struct buffer *file = must(buffer_from_file(arena(), fmt("%s/%s", folder, name)));

    return file->data;
}

const struct json *recorded(const char *name)
{
    return parse(content_of(name));
}

const struct json *secret_node(const char *path)
{
    cr_assert(node_at(secrets, path), "secrets.json has no %s", path);
    return node_at(secrets, path);
}

const char *secret(const char *path)
{
    return text_at(secret_node(path), "");
}

/* Gives the script that turns the recorded URLs to them. */
static const char *start_mocks(void)
{
    const char *key_set = fmt("%s/jwks.json", stack_dir());

    setenv("STAFFD_SERVER_PUBLIC_URL", secret("public_url"), 1);
    setenv("STAFFD_WEBHOOKS_ALLOW_PRIVATE", "yes", 1);
    start_receiver("plain");
    output_of(shell("echo %s >%s", quoted(secret("key_set.jwks")), key_set));
    return fmt("SET @receiver = '%s', @provider = '%s', @key_set = '%s';\n%s", receiver_url(""),
               issuer_at(""), key_set, content_of("mocks.sql"));
}

void prepare(const char *release)
{
    folder = fmt("%s/tests/release/%s", getenv("TEST_ROOT"), release);
    secrets = recorded("secrets.json");
    stack_create();
    stack("stop staffd");
    to_mocks = access(fmt("%s/mocks.sql", folder), F_OK) == 0 ? start_mocks() : "";
}

void restore_stopped(const char *backup)
{
    struct run run;

    /* MariaDB takes a moment to notice that the pool's connections are gone. */
    eventually(!strstr((run = cli("restore %s", quoted(backup))).output, "stop staffd first"));
    assert_contains(output_of(run), "the schema is up to date");
    assert_lacks(output_of(cli("migrate")), "applied");
    output_of(cli("audit verify --checkpoint %s", secret("checkpoint")));
}

void restore(const char *backup)
{
    restore_stopped(backup);
    stack("start-staffd");
}

/* Restoring wants a private key file, which git does not keep, and the dump's last line last. */
static const char *backup_with(const char *script)
{
    const char *copy = fmt("%s/backup", stack_dir());

    output_of(shell("cp -r %s/backup %s && chmod -R go= %s", quoted(folder), copy, copy));
    if (*script)
        output_of(shell("cd %s/backup && { cat database.sql; printf %%s %s; tail -n 1 database.sql;"
                        " } >%s/database.sql",
                        quoted(folder), quoted(script), copy));
    return copy;
}

const char *private_backup(void)
{
    return backup_with(to_mocks);
}

const char *renewed_backup(void)
{
    return backup_with(fmt("%sSET @age = %" PRId64 ";\n%s", to_mocks,
                           clock_now() - json_get_integer(secrets, "recorded_at"),
                           content_of("renew.sql")));
}

const struct keyring *restored_keys(void)
{
    struct keyring *keys;

    cr_assert_null(keyring_load(arena(), fmt("%s/keys", stack_dir()), &keys));
    return keys;
}

/* An access token holds its own expiry. So its signature is checked here, and then made anew. */
struct client renewed_access(const char *name)
{
    struct jwt *old = must(jwt_parse(arena(), secret(fmt("logins.%s.access_token", name))));
    struct json_writer *claims = json_writer_object(arena());
    int64_t key_id;

    cr_assert(text_to_integer(text_at(old->header, "kid"), &key_id));
    struct bytes key = keyring_get(restored_keys(), key_id, KEY_ACCESS_TOKENS);
    cr_assert(jwt_verify_hs256(old, key), "the key for access tokens has changed");

    JSON_EACH (claim, old->claims)
        if (!text_equal(claim->key, "exp"))
            json_put_tree(claims, claim->key, claim);
    json_put_integer(claims, "exp", (clock_now() + HOUR) / SECOND);
    return (struct client){jwt_sign_hs256(arena(), key_id, key, json_finish(claims))};
}

struct client signed_in(const char *email, const char *password)
{
    return (struct client){text_at(expect_json(200, try_login(email, password)), "access_token")};
}

const char *path_of(const char *name)
{
    return fmt(USERS "/%s", secret(fmt("ids.%s", name)));
}

struct browser *browser_with(const char *cookies, const char *url)
{
    struct browser *browser = new_browser();

    JSON_EACH (cookie, secret_node(cookies))
        set_cookie_for(browser, url, cookie->key, cookie->text);
    return browser;
}

/* NOLINTNEXTLINE(misc-no-recursion): a parsed document is at most JSON_MAX_DEPTH deep */
static void assert_kept(const char *where, const struct json *old, const struct json *now)
{
    cr_assert(now && now->type == old->type && text_equal(now->text, old->text) &&
                  (old->type != JSON_ARRAY || now->count == old->count),
              "%s was %.300s, and is %.300s", where, text_at(old, ""), text_at(now, ""));

    size_t index = 0;
    JSON_EACH (item, old) {
        const char *step = old->type == JSON_ARRAY ? fmt("%zu", index++) : item->key;

        /* A SCIM extension's name has a dot, and so is no path. */
        assert_kept(fmt("%s %s", where, step), item,
                    old->type == JSON_ARRAY ? node_at(now, step) : json_get(now, step));
    }
}

void assert_reads_kept(const char *name, struct client client)
{
    const struct json *reads = recorded(name);

    JSON_EACH (read, reads)
        assert_kept(read->key, read, expect_json(200, get(client, read->key)));
}
