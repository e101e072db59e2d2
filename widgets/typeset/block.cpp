#include "widgets/typeset/block.h"

#include <algorithm>
#include <cmath>

#include "widgets/typeset/shaping.h"

namespace retrato {
namespace {

using Kind = Formula::Kind;

// Lengths are in ems.
constexpr double letterAscent = 0.82;
constexpr double letterDescent = 0.24;
constexpr double mathAxis = 0.3;  ///< the height of a minus sign, and so of a fraction bar
constexpr double ruleWidth = 0.065;
constexpr double tallerThanBrackets = 1.5;  ///< above this a bracket is drawn, as the font's is too short
constexpr double scriptScale = 0.72;
constexpr double leastScriptPixels = 7;

class Setter {
public:
    explicit Setter(const TypeStyle& style, bool inScript = false)
        : style_(style), em_(style.size), inScript_(inScript) {}

    Block set(const Formula& formula) const {
        const auto& parts = formula.children;
        switch (formula.kind) {
            case Kind::Row: return row(parts);
            case Kind::Text: return letters(formula.text, style_.bold ? Face::BoldWords : Face::Words);
            case Kind::Symbol: return symbol(formula.text);
            case Kind::Upright: return upright(formula.text);
            case Kind::Operator: return spaced(formula.text);
            case Kind::Scripts: return scripts(parts[0], parts[1], parts[2]);
            case Kind::Fraction: return fraction(parts[0], parts[1]);
            case Kind::Root: return root(set(parts[0]));
            case Kind::Brackets: return brackets(set(parts[0]), formula.text);
            case Kind::Grid: return grid(parts, std::max(formula.columns, 1));
        }
        return {};
    }

private:
    Setter smaller(double scale, bool inScript) const {
        TypeStyle style = style_;
        style.size = std::max(em_ * scale, std::min(em_, leastScriptPixels));
        return Setter(style, inScript);
    }

    Block letters(const QString& text, Face face) const {
        const auto glyphs = shape(text, face, em_);
        return {glyphs->advance, letterAscent * em_, letterDescent * em_, {{glyphs, {}}}};
    }

    Block upright(const QString& text) const {
        return letters(text, style_.plainDigits ? Face::Words : Face::Math);
    }

    Block symbol(const QString& text) const {
        Block block = letters(text, Face::MathItalic);
        const Glyphs& glyphs = *block.runs[0].glyphs;
        block.runs[0].at.rx() = glyphs.underhang * 0.6;
        block.width += block.runs[0].at.x() + glyphs.overhang * 0.8 + 0.03 * em_;
        return block;
    }

    Block spaced(const QString& sign) const {
        const bool binary = QStringView(u"+−±×·").contains(sign);
        const double gap = em_ * (inScript_ ? 0.04 : binary ? 0.22 : 0.3);
        Block block{gap};
        block.append(upright(sign));
        block.width += gap;
        return block;
    }

    Block row(const std::vector<Formula>& parts) const {
        Block block;
        bool afterOperator = false;
        for (const Formula& part : parts) {
            const bool isOperator = part.kind == Kind::Operator;
            block.append(isOperator && afterOperator ? upright(part.text) : set(part));
            afterOperator = isOperator;
        }
        return block;
    }

    Block scripts(const Formula& base, const Formula& below, const Formula& above) const {
        Block block = set(base);
        const Setter small = smaller(scriptScale, true);
        const double lean = base.kind == Kind::Symbol ? block.runs[0].glyphs->overhang * 0.8 : 0;
        const double left = block.width;
        const double drop = block.descent + (above.empty() ? -0.02 : 0.08) * em_;
        const double rise = block.ascent - 0.38 * em_;
        if (!below.empty()) block.place(small.set(below), {left - lean, drop});
        if (!above.empty()) {
            Block top = small.set(above);
            const double clear = std::max(rise, top.descent + 0.2 * em_);
            block.place(std::move(top), {left + 0.02 * em_, -clear});
        }
        block.width += 0.04 * em_;
        return block;
    }

