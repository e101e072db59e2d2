#pragma once

#include <deque>

#include "widgets/figure/plot_rect.h"

namespace retrato {

/// A Figure in QCustomPlot: an axis rect for each plot and a layout element for each sheet. The marks are on
/// a buffered layer of their own, which in most frames of a drag is the only one to be replotted.
class FigurePlot : public QCustomPlot {
public:
    explicit FigurePlot(Medium medium, QWidget* parent = nullptr);
    ~FigurePlot() override;

    /// Lays the figure out. It must last until the next call.
    void setFigure(const Figure& figure, const Theme& theme);
    /// Replots the layers that have changed since the last time.
    void refresh();
    /// Draws into a box of any canvas.
    void drawOn(Canvas& canvas, const Figure& figure, const Theme& theme, const QRect& box);

    const Figure& figure() const { return *figure_; }
    const Theme& theme() const { return theme_; }
    /// Null for a sheet, or for no panel.
    const Plot* plotOf(int panel) const;
    /// −1 if the point is in none.
    int panelAt(QPointF pixel) const;

    /// The ranges that `move` gives a plot's axes, if it changes them. The axes then go back to the figure's
    /// ranges, since a zoom is an edit of the scene like any other, and comes back as a new figure.
    std::optional<Window> rangesAfter(int panel, const std::function<void(PlotRect&)>& move);

    std::deque<PanelLayout> panels;
    /// Draws over the buffers, at each paint event.
    std::function<void(QPainter&)> paintOverlay;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// What the layout's elements were made for.
    struct Arrangement {
        std::vector<std::pair<bool, float>> panels;  ///< whether it is a plot, and its weight
        bool stacked = false;
        bool operator==(const Arrangement&) const = default;
    };
    void arrange(const Arrangement& arrangement);

    Medium medium_;
    const Figure* figure_;
    Theme theme_;
    Arrangement arrangement_;
    std::vector<PlotRect*> rects_;  ///< of each panel; null for a sheet
    CanvasBuffer* lowest_;
    std::optional<std::vector<PlotRect::Backdrop>> backdrops_;  ///< what the lowest buffer shows
};

}  // namespace retrato
