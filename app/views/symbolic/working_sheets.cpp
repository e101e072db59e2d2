#include "app/views/symbolic/working_sheets.h"

#include <cmath>

#include "app/study/symbolic_results.h"
#include "app/text/messages.h"
#include "core/model/to_term.h"

namespace retrato {
namespace {

using Style = Sheet::Style;

/// In the order of `workingSteps`.
enum class WorkingStep { Nullclines, Equilibria, Jacobian, Linearisation, Conditions, Solution, Integral };

Formula shown(const Term& term) { return tex::term(withFewDigits(term, 9)); }

Formula matrixOf(std::vector<Formula> cells, size_t columns) {
    return cells.size() == 1 ? cells[0]
                             : tex::brackets(tex::grid(std::move(cells), static_cast<int>(columns)));
}

Formula columnOf(const std::array<Term, 2>& vector) {
    return matrixOf({shown(vector[0]), shown(vector[1])}, 1);
}

Formula indexed(const char* name, size_t index) {
    return tex::name(name + ("_" + std::to_string(index + 1)));
}

class WorkingWriter {
public:
    WorkingWriter(Study& study, const Working& working, const QStringList& hidden)
        : study_(study), model_(study.model()), working_(working), hidden_(hidden) {}

    std::vector<Sheet> write() {
        sheets_.emplace_back();
        writeSystem();
        writeIntegral();
        writeAssumptions();
        sheets_.emplace_back();
        writeEquilibria();
        writeGeneralSolution();
        return std::move(sheets_);
    }

private:
    void say(Formula text, Style style = Style::Body) { addLine(sheets_.back(), std::move(text), style); }
    void say(const QString& words, Style style) { say(tex::text(words), style); }
    Formula nameOf(int variable, const char* mark = "") const {
        return tex::name(model_.variables[variable].name + mark);
    }

    /// Whether a step is on view. If not, its place is kept.
    bool shows(WorkingStep step) {
        const int index = static_cast<int>(step);
        const ViewControl::Item item = workingSteps()[index];
        if (!hidden_.contains(item.id)) return true;
        const QString text = study_.live() ? Tr::tr("%1: click to show") : Tr::tr("%1: ?");
        sheets_.back().blocks.emplace_back(Sheet::Line{.text = tex::text(text.arg(item.label)),
                                                       .colour = {Ink::Accent},
                                                       .handle = {study_.live() ? 1 : 0, index}});
        return false;
    }

    /// "name = formula = its present value".
    Formula equation(const Formula& name, const Term& formula, Expr value) const {
        const Formula line = tex::equals(name, shown(formula));
        const std::optional<double> now = presentValue(working_.graph, value, study_.system());
        return now && !working_.graph.isConstant(value) ? tex::equals(line, tex::number(*now)) : line;
    }
    Formula equation(const Formula& name, const ClosedForm& form) const {
        return equation(name, form.shortest, form.value);
    }

    void writeSystem() {
        for (size_t k = 0; k < working_.rates.size(); ++k) {
            const Formula next =
                tex::brackets(tex::name(model_.independent) + tex::op("+") + tex::number(1.0));
            const int own = working_.variables[k];
            say(tex::equals(model_.discrete ? nameOf(own) + next : nameOf(own, "'"),
                            shown(working_.rates[k])));
        }
        std::vector<Formula> given;
        for (const auto& [left, right] : working_.eliminated)
            given.push_back(tex::equals(shown(left), shown(right)));
        for (const Abbreviation& total : working_.totals)
            given.push_back(tex::equals(tex::name(total.name), shown(total.definition)));
        for (const int parameter : working_.zero)
            given.push_back(tex::equals(tex::name(model_.parameters[parameter].name), tex::number(0.0)));
        if (!given.empty()) say(tex::sentence(Tr::tr("with %1"), {tex::list(given)}));

        if (!working_.nullclines.empty() && shows(WorkingStep::Nullclines)) {
            say(Tr::tr("Nullclines"), Style::Heading);
            for (size_t k = 0; k < 2; ++k) writeNullcline(working_.variables[k], working_.nullclines[k]);
        }
        if (!shows(WorkingStep::Jacobian)) return;
        say(Tr::tr("Jacobian"), Style::Heading);
        std::vector<Formula> cells;
        for (const Term& entry : working_.jacobian) cells.push_back(shown(entry));
        if (cells.empty()) return say(Tr::tr("It has no short formula."), Style::Small);
        writeMatrix(cells);
    }

