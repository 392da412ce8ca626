#include "../../support/authenticator.h"

#include "base/crypto.h"
#include "core/sign_in/passkey_proofs.h"

static struct org org;
static struct person ann;

static void set_up(void)
{
    org = new_org("");
    ann = new_person(&org, "ADMIN", "ann");
}

TestSuite(passkey_ceremonies, .init = set_up);

struct flaw {
    const char *check;
    struct twist twist;
};

/* The message names the check, so no other one can stand in for it. */
static void expect_refusal(struct reply *reply, long status, const char *check)
{
    cr_expect(reply->status == status && strstr(reply->body, fmt("(%s)", check)),
              "the check of %s let through or mistook: %ld %.200s", check, reply->status,
              reply->body);
}

static const char *forged(const struct json *options, size_t at)
{
    struct bytes challenge = base64url_decode(arena(), text_at(options, "data.challenge"));

    ((uint8_t *)challenge.data)[at] ^= 0x40;
    return base64url_encode(arena(), challenge);
}

/* Tries those that both ceremonies have. */
static void try_common_flaws(const struct json *options,
                             void (*attempt)(const struct json *options, struct flaw flaw))
{
    const struct flaw flaws[] = {
        {"type", {.credential_type = "password"}},
        {"id", {.id = "not base64"}},
        {"id", {.id = repeat("AAAA", 342)}},
        {"rawId", {.raw_id = "AAAA"}},
        {"clientDataJSON", {.client_data = "{"}},
        {"clientDataJSON", {.more = fmt("'x':'%s'", repeat("x", 25000))}},
        {"clientDataJSON.type", {.type = "payment.get"}},
        {"origin", {.more = "'origin':null"}},
        {"origin", {.origin = "https://elsewhere.example"}},
        {"origin", {.origin = fmt("%s %s", stack_url(), stack_url())}},
        {"origin", {.origin = "http://127.0.0.1"}},
        {"origin", {.origin = fmt("%s0", stack_url())}},
        {"origin", {.origin = fmt("https%s", stack_url() + 4)}},
        {"crossOrigin", {.more = "'crossOrigin':true"}},
        {"topOrigin", {.more = "'topOrigin':'https://elsewhere.example'"}},
        {"challenge", {.challenge = "AAAA"}},
        {"challenge", {.challenge = fmt("%sAAAA", text_at(options, "data.challenge"))}},
        {"challenge", {.challenge = forged(options, 0)}},
        {"challenge", {.challenge = forged(options, 2)}},
        {"challenge", {.challenge = forged(options, 12)}},
        {"challenge", {.challenge = forged(options, 30)}},
        {"rpIdHash", {.rp_id = "elsewhere.example"}},
        {"flags.UP", {.flipped = FLAG_UP}},
        {"flags.UV", {.flipped = FLAG_UV}},
        {"flags.BS", {.flipped = FLAG_BS}},
        {"flags.AT", {.flipped = FLAG_AT}},
        {"extensions", {.flipped = FLAG_ED}},
        {"extensions", {.flipped = FLAG_ED, .tail = "bb7fffffffffffffff"}},
        {"authenticatorData", {.tail = "a0"}},
        {"authenticatorData", {.cut_to = 36}},
    };

    for (size_t i = 0; i < COUNT_OF(flaws); i++)
        attempt(options, flaws[i]);
}

static struct authenticator *key;

static struct reply *send_creation(const struct json *options, struct twist twist)
{
    return post(ann.client, OWN_PASSKEYS, "{'credential':%s}", creation_for(key, options, twist));
}

static void try_creation(const struct json *options, struct flaw flaw)
{
    expect_refusal(send_creation(options, flaw.twist), 400, flaw.check);
}

static struct reply *send_assertion(const struct json *options, struct twist twist)
{
    return post(ANONYMOUS, PASSKEY_LOGIN, "{'credential':%s}", assertion_for(key, options, twist));
}

static void try_assertion(const struct json *options, struct flaw flaw)
{
    expect_refusal(send_assertion(options, flaw.twist), 401, flaw.check);
}

