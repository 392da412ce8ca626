#include "release.h"

#include "../support/authenticator.h"
#include "../support/upstream.h"

#include "base/buffer.h"
#include "base/clock.h"
#include "base/crypto.h"

#include <openssl/x509.h>

/* The passkeys, upstream providers and outside key set of release 2. */

enum {
    EXPIRY_SIZE = 8,
    MAC_SIZE = 32
};

static struct authenticator *passkey_of(const char *name)
{
    const struct json *kept = secret_node(fmt("passkeys.%s", name));
    struct bytes der = base64url_decode(arena(), text_at(kept, "private_key"));
    struct authenticator *it = new_authenticator(COSE_EDDSA);

    EVP_PKEY_free(it->key);
    it->key = must(d2i_AutoPrivateKey(NULL, &der.data, (long)der.size));
    if (!text_equal(text_at(kept, "algorithm"), "EdDSA"))
        it->algorithm = text_equal(text_at(kept, "algorithm"), "ES256") ? COSE_ES256 : COSE_RS256;
    it->id = base64url_decode(arena(), text_at(kept, "id"));
    it->handle = text_at(kept, "handle");
    it->count = (uint32_t)json_get_integer(kept, "count");
    return it;
}

/* To a new challenge, unless one is given. `more` is further JSON members, each after a comma. */
static struct reply *answer(struct authenticator *it, const char *challenge, const char *more)
{
    struct twist twist = {.origin = secret("public_url"), .challenge = challenge};

    return post(ANONYMOUS, PASSKEY_LOGIN, "{'credential':%s%s}",
                assertion_for(it, login_options(), twist), more);
}

static const struct json *own_passkeys(struct client client)
{
    return node_at(expect_json(200, get(client, OWN_PASSKEYS)), "data");
}

static void passkeys_sign_in(void)
{
    struct authenticator *counting = passkey_of("keyholder"), *doubted = passkey_of("doubted");

    counting->count--;
    assert_contains(expect(401, answer(counting, NULL, ""))->body, "signCount");
    expect_at(200, answer(counting, NULL, ""), "data.user.email", AT_NOVA("keyholder"));

    /* Only a login that has shown the passkey may change it. */
    assert_at(own_passkeys(renewed_access("keyholder")), "can_change", "true");
    assert_at(own_passkeys(signed_in(AT_NOVA("keyholder"), secret("password"))), "can_change",
              "false");

    const struct json *own = own_passkeys(login_from(answer(passkey_of("passwordless"), NULL, "")));
    assert_at(own, "has_password", "false");
    assert_at(own, "passkeys.0.name", "Phone");
    expect(401, try_login(AT_NOVA("passwordless"), secret("password")));

    assert_contains(expect(401, answer(doubted, NULL, ""))->body, "PASSKEY_NEEDS_PASSWORD");
    expect(200, answer(doubted, NULL, json_text(",'password':'%s'", secret("password"))));
}

static struct bytes challenge_mac(struct bytes body)
{
    return hmac_sha256(arena(), keyring_get(restored_keys(), body.data[0], KEY_ACCESS_TOKENS),
                       bytes_of(fmt("passkey %s sign in", hex_encode(arena(), body))));
}

/* A challenge holds its own expiry, after its key's id. So it is checked, and then made anew. */
static struct bytes renewed_challenge(struct bytes old, timestamp expires_at)
{
    struct bytes body = {old.data, old.size - MAC_SIZE};
    struct buffer *renewed = buffer_new(arena());

    cr_assert(bytes_equal(challenge_mac(body), (struct bytes){old.data + body.size, MAC_SIZE}));
    buffer_add(renewed, old.data, 1);
    for (int i = EXPIRY_SIZE; i-- > 0;)
        buffer_add_char(renewed, (char)(expires_at >> 8 * i));
    buffer_add(renewed, old.data + renewed->size, body.size - renewed->size);
    buffer_add(renewed, challenge_mac(buffer_bytes(renewed)).data, MAC_SIZE);
    return buffer_bytes(renewed);
}

