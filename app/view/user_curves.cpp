#include "app/view/user_curves.h"

#include "app/text/messages.h"
#include "core/portrait/zero_curves.h"

namespace retrato {

void addUserCurves(Study& study, AxisQuantity across, AxisQuantity up, const Window& window, Plot& plot) {
    using Kind = AxisQuantity::Kind;
    const System& system = study.system();
    const bool swept = across.kind == Kind::Parameter;
    const auto shows = [&](AxisQuantity axis, const Node& leaf) {
        if (leaf.op == Op::Time || axis.kind == Kind::Time)
            return leaf.op == Op::Time && axis.kind == Kind::Time;
        return leaf.a == (axis.kind == Kind::Parameter ? system.size() : axis.index);
    };
    for (const UserCurve& curve : study.model().curves) {
        const Function whole =
            system.compile({&curve.excess, 1}, swept ? std::vector{across.index} : std::vector<int>());
        bool determined = true;
        bool upright = true;
        const Function excess(whole.graph(), whole.expressions(), 2, [&](Graph& into, const Node& leaf) {
            determined = determined && (shows(across, leaf) || shows(up, leaf));
            upright = upright && !shows(up, leaf);
            return into.variable(shows(across, leaf) ? 0 : 1);
        });
        const Stroke stroke{{Ink::Text}, 1.5F, Dash::Dashed};
        Formula label = curve.label.text.empty() ? Formula() : tex::text(localized(curve.label));
        if (!determined) continue;
        for (Polyline& line : zeroCurves(excess, 0, window, study.control()).lines) {
            Mark mark = Curve{std::move(line), stroke, false, std::exchange(label, {})};
            // A plot of several series asks once for each.
            if (!upright || std::ranges::count(plot.marks, mark) == 0) plot.marks.push_back(std::move(mark));
        }
    }
}

}  // namespace retrato
