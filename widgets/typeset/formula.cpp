#include "widgets/typeset/formula.h"

#include <QLocale>
#include <algorithm>
#include <cmath>

#include "core/base/matrix.h"

namespace retrato {
namespace {

using Kind = Formula::Kind;

/// Numbers outside these powers of ten are written with one.
constexpr int leastPlainPower = -4;
constexpr int greatestPlainPower = 5;

Formula upright(const QString& text) { return {Kind::Upright, text}; }

bool decimalComma() { return QLocale().decimalPoint() == u","; }

Formula digitsOf(QString written) {
    if (written.contains(u'.')) {
        while (written.endsWith(u'0')) written.chop(1);
        if (written.endsWith(u'.')) written.chop(1);
    }
    if (decimalComma()) written.replace(u'.', u',');
    return upright(written.replace(u'-', u'−'));
}

/// One letter is a symbol; a word or a number is upright.
Formula subscript(const QString& text) {
    return {text.size() == 1 && text[0].isLetter() ? Kind::Symbol : Kind::Upright, text};
}

Formula singleName(QString written) {
    Formula above;
    if (written.size() > 1 && written.endsWith(u'*')) {
        written.chop(1);
        above = upright(QStringLiteral("∗"));
    }
    // An apostrophe inside a name, as in Sant'Ana, is no prime.
    QString primes;
    const auto takePrimes = [&] {
        for (; written.endsWith(u'\''); written.chop(1)) primes += u'′';
    };
    takePrimes();
    QString region;
    if (const auto open = written.indexOf(u'['); open > 0 && written.endsWith(u']')) {
        region = written.mid(open + 1).chopped(1);
        written.truncate(open);
        takePrimes();
    }
    auto stem = written.indexOf(u'_');
    QString index = written.mid(stem + 1).replace(u'_', u',');
    if (stem <= 0) {
        stem = written.size();
        while (stem > 0 && written[stem - 1].isDigit()) --stem;
        if (stem == 0) return upright(written);
        index = written.mid(stem);
    }
    Formula below = index.isEmpty() ? Formula() : subscript(index);
    if (!region.isEmpty()) below = std::move(below) + upright(index.isEmpty() ? region : u',' + region);
    Formula result{Kind::Symbol, written.left(stem)};
    if (!below.empty() || !above.empty()) result = tex::scripts(std::move(result), below, above);
    // Only plain text reads this: it writes a region as the model language does.
    if (!region.isEmpty()) result.text = written + u'[' + region + u']';
    return primes.isEmpty() ? result : std::move(result) + upright(primes);
}

}  // namespace

Formula operator+(Formula a, const Formula& b) {
    if (b.empty()) return a;
    if (a.empty()) return b;
    if (a.kind != Kind::Row) {
        Formula row;
        row.children.push_back(std::move(a));
        a = std::move(row);
    }
    if (b.kind == Kind::Row) {
        a.children.insert(a.children.end(), b.children.begin(), b.children.end());
    } else {
        a.children.push_back(b);
    }
    return a;
}

namespace tex {

Formula text(const QString& words) { return words.isEmpty() ? Formula() : Formula{Kind::Text, words}; }

Formula sentence(const QString& pattern, const std::vector<Formula>& parts) {
    Formula result;
    qsizetype done = 0;
    for (qsizetype at = 0; at + 1 < pattern.size(); ++at) {
        const int part = pattern[at + 1].digitValue() - 1;
        if (pattern[at] != u'%' || part < 0 || part >= std::ssize(parts)) continue;
        result = std::move(result) + text(pattern.mid(done, at - done)) + parts[part];
        done = at + 2;
    }
    return std::move(result) + text(pattern.mid(done));
}

Formula name(const std::string& written) {
    Formula sum;
    for (const QString& part : QString::fromStdString(written).split(u'+', Qt::SkipEmptyParts)) {
        if (!sum.empty()) sum = std::move(sum) + op("+");
        sum = std::move(sum) + singleName(part.trimmed());
    }
    return sum;
}

Formula op(const QString& sign) {
    static constexpr std::pair<QStringView, char16_t> typed[] = {{u"-", u'−'},  {u"*", u'×'},  {u"<=", u'≤'},
                                                                 {u">=", u'≥'}, {u"==", u'='}, {u"!=", u'≠'},
                                                                 {u"->", u'→'}};
    for (const auto& [keys, symbol] : typed)
        if (sign == keys) return {Kind::Operator, QChar(symbol)};
    return {Kind::Operator, sign};
}

Formula number(double value, int digits) {
    if (std::isnan(value)) return upright(QStringLiteral("—"));
    if (std::isinf(value)) return upright(value > 0 ? QStringLiteral("∞") : QStringLiteral("−∞"));
    if (value == 0) return upright("0");
    digits = std::clamp(digits, 1, 17);
    const QStringList parts = QString::number(value, 'e', digits - 1).split(u'e');
    const int power = parts[1].toInt();
    if (power >= leastPlainPower && power <= greatestPlainPower)
        return digitsOf(QString::number(value, 'f', std::max(0, digits - 1 - power)));
    const Formula ten = scripts(upright("10"), {}, digitsOf(QString::number(power)));
    const Formula mantissa = digitsOf(parts[0]);
    if (mantissa.text == u"1") return ten;
    return mantissa + upright(QStringLiteral("×")) + ten;
}

Formula number(std::complex<double> value, int digits, bool pair) {
    if (value.imag() == 0) return number(value.real(), digits);
    const Formula size = number(std::abs(value.imag()), digits);
    const Formula imaginary = (size.text == u"1" ? Formula() : size) + Formula{Kind::Symbol, "i"};
    const QString sign = QChar(pair ? u'±' : value.imag() < 0 ? u'−' : u'+');
    if (value.real() == 0) return sign == u"+" ? imaginary : upright(sign) + imaginary;
    return number(value.real(), digits) + op(sign) + imaginary;
}

Formula equals(const Formula& left, const Formula& right) { return left + op("=") + right; }

Formula scripts(Formula base, Formula below, Formula above) {
    // A power of β₁ stands over its subscript.
    if (base.kind == Kind::Scripts && base.children[2].empty() && below.empty()) {
        base.children[2] = std::move(above);
        return base;
    }
    return {Kind::Scripts, {}, {std::move(base), std::move(below), std::move(above)}};
}

Formula fraction(Formula above, Formula below) {
    return {Kind::Fraction, {}, {std::move(above), std::move(below)}};
}

Formula root(Formula inside) { return {Kind::Root, {}, {std::move(inside)}}; }

Formula brackets(Formula inside, const QString& pair) {
    return {Kind::Brackets, pair.leftJustified(2, u' ', true), {std::move(inside)}};
}

Formula grid(std::vector<Formula> cells, int columns) {
    return {Kind::Grid, {}, std::move(cells), std::max(columns, 1)};
}

Formula list(const std::vector<Formula>& items) {
    const Formula separator = upright(decimalComma() ? "; " : ", ");
    Formula result;
    for (const Formula& item : items) result = result.empty() ? item : std::move(result) + separator + item;
    return result;
}

Formula matrix(const Matrix& values, int digits) {
    std::vector<Formula> cells;
    cells.reserve(values.values.size());
    for (const double value : values.values) cells.push_back(number(value, digits));
    return brackets(grid(std::move(cells), values.columns));
}

}  // namespace tex
}  // namespace retrato
