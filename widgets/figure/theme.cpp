#include "widgets/figure/theme.h"

#include <array>

namespace retrato {
namespace {

struct Inks {
    QRgb paper, text, muted, field, orbit, accent, stable, unstable;
    std::array<QRgb, 8> series;
};

// The series are Okabe and Ito's, with the yellow darkened on white and all lightened on dark paper.
constexpr Inks light{
    0xFFFFFF, 0x1C2430, 0x626C7A,
    0xAAB3C0, 0x3A4658, 0x7440C8,
    0x12427A, 0xB8281E, {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0xA39A0A, 0x555555}};
constexpr Inks dark{
    0x171B22, 0xE8ECF2, 0x9BA5B4,
    0x535E6E, 0xC6CFDC, 0xB794F6,
    0x9CCBFF, 0xFF8478, {0x4AA8E8, 0xF5823A, 0x2CC79B, 0xE095BF, 0xF2B630, 0x9AD6F7, 0xF0E442, 0xBBBBBB}};
constexpr Inks contrast{
    0xFFFFFF, 0x000000, 0x2E2E2E,
    0x6E6E6E, 0x000000, 0x5A12B8,
    0x002B70, 0xA80000, {0x00528F, 0xB34400, 0x006B4D, 0x9C3A72, 0x8F6200, 0x1478B0, 0x666000, 0x333333}};
constexpr Inks grey{
    0xFFFFFF, 0x000000, 0x555555,
    0xB0B0B0, 0x606060, 0x000000,
    0x000000, 0x303030, {0x000000, 0x585858, 0x282828, 0x808080, 0x141414, 0x6C6C6C, 0x3C3C3C, 0x949494}};

QRgb rgbOf(const Inks& inks, Colour role) {
    switch (role.ink) {
        case Ink::None:
        case Ink::Paper: return inks.paper;
        case Ink::Text: return inks.text;
        case Ink::Muted: return inks.muted;
        case Ink::Field: return inks.field;
        case Ink::Orbit: return inks.orbit;
        case Ink::Accent: return inks.accent;
        case Ink::Stable: return inks.stable;
        case Ink::Unstable: return inks.unstable;
        case Ink::Series: return inks.series[static_cast<unsigned>(role.series) % inks.series.size()];
    }
    return inks.text;
}

}  // namespace

QColor Theme::colour(Colour role) const {
    static constexpr std::array palettes{&light, &dark, &contrast, &grey};
    QColor result(rgbOf(*palettes[static_cast<size_t>(palette)], role));
    result.setAlphaF(role.ink != Ink::None && role.opacity > 0 ? std::min(role.opacity, 1.0F) : 0);
    return result;
}

}  // namespace retrato
