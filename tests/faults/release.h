#pragma once

#include "../support/sites.h"

#include "base/keyring.h"

/* Opens a recording of tests/release, whose recorder made the people that the tests name. */

#define AT_NOVA(name) name "@nova.example"
#define ME "/api/v1/user/me"

/* Starts servers of the test's own with staffd stopped, and the mocks that the recording needs. */
void prepare(const char *release);

/* One of its JSON files; and a value or a node of secrets.json, which must be there. */
const struct json *recorded(const char *name);
const char *secret(const char *path);
const struct json *secret_node(const char *path);

/* A copy of the backup: as it was written, or one in which nothing has expired yet. */
const char *private_backup(void);
const char *renewed_backup(void);

/* These check the schema and the audit chain too. The second then starts staffd. */
void restore_stopped(const char *backup);
void restore(const char *backup);

/* The restored key file. */
const struct keyring *restored_keys(void);

/* A recorded login, with its access token good for another hour. */
struct client renewed_access(const char *name);
struct client signed_in(const char *email, const char *password);

/* The directory's path of a recorded person. */
const char *path_of(const char *name);

/* A browser with the cookies of an object in secrets.json. */
struct browser *browser_with(const char *cookies, const char *url);

/* Each path of a recorded file must still give its reply. An object may have gained fields. */
void assert_reads_kept(const char *name, struct client client);
