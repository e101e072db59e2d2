#pragma once

#include <QWidget>
#include <memory>

#include "widgets/figure/figure.h"
#include "widgets/figure/gesture.h"
#include "widgets/figure/theme.h"

namespace retrato {

/// Shows any Figure in a QCustomPlot, and reports gestures on it. It changes nothing itself: even a zoom
/// comes back as a new figure.
class FigureView : public QWidget {
    Q_OBJECT
public:
    explicit FigureView(QWidget* parent = nullptr);
    ~FigureView() override;

    void setFigure(std::shared_ptr<const Figure> figure);
    const Figure& figure() const;
    void setTheme(const Theme& theme);

    /// Where a data point of a panel is, in this widget. Mouse and key events are sent to this widget.
    QPointF toPixel(Point point, int panel = 0) const;
    /// What lies under a point of this widget. Empty outside the plots.
    std::optional<Gesture> pointedAt(QPointF pixel) const;
    /// The height that a figure of sheets needs at a width.
    int sheetHeight(int width) const;

Q_SIGNALS:
    void gestured(const retrato::Gesture& gesture);

protected:
    bool event(QEvent* event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

/// A figure as a picture of `size` logical pixels, for thumbnails and previews. Interface thread only.
QImage renderImage(const Figure& figure, const Theme& theme, QSize size, double pixelRatio = 1);

}  // namespace retrato
