#include "app/export/listings.h"

#include "app/study/portrait_results.h"
#include "app/text/csv.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/text/portrait_text.h"
#include "app/views/phase/phase.h"
#include "core/expression/derivative.h"

namespace retrato {
namespace {

constexpr int rowsInOrbit = 1000;
constexpr double mostCells = 20e6;
/// A larger matrix would run off a page.
constexpr int mostListedRows = 10;
constexpr int latexDigits = 4;

QStringList columnNames(const Model& model) {
    QStringList names;
    for (const Variable& variable : model.variables) names << toQt(variable.name);
    return names;
}

/// Numbers between commas, with no end of line.
QString cellsOf(const Vector& numbers) {
    std::string line;
    appendCsvLine(line, numbers);
    return toQt(line).trimmed();
}

/// Evenly spaced, and more closely where the solver needed many steps; a map's iterates.
Vector sampleTimes(const Orbit& orbit, bool discrete) {
    const int steps = discrete ? orbit.points() - 1 : rowsInOrbit * (1 + orbit.points() / (rowsInOrbit / 2));
    if (orbit.points() == 1) return {orbit.time(0)};
    Vector times;
    for (int k = 0; k <= steps; ++k)
        times.push_back(discrete ? orbit.time(k)
                                 : orbit.time(0) + (orbit.endTime() - orbit.time(0)) * k / steps);
    return times;
}

QString display(const QString& math) { return "\\[\n" + math + "\n\\]\n"; }

Formula tupleOf(const std::vector<Formula>& items) { return tex::brackets(tex::list(items)); }

/// Of all the variables, before any total removes one. Empty where an entry is too long to print.
Formula symbolicJacobian(const Model& model) {
    Graph graph = model.graph;
    std::vector<Expr> rates;
    for (const Variable& variable : model.variables) rates.push_back(variable.rate);
    std::vector<Formula> cells;
    for (const std::vector<Partial>& row : gradients(graph, rates)) {
        const size_t first = cells.size();
        cells.resize(first + rates.size(), tex::number(0.0));
        for (const Partial& partial : row) {
            const std::optional<Term> term = toTerm(model, graph, partial.value);
            if (!term) return {};
            cells[first + partial.variable] = tex::term(*term);
        }
    }
    return tex::brackets(tex::grid(std::move(cells), model.size()));
}

QString jacobians(Study& study) {
    const Model& model = study.model();
    if (model.hasDelays()) return {};
    if (model.size() > mostListedRows)
        return "% " + Tr::tr("The Jacobian has more than %1 rows and is left out.").arg(mostListedRows) +
               '\n';
    const auto at = [](const std::vector<Formula>& place, const Formula& matrix) {
        return display(toLatexMath(tex::equals(tex::name("J") + tupleOf(place), matrix)));
    };
    std::vector<Formula> names;
    for (const Variable& variable : model.variables) names.push_back(tex::name(variable.name));
    const Formula general = symbolicJacobian(model);
    QString out = general.empty() ? "% " + Tr::tr("The general Jacobian is too long to print.") + '\n'
                                  : at(names, general);
    if (study.system().dependsOnTime()) return out;
    for (const Equilibrium& point : equilibriaOf(study).points) {
        std::vector<Formula> place;
        for (const double value : point.state) place.push_back(tex::number(value, latexDigits));
        out += "% " + nameOf(point) + '\n' +
               at(place, tex::matrix(study.system().rate().jacobianAt(point.state), latexDigits));
    }
    return out;
}

QString orbitsCsv(Study& study) {
    const System& system = study.system();
    std::string rows;
    int number = 0;
    double cells = 0;
    const auto add = [&](const Orbit& orbit) {
        const Vector times = sampleTimes(orbit, system.discrete());
        cells += static_cast<double>(times.size()) * (system.size() + 2);
        if (cells > mostCells)
            throw Failure(
                Tr::tr("The table is too large: the limit is %1 million cells.").arg(mostCells / 1e6));
        ++number;
        for (auto [t, row] : tableRows(orbit, times)) {
            row.insert(row.begin(), {static_cast<double>(number), t});
            appendCsvLine(rows, row);
        }
    };
    for (const int index : shownOrbits(study.scene())) add(orbitOf(study, index));
    const Range span = system.timeSpan();
    for (const Vector& start : backgroundStarts(study))
        add(solveOrbit(system, start, span.low, span.high, {.control = study.control().quiet()}));
    if (number == 0) throw Failure(Tr::tr("There are no orbits to export."));
    return csvLine(QStringList{"orbit", toQt(study.model().independent)} + columnNames(study.model())) +
           toQt(rows);
}

QString nullclinesCsv(Study& study) {
    const Plane& plane = planeOf(study);
    if (plane.isLine()) throw Failure(Tr::tr("A model of one dimension has no nullclines."));
    const QStringList axes{toQt(plane.x().name), toQt(plane.y().name)};
    QString out = csvLine(QStringList{"nullcline", "piece"} + axes);
    for (const int axis : {0, 1}) {
        double piece = 0;
        for (const Polyline& line : nullclineOf(study, axis).lines) {
            ++piece;
            for (const Point point : line)
                out += csvCell(axes[axis]) + ',' + cellsOf({piece, point.x, point.y}) + '\n';
        }
    }
    return out;
}

QString equilibriaCsv(Study& study) {
    const Equilibria& found = equilibriaOf(study);
    const int dimension = study.system().dimension();
    QStringList header = columnNames(study.model()) + QStringList{"kind", "stability"};
    for (int k = 1; k <= dimension; ++k) header << QString("re_%1").arg(k) << QString("im_%1").arg(k);
    QString out = csvLine(header);
    const auto add = [&](const Vector& state, const QString& kind, Stability stability,
                         const ComplexVector& values) {
        out += cellsOf(state) + ',' + kind + ',' + idOf(stability);
        for (int k = 0; k < dimension; ++k)
            out += ',' + (k < std::ssize(values) ? cellsOf({values[k].real(), values[k].imag()}) : ",");
        out += '\n';
    };
    for (const Equilibrium& point : found.points)
        add(point.state, idOf(point.kind), point.stability, point.eigenvalues);
    int number = 0;
    for (const EquilibriumSet& set : found.sets) {
        const QString kind = QString("set-%1").arg(++number);
        for (size_t k = 0; k < set.points.size(); ++k)
            add(set.points[k], kind, k < set.stability.size() ? set.stability[k] : Stability::Undecided, {});
    }
    return out;
}

QString equationsLatex(Study& study) {
    const Model& model = study.model();
    QStringList lines;
    for (const Equation& equation : model.equations)
        lines << "  " + toLatexMath(tex::term(equation.left)) +
                     " &= " + toLatexMath(tex::term(equation.right));
    for (const Clause& clause : model.clauses) lines << "  &" + toLatexMath(clauseFormula(clause));
    QString out = "\\begin{align*}\n" + lines.join(" \\\\\n") + "\n\\end{align*}\n";
    QStringList values;
    for (size_t k = 0; k < model.parameters.size(); ++k) {
        values << toLatex(tex::equals(tex::name(model.parameters[k].name),
                                      tex::number(study.system().parameters()[k], latexDigits)));
    }
    if (!values.isEmpty()) out += "\\begin{center}\n" + values.join(",\\quad\n") + "\n\\end{center}\n";
    return out + jacobians(study);
}

}  // namespace

QString listingOf(const ExportRequest& request, const Control& control) {
    Study study = Study::ofPictures(request.scene, control);
    switch (request.product) {
        case ExportRequest::Product::OrbitsCsv: return orbitsCsv(study);
        case ExportRequest::Product::NullclinesCsv: return nullclinesCsv(study);
        case ExportRequest::Product::EquilibriaCsv: return equilibriaCsv(study);
        default: return equationsLatex(study);
    }
}

}  // namespace retrato
