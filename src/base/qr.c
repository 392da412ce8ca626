#include "base/qr.h"

#include "base/buffer.h"

#include <qrencode.h>

enum {
    QUIET_ZONE = 4
};

char *qr_svg(TALLOC_CTX *ctx, const char *text)
{
    QRcode *code = must(QRcode_encodeString(text, 0, QR_ECLEVEL_M, QR_MODE_8, true));
    struct buffer *svg = buffer_new(ctx);
    int side = code->width + 2 * QUIET_ZONE;

    buffer_printf(
        svg,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" shape-rendering=\"crispEdges\">"
        "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/><path d=\"",
        side, side);
    for (int y = 0; y < code->width; y++)
        for (int x = 0; x < code->width; x++)
            if (code->data[y * code->width + x] & 1)
                buffer_printf(svg, "M%d %dh1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
    buffer_add_text(svg, "\"/></svg>");
    QRcode_free(code);
    return svg->data;
}
