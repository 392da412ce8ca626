#include "base/totp.h"

#include "base/buffer.h"
#include "base/crypto.h"
#include "base/text.h"

#include <endian.h>
#include <openssl/hmac.h>
#include <openssl/sha.h>
#include <string.h>

int64_t totp_step(timestamp at)
{
    return at / (30 * SECOND);
}

char *totp_code(TALLOC_CTX *ctx, struct bytes secret, int64_t step)
{
    uint64_t counter = htobe64((uint64_t)step);
    uint8_t digest[SHA_DIGEST_LENGTH];
    uint32_t word;

    must(HMAC(EVP_sha1(), secret.data, (int)secret.size, (const uint8_t *)&counter, sizeof counter,
              digest, NULL));
    memcpy(&word, digest + (digest[sizeof digest - 1] & 0x0f), sizeof word);
    return text_format(ctx, "%06u", (be32toh(word) & 0x7fffffff) % 1000000);
}

int64_t totp_match(TALLOC_CTX *ctx, struct bytes secret, const char *code, timestamp now)
{
    int64_t matched = 0;

    for (int64_t step = totp_step(now) - 1; step <= totp_step(now) + 1; step++)
        if (bytes_equal(bytes_of(totp_code(ctx, secret, step)), bytes_of(code)))
            matched = step;
    return matched;
}

char *base32_encode(TALLOC_CTX *ctx, struct bytes data)
{
    static const char alphabet[] = ASCII_UPPER "234567";
    struct buffer *text = buffer_new(ctx);

    for (size_t bit = 0; bit < data.size * 8; bit += 5) {
        size_t byte = bit / 8;
        unsigned window =
            (unsigned)data.data[byte] << 8 | (byte + 1 < data.size ? data.data[byte + 1] : 0);
        buffer_add_char(text, alphabet[window >> (11 - bit % 8) & 31]);
    }
    return text->data;
}
