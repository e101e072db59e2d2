#include <QStringList>
#include <algorithm>

#include "widgets/typeset/formula.h"

namespace retrato {
namespace {

using Kind = Formula::Kind;

QString grouped(const Formula& formula) {
    const QString text = toPlainText(formula);
    return formula.kind == Kind::Row || formula.kind == Kind::Fraction ? u'(' + text + u')' : text;
}

/// In Unicode's own small characters where it has them all, and otherwise after `sign`.
QString script(const Formula& formula, QChar sign, QStringView small) {
    static constexpr QStringView large = u"0123456789+−∗";
    QString text = toPlainText(formula);
    if (!std::ranges::all_of(text, [](QChar c) { return large.contains(c); })) return sign + grouped(formula);
    for (QChar& c : text) c = small[large.indexOf(c)];
    return text;
}

QString rows(const Formula& grid) {
    QString text;
    for (size_t cell = 0; cell < grid.children.size(); ++cell) {
        if (cell > 0) text += cell % grid.columns == 0 ? "; " : "  ";
        text += toPlainText(grid.children[cell]);
    }
    return text;
}

}  // namespace

QString toPlainText(const Formula& formula) {
    const auto& parts = formula.children;
    switch (formula.kind) {
        case Kind::Row: {
            QString text;
            for (const Formula& part : parts) {
                const QString next = toPlainText(part);
                const bool spaced = text.isEmpty() || text.endsWith(u' ');
                text += part.kind == Kind::Operator && spaced ? next.mid(1) : next;
            }
            return text;
        }
        case Kind::Text:
        case Kind::Symbol:
        case Kind::Upright: return formula.text;
        case Kind::Operator: return u' ' + formula.text + u' ';
        case Kind::Scripts:
            return (formula.text.isEmpty() ? toPlainText(parts[0]) + script(parts[1], u'_', u"₀₁₂₃₄₅₆₇₈₉₊₋*")
                                           : formula.text) +
                   script(parts[2], u'^', u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻*");
        case Kind::Fraction: return grouped(parts[0]) + u'/' + grouped(parts[1]);
        case Kind::Root: return u'√' + grouped(parts[0]);
        case Kind::Brackets: return formula.text.left(1) + toPlainText(parts[0]) + formula.text.mid(1);
        case Kind::Grid: return rows(formula);
    }
    return {};
}

}  // namespace retrato
