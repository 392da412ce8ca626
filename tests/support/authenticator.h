#pragma once

#include "people.h"

#include "base/cose.h"

#include <openssl/evp.h>

#define OWN_PASSKEYS "/api/staff/me/passkeys"
#define PASSKEY_LOGIN "/api/staff/passkeys/login"

/* A software authenticator with one passkey, and the browser around it. */
struct authenticator {
    enum cose_algorithm algorithm;
    EVP_PKEY *key;
    struct bytes id;
    struct bytes public_key; /* COSE */
    const char *handle;      /* from its creation on */
    uint32_t count;          /* rises with each use, unless it is 0 */
    const char *uuid;        /* staffd's, once it is added */
};

struct authenticator *new_authenticator(enum cose_algorithm algorithm);

enum {
    FLAG_UP = 0x01,
    FLAG_UV = 0x04,
    FLAG_BE = 0x08,
    FLAG_BS = 0x10,
    FLAG_AT = 0x40,
    FLAG_ED = 0x80
};

/* How an answer differs from an honest one. It is signed all the same. */
struct twist {
    const char *credential_type, *id, *raw_id;
    const char *client_data; /* the whole of it */
    const char *type, *origin, *challenge;
    const char *more; /* members of the client data, in which ' stands for " */
    const char *rp_id;
    unsigned flipped;  /* flags */
    const char *tail;  /* hex, after the authenticator data */
    size_t cut_to;     /* its size */
    const char *key;   /* hex, in place of the COSE key */
    const char *head;  /* hex, the attestation object up to its authData */
    const char *after; /* hex, after that object */
    const char *handle;
    const struct authenticator *signer;
};

#define HONEST ((struct twist){0})

/* These take a reply with options, and give a credential's JSON. */
const char *creation_for(struct authenticator *it, const struct json *options, struct twist twist);
const char *assertion_for(struct authenticator *it, const struct json *options, struct twist twist);

const struct json *creation_options(const struct person *person);
const struct json *login_options(void);
const struct json *invitation_options(const char *token);

struct authenticator *add_passkey(const struct person *person, enum cose_algorithm algorithm);

/* `more` is further JSON members, each after a comma. */
struct reply *passkey_login(struct authenticator *it, const char *more);
struct client passkey_client(struct authenticator *it, const char *more);

/* For the field `passkey` of a change that this login makes. */
const char *confirmation_by(struct authenticator *it, struct client client);

/* That field, as a JSON member, for someone who is not signed in. */
const char *showing(struct authenticator *it);
