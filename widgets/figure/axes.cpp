#include "widgets/figure/axes.h"

// QCustomPlot's header uses the keywords that the project switches off.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>

#include "widgets/typeset/recent.h"

namespace retrato {
namespace {

/// A logarithmic axis that spans less than this ratio gets evenly spaced numbers.
constexpr double leastLogarithmicRatio = 30;
/// Enough to tell ticks apart at any zoom, and few enough to hide rounding.
constexpr int tickDigits = 14;

// The recorder tells the parts apart by the colours that they are drawn in.
constexpr Qt::GlobalColor gridInk = Qt::red;
constexpr Qt::GlobalColor frameInk = Qt::green;
constexpr Qt::GlobalColor axisInk = Qt::blue;

/// A paint device that keeps the lines drawn on it.
class Recorder : public QPaintDevice, private QPaintEngine {
public:
    Recorder() : QPaintEngine(AllFeatures) {}
    QPaintEngine* paintEngine() const override { return const_cast<Recorder*>(this); }

    AxisLines lines;

private:
    int metric(PaintDeviceMetric metric) const override {
        if (metric == PdmDevicePixelRatioScaled) return static_cast<int>(devicePixelRatioFScale());
        return metric == PdmDevicePixelRatio ? 1 : 96;
    }
    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}

    using QPaintEngine::drawLines;
    void drawLines(const QLineF* drawn, int count) override {
        const QColor ink = painter()->pen().color();
        auto& part = ink == gridInk ? lines.grid : ink == frameInk ? lines.frame : lines.axes;
        part.insert(part.end(), drawn, drawn + count);
    }
};

struct AxesKey {
    QRect area;
    Window window;
    bool logarithmicX = false;
    bool logarithmicY = false;
    QList<double> xTicks;
    QList<double> yTicks;
    int tickLength = 0;
    size_t hash() const { return qHashMulti(0, area.right(), area.bottom(), window.x.low, window.y.high); }
    bool operator==(const AxesKey&) const = default;
};

QCustomPlot& sharedPlot() {
    static QCustomPlot* plot = nullptr;
    if (plot != nullptr) return *plot;
    plot = new QCustomPlot;
    qAddPostRoutine([] { delete std::exchange(plot, nullptr); });
    plot->setBackground(QBrush());
    plot->axisRect()->setAutoMargins(QCP::msNone);
    plot->axisRect()->setMinimumSize(1, 1);
    for (QCPAxis* axis : {plot->xAxis2, plot->yAxis2}) {
        axis->setVisible(true);
        axis->setTicks(false);
        axis->setTickLabels(false);
        axis->setBasePen(QPen(frameInk));
    }
    for (QCPAxis* axis : {plot->xAxis, plot->yAxis}) {
        axis->setTickLabels(false);
        axis->setSubTicks(false);
        axis->setBasePen(QPen(axisInk));
        axis->setTickPen(QPen(axisInk));
        axis->grid()->setPen(QPen(gridInk));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    return *plot;
}

void setAxis(QCPAxis& axis, Range range, bool logarithmic, const QList<double>& ticks, int tickLength) {
    axis.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(QCPRange(range.low, range.high));
    axis.setRangeReversed(range.low > range.high);
    axis.setTickLength(0, tickLength);
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const double tick : ticks) ticker->addTick(tick, {});
    axis.setTicker(ticker);
}

AxisLines record(const AxesKey& key) {
    QCustomPlot& plot = sharedPlot();
    setAxis(*plot.xAxis, key.window.x, key.logarithmicX, key.xTicks, key.tickLength);
    setAxis(*plot.yAxis, key.window.y, key.logarithmicY, key.yTicks, key.tickLength);
    // QCustomPlot measures upwards from an axis rect's last row, which is one above its lower edge.
    plot.axisRect()->setMargins({key.area.left(), key.area.top() + 1, 0, 0});
    Recorder recorder;
    QCPPainter painter(&recorder);
    painter.setMode(QCPPainter::pmVectorized);
    plot.toPainter(&painter, key.area.right() + 1, key.area.bottom() + 2);
    painter.end();
    return std::move(recorder.lines);
}

QList<double> placesOf(const std::vector<Axis::Tick>& ticks) {
    QList<double> places;
    for (const Axis::Tick& tick : ticks) places.append(tick.at);
    return places;
}

std::vector<Axis::Tick> roundTicks(const QCPRange& range, bool decades, int count) {
    QCPAxisTicker even;
    QCPAxisTickerLog logarithmic;
    QCPAxisTicker& ticker = decades ? logarithmic : even;
    ticker.setTickCount(count);
    QList<double> places;
    ticker.generate(range, QLocale::c(), u'g', 6, places, nullptr, nullptr);
    const bool powers = decades && (range.lower < 1e-3 || range.upper > 1e4);
    std::vector<Axis::Tick> ticks;
    for (const double at : places) {
        const double power = powers ? std::round(std::log10(at)) : 0;
        ticks.push_back({at, power == 0 ? tex::number(at, tickDigits)
                                        : tex::scripts(tex::number(10), {}, tex::number(power))});
    }
    return ticks;
}

}  // namespace

std::vector<Axis::Tick> ticksOf(const Axis& axis, const Scale& scale, int count) {
    QCPRange range(scale.range().low, scale.range().high);
    // A tick at the very end of the range must not be lost to rounding.
    constexpr double slack = 1e-9;
    range = scale.logarithmic()
                ? QCPRange(range.lower * (1 - slack), range.upper * (1 + slack))
                : QCPRange(range.lower - slack * range.size(), range.upper + slack * range.size());
    if (axis.ticks.empty())
        return roundTicks(range, scale.logarithmic() && range.upper > range.lower * leastLogarithmicRatio,
                          count);
    std::vector<Axis::Tick> ticks;
    for (const Axis::Tick& tick : axis.ticks)
        if (range.contains(tick.at)) ticks.push_back(tick);
    std::ranges::sort(ticks, {}, &Axis::Tick::at);
    return ticks;
}

std::shared_ptr<const AxisLines> axisLines(const Mapping& mapping, const std::vector<Axis::Tick>& xTicks,
                                           const std::vector<Axis::Tick>& yTicks, int tickLength) {
    const AxesKey key{mapping.area.toRect(),
                      mapping.window(),
                      mapping.x.logarithmic(),
                      mapping.y.logarithmic(),
                      placesOf(xTicks),
                      placesOf(yTicks),
                      tickLength};
    return Recent<AxesKey, std::shared_ptr<const AxisLines>, 32>::shared().get(
        key, [&] { return std::make_shared<const AxisLines>(record(key)); });
}

}  // namespace retrato
