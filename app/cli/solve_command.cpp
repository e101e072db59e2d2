#include "app/cli/command.h"
#include "app/cli/rows.h"
#include "app/text/csv.h"
#include "app/text/messages.h"
#include "app/text/solve_text.h"
#include "core/expression/evaluator.h"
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
    /// `further` gives the columns after the variables.
    RowPrinter(QTextStream& out, const System& system, const Schedule& times, const Function& further,
               bool events)
        : out_(out),
          system_(system),
          events_(events),
          times_(times),
          further_(further),
          size_(system.size()),
          row_(1 + size_ + further.outputs()) {}

    /// The rows up to the start of an orbit that runs backwards, as far as it reaches.
    void takeEarlier(const Orbit& orbit) {
        for (; printed_ < times_.size() && times_[printed_] <= orbit.time(0); ++printed_) {
            if (times_[printed_] < orbit.endTime()) continue;
            std::ranges::copy(orbit.at(times_[printed_]), row_.begin() + 1);
            printRow(orbit, times_[printed_]);
        }
    }

    /// A row at the very end of a step waits, as an event may come there.
    bool take(const Orbit& orbit) {
        const int step = orbit.points() - 2;
        for (; printed_ < times_.size() && times_[printed_] < orbit.endTime(); ++printed_) {
            if (times_[printed_] == lastEvent_) continue;
            orbit.within(step, times_[printed_], row_.data() + 1);
            printRow(orbit, times_[printed_]);
        }
        for (int point = step; events_ && orbit.jumpsAt(step) && point <= step + 1; ++point) {
            std::ranges::copy(orbit.state(point), row_.begin() + 1);
            printRow(orbit, lastEvent_ = orbit.endTime());
        }
        return out_.status() == QTextStream::Ok;
    }

    void takeEnd(const Orbit& orbit) {
        if (printed_ == times_.size() || times_[printed_] != orbit.endTime() || orbit.endTime() == lastEvent_)
            return;
        std::ranges::copy(orbit.endState(), row_.begin() + 1);
        printRow(orbit, orbit.endTime());
    }

    void flush() {
        printAscii(out_, text_);
        text_.clear();
    }

private:
    void printRow(const Orbit& orbit, double t) {
        row_[0] = t;
        if (std::ssize(row_) > 1 + size_)
            further_(withLags(system_, orbit, std::span(row_).subspan(1, size_), t).data(), t,
                     &row_[1 + size_]);
        appendCsvLine(text_, row_);
        if (text_.size() >= bytesPerWrite) flush();
    }

    QTextStream& out_;
    const System& system_;
    bool events_;
    double lastEvent_ = NAN;
    const Schedule& times_;
    Evaluator further_;
    int size_;
    Vector row_;
    std::string text_;
    int printed_ = 0;
};

QString fixedMethodNames() {
    QStringList names;
    for (const FixedMethod method : fixedMethods) names << QString::fromUtf8(idOf(method));
    return names.join(", ");
}

std::optional<FixedMethod> chosenMethod(Invocation& call, const System& system) {
    const QString id = call.has("method") ? call.text("method") : "auto";
    if (id == "auto") return {};
    const auto method = fixedMethodNamed(id.toStdString());
    if (!method) {
        throw Failure(
            Tr::tr("There is no method “%1”. The methods are: %2").arg(id, "auto, " + fixedMethodNames()));
    }
    if (system.discrete()) throw InputError(SolveFault::FixedStepsOfMap);
    if (!isOrdinary(system)) throw InputError(SolveFault::FixedStepsNotOrdinary);
    return method;
}

/// The definitions that --with names, in any case where that leaves no doubt, as XPPAUT ignores case.
std::vector<Definition> furtherColumns(const Invocation& call, const Model& model) {
    std::vector<Definition> chosen;
    for (const QString& written : call.all("with").join(',').split(',', Qt::SkipEmptyParts)) {
        const QString name = toQt(canonicalName(written.toStdString()));
        QString label = QString(name).replace('.', '_');
        if (name.endsWith('.')) label.chop(1);
        std::vector<Definition> found;
        QStringList names;
        for (const Definition& definition : model.definitions) {
            names << toQt(definition.name);
            if (names.back().compare(label, Qt::CaseInsensitive) == 0) found.push_back(definition);
        }
        if (const int index = model.definitionIndex(name.toStdString()); index >= 0)
            found = {model.definitions[index]};
        if (found.size() != 1)
            throw Failure(Tr::tr("--with: the model has no definition “%1”. Its definitions are: %2")
                              .arg(written, names.isEmpty() ? "—" : names.mid(0, 20).join(", ")));
        chosen.push_back(found[0]);
    }
    return chosen;
}

void printOrbit(Invocation& call) {
    const Study study(call.scene());
    const System& system = study.system();
    const std::optional<FixedMethod> method = chosenMethod(call, system);
    QStringList names;
    std::vector<Expr> values;
    for (const Definition& definition : furtherColumns(call, study.model())) {
        names << toQt(definition.name);
        values.push_back(definition.delayedValue);
    }
    // Fixed steps are taken from the starting values, forwards only.
    const Schedule times =
        rowTimes(call, system, mostRowsOf(system.size() + 1 + static_cast<int>(names.size())),
                 method ? system.timeSpan() : system.wholeSpan());
    const double from = system.timeSpan().low;

    call.out << headerLine({toQt(study.model().independent)}, study.model(), names);

    RowPrinter printer(call.out, system, times, system.compileDelayed(study.model().graph, values),
                       call.has("events"));
    OrbitOptions options{.mostSteps = std::max(mostWork / (system.size() + 5), times.size())};
    if (system.size() <= mostSmallSize) options.tolerance = tableTolerance;
    if (times[0] < from || times.span().high <= from) {
        const Orbit earlier = solveOrbit(system, system.start(), from, std::min(from, times[0]), options);
        printer.takeEarlier(earlier);
        if (earlier.ending() != Ending::Finished)
            call.err << Tr::tr("The orbit cannot be followed back beyond %1 = %2.")
                            .arg(toQt(study.model().independent))
                            .arg(earlier.endTime())
                     << '\n';
    }
    if (times.span().high <= from) return printer.flush();

    options.observe = [&](const Orbit& orbit) { return printer.take(orbit); };
    options.keepSteps = system.hasDelays() && !values.empty();
    const Orbit orbit = method ? solveFixed(system, *method, system.start(), times, options)
                               : solveOrbit(system, system.start(), from, times.span().high, options);
    printer.takeEnd(orbit);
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
                {"method", Tr::tr("auto, or fixed steps of H by one of: %1.").arg(fixedMethodNames()),
                 "NAME"},
                {"events", Tr::tr("Add a row before and a row after each event.")},
                {"with", Tr::tr("Add columns for definitions, such as XPPAUT's aux quantities."), "A,B"}};
        },
    .run = printOrbit,
});

}  // namespace
}  // namespace retrato
