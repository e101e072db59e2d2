#pragma once

#include <QImage>

namespace retrato {

/// Direct access to the pixels of an RGB32 or premultiplied ARGB32 image.
struct Pixels {
    explicit Pixels(QImage& image)
        : data(reinterpret_cast<QRgb*>(image.bits())),
          stride(static_cast<int>(image.bytesPerLine() / sizeof(QRgb))),
          clip(image.rect()) {}

    QRgb* data;
    int stride;
    QRect clip;
};

/// All four channels times `share` / 255.
inline QRgb scaled(QRgb colour, unsigned share) {
    constexpr quint64 lanes = 0x00FF00FF00FF00FF;
    quint64 wide = ((colour | (quint64{colour} << 24U)) & lanes) * share;
    wide = ((wide + ((wide >> 8U) & lanes) + 0x0080008000800080) >> 8U) & lanes;
    return static_cast<QRgb>(wide | (wide >> 24U));
}

/// Lays a premultiplied colour over a pixel.
inline void blend(QRgb& pixel, QRgb colour) { pixel = colour + scaled(pixel, 255 - qAlpha(colour)); }

}  // namespace retrato
