#include "mail/transport.h"

#include "base/address.h"
#include "base/text.h"
#include "base/unicode.h"
#include "mail/maildir.h"

#include <curl/curl.h>
#include <inttypes.h>
#include <string.h>

struct transport {
    const struct mail_config *config;
    CURLM *multi;
    bool needs_tls;
};

struct smtp_delivery {
    struct delivery delivery;
    struct transport *transport;
    CURL *easy;
    struct curl_slist *recipients;
    struct bytes unsent;
    bool reached_recipient;
    const char *refusal; /* the server's first error reply */
    char error[CURL_ERROR_SIZE];
};

static int destroy_transport(struct transport *transport)
{
    curl_multi_cleanup(transport->multi);
    return 0;
}

/* Left to itself, only a relay on this machine that asks for no password goes without TLS. */
static bool needs_tls(TALLOC_CTX *ctx, const struct mail_config *config)
{
    const struct url *url = must(url_parse(ctx, config->smtp_url));

    if (!text_equal(config->smtp_tls, "auto"))
        return text_equal(config->smtp_tls, "required");
    return !url_is_loopback(url) || url->has_user || config->smtp_user || config->smtp_ca_file;
}

struct transport *transport_new(TALLOC_CTX *ctx, const struct mail_config *config)
{
    struct transport *transport = NEW(ctx, struct transport);

    transport->config = config;
    if (config->smtp_url) {
        transport->needs_tls = needs_tls(transport, config);
        transport->multi = must(curl_multi_init());
        talloc_set_destructor(transport, destroy_transport);
    }
    return transport;
}

static int destroy_delivery(struct smtp_delivery *smtp)
{
    curl_easy_setopt(smtp->easy, CURLOPT_VERBOSE, 0L);
    curl_multi_remove_handle(smtp->transport->multi, smtp->easy);
    curl_easy_cleanup(smtp->easy);
    curl_slist_free_all(smtp->recipients);
    return 0;
}

static size_t read_message(char *into, size_t size, size_t count, void *context)
{
    struct bytes *unsent = context;
    size_t taken = size * count < unsent->size ? size * count : unsent->size;

    memcpy(into, unsent->data, taken);
    unsent->data += taken;
    unsent->size -= taken;
    return taken;
}

/* libcurl keeps neither the server's words nor how far the dialogue got, except in its trace. */
static int watch_dialogue(CURL *easy, curl_infotype type, char *data, size_t size, void *context)
{
    struct smtp_delivery *smtp = context;

    if (type == CURLINFO_HEADER_OUT && size > 4 && memcmp(data, "RCPT", 4) == 0)
        smtp->reached_recipient = true;
    if (type == CURLINFO_HEADER_IN && size > 3 && (*data == '4' || *data == '5') &&
        !smtp->refusal) {
        char *line = text_slice(smtp, data, size);
        line[strcspn(line, "\r\n")] = '\0';
        smtp->refusal = line;
    }
    return 0;
}