    /// A matrix cannot wrap, so a wide one is listed entry by entry.
    void writeMatrix(const std::vector<Formula>& cells) {
        constexpr int widestRow = 64;
        const size_t size = working_.variables.size();
        std::vector<qsizetype> widths(size);
        for (size_t k = 0; k < cells.size(); ++k) {
            const bool stacked =
                cells[k].kind == Formula::Kind::Fraction ||
                (!cells[k].children.empty() && cells[k].children.back().kind == Formula::Kind::Fraction);
            widths[k % size] =
                std::max(widths[k % size], toPlainText(cells[k]).size() * (stacked ? 3 : 5) / 5);
        }
        if (size == 1 || std::reduce(widths.begin(), widths.end()) <= widestRow)
            return say(tex::equals(tex::name("J"), matrixOf(cells, size)));
        for (size_t row = 0; row < size; ++row) {
            std::vector<Formula> entries;
            for (size_t column = 0; column < size; ++column)
                entries.push_back(tex::equals(tex::name("J_" + std::to_string(10 * row + column + 11)),
                                              cells[row * size + column]));
            say(tex::list(entries));
        }
    }

    void writeNullcline(int variable, const std::vector<Equation>& curves) {
        const Formula change = model_.discrete ? tex::name("Δ") + nameOf(variable) : nameOf(variable, "'");
        Formula all;
        for (const auto& [left, right] : curves) {
            const Formula curve = toText(left) == "0" ? tex::text(Tr::tr("everywhere"))
                                                      : tex::equals(shown(left), shown(right));
            all = all.empty() ? curve : tex::sentence(Tr::tr("%1 or %2"), {all, curve});
        }
        say(tex::sentence(Tr::tr("%1: %2"), {tex::equals(change, tex::number(0.0)),
                                             all.empty() ? tex::text(Tr::tr("nowhere")) : all}));
    }

    void writeIntegral() {
        const Latest<std::optional<FirstIntegral>> latest = firstIntegralOf(study_);
        if (latest.value == nullptr || latest.stale || !*latest.value || !shows(WorkingStep::Integral))
            return;
        const FirstIntegral& integral = **latest.value;
        say(Tr::tr("First integral"), Style::Heading);
        const bool taken = model_.variableIndex("H") >= 0 || model_.parameterIndex("H") >= 0;
        say(tex::equals(tex::name(taken ? "Φ" : "H"), shown(integral.form.shortest)));
        std::vector<Formula> zeros;
        for (const int parameter : integral.zero)
            zeros.push_back(tex::equals(tex::name(model_.parameters[parameter].name), tex::number(0.0)));
        say(zeros.empty()
                ? tex::text(Tr::tr("It is constant along every orbit."))
                : tex::sentence(Tr::tr("It is constant along every orbit while %1."), {tex::list(zeros)}),
            Style::Small);
    }

    void writeAssumptions() {
        std::vector<Formula> names;
        for (const int parameter : working_.positive)
            names.push_back(tex::name(model_.parameters[parameter].name));
        std::vector<Formula> taken;
        if (!names.empty()) taken.push_back(tex::list(names) + tex::op(">") + tex::number(0.0));
        for (const Inequality& fact : working_.assumed) {
            taken.push_back(shown(*fact.statement));
            if (holds(working_, fact, study_.system()) == false)
                say(tex::sentence(Tr::tr("The conditions need %1, which is false now."), {taken.back()}),
                    Style::Warning);
        }
        if (!taken.empty())
            say(tex::sentence(Tr::tr("The conditions take %1."), {tex::list(taken)}), Style::Small);
    }

