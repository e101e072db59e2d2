#include "app/window/central_widget.h"

#include <QBoxLayout>
#include <QSplitter>
#include <numeric>

#include "app/window/actions.h"
#include "app/window/bars.h"
#include "app/window/model_column.h"
#include "app/window/pane.h"
#include "app/window/session.h"
#include "widgets/figure/figure_view.h"

namespace retrato {

CentralWidget::CentralWidget(Session& session, Animator& animator, const Actions& actions)
    : session_(session), modelColumn_(new ModelColumn(session, animator, actions["editModel"])) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 2, 6, 6);
    column->setSpacing(5);
    column->addWidget(new TopBar(session, actions));
    for (size_t slot = 0; slot < panes_.size(); ++slot)
        panes_[slot] = new Pane(session, static_cast<View::Slot>(slot));
    middle_ = split("middle", Qt::Vertical, {panes_[0], panes_[1]});
    right_ = split("right", Qt::Vertical, {panes_[2], panes_[3]});
    left_ = split("left", Qt::Vertical, {modelColumn_});
    columns_ = split("columns", Qt::Horizontal, {left_, middle_, right_});
    column->addWidget(columns_, 1);
    column->addWidget(new CaptionBar(session, actions, this));
    auto* toast = new Toast(this);
    toast->setObjectName("notice");

    connect(&session, &Session::noticed, toast, &Toast::say);
    connect(&session, &Session::arranged, this, &CentralWidget::showPanes);
    connect(&session, &Session::lookChanged, this, &CentralWidget::placePanes);
    connect(modelColumn_, &ModelColumn::editingChanged, this, &CentralWidget::applyFractions);
    placePanes();
}

QSplitter* CentralWidget::split(const char* name, Qt::Orientation orientation, const QWidgetList& parts) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    for (QWidget* part : parts) splitter->addWidget(part);
    connect(splitter, &QSplitter::splitterMoved, this, [this, splitter] { rememberFractions(*splitter); });
    return splitter;
}

Pane* CentralWidget::paneOf(const QString& viewId) const {
    const auto found =
        std::ranges::find_if(panes_, [&](Pane* pane) { return pane->view() && viewId == pane->view()->id; });
    return found == panes_.end() ? nullptr : *found;
}

QString CentralWidget::activeView() const {
    const View* view = panes_[0]->view();
    for (const Pane* pane : panes_) {
        if (pane->view() != nullptr && pane->figureView() == window()->focusWidget()) view = pane->view();
    }
    return view != nullptr ? view->id : QString("phase");
}

void CentralWidget::focusPlot() { panes_[0]->figureView()->setFocus(); }

void CentralWidget::focusNextPane() {
    QWidgetList stops{modelColumn_};
    std::ranges::copy_if(panes_, std::back_inserter(stops), &QWidget::isVisible);
    const auto holder = std::ranges::find_if(
        stops, [&](QWidget* stop) { return stop->isAncestorOf(window()->focusWidget()); });
    QWidget* next =
        holder == stops.end() ? stops.front() : stops.value(holder - stops.begin() + 1, stops.front());
    if (next == modelColumn_) return modelColumn_->takeFocus();
    static_cast<Pane*>(next)->figureView()->setFocus(Qt::TabFocusReason);
}

/// When presenting, the small panes share the sliders' column, and the main one has the rest of the screen.
void CentralWidget::placePanes() {
    for (size_t slot = 1; slot < panes_.size(); ++slot) {
        QSplitter* home = session_.presenting() ? left_ : slot == 1 ? middle_ : right_;
        if (panes_[slot]->parentWidget() != home) home->addWidget(panes_[slot]);
    }
    showPanes();
    applyFractions();
}

void CentralWidget::showPanes() {
    bool changed = false;
    const auto fit = [&](QWidget* widget, bool open) {
        if (widget->isHidden() != open) return;
        widget->setVisible(open);
        changed = true;
    };
    const auto& placements = session_.arrangement().panes;
    for (size_t slot = 1; slot < panes_.size(); ++slot)
        fit(panes_[slot], placements[slot].current != nullptr);
    fit(right_,
        !session_.presenting() && (placements[2].current != nullptr || placements[3].current != nullptr));
    // With the side panes closed, two plots side by side have a better shape than two wide strips.
    middle_->setOrientation(right_->isHidden() ? Qt::Horizontal : Qt::Vertical);
    if (changed) applyFractions();
}

