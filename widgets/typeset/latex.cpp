#include <QHash>
#include <QStringList>

#include "widgets/typeset/formula.h"

// The output needs amsmath and amssymb, and no font beyond those of a basic TeX installation.
namespace retrato {
namespace {

using Kind = Formula::Kind;
using Commands = QHash<QChar, QString>;

/// Reads entries that are a character followed by its command.
Commands commands(const char* entries) {
    Commands table;
    for (const QString& entry : QString::fromUtf8(entries).split(u' ', Qt::SkipEmptyParts))
        table.insert(entry[0], entry.mid(1));
    return table;
}

const Commands& mathCommands() {
    static const Commands table = commands(
        R"(α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota )"
        R"(κ\kappa λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi )"
        R"(ϕ\phi χ\chi ψ\psi ω\omega ΑA ΒB Γ\Gamma Δ\Delta ΕE ΖZ ΗH Θ\Theta ΙI ΚK Λ\Lambda ΜM ΝN Ξ\Xi ΟO )"
        R"(Π\Pi ΡP Σ\Sigma ΤT Υ\Upsilon Φ\Phi ΧX Ψ\Psi Ω\Omega −- ±\pm ∓\mp ×\times ·\cdot ⋅\cdot ÷\div )"
        R"(≤\leq ≥\geq ≠\neq ≈\approx ≡\equiv ∝\propto ∼\sim ≪\ll ≫\gg →\to ←\leftarrow ↔\leftrightarrow )"
        R"(↦\mapsto ⇒\Rightarrow ↑\uparrow ↓\downarrow ∞\infty ∂\partial ∇\nabla ∑\sum ∫\int √\surd ∈\in )"
        R"(∗* ′{}' ″{}'' ℓ\ell ℝ\mathbb{R} ℛ\mathcal{R} °{}^\circ •\bullet ●\bullet ○\circ ✓\checkmark )"
        R"(⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle ‖\| ⋯\cdots ⋮\vdots ⋱\ddots ½\tfrac12 )"
        R"(₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 ₅{}_5 ₆{}_6 ₇{}_7 ₈{}_8 ₉{}_9 ₊{}_+ ₋{}_- ₜ{}_t ₙ{}_n ₑ{}_e )"
        R"(⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 ⁺{}^+ ⁻{}^- ᵀ{}^T << >> ||)");
    return table;
}

const Commands& textCommands() {
    static const Commands table = commands(
        R"(\\textbackslash{} {\{ }\} $\$ &\& #\# %\% _\_ ^\textasciicircum{} ~\textasciitilde{} "'' )"
        R"(`{`} –-- —--- ‘{`} ’' “{``} ”'' «{``} »'' …\dots{} º\textsuperscript{o} ª\textsuperscript{a})");
    return table;
}

bool isPlainAscii(QChar c) { return c.unicode() >= u' ' && c.unicode() <= u'~'; }

/// A character that pdflatex can set by itself, or the nearest that it can.
QString settable(QChar c) {
    if (isPlainAscii(c) || QStringView(u"ßæÆøØœŒłŁ¿¡§").contains(c)) return c;
    if (c.isSpace()) return c == QChar::Nbsp ? "~" : c == u'\u2009' ? "\\," : " ";
    if (c.isLowSurrogate() || c.isMark() || c.category() == QChar::Other_Format) return {};
    const QString parts = c.decomposition();
    if (parts.isEmpty() || !isPlainAscii(parts[0]) || !parts[0].isLetter()) return "?";
    const bool accented = c.unicode() < 0x180 && c.decompositionTag() == QChar::Canonical;
    constexpr char16_t ogonek = 0x328;  // missing from TeX's first fonts
    return accented && !parts.endsWith(QChar(ogonek)) ? c : parts[0];
}

QString escapedWords(const QString& words) {
    QString out;
    for (const QChar c : words.normalized(QString::NormalizationForm_C)) {
        // TeX would run two hyphens or two spaces into one.
        if ((c == u'-' || c == u' ') && out.endsWith(c)) out += "{}";
        if (c == u'"' && (out.isEmpty() || out.back() == u' ' || out.back() == u'(')) {
            out += "{``}";
        } else if (textCommands().contains(c)) {
            out += textCommands()[c];
        } else if (mathCommands().contains(c)) {
            out += u'$' + mathCommands()[c] + u'$';
        } else {
            out += settable(c);
        }
    }
    return out;
}

QString escapedMath(const QString& text) {
    QString out;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar c = text[at];
        if (const auto found = mathCommands().find(c); found != mathCommands().end()) {
            out += found->startsWith(u'\\') ? *found + u' ' : *found;
        } else if (c == u',' && at + 1 < text.size() && text[at + 1].isDigit()) {
            out += "{,}";
        } else if (c.isSpace()) {
            out += "\\,";
        } else if (isPlainAscii(c) && !textCommands().contains(c)) {
            out += c == u'\'' ? QStringLiteral("{}'") : c;
        } else {
            out += "\\text{" + escapedWords(c) + u'}';
        }
    }
    return out;
}

