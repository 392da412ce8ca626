#include "authenticator.h"

#include "base/buffer.h"
#include "base/crypto.h"

#include <openssl/core_names.h>

#define BEFORE_AUTH_DATA "a363666d74646e6f6e656761747453746d74a0686175746844617461"

static void add_hex(struct buffer *out, const char *hex)
{
    for (; hex && *hex; hex += 2)
        buffer_add_char(out, (char)(text_hex_digit(hex[0]) * 16 + text_hex_digit(hex[1])));
}

static void add_sized(struct buffer *out, struct bytes bytes)
{
    add_hex(out, fmt("%04zx", bytes.size));
    buffer_add(out, bytes.data, bytes.size);
}

/* `label` is hex. */
static void add_byte_string(struct buffer *out, const char *label, struct bytes bytes)
{
    add_hex(out, fmt("%s59", label));
    add_sized(out, bytes);
}

static struct bytes number_of(EVP_PKEY *key, const char *name, size_t size)
{
    uint8_t *bytes = NEW_ARRAY(arena(), uint8_t, size);
    BIGNUM *number = NULL;

    cr_assert(EVP_PKEY_get_bn_param(key, name, &number) &&
              BN_bn2binpad(number, bytes, (int)size) > 0);
    BN_free(number);
    return (struct bytes){bytes, size};
}

static int free_key(struct authenticator *it)
{
    EVP_PKEY_free(it->key);
    return 0;
}

struct authenticator *new_authenticator(enum cose_algorithm algorithm)
{
    struct authenticator *it = NEW(arena(), struct authenticator);
    struct buffer *cose = buffer_new(arena());
    uint8_t raw[32];
    size_t size = sizeof raw;

    if (algorithm == COSE_ES256) {
        it->key = EVP_PKEY_Q_keygen(NULL, NULL, "EC", "P-256");
        add_byte_string(cose, "a501020326200121", number_of(it->key, OSSL_PKEY_PARAM_EC_PUB_X, 32));
        add_byte_string(cose, "22", number_of(it->key, OSSL_PKEY_PARAM_EC_PUB_Y, 32));
    } else if (algorithm == COSE_RS256) {
        it->key = EVP_PKEY_Q_keygen(NULL, NULL, "RSA", (size_t)2048);
        add_byte_string(cose, "a401030339010020", number_of(it->key, OSSL_PKEY_PARAM_RSA_N, 256));
        add_byte_string(cose, "21", number_of(it->key, OSSL_PKEY_PARAM_RSA_E, 3));
    } else {
        it->key = EVP_PKEY_Q_keygen(NULL, NULL, "ED25519");
        cr_assert(EVP_PKEY_get_raw_public_key(it->key, raw, &size));
        add_byte_string(cose, "a401010327200621", (struct bytes){raw, size});
    }
    talloc_set_destructor(it, free_key);
    it->algorithm = algorithm;
    it->id = random_bytes(arena(), 32);
    it->public_key = buffer_bytes(cose);
    return it;
}

static const char *encoded(struct bytes bytes)
{
    return base64url_encode(arena(), bytes);
}

static struct bytes client_data(const char *type, const struct json *options, struct twist twist)
{
    return bytes_of(text_or(twist.client_data,
                            json_text("{'type':'%s','challenge':'%s','origin':'%s',%s}",
                                      text_or(twist.type, type),
                                      text_or(twist.challenge, text_at(options, "data.challenge")),
                                      text_or(twist.origin, stack_url()),
                                      double_quoted(text_or(twist.more, "'crossOrigin':false")))));
}

static struct bytes authenticator_data(struct authenticator *it, const char *rp_id, unsigned flags,
                                       struct twist twist)
{
    struct buffer *data = buffer_new(arena());

    it->count += it->count > 0;
    buffer_add(data, sha256(arena(), bytes_of(text_or(twist.rp_id, rp_id))).data, 32);
    add_hex(data, fmt("%02x%08x", (flags | FLAG_UP | FLAG_UV) ^ twist.flipped, it->count));
    if (flags & FLAG_AT) {
        add_hex(data, repeat("00", 16));
        add_sized(data, it->id);
        add_hex(data, text_or(twist.key, hex_encode(arena(), it->public_key)));
    }
    add_hex(data, twist.tail);
    if (twist.cut_to)
        buffer_cut(data, twist.cut_to);
    return buffer_bytes(data);
}

