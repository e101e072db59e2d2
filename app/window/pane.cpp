#include "app/window/pane.h"

#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QMenu>

#include "app/export/actions.h"
#include "app/text/messages.h"
#include "app/window/control_strip.h"
#include "app/window/model_column.h"
#include "app/window/session.h"
#include "widgets/controls/flat_button.h"
#include "widgets/figure/figure_view.h"

namespace retrato {
namespace {

bool alone(const Scene& scene) { return !scene.get(lowerPaneOpen) && !scene.get(sidePanesOpen); }

QString titleOf(Gesture::Kind kind) {
    switch (kind) {
        case Gesture::Kind::Click:
        case Gesture::Kind::DoubleClick: return Pane::tr("Click on the plot");
        case Gesture::Kind::Drag:
        case Gesture::Kind::Drop: return Pane::tr("Drag on the plot");
        case Gesture::Kind::Navigate: return Pane::tr("Zoom or pan");
        case Gesture::Kind::ResetView: return Pane::tr("Reset the view");
        case Gesture::Kind::Delete: return Pane::tr("Delete from the plot");
    }
    return {};
}

/// Invitations to click are for whoever sits at the screen, not for a class.
std::shared_ptr<const Figure> withoutHints(const std::shared_ptr<const Figure>& figure) {
    std::shared_ptr<Figure> plain;
    for (size_t i = 0; i < figure->panels.size(); ++i) {
        const auto* plot = std::get_if<Plot>(&figure->panels[i].content);
        if (plot == nullptr || plot->hint.empty()) continue;
        if (!plain) plain = std::make_shared<Figure>(*figure);
        std::get<Plot>(plain->panels[i].content).hint = {};
    }
    return plain ? plain : figure;
}

QString explain(const Diagnostic& error) {
    if (error.place.line == 0) return describe(error);
    return Pane::tr("Line %1, column %2: %3")
        .arg(error.place.line)
        .arg(error.place.column)
        .arg(describe(error));
}

}  // namespace

Pane::Pane(Session& session, View::Slot slot)
    : session_(session),
      slot_(slot),
      header_(new QHBoxLayout),
      secondRow_(new QHBoxLayout),
      tabs_(new TabRow),
      controls_(new ControlStrip(session)),
      layerControls_(new ControlStrip(session)),
      enlarge_(new FlatButton(FlatButton::Form::Small, IconShape::Enlarge, tr("Enlarge this view"))),
      figureView_(new FigureView),
      veil_(new DimOverlay(figureView_)) {
    setObjectName(std::array{"mainPane", "lowerPane", "sidePane", "summaryPane"}[static_cast<size_t>(slot)]);
    enlarge_->setObjectName("enlarge");
    veil_->setObjectName("veil");
    header_->setSpacing(4);
    header_->addWidget(tabs_);
    header_->addStretch();
    header_->addWidget(enlarge_);
    secondRow_->setContentsMargins(8, 0, 0, 0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(1);
    column->addLayout(header_);
    column->addLayout(secondRow_);
    auto* layerRow = new QHBoxLayout;
    layerRow->setContentsMargins(secondRow_->contentsMargins());
    layerRow->addWidget(layerControls_);
    column->addLayout(layerRow);
    column->addWidget(figureView_, 1);
    figureView_->setMinimumSize(160, 70);
    figureView_->installEventFilter(this);

    connect(tabs_, &TabRow::chosen, this, &Pane::choose);
    connect(enlarge_, &FlatButton::clicked, this, &Pane::enlarge);
    connect(figureView_, &FigureView::gestured, this, &Pane::respond);
    connect(&session, &Session::arranged, this, &Pane::showArrangement);
    connect(&session, &Session::frameArrived, this, &Pane::showFrame);
    connect(&session, &Session::lookChanged, this, &Pane::showLook);
    showLook();
    showArrangement();
}

void Pane::showLook() {
    figureView_->setTheme(session_.theme());
    showFigure();
    // The lower pane has many tabs, so its controls get a row of their own where there is height to spare.
    header_->removeWidget(controls_);
    secondRow_->removeWidget(controls_);
    if (slot_ == View::Slot::Lower && !session_.presenting()) {
        secondRow_->addWidget(controls_);
    } else {
        header_->insertWidget(2, controls_, 1);
    }
    tabs_->setHidden(session_.bare());
    enlarge_->setHidden(session_.bare());
    fitControls();
}

void Pane::fitControls() {
    for (ControlStrip* strip : {controls_, layerControls_}) {
        const bool hidden = strip->empty() || session_.bare();
        if (strip->isHidden() != hidden) strip->setHidden(hidden);
    }
}

void Pane::showArrangement() {
    const Placement& placement = session_.arrangement()[slot_];
    if (std::exchange(view_, placement.current) != view_) {
        respond_ = nullptr;
        menu_ = nullptr;
    }
    if (view_ == nullptr) return;
    std::vector<TabRow::Tab> tabs;
    for (const View* view : placement.tabs) tabs.push_back({view->id, view->title()});
    tabs_->setTabs(tabs, view_->id);
    figureView_->setObjectName(QString("figure.") + view_->id);
    figureView_->setAccessibleName(view_->title());
    if (slot_ == View::Slot::Main) {
        const bool shrinks = alone(session_.scene()) || view_->slot != slot_;
        enlarge_->setGlyph(shrinks ? IconShape::Shrink : IconShape::Enlarge);
        enlarge_->setLabel(shrinks ? tr("Put this view back") : tr("Fill the window with this view"));
    }
}

void Pane::showFrame() {
    if (view_ == nullptr) return;
    const Frame& frame = *session_.frame();
    const Frame* good = session_.goodFrame();
    const bool main = slot_ == View::Slot::Main;
    if (session_.withholds(slot_)) {
        showMessage(tr("Hidden until the answer is revealed."));
    } else if (good == nullptr) {
        const bool unwritten = isBlankModel(frame.scene.modelText);
        showMessage(main && unwritten
                        ? tr("Type the right side of each equation, and the portrait appears here.")
                        : QString());
        if (unwritten) return veil_->hide();
    } else if (const auto found = good->pictures.find(view_->id); found != good->pictures.end()) {
        showPicture(found->second);
    } else if (&frame != good) {
        showMessage({});
    }

    if (&frame == good) return veil_->hide();
    const QString heading =
        good != nullptr ? tr("This is the last good picture") : tr("There is nothing to draw yet");
    veil_->cover(heading, main && frame.error ? explain(*frame.error) : QString());
}

void Pane::showPicture(const Frame::Shown& picture) {
    message_.reset();
    respond_ = picture.respond;
    menu_ = picture.menu;
    const auto ofLayers = std::ranges::find_if(picture.controls, &ViewControl::ofLayer);
    controls_->setControls({picture.controls.begin(), ofLayers});
    layerControls_->setControls({ofLayers, picture.controls.end()});
    fitControls();
    if (std::exchange(figure_, picture.figure) != figure_) showFigure();
}

void Pane::showFigure() {
    const bool quiet = figure_ && session_.presenting() && !session_.scene().answerHidden;
    figureView_->setFigure(quiet ? withoutHints(figure_) : figure_);
}

void Pane::showMessage(const QString& message) {
    if (message_ == message) return;
    showPicture({std::make_shared<const Figure>(message.isEmpty() ? Figure() : messageFigure(message))});
    message_ = message;
}

void Pane::choose(const QString& id) {
    const View* view = findView(id);
    // In a small pane, the tab of a main view stands in the place of the one that is enlarged.
    if (slot_ != View::Slot::Main && view->slot == View::Slot::Main)
        view = session_.arrangement()[View::Slot::Main].current;
    session_.document().adjust([&](Scene& scene) { showView(scene, *view, slot_ == View::Slot::Main); });
}

void Pane::enlarge() {
    if (view_ == nullptr) return;
    session_.document().adjust([this](Scene& scene) {
        if (slot_ != View::Slot::Main) return showView(scene, *view_, true);
        const bool reopen = alone(scene);
        if (!reopen && view_->slot != slot_) {
            showView(scene, *view_, false);
            return showView(scene, *session_.arrangement()[slot_].tabs.front(), true);
        }
        setOpen(scene, lowerPaneOpen, reopen);
        setOpen(scene, sidePanesOpen, reopen);
    });
}

void Pane::respond(const Gesture& gesture) {
    using Kind = Gesture::Kind;
    if (gesture.kind == Kind::Delete && gesture.handle.kind != 0) rightClickUsed_ = true;
    if (!respond_) return;
    const bool runsOn =
        gesture.kind == Kind::Drag || gesture.kind == Kind::Drop || gesture.kind == Kind::Navigate;
    const QString title = titleOf(gesture.kind);
    session_.edit(
        title, [&, change = respond_](Scene& scene) { change(scene, gesture); },
        runsOn ? objectName() + title : QString());
    if (gesture.kind == Kind::Drop) session_.document().endGesture();
}

bool Pane::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::MouseButtonPress) {
        session_.document().endGesture();
        rightClickUsed_ = false;
    }
    return false;
}

void Pane::contextMenuEvent(QContextMenuEvent* event) {
    if (view_ == nullptr || (rightClickUsed_ && event->reason() == QContextMenuEvent::Mouse)) return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const auto at = figureView_->pointedAt(figureView_->mapFrom(this, event->pos())); at && menu_) {
        addToMenu(*menu, session_, menu_(*at));
        menu->addSeparator();
    }
    const auto offer = [&](const QString& text, void (*act)(const Scene&, const QString&, QWidget*)) {
        QAction* action = menu->addAction(text);
        action->setEnabled(session_.drawable());
        connect(
            action, &QAction::triggered, this,
            [this, act, id = view_->id] {
                session_.attempt([&] { act(Scene(session_.scene()), id, session_.window()); });
            },
            Qt::QueuedConnection);
    };
    offer(tr("Export this view…"), showExportDialog);
    offer(tr("Copy this view"), copyFigure);
    offer(tr("Print this view…"), printFigure);
    menu->addSeparator();
    menu->addAction(menuText(enlarge_->accessibleName()), this, &Pane::enlarge);
    menu->popup(event->globalPos());
}

}  // namespace retrato