    void writeEquilibria() {
        if (!shows(WorkingStep::Equilibria)) return;
        if (working_.threshold)
            say(equation(tex::name("R_0"), working_.threshold->definition, working_.threshold->value));
        for (const Abbreviation& radicand : working_.radicands)
            say(equation(tex::name(radicand.name), radicand.definition, radicand.value));
        const auto feasible = [](const SymbolicEquilibrium& point) { return !point.existence.never; };
        const auto count = std::ranges::count_if(working_.equilibria, feasible);
        int number = 0;
        for (const SymbolicEquilibrium& point : working_.equilibria) {
            if (!feasible(point)) continue;
            if (count > 1 && number == (count + 1) / 2) sheets_.emplace_back();
            ++number;
            say(titleOf(point, number, count), Style::Heading);
            writeEquilibrium(point);
        }
        if (!working_.complete) {
            say(count == 0 ? Tr::tr("No short formula was found for the equilibria.")
                           : Tr::tr("There may be other equilibria, with no short formula."),
                Style::Small);
        } else if (count == 0) {
            say(Tr::tr("There are no feasible equilibria, unless the parameters take special values."),
                Style::Body);
        }
        if (working_.periodic) say(Tr::tr("Angles are given within one turn."), Style::Small);
        if (!working_.smooth && count > 0)
            say(Tr::tr("The equations have a corner or a jump, so they are not linearised here."),
                Style::Small);
    }

    QString titleOf(const SymbolicEquilibrium& point, int number, qsizetype count) const {
        const std::vector<int> infected = model_.infected();
        const auto absent = [&](int i) {
            return point.state.contains(i) && point.state.at(i).value == Graph::zero;
        };
        const bool set = point.free.size() > (point.equation ? 1 : 0);
        const QString title = set ? Tr::tr("A set of equilibria")
                              : infected.empty()
                                  ? (model_.discrete ? Tr::tr("Fixed point") : Tr::tr("Equilibrium"))
                              : std::ranges::all_of(infected, absent) ? Tr::tr("Disease-free equilibrium")
                                                                      : Tr::tr("Endemic equilibrium");
        return count > 1 ? QString("%1. %2").arg(number).arg(title) : title;
    }

    void writeEquilibrium(const SymbolicEquilibrium& point) {
        std::vector<Formula> state;
        for (const auto& [variable, form] : point.state) state.push_back(equation(nameOf(variable), form));
        if (!state.empty()) say(tex::list(state));
        std::vector<Formula> free;
        for (const int variable : point.free) free.push_back(nameOf(variable));
        if (point.equation) {
            say(tex::sentence(Tr::tr("%1, whose roots have no short formula"),
                              {tex::equals(shown(*point.equation), tex::number(0.0))}));
        } else if (!free.empty()) {
            say(tex::sentence(Tr::tr("for any %1"), {tex::list(free)}));
        }
        if (working_.smooth && shows(WorkingStep::Linearisation)) writeLinearisation(point);
        if (!shows(WorkingStep::Conditions)) return;
        if (!point.existence.all.empty())
            writeConditions(point.existence,
                            free.empty() ? Tr::tr("Exists if %1") : Tr::tr("Feasible where %1"));
        if (!working_.smooth) return;
        const bool set = !free.empty() && !point.equation;
        if (!point.stability) return say(Tr::tr("Its stability has no short formula."), Style::Small);
        if (point.stability->critical)
            return say(Tr::tr("Its linearisation never shows it to be stable."), Style::Body);
        if (point.stability->never) return say(Tr::tr("Always unstable."), Style::Body);
        if (point.stability->all.empty())
            return say(set                           ? Tr::tr("It attracts nearby orbits.")
                       : point.existence.all.empty() ? Tr::tr("Always stable.")
                                                     : Tr::tr("Stable whenever it exists."),
                       Style::Body);
        const bool absent = std::ranges::any_of(point.existence.all, [&](const Inequality& one) {
            return holds(working_, one, study_.system()) == false;
        });
        writeConditions(*point.stability, set ? Tr::tr("Attracts where %1") : Tr::tr("Stable if %1"),
                        !absent);
    }

