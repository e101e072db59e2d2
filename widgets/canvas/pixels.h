#pragma once

#include <QImage>
#include <array>
#include <bit>
#include <cstring>

namespace retrato {

/// Direct access to the pixels of an RGB32 or premultiplied ARGB32 image.
struct Pixels {
    explicit Pixels(QImage& image)
        : data(reinterpret_cast<QRgb*>(image.bits())),
          stride(static_cast<int>(image.bytesPerLine() / sizeof(QRgb))),
          count(stride * (image.height() - 1) + image.width()),
          clip(image.rect()) {}

    QRgb* data;
    int stride;
    int count;
    QRect clip;
};

/// Four pixels or shares side by side. Every processor that Qt runs on handles them in one instruction.
using Quad [[gnu::vector_size(16)]] = quint32;

/// All the channels of each colour times its share / 255.
inline Quad scaled(Quad colours, Quad fractions) {
    using Halves [[gnu::vector_size(16)]] = quint16;
    const auto factors = std::bit_cast<Halves>(fractions | (fractions << 16U));
    const auto halves = std::bit_cast<Halves>(colours);
    const Halves low = (halves & 0xFF) * factors + 0x80;
    const Halves high = (halves >> 8) * factors + 0x80;
    return std::bit_cast<Quad>(((low + (low >> 8)) >> 8) | ((high + (high >> 8)) & 0xFF00));
}

inline QRgb scaled(QRgb colour, unsigned fraction) { return scaled(Quad{colour}, Quad{fraction})[0]; }

/// Lays premultiplied colours over four pixels, or over the first `Count` of them.
template <int Count = 4>
void blend(QRgb* pixels, Quad colours) {
    Quad under{};
    std::memcpy(&under, pixels, Count * sizeof(QRgb));
    under = colours + scaled(under, 255 - (colours >> 24U));
    std::memcpy(pixels, &under, Count * sizeof(QRgb));
}

inline void blend(QRgb& pixel, QRgb colour) { blend<1>(&pixel, Quad{colour}); }

inline void blendRun(QRgb* pixels, int count, QRgb colour) {
    const Quad colours = Quad{} + colour;
    // A long run mostly lies on one colour, and so has one result.
    while (count >= 4) {
        std::array<QRgb, 4> under{};
        std::memcpy(under.data(), pixels, sizeof under);
        blend(pixels, colours);
        Quad result{};
        std::memcpy(&result, pixels, sizeof result);
        for (count -= 4, pixels += 4; count >= 4 && std::memcmp(pixels, under.data(), sizeof under) == 0;
             count -= 4, pixels += 4)
            std::memcpy(pixels, &result, sizeof result);
    }
    for (; count > 0; --count) blend(*pixels++, colour);
}

}  // namespace retrato
