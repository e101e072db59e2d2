#pragma once

#include <QSlider>

#include "core/base/geometry.h"

namespace retrato {

/// A slider of real numbers. A press anywhere on it takes the handle there, and it stops at round values.
class ValueSlider : public QSlider {
    Q_OBJECT
public:
    struct Tick {
        double at = 0;
        QString meaning;  ///< its tooltip
        bool operator==(const Tick&) const = default;
    };
    explicit ValueSlider(QWidget* parent = nullptr);

    void setScale(Range range, bool logarithmic = false, bool whole = false);
    void setNumber(double number);
    double number() const { return number_; }
    void setTicks(std::vector<Tick> ticks);
    /// Where the handle is for a number, in this widget.
    QPointF toPixel(double number) const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// Only for what the user does. `sliderReleased` ends a drag.
    void moved(double number);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    double fractionOf(double number) const;
    double numberAt(double fraction) const;
    double radius() const;
    void moveTo(double number);
    void followSteps(int position);

    Range range_;
    bool logarithmic_ = false;
    bool whole_ = false;
    double number_ = 0;
    std::vector<Tick> ticks_;
};

}  // namespace retrato