    void writeLinearisation(const SymbolicEquilibrium& point) {
        std::vector<Formula> cells;
        for (const ClosedForm& entry : point.jacobian) cells.push_back(shown(entry.shortest));
        if (cells.empty()) return say(Tr::tr("Its Jacobian has no short formula."), Style::Small);
        writeMatrix(cells);
        const auto applied = [](const char* name) {
            return Formula{Formula::Kind::Upright, name + QStringLiteral("\u2009")} + tex::name("J");
        };
        if (point.trace) say(equation(applied("tr"), *point.trace));
        if (point.determinant) say(equation(applied("det"), *point.determinant));
        // Those of a matrix of numbers come with the general solution.
        const auto isNumber = [&](const ClosedForm& form) { return working_.graph.isConstant(form.value); };
        if (cells.size() == 1 ||
            (working_.linear && cells.size() == 4 && std::ranges::all_of(point.jacobian, isNumber)))
            return;
        std::vector<Formula> values;
        for (size_t k = 0; k < point.eigenvalues.size(); ++k) {
            values.push_back(tex::equals(indexed("λ", k), shown(point.eigenvalues[k].shortest)));
            if (k >= point.eigenvectors.size()) continue;
            values.push_back(tex::equals(indexed("v", k), columnOf({point.eigenvectors[k][0].shortest,
                                                                    point.eigenvectors[k][1].shortest})));
            say(tex::list(std::exchange(values, {})));
        }
        if (!values.empty()) say(tex::list(values));
    }

    void writeConditions(const Inequalities& conditions, QString lead, bool judged = true) {
        for (const Inequality& condition : conditions.all) {
            Formula text = tex::sentence(
                std::exchange(lead, Tr::tr("and %1")),
                {condition.statement ? shown(*condition.statement)
                                     : tex::text(Tr::tr("a condition with no short formula holds"))});
            const std::optional<bool> now =
                judged ? holds(working_, condition, study_.system()) : std::nullopt;
            if (!now) {
                say(std::move(text));
                continue;
            }
            sheets_.back().blocks.emplace_back(Sheet::Line{
                .text = tex::sentence(*now ? Tr::tr("%1: true now") : Tr::tr("%1: false now"), {text}),
                .colour = {*now ? Ink::Stable : Ink::Unstable},
                .bullet = *now ? Shape::Disc : Shape::Cross});
        }
    }

    void writeGeneralSolution() {
        const auto& solution = study_.quick("general solution", study_.key(),
                                            [&] { return generalSolutionOf(study_.system()); });
        if (!solution) return;
        sheets_.emplace_back();
        if (!shows(WorkingStep::Solution)) return;
        say(model_.parameters.empty() ? Tr::tr("General solution")
                                      : Tr::tr("General solution, at the present values"),
            Style::Heading);
        for (size_t k = 0; k < solution->eigenvectors.size(); ++k) {
            const Term& value = solution->eigenvalues[std::min(k, solution->eigenvalues.size() - 1)];
            say(tex::list({tex::equals(indexed("λ", k), shown(value)),
                           tex::equals(indexed("v", k), columnOf(solution->eigenvectors[k]))}));
        }
        Formula sum = solution->equilibrium ? columnOf(*solution->equilibrium) + tex::op("+") : Formula();
        for (size_t k = 0; k < 2; ++k) {
            const auto& [factor, vector] = solution->modes[k];
            if (k > 0) sum = sum + tex::op("+");
            sum = sum + indexed("c", k) +
                  (factor.kind == Term::Kind::Number
                       ? Formula()
                       : Formula{Formula::Kind::Upright, QStringLiteral("\u2009")} + shown(factor)) +
                  columnOf(vector);
        }
        const std::vector<int>& kept = study_.system().reduced().kept;
        say(tex::equals(matrixOf({nameOf(kept[0]), nameOf(kept[1])}, 1), sum));
    }

    Study& study_;
    const Model& model_;
    const Working& working_;
    const QStringList& hidden_;
    std::vector<Sheet> sheets_;
};

}  // namespace

std::vector<ViewControl::Item> workingSteps() {
    return {{"nullclines", Tr::tr("Nullclines")},  {"equilibria", Tr::tr("Equilibria")},
            {"jacobian", Tr::tr("Jacobian")},      {"linearisation", Tr::tr("Linearisation")},
            {"conditions", Tr::tr("Conditions")},  {"solution", Tr::tr("General solution")},
            {"integral", Tr::tr("First integral")}};
}

std::vector<Sheet> workingSheets(Study& study, const QStringList& hidden) {
    const Latest<Working> latest = workingOf(study);
    if (!latest.error.isEmpty()) throw Failure(latest.error);
    // Conditions that took a parameter to be positive may be false once it is not.
    if (latest.value == nullptr || latest.stale) return {};
    return WorkingWriter(study, *latest.value, hidden).write();
}

}  // namespace retrato
