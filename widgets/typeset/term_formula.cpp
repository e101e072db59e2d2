#include "core/expression/term.h"
#include "widgets/typeset/formula.h"

// Sets a written expression as a textbook would, with no more brackets than it needs.
namespace retrato {
namespace {

using Form = Term::Kind;

/// A number in a model is shown as it was typed, up to this many digits.
constexpr int typedDigits = 10;

Formula roman(const QString& text) { return {Formula::Kind::Upright, text}; }

bool isNegative(const Term& term) {
    return term.kind == Form::Negate || (term.kind == Form::Number && term.value < 0) ||
           (term.kind == Form::Product && !term.children.empty() && isNegative(term.children[0]));
}

bool isLoose(const Term& term) { return term.kind == Form::Sum || term.kind == Form::Compare; }

Formula guarded(const Term& term, bool bracketed) {
    return bracketed ? tex::brackets(tex::term(term)) : tex::term(term);
}

const Formula& firstAtom(const Formula& formula) {
    const bool opens = formula.kind == Formula::Kind::Row || formula.kind == Formula::Kind::Scripts;
    return opens && !formula.children.empty() ? firstAtom(formula.children[0]) : formula;
}

bool beginsWithDigit(const Formula& formula) {
    const QString& text = firstAtom(formula).text;
    return !text.isEmpty() && text[0].isDigit();
}

bool beginsWithWord(const Formula& formula) {
    const QString& text = firstAtom(formula).text;
    return text.size() > 1 && text[0].isLetter();
}

/// In an exponent a quotient stays on one line.
Formula exponent(const Term& term) {
    if (term.kind == Form::Negate && term.children[0].kind == Form::Quotient)
        return roman(QStringLiteral("−")) + exponent(term.children[0]);
    if (term.kind != Form::Quotient) return tex::term(term);
    const Term& below = term.children[1];
    return guarded(term.children[0], isLoose(term.children[0])) + roman("/") +
           guarded(below, isLoose(below) || isNegative(below) || below.kind == Form::Product);
}

Formula sum(const Term& term) {
    Formula result;
    for (const Term& part : term.children) {
        if (result.empty()) {
            result = tex::term(part);
        } else if (part.kind == Form::Negate) {
            const Term& taken = part.children[0];
            result = std::move(result) + tex::op("-") + guarded(taken, isLoose(taken) || isNegative(taken));
        } else {
            result = std::move(result) + tex::op("+") + guarded(part, isNegative(part));
        }
    }
    return result;
}

Formula product(const Term& term) {
    Formula result;
    bool afterWord = false;
    bool afterNumber = false;
    for (const Term& part : term.children) {
        const Formula factor = guarded(part, isLoose(part) || (!result.empty() && isNegative(part)));
        // Side by side, 2 and ½ would read as two and a half.
        const bool mixedNumber = afterNumber && part.kind == Form::Quotient;
        if (!result.empty() && (beginsWithDigit(factor) || mixedNumber)) {
            result = std::move(result) + tex::op(QStringLiteral("·"));
        } else if (!result.empty() && (afterWord || beginsWithWord(factor))) {
            result = std::move(result) + roman(QStringLiteral("\u2009"));
        }
        result = std::move(result) + factor;
        afterWord = beginsWithWord(factor);
        afterNumber = part.kind == Form::Number;
    }
    return result;
}

Formula power(const Term& term) {
    const Term& base = term.children[0];
    const Formula set = tex::term(base);
    const bool plain = base.kind == Form::Name ||
                       (base.kind == Form::Call && base.text != "exp" && base.text != "sqrt") ||
                       (base.kind == Form::Number && base.value >= 0 && set.children.empty());
    return tex::scripts(plain ? set : tex::brackets(set), {}, exponent(term.children[1]));
}

Formula call(const Term& term) {
    std::vector<Formula> arguments;
    for (const Term& argument : term.children) arguments.push_back(tex::term(argument));
    if (arguments.size() == 1) {
        if (term.text == "sqrt") return tex::root(arguments[0]);
        if (term.text == "abs") return tex::brackets(arguments[0], "||");
        if (term.text == "floor") return tex::brackets(arguments[0], QStringLiteral("⌊⌋"));
        if (term.text == "ceil") return tex::brackets(arguments[0], QStringLiteral("⌈⌉"));
        if (term.text == "exp") return tex::scripts(tex::name("e"), {}, exponent(term.children[0]));
    }
    Formula name = tex::name(term.text);
    Formula& stem = name.kind == Formula::Kind::Scripts ? name.children[0] : name;
    if (stem.text.size() > 1) stem.kind = Formula::Kind::Upright;
    return name + tex::brackets(tex::list(arguments));
}

}  // namespace

Formula tex::term(const Term& written) {
    const auto& parts = written.children;
    switch (written.kind) {
        case Form::Number: return number(written.value, typedDigits);
        case Form::Name: return name(written.text);
        case Form::Negate:
            return roman(QStringLiteral("−")) + guarded(parts[0], isLoose(parts[0]) || isNegative(parts[0]));
        case Form::Sum: return sum(written);
        case Form::Product: return product(written);
        case Form::Quotient: return fraction(term(parts[0]), term(parts[1]));
        case Form::Power: return power(written);
        case Form::Call: return call(written);
        case Form::Compare: return term(parts[0]) + op(QString::fromStdString(written.text)) + term(parts[1]);
    }
    return {};
}

}  // namespace retrato