static void challenges_keep_their_format(void)
{
    struct authenticator *it = passkey_of("passwordless");
    struct bytes old = base64url_decode(arena(), secret("spent_challenge"));
    timestamp soon = clock_now() + 4 * MINUTE;
    struct bytes spent = renewed_challenge(old, soon), open = renewed_challenge(old, soon + 1);

    sql("UPDATE spent_challenge SET hash = X'%s' WHERE hash = X'%s'",
        hex_encode(arena(), sha256(arena(), spent)), hex_encode(arena(), sha256(arena(), old)));
    expect(401, answer(it, base64url_encode(arena(), spent), ""));
    expect(200, answer(it, base64url_encode(arena(), open), ""));
}

/* The provider sends the browser to the public URL, which is this stack. */
static struct reply *come_back(struct browser *browser, const char *departure, const char *claims)
{
    const char *path = way_back(departure, claims, "") + strlen(secret("public_url"));

    return expect(303, open_page(browser, fmt("%s%s", stack_url(), path)));
}

/* No claims have a member's address, so only the subject can lead to one. */
static const char *signs_in_as(const char *slug, const char *claims)
{
    struct browser *browser = new_browser();
    const char *departure = depart(browser, &(struct org){.slug = slug}, "");
    struct client client = login_from(come_back(browser, departure, claims));

    return text_at(expect_json(200, get(client, ME)), "email");
}

static void providers_sign_in(void)
{
    struct reply *back = come_back(browser_with("trip.cookies", stack_url()),
                                   fmt("%s?%s", issuer_at("/nova/authorize"), secret("trip.query")),
                                   "'sub':'sub-linked'");

    assert_contains(header(back, "Location: "), "/console/apps");
    expect_at(200, get(login_from(back), ME), "email", AT_NOVA("linked"));
    assert_at(own_passkeys(renewed_access("linked")), "is_upstream", "true");
    assert_text(signs_in_as("nova", "'sub':'ext-pushed'"), AT_NOVA("pushed"));
    assert_text(signs_in_as("sole", fmt("%s,'hd':'nova.example'",
                                        vouched("sub-federated", AT_NOVA("renamed")))),
                AT_NOVA("federated"));
    assert_text(signs_in_as("mira", fmt("'sub':'other','oid':'%s','tid':'" DIRECTORY_ID "'",
                                        secret("entra_object"))),
                AT_NOVA("mira-owner"));
    assert_at(parse(output_of(cli("tenant upstream --slug sole --json"))), "kind", "google");
}

static void a_required_provider_shuts_out_passwords(void)
{
    struct client owner = signed_in(AT_NOVA("sole-owner"), secret("password"));
    const struct json *made =
        expect_json(201, post(owner, USERS, "{'email':'%s','password':'%s','first_name':'Pat'}",
                              AT_NOVA("direct"), GOOD_PASSWORD));

    expect(200, patch(owner, fmt(USERS "/%s/status", text_at(made, "data.user.user_id")),
                      "{'status':'active'}"));
    expect_at(401, try_login(AT_NOVA("direct"), GOOD_PASSWORD), "code", "UPSTREAM_REQUIRED");
}

static void an_issuers_clients_are_still_listed(void)
{
    struct client listed = {secret("key_set.listed")};

    /* The copy of its keys may be too old, until the jobs process has read them again. */
    eventually(get(listed, ME)->status != 503);
    expect_at(200, get(listed, ME), "email", AT_NOVA("vega-owner"));
    expect(401, get((struct client){secret("key_set.unlisted")}, ME));
}

Test(release, the_passkeys_and_providers_of_release_2_still_work, .fini = stack_destroy)
{
    prepare("2");
    restore(renewed_backup());

    passkeys_sign_in();
    challenges_keep_their_format();
    providers_sign_in();
    a_required_provider_shuts_out_passwords();
    an_issuers_clients_are_still_listed();
}
