#include "app/data/guess_target.h"

#include "app/text/messages.h"

namespace retrato {
namespace {

bool headingSays(const std::string& heading, std::string_view words) {
    return std::ranges::any_of(wordsOf(heading),
                               [&](const std::string& word) { return isOneOf(word, words); });
}

}  // namespace

QString targetCalled(const Model& model, const std::string& heading) {
    const QStringList targets = targetsOf(model);
    if (const QString name = toQt(canonicalName(heading)); targets.contains(name)) return name;
    for (const QString& target : targets)
        if (target.compare(toQt(heading), Qt::CaseInsensitive) == 0) return target;
    const auto says = [&](const std::string& meaning) { return folded(meaning) == folded(heading); };
    for (const Variable& variable : model.variables)
        if (says(variable.meaning.text) || says(variable.meaning.in("pt")) || says(variable.meaning.in("es")))
            return toQt(variable.base);
    return {};
}

int caseCountScore(const std::string& heading) {
    if (!headingSays(heading, "cases casos confirmed confirmados notificacoes notificaciones incidence"))
        return 0;
    // Further words make it an estimate, an average or a rate.
    const int words = std::min(static_cast<int>(wordsOf(heading).size()), 10);
    return 30 - 2 * words + (headingSays(heading, "new novos nuevos") ? 3 : 0);
}

QString usualTarget(const Model& model, const Series& series, bool published) {
    const std::vector<int> infected = model.infected();
    const QString name = toQt(model.variables[infected.empty() ? 0 : infected.back()].base);
    const bool counted =
        (published || caseCountScore(series.name) > 0 || looksCumulative(series)) &&
        !headingSays(series.name, "active ativos activos ill sick infected infectados prevalence");
    const QString entering = "new(" + name + ")";
    Graph graph = model.graph;
    const bool possible =
        !infected.empty() && failureOf([&] { parseTarget(model, graph, entering.toStdString()); }).isEmpty();
    return counted && possible ? entering : name;
}

}  // namespace retrato
