#pragma once

#include <QString>
#include <complex>
#include <vector>

namespace retrato {

struct Matrix;
struct Term;

/// Words and mathematics, as a tree that can be painted, turned into LaTeX or read aloud. No string in
/// it is ever taken for markup.
struct Formula {
    enum class Kind {
        Row,       ///< children side by side
        Text,      ///< words; may wrap
        Symbol,    ///< a letter of mathematics, in italics
        Upright,   ///< digits, function names, punctuation
        Operator,  ///< = + − × < →, with space around it
        Scripts,   ///< base, subscript, superscript; either script may be empty
        Fraction,  ///< above, below
        Root,      ///< one child
        Brackets,  ///< one child, between the two characters of `text`
        Grid,      ///< children row by row, in `columns` columns
    };
    Kind kind = Kind::Row;
    QString text;
    std::vector<Formula> children;
    int columns = 0;

    bool empty() const { return kind == Kind::Row && children.empty(); }
    bool operator==(const Formula&) const = default;
};

Formula operator+(Formula a, const Formula& b);

/// Ways to make a Formula.
namespace tex {

Formula text(const QString& words);
/// A translated sentence whose %1, %2, … are formulas.
Formula sentence(const QString& pattern, const std::vector<Formula>& parts);
/// A name of the model language: β_C, R_0, x2, x', S[A]; also a sum of names, "E + I".
Formula name(const std::string& written);
Formula op(const QString& sign);
/// With a true minus, a power of ten where needed, and the decimal mark of the language.
Formula number(double value, int digits = 3);
/// a + bi; with `pair`, a ± bi.
Formula number(std::complex<double> value, int digits = 3, bool pair = false);
/// left = right.
Formula equals(const Formula& left, const Formula& right);
Formula scripts(Formula base, Formula below, Formula above = {});
Formula fraction(Formula above, Formula below);
Formula root(Formula inside);
Formula brackets(Formula inside, const QString& pair = "()");
Formula grid(std::vector<Formula> cells, int columns);
/// Items with commas between them (semicolons where the decimal mark is a comma).
Formula list(const std::vector<Formula>& items);
Formula matrix(const Matrix& values, int digits = 3);
Formula term(const Term& written);

}  // namespace tex

/// For a paragraph of LaTeX: words are escaped and mathematics stands between dollars.
QString toLatex(const Formula& formula);
/// For the inside of a mathematics environment.
QString toLatexMath(const Formula& formula);
/// One line of Unicode, for menus, terminals and screen readers.
QString toPlainText(const Formula& formula);

}  // namespace retrato
