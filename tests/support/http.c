#include "http.h"

#include "base/json_writer.h"

#include <curl/curl.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

struct exchange {
    CURL *easy;
    struct curl_slist *request_headers;
    struct buffer *headers;
    struct buffer *body;
};

const char *double_quoted(const char *text)
{
    char *translated = text_copy(arena(), text);

    for (char *at = translated; (at = strchr(at, '\''));)
        *at = '"';
    return translated;
}

const char *json_text(const char *format, ...)
{
    const char *translated = double_quoted(format);
    va_list arguments;
    va_start(arguments, format);
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    const char *text = must(talloc_vasprintf(arena(), translated, arguments));
    va_end(arguments);
    return text;
}

static size_t collect(char *data, size_t size, size_t count, void *buffer)
{
    buffer_add(buffer, data, size * count);
    return size * count;
}

static struct curl_slist *headers_for(const struct http_call *call)
{
    struct curl_slist *headers = curl_slist_append(NULL, "Expect:");

    if (call->body.data)
        headers = curl_slist_append(
            headers,
            fmt("Content-Type:%s", call->content_type ? call->content_type : "application/json"));
    if (call->client.token)
        headers = curl_slist_append(headers, fmt("Authorization: Bearer %s", call->client.token));
    if (call->client.host)
        headers = curl_slist_append(headers, fmt("Host: %s", call->client.host));
    for (size_t i = 0; i < MAX_HEADERS; i++)
        if (call->client.headers[i])
            headers = curl_slist_append(headers, call->client.headers[i]);
    return headers;
}

static struct exchange prepare(const struct http_call *call)
{
    struct exchange exchange = {curl_easy_init(), headers_for(call), buffer_new(arena()),
                                buffer_new(arena())};
    CURL *easy = exchange.easy;

    curl_easy_setopt(easy, CURLOPT_URL,
                     fmt("%s%s", text_or(call->client.url, stack_url()), call->path));
    curl_easy_setopt(easy, CURLOPT_INTERFACE, call->client.from);
    curl_easy_setopt(easy, CURLOPT_CUSTOMREQUEST, call->method);
    curl_easy_setopt(easy, CURLOPT_HTTPHEADER, exchange.request_headers);
    curl_easy_setopt(easy, CURLOPT_USERAGENT, "staffd-tests");
    curl_easy_setopt(easy, CURLOPT_TIMEOUT, 90L);
    curl_easy_setopt(easy, CURLOPT_WRITEFUNCTION, collect);
    curl_easy_setopt(easy, CURLOPT_WRITEDATA, exchange.body);
    curl_easy_setopt(easy, CURLOPT_HEADERDATA, exchange.headers);
    if (call->body.data) {
        curl_easy_setopt(easy, CURLOPT_POSTFIELDSIZE, (long)call->body.size);
        curl_easy_setopt(easy, CURLOPT_POSTFIELDS, call->body.data);
    }
    return exchange;
}

static void record(const struct http_call *call, const struct reply *reply)
{
    struct json_writer *out = json_writer_object(arena());

    json_put_text(out, "method", call->method);
    json_put_text(out, "path", call->path);
    json_put_integer(out, "status", reply->status);
    json_put_tree(out, "body", reply->json);

    const char *line = fmt("%s\n", json_finish(out));
    int file =
        open(text_or(getenv("TEST_REPLIES"), "/dev/null"), O_WRONLY | O_APPEND | O_CREAT, 0600);
    cr_assert(write(file, line, strlen(line)) == (ssize_t)strlen(line));
    close(file);
}

struct reply *http_send_together(const struct http_call *calls, size_t count)
{
    struct exchange *exchanges = NEW_ARRAY(arena(), struct exchange, count);
    struct reply *replies = NEW_ARRAY(arena(), struct reply, count);
    CURLM *multi = curl_multi_init();

    for (size_t i = 0; i < count; i++) {
        exchanges[i] = prepare(&calls[i]);
        curl_multi_add_handle(multi, exchanges[i].easy);
    }
    for (int running = 1; curl_multi_perform(multi, &running) == CURLM_OK && running;)
        curl_multi_poll(multi, NULL, 0, 1000, NULL);

    for (size_t i = 0; i < count; i++) {
        curl_easy_getinfo(exchanges[i].easy, CURLINFO_RESPONSE_CODE, &replies[i].status);
        replies[i].headers = exchanges[i].headers->data;
        replies[i].body = exchanges[i].body->data;
        replies[i].json = json_parse(arena(), buffer_bytes(exchanges[i].body), NULL);
        curl_multi_remove_handle(multi, exchanges[i].easy);
        curl_easy_cleanup(exchanges[i].easy);
        curl_slist_free_all(exchanges[i].request_headers);
        record(&calls[i], &replies[i]);
    }
    curl_multi_cleanup(multi);
    return replies;
}

struct reply *http_send(struct http_call call)
{
    return http_send_together(&call, 1);
}

const char *header(const struct reply *reply, const char *start)
{
    const char *line = strcasestr(reply->headers, fmt("\r\n%s", start));

    if (!line)
        return "(absent)";
    line += 2 + strlen(start);
    return text_slice(arena(), line, strcspn(line, "\r"));
}

size_t count_status(const struct reply *replies, size_t count, long status)
{
    size_t matching = 0;

    for (size_t i = 0; i < count; i++)
        matching += replies[i].status == status;
    return matching;
}

struct reply *check_status(const char *file, int line, struct reply *reply, long status)
{
    cr_assert(reply->status == status, "%s:%d: got %ld, expected %ld: %.900s", file, line,
              reply->status, status, reply->body);
    return reply;
}
