#include "widgets/typeset/typeset.h"

#include <QPaintEngine>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "widgets/typeset/block.h"
#include "widgets/typeset/recent.h"
#include "widgets/typeset/shaping.h"

namespace retrato {
namespace {

using Kind = Formula::Kind;

constexpr double lineGap = 0.26;        ///< ems
constexpr double leastShrinking = 0.6;  ///< smaller type would not be read
constexpr int mostLines = 400;

/// Breaks a formula into lines: between words where it can, else before operators, else anywhere.
class Wrapper {
public:
    explicit Wrapper(const TypeStyle& style) : style_(style) {}

    std::vector<Formula> lines(const Formula& formula) {
        read(formula);
        endWord();
        endLine();
        return std::move(lines_);
    }

private:
    double widthOf(const Formula& formula) const { return setBlock(formula, style_).width; }

    void read(const Formula& formula) {
        if (lines_.size() >= mostLines) return;
        if (formula.kind == Kind::Row) {
            for (const Formula& part : formula.children) read(part);
        } else if (formula.kind == Kind::Text) {
            readWords(formula.text);
        } else if (formula.kind == Kind::Brackets && formula.children[0].kind == Kind::Row &&
                   widthOf(formula) > 0.7 * style_.width) {
            word_.push_back({Kind::Upright, formula.text.left(1)});
            read(formula.children[0]);
            word_.push_back({Kind::Upright, formula.text.right(1)});
        } else {
            word_.push_back(formula);
            if (formula.kind == Kind::Upright && formula.text.endsWith(u' ')) endWord();
        }
    }

    void readWords(const QString& text) {
        for (qsizetype start = 0, end = 0; start <= text.size() && lines_.size() < mostLines; start = ++end) {
            while (end < text.size() && text[end] != u' ' && text[end] != u'\n') ++end;
            // A compound name, such as Hartman–Grobman, may break after its dash.
            for (qsizetype at = start + 1; at + 1 < end; ++at) {
                if (text[at] != u'–' || !text[at - 1].isLetter() || !text[at + 1].isLetter()) continue;
                word_.push_back(tex::text(text.mid(start, at + 1 - start)));
                endWord();
                start = at + 1;
            }
            if (end > start) word_.push_back(tex::text(text.mid(start, end - start)));
            if (end == text.size()) return;
            endWord();
            if (text[end] == u'\n') endLine();
            if (text[end] == u' ' && !line_.empty()) spaces_ += u' ';
        }
    }

    void endWord() {
        const Formula word{Kind::Row, {}, std::exchange(word_, {})};
        if (word.empty() || add(word)) return;
        Formula piece;
        for (const Formula& part : word.children) {
            if (part.kind == Kind::Operator && part.text != u"=") addPiece(std::exchange(piece, {}));
            piece.children.push_back(part);
        }
        addPiece(piece);
    }

    void addPiece(const Formula& piece) {
        if (piece.empty() || add(piece)) return;
        for (const Formula& part : piece.children) {
            if (part.kind != Kind::Text) {
                add(part, true);
                continue;
            }
            for (qsizetype at = 0, length = 0; at < part.text.size(); at += length) {
                length = part.text[at].isHighSurrogate() ? 2 : 1;
                add(tex::text(part.text.mid(at, length)), true);
            }
        }
    }

    /// False if no line could hold it.
    bool add(const Formula& piece, bool anyway = false) {
        if (lines_.size() >= mostLines) return true;
        const double width = widthOf(piece);
        if (width > style_.width && !anyway) return false;
        const Formula gap = tex::text(std::exchange(spaces_, {}));
        used_ += widthOf(gap) + width;
        if (used_ > style_.width) {
            endLine();
            used_ = width;
        } else {
            join(gap);
        }
        join(piece);
        return true;
    }

    /// Words stay in one string, so that they can be searched for and edited in a file.
    void join(const Formula& piece) {
        auto& parts = line_.children;
        if (piece.kind == Kind::Row) {
            for (const Formula& part : piece.children) join(part);
        } else if (piece.kind == Kind::Text && !parts.empty() && parts.back().kind == Kind::Text) {
            parts.back().text += piece.text;
        } else {
            parts.push_back(piece);
        }
    }

    void endLine() {
        if (!line_.empty()) lines_.push_back(std::exchange(line_, {}));
        spaces_.clear();
        used_ = 0;
    }

