#include "base/jwks.h"

#include "base/buffer.h"
#include "base/crypto.h"
#include "base/text.h"

#include <curl/curl.h>
#include <errno.h>
#include <openssl/core_names.h>
#include <openssl/ec.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/param_build.h>
#include <string.h>

enum {
    P256_SIZE = 32,
    RSA_MIN_BITS = 2048,
    JWKS_MAX_SIZE = 1 << 18,
    FETCH_TIMEOUT_SECONDS = 3
};

static struct bytes member_bytes(TALLOC_CTX *ctx, const struct json *key, const char *name)
{
    return base64url_decode(ctx, text_or(json_get_text(key, name), ""));
}

static BIGNUM *number_from(const uint8_t *data, size_t size)
{
    return must(BN_bin2bn(data, (int)size, NULL));
}

static EVP_PKEY *key_from(const char *type, OSSL_PARAM_BLD *builder)
{
    OSSL_PARAM *params = must(OSSL_PARAM_BLD_to_param(builder));
    EVP_PKEY_CTX *context = must(EVP_PKEY_CTX_new_from_name(NULL, type, NULL));
    EVP_PKEY *key = NULL;

    if (EVP_PKEY_fromdata_init(context) == 1)
        EVP_PKEY_fromdata(context, &key, EVP_PKEY_PUBLIC_KEY, params);
    EVP_PKEY_CTX_free(context);
    OSSL_PARAM_free(params);
    OSSL_PARAM_BLD_free(builder);
    return key;
}

static EVP_PKEY *ec_key(TALLOC_CTX *ctx, const struct json *jwk)
{
    struct bytes x = member_bytes(ctx, jwk, "x");
    struct bytes y = member_bytes(ctx, jwk, "y");
    uint8_t point[1 + 2 * P256_SIZE] = {POINT_CONVERSION_UNCOMPRESSED};

    if (!text_equal(json_get_text(jwk, "crv"), "P-256") || x.size != P256_SIZE ||
        y.size != P256_SIZE)
        return NULL;
    memcpy(point + 1, x.data, P256_SIZE);
    memcpy(point + 1 + P256_SIZE, y.data, P256_SIZE);

    OSSL_PARAM_BLD *builder = must(OSSL_PARAM_BLD_new());
    OSSL_PARAM_BLD_push_utf8_string(builder, OSSL_PKEY_PARAM_GROUP_NAME, "P-256", 0);
    OSSL_PARAM_BLD_push_octet_string(builder, OSSL_PKEY_PARAM_PUB_KEY, point, sizeof point);
    return key_from("EC", builder);
}

static EVP_PKEY *rsa_key(TALLOC_CTX *ctx, const struct json *jwk)
{
    struct bytes n = member_bytes(ctx, jwk, "n");
    struct bytes e = member_bytes(ctx, jwk, "e");

    if (n.size * 8 < RSA_MIN_BITS || e.size == 0)
        return NULL;

    BIGNUM *modulus = number_from(n.data, n.size);
    BIGNUM *exponent = number_from(e.data, e.size);
    OSSL_PARAM_BLD *builder = must(OSSL_PARAM_BLD_new());
    OSSL_PARAM_BLD_push_BN(builder, OSSL_PKEY_PARAM_RSA_N, modulus);
    OSSL_PARAM_BLD_push_BN(builder, OSSL_PKEY_PARAM_RSA_E, exponent);
    EVP_PKEY *key = key_from("RSA", builder);
    BN_free(modulus);
    BN_free(exponent);
    return key;
}

/* A JWS has the two numbers side by side; OpenSSL wants them in DER. */
static struct bytes der_signature(TALLOC_CTX *ctx, struct bytes raw)
{
    if (raw.size != 2 * P256_SIZE)
        return (struct bytes){0};

