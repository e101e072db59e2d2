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