    TypeStyle style_;
    std::vector<Formula> word_;
    QString spaces_;
    Formula line_;
    double used_ = 0;
    std::vector<Formula> lines_;
};

/// Whether it has a line break, or so many letters that shaping them at once would be wasted.
bool mustWrap(const Formula& formula) {
    constexpr int longText = 400;
    return formula.text.size() > longText || formula.text.contains(u'\n') ||
           std::ranges::any_of(formula.children, mustWrap);
}

Typeset stack(std::vector<Formula> lines, std::vector<Block> blocks, const TypeStyle& style) {
    Typeset result{.style = style};
    double widest = 0;
    for (const Block& block : blocks) widest = std::max(widest, block.width);
    const double margin = lineGap * style.size / 2;
    Block all;
    double top = 0;
    for (size_t k = 0; k < lines.size(); ++k) {
        Block& block = blocks[k];
        const bool continued = k > 0 && lines[k].children[0].kind == Kind::Operator;
        const double indent = continued ? std::clamp(style.width - block.width, 0.0, style.size) : 0;
        const QPointF at(style.centred ? (widest - block.width) / 2 : indent,
                         std::round(top + margin + block.ascent));
        top = at.y() + block.descent + margin;
        result.lines.push_back({std::move(lines[k]), at, block.width});
        all.place(std::move(block), at);
    }
    result.runs = std::move(all.runs);
    result.rules = std::move(all.rules);
    result.size = {all.width, std::ceil(top)};
    result.baseline = result.lines.empty() ? 0 : result.lines[0].at.y();
    return result;
}

Typeset layOut(const Formula& formula, const TypeStyle& style) {
    if (formula.empty()) return {.style = style};
    std::vector<Block> blocks;
    if (!mustWrap(formula)) {
        blocks.push_back(setBlock(formula, style));
        if (blocks[0].width <= style.width) return stack({formula}, std::move(blocks), style);
        blocks.clear();
    }
    std::vector<Formula> lines = Wrapper(style).lines(formula);
    for (const Formula& line : lines) blocks.push_back(setBlock(line, style));
    return stack(std::move(lines), std::move(blocks), style);
}

Typeset fitted(const Formula& formula, TypeStyle style) {
    const double least = style.size * leastShrinking;
    Typeset result = layOut(formula, style);
    while (result.size.width() > style.width + 1 && style.size > least) {
        style.size = std::max(least, style.size * std::min(0.95, style.width / result.size.width()));
        result = layOut(formula, style);
    }
    return result;
}

size_t hashOf(const Formula& formula, size_t seed) {
    seed = qHash(formula.text, seed * 31 + static_cast<size_t>(formula.kind));
    for (const Formula& part : formula.children) seed = hashOf(part, seed);
    return seed;
}

struct LayoutKey {
    Formula formula;
    TypeStyle style;
    size_t hash() const { return hashOf(formula, qHashMulti(0, style.size, style.width)); }
    bool operator==(const LayoutKey&) const = default;
};

/// On screen a level bar lies on a row of pixels, where it is sharp.
void paintRule(QPainter& painter, QPolygonF points, double width, const QColor& colour, bool onPixels) {
    if (onPixels && points.size() == 2 && points[0].y() == points[1].y()) {
        const double scale = painter.deviceTransform().m22();
        const double rows = std::max(1.0, std::round(width * scale));
        if (scale > 0) {
            width = rows / scale;
            points[0].ry() = points[1].ry() =
                (std::round(points[0].y() * scale - rows / 2) + rows / 2) / scale;
        }
    }
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.drawPolyline(points);
}

}  // namespace

TypesetPtr typeset(const Formula& formula, const TypeStyle& style) {
    return Recent<LayoutKey, TypesetPtr, 500>::shared().get(
        {formula, style}, [&] { return std::make_shared<const Typeset>(fitted(formula, style)); });
}

void paintTypeset(QPainter& painter, const Typeset& text, QPointF topLeft, const QColor& colour) {
    const bool onPixels = painter.paintEngine()->type() == QPaintEngine::Raster;
    const QPen pen = painter.pen();
    const bool smooth = painter.testRenderHint(QPainter::Antialiasing);
    painter.setRenderHint(QPainter::Antialiasing);
    if (onPixels) topLeft.setY(std::round(topLeft.y()));
    painter.setPen(colour);
    for (const Typeset::Run& run : text.runs) {
        if (onPixels) {
            for (const QGlyphRun& glyphs : run.glyphs->runs) painter.drawGlyphRun(topLeft + run.at, glyphs);
        } else {
            painter.setFont(run.glyphs->font);
            painter.drawText(topLeft + run.at, run.glyphs->text);
        }
    }
    for (const Typeset::Rule& rule : text.rules)
        paintRule(painter, rule.points.translated(topLeft), rule.width, colour, onPixels);
    painter.setRenderHint(QPainter::Antialiasing, smooth);
    painter.setPen(pen);
}

}  // namespace retrato