static void try_confirmation(const struct json *options, struct flaw flaw)
{
    expect_refusal(post(ann.client, OWN_PASSKEYS "/options", "{'passkey':%s}",
                        assertion_for(key, options, flaw.twist)),
                   400, flaw.check);
}

static const char *rsa_key(const char *modulus, const char *exponent)
{
    return fmt("a40103033901002059%04zx%s214%zx%s", strlen(modulus) / 2, modulus,
               strlen(exponent) / 2, exponent);
}

Test(passkey_ceremonies, each_check_of_a_creation_refuses_by_itself)
{
    const struct json *options = creation_options(&ann);
    struct person elsewhere = ann;

    key = new_authenticator(COSE_ES256);
    log_in(&elsewhere);
    const char *point = hex_encode(arena(), key->public_key) + strlen("a5010203262001");
    const char *bad_keys[] = {
        fmt("a501020338222001%s", point),   /* ES384 */
        fmt("a5010103262001%s", point),     /* another type */
        fmt("a5010203262002%s", point),     /* another curve */
        fmt("a60102032603262001%s", point), /* a label twice */
        fmt("a5010203262001215820%s225820%s", repeat("01", 32), repeat("02", 32)), /* off it */
        fmt("a4010103272007215820%s", repeat("01", 32)),                           /* Ed448 */
        fmt("a401010327200621581f%s", repeat("01", 31)),
        fmt("a5010203262001215880%s225820%s", repeat("01", 128), repeat("02", 32)), /* a long x */
        fmt("a5010203262001215820%s225880%s", repeat("01", 32), repeat("02", 128)),
        fmt("a4010103262006215820%s", repeat("01", 32)), /* Ed25519 for ES256 */
        fmt("a4010203272006215820%s", repeat("01", 32)), /* of another type */
        "a3010103272006",
        fmt("a4010303382420590100%s2143010001", repeat("ff", 256)),   /* PS256 */
        fmt("a401020339010020590100%s2143010001", repeat("ff", 256)), /* RS256 of another type */
        rsa_key(repeat("ff", 256), "010002"),
        rsa_key(repeat("ff", 256), ""),
        rsa_key(repeat("ff", 128), "010001"),
        rsa_key(fmt("%s%s", repeat("00", 128), repeat("ff", 128)), "010001"),
        rsa_key(repeat("ff", 1025), "010001"),
        rsa_key(repeat("ff", 256), "01"),
        rsa_key(repeat("ff", 256), "0100000001"),
        fmt("a6010203262001%s04590800%s", point, repeat("00", 2048)),
        "9affffffff",
        repeat("81", 5000),
        "bfff",
    };
    const struct flaw flaws[] = {
        {"clientDataJSON.type", {.type = "webauthn.get"}},
        {"challenge", {.challenge = text_at(login_options(), "data.challenge")}},
        {"challenge", {.challenge = text_at(creation_options(&elsewhere), "data.challenge")}},
        {"credentialId", {.id = "AAAA"}},
        {"credentialId", {.cut_to = 60}},
        {"authenticatorData", {.cut_to = 50}},
        {"attestationObject", {.after = "00"}},
        {"attestationObject", {.head = "a26761747453746d74a0686175746844617461"}},
        {"attestationObject", {.head = "a263666d74646e6f6e65686175746844617461"}},
    };

    try_common_flaws(options, try_creation);
    for (size_t i = 0; i < COUNT_OF(flaws); i++)
        try_creation(options, flaws[i]);
    for (size_t i = 0; i < COUNT_OF(bad_keys); i++)
        try_creation(options, (struct flaw){"credentialPublicKey", {.key = bad_keys[i]}});
    expect_refusal(post(ann.client, OWN_PASSKEYS,
                        "{'credential':{'type':'public-key','id':1234,'rawId':1234}}"),
                   400, "id");

    /* The data ends before the id, and what follows it in the object spells that id. */
    key->id = bytes_of("axay");
    try_creation(options,
                 (struct flaw){"credentialId",
                               {.head = "a463666d74646e6f6e656761747453746d74a0686175746844617461",
                                .cut_to = 55,
                                .after = "61786179"}});
    assert_number(audit_count(&org, "add_passkey"), 0);

    /* None of that has used the challenge up. */
    key->id = random_bytes(arena(), 1023);
    expect(201, send_creation(options, (struct twist){.flipped = FLAG_ED, .tail = "a1616b02"}));
    expect(200, send_assertion(login_options(), HONEST));
    expect(409, send_creation(creation_options(&ann), HONEST));
    ann = org.owner;
    expect(409, send_creation(creation_options(&ann), HONEST));
}

