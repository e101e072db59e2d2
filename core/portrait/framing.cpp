#include "core/portrait/framing.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/base/numbers.h"
#include "core/equilibria/equilibria.h"
#include "core/expression/factors.h"
#include "core/numeric/points.h"
#include "core/portrait/duration.h"
#include "core/portrait/plane.h"
#include "core/portrait/useful_start.h"

namespace retrato {
namespace {

constexpr int mostFramedDimensions = 12;
constexpr int startingOrbitSteps = 6000;
constexpr int probeSteps = 700;
constexpr size_t mostProbed = 8;
/// Margins, as fractions of the width. An equilibrium needs room for the flow round it.
constexpr double orbitMargin = 0.06;
constexpr double equilibriumMargin = 0.2;
constexpr double leastUseOfRange = 0.12;
/// The width of a plot on equal scales, over its height.
constexpr Range pleasingShapes{1.25, 1.6};

double magnitudeOf(Range range) { return std::max(std::abs(range.low), std::abs(range.high)); }
bool isThin(Range range) { return range.width() <= 1e-5 * magnitudeOf(range); }
Range joined(Range a, Range b) { return {std::min(a.low, b.low), std::max(a.high, b.high)}; }

/// A multiple of a round step, as it would be typed.
double multipleOf(double count, double step) {
    return step < 1 ? count / std::round(1 / step) : count * step;
}

Range roundedOutwards(Range range) {
    const double decade = decadeOf(range.width() / 8);
    const double least = range.width() / 8 / decade;
    const double step = decade * (least >= 5 ? 5 : least >= 2 ? 2 : 1);
    return {multipleOf(std::floor(range.low / step + 1e-9), step) + 0.0,
            multipleOf(std::ceil(range.high / step - 1e-9), step)};
}

class Framer {
public:
    Framer(const System& system, const Control& control)
        : system_(system), model_(system.model()), control_(control), search_(searchBox(system, control)) {}

    Framing frame() {
        Framing framing{search_, system_.wholeSpan()};
        const bool small = system_.dimension() <= mostFramedDimensions && model_.regions.empty();
        bool ranged = true;
        for (int i = 0; i < system_.size(); ++i) ranged = ranged && system_.statedRange(i);
        if (system_.spanStated() && (!small || (ranged && !lacksStart(system_)))) return framing;

        if (small) findLandmarks();
        if (small && lacksStart(system_)) {
            framing.starts = usefulStart(system_, landmarks_, startingRegion(), control_);
            system_ = System(system_.modelPtr(), withStarts(system_.values(), framing.starts));
        }
        survey_ =
            surveyOrbit(system_, system_.start(), startingOrbitSteps / (1 + system_.size() / 20), control_);
        const double duration = chooseDuration();
        if (!system_.spanStated()) framing.span = spanFor(duration);
        if (!small) return framing;

        gatherContent(duration);
        for (int i = 0; i < system_.size(); ++i) framing.box[i] = rangeFor(i);
        framing.equalScales = equalise(framing.box);
        return framing;
    }

private:
    /// The equilibria that a teacher would point at: those of one quadrant, where populations live in one.
    void findLandmarks() {
        if (system_.dependsOnTime()) return;
        Equilibria found;
        try {
            found = findEquilibria(system_, search_, {.effort = 0.5, .control = control_});
        } catch (const InputError&) {
            return;  // a total of 0, which a useful start may mend
        }
        for (Equilibrium& point : found.points) {
            if (!point.beyondEvent) landmarks_.push_back(std::move(point.state));
        }
        const auto negative = [](const Vector& x) { return std::ranges::min(x) < -1e-9 * maxNorm(x); };
        const auto positive = [&](const Vector& x) { return !negative(x) && maxNorm(x) > 0; };
        if (negative(system_.start()) || std::ranges::none_of(landmarks_, positive)) return;
        Box orthant = boundsOf(landmarks_);
        for (Range& range : orthant) range = {0, 1.5 * std::max(range.high, 1e-3 * magnitudeOf(range))};
        for (int i = 0; i < system_.size(); ++i) {
            if (!staysWithin(i, 0, 1, orthant)) return;
        }
        // A mirror image, as in a pitchfork, is part of the story.
        const auto mirrored = [&](const Vector& x) {
            return negative(x) && std::ranges::any_of(landmarks_, [&](const Vector& other) {
                       return std::ranges::equal(x, other, [](double a, double b) {
                           return std::abs(std::abs(a) - b) <= 1e-6 * b;
                       });
                   });
        };
        populations_ = std::ranges::none_of(landmarks_, mirrored) && system_.size() > 1;
        if (populations_) std::erase_if(landmarks_, negative);
    }

