#pragma once

#include <QFont>
#include <QGlyphRun>
#include <memory>

namespace retrato {

enum class Face { Words, BoldWords, Math, MathItalic };

/// A string shaped in one font, so that it is measured once and painted quickly.
struct Glyphs {
    QString text;
    Face face = Face::Words;
    QFont font;
    QList<QGlyphRun> runs;  ///< with the baseline at 0
    double advance = 0;
    double overhang = 0;   ///< how far an italic letter leans past its advance
    double underhang = 0;  ///< and how far its tail reaches before its start
};

/// `size` is that of words; mathematics is set a little larger, so that both look alike in height.
std::shared_ptr<const Glyphs> shape(const QString& text, Face face, double size);

}  // namespace retrato
