#include "widgets/figure/ticks.h"

#include <numbers>

#include "widgets/figure/qcp.h"

namespace retrato {
namespace {

/// A logarithmic axis that spans less than this ratio gets evenly spaced numbers.
constexpr double leastLogarithmicRatio = 30;
/// Enough to tell ticks apart at any zoom, and few enough to hide rounding.
constexpr int tickDigits = 14;
constexpr double secondsInDay = 86'400;

/// A ticker that loses no tick at the very end of the range to rounding. The ticker's own numbers are
/// (value + origin) · unit.
template <class Ticker>
class Inclusive : public Ticker {
public:
    explicit Inclusive(double origin = 0, double unit = 1) : origin_(origin), unit_(unit) {}

    void generate(const QCPRange& range, const QLocale& locale, QChar format, int precision,
                  QList<double>& ticks, QList<double>* subTicks, QList<QString>* labels) override {
        const auto slack = [&](double end) { return 1e-9 * std::min(std::abs(end), range.size()); };
        const QCPRange wider(range.lower - slack(range.lower), range.upper + slack(range.upper));
        Ticker::generate((wider + origin_) * unit_, locale, format, precision, ticks, subTicks, labels);
        for (double& tick : ticks) tick = tick / unit_ - origin_;
    }

private:
    double origin_;
    double unit_;
};

/// For counts, between which there is nothing to number.
class WholeTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        return std::max(1.0, std::floor(QCPAxisTicker::getTickStep(range)));
    }
};

Formula multipleOfPi(double value) {
    for (const int parts : {1, 2, 4, 5, 8, 10, 20}) {
        const double count = std::round(value / std::numbers::pi * parts);
        if (std::abs(count * std::numbers::pi / parts - value) > 1e-6) continue;
        if (count == 0) return tex::number(0);
        Formula text = count < 0 ? Formula{Formula::Kind::Upright, "−"} : Formula();
        if (std::abs(count) != 1) text = std::move(text) + tex::number(std::abs(count), tickDigits);
        text = std::move(text) + tex::name("π");
        return parts == 1 ? text : text + Formula{Formula::Kind::Upright, '/' + QString::number(parts)};
    }
    return tex::number(value / std::numbers::pi, tickDigits) + tex::name("π");
}

Formula powerOfTen(double value) {
    const double power = std::round(std::log10(value));
    return power == 0 ? tex::number(1) : tex::scripts(tex::number(10), {}, tex::number(power));
}

QDate dateOf(double days) { return QDate(1970, 1, 1).addDays(qFloor(std::clamp(days + 1e-6, -1e7, 1e7))); }

struct Numbering {
    QSharedPointer<QCPAxisTicker> ticker;
    std::function<Formula(double)> label = [](double at) { return tex::number(at, tickDigits); };
};

Numbering datesFor(const QCPRange& range, double epoch, int count) {
    const auto ticker = QSharedPointer<Inclusive<QCPAxisTickerDateTime>>::create(epoch, secondsInDay);
    ticker->setDateTimeSpec(Qt::UTC);
    // A tick stands for a whole day, so a short range has fewer.
    ticker->setTickCount(std::clamp(static_cast<int>(std::min(range.size(), 1e6)), 1, count));
    const double step = range.size() / count;
    const QString format = step > 300 ? "yyyy" : step > 24 ? "MMM yyyy" : "d MMM";
    return {ticker, [=](double at) { return tex::text(QLocale().toString(dateOf(epoch + at), format)); }};
}

Numbering numberingFor(const Axis& axis, const QCPRange& range, int count) {
    if (!axis.ticks.empty()) {
        const auto ticker = QSharedPointer<Inclusive<QCPAxisTickerText>>::create();
        for (const Axis::Tick& tick : axis.ticks) ticker->addTick(tick.at, {});
        return {ticker,
                [&axis](double at) { return std::ranges::find(axis.ticks, at, &Axis::Tick::at)->text; }};
    }
    if (axis.numbering == Axis::Numbering::Dates) return datesFor(range, axis.epoch, count);
    Numbering numbering{QSharedPointer<Inclusive<QCPAxisTicker>>::create()};
    if (axis.logarithmic && range.upper > range.lower * leastLogarithmicRatio) {
        numbering.ticker = QSharedPointer<Inclusive<QCPAxisTickerLog>>::create();
        if (range.lower < 1e-3 || range.upper > 1e4) numbering.label = powerOfTen;
    } else if (axis.numbering == Axis::Numbering::Whole && range.size() > 1) {
        numbering.ticker = QSharedPointer<Inclusive<WholeTicker>>::create();
    } else if (axis.numbering == Axis::Numbering::Pi && range.size() > 1) {
        numbering = {QSharedPointer<Inclusive<QCPAxisTickerPi>>::create(), multipleOfPi};
        count = std::max(2, count * 2 / 3);
    }
    numbering.ticker->setTickCount(count);
    return numbering;
}

}  // namespace

std::vector<Axis::Tick> installTicker(QCPAxis& target, const Axis& axis, int count) {
    const Numbering numbering = numberingFor(axis, target.range(), count);
    target.setTicker(numbering.ticker);
    QList<double> places;
    numbering.ticker->generate(target.range(), QLocale::c(), u'g', 6, places, nullptr, nullptr);
    std::vector<Axis::Tick> ticks;
    for (const double at : std::as_const(places)) ticks.push_back({at, numbering.label(at)});
    return ticks;
}

QString dateText(double days) { return QLocale().toString(dateOf(days), "d MMM yyyy"); }

}  // namespace retrato
