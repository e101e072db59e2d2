#include <algorithm>

#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/view/view.h"

namespace retrato {
namespace {

using Style = Sheet::Style;

/// Beyond this degree the coefficients lose too many digits to decide anything.
constexpr int highestDegree = 10;

struct Condition {
    Formula quantity;  ///< must be positive
    double value = 0;
};

Formula whole(int value) { return tex::number(static_cast<double>(value)); }
Formula indexed(const std::string& letter, int index) {
    return tex::scripts(tex::name(letter), whole(index));
}
Formula coefficient(int index) { return indexed("a", index); }
Formula valueAt(int argument) { return tex::name("p") + tex::brackets(whole(argument)); }

Formula powerOfLambda(int power) {
    if (power == 0) return {};
    return power == 1 ? tex::name("λ") : tex::scripts(tex::name("λ"), {}, whole(power));
}

Formula polynomialFormula(const Vector& polynomial) {
    const int degree = static_cast<int>(polynomial.size()) - 1;
    Formula sum = powerOfLambda(degree);
    for (int k = 1; k <= degree; ++k) {
        if (polynomial[k] == 0) continue;
        sum = sum + tex::op(polynomial[k] < 0 ? "−" : "+") + tex::number(std::abs(polynomial[k])) +
              powerOfLambda(degree - k);
    }
    return tex::equals(tex::name("p") + tex::brackets(tex::name("λ")), sum);
}

/// In the form that textbooks give up to degree 3, and by the minors of the Hurwitz matrix above.
std::vector<Condition> routhHurwitz(const Vector& polynomial) {
    const int degree = static_cast<int>(polynomial.size()) - 1;
    if (degree == 2) {
        return {{tex::equals(coefficient(1), tex::op("−") + tex::name("T")), polynomial[1]},
                {tex::equals(coefficient(2), tex::name("D")), polynomial[2]}};
    }
    const Vector minors = hurwitzMinors(polynomial);
    std::vector<Condition> conditions{{coefficient(1), polynomial[1]}};
    for (int k = 2; k < degree; ++k) {
        const Formula second = coefficient(1) + coefficient(2) + tex::op("−") + coefficient(3);
        conditions.push_back({k == 2 ? second : indexed("Δ", k), minors[k - 1]});
    }
    if (degree > 1) conditions.push_back({coefficient(degree), polynomial[degree]});
    return conditions;
}

std::vector<Condition> jury(const Vector& polynomial) {
    const int degree = static_cast<int>(polynomial.size()) - 1;
    const Vector margins = juryMargins(polynomial);
    const auto oneLess = [](const Formula& ratio) {
        return whole(1) + tex::op("−") + tex::brackets(ratio, "||");
    };
    if (degree == 2) {
        const auto side = [](const QString& sign) {
            return whole(1) + tex::op(sign) + tex::name("T") + tex::op("+") + tex::name("D");
        };
        return {{side("−"), margins[0]}, {side("+"), margins[1]}, {oneLess(tex::name("D")), margins[2]}};
    }
    std::vector<Condition> conditions{
        {valueAt(1), margins[0]}, {degree % 2 == 0 ? valueAt(-1) : tex::op("−") + valueAt(-1), margins[1]}};
    for (int k = 2; k < std::ssize(margins); ++k) {
        conditions.push_back({oneLess(k == 2 ? coefficient(degree) : indexed("k", k - 1)), margins[k]});
    }
    return conditions;
}

QString conclusionOf(const std::vector<Condition>& conditions, const Equilibrium& point, bool circle) {
    if (std::ranges::all_of(conditions, [](const Condition& condition) { return condition.value > 0; })) {
        return circle ? Tr::tr("All hold, so every root is inside the unit circle: it is stable.")
                      : Tr::tr("All hold, so every root has a negative real part: it is stable.");
    }
    if (point.kind == Kind::Center || point.kind == Kind::NonHyperbolic) {
        return circle ? Tr::tr("A root lies on the unit circle, where this test cannot show stability.")
                      : Tr::tr("A root has real part 0, where this test cannot show stability.");
    }
    return circle ? Tr::tr("Not all hold: a root is outside the unit circle, so it is unstable.")
                  : Tr::tr("Not all hold: a root has a positive real part, so it is unstable.");
}

void writeTest(const Equilibrium& point, bool circle, Sheet& sheet) {
    const auto say = [&](Formula text, Style style) {
        sheet.blocks.emplace_back(Sheet::Line{std::move(text), style});
    };
    const Vector polynomial = characteristicPolynomial(point.eigenvalues);
    const std::vector<Condition> conditions = circle ? jury(polynomial) : routhHurwitz(polynomial);
    say(polynomialFormula(polynomial), Style::Body);
    Sheet::Table table{
        {tex::text(circle ? Tr::tr("Jury") : Tr::tr("Routh–Hurwitz")), tex::text(Tr::tr("value")), {}}};
    for (const auto& [quantity, value] : conditions) {
        const QString verdict = value > 0   ? Tr::tr("holds")
                                : value < 0 ? Tr::tr("fails")
                                            : Tr::tr("borderline");
        table.rows.push_back({quantity + tex::op(">") + whole(0), tex::number(value), tex::text(verdict)});
    }
    sheet.blocks.emplace_back(std::move(table));
    say(tex::text(conclusionOf(conditions, point, circle)), Style::Body);
    const int degree = static_cast<int>(point.eigenvalues.size());
    const Formula general = powerOfLambda(degree) + tex::op("+") + coefficient(1) +
                            powerOfLambda(degree - 1) +
                            (degree > 1 ? tex::op("+") + tex::text("…") : Formula());
    const QString key = point.floquet ? Tr::tr("%1 is the characteristic polynomial of the monodromy matrix.")
                                      : Tr::tr("%1 is the characteristic polynomial of the Jacobian.");
    say(tex::sentence(key, {tex::equals(tex::name("p"), general)}), Style::Small);
    if (degree > (circle ? 2 : 3)) {
        say(circle ? tex::sentence(Tr::tr("%1 is the last entry over the first in row %2 of Jury's table."),
                                   {tex::name("k_i"), tex::name("i")})
                   : tex::sentence(Tr::tr("%1 is the leading minor of order %2 of the Hurwitz matrix."),
                                   {tex::name("Δ_i"), tex::name("i")}),
            Style::Small);
    }
}

Picture drawStability(Study& study) {
    const Equilibrium* point = equilibriumInFocus(study);
    if (awaitsEquilibria(study)) return {messageFigure(Tr::tr("Searching…"))};
    if (point == nullptr) return {messageFigure(completenessOf(equilibriaOf(study)))};
    const QString title = selectedEquilibrium(study) >= 0 ? titleOf(study.model(), *point)
                                                          : Tr::tr("the equilibrium nearest to the start");
    Sheet sheet;
    sheet.blocks.emplace_back(Sheet::Line{tex::text(title), Style::Body, colourOf(*point), shapeOf(*point)});
    sheet.blocks.emplace_back(Sheet::Line{stateFormula(study.model(), point->state)});
    for (Formula& line : detailsOf(study.system(), *point))
        sheet.blocks.emplace_back(Sheet::Line{std::move(line)});
    if (point->delayed) {
        const QString method = Tr::tr(
            "With a delay the characteristic equation has infinitely many roots. It is stable if all have a "
            "negative real part.");
        sheet.blocks.emplace_back(Sheet::Line{tex::text(method), Style::Small});
    } else if (std::ssize(point->eigenvalues) > highestDegree) {
        const QString limit =
            Tr::tr("The conditions are shown up to %1 dimensions; here the eigenvalues decide.");
        sheet.blocks.emplace_back(Sheet::Line{tex::text(limit.arg(highestDegree)), Style::Small});
    } else if (!point->eigenvalues.empty()) {
        writeTest(*point, study.model().discrete || point->floquet, sheet);
    }
    return {Figure{{{std::move(sheet)}},
                   Tr::tr("The stability conditions of the selected equilibrium: %1.").arg(title)}};
}

const Registered<View> stabilityView({.order = 210,
                                      .id = "stability",
                                      .slot = View::Slot::Side,
                                      .title = [] { return Tr::tr("Stability"); },
                                      .draw = drawStability});

}  // namespace
}  // namespace retrato
