#include "base/web_probe.h"

#include "base/buffer.h"

#include <curl/curl.h>

static size_t keep_start(char *data, size_t size, size_t count, void *context)
{
    struct buffer *body = context;

    if (body->size < 4096)
        buffer_add(body, data, size * count);
    return size * count;
}

struct web_probe web_probe(TALLOC_CTX *ctx, const char *url, const char *body)
{
    struct buffer *reply = buffer_new(ctx);
    struct web_probe probe = {0};
    CURL *easy = must(curl_easy_init());

    curl_easy_setopt(easy, CURLOPT_URL, url);
    curl_easy_setopt(easy, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(easy, CURLOPT_PROXY, "");
    curl_easy_setopt(easy, CURLOPT_TIMEOUT, 10L);
    curl_easy_setopt(easy, CURLOPT_WRITEFUNCTION, keep_start);
    curl_easy_setopt(easy, CURLOPT_WRITEDATA, reply);
    if (body)
        curl_easy_setopt(easy, CURLOPT_POSTFIELDS, body);

    CURLcode code = curl_easy_perform(easy);
    probe.is_untrusted = code == CURLE_PEER_FAILED_VERIFICATION;
    if (probe.is_untrusted) {
        curl_easy_setopt(easy, CURLOPT_SSL_VERIFYPEER, 0L);
        curl_easy_setopt(easy, CURLOPT_SSL_VERIFYHOST, 0L);
        code = curl_easy_perform(easy);
    }
    if (code == CURLE_OK)
        curl_easy_getinfo(easy, CURLINFO_RESPONSE_CODE, &probe.status);
    curl_easy_cleanup(easy);
    probe.error = curl_easy_strerror(code);
    probe.body = reply->data;
    return probe;
}