    /// Whether no orbit in `region` takes a variable across a level: downwards if `side` is 1, else upwards.
    bool staysWithin(int variable, double level, double side, const Box& region) const {
        constexpr int samples = 12;
        for (int k = 0; k < samples; ++k) {
            Vector state = spreadPoint(region, k);
            state[variable] = level;
            const double change = system_.rate()(state)[variable] - (system_.discrete() ? level : 0);
            if (side * change < 0) return false;
        }
        return true;
    }

    /// Gives a width to the variables that have none, from how they are coupled to those that have.
    Box thickened(Box box) const {
        Vector centre;
        for (const Range range : box) centre.push_back(range.at(0.5));
        const Matrix slopes = system_.rate().jacobianAt(landmarks_.empty() ? centre : landmarks_.front());
        const Box known = box;
        for (int i = 0; i < std::ssize(box); ++i) {
            if (!isThin(known[i])) continue;
            double width = 0;
            for (int j = 0; j < std::ssize(box); ++j) {
                const double ratio = std::sqrt(std::abs(slopes(i, j) / slopes(j, i)));
                if (!isThin(known[j]) && !model_.variables[j].angle)
                    width = std::max(width, known[j].width() * (std::isnormal(ratio) ? ratio : 1));
            }
            const double size = std::abs(centre[i]);
            if (size > 1e-9 * width) width = width > 0 ? std::clamp(width, size / 2, 4 * size) : size;
            if (width == 0) width = 4;
            box[i] = {centre[i] - width / 2, centre[i] + width / 2};
            if (populations_) box[i] = {std::max(box[i].low, 0.0), std::max(box[i].high, width)};
        }
        return box;
    }

    Box startingRegion() const {
        Box box = widened(
            thickened(boundsOf(landmarks_.empty() ? std::vector<Vector>{system_.start()} : landmarks_)),
            equilibriumMargin);
        for (int i = 0; i < system_.size(); ++i) {
            if (populations_ || isRadius(i) || model_.variables[i].compartment)
                box[i].low = std::max(box[i].low, 0.0);
            if (isRadius(i) && landmarks_.size() < 2) box[i] = {0, 0.3};
            box[i] = fixedRange(i).value_or(box[i]);
        }
        return box;
    }

    bool isRadius(int i) const { return model_.polar && model_.polar->radius == i; }

    std::optional<Range> fixedRange(int i) const {
        if (system_.statedRange(i) || !model_.variables[i].angle) return system_.statedRange(i);
        return Range{-std::numbers::pi, std::numbers::pi};
    }

    /// An orbit that runs away is followed until it has grown by about this much.
    Box escapeBox(double growth) const {
        std::vector<Vector> points = landmarks_;
        points.push_back(system_.start());
        Box box = boundsOf(points);
        double largest = 0;
        for (const Range range : box)
            largest = std::max({largest, range.width(), landmarks_.empty() ? magnitudeOf(range) : 0});
        for (int i = 0; i < system_.size(); ++i) {
            const double room = growth * (largest > 0 ? largest : 1);
            box[i] = fixedRange(i).value_or(Range{box[i].low - room, box[i].high + room});
            if (model_.variables[i].angle) box[i] = widened({box[i]}, 3)[0];
        }
        return box;
    }

    double chooseDuration() const {
        if (system_.spanStated()) return system_.timeSpan().width();
        const double outcome = timeToOutcome(system_, survey_);
        const double escape = timeToLeave(survey_, escapeBox(10));
        const bool allBounded = std::ranges::count(survey_.growth, GrowthKind::Bounded) == system_.size();
        double duration = outcome;
        if (!allBounded && (outcome == 0 || survey_.explodes())) duration = escape;
        if (outcome > 0 && survey_.explodes() && !model_.infected().empty())
            duration = std::max(outcome, escape);
        // A solution that ends is shown to its end.
        if (const double life = survey_.orbit.endTime() - survey_.orbit.time(0);
            survey_.orbit.ending() == Ending::BlowUp && life < 3 * duration)
            return system_.discrete() ? std::ceil(duration) : 1.01 * life;
        if (!allBounded && system_.dependsOnTime())
            duration = std::min(duration, 2 * timeToLeave(survey_, escapeBox(2.5)));
        for (int i = 0; i < system_.size(); ++i) {
            if (model_.variables[i].angle && !survey_.bounded(i)) duration = std::max(duration, escape);
        }
        if (system_.isDriven() && system_.period()) duration = std::max(duration, 4 * *system_.period());
        duration = std::max(duration, 1.5 * (system_.lastOneOff() - system_.timeSpan().low));
        if (survey_.orbit.ending() == Ending::Zeno) return survey_.orbit.endTime() - survey_.orbit.time(0);
        if (!system_.discrete()) return duration > 0 ? duration : system_.timeSpan().width();
        // An attractor of a map of the plane shows only as a cloud.
        const bool wanders = peaksOf(survey_).size() > 200 && system_.dimension() > 1;
        return wanders ? 2000 : std::max(duration, survey_.explodes() ? 5.0 : 30.0);
    }

