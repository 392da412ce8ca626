#include "../support/http.h"

#include "base/crypto.h"
#include "base/jwks.h"

#include <openssl/ec.h>
#include <openssl/evp.h>

enum {
    HALF = 32
};

static EVP_PKEY *key;

static void make_key(void)
{
    key = EVP_PKEY_Q_keygen(NULL, NULL, "EC", "P-256");
}

static void free_key(void)
{
    EVP_PKEY_free(key);
}

TestSuite(jwt, .init = make_key, .fini = free_key);

static const char *encoded(const uint8_t *data, size_t size)
{
    return base64url_encode(arena(), (struct bytes){data, size});
}

static const char *part(const char *json)
{
    return base64url_encode(arena(), bytes_of(double_quoted(json)));
}

/* Of repeated members the last counts. */
static const char *key_set(const char *more)
{
    uint8_t *point;

    cr_assert(EVP_PKEY_get1_encoded_public_key(key, &point) == 1 + 2 * HALF);
    const char *set =
        json_text("{'keys':[{'kty':'EC','crv':'P-256','kid':'k','x':'%s','y':'%s',%s}]}",
                  encoded(point + 1, HALF), encoded(point + 1 + HALF, HALF), double_quoted(more));
    OPENSSL_free(point);
    return set;
}

/* With ES256, whatever the header says. */
static struct jwt *signed_token(const char *head)
{
    const char *text = fmt("%s.%s", part(head), part("{}"));
    struct bytes digest = sha256(arena(), bytes_of(text));
    EVP_PKEY_CTX *context = EVP_PKEY_CTX_new(key, NULL);
    uint8_t der[80], raw[2 * HALF];
    const uint8_t *cursor = der;
    size_t size = sizeof der;

    cr_assert(EVP_PKEY_sign_init(context) == 1 &&
              EVP_PKEY_sign(context, der, &size, digest.data, digest.size) == 1);
    ECDSA_SIG *signature = must(d2i_ECDSA_SIG(NULL, &cursor, (long)size));
    BN_bn2binpad(ECDSA_SIG_get0_r(signature), raw, HALF);
    BN_bn2binpad(ECDSA_SIG_get0_s(signature), raw + HALF, HALF);
    ECDSA_SIG_free(signature);
    EVP_PKEY_CTX_free(context);
    return must(jwt_parse(arena(), fmt("%s.%s", text, encoded(raw, sizeof raw))));
}

Test(jwt, a_token_is_two_objects_and_a_signature_with_nothing_critical)
{
    const char *object = part("{}");
    const char *const bad[] = {
        object,
        fmt("%s.%s", object, object),
        fmt("%s.%s.", object, object),
        fmt("!.%s.AA", object),
        fmt("%s.%s.AA", part("{"), object),
        fmt("%s.%s.AA", part("[]"), object),
        fmt("%s.%s.AA", object, part("[]")),
        fmt("%s.%s.AA", part("{'crit':['x']}"), object),
    };

    cr_expect(jwt_parse(arena(), fmt("%s.%s.AA", object, object)));
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_expect(!jwt_parse(arena(), bad[i]), "%s", bad[i]);
}

Test(jwt, a_key_serves_only_under_its_own_id_use_type_curve_and_algorithm)
{
    const struct {
        const char *header;
        const char *key;
        enum jwks_verdict verdict;
    } rows[] = {
        {"{'alg':'ES256','kid':'k'}", "'use':'sig','alg':'ES256'", JWKS_VERIFIED},
        {"{'alg':'ES256'}", "'a':1", JWKS_VERIFIED},
        {"{'alg':'ES256','kid':'other'}", "'a':1", JWKS_NO_SUCH_KEY},
        {"{'alg':'ES384'}", "'a':1", JWKS_NO_SUCH_KEY},
        {"{'alg':'none'}", "'a':1", JWKS_WRONG_ALGORITHM},
        {"{'alg':'ES256'}", "'use':'enc'", JWKS_NO_SUCH_KEY},
        {"{'alg':'ES256'}", "'kty':'OKP'", JWKS_NO_SUCH_KEY},
        {"{'alg':'ES256'}", "'crv':'secp256k1'", JWKS_NO_SUCH_KEY},
        {"{'alg':'ES256'}", "'alg':'ECDH-ES'", JWKS_NO_SUCH_KEY},
        {"{'alg':'ES256','kid':'k'}", "'y':''", JWKS_BAD_SIGNATURE},
        {"{'alg':'ES256'}", "'y':''", JWKS_NO_SUCH_KEY},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++)
        cr_expect(jwks_verify(signed_token(rows[i].header), key_set(rows[i].key), NULL) ==
                      rows[i].verdict,
                  "%s by %s", rows[i].header, rows[i].key);

    /* RSA has no curve, so one that is named means nothing. */
    const char *rsa = key_set(fmt("'kty':'RSA','n':'%s','e':'AQAB'", repeat("_", 344)));
    assert_text(jwks_usable_algorithms(arena(), rsa, NULL), "RS256");
}

Test(jwt, nothing_may_follow_a_signature)
{
    struct jwt *token = signed_token("{'alg':'ES256','kid':'k'}");

    token->signature =
        base64url_decode(arena(), fmt("%sA", base64url_encode(arena(), token->signature)));
    assert_number(token->signature.size, 2 * HALF + 1);
    assert_number(jwks_verify(token, key_set("'a':1"), NULL), JWKS_BAD_SIGNATURE);
}

Test(jwt, a_key_set_has_an_array_of_keys)
{
    cr_expect(jwks_is_key_set(arena(), json_text("{'keys':[]}")));
    cr_expect(!jwks_is_key_set(arena(), json_text("{'keys':{}}")));
    cr_expect(!jwks_is_key_set(arena(), "{}"));
}
