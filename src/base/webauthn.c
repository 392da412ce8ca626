#include "base/webauthn.h"

#include "base/buffer.h"
#include "base/cbor.h"
#include "base/cose.h"
#include "base/crypto.h"
#include "base/text.h"
#include "base/unicode.h"

#include <string.h>

enum flag {
    USER_PRESENT = 0x01,
    USER_VERIFIED = 0x04,
    BACKUP_ELIGIBLE = 0x08,
    BACKED_UP = 0x10,
    HAS_CREDENTIAL = 0x40,
    HAS_EXTENSIONS = 0x80,
};

enum {
    HASH_SIZE = 32,
    FLAGS_AT = 32,
    COUNT_AT = 33,
    HEADER_SIZE = 37,
    AAGUID_SIZE = 16,
    CREDENTIAL_ID_MAX = 1023,
    ENCODED_MAX = 32768 /* of each part, which leaves room for a chain of certificates */
};

#define TRANSPORTS "ble hybrid internal nfc smart-card usb"

/* NULL unless it is a string. */
static const char *string_at(const struct json *object, const char *key)
{
    const struct json *node = json_get(object, key);

    return node && node->type == JSON_STRING ? node->text : NULL;
}

static struct bytes decoded(TALLOC_CTX *ctx, const struct json *object, const char *key)
{
    const char *text = string_at(object, key);

    return text_is_empty(text) || strlen(text) > ENCODED_MAX ? (struct bytes){0}
                                                             : base64url_decode(ctx, text);
}

static struct bytes after(struct bytes bytes, size_t size)
{
    return (struct bytes){bytes.data + size, bytes.size - size};
}

static const char *read_identity(TALLOC_CTX *ctx, const struct json *credential,
                                 struct webauthn_response *response)
{
    struct bytes id = decoded(ctx, credential, "id");

    *response = (struct webauthn_response){0};
    if (!text_equal(string_at(credential, "type"), "public-key"))
        return "type";
    if (id.size == 0 || id.size > CREDENTIAL_ID_MAX)
        return "id";
    if (!text_equal(string_at(credential, "rawId"), string_at(credential, "id")))
        return "rawId";
    response->credential_id = id;
    return NULL;
}

static const char *read_client_data(TALLOC_CTX *ctx, struct bytes text, const char *type,
                                    struct relying_party party, struct webauthn_response *response)
{
    const struct json *data = text.data ? json_parse(ctx, unicode_skip_bom(text), NULL) : NULL;
    const struct json *cross_origin = json_get(data, "crossOrigin");
    const char *origin = string_at(data, "origin");

    if (!data)
        return "clientDataJSON";
    if (!text_equal(string_at(data, "type"), type))
        return "clientDataJSON.type";
    if (text_is_empty(origin) || !text_has_word(party.origins, origin))
        return "origin";
    if (cross_origin && !text_equal(cross_origin->text, "false"))
        return "crossOrigin";
    if (json_get(data, "topOrigin"))
        return "topOrigin";
    response->challenge = decoded(ctx, data, "challenge");
    return NULL;
}

static const char *take_credential(struct bytes *rest, struct webauthn_response *response)
{
    if (rest->size < AAGUID_SIZE + 2)
        return "authenticatorData";

    size_t id_size = (size_t)rest->data[AAGUID_SIZE] << 8 | rest->data[AAGUID_SIZE + 1];
    *rest = after(*rest, AAGUID_SIZE + 2);
    if (id_size > rest->size ||
        !bytes_equal((struct bytes){rest->data, id_size}, response->credential_id))
        return "credentialId";

    struct bytes key = *rest = after(*rest, id_size);
    bool is_map = cbor_take(rest).type == CBOR_MAP;
    key.size -= rest->size;
    response->public_key = key;
    return is_map && cose_is_usable(key) ? NULL : "credentialPublicKey";
}

static const char *read_authenticator_data(TALLOC_CTX *ctx, struct bytes data, bool is_creation,
                                           struct relying_party party,
                                           struct webauthn_response *response)
{
    if (data.size < HEADER_SIZE)
        return "authenticatorData";

    unsigned flags = data.data[FLAGS_AT];
    if (!bytes_equal((struct bytes){data.data, HASH_SIZE}, sha256(ctx, bytes_of(party.id))))
        return "rpIdHash";
    if (!(flags & USER_PRESENT))
        return "flags.UP";
    if (flags & BACKED_UP && !(flags & BACKUP_ELIGIBLE))
        return "flags.BS";
    if (is_creation != (bool)(flags & HAS_CREDENTIAL))
        return "flags.AT";
    response->is_user_verified = flags & USER_VERIFIED;
    response->is_synced = flags & BACKED_UP;
    for (size_t i = COUNT_AT; i < HEADER_SIZE; i++)
        response->sign_count = response->sign_count << 8 | data.data[i];

    struct bytes rest = after(data, HEADER_SIZE);
    const char *fault = is_creation ? take_credential(&rest, response) : NULL;
    if (fault)
        return fault;
    if (flags & HAS_EXTENSIONS && cbor_take(&rest).type != CBOR_MAP)
        return "extensions";
    return rest.size == 0 ? NULL : "authenticatorData";
}

/* They are only hints, so one that is unknown is left out. */
static const char *known_transports(TALLOC_CTX *ctx, const struct json *list)
{
    struct buffer *known = buffer_new(ctx);

    JSON_EACH (item, list)
        if (item->type == JSON_STRING && text_has_word(TRANSPORTS, item->text))
            buffer_printf(known, " %s", item->text);
    return text_sorted_words(ctx, known->data);
}

const char *webauthn_read_creation(TALLOC_CTX *ctx, const struct json *credential,
                                   struct relying_party party, struct webauthn_response *response)
{
    const struct json *parts = json_get(credential, "response");
    struct bytes rest = decoded(ctx, parts, "attestationObject");
    struct cbor attestation = cbor_take(&rest);
    const char *fault = read_identity(ctx, credential, response);

    if (!fault)
        fault = read_client_data(ctx, decoded(ctx, parts, "clientDataJSON"), "webauthn.create",
                                 party, response);
    if (fault)
        return fault;
    if (rest.size > 0 || cbor_at_name(attestation, "fmt").type != CBOR_TEXT ||
        cbor_at_name(attestation, "attStmt").type != CBOR_MAP)
        return "attestationObject";
    response->transports = known_transports(ctx, json_get(parts, "transports"));
    return read_authenticator_data(ctx, cbor_bytes(cbor_at_name(attestation, "authData")), true,
                                   party, response);
}

const char *webauthn_read_assertion(TALLOC_CTX *ctx, const struct json *credential,
                                    struct relying_party party, struct webauthn_response *response)
{
    const struct json *parts = json_get(credential, "response");
    struct bytes client_data = decoded(ctx, parts, "clientDataJSON");
    struct bytes data = decoded(ctx, parts, "authenticatorData");
    const char *fault = read_identity(ctx, credential, response);

    if (!fault)
        fault = read_client_data(ctx, client_data, "webauthn.get", party, response);
    if (!fault)
        fault = read_authenticator_data(ctx, data, false, party, response);
    if (fault)
        return fault;

    struct buffer *signed_data = buffer_new(ctx);
    buffer_add(signed_data, data.data, data.size);
    buffer_add(signed_data, sha256(ctx, client_data).data, HASH_SIZE);
    response->signed_data = buffer_bytes(signed_data);
    response->signature = decoded(ctx, parts, "signature");
    response->user_handle = decoded(ctx, parts, "userHandle");
    return response->user_handle.data || text_is_empty(string_at(parts, "userHandle"))
               ? NULL
               : "userHandle";
}
