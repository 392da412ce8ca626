#include "../support/check.h"

#include "base/json_writer.h"

static const char *fault_of(const char *text)
{
    const char *error;

    cr_assert(!json_parse(arena(), bytes_of(text), &error), "accepted: %s", text);
    return error;
}

Test(json, round_trips_every_type)
{
    const char *text =
        "{\"a\":[1,-2.5e3,true,null,{}],\"b\":\"\\\"é\\n李\",\"c\":99999999999999999999}";

    assert_text(text_at(parse(text), ""), text);
    assert_text(text_at(parse("[\"\\ud83d\\ude00\\\\ud800\"]"), "0"), "😀\\ud800");
    assert_text(text_at(parse("{\"a\":1,\"a\":2}"), "a"), "2");
}

Test(json, refuses_what_yajl_would_let_through)
{
    assert_contains(fault_of("{\"name\":\"a\\u0000b\"}"), "\"name\" contains a NUL");
    assert_contains(fault_of("{\"role\\u0000x\":1}"), "NUL");
    assert_contains(fault_of("[\"\xC0\xAF\"]"), "UTF-8");
    assert_contains(fault_of("[\"\xED\xA0\x80\"]"), "UTF-8");
    assert_contains(fault_of("[\"\xF4\x90\x80\x80\"]"), "UTF-8");
    assert_contains(fault_of("[\"\\ud800\"]"), "surrogate");
    assert_contains(fault_of("[\"\\udc00\"]"), "surrogate");
    assert_contains(fault_of("[\"\\ud800\\u0041\"]"), "surrogate");
    assert_contains(fault_of("{} \"open"), "not closed");
    assert_contains(fault_of("{/* note */}"), "syntax");
    assert_contains(fault_of("{} {}"), "syntax");
    assert_contains(fault_of("{\"a\":"), "ends too early");
    assert_contains(fault_of(""), "ends too early");
}

Test(json, nests_32_deep_and_no_more)
{
    parse(fmt("%s%s", repeat("[", 32), repeat("]", 32)));
    assert_contains(fault_of(fmt("%s%s", repeat("[", 33), repeat("]", 33))), "32");
    assert_contains(fault_of(repeat("[", 500000)), "32");
}

Test(json, whatever_it_accepts_it_can_write_and_read_again)
{
    const char *sample = "{\"a\":[1,\"x\\u00e9\\ud83d\\ude00\",{\"b\":null}],\"é\":true}";
    int accepted = 0;

    seed_random(1);
    for (int round = 0; round < 20000; round++) {
        char *text = text_copy(arena(), sample);
        text[seeded_below((uint32_t)strlen(sample))] = (char)(1 + seeded_below(255));
        const struct json *tree = json_parse(arena(), bytes_of(text), NULL);
        if (tree) {
            accepted++;
            assert_text(text_at(parse(text_at(tree, "")), ""), text_at(tree, ""));
        }
    }
    cr_assert(accepted > 500);
}
