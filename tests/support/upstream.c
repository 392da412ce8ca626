#include "upstream.h"

#include "base/crypto.h"

const char *issuer_at(const char *path)
{
    static const char *port;

    if (!port)
        port = stack("start-provider");
    return fmt("http://127.0.0.1:%s%s", port, path);
}

struct run upstream_command(const struct org *org, const char *options)
{
    return cli("tenant upstream --slug %s %s", org->slug, options);
}

struct run set_upstream(const struct org *org, const char *issuer_path, const char *options)
{
    const char *issuer = issuer_at(issuer_path);

    return upstream_command(
        org,
        fmt("--issuer %s --client-id the-client --secret-file %s/provider.secret --domain %s %s",
            issuer, stack_dir(), strchr(address(org, "x"), '@') + 1, options));
}

const char *depart(struct browser *browser, const struct org *org, const char *query)
{
    return hop(browser, fmt("%s/upstream/%s/start?%s", stack_url(), org->slug, query));
}

const char *way_back(const char *departure, const char *claims, const char *more)
{
    const char *wish = json_text("{'request':'%s','claims':{%s}%s%s}", strchr(departure, '?') + 1,
                                 double_quoted(claims), *more ? "," : "", double_quoted(more));

    return fmt("%s?state=%s&code=%s", query_value(departure, "redirect_uri"),
               query_value(departure, "state"), base64url_encode(arena(), bytes_of(wish)));
}

struct reply *open_page(struct browser *browser, const char *url)
{
    struct reply *reply = NULL;

    /* Other tests may have taken every seat. */
    eventually(
        text_equal(header(reply = browser_send(browser, "GET", url, HEADERS(AS_PAGE)), "Refresh: "),
                   "(absent)"));
    return reply;
}

struct reply *through_provider(struct browser *browser, const struct org *org, const char *claims)
{
    return open_page(browser, way_back(depart(browser, org, ""), claims, ""));
}

const char *vouched(const char *subject, const char *email)
{
    return fmt("'sub':'%s','email':'%s','email_verified':true", subject, email);
}

static const char *cookie_in(const struct reply *reply, const char *name)
{
    const char *value = header(reply, fmt("Set-Cookie: %s=", name));

    return text_equal(value, "(absent)") ? NULL : text_slice(arena(), value, strcspn(value, ";"));
}

struct client login_from(const struct reply *reply)
{
    return (struct client){cookie_in(reply, "access_token")};
}

struct client upstream_login(const struct org *org, const char *claims)
{
    struct client client = login_from(expect(303, through_provider(new_browser(), org, claims)));

    cr_assert(client.token, "no login for %s", claims);
    return client;
}

struct reply *post_in(struct browser *browser, const char *token, const char *path,
                      const char *body)
{
    struct client client = {token, .headers = {cookie_header(browser, stack_url())}};
    struct reply *reply = post(client, path, "%s", double_quoted(body));

    if (cookie_in(reply, "staffd_upstream"))
        set_cookie_for(browser, stack_url(), "staffd_upstream",
                       cookie_in(reply, "staffd_upstream"));
    return reply;
}

struct reply *answer_step(struct browser *browser, const struct reply *asked, const char *fields)
{
    const char *url = header(asked, "Location: ");

    cr_assert(!login_from(asked).token, "there is a login already");
    return post_in(browser, NULL, "/api/staff/upstream/confirm",
                   fmt("{'tenant':'%s','ticket':'%s',%s}", query_value(url, "tenant"),
                       query_value(url, "ticket"), fields));
}

const char *refusals_for(const struct org *org, const char *reason)
{
    return sql("SELECT COUNT(*) FROM audit_entry WHERE tenant_id = %s AND action = 'login_attempt'"
               " AND JSON_VALUE(details, '$.reason') = '%s'",
               org->id, reason);
}

const char *link_way(const struct org *org, const char *email)
{
    return text_or(sql("SELECT ELT(k.way, 'holder', 'invitation', 'external_id', 'address')"
                       " FROM upstream_link k JOIN member m ON m.id = k.member_id"
                       " WHERE m.tenant_id = %s AND m.email = '%s'",
                       org->id, email),
                   "none");
}

const char *sent_on(struct browser *browser, const char *url)
{
    return header(expect(303, open_page(browser, url)), "Location: ");
}

const char *departure_in(struct reply *reply)
{
    return text_at(expect_json(200, reply), "data.url");
}

const char *start_linking(struct browser *browser, const struct person *person)
{
    return departure_in(post_in(browser, person->client.token, OWN_LINK,
                                fmt("{'password':'%s'}", person->password)));
}

struct reply *accept_with(struct browser *browser, const char *token)
{
    return post_in(browser, NULL, "/api/staff/upstream/accept", fmt("{'token':'%s'}", token));
}

/* Other tests' trips are in the table too, and nothing but the hash tells them apart. */
const char *trip_row(const struct browser *browser, const struct org *org, const char *state)
{
    const char *cookie = strstr(cookie_header(browser, stack_url()), "staffd_upstream=");
    const char *value = strchr(cookie, '=') + 1;
    struct bytes key = sha256(arena(), bytes_of(text_slice(arena(), value, strcspn(value, ";"))));
    const char *row =
        fmt("row %s %s %s", org->id,
            sql("SELECT changed_at FROM upstream WHERE tenant_id = %s", org->id), state);

    return fmt("hash = UNHEX('%s')", hex_encode(arena(), hmac_sha256(arena(), key, bytes_of(row))));
}
