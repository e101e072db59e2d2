#include "core/expression/term.h"

#include <charconv>
#include <cmath>

namespace retrato {
namespace {

using enum Term::Kind;

/// How tightly a term holds together, loosest first.
enum class Binding { Comparison, Addition, Sign, Division, Multiplication, Exponent, Atom };

Binding bindingOf(const Term& term) {
    switch (term.kind) {
        case Compare: return Binding::Comparison;
        case Sum: return Binding::Addition;
        case Negate: return Binding::Sign;
        case Quotient: return Binding::Division;
        case Product: return Binding::Multiplication;
        case Power: return Binding::Exponent;
        case Number: return term.value < 0 ? Binding::Sign : Binding::Atom;
        default: return Binding::Atom;
    }
}

std::string operand(const Term& term, Binding least) {
    return bindingOf(term) < least ? "(" + toText(term) + ")" : toText(term);
}

std::string sumText(const Term& sum) {
    std::string text;
    for (const Term& child : sum.children) {
        if (text.empty())
            text = operand(child, Binding::Sign);
        else if (child.kind == Negate)
            text += " - " + operand(child.children[0], Binding::Division);
        else
            text += " + " + operand(child, Binding::Division);
    }
    return text.empty() ? "0" : text;
}

std::string productText(const Term& product) {
    std::string text;
    for (const Term& child : product.children) {
        const std::string factor = operand(child, Binding::Multiplication);
        // Side by side, these would read as two numbers, or as a value at some time.
        const bool needsSign = (factor[0] >= '0' && factor[0] <= '9') || factor.starts_with("(t ");
        text += (text.empty() ? "" : needsSign ? " * " : " ") + factor;
    }
    return text.empty() ? "1" : text;
}

std::string callText(const Term& call) {
    std::string arguments;
    for (const Term& child : call.children) arguments += (arguments.empty() ? "" : ", ") + toText(child);
    return call.text + "(" + arguments + ")";
}

}  // namespace

std::string toText(double value) {
    char digits[32];
    const bool plain = value == 0 || (std::abs(value) >= 1e-5 && std::abs(value) < 1e12);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::scientific;
    return {digits, std::to_chars(digits, digits + sizeof digits, value + 0.0, format).ptr};
}

std::string toText(const Term& term) {
    const auto child = [&](int index, Binding least) { return operand(term.children[index], least); };
    switch (term.kind) {
        case Number: return toText(term.value);
        case Name: return term.text;
        case Negate: return "-" + child(0, Binding::Division);
        case Sum: return sumText(term);
        case Product: return productText(term);
        case Quotient: return child(0, Binding::Division) + " / " + child(1, Binding::Exponent);
        case Power: return child(0, Binding::Atom) + "^" + child(1, Binding::Atom);
        case Call: return callText(term);
        case Compare:
            return child(0, Binding::Addition) + " " + term.text + " " + child(1, Binding::Addition);
    }
    return {};
}

int partsOf(const Term& term) {
    int count = 1;
    for (const Term& child : term.children) count += partsOf(child);
    return count;
}

}  // namespace retrato
