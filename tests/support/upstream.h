#pragma once

#include "sites.h"

/* Signing in through upstream_provider.py, which the tests of a stack share. */

#define DIRECTORY_ID "11111111-2222-3333-4444-555555555555"
#define OWN_LINK "/api/staff/me/upstream"

const char *issuer_at(const char *path);

/* `staffd tenant upstream`. The first has the issuer, the client and the tenant's own domain. */
struct run set_upstream(const struct org *org, const char *issuer_path, const char *options);
struct run upstream_command(const struct org *org, const char *options);

/* Where a new trip sends the browser. */
const char *depart(struct browser *browser, const struct org *org, const char *query);

/* Where the provider would send it back. `claims` and `more` are JSON members, with ' for ". */
const char *way_back(const char *departure, const char *claims, const char *more);
struct reply *open_page(struct browser *browser, const char *url);
const char *sent_on(struct browser *browser, const char *url);

/* Departs, and comes back. */
struct reply *through_provider(struct browser *browser, const struct org *org, const char *claims);

/* The claims of a subject with a verified address. */
const char *vouched(const char *subject, const char *email);

/* The login that a reply has set, or none. */
struct client login_from(const struct reply *reply);

/* Through the provider in a new browser, which must end in a login. */
struct client upstream_login(const struct org *org, const char *claims);

/* A POST with the browser's cookies, keeping that of a trip. */
struct reply *post_in(struct browser *browser, const char *token, const char *path,
                      const char *body);

/* Answers staffd's own questions, for a reply that redirects to them. */
struct reply *answer_step(struct browser *browser, const struct reply *asked, const char *fields);

/* How many refused sign-ins the tenant's audit log has with this reason. */
const char *refusals_for(const struct org *org, const char *reason);

/* How a member is linked, or "none". */
const char *link_way(const struct org *org, const char *email);

/* Trips that begin with a POST, whose reply says where the browser goes. */
const char *departure_in(struct reply *reply);
const char *start_linking(struct browser *browser, const struct person *person);
struct reply *accept_with(struct browser *browser, const char *token);

/* The SQL condition that finds a trip. */
const char *trip_row(const struct browser *browser, const struct org *org, const char *state);
