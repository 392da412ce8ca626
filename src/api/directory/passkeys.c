#include "api/directory/directory.h"

#include "base/cose.h"
#include "base/crypto.h"
#include "base/text.h"
#include "core/life_cycle/acceptance.h"
#include "core/sign_in/passkeys.h"
#include "core/sign_in/sign_in.h"

static void put_bytes(struct call *call, const char *key, struct bytes bytes)
{
    json_put_text(call->out, key, base64url_encode(call, bytes));
}

/* What both kinds of options have. */
static struct json_writer *reply_options(struct call *call, const struct ceremony *ceremony,
                                         const char *list_key)
{
    struct json_writer *out = directory_reply_data(call);

    put_bytes(call, "challenge", ceremony->challenge);
    json_put_integer(out, "timeout", CEREMONY_LIFETIME);
    json_open_array(out, list_key);
    for (size_t i = 0; i < ceremony->passkeys.count; i++) {
        json_open_object(out, NULL);
        json_put_text(out, "type", "public-key");
        put_bytes(call, "id", ceremony->passkeys.items[i].credential_id);
        json_put_words(out, "transports", ceremony->passkeys.items[i].transports);
        json_close(out);
    }
    json_close(out);
    return out;
}

/* A PublicKeyCredentialRequestOptionsJSON. */
static enum result reply_request(struct call *call, const struct ceremony *ceremony)
{
    struct json_writer *out = reply_options(call, ceremony, "allowCredentials");

    json_put_text(out, "rpId", ceremony->rp_id);
    json_put_text(out, "userVerification", "required");
    return RESULT_OK;
}

/* A PublicKeyCredentialCreationOptionsJSON. It names no tenant, since an account spans them. */
static enum result reply_creation(struct call *call, const struct ceremony *ceremony)
{
    static const enum cose_algorithm algorithms[] = {COSE_ES256, COSE_EDDSA, COSE_RS256};
    struct json_writer *out = reply_options(call, ceremony, "excludeCredentials");

    json_open_object(out, "rp");
    json_put_text(out, "id", ceremony->rp_id);
    json_put_text(out, "name", ceremony->rp_id);
    json_close(out);
    json_open_object(out, "user");
    put_bytes(call, "id", ceremony->user_handle);
    json_put_text(out, "name", ceremony->user_name);
    json_put_text(out, "displayName", text_or(ceremony->display_name, ceremony->user_name));
    json_close(out);
    json_open_array(out, "pubKeyCredParams");
    for (size_t i = 0; i < COUNT_OF(algorithms); i++) {
        json_open_object(out, NULL);
        json_put_text(out, "type", "public-key");
        json_put_integer(out, "alg", algorithms[i]);
        json_close(out);
    }
    json_close(out);
    json_open_object(out, "authenticatorSelection");
    json_put_text(out, "residentKey", "required");
    json_put_boolean(out, "requireResidentKey", true);
    json_put_text(out, "userVerification", "required");
    json_close(out);
    json_put_text(out, "attestation", "none");
    return RESULT_OK;
}

static void put_passkey(struct json_writer *out, const char *key, const struct passkey *passkey)
{
    json_open_object(out, key);
    json_put_text(out, "passkey_id", passkey->uuid);
    json_put_text(out, "name", passkey->name);
    json_put_text(out, "rp_id", passkey->rp_id);
    json_put_boolean(out, "is_synced", passkey->is_synced);
    json_put_boolean(out, "needs_password", passkey->needs_password);
    json_put_time(out, "created_at", passkey->created_at);
    json_put_time(out, "last_used_at", passkey->used_at);
    json_close(out);
}

static enum result list(struct call *call)
{
    struct own_passkeys own;

    TRY(passkeys_list(call->task, &own));
    struct json_writer *out = directory_reply_data(call);
    json_put_text(out, "rp_id", ceremony_rp_id(call->task));
    json_put_boolean(out, "has_password", own.has_password);
    json_put_boolean(out, "can_change", own.can_change);
    json_put_boolean(out, "is_upstream", call->task->actor->login_is_upstream);
    json_open_array(out, "passkeys");
    for (size_t i = 0; i < own.list.count; i++)
        put_passkey(out, NULL, &own.list.items[i]);
    return RESULT_OK;
}

static const struct field confirmation_fields[] = {CONFIRMATION_FIELDS("password"), {0}};