static const char *invitation_token;

static struct reply *send_acceptance(const struct json *options, struct twist twist)
{
    return post(ANONYMOUS, "/api/staff/accept-invitation", "{'token':'%s','credential':%s}",
                invitation_token, creation_for(key, options, twist));
}

static void try_acceptance(const struct json *options, struct flaw flaw)
{
    expect_refusal(send_acceptance(options, flaw.twist), 400, flaw.check);
}

Test(passkey_ceremonies, each_check_of_an_invitees_creation_refuses_by_itself)
{
    expect(201, team_invite(org.owner.client, address(&org, "new"), "viewer"));
    invitation_token = latest_link(address(&org, "new"));
    const struct json *options = invitation_options(invitation_token);

    key = new_authenticator(COSE_ES256);
    try_common_flaws(options, try_acceptance);
    try_acceptance(creation_options(&ann), (struct flaw){"challenge"});
    try_creation(options, (struct flaw){"challenge"});
    expect_refusal(post(ANONYMOUS, "/api/staff/accept-invitation", "{'token':'%s',%s}",
                        invitation_token, showing(add_passkey(&ann, COSE_ES256))),
                   401, "id");
    expect(200, send_acceptance(options, HONEST));
}

Test(passkey_ceremonies, a_challenge_makes_one_passkey)
{
    const struct json *options = creation_options(&ann);

    key = new_authenticator(COSE_EDDSA);
    expect(201, send_creation(options, HONEST));
    key = new_authenticator(COSE_EDDSA);
    try_creation(options, (struct flaw){"challenge"});
}

Test(passkey_ceremonies, each_check_of_a_sign_in_refuses_by_itself)
{
    const struct authenticator *owners = add_passkey(&org.owner, COSE_ES256);
    const struct json *options = login_options();

    key = add_passkey(&ann, COSE_ES256);
    const struct json *own =
        expect_json(200, post(ann.client, OWN_PASSKEYS "/confirmation-options", "{}"));
    const struct flaw flaws[] = {
        {"clientDataJSON.type", {.type = "webauthn.create"}},
        {"challenge", {.challenge = text_at(own, "data.challenge")}},
        {"challenge", {.challenge = text_at(creation_options(&ann), "data.challenge")}},
        {"id", {.id = "AAAA"}},
        {"userHandle", {.handle = ""}},
        {"userHandle", {.handle = owners->handle}},
        {"signature", {.signer = owners}},
    };

    try_common_flaws(options, try_assertion);
    for (size_t i = 0; i < COUNT_OF(flaws); i++)
        try_assertion(options, flaws[i]);
    cr_assert(audit_count(&org, "login_attempt") >= 20);

    /* A tenant's host that is not under the relying party, and one under it that is nobody's. */
    const char *const hosts[] = {org.host, "wiki.127.0.0.1"};
    for (size_t i = 0; i < COUNT_OF(hosts); i++) {
        struct twist there = {.origin = fmt("http://%s%s", hosts[i], strrchr(stack_url(), ':'))};
        expect_refusal(post(((struct client){.host = hosts[i]}), PASSKEY_LOGIN, "{'credential':%s}",
                            assertion_for(key, options, there)),
                       401, "origin");
    }

    /* That has locked nothing, and used nothing up. */
    expect(200, send_assertion(options, HONEST));
    try_assertion(options, (struct flaw){"challenge"});

    sql("UPDATE passkey SET rp_id = 'old.example' WHERE uuid = '%s'", key->uuid);
    try_assertion(login_options(), (struct flaw){"rpId"});
    expect(400, post(ann.client, OWN_PASSKEYS "/confirmation-options", "{}"));
}

