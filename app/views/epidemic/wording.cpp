#include "app/views/epidemic/wording.h"

#include <cmath>

#include "app/study/results.h"
#include "app/text/messages.h"
#include "core/epidemic/infections.h"

namespace retrato {
namespace {

/// Longer lists of regions are cut short.
constexpr int mostNamed = 12;

QString shortened(QStringList items) {
    if (items.size() > mostNamed) items = items.first(mostNamed) << QStringLiteral("…");
    return items.join(u", ");
}

Formula componentsOf(const Model& model, const Mobility& mobility, const std::vector<int>& components) {
    QStringList sets;
    for (const int component : components) {
        QStringList names;
        for (const int region : mobility.components[component]) names << toQt(model.regions[region]);
        sets << u'{' + shortened(names) + u'}';
    }
    return tex::text(shortened(sets));
}

Formula moment(double t, int digits) { return tex::equals(tex::name("t"), tex::number(t, digits)); }

Formula peakLine(const Outbreak& outbreak, const Orbit& orbit, const Formula& height, int digits) {
    const QString peak = outbreak.stillRising                 ? Tr::tr("Highest at the end: %1 at %2")
                         : outbreak.peakTime == orbit.time(0) ? Tr::tr("Highest at the start: %1 at %2")
                                                              : Tr::tr("Peak: %1 at %2");
    return tex::sentence(peak, {height, moment(outbreak.peakTime, digits)});
}

/// Only an outbreak that has ended has a final size. In an endemic the count goes on, and passes the
/// population.
Formula sizeLine(const ModelPtr& model, const Outbreak& outbreak, const Orbit& orbit, int digits) {
    constexpr double leftWhenOver = 0.01;
    double left = 0;
    for (const int variable : outbreak.counted) left += outbreak.final[variable];
    const Roles& roles = infectionsOf(model)->roles;
    double population = 0;
    for (int i = 0; i < model->size(); ++i) {
        if (roles.of[i] == Role::Host && !roles.homes[i].empty()) population += orbit.state(0)[i];
    }
    const bool fractions = std::abs(population - 1) < 0.01;
    const double cases = *outbreak.infections;
    const Formula count = tex::number(cases, digits);
    if (left > leftWhenOver * outbreak.peak || (population > 0 && cases > population)) {
        return tex::sentence(
            fractions ? Tr::tr("Infections by %2: %1 per head") : Tr::tr("Infections by %2: %1"),
            {count, moment(orbit.endTime(), digits)});
    }
    return fractions ? tex::sentence(Tr::tr("Final size: %1 of the population"),
                                     {percentage(cases / population, digits)})
                     : tex::sentence(Tr::tr("Final size: %1 infections"), {count});
}

/// "E + I = 0.3", so that a peak says what it sums.
Formula heightOf(const Model& model, const Outbreak& outbreak, int digits) {
    constexpr size_t mostSummed = 6;
    QStringList names;
    for (const int variable : outbreak.counted) names << toQt(model.variables[variable].base);
    names.removeDuplicates();
    const Formula height = tex::number(outbreak.peak, digits);
    if (std::cmp_greater(names.size(), mostSummed) ||
        model.infected().size() == std::max<size_t>(1, model.regions.size()))
        return tex::sentence(Tr::tr("%1 infected"), {height});
    return tex::equals(tex::name(names.join(" + ").toStdString()), height);
}

}  // namespace

Formula r0Symbol() { return tex::name("R_0"); }

Formula percentage(double fraction, int digits) {
    return tex::number(100 * fraction, digits) + Formula{Formula::Kind::Upright, "%"};
}

Formula r0Equation(Study& study, int digits) {
    const SymbolicR0* symbolic = symbolicR0Of(study);
    const Formula left = symbolic != nullptr && symbolic->formula
                             ? tex::equals(r0Symbol(), tex::term(*symbolic->formula))
                             : r0Symbol();
    return tex::equals(left, tex::number(*nextGenerationOf(study).r0, digits));
}

std::vector<Formula> r0Remarks(const NextGeneration& threshold, int digits) {
    std::vector<Formula> remarks;
    if (threshold.alternating) {
        const Formula square = tex::equals(tex::scripts(r0Symbol(), {}, tex::number(2.0)),
                                           tex::number(*threshold.r0 * *threshold.r0, digits));
        remarks.push_back(tex::sentence(Tr::tr("This counts one passage between host and vector. The "
                                               "classical number, from host to host, is %1."),
                                        {square}));
    }
    if (threshold.beforeVaccination)
        remarks.push_back(tex::text(Tr::tr("This is the number before anyone is vaccinated.")));
    if (threshold.seasonal && std::abs(*threshold.r0OfMeans - *threshold.r0) <= 1e-7 * *threshold.r0) {
        remarks.push_back(tex::text(Tr::tr("This is the threshold of a whole period, not of one instant.")));
    } else if (threshold.seasonal) {
        remarks.push_back(tex::sentence(Tr::tr("This is the threshold of a whole period, by Floquet "
                                               "multipliers. The mean rates would give %1."),
                                        {tex::number(*threshold.r0OfMeans, digits)}));
    }
    return remarks;
}

std::vector<Formula> outbreakLines(Study& study, int index, int digits) {
    const Outbreak& outbreak = outbreakOf(study, index);
    const auto number = [&](double value) { return tex::number(value, digits); };
    const Orbit& orbit = orbitOf(study, index);
    const NextGeneration& threshold = nextGenerationOf(study);
    std::vector<Formula> lines{peakLine(outbreak, orbit, heightOf(study.model(), outbreak, digits), digits)};
    if (outbreak.infections) lines.push_back(sizeLine(study.system().modelPtr(), outbreak, orbit, digits));
    if (outbreak.reproductionAtStart && (!threshold.r0 || threshold.beforeVaccination)) {
        lines.push_back(tex::sentence(Tr::tr("Effective reproduction number at the start: %1"),
                                      {number(*outbreak.reproductionAtStart)}));
    }
    if (outbreak.doublingTime) {
        lines.push_back(
            tex::sentence(Tr::tr("Doubling time at first: %1"), {number(*outbreak.doublingTime)}));
    }
    if (outbreak.herdImmunity > 0) {
        const QString herd =
            threshold.alternating ? Tr::tr("Herd immunity: %1 of the hosts") : Tr::tr("Herd immunity: %1");
        lines.push_back(tex::sentence(herd, {percentage(*outbreak.herdImmunity, digits)}));
    }
    if (outbreak.vaccination > 0) {
        lines.push_back(tex::sentence(Tr::tr("To prevent it, vaccinate %1 of the susceptible"),
                                      {percentage(*outbreak.vaccination, digits)}));
    }
    return lines;
}

std::vector<Formula> networkLines(const Model& model, const Mobility& mobility) {
    if (mobility.irreducible()) return {tex::text(Tr::tr("Strongly connected: each reaches all others."))};
    std::vector<int> passed;
    for (int k = 0; k < std::ssize(mobility.components); ++k) {
        if (std::ranges::count(mobility.sources, k) + std::ranges::count(mobility.attractors, k) == 0)
            passed.push_back(k);
    }
    std::vector<Formula> lines{
        tex::text(Tr::tr("Reducible: %1 strong components.").arg(mobility.components.size()))};
    const std::pair<QString, std::vector<int>> kinds[] = {{Tr::tr("Sources: %1."), mobility.sources},
                                                          {Tr::tr("Passed through: %1."), passed},
                                                          {Tr::tr("Attractors: %1."), mobility.attractors}};
    for (const auto& [sentence, components] : kinds) {
        if (!components.empty())
            lines.push_back(tex::sentence(sentence, {componentsOf(model, mobility, components)}));
    }
    return lines;
}

QString nameOf(Fate fate) {
    switch (fate) {
        case Fate::DiseaseFree: return Tr::tr("disease-free");
        case Fate::Endemic: return Tr::tr("endemic");
        case Fate::Spared: return Tr::tr("never reached");
        case Fate::Empty: return Tr::tr("empty");
        case Fate::Unknown: return Tr::tr("not known");
    }
    return {};
}

Formula globalStabilityLine(const Model& model, const GlobalStability& global) {
    using enum GlobalStability::Verdict;
    if (global.verdict == DiseaseFree)
        return tex::text(Tr::tr("Globally stable: every outbreak dies out, by a linear Lyapunov function."));
    if (global.verdict == Endemic)
        return tex::text(
            Tr::tr("Globally stable: on the settled populations every outbreak tends to the endemic state, "
                   "by Volterra's Lyapunov function."));
    QStringList names;
    for (const int region : global.failing) names << toQt(model.regions[region]);
    return tex::text(
        Tr::tr("The test for global stability is inconclusive: it fails in %1.").arg(shortened(names)));
}

float strength(double value, double greatest) {
    return greatest > 0 ? static_cast<float>(std::sqrt(std::abs(value) / greatest)) : 0;
}

double momentOnView(Study& study) {
    if (study.scene().cursor || !hasInfected(study.model())) return cursorTime(study);
    return outbreakOf(study, selectedOrbitIndex(study)).peakTime;
}

ViewControl timeControl(Study& study) {
    return {.kind = ViewControl::Kind::Slider,
            .id = "cursor",
            .label = Tr::tr("Time"),
            .tip = Tr::tr("The moment on view, along the selected orbit"),
            .value = momentOnView(study),
            .range = study.system().timeSpan(),
            .apply = [](Scene& scene, const QVariant& value) { scene.cursor = value.toDouble(); }};
}

}  // namespace retrato
