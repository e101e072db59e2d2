#include "app/views/chance/chance_settings.h"

#include <cmath>
#include <numeric>

#include "app/study/results.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

constexpr Range runsOnView{1, 20'000};

const Option<double> populationOption{
    "chance.population", 0, {"The number of individuals. 0 takes the model's own", nullptr, {0, 1e15}}};
const Option<QString> chanceMethodOption{"chance.method", "jump", {"`jump` or `diffusion`", [](const Model&) {
                                                                       return QStringList{"jump",
                                                                                          "diffusion"};
                                                                   }}};
const Option<int> runsOption{
    "chance.runs", 200, {"How many random runs there are", nullptr, {1, runsOnView.high}}};
const Option<int> seedOption{"chance.seed", 1, {"The seed of the random runs"}};

constexpr Range seedsOnView{0, 1e9};
constexpr Range usualPopulations{10, 100'000};
/// Variables that sum to no more than this are taken for fractions, of `assumedPopulation` unless one is
/// declared.
constexpr double mostOfFractions = 2;
constexpr double assumedPopulation = 1000;

/// How much of the model's unit the whole population is: 1 for fractions, the head count for counts.
double wholeOf(Study& study) {
    if (study.model().population) return 1;
    const Vector& start = study.system().start();
    const double sum = std::accumulate(start.begin(), start.end(), 0.0);
    if (sum > 0) return sum;
    const Vector end = orbitOf(study, 0).endState();
    return std::max(std::round(std::accumulate(end.begin(), end.end(), 0.0)), 1.0);
}

double ownPopulation(Study& study) {
    if (study.model().population) return populationOf(study.system());
    const double whole = wholeOf(study);
    const auto isWhole = [](double value) { return value == std::round(value); };
    const bool counts = whole > mostOfFractions || (study.model().infected().empty() &&
                                                    std::ranges::all_of(study.system().start(), isWhole));
    return counts ? whole : assumedPopulation;
}

double chosenPopulation(Study& study) {
    const double chosen = study.scene().get(populationOption);
    return chosen > 0 ? chosen : ownPopulation(study);
}

ViewControl wholeNumberControl(Study& study, const Option<int>& option, Range range, const QString& label,
                               const QString& tip) {
    ViewControl viewControl = ViewControl::of(ViewControl::Kind::Number, study.scene(), option, label);
    viewControl.tip = tip;
    viewControl.range = range;
    viewControl.whole = true;
    return viewControl;
}

}  // namespace

bool hasRandomRuns(const Model& model) { return model.hasNoise() || canJump(model); }

bool countsIndividuals(const Model& model) {
    return !model.hasNoise() || (model.population && canJump(model));
}

ChanceOptions chanceOptionsOf(Study& study) {
    const Scene& scene = study.scene();
    const bool diffuses = scene.get(chanceMethodOption) == "diffusion" || study.model().hasNoise();
    return {diffuses ? ChanceMethod::Diffusion : ChanceMethod::Jump,
            countsIndividuals(study.model()) ? chosenPopulation(study) / wholeOf(study) : 1,
            static_cast<std::uint64_t>(scene.get(seedOption)),
            std::clamp(scene.get(runsOption), 1, static_cast<int>(runsOnView.high))};
}

std::vector<ViewControl> processControls(Study& study) {
    std::vector<ViewControl> controls;
    if (countsIndividuals(study.model())) controls.push_back(populationControl(study));
    if (!study.model().hasNoise()) controls.push_back(chanceMethodControl(study));
    return controls;
}

Key chanceKey(Study& study, const ChanceOptions& options) {
    return Key(study.key(), orbitStart(study, selectedOrbitIndex(study)), static_cast<int>(options.method),
               options.population, options.seed);
}

ViewControl populationControl(Study& study) {
    const double own = ownPopulation(study);
    ViewControl viewControl =
        ViewControl::of(ViewControl::Kind::Slider, study.scene(), populationOption, Tr::tr("Population"));
    viewControl.tip = Tr::tr("The more individuals, the closer the runs keep to the equations");
    viewControl.value = chosenPopulation(study);
    viewControl.range = {std::clamp(own, 1.0, usualPopulations.low), std::max(own, usualPopulations.high)};
    viewControl.logarithmic = true;
    viewControl.whole = true;
    return viewControl;
}

ViewControl chanceMethodControl(Study& study) {
    ViewControl viewControl =
        ViewControl::of(ViewControl::Kind::Choice, study.scene(), chanceMethodOption, {});
    viewControl.tip = Tr::tr(
        "Exact jumps of one individual, or their diffusion limit, which is quicker in a large population");
    viewControl.items = {{"jump", Tr::tr("Jumps")}, {"diffusion", Tr::tr("Diffusion")}};
    return viewControl;
}

ViewControl runsControl(Study& study) {
    return wholeNumberControl(study, runsOption, runsOnView, Tr::tr("Runs"),
                              Tr::tr("How many runs are summarised"));
}

ViewControl seedControl(Study& study) {
    return wholeNumberControl(study, seedOption, seedsOnView, Tr::tr("Seed"),
                              Tr::tr("The same seed gives the same runs"));
}

}  // namespace retrato
