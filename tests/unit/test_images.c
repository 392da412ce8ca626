#include "../support/check.h"

#include "base/buffer.h"
#include "base/crypto.h"
#include "base/image.h"
#include "base/image_metadata.h"

#include <stdlib.h>

/*
 * Pillow drew the plain samples. The located ones are the same, with a position in Milano as Exif,
 * XMP and, where the format has them, IPTC and a comment; and with the orientation 6.
 */
static const struct {
    const char *extension, *type, *orientation;
} formats[] = {
#define TURNED "4d4d002a00000008000101120003000000010006000000000000"
    {"jpg", "image/jpeg", "ffe10022457869660000" TURNED},
    {"png", "image/png", "0000001a65584966" TURNED "d6674b69"},
    {"webp", "image/webp", "455849461a000000" TURNED},
};

static struct buffer *sample(const char *kind, size_t format)
{
    return must(
        buffer_from_file(arena(), fmt("%s/tests/fuzz/inputs/image/%s.%s", getenv("TEST_ROOT"), kind,
                                      formats[format].extension)));
}

static const char *stripped(const struct buffer *file)
{
    return hex_encode(arena(), image_without_metadata(arena(), buffer_bytes(file)));
}

static const char *in_hex(const struct buffer *file)
{
    return hex_encode(arena(), buffer_bytes(file));
}

Test(images, a_plain_picture_is_known_by_its_content_and_kept_as_it_is)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const struct buffer *plain = sample("plain", i);
        assert_text(image_type(buffer_bytes(plain)), formats[i].type);
        assert_text(stripped(plain), in_hex(plain));
        cr_assert_null(image_type((struct bytes){(const uint8_t *)plain->data, 20}));
    }
}

Test(images, the_orientation_is_all_that_is_left_of_the_metadata)
{
    for (size_t i = 0; i < 2; i++) {
        const char *bare = stripped(sample("located", i));
        assert_contains(bare, formats[i].orientation);

        const char *at = strstr(bare, formats[i].orientation);
        assert_text(fmt("%.*s%s", (int)(at - bare), bare, at + strlen(formats[i].orientation)),
                    in_hex(sample("plain", i)));
    }
}

Test(images, a_webp_header_follows_what_is_left)
{
    const char *pixels = strstr(in_hex(sample("plain", 2)), "56503820");

    /* RIFF and its size; VP8X, with the Exif flag alone, for 16 by 8. */
    assert_text(stripped(sample("located", 2)),
                fmt("524946468a00000057454250565038580a000000080000000f0000070000%s%s", pixels,
                    formats[2].orientation));
}

Test(images, a_webp_begins_with_one_of_its_three_kinds_of_chunk)
{
    struct buffer *file = sample("plain", 2);

    for (const char *kind = " LX"; *kind; kind++) {
        file->data[15] = *kind;
        assert_text(image_type(buffer_bytes(file)), "image/webp");
    }
    file->data[15] = '3';
    assert_text(image_type(buffer_bytes(file)), NULL);
}

Test(images, what_follows_the_picture_is_cut_off)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        struct buffer *both = sample("plain", i);
        const struct buffer *second = sample("located", 0);
        buffer_add(both, second->data, second->size);
        assert_text(stripped(both), in_hex(sample("plain", i)));
    }
}

Test(images, a_file_that_is_cut_short_keeps_no_position)
{
    const char *place = hex_encode(arena(), bytes_of("Milano"));

    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        struct buffer *file = sample("located", i);
        assert_contains(in_hex(file), place);
        for (; image_type(buffer_bytes(file)); file->size--)
            assert_lacks(stripped(file), place);
    }
}
