#include "app/cli/command.h"
#include "app/cli/rows.h"
#include "app/text/csv.h"
#include "app/text/messages.h"
#include "app/text/solve_text.h"
#include "core/solve/faults.h"

namespace retrato {
namespace {

/// Tighter than on screen, so that five digits outlast thousands of turns of an orbit. A large system, whose
/// implicit steps are dear, keeps the usual tolerance.
constexpr double tableTolerance = 1e-10;
constexpr int mostSmallSize = 100;
/// Bounds the time of a run: steps times variables.
constexpr int mostWork = 400'000'000;
constexpr size_t bytesPerWrite = 1 << 16;

/// Prints the rows that each step passes, so that no orbit is held in memory.
class RowPrinter {
public:
    RowPrinter(QTextStream& out, const Schedule& times, const Vector& start)
        : out_(out), times_(times), row_(start.size() + 1) {
        std::ranges::copy(start, row_.begin() + 1);
        printRow();
    }

    bool take(const Orbit& orbit) {
        while (printed_ < times_.size() && times_[printed_] <= orbit.endTime()) {
            orbit.within(orbit.points() - 2, times_[printed_], row_.data() + 1);
            printRow();
        }
        return out_.status() == QTextStream::Ok;
    }

    void flush() {
        printAscii(out_, text_);
        text_.clear();
    }

private:
    void printRow() {
        row_[0] = times_[printed_++];
        appendCsvLine(text_, row_);
        if (text_.size() >= bytesPerWrite) flush();
    }

    QTextStream& out_;
    const Schedule& times_;
    Vector row_;
    std::string text_;
    int printed_ = 0;
};

std::optional<FixedMethod> chosenMethod(Invocation& call, const System& system) {
    const QString id = call.has("method") ? call.text("method") : "auto";
    if (id == "auto") return {};
    const auto method = fixedMethodNamed(id.toStdString());
    if (!method) {
        throw Failure(Tr::tr("There is no method “%1”. Choose auto, euler, heun, midpoint or rk4.").arg(id));
    }
    if (system.discrete()) throw InputError(SolveFault::FixedStepsOfMap);
    return method;
}

void printOrbit(Invocation& call) {
    const Study study(call.scene());
    const System& system = study.system();
    const std::optional<FixedMethod> method = chosenMethod(call, system);
    const Schedule times = rowTimes(call, system, mostRowsOf(system.size() + 1));

    call.out << headerLine({"t"}, study.model());

    RowPrinter printer(call.out, times, system.start());
    OrbitOptions options{.mostSteps = std::max(mostWork / (system.size() + 5), times.size()),
                         .observe = [&](const Orbit& orbit) { return printer.take(orbit); },
                         .keepSteps = false};
    if (system.size() <= mostSmallSize) options.tolerance = tableTolerance;
    const Orbit orbit = method ? solveFixed(system, *method, system.start(), times, options)
                               : solveOrbit(system, system.start(), times[0], times.span().high, options);
    printer.flush();
    if (orbit.ending() == Ending::Stopped || (method && orbit.ending() == Ending::Finished)) return;
    const QString caveat =
        method ? Tr::tr("The fixed steps break down after t = %1: the next value is infinite or undefined.")
                     .arg(orbit.endTime())
               : caveatOf(system, system.start(), orbit);
    if (!caveat.isEmpty()) call.err << caveat << '\n';
}

const Registered<Command> solveCommand({
    .order = 10,
    .name = "solve",
    .arguments = "MODEL",
    .summary = [] { return Tr::tr("Print the orbit of the starting values as CSV."); },
    .options =
        [] {
            return QList<QCommandLineOption>{
                stepOption(),
                {"method", Tr::tr("auto, or fixed steps of H by euler, heun, midpoint or rk4."), "NAME"}};
        },
    .run = printOrbit,
});

}  // namespace
}  // namespace retrato
