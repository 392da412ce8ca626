#include "../support/check.h"

#include "http/form.h"

#define TYPE "multipart/form-data; charset=utf-8; boundary=\"b;1\""
#define PART(disposition, value) \
    "--b;1\r\nContent-Disposition: form-data; " disposition "\r\n\r\n" value "\r\n"

static const char *urlencoded(const char *text)
{
    const char *error;
    const struct json *form = form_parse_urlencoded(arena(), bytes_of(text), &error);

    return form ? text_at(form, "") : error;
}

static const char *multipart(struct bytes body)
{
    const char *error;
    const struct json *form = form_parse_multipart(arena(), body, TYPE, &error);

    return form ? text_at(form, "") : error;
}

Test(forms, decode_as_php_does)
{
    assert_text(urlencoded("a=1+2%2B3&&b&c=100%&d=%zz"),
                "{\"a\":\"1 2+3\",\"b\":\"\",\"c\":\"100%\",\"d\":\"%zz\"}");
    assert_text(urlencoded("s[]=x&s%5B%5D=y&t[0]=p&t[1]=q"),
                "{\"s\":[\"x\",\"y\"],\"t\":[\"p\",\"q\"]}");
    assert_text(urlencoded("p[c][rate]=1&p[c][note]=n"),
                "{\"p\":{\"c\":{\"rate\":\"1\",\"note\":\"n\"}}}");
    assert_text(urlencoded("n=Jos%C3%A9"), "{\"n\":\"José\"}");
    assert_text(urlencoded("n=Jos%E9+%8Aimek%80"), "{\"n\":\"José Šimek€\"}");
}

Test(forms, name_their_limits)
{
    assert_contains(urlencoded("name=a%00b"), "\"name\" contains a NUL");
    assert_contains(urlencoded(fmt("a%s=1", repeat("[x]", 40))), "32");
    assert_contains(urlencoded(repeat("a=1&", 1001)), "1000");
}

Test(forms, multipart_keeps_line_breaks_and_skips_files)
{
    const char *body = PART("name=\"a\"", "x\r\n--b\r\ny")
        PART("filename=\"name=z\"; name=f", "\xff") PART("name=\"s[0]\"", "") "--b;1--\r\n";

    assert_text(multipart(bytes_of(body)), "{\"a\":\"x\\r\\n--b\\r\\ny\",\"s\":[\"\"]}");
}

Test(forms, multipart_cut_anywhere_is_refused)
{
    const char *body = PART("name=\"a\"", "1") PART("name=\"b\"", "2") "--b;1--";

    for (size_t size = 0; size < strlen(body); size++) {
        const uint8_t *exact = must(talloc_memdup(arena(), body, size));
        assert_lacks(multipart((struct bytes){exact, size}), "{");
    }
}
