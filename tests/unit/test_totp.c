#include "../support/people.h"

#include "base/crypto.h"
#include "base/qr.h"
#include "base/totp.h"

#include <stdio.h>
#include <stdlib.h>

Test(totp, matches_the_vectors_of_rfc_6238)
{
    const struct {
        int64_t seconds;
        const char *eight_digits;
    } vectors[] = {{59, "94287082"},         {1111111109, "07081804"}, {1111111111, "14050471"},
                   {1234567890, "89005924"}, {2000000000, "69279037"}, {20000000000, "65353130"}};

    for (size_t i = 0; i < COUNT_OF(vectors); i++)
        assert_text(totp_code(arena(), bytes_of("12345678901234567890"),
                              totp_step(vectors[i].seconds * SECOND)),
                    vectors[i].eight_digits + 2);
}

Test(totp, agrees_with_oathtool_within_one_step)
{
    const timestamp now = 1779350400 * SECOND;
    struct bytes secret = {sha256(arena(), bytes_of("seed")).data, TOTP_SECRET_SIZE};

    for (int steps = -3; steps <= 3; steps++) {
        const char *code =
            output_of(shell("oathtool --totp --base32 --now @%d %s", 1779350400 + steps * 30,
                            base32_encode(arena(), secret)));
        assert_number(totp_match(arena(), secret, code, now),
                      abs(steps) <= 1 ? totp_step(now) + steps : 0);
    }
}

Test(totp, a_scanner_reads_the_qr_code)
{
    enum {
        SCALE = 4,
        SIDE = 64 * SCALE
    };
    const char *url =
        "otpauth://totp/nova:ana%40nova.com?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&issuer=nova";
    const char *path = fmt("%s/qr.pgm", getenv("TEST_SCRATCH"));
    uint8_t *pixels = memset(NEW_ARRAY(arena(), uint8_t, SIDE * SIDE), 0xff, (size_t)SIDE * SIDE);

    for (char *at = qr_svg(arena(), url); (at = strchr(at, 'M'));) {
        long x = strtol(at + 1, &at, 10);
        long y = strtol(at, &at, 10);
        for (long row = y * SCALE; row < (y + 1) * SCALE; row++)
            memset(pixels + row * SIDE + x * SCALE, 0, SCALE);
    }
    FILE *image = must(fopen(path, "w"));
    fprintf(image, "P5 %d %d 255\n", SIDE, SIDE);
    fwrite(pixels, SIDE, SIDE, image);
    fclose(image);
    assert_text(output_of(shell("zbarimg --quiet --raw --nodbus %s", path)), url);
}