    Block fraction(const Formula& above, const Formula& below) const {
        const Setter inner = smaller(0.94, inScript_);
        Block top = inner.set(above);
        Block bottom = inner.set(below);
        const double margin = 0.12 * em_;
        const double bar = -mathAxis * em_;
        const double gap = 0.13 * em_;
        Block block{std::max(top.width, bottom.width) + 4 * margin};
        const QPointF topAt((block.width - top.width) / 2, bar - gap - top.descent);
        const QPointF bottomAt((block.width - bottom.width) / 2, bar + gap + bottom.ascent);
        block.place(std::move(top), topAt);
        block.place(std::move(bottom), bottomAt);
        block.rules.push_back(
            {QPolygonF({QPointF(margin, bar), QPointF(block.width - margin, bar)}), ruleWidth * em_});
        return block;
    }

    Block root(Block inside) const {
        const double top = -inside.ascent - 0.1 * em_;
        const double bottom = inside.descent - 0.08 * em_;
        const double hook = bottom - 0.5 * em_;
        Block block{0.72 * em_, 0.08 * em_ - top};
        block.append(std::move(inside));
        block.rules.push_back({QPolygonF({{0.06 * em_, hook + 0.08 * em_},
                                          {0.18 * em_, hook},
                                          {0.38 * em_, bottom},
                                          {0.66 * em_, top},
                                          {block.width, top}}),
                               ruleWidth * em_});
        block.width += 0.1 * em_;
        return block;
    }

    /// A bracket that spans `inside`.
    Block bracket(QChar sign, const Block& inside) const {
        if (sign.isSpace()) return {};
        if (inside.ascent + inside.descent < tallerThanBrackets * em_) return upright(sign);
        const double top = -inside.ascent;
        const double bottom = inside.descent;
        Block block{0.55 * em_, inside.ascent + 0.05 * em_, inside.descent + 0.05 * em_};
        const bool closing = QStringView(u")]}⌋⌉⟩").contains(sign);
        const double back = (closing ? 0.42 : 0.13) * em_;
        const double tip = block.width - back;
        QPolygonF points;
        if (QStringView(u"(){}").contains(sign)) {
            constexpr int steps = 16;
            for (int step = 0; step <= steps; ++step) {
                const double along = static_cast<double>(step) / steps;
                const double bow = std::pow(std::abs(2 * along - 1), 2.6);
                points.append({std::lerp(back, tip, bow), std::lerp(top, bottom, along)});
            }
        } else {
            const double stem = sign == u'|' ? block.width / 2 : back;
            if (QStringView(u"[]⌈⌉").contains(sign)) points.append({tip, top});
            points << QPointF(stem, top) << QPointF(stem, bottom);
            if (QStringView(u"[]⌊⌋").contains(sign)) points.append({tip, bottom});
        }
        block.rules.push_back({points, 1.15 * ruleWidth * em_});
        return block;
    }

    Block brackets(Block inside, const QString& pair) const {
        Block block = bracket(pair.front(), inside);
        Block closing = bracket(pair.back(), inside);
        block.append(std::move(inside));
        block.append(std::move(closing));
        return block;
    }

    Block grid(const std::vector<Formula>& parts, size_t columns) const {
        std::vector<Block> cells;
        std::vector<double> widths(columns);
        std::vector<Block> rows((parts.size() + columns - 1) / columns);
        for (size_t k = 0; k < parts.size(); ++k) {
            cells.push_back(set(parts[k]));
            widths[k % columns] = std::max(widths[k % columns], cells[k].width);
        }
        double left = 0;
        for (size_t k = 0; k < cells.size(); ++k) {
            if (k % columns == 0) left = 0.1 * em_;
            const double width = widths[k % columns];
            const QPointF at(left + (width - cells[k].width) / 2, 0);
            rows[k / columns].place(std::move(cells[k]), at);
            rows[k / columns].width = left + width + 0.1 * em_;
            left += width + 0.85 * em_;
        }
        const double gap = 0.22 * em_;
        double height = -gap;
        for (const Block& line : rows) height += line.ascent + line.descent + gap;
        Block block;
        double top = -mathAxis * em_ - height / 2;
        for (Block& line : rows) {
            const double baseline = top + line.ascent;
            top = baseline + line.descent + gap;
            block.place(std::move(line), {0, baseline});
        }
        return block;
    }

    TypeStyle style_;
    double em_;
    bool inScript_;
};

}  // namespace

void Block::place(Block other, QPointF at) {
    for (Typeset::Run& run : other.runs) runs.push_back({std::move(run.glyphs), run.at + at});
    for (const Typeset::Rule& rule : other.rules) rules.push_back({rule.points.translated(at), rule.width});
    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
}

Block setBlock(const Formula& formula, const TypeStyle& style) { return Setter(style).set(formula); }

}  // namespace retrato
