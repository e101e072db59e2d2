#include "app/study/portrait_results.h"

#include <algorithm>

#include "app/study/epidemic_results.h"
#include "app/text/messages.h"
#include "core/numeric/scaling.h"

namespace retrato {
namespace {

Key momentKey(Study& study) {
    return Key(study.key(), planeOf(study).lift({1, 1}),
               study.system().dependsOnTime() ? cursorTime(study) : 0);
}

QString textOf(const QString& typed, const std::optional<StateFunction>& declared) {
    if (!typed.trimmed().isEmpty()) return typed;
    return declared ? toQt(toText(declared->written)) : QString();
}

std::optional<Equilibrium> nearestOnSets(Study& study) {
    const Scaling scaling(boxOf(study));
    const Vector& start = study.system().start();
    const Vector* nearest = nullptr;
    for (const EquilibriumSet& set : equilibriaOf(study).sets) {
        for (const Vector& point : set.points) {
            if (nearest == nullptr || scaling.distance(point, start) < scaling.distance(*nearest, start))
                nearest = &point;
        }
    }
    if (nearest == nullptr) return std::nullopt;
    return classify(study.system(), *nearest, boxOf(study));
}

}  // namespace

const Function& planeRateOf(Study& study) {
    const Function& rate = planeOf(study).rate();
    if (!rate.dependsOnTime()) return rate;
    return study.quick("frozen plane rate", momentKey(study), [&] { return rate.atTime(cursorTime(study)); });
}

Key planeKey(Study& study) { return Key(momentKey(study), windowOf(study)); }

Function onPlane(Study& study, const Function& ofState) {
    const Function function = ofState.after(planeOf(study).embedding());
    return function.dependsOnTime() ? function.atTime(cursorTime(study)) : function;
}

const Function& axisRatesOf(Study& study) {
    const Function& rates = planeOf(study).axisRates();
    if (!rates.dependsOnTime()) return rates;
    return study.quick("frozen axis rates", momentKey(study),
                       [&] { return rates.atTime(cursorTime(study)); });
}

const ZeroCurves& nullclineOf(Study& study, int axis, bool toEdges) {
    return study.quick("nullcline " + std::to_string(axis), Key(planeKey(study), toEdges), [&] {
        return zeroCurves(axisRatesOf(study), axis, toEdges ? shownWindowOf(study) : windowOf(study),
                          study.control());
    });
}

bool awaitsEquilibria(Study& study) {
    equilibriaOf(study);
    return std::ranges::count(study.deferred(), "equilibria", &Study::SlowJob::id) > 0;
}

const Equilibrium* equilibriumInFocus(Study& study) {
    const Equilibria& equilibria = equilibriaOf(study);
    if (const int index = selectedEquilibrium(study); index >= 0) return &equilibria.points[index];
    const Key key(study.key(), boxOf(study), equilibria.sets.size());
    const auto& nearest = study.quick("nearest point of a set", key, [&] { return nearestOnSets(study); });
    return nearest ? &*nearest : nullptr;
}

TypedFunction readFunction(Study& study, const QString& text) {
    Graph graph = study.model().graph;
    const StateFunction parsed = parseStateFunction(study.model(), graph, text.toStdString());
    const std::vector<int> used = graph.leaves(parsed.value, Op::Variable);
    Vector equilibrium;
    if (!used.empty() && used.back() >= study.model().size()) {
        const Equilibrium* focus = equilibriumInFocus(study);
        if (focus == nullptr)
            throw Failure(Tr::tr("The function uses eq(…), but there is no equilibrium in the ranges."));
        equilibrium = focus->state;
    }
    return {parsed.written, study.system().compile(graph, {&parsed.value, 1}, {}, equilibrium)};
}

QString dulacWeightOf(Study& study) {
    const QString text = textOf(study.scene().get(dulacWeight), study.model().dulac);
    return text.isEmpty() ? "1" : text;
}

QString lyapunovTextOf(Study& study) {
    QString text = textOf(study.scene().get(lyapunovText), study.model().lyapunov);
    if (!text.isEmpty()) return text;
    if (const LyapunovCandidate* candidate = lyapunovCandidateOf(study))
        return toQt(toText(candidate->written));
    QStringList squares;
    for (const int variable : study.system().reduced().kept) {
        squares << QString("(%1 - eq(%1))^2").arg(toQt(study.model().variables[variable].name));
    }
    return squares.join(" + ");
}

bool isPlanarFlow(const Model& model) {
    return model.dimension() == 2 && !model.discrete && hasFixedField(model);
}

Latest<DulacResult> dulacOf(Study& study) {
    const Plane& plane = planeOf(study);
    if (plane.isSlice() || plane.isLine()) {
        throw Failure(Tr::tr("Dulac's test needs two axes that fix the whole state."));
    }
    const QString text = dulacWeightOf(study);
    const Function weight = onPlane(study, readFunction(study, text).value);
    return study.slow<DulacResult>(
        "dulac", Key(planeKey(study), text, selectedEquilibrium(study)), Tr::tr("Dulac's test"),
        [weight, plane, window = windowOf(study)](const SlowRun<DulacResult>& run) {
            return testDulac(weight, plane.rate(), plane.constraints(), window, run.control);
        });
}

}  // namespace retrato
