#include "base/image.h"

#include <string.h>

enum {
    SMALLEST = 26,
    JPEG_FRAME_FIRST = 0xC0,
    JPEG_FRAME_LAST = 0xCF,
    JPEG_SCAN = 0xDA
};

static bool has_at(struct bytes content, size_t offset, const char *text, size_t size)
{
    return content.size >= offset + size && memcmp(content.data + offset, text, size) == 0;
}

/* Its segments lead from one to the next, through a frame header, to the picture. */
static bool is_jpeg(struct bytes content)
{
    bool has_frame = false;

    if (!has_at(content, 0, "\xFF\xD8", 2))
        return false;
    for (size_t at = 2; at + 4 <= content.size && content.data[at] == 0xFF;) {
        uint8_t marker = content.data[at + 1];
        if (marker == JPEG_SCAN)
            return has_frame;
        has_frame |= marker >= JPEG_FRAME_FIRST && marker <= JPEG_FRAME_LAST;
        at += marker == 0xFF ? 1 : 2 + (size_t)content.data[at + 2] * 256 + content.data[at + 3];
    }
    return false;
}

/* Lossy, lossless or extended. */
static bool is_webp(struct bytes content)
{
    return has_at(content, 0, "RIFF", 4) &&
           (has_at(content, 8, "WEBPVP8 ", 8) || has_at(content, 8, "WEBPVP8L", 8) ||
            has_at(content, 8, "WEBPVP8X", 8));
}

const char *image_type(struct bytes content)
{
    if (content.size < SMALLEST)
        return NULL;
    if (has_at(content, 0, "\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16))
        return "image/png";
    if (is_webp(content))
        return "image/webp";
    return is_jpeg(content) ? "image/jpeg" : NULL;
}
