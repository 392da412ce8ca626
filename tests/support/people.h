#pragma once

#include "http.h"

#define AUTH(api) "/?ctrl=authCtl&api=" api "&ver=v1"
#define STAFF(api) "/?ctrl=staffManagementCtl&api=" api "&ver=v1"
#define GOOD_PASSWORD "plum-Trombone-71"

struct person {
    const char *uuid;
    const char *id; /* the integer id, as text */
    const char *email;
    const char *username;
    const char *password;
    const char *refresh_token;
    struct client client;
};

/* A tenant of the test's own, with a signed-in owner. */
struct org {
    const char *slug;
    const char *host;
    const char *id;
    struct person owner;
};

/* `options` go to `staffd tenant create`. */
struct org new_org(const char *options);

/* An address that no other test uses. */
const char *address(const struct org *org, const char *local_part);

/* Through the ctrl API. The person has not read their mail yet. */
struct person create_named(const struct org *org, const char *first_name, const char *last_name,
                           const char *role, const char *local_part);

/* Created, with GOOD_PASSWORD chosen in place of the mailed one, and signed in. */
struct person new_person(const struct org *org, const char *role, const char *local_part);

struct reply *try_login(const char *name, const char *password);
void log_in(struct person *person);

/* The token in the link of the `number`th mail to an address. */
const char *link_token(const char *email, int number);

/* An invitation through each API, as its reply. */
struct reply *staff_invite(struct client client, const char *email, const char *role);
struct reply *team_invite(struct client client, const char *email, const char *role);
struct reply *staff_accept(const char *token, const char *password);
struct reply *team_accept(const char *token, const char *password);

/* Turns two-factor login on. Gives the secret, and sets `recovery_codes` if that is not NULL. */
const char *enable_two_factor(const struct person *person, const struct json **recovery_codes);

/* From oathtool, `steps` of 30 seconds from now. */
const char *otp_for(const char *secret, int steps);

/* getStaffInfo, as the owner. */
const struct json *info_of(const struct org *org, const struct person *person);

/* The actions of a tenant's audit log, oldest first, separated by commas. */
const char *audit_actions(const struct org *org);

/* All mail to an address, once none is queued for it. After this, nothing can cancel a mail. */
const struct json *delivered_to(const char *email);
const struct json *latest_mail(const char *email);
const char *latest_link(const char *email);

/* Someone who has a row in the tenant, with GOOD_PASSWORD and no login. */
struct person person_at(const struct org *org, const char *email);

struct reply *try_login_to(const struct org *org, const char *name, const char *password);

/* "Forgot your password?", and the link that it mails. */
void ask_for_reset(const char *email);
struct reply *use_reset_link(const char *token, const char *password);
void reset_by_mail(const char *email, const char *password);

/* For overtake_at: takes the row of a person's account. */
const char *account_lock(const struct person *person);

int64_t audit_count(const struct org *org, const char *action);