    ECDSA_SIG *signature = must(ECDSA_SIG_new());
    ECDSA_SIG_set0(signature, number_from(raw.data, P256_SIZE),
                   number_from(raw.data + P256_SIZE, P256_SIZE));
    int size = i2d_ECDSA_SIG(signature, NULL);
    uint8_t *der = NEW_ARRAY(ctx, uint8_t, (unsigned)size);
    uint8_t *cursor = der;
    i2d_ECDSA_SIG(signature, &cursor);
    ECDSA_SIG_free(signature);
    return (struct bytes){der, (size_t)size};
}

static bool is_signed_by(struct jwt *jwt, const struct json *jwk, bool is_ec)
{
    EVP_PKEY *key = is_ec ? ec_key(jwt, jwk) : rsa_key(jwt, jwk);
    struct bytes signature = is_ec ? der_signature(jwt, jwt->signature) : jwt->signature;
    EVP_MD_CTX *context = must(EVP_MD_CTX_new());
    bool verified = key && signature.data &&
                    EVP_DigestVerifyInit(context, NULL, EVP_sha256(), NULL, key) == 1 &&
                    EVP_DigestVerify(context, signature.data, signature.size, jwt->signed_part.data,
                                     jwt->signed_part.size) == 1;

    EVP_MD_CTX_free(context);
    EVP_PKEY_free(key);
    ERR_clear_error();
    return verified;
}

enum jwks_verdict jwks_verify(struct jwt *jwt, const char *jwks, const char *algorithm)
{
    const struct json *keys =
        json_get(json_parse(jwt, bytes_of(text_or(jwks, "{}")), NULL), "keys");
    const char *key_id = json_get_text(jwt->header, "kid");
    bool is_ec = text_equal(algorithm, "ES256");
    enum jwks_verdict verdict = JWKS_NO_SUCH_KEY;

    if (!text_equal(json_get_text(jwt->header, "alg"), algorithm))
        return JWKS_BAD_SIGNATURE;
    JSON_EACH (jwk, keys) {
        if ((key_id && !text_equal(json_get_text(jwk, "kid"), key_id)) ||
            !text_equal(json_get_text(jwk, "kty"), is_ec ? "EC" : "RSA") ||
            !text_equal(text_or(json_get_text(jwk, "use"), "sig"), "sig"))
            continue;
        if (is_signed_by(jwt, jwk, is_ec))
            return JWKS_VERIFIED;
        verdict = JWKS_BAD_SIGNATURE;
    }
    return verdict;
}

static size_t collect(char *data, size_t size, size_t count, void *context)
{
    struct buffer *body = context;

    buffer_add(body, data, size * count);
    return body->size > JWKS_MAX_SIZE ? 0 : size * count;
}

static const char *download(const char *url, struct buffer *body)
{
    CURL *easy = must(curl_easy_init());

    curl_easy_setopt(easy, CURLOPT_URL, url);
    curl_easy_setopt(easy, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(easy, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(easy, CURLOPT_FAILONERROR, 1L);
    curl_easy_setopt(easy, CURLOPT_TIMEOUT, (long)FETCH_TIMEOUT_SECONDS);
    curl_easy_setopt(easy, CURLOPT_WRITEFUNCTION, collect);
    curl_easy_setopt(easy, CURLOPT_WRITEDATA, body);
    CURLcode code = curl_easy_perform(easy);
    curl_easy_cleanup(easy);
    return code == CURLE_OK ? NULL : curl_easy_strerror(code);
}

const char *jwks_fetch(TALLOC_CTX *ctx, const char *source, const char **jwks)
{
    bool is_file = source[0] == '/';
    struct buffer *body = is_file ? buffer_from_file(ctx, source) : buffer_new(ctx);

    if (!body)
        return strerror(errno);
    const char *fault = is_file ? NULL : download(source, body);
    if (fault)
        return fault;

    const struct json *keys = json_get(json_parse(ctx, buffer_bytes(body), NULL), "keys");
    if (!keys || keys->type != JSON_ARRAY || body->size > JWKS_MAX_SIZE)
        return "it is not a JSON Web Key Set";
    *jwks = body->data;
    return NULL;
}
