#include "people.h"

#include "base/crypto.h"

static void look_up_ids(struct person *person, const char *slug)
{
    const char **ids =
        text_split(arena(),
                   sql("SELECT m.id, m.uuid FROM member m JOIN tenant t ON t.id = tenant_id"
                       " WHERE slug = '%s' AND email = '%s'",
                       slug, person->email),
                   "\t");

    person->id = ids[0];
    person->uuid = ids[1];
}

struct org new_org(const char *options)
{
    struct org org = {.slug = fmt("t%s", hex_encode(arena(), random_bytes(arena(), 5)))};

    org.host = fmt("%s.localhost", org.slug);
    org.owner.email = address(&org, "owner");
    const struct json *created = parse(output_of(
        cli("tenant create --slug %s --name 'Test Org' --owner-email %s --host %s --json %s",
            org.slug, org.owner.email, org.host, options)));
    org.owner.username = text_at(created, "username");
    org.owner.password = text_at(created, "password");
    org.id = sql("SELECT id FROM tenant WHERE slug = '%s'", org.slug);
    look_up_ids(&org.owner, org.slug);
    log_in(&org.owner);
    return org;
}

const char *address(const struct org *org, const char *local_part)
{
    return fmt("%s@%s.example", local_part, org->slug);
}

struct person create_named(const struct org *org, const char *first_name, const char *last_name,
                           const char *role, const char *local_part)
{
    struct person person = {.email = address(org, local_part)};
    const char *names = json_text("'first_name':'%s','last_name':'%s'", first_name, last_name);

    person.username = text_at(
        expect_json(200, post(org->owner.client, STAFF("generateStaffUsername"), "{%s}", names)),
        "username");
    person.uuid = text_at(expect_json(200, post(org->owner.client, STAFF("createStaffUser"),
                                                "{%s,'email':'%s','role':'%s','username':'%s'}",
                                                names, person.email, role, person.username)),
                          "user_id");
    return person;
}

struct person new_person(const struct org *org, const char *role, const char *local_part)
{
    struct person person = create_named(org, local_part, "Test", role, local_part);

    look_up_ids(&person, org->slug);
    person.password = mailed(mail_to(person.email, 1), "Password: ");
    log_in(&person);
    expect(200,
           post(person.client, AUTH("changePassword"),
                "{'current_password':'%s','new_password':'%s'}", person.password, GOOD_PASSWORD));
    person.password = GOOD_PASSWORD;
    return person;
}

struct reply *try_login(const char *name, const char *password)
{
    return post(ANONYMOUS, AUTH("login"), "{'username':'%s','password':'%s'}", name, password);
}

void log_in(struct person *person)
{
    const struct json *session = expect_json(200, try_login(person->email, person->password));

    person->client.token = text_at(session, "access_token");
    person->refresh_token = text_at(session, "refresh_token");
}

const char *link_token(const char *email, int number)
{
    return mailed(mail_to(email, number), "token=");
}

struct reply *staff_invite(struct client client, const char *email, const char *role)
{
    return post(client, "/api/users/staff/", "{'email':'%s','role':'%s'}", email, role);
}

struct reply *team_invite(struct client client, const char *email, const char *role)
{
    return post(client, "/api/team/invites/", "{'email':'%s','role':'%s'}", email, role);
}

struct reply *staff_accept(const char *token, const char *password)
{
    return post(ANONYMOUS, "/api/users/staff/accept/", "{'token':'%s','password':'%s'}", token,
                password);
}

struct reply *team_accept(const char *token, const char *password)
{
    return post(ANONYMOUS, "/api/invites/accept/",
                "{'token':'%s','name':'João da Silva','password':'%s'}", token, password);
}

const char *otp_for(const char *secret, int steps)
{
    return output_of(shell("oathtool --totp --base32 --now '%d seconds' %s", steps * 30, secret));
}

const char *enable_two_factor(const struct person *person, const struct json **recovery_codes)
{
    const char *secret = text_at(expect_json(200, post(person->client, "/api/staff/me/two-factor",
                                                       "{'password':'%s'}", person->password)),
                                 "data.secret");
    const struct json *confirmed =
        expect_json(200, post(person->client, "/api/staff/me/two-factor/confirm", "{'otp':'%s'}",
                              otp_for(secret, 0)));

    if (recovery_codes)
        *recovery_codes = node_at(confirmed, "data.recovery_codes");
    return secret;
}

const struct json *info_of(const struct org *org, const struct person *person)
{
    return expect_json(
        200, post(org->owner.client, STAFF("getStaffInfo"), "{'staff_id':'%s'}", person->uuid));
}

const char *audit_actions(const struct org *org)
{
    return sql("SELECT GROUP_CONCAT(action ORDER BY id) FROM audit_entry WHERE tenant_id = %s",
               org->id);
}

const struct json *delivered_to(const char *email)
{
    eventually(text_equal(
        sql("SELECT COUNT(*) FROM outbox WHERE recipient = '%s' AND state = 1", email), "0"));
    return mail_in("Maildir", email, 0);
}

const struct json *latest_mail(const char *email)
{
    const struct json *mails = delivered_to(email);

    cr_assert(mails->count > 0, "%s got no mail", email);
    return node_at(mails, fmt("%zu", mails->count - 1));
}

const char *latest_link(const char *email)
{
    const struct json *mails = delivered_to(email);
    const struct json *latest = NULL;

    /* A notice that was queued with it can arrive after it. */
    JSON_EACH (mail, mails)
        if (strstr(text_at(mail, "text"), "token="))
            latest = mail;
    cr_assert(latest, "%s got no link", email);
    return mailed(latest, "token=");
}

struct person person_at(const struct org *org, const char *email)
{
    struct person person = {.email = email, .password = GOOD_PASSWORD};

    look_up_ids(&person, org->slug);
    cr_assert(person.id, "%s is not in %s", email, org->slug);
    return person;
}

struct reply *try_login_to(const struct org *org, const char *name, const char *password)
{
    return post(ANONYMOUS, AUTH("login"), "{'username':'%s','password':'%s','tenant':'%s'}", name,
                password, org->slug);
}

void ask_for_reset(const char *email)
{
    expect(200, post(ANONYMOUS, "/api/staff/forgot-password", "{'email':'%s'}", email));
}

struct reply *use_reset_link(const char *token, const char *password)
{
    return post(ANONYMOUS, "/api/staff/reset-password", "{'token':'%s','new_password':'%s'}", token,
                password);
}

void reset_by_mail(const char *email, const char *password)
{
    delivered_to(email);
    ask_for_reset(email);
    expect(200, use_reset_link(latest_link(email), password));
}

const char *account_lock(const struct person *person)
{
    return fmt("UPDATE account SET revision = revision + 1 WHERE id = %s",
               sql("SELECT account_id FROM member WHERE uuid = '%s'", person->uuid));
}

int64_t audit_count(const struct org *org, const char *action)
{
    int64_t count;

    cr_assert(text_to_integer(
        sql("SELECT COUNT(*) FROM audit_entry WHERE tenant_id = %s AND action = '%s'", org->id,
            action),
        &count));
    return count;
}