int CentralWidget::companions() const {
    return static_cast<int>(
        std::count_if(panes_.begin() + 1, panes_.end(), [](Pane* pane) { return !pane->isHidden(); }));
}

/// Editing and presenting each keep widths of their own.
QString CentralWidget::fractionsKeyOf(const QSplitter& splitter) const {
    const bool editing = &splitter == columns_ && modelColumn_->editing();
    const bool across = &splitter == middle_ && right_->isHidden();
    const QString count = session_.presenting() ? QString::number(companions()) : QString();
    return splitter.objectName() + count + (across ? ".across" : "") +
           (editing                 ? ".editing"
            : session_.presenting() ? ".presenting"
                                    : "");
}

std::vector<double> CentralWidget::fractionsOf(const QSplitter& splitter) const {
    std::vector<double> fractions;
    for (const QString& fraction : fractions_.value(fractionsKeyOf(splitter)).toStringList())
        fractions.push_back(fraction.toDouble());
    const bool sound =
        std::ranges::all_of(fractions, [](double fraction) { return fraction > 0 && fraction <= 1; });
    if (sound && std::ssize(fractions) == splitter.count()) return fractions;

    if (&splitter == left_) {
        // The equations, with room for up to four sliders.
        const size_t sliders = session_.model() ? session_.model()->parameters.size() : 0;
        return {0.14 + 0.11 * std::clamp<double>(sliders, 2, 4), 0.5, 0.5, 0.4};
    }
    if (&splitter == columns_ && session_.presenting() && !modelColumn_->editing()) {
        const double left =
            companions() > 0 ? 0.34 : std::min(17 * session_.theme().typeSize / std::max(width(), 1), 0.3);
        return {left, 0.9 - left, 0.1};
    }
    if (&splitter == middle_) return right_->isHidden() ? std::vector{0.56, 0.44} : std::vector{0.61, 0.39};
    if (&splitter == right_) return {0.47, 0.53};
    const double em = session_.theme().typeSize / std::max(width(), 1);
    const double left = modelColumn_->editing() ? std::min(36 * em, 0.34) : std::clamp(22.5 * em, 0.18, 0.22);
    const double right = modelColumn_->editing() ? 0.22 : std::clamp(26 * em, 0.23, 0.27);
    return {left, 1 - left - right, right};
}

void CentralWidget::rememberFractions(const QSplitter& splitter) {
    const QList<int> sizes = splitter.sizes();
    const std::vector<double> before = fractionsOf(splitter);
    const double total = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    std::vector<double> fractions(sizes.begin(), sizes.end());
    for (double& fraction : fractions) fraction /= total;
    // The middle column has the room of closed side panes only on loan.
    if (&splitter == columns_ && right_->isHidden()) {
        fractions[2] = before[2];
        fractions[1] -= before[2];
    }
    QStringList written;
    for (const double fraction : fractions) written << QString::number(fraction, 'f', 4);
    fractions_.insert(fractionsKeyOf(splitter), written);
}

void CentralWidget::applyFractions() {
    for (QSplitter* splitter : {columns_, left_, middle_, right_}) {
        std::vector<double> fractions = fractionsOf(*splitter);
        if (splitter == columns_ && right_->isHidden()) fractions[1] += fractions[2];
        fractions.resize(splitter->count());
        // A splitter reads sizes that are too large for it as proportions.
        QList<int> sizes;
        for (const double fraction : fractions) sizes << qRound(fraction * 20'000);
        splitter->setSizes(sizes);
    }
}

void CentralWidget::setFractions(const QVariantMap& fractions) {
    fractions_ = fractions;
    applyFractions();
}

void CentralWidget::resetLayout() {
    session_.document().adjust([](Scene& scene) {
        scene.mainView = Scene().mainView;
        setOpen(scene, lowerPaneOpen, true);
        setOpen(scene, sidePanesOpen, true);
    });
    setFractions({});
}

void CentralWidget::resizeEvent(QResizeEvent*) { applyFractions(); }

}  // namespace retrato