static const char *credential(const struct authenticator *it, struct twist twist,
                              struct bytes client, const char *more)
{
    const char *id = text_or(twist.id, encoded(it->id));

    return json_text("{'id':'%s','rawId':'%s','type':'%s','clientExtensionResults':{},"
                     "'response':{'clientDataJSON':'%s',%s}}",
                     id, text_or(twist.raw_id, id), text_or(twist.credential_type, "public-key"),
                     encoded(client), more);
}

const char *creation_for(struct authenticator *it, const struct json *options, struct twist twist)
{
    struct buffer *object = buffer_new(arena());

    it->handle = text_at(options, "data.user.id");
    add_byte_string(object, text_or(twist.head, BEFORE_AUTH_DATA),
                    authenticator_data(it, text_at(options, "data.rp.id"), FLAG_AT, twist));
    add_hex(object, twist.after);
    return credential(it, twist, client_data("webauthn.create", options, twist),
                      json_text("'attestationObject':'%s',"
                                "'transports':['usb','pigeon',null,'ble nfc','internal']",
                                encoded(buffer_bytes(object))));
}

const char *assertion_for(struct authenticator *it, const struct json *options, struct twist twist)
{
    const struct authenticator *signer = twist.signer ? twist.signer : it;
    struct bytes client = client_data("webauthn.get", options, twist);
    struct bytes data = authenticator_data(it, text_at(options, "data.rpId"), 0, twist);
    struct buffer *message = buffer_new(arena());
    EVP_MD_CTX *context = EVP_MD_CTX_new();
    uint8_t signature[256];
    size_t size = sizeof signature;

    buffer_add(message, data.data, data.size);
    buffer_add(message, sha256(arena(), client).data, 32);
    cr_assert(EVP_DigestSignInit(context, NULL,
                                 signer->algorithm == COSE_EDDSA ? NULL : EVP_sha256(), NULL,
                                 signer->key) &&
              EVP_DigestSign(context, signature, &size, buffer_bytes(message).data, message->size));
    EVP_MD_CTX_free(context);
    return credential(it, twist, client,
                      json_text("'authenticatorData':'%s','signature':'%s','userHandle':'%s'",
                                encoded(data), encoded((struct bytes){signature, size}),
                                twist.handle ? twist.handle : text_or(it->handle, "")));
}

const struct json *creation_options(const struct person *person)
{
    return expect_json(
        200, post(person->client, OWN_PASSKEYS "/options", "{'password':'%s'}", person->password));
}

const struct json *login_options(void)
{
    return expect_json(200, post(ANONYMOUS, "/api/staff/passkeys/options", "{}"));
}

const struct json *invitation_options(const char *token)
{
    return expect_json(
        200, post(ANONYMOUS, "/api/staff/passkeys/invitation-options", "{'token':'%s'}", token));
}

struct authenticator *add_passkey(const struct person *person, enum cose_algorithm algorithm)
{
    struct authenticator *it = new_authenticator(algorithm);
    struct reply *reply = post(person->client, OWN_PASSKEYS, "{'name':'Laptop','credential':%s}",
                               creation_for(it, creation_options(person), HONEST));

    it->uuid = text_at(expect_json(201, reply), "data.passkey.passkey_id");
    return it;
}

struct reply *passkey_login(struct authenticator *it, const char *more)
{
    return post(ANONYMOUS, PASSKEY_LOGIN, "{'credential':%s%s}",
                assertion_for(it, login_options(), HONEST), double_quoted(more));
}

struct client passkey_client(struct authenticator *it, const char *more)
{
    return (struct client){text_at(expect_json(200, passkey_login(it, more)), "data.access_token")};
}

const char *confirmation_by(struct authenticator *it, struct client client)
{
    return assertion_for(
        it, expect_json(200, post(client, OWN_PASSKEYS "/confirmation-options", "{}")), HONEST);
}

const char *showing(struct authenticator *it)
{
    return json_text("'passkey':%s", assertion_for(it, login_options(), HONEST));
}
