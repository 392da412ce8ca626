#include "release.h"

#include "../support/receiver.h"

/* The API keys, SCIM resources and webhooks of release 2. */

#define SCIM_USERS "/scim/v2/Users"
#define WEBHOOKS "/api/staff/webhooks"

static struct client owner;

static struct client key_named(const char *name)
{
    return (struct client){secret(fmt("api_keys.%s", name))};
}

static void keys_keep_their_standing(void)
{
    expect(200, get(key_named("admin"), path_of("waiting")));
    expect(401, get(key_named("revoked"), USERS));
    expect(401, get(key_named("expired"), USERS));
    expect(200, get(key_named("scoped"), path_of("nurse")));
    expect(403, get(key_named("scoped"), path_of("waiting")));
    expect(403, del(key_named("scoped"), path_of("nurse")));
    expect_at(200, get(owner, fmt(AUDIT "?full=true&user_id=%s", secret("ids.admin-key"))),
              "data.logs.0.api_key_name", "Admin");
}

static void revoking_a_key_halts_its_invitation(void)
{
    const char *offer = fmt("/api/invites/validate/?token=%s", secret("links.by-key"));

    expect(200, get(ANONYMOUS, offer));
    expect(200, del(owner, fmt(API_KEYS "/%s", secret("ids.admin-key"))));
    expect(401, get(key_named("admin"), USERS));
    expect(400, get(ANONYMOUS, offer));
}

static const char *found_by(const char *resources, const char *attribute, const char *value)
{
    const char *path = fmt("/scim/v2/%s?filter=%s+eq+%%22%s%%22", resources, attribute, value);

    return column_at(expect_json(200, get(key_named("admin"), path)), "Resources", "id");
}

static void scim_goes_on(void)
{
    struct client key = key_named("admin");
    const char *pushed = secret("ids.pushed");

    assert_reads_kept("scim.json", key);
    assert_text(found_by("Users", "externalId", "ext-pushed"), pushed);
    assert_text(found_by("Users", "userName", "pushed@corp.example"), pushed);
    assert_text(found_by("Users", "emails.value", "pushed@home.example"), pushed);
    assert_text(found_by("Groups", "externalId", "ext-group"), secret("ids.group"));
    assert_text(found_by("Users", "externalId", "ext-deleted"), "");
    expect(404, get(key, fmt(SCIM_USERS "/%s", secret("ids.deleted"))));

    /* Someone whom the provider had before comes back with their password and roles. */
    expect_at(200,
              patch(key, fmt(SCIM_USERS "/%s", secret("ids.paused")),
                    "{'Operations':[{'op':'replace','path':'active','value':true}]}"),
              "active", "true");
    signed_in(AT_NOVA("paused"), secret("password"));
    expect_at(200, get(owner, path_of("paused")), "data.user.roles.0.role_id", secret("ids.group"));
}

/* By openssl, as a receiver would. */
static void assert_signed(const struct json *request, const char *secret_name)
{
    const char *content =
        fmt("%s.%s.%s", text_at(request, "headers.webhook-id"),
            text_at(request, "headers.webhook-timestamp"), text_at(request, "body"));
    const char *mac = output_of(
        shell("printf %%s %s | openssl dgst -sha256 -binary -mac HMAC"
              " -macopt hexkey:$(echo %s | base64 -d | od -An -v -tx1 | tr -d ' \\n') | base64",
              quoted(content), secret(secret_name) + strlen("whsec_")));

    assert_contains(text_at(request, "headers.webhook-signature"), fmt("v1,%s", mac));
}

static const struct json *event_about(const char *path, const char *type, const char *name)
{
    const struct json *requests = received(path);

    JSON_EACH (request, requests)
        if (text_equal(text_at(request, "event.type"), type) &&
            text_equal(text_at(request, "event.data.member.id"), secret(fmt("ids.%s", name))))
            return request;
    return NULL;
}

static void queued_and_failed_events_arrive(void)
{
    const char *gone = fmt(WEBHOOKS "/%s", secret("ids.gone-hook"));
    const struct json *request = await_received("/all", 1)->first;

    assert_at(request, "headers.webhook-id", secret("webhooks.queued.id"));
    assert_at(request, "body", secret("webhooks.queued.body"));
    assert_signed(request, "webhooks.secret");
    assert_signed(request, "webhooks.old_secret");

    const struct json *webhook = expect_json(200, get(owner, gone));
    assert_at(webhook, "data.webhook.enabled", "false");
    assert_at(webhook, "data.webhook.events", "[\"role.granted\"]");
    expect(200, put(owner, gone, "{'enabled':true}"));
    expect(202, post(owner, fmt("%s/replay-failed", gone), "{}"));
    eventually((request = event_about("/gone", "role.granted", "temp")));
    assert_signed(request, "webhooks.gone_secret");
}

static void dates_are_announced_once(void)
{
    expect(200, put(owner, path_of("starter"), "{'start_date':'2020-01-01'}"));
    eventually(event_about("/all", "member.started", "starter"));

    /* The job that told of that start looks for lapsed grants first. */
    cr_assert_null(event_about("/all", "role.removed", "temp"));
}

Test(release, the_keys_scim_and_webhooks_of_release_2_still_work, .fini = stack_destroy)
{
    prepare("2");
    restore(renewed_backup());
    owner = renewed_access("owner");

    queued_and_failed_events_arrive();
    dates_are_announced_once();
    keys_keep_their_standing();
    scim_goes_on();
    revoking_a_key_halts_its_invitation();
}
