#pragma once

#include "base/config.h"
#include "mail/mime.h"

enum delivery_outcome {
    DELIVERY_RUNNING,
    DELIVERY_SENT,
    DELIVERY_DEFERRED,    /* this message may go through later */
    DELIVERY_REJECTED,    /* this message never will */
    DELIVERY_UNREACHABLE, /* no message can go through for now */
};

/* One attempt. Freeing it abandons it. */
struct delivery {
    enum delivery_outcome outcome;
    const char *error;
};

/* Sends by SMTP, several messages at a time, or to a Maildir when no server is set. */
struct transport;

struct transport *transport_new(TALLOC_CTX *ctx, const struct mail_config *config);

/* The delivery must be freed before the transport. */
struct delivery *transport_start(TALLOC_CTX *ctx, struct transport *transport,
                                 const struct mail *mail);

/* Goes as far as signing in to the server, or opening the Maildir. Returns what went wrong, or
 * NULL. */
const char *transport_probe(TALLOC_CTX *ctx, const struct mail_config *config);

/* Advances the running deliveries until one ends, or `millis` have passed. */
void transport_run(struct transport *transport, int64_t millis);