Test(passkey_ceremonies, each_check_of_a_confirmation_refuses_by_itself)
{
    struct authenticator *owners = add_passkey(&org.owner, COSE_ES256);
    struct authenticator *own = key = add_passkey(&ann, COSE_EDDSA);
    const char *path = OWN_PASSKEYS "/confirmation-options";
    const struct json *options = expect_json(200, post(ann.client, path, "{}"));

    assert_text(column_at(options, "data.allowCredentials", "id"),
                base64url_encode(arena(), key->id));
    try_common_flaws(options, try_confirmation);
    try_confirmation(login_options(), (struct flaw){"challenge"});
    try_confirmation(expect_json(200, post(passkey_client(key, ""), path, "{}")),
                     (struct flaw){"challenge"});
    try_confirmation(options, (struct flaw){"userHandle", {.handle = owners->handle}});
    try_confirmation(options, (struct flaw){"userHandle", {.handle = "not base64"}});
    try_confirmation(options, (struct flaw){"signature", {.signer = owners}});
    key = owners;
    try_confirmation(options, (struct flaw){"id"});

    key = own;
    expect(200, post(ann.client, OWN_PASSKEYS "/options", "{'passkey':%s}",
                     assertion_for(key, options, (struct twist){.handle = ""})));
    try_confirmation(options, (struct flaw){"challenge"});
}

Test(passkey_ceremonies, every_algorithm_signs_in_and_only_with_its_own_key)
{
    const enum cose_algorithm algorithms[] = {COSE_ES256, COSE_EDDSA, COSE_RS256};

    assert_text(column_at(creation_options(&ann), "data.pubKeyCredParams", "alg"), "-7,-8,-257");
    for (size_t i = 0; i < COUNT_OF(algorithms); i++) {
        key = add_passkey(&ann, algorithms[i]);
        expect_at(200, passkey_login(key, ""), "data.user.email", ann.email);
        try_assertion(login_options(),
                      (struct flaw){"signature", {.signer = new_authenticator(algorithms[i])}});
    }
}

Test(passkey_ceremonies, a_count_must_rise_unless_it_has_always_been_zero)
{
    key = add_passkey(&ann, COSE_ES256);
    expect(200, passkey_login(key, ""));
    expect(200, passkey_login(key, ""));
    key->count = 0xfffffff0;
    expect(200, passkey_login(key, ""));
    key->count--;
    try_assertion(login_options(), (struct flaw){"signCount"});
    key->count = 0;
    try_assertion(login_options(), (struct flaw){"signCount"});
    key->count = 0xfffffff1;
    expect(200, passkey_login(key, ""));
}

Test(passkey_ceremonies, a_passkey_may_become_synced)
{
    key = add_passkey(&ann, COSE_ES256);
    expect_at(200, get(ann.client, OWN_PASSKEYS), "data.passkeys.0.is_synced", "false");
    expect(200, send_assertion(login_options(), (struct twist){.flipped = FLAG_BE | FLAG_BS}));
    expect_at(200, get(ann.client, OWN_PASSKEYS), "data.passkeys.0.is_synced", "true");
}

Test(passkey_ceremonies, client_data_may_begin_with_a_byte_order_mark)
{
    const struct json *options = login_options();
    const char *data =
        json_text("\xef\xbb\xbf{'type':'webauthn.get','challenge':'%s','origin':'%s'}",
                  text_at(options, "data.challenge"), stack_url());

    key = add_passkey(&ann, COSE_ES256);
    expect(200, send_assertion(options, (struct twist){.client_data = data}));
}

Test(passkey_ceremonies, a_locked_account_begins_no_creation)
{
    for (int i = 0; i < 5; i++)
        try_login(ann.email, "wrong");
    expect_at(403, post(ann.client, OWN_PASSKEYS "/options", "{'password':'wrong'}"), "error.code",
              "ACCOUNT_LOCKED");
}