    Range spanFor(double duration) const {
        const double from = system_.timeSpan().low;
        return {std::min(from, system_.wholeSpan().low), from + roundedOutwards({0, duration}).high};
    }

    /// Leaves out an equilibrium for whose sake the orbit would shrink to a streak or a dot.
    void dropOutliers(const Box& orbit) {
        if (system_.dimension() < 2) return;
        const bool oscillates = peaksOf(survey_).size() > 2;
        std::erase_if(landmarks_, [&](const Vector& point) {
            Range stretch{HUGE_VAL, 0};
            for (int i = 0; i < system_.size(); ++i) {
                if (isThin(orbit[i]) || system_.statedRange(i)) continue;
                const double by = joined(orbit[i], {point[i], point[i]}).width() / orbit[i].width();
                stretch = joined(stretch, {by, by});
            }
            if (oscillates && system_.dimension() > 2 && model_.infected().empty()) return stretch.high > 1.6;
            return stretch.high >
                   (oscillates && (populations_ || !model_.infected().empty()) ? 6 : 200) * stretch.low;
        });
    }

    /// Adds the cycles and separatrix loops next to the equilibria, by following orbits from beside them.
    void probe() {
        if (system_.size() != 2 || system_.dimension() != 2 || system_.discrete() || !isOrdinary(system_) ||
            !model_.infected().empty() || landmarks_.size() > mostProbed)
            return;
        const Box known = content_;
        const Box region = thickened(content_);
        for (const Vector& point : landmarks_) {
            for (const auto& [offset, backwards] : {std::pair{1e-2, false}, {-1e-2, false}, {1e-2, true}}) {
                if (populations_ && offset < 0) continue;
                const Vector start{point[0] + offset * region[0].width(),
                                   point[1] + 0.6 * offset * region[1].width()};
                const Survey survey = surveyOrbit(system_, start, probeSteps, control_, backwards);
                if (survey.explodes()) continue;
                for (const int i : {0, 1}) {
                    const double width = joined(region[i], survey.reach[i]).width();
                    const bool worthwhile =
                        survey.reach[i].width() > 0.1 * region[i].width() &&
                        (width < 1.8 * region[i].width() ||
                         (landmarks_.size() == 1 && width < 30 * region[i].width()) || isThin(known[i]));
                    if (survey.bounded(i) && worthwhile) content_[i] = joined(content_[i], survey.reach[i]);
                }
            }
        }
    }

    /// As concentrations do. A linear system is shown whole all the same.
    bool staysPositive() const {
        return !isAffine(system_.rate()) &&
               std::ranges::all_of(survey_.reach,
                                   [](Range reach) { return reach.low >= -1e-6 * reach.high; }) &&
               staysWithin(0, 0, 1, survey_.reach) && staysWithin(1, 0, 1, survey_.reach);
    }

    void gatherContent(double duration) {
        const Orbit& orbit = survey_.orbit;
        const double growth = system_.spanStated() && system_.dimension() == 1    ? 200
                              : system_.dimension() == 2 || landmarks_.size() > 1 ? 1
                                                                                  : 10;
        const double shown = survey_.explodes() && model_.infected().empty()
                                 ? std::min(duration, timeToLeave(survey_, escapeBox(growth)))
                                 : duration;
        content_ = reachUntil(orbit, std::min(orbit.time(0) + shown, orbit.endTime()));
        for (int i = 0; i < system_.size(); ++i) {
            if (survey_.bounded(i)) content_[i] = survey_.reach[i];
        }
        if (const Range whole = system_.wholeSpan(); whole.low < system_.timeSpan().low) {
            const Orbit past =
                solveOrbit(system_, system_.start(), system_.timeSpan().low, whole.low,
                           {.mostSteps = probeSteps, .box = escapeBox(growth), .control = control_});
            content_ = hull(content_, reachUntil(past, past.endTime()));
        }
        dropOutliers(content_);
        if (!landmarks_.empty()) content_ = hull(content_, boundsOf(landmarks_));
        probe();
        // The portrait round a lone equilibrium at the origin is drawn with the origin in the middle.
        if (landmarks_.size() == 1 && maxNorm(landmarks_[0]) == 0 && system_.dimension() == 2 &&
            model_.flows.empty() && model_.infected().empty() && !system_.discrete() && !staysPositive()) {
            for (Range& range : content_) range = {-magnitudeOf(range), magnitudeOf(range)};
        }
        content_ = thickened(content_);
    }

