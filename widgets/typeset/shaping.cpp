#include "widgets/typeset/shaping.h"

#include <QFontDatabase>
#include <QFontMetricsF>
#include <QGuiApplication>
#include <QTextLayout>

#include "widgets/typeset/fonts.h"
#include "widgets/typeset/recent.h"

namespace retrato {
namespace {

/// STIX has much smaller letters than Inter at one size.
constexpr double stixEnlargement = 1.16;

struct GlyphsKey {
    QString text;
    Face face = Face::Words;
    int pixels = 0;
    size_t hash() const { return qHashMulti(0, text, static_cast<int>(face), pixels); }
    bool operator==(const GlyphsKey&) const = default;
};

QString firstInstalled(const QStringList& families, const QString& fallback) {
    loadBundledFonts();
    for (const QString& family : families)
        if (QFontDatabase::hasFamily(family)) return family;
    return fallback;
}

const QString& familyOf(Face face) {
    static const QString words = firstInstalled({"Inter", "DejaVu Sans"}, QGuiApplication::font().family());
    static const QString math =
        firstInstalled({"STIXGeneral", "STIX", "STIX Two Text", "Times New Roman", "DejaVu Serif"}, "serif");
    return face == Face::Words || face == Face::BoldWords ? words : math;
}

QFont fontOf(Face face, int pixels) {
    return Recent<GlyphsKey, QFont, 100>::shared().get({{}, face, pixels}, [&] {
        QFont font(familyOf(face));
        font.setPixelSize(pixels);
        font.setItalic(face == Face::MathItalic);
        font.setWeight(face == Face::BoldWords ? QFont::DemiBold : QFont::Normal);
        // Unhinted text has one width at every resolution, so a layout holds on screen and on paper.
        font.setHintingPreference(QFont::PreferNoHinting);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        return font;
    });
}

Glyphs shaped(const GlyphsKey& key) {
    Glyphs glyphs{key.text, key.face, fontOf(key.face, key.pixels)};
    QTextLayout layout(key.text, glyphs.font);
    QTextOption option;
    option.setUseDesignMetrics(true);
    option.setWrapMode(QTextOption::NoWrap);
    option.setTextDirection(Qt::LeftToRight);
    option.setFlags(QTextOption::IncludeTrailingSpaces);
    layout.setTextOption(option);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setNumColumns(static_cast<int>(key.text.size()));
    line.setPosition({0, -line.ascent()});
    layout.endLayout();
    glyphs.runs = layout.glyphRuns();
    glyphs.advance = line.cursorToX(static_cast<int>(key.text.size()));
    if (key.face == Face::MathItalic && !key.text.isEmpty()) {
        const QFontMetricsF metrics(glyphs.font);
        glyphs.overhang = std::max(0.0, -metrics.rightBearing(key.text.back()));
        glyphs.underhang = std::max(0.0, -metrics.leftBearing(key.text.front()));
    }
    return glyphs;
}

}  // namespace

std::shared_ptr<const Glyphs> shape(const QString& text, Face face, double size) {
    const double enlarged = familyOf(face).startsWith(u"STIX") ? size * stixEnlargement : size;
    const GlyphsKey key{text, face, std::max(1, qRound(enlarged))};
    return Recent<GlyphsKey, std::shared_ptr<const Glyphs>, 1000>::shared().get(
        key, [&] { return std::make_shared<const Glyphs>(shaped(key)); });
}

}  // namespace retrato