QString delimiter(QChar c) {
    if (c == u'{' || c == u'}') return u'\\' + QString(c);
    return QStringView(u"()[]|⌊⌋⌈⌉⟨⟩‖").contains(c) ? escapedMath(c) : ".";
}

bool hasLatinLetter(const QString& text) {
    return std::ranges::any_of(text,
                               [](QChar c) { return c.isLetter() && c.script() == QChar::Script_Latin; });
}

QString braced(const Formula& formula) { return u'{' + toLatexMath(formula) + u'}'; }

QString array(const Formula& grid) {
    QString out = "\\begin{array}{@{}" + QString(grid.columns, u'c') + "@{}}";
    for (size_t cell = 0; cell < grid.children.size(); ++cell) {
        if (cell > 0) out += cell % grid.columns == 0 ? " \\\\{} " : " & ";
        out += toLatexMath(grid.children[cell]);
    }
    return out + "\\end{array}";
}

void appendParagraph(const Formula& formula, QString& out, QString& math) {
    if (formula.kind == Kind::Row) {
        for (const Formula& part : formula.children) appendParagraph(part, out, math);
    } else if (formula.kind != Kind::Text) {
        math += toLatexMath(formula);
    } else {
        if (!math.isEmpty()) out += u'$' + std::exchange(math, {}).trimmed() + u'$';
        out += escapedWords(formula.text);
    }
}

}  // namespace

QString toLatexMath(const Formula& formula) {
    const auto& parts = formula.children;
    const QString& text = formula.text;
    switch (formula.kind) {
        case Kind::Row: {
            QString out;
            for (const Formula& part : parts) out += toLatexMath(part);
            return out;
        }
        case Kind::Text: return "\\text{" + escapedWords(text) + u'}';
        case Kind::Symbol:
            return text.size() > 1 ? "\\mathit{" + escapedMath(text) + u'}' : escapedMath(text);
        case Kind::Upright:
            return hasLatinLetter(text) ? "\\mathrm{" + escapedMath(text) + u'}' : escapedMath(text);
        case Kind::Operator: return u' ' + escapedMath(text).trimmed() + u' ';
        case Kind::Scripts:
            return (parts[0].kind == Kind::Symbol ? toLatexMath(parts[0]).trimmed() : braced(parts[0])) +
                   (parts[1].empty() ? QString() : u'_' + braced(parts[1])) +
                   (parts[2].empty() ? QString() : u'^' + braced(parts[2]));
        case Kind::Fraction: return "\\frac" + braced(parts[0]) + braced(parts[1]);
        case Kind::Root: return "\\sqrt" + braced(parts[0]);
        case Kind::Brackets:
            return "\\left" + delimiter(text.front()) + toLatexMath(parts[0]) + "\\right" +
                   delimiter(text.back());
        case Kind::Grid: return array(formula);
    }
    return {};
}

QString toLatex(const Formula& formula) {
    QString out;
    QString math;
    appendParagraph(formula, out, math);
    appendParagraph({Kind::Text}, out, math);
    return out;
}

}  // namespace retrato