static CURL *new_connection(const struct transport *transport)
{
    const struct mail_config *config = transport->config;
    CURL *easy = must(curl_easy_init());

    curl_easy_setopt(easy, CURLOPT_URL, config->smtp_url);
    curl_easy_setopt(easy, CURLOPT_PROTOCOLS_STR, "smtp,smtps");
    curl_easy_setopt(easy, CURLOPT_PROXY, "");
    curl_easy_setopt(easy, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(easy, CURLOPT_TIMEOUT, (long)config->timeout);
    curl_easy_setopt(easy, CURLOPT_USE_SSL,
                     (long)(transport->needs_tls ? CURLUSESSL_ALL : CURLUSESSL_NONE));
    if (config->smtp_ca_file) {
        curl_easy_setopt(easy, CURLOPT_CAINFO, config->smtp_ca_file);
        curl_easy_setopt(easy, CURLOPT_CAPATH, NULL);
    }
    if (config->smtp_user) {
        curl_easy_setopt(easy, CURLOPT_USERNAME, config->smtp_user);
        curl_easy_setopt(easy, CURLOPT_PASSWORD, text_or(config->smtp_password, ""));
    }
    return easy;
}

const char *transport_probe(TALLOC_CTX *ctx, const struct mail_config *config)
{
    char error[CURL_ERROR_SIZE] = "";

    if (!config->smtp_url)
        return maildir_probe(ctx, config->maildir);

    CURL *easy = new_connection(transport_new(ctx, config));
    curl_easy_setopt(easy, CURLOPT_CUSTOMREQUEST, "NOOP");
    curl_easy_setopt(easy, CURLOPT_NOBODY, 1L);
    curl_easy_setopt(easy, CURLOPT_ERRORBUFFER, error);
    CURLcode code = curl_easy_perform(easy);
    curl_easy_cleanup(easy);
    return code == CURLE_OK ? NULL
                            : unicode_scrub(ctx, text_or(error, curl_easy_strerror(code)), 250);
}

static struct delivery *start_smtp(TALLOC_CTX *ctx, struct transport *transport,
                                   const struct mail *mail)
{
    struct smtp_delivery *smtp = NEW(ctx, struct smtp_delivery);
    CURL *easy = smtp->easy = new_connection(transport);

    smtp->transport = transport;
    smtp->recipients = must(curl_slist_append(NULL, mail->to));
    smtp->unsent = buffer_bytes(mime_compose(smtp, mail));
    talloc_set_destructor(smtp, destroy_delivery);

    curl_easy_setopt(easy, CURLOPT_MAIL_FROM, mail->from);
    curl_easy_setopt(easy, CURLOPT_MAIL_RCPT, smtp->recipients);
    curl_easy_setopt(easy, CURLOPT_UPLOAD, 1L);
    curl_easy_setopt(easy, CURLOPT_READFUNCTION, read_message);
    curl_easy_setopt(easy, CURLOPT_READDATA, &smtp->unsent);
    curl_easy_setopt(easy, CURLOPT_DEBUGFUNCTION, watch_dialogue);
    curl_easy_setopt(easy, CURLOPT_DEBUGDATA, smtp);
    curl_easy_setopt(easy, CURLOPT_VERBOSE, 1L);
    curl_easy_setopt(easy, CURLOPT_ERRORBUFFER, smtp->error);
    curl_easy_setopt(easy, CURLOPT_PRIVATE, smtp);
    curl_multi_add_handle(transport->multi, easy);
    return &smtp->delivery;
}

struct delivery *transport_start(TALLOC_CTX *ctx, struct transport *transport,
                                 const struct mail *mail)
{
    if (transport->multi)
        return start_smtp(ctx, transport, mail);

    struct delivery *delivery = NEW(ctx, struct delivery);
    const char *name = text_format(delivery, "%" PRId64 ".%s.staffd", mail->date, mail->uuid);
    delivery->error =
        maildir_deliver(delivery, transport->config->maildir, name, mime_compose(delivery, mail));
    delivery->outcome = delivery->error ? DELIVERY_UNREACHABLE : DELIVERY_SENT;
    return delivery;
}

static enum delivery_outcome classify(const struct smtp_delivery *smtp, CURLcode code)
{
    if (code == CURLE_OK)
        return DELIVERY_SENT;

    /* Until the recipient is named, a failure is the server's or the settings', not this mail's. */
    const char *refusal = text_or(smtp->refusal, "");
    bool wants_login = text_starts_with(refusal, "530");
    if (!smtp->reached_recipient || wants_login)
        return DELIVERY_UNREACHABLE;
    return *refusal == '5' ? DELIVERY_REJECTED : DELIVERY_DEFERRED;
}

static bool collect_finished(struct transport *transport)
{
    bool any = false;
    int left;

    for (CURLMsg *message; (message = curl_multi_info_read(transport->multi, &left)); any = true) {
        struct smtp_delivery *smtp;
        CURLcode code = message->data.result;

        curl_easy_getinfo(message->easy_handle, CURLINFO_PRIVATE, &smtp);
        smtp->delivery.outcome = classify(smtp, code);
        smtp->delivery.error = unicode_scrub(
            smtp, text_or(smtp->refusal, text_or(smtp->error, curl_easy_strerror(code))), 250);
    }
    return any;
}

void transport_run(struct transport *transport, int64_t millis)
{
    int64_t deadline = clock_monotonic_millis() + millis;

    if (!transport->multi) {
        clock_sleep(millis);
        return;
    }
    for (;;) {
        int running;
        curl_multi_perform(transport->multi, &running);
        int64_t left = deadline - clock_monotonic_millis();
        if (collect_finished(transport) || left <= 0)
            return;
        curl_multi_poll(transport->multi, NULL, 0, (int)left, NULL);
    }
}
