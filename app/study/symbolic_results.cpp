#include "app/study/symbolic_results.h"

#include <QRegularExpression>

#include "app/text/messages.h"
#include "core/epidemic/symbolic.h"

namespace retrato {
namespace {

Key structureKey(Study& study) {
    return Key(study.modelKey(), signsOf(study.system()),
               toQt(study.system().axes().front() + "," + study.system().axes().back()));
}

std::optional<ThresholdFormula> thresholdFormulaOf(const System& system, const Control& control) {
    const std::optional<SymbolicR0> r0 = symbolicR0(system.modelPtr());
    if (!r0 || !r0->agrees(system, nextGeneration(system, control))) return {};
    return ThresholdFormula{r0->graph, r0->expression, r0->formula};
}

Term withNumbers(Term term, const std::vector<Abbreviation>& totals, const Graph& graph,
                 const System& system) {
    if (term.kind == Term::Kind::Name) {
        const auto total = std::ranges::find(totals, term.text, &Abbreviation::name);
        if (total != totals.end())
            return Term::number(presentValue(graph, total->value, system).value_or(NAN));
        if (term.text == "π" && system.model().parameterIndex("π") < 0) return Term::name("pi");
    }
    const int started = term.kind == Term::Kind::Call ? system.model().variableIndex(term.text) : -1;
    if (started >= 0 && toText(term.children.at(0)) == "0") return Term::number(system.start()[started]);
    for (Term& child : term.children) child = withNumbers(std::move(child), totals, graph, system);
    return term;
}

}  // namespace

Latest<Working> workingOf(Study& study) {
    return study.slow<Working>("working", structureKey(study), Tr::tr("Working it out in symbols"),
                               [system = study.system()](const SlowRun<Working>& run) {
                                   return workingOf(system, thresholdFormulaOf(system, run.control),
                                                    run.control);
                               });
}

Latest<std::optional<FirstIntegral>> firstIntegralOf(Study& study) {
    using Found = std::optional<FirstIntegral>;
    return study.slow<Found>("first-integral", structureKey(study), Tr::tr("Seeking a first integral"),
                             [system = study.system()](const SlowRun<Found>& run) {
                                 return isOrdinary(system.model()) ? firstIntegralOf(system, run.control)
                                                                   : Found();
                             });
}

QString explicitText(const Term& formula, const std::vector<Abbreviation>& totals, const Graph& graph,
                     const System& system) {
    // In `toText`, a space that touches no operator is a product.
    static const QRegularExpression product("(?<![-+*/,<>=]) (?![-+*/<>=!])");
    return toQt(toText(withNumbers(formula, totals, graph, system))).replace(product, "*");
}

}  // namespace retrato
