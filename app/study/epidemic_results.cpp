#include "app/study/epidemic_results.h"

#include "app/study/results.h"
#include "app/text/messages.h"

namespace retrato {

bool hasInfected(const Model& model) { return !model.infected().empty(); }

const NextGeneration& nextGenerationOf(Study& study) {
    return study.quick("next-generation", study.key(),
                       [&] { return nextGeneration(study.system(), study.control()); });
}

const SymbolicR0* symbolicR0Of(Study& study) {
    const std::optional<SymbolicR0>& symbolic =
        study.quick("symbolic-r0", study.modelKey(), [&] { return symbolicR0(study.system().modelPtr()); });
    return symbolic && symbolic->agrees(study.system(), nextGenerationOf(study)) ? &*symbolic : nullptr;
}

const Outbreak& outbreakOf(Study& study, int index) {
    return study.quick("outbreak", Key(study.key(), orbitStart(study, index)), [&] {
        return outbreakOf(study.system(), orbitOf(study, index), nextGenerationOf(study));
    });
}

const LyapunovCandidate* lyapunovCandidateOf(Study& study) {
    if (!hasInfected(study.model()) || !isOrdinary(study.model()) ||
        study.model().size() > mostSuggestedVariables)
        return nullptr;
    const NextGeneration& threshold = nextGenerationOf(study);
    Vector endemic;
    if (!study.model().regions.empty()) {
        endemic = regionalOutlookOf(study).value->endemic.value_or(Vector());
    } else if (threshold.r0 > 1) {
        for (const Equilibrium& point : equilibriaOf(study).points) {
            const auto present = [&](int i) { return point.state[i] > 1e-9 * maxNorm(point.state); };
            const bool better = endemic.empty() || point.stability == Stability::Stable;
            if (better && std::ranges::min(point.state) >= 0 &&
                std::ranges::any_of(threshold.infected, present))
                endemic = point.state;
        }
    }
    const auto& candidate = study.quick("lyapunov-candidate", Key(study.key(), endemic),
                                        [&] { return suggestLyapunov(study.system(), threshold, endemic); });
    return candidate ? &*candidate : nullptr;
}

const Mobility& mobilityOf(Study& study) {
    return study.quick("mobility", study.key(), [&] { return mobilityOf(study.system()); });
}

Latest<RegionalOutlook> regionalOutlookOf(Study& study) {
    constexpr int mostLiveVariables = 100;
    const System& system = study.system();
    if (system.size() <= mostLiveVariables) {
        return {&study.quick("regional-outlook", study.key(),
                             [&] { return regionalOutlook(system, study.control().quiet()); })};
    }
    return study.slow<RegionalOutlook>(
        "regional-outlook", study.key(), Tr::tr("Settling the regions"),
        [system](const SlowRun<RegionalOutlook>& run) { return regionalOutlook(system, run.control); });
}

}  // namespace retrato