    /// A compartment keeps its whole range, and with it the feasible triangle, unless its outbreak would be
    /// flat there or its oscillation a streak.
    bool keepsWholeRange(int i) const {
        const bool declared = std::ranges::any_of(model_.totals, [i](const Total& total) {
            return total.level && std::ranges::count(total.variables, i) > 0;
        });
        const Range content = content_[i];
        const Range whole = search_[i];
        if ((!model_.variables[i].compartment && !declared) ||
            !whole.contains(content.high, 1e-3 * content.high))
            return false;
        if (content.high < leastUseOfRange * whole.high)
            return content.high < 1.5 * system_.start()[i] && content.high > 0.01 * whole.high;
        return content.width() > 0.05 * whole.high || peaksOf(survey_).size() <= 2;
    }

    Range rangeFor(int i) const {
        if (const auto fixed = fixedRange(i)) return *fixed;
        const Range content = content_[i];
        const bool compartment = model_.variables[i].compartment || search_[i].low == 0;
        const bool totalled = system_.range(i) && system_.range(i)->low == 0;
        if (keepsWholeRange(i)) return search_[i];
        if (isRadius(i)) return roundedOutwards({0, 1.35 * content.high});
        // A slope field shows the solutions on either side of the one that is stated.
        const bool slopes = system_.dimension() == 1 && system_.dependsOnTime();
        Range range = widened({content}, slopes ? 0.4 : orbitMargin)[0];
        for (const Vector& point : landmarks_) {
            const double room = equilibriumMargin * content.width() / (system_.dimension() == 1 ? 2 : 1);
            range = joined(range, {point[i] - room, point[i] + room});
        }
        const double slack = 1e-6 * content.width();
        const bool positive =
            content.low >= -slack &&
            (compartment || populations_ || (system_.size() > 1 && staysWithin(i, 0, 1, content_)));
        if (content.low >= -slack && content.low < 0.5 * content.high) range.low = std::min(range.low, 0.0);
        range = roundedOutwards(range);
        if (positive) range.low = std::max(range.low, 0.0);
        // A gate or a fraction ends at 1.
        if (positive && content.high <= 1 && range.high > 1 && !populations_ &&
            staysWithin(i, 1, -1, content_))
            range.high = 1;
        if (totalled) range.high = std::min(range.high, std::max(search_[i].high, content.high));
        return range;
    }

    bool equalise(Box& box) const {
        if (system_.dimension() != 2 || system_.size() != 2 || !model_.infected().empty()) return false;
        const Plane plane(system_, system_.start());
        const int across = plane.x().variables[0];
        const int up = plane.y().variables[0];
        const double shape = box[across].width() / box[up].width();
        if (fixedRange(across) || fixedRange(up) || shape < 0.65 || shape > 2.4) return false;
        const auto widen = [](Range& range, double width) {
            const double extra = width - range.width();
            range = roundedOutwards(range.low == 0 ? Range{0, width}
                                                   : Range{range.low - extra / 2, range.high + extra / 2});
        };
        if (shape < pleasingShapes.low) widen(box[across], pleasingShapes.low * box[up].width());
        if (shape > pleasingShapes.high) widen(box[up], box[across].width() / pleasingShapes.high);
        return true;
    }

    System system_;
    const Model& model_;
    const Control& control_;
    Box search_;
    std::vector<Vector> landmarks_;
    bool populations_ = false;
    Survey survey_;
    Box content_;
};

}  // namespace

System Framing::applyTo(const System& system) const {
    Values values = lacksStart(system) ? withStarts(system.values(), starts) : system.values();
    if (!system.spanStated()) values.ranges["t"] = span;
    return values == system.values() ? system : System(system.modelPtr(), values);
}

Framing frameSystem(const System& system, const Control& control) { return Framer(system, control).frame(); }

}  // namespace retrato