static void end_login_midway(void)
{
    overtake_at(account_lock(&ann),
                fmt("UPDATE login SET ended_at = created_at WHERE tenant_id = %s", org.id));
}

Test(passkey_ceremonies, the_login_and_the_passkey_are_read_again_under_the_lock)
{
    const struct json *options = creation_options(&ann);

    key = new_authenticator(COSE_ES256);
    end_login_midway();
    expect(401, send_creation(options, HONEST));
    await_overtaking();

    log_in(&ann);
    key = add_passkey(&ann, COSE_ES256);
    const char *answer = confirmation_by(key, ann.client);
    end_login_midway();
    expect(401, post(ann.client, OWN_PASSKEYS "/confirm", "{'passkey':%s}", answer));
    await_overtaking();

    /* As if it had been removed, and another key added under its credential id. */
    overtake_at(account_lock(&ann),
                fmt("UPDATE passkey SET uuid = UUID() WHERE uuid = '%s'", key->uuid));
    try_assertion(login_options(), (struct flaw){"id"});
    await_overtaking();
}

static struct keyring *stack_keys(void)
{
    struct keyring *keys;

    cr_assert(!keyring_load(arena(), fmt("%s/keys", stack_dir()), &keys));
    return keys;
}

/* As another host with the same keys would have made it. */
static const char *challenge_made_at(timestamp when)
{
    struct config config = {.server.public_url = stack_url()};
    struct task *task = NEW(arena(), struct task);
    struct ceremony ceremony;

    *task = (struct task){.config = &config, .keys = stack_keys(), .now = when};
    cr_assert(passkey_proof_ask_anyone(task, &ceremony) == RESULT_OK);
    return base64url_encode(arena(), ceremony.challenge);
}

static struct twist challenge_under(int64_t key_id, struct bytes secret)
{
    struct bytes challenge = base64url_decode(arena(), challenge_made_at(clock_now()));
    struct bytes body = {challenge.data, challenge.size - 32};
    uint8_t *bytes = (uint8_t *)challenge.data;

    bytes[0] = (uint8_t)key_id;
    const char *text = fmt("passkey %s sign in", hex_encode(arena(), body));
    memcpy(bytes + body.size, hmac_sha256(arena(), secret, bytes_of(text)).data, 32);
    return (struct twist){.challenge = base64url_encode(arena(), challenge)};
}

Test(passkey_ceremonies, a_challenge_is_random_and_a_key_that_is_gone_is_not_an_empty_one)
{
    const struct keyring *keys = stack_keys();
    int64_t id = keyring_current_id(keys);

    cr_expect(!text_equal(challenge_made_at(HOUR), challenge_made_at(HOUR)));
    key = add_passkey(&ann, COSE_ES256);
    try_assertion(login_options(),
                  (struct flaw){"challenge", challenge_under(id + 1, bytes_of(""))});
    expect(200, send_assertion(login_options(),
                               challenge_under(id, keyring_get(keys, id, KEY_ACCESS_TOKENS))));
}

Test(passkey_ceremonies, a_challenge_lasts_five_minutes)
{
    key = add_passkey(&ann, COSE_ES256);
    try_assertion(
        login_options(),
        (struct flaw){"challenge", {.challenge = challenge_made_at(clock_now() - 5 * MINUTE)}});
    expect(200, send_assertion(login_options(), (struct twist){.challenge = challenge_made_at(
                                                                   clock_now() - 4 * MINUTE)}));
}

Test(passkey_ceremonies, an_answer_sent_many_times_at_once_makes_one_login)
{
    const char *answer = assertion_for(add_passkey(&ann, COSE_ES256), login_options(), HONEST);
    struct http_call calls[8];

    for (size_t i = 0; i < COUNT_OF(calls); i++)
        calls[i] = CALL(ANONYMOUS, "POST", PASSKEY_LOGIN, "{'credential':%s}", answer);
    const struct reply *replies = http_send_together(calls, COUNT_OF(calls));
    assert_number(count_status(replies, COUNT_OF(calls), 200), 1);
    assert_number(count_status(replies, COUNT_OF(calls), 401), COUNT_OF(calls) - 1);
}
