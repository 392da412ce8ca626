#include "../support/check.h"

#include "base/cbor.h"
#include "base/crypto.h"
#include "core/sign_in/passkey_proofs.h"

#define BYTES(literal) ((struct bytes){(const uint8_t *)(literal), sizeof(literal) - 1})

static struct cbor first_in(struct bytes bytes)
{
    return cbor_take(&bytes);
}

Test(cbor, an_item_must_be_whole_and_well_formed)
{
    const struct bytes bad[] = {
        BYTES(""),
        BYTES("\x19\x01"),             /* half a number */
        BYTES("\x1cghijklmnopqrstuv"), /* a reserved size */
        BYTES("\x42z"),
        BYTES("\xc1"), /* a tag on nothing */
        BYTES("\x82\x01"),
        BYTES("\x82\x01\x1c"),
        BYTES("\x81\x42z"),
        BYTES("\xbb\x80\0\0\0\0\0\0\0"), /* so many pairs that twice as many are none */
    };

    for (size_t i = 0; i < COUNT_OF(bad); i++)
        cr_expect(first_in(bad[i]).type == CBOR_ABSENT, "row %zu", i);
    assert_number(first_in(BYTES("\xc1\x01\x02")).content.size, 1);
}

Test(cbor, a_value_is_found_only_in_a_map_by_its_own_key_and_type)
{
    struct cbor map = first_in(BYTES("\xa2\x61x\x41y\x01\x61z"));

    cr_expect(bytes_equal(cbor_bytes(cbor_at_name(map, "x")), bytes_of("y")));
    cr_expect(cbor_at_name(map, "w").type == CBOR_ABSENT);
    cr_expect(cbor_at_label(map, 1).type == CBOR_TEXT);
    cr_expect(!cbor_bytes(cbor_at_label(map, 1)).data);
    cr_expect(cbor_at_label(first_in(BYTES("\x82\x01\x02")), 1).type == CBOR_ABSENT);
}

Test(passkey_proofs, a_short_host_and_a_missing_id_are_not_looked_up)
{
    struct config config = {.server.public_url = "https://staff.example"};
    struct task *task = NEW(arena(), struct task);
    struct answer answer;

    /* The task has no database. What comes before the host in memory is no part of it. */
    *task = (struct task){.config = &config, .origin.host = strchr(".staff.example", 'e')};
    cr_assert(ceremony_check_assertion(task, "", parse("{}"), true, &answer) == RESULT_OK);
    assert_text(answer.fault, "type");
}

Test(passkey_proofs, a_passkey_works_alone_only_for_the_proven_address_and_a_chosen_password)
{
    struct task *task = NEW(arena(), struct task);
    struct passkey passkey = {.proven_for = sha256(task, bytes_of("a@acme.example"))};
    const struct {
        struct account account;
        bool is_unproven;
        bool needs_password;
    } rows[] = {
        {{.email = "a@acme.example", .address_proven = true}, false, false},
        {{.email = "a@acme.example"}, true, false},
        {{.email = "b@acme.example", .address_proven = true}, true, true},
        {{.email = "a@acme.example", .address_proven = true, .must_change_password = true},
         false,
         true},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        cr_expect(passkey_is_unproven(task, &rows[i].account, &passkey) == rows[i].is_unproven,
                  "row %zu", i);
        cr_expect(passkey_needs_password(task, &rows[i].account, &passkey) ==
                      rows[i].needs_password,
                  "row %zu", i);
    }
}
