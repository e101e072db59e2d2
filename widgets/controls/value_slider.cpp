#include "widgets/controls/value_slider.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include "core/base/numbers.h"
#include "widgets/controls/flat_button.h"
#include "widgets/controls/look.h"

namespace retrato {
namespace {

/// The keys and screen readers move in hundredths of the range.
constexpr int keySteps = 100;
/// A round value every pixel or so.
constexpr double leastStops = 150;
constexpr int tickReach = 5;

}  // namespace

ValueSlider::ValueSlider(QWidget* parent) : QSlider(Qt::Horizontal, parent) {
    setRange(0, keySteps);
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this, &ValueSlider::followSteps);
}

void ValueSlider::setScale(Range range, bool logarithmic, bool whole) {
    logarithmic = logarithmic && range.low > 0;
    if (range == range_ && logarithmic == logarithmic_ && whole == whole_) return;
    range_ = range;
    logarithmic_ = logarithmic;
    whole_ = whole;
    setNumber(std::exchange(number_, std::nan("")));
}

void ValueSlider::setNumber(double number) {
    if (std::exchange(number_, number) == number) return;
    const QSignalBlocker quiet(this);
    setValue(qRound(fractionOf(number) * keySteps));
    update();
}

void ValueSlider::setTicks(std::vector<Tick> ticks) {
    if (ticks == ticks_) return;
    ticks_ = std::move(ticks);
    update();
}

double ValueSlider::fractionOf(double number) const {
    const double fraction = logarithmic_ ? std::log(number / range_.low) / std::log(range_.high / range_.low)
                                         : range_.fraction(number);
    return std::isnan(fraction) ? 0 : std::clamp(fraction, 0.0, 1.0);
}

double ValueSlider::numberAt(double fraction) const {
    if (fraction <= 0) return range_.low;
    if (fraction >= 1) return range_.high;
    const double exact =
        logarithmic_ ? range_.low * std::pow(range_.high / range_.low, fraction) : range_.at(fraction);
    const double grain = logarithmic_ ? exact / 10 : range_.width() / leastStops;
    const double step = std::max(whole_ ? 1.0 : 0.0, decadeOf(grain));
    // Through text, so that 35 steps of 0.01 are the number that one types as 0.35.
    const double round = QString::number(std::round(exact / step) * step + 0.0, 'g', 14).toDouble();
    return std::isfinite(round) ? std::max(range_.low, std::min(round, range_.high)) : range_.low;
}

void ValueSlider::followSteps(int position) {
    const double fraction = static_cast<double>(position) / keySteps;
    const double next = numberAt(fraction);
    const double nudge = fraction > fractionOf(number_) ? 1 : -1;
    moveTo(whole_ && next == number_ ? std::max(range_.low, std::min(next + nudge, range_.high)) : next);
}

void ValueSlider::moveTo(double number) {
    if (number == number_) return;
    setNumber(number);
    Q_EMIT moved(number);
}

double ValueSlider::radius() const { return fontInfo().pixelSize() * 0.54; }

QPointF ValueSlider::toPixel(double number) const {
    const double margin = radius() + 2;
    return {margin + fractionOf(number) * (width() - 2 * margin), height() / 2.0};
}

QSize ValueSlider::sizeHint() const { return {qRound(radius() * 15), qRound(radius() * 3)}; }
QSize ValueSlider::minimumSizeHint() const { return {qRound(radius() * 7), sizeHint().height()}; }

void ValueSlider::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor accent = palette().color(isEnabled() ? QPalette::Highlight : QPalette::Mid);
    const QPointF handle = toPixel(number_);
    const double size = radius();
    painter.setPen(QPen(withOpacity(palette().text().color(), 0.2), size / 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(toPixel(range_.low), toPixel(range_.high));
    painter.setPen(QPen(accent, size / 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(toPixel(0), handle);

    painter.setPen(QPen(palette().text(), size / 4.5, Qt::SolidLine, Qt::RoundCap));
    for (const Tick& tick : ticks_) {
        const QPointF at = toPixel(tick.at);
        if (range_.contains(tick.at))
            painter.drawLine(at - QPointF(0, size * 0.85), at + QPointF(0, size * 0.85));
    }
    if (hasFocus()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(withOpacity(accent, 0.35));
        painter.drawEllipse(handle, size + 2, size + 2);
    }
    painter.setPen(QPen(palette().base(), 1.5));
    painter.setBrush(accent);
    painter.drawEllipse(handle, size, size);
}

void ValueSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return event->ignore();
    setSliderDown(true);
    // Taking hold of the handle must not round an exact value.
    if (std::abs(event->position().x() - toPixel(number_).x()) > radius()) mouseMoveEvent(event);
}

void ValueSlider::mouseMoveEvent(QMouseEvent* event) {
    if (!isSliderDown()) return event->ignore();
    moveTo(
        numberAt(Range{toPixel(range_.low).x(), toPixel(range_.high).x()}.fraction(event->position().x())));
}

void ValueSlider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) setSliderDown(false);
}

void ValueSlider::wheelEvent(QWheelEvent* event) {
    // Scrolling a list of sliders must not move those that pass under the pointer.
    if (!hasFocus()) return event->ignore();
    QSlider::wheelEvent(event);
}

bool ValueSlider::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QSlider::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList meanings;
    for (const Tick& tick : ticks_) {
        const bool near = std::abs(toPixel(tick.at).x() - help->x()) <= tickReach;
        if (near && range_.contains(tick.at)) meanings << tick.meaning;
    }
    QToolTip::showText(help->globalPos(), meanings.isEmpty() ? toolTip() : plainTip(meanings.join('\n')),
                       this);
    return true;
}

}  // namespace retrato

#include "moc_value_slider.cpp"