static enum result begin_adding(struct call *call)
{
    struct ceremony ceremony;

    TRY(passkeys_begin_adding(call->task, call_confirmation(call, "password"), &ceremony));
    return reply_creation(call, &ceremony);
}

static const struct field add_fields[] = {
    {.name = "name", .rule = rule_name},
    {.name = "credential", .kind = FIELD_OBJECT, .required = true},
    {0},
};

static enum result add(struct call *call)
{
    struct passkey *passkey;

    TRY(passkeys_add(call->task, call_text(call, "name"), call_value(call, "credential")->object,
                     &passkey));
    put_passkey(directory_reply_data(call), "passkey", passkey);
    return RESULT_OK;
}

static const struct field name_fields[] = {
    {.name = "name", .rule = rule_name, .required = true},
    {0},
};

static enum result rename_one(struct call *call)
{
    struct passkey *passkey;

    TRY(passkeys_rename(call->task, call->path_params[0], call_text(call, "name"), &passkey));
    put_passkey(directory_reply_data(call), "passkey", passkey);
    return RESULT_OK;
}

static enum result remove_one(struct call *call)
{
    TRY(passkeys_remove(call->task, call->path_params[0]));
    return directory_reply_message(call, "The passkey is removed.");
}

static enum result begin_confirming(struct call *call)
{
    struct ceremony ceremony;

    TRY(passkey_proof_ask_actor(call->task, &ceremony));
    return reply_request(call, &ceremony);
}

static const struct field shown_fields[] = {
    {.name = "passkey", .kind = FIELD_OBJECT, .required = true},
    {.name = "password", .rule = rule_secret},
    {0},
};

static enum result confirm_login(struct call *call)
{
    TRY(passkeys_confirm_login(call->task, call_confirmation(call, "password")));
    json_put_boolean(directory_reply_data(call), "has_two_factors", true);
    return RESULT_OK;
}

static enum result begin_login(struct call *call)
{
    struct ceremony ceremony;

    TRY(passkey_proof_ask_anyone(call->task, &ceremony));
    return reply_request(call, &ceremony);
}

static const struct field login_fields[] = {
    {.name = "credential", .kind = FIELD_OBJECT, .required = true},
    {.name = "tenant", .rule = rule_slug},
    {.name = "password", .rule = rule_secret},
    {0},
};

static enum result login(struct call *call)
{
    struct passkey_proof *proof;
    struct session session;

    TRY(passkey_proof_of_anyone(call->task, call_value(call, "credential")->object, &proof));
    TRY(sign_in_with_passkey(call->task, proof, call_text(call, "password"), &session));
    directory_reply_data(call);
    return directory_put_login(call, &session);
}

static enum result begin_accepting(struct call *call)
{
    struct ceremony ceremony;

    TRY(acceptance_begin_passkey(call->task, call_text(call, "token"), &ceremony));
    return reply_creation(call, &ceremony);
}

#define OWN "/api/staff/me/passkeys"
#define PUBLIC "/api/staff/passkeys"

/* clang-format off */
const struct route directory_passkey_routes[] = {
    {"GET", OWN, {ACCESS_SETUP, .only_people = true}, NULL, list},
    {"POST", OWN "/options", {ACCESS_SETUP, .only_people = true}, confirmation_fields, begin_adding, .is_slow = true},
    {"POST", OWN, {ACCESS_SETUP, .only_people = true}, add_fields, add, .status = 201},
    {"POST", OWN "/confirmation-options", {ACCESS_LOGIN, .only_people = true}, NULL, begin_confirming},
    {"POST", OWN "/confirm", {ACCESS_SETUP, .only_people = true}, shown_fields, confirm_login, .is_slow = true},
    {"PATCH", OWN "/{id}", {ACCESS_SETUP, .only_people = true}, name_fields, rename_one},
    {"DELETE", OWN "/{id}", {ACCESS_SETUP, .only_people = true}, NULL, remove_one},
    {"POST", PUBLIC "/options", {ACCESS_PUBLIC}, NULL, begin_login},
    {"POST", PUBLIC "/login", {ACCESS_PUBLIC}, login_fields, login, .is_slow = true},
    {"POST", PUBLIC "/invitation-options", {ACCESS_PUBLIC}, token_fields, begin_accepting},
    {0},
};
/* clang-format on */
