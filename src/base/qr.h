#pragma once

#include "base/memory.h"

/* `text` as a QR code, in an SVG image. It must be under 2,000 bytes. */
char *qr_svg(TALLOC_CTX *ctx, const char *text);
