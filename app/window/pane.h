#pragma once

#include <QCoreApplication>

#include "app/study/scheduler.h"
#include "widgets/controls/surfaces.h"

class QBoxLayout;

namespace retrato {

class FigureView;
class FlatButton;
class KnobStrip;
class TabRow;
class Workbench;

/// One slot of the window: its tabs, the current view's controls and its figure.
class Pane : public Card {
    Q_DECLARE_TR_FUNCTIONS(Pane)
public:
    Pane(Workbench& bench, View::Slot slot);

    /// Null while the pane is closed.
    const View* view() const { return view_; }
    FigureView* figureView() const { return figureView_; }

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showArrangement();
    void showFrame();
    void showPicture(const Frame::Shown& picture);
    void showFigure();
    void showMessage(const QString& message);
    void showLook();
    void fitKnobs();
    void choose(const QString& id);
    void enlarge();
    void respond(const Gesture& gesture);

    Workbench& bench_;
    View::Slot slot_;
    const View* view_ = nullptr;
    QBoxLayout* header_;
    QBoxLayout* secondRow_;
    TabRow* tabs_;
    KnobStrip* knobs_;
    KnobStrip* layerKnobs_;
    FlatButton* enlarge_;
    FigureView* figureView_;
    Veil* veil_;
    std::shared_ptr<const Figure> figure_;
    std::optional<QString> message_;
    std::function<void(Scene&, const Gesture&)> respond_;
    bool rightClickUsed_ = false;
};

}  // namespace retrato
