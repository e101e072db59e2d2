#include "app/window/desk.h"

#include <QBoxLayout>
#include <QSplitter>
#include <numeric>

#include "app/window/actions.h"
#include "app/window/bars.h"
#include "app/window/model_column.h"
#include "app/window/pane.h"
#include "app/window/workbench.h"
#include "widgets/figure/figure_view.h"

namespace retrato {

Desk::Desk(Workbench& bench, Animator& animator, const Actions& actions)
    : bench_(bench), modelColumn_(new ModelColumn(bench, animator, actions["editModel"])) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 2, 6, 6);
    column->setSpacing(5);
    column->addWidget(new TopBar(bench, actions));
    for (size_t slot = 0; slot < panes_.size(); ++slot)
        panes_[slot] = new Pane(bench, static_cast<View::Slot>(slot));
    middle_ = split("middle", Qt::Vertical, {panes_[0], panes_[1]});
    right_ = split("right", Qt::Vertical, {panes_[2], panes_[3]});
    columns_ = split("columns", Qt::Horizontal, {modelColumn_, middle_, right_});
    column->addWidget(columns_, 1);
    column->addWidget(new CaptionBar(bench, actions, this));
    auto* toast = new Toast(this);
    toast->setObjectName("notice");

    connect(&bench, &Workbench::noticed, toast, &Toast::say);
    connect(&bench, &Workbench::arranged, this, &Desk::showPanes);
    connect(&bench, &Workbench::lookChanged, this, &Desk::applyShares);
    connect(modelColumn_, &ModelColumn::editingChanged, this, &Desk::applyShares);
    showPanes();
}

QSplitter* Desk::split(const char* name, Qt::Orientation orientation, const QWidgetList& parts) {
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    for (QWidget* part : parts) splitter->addWidget(part);
    connect(splitter, &QSplitter::splitterMoved, this, [this, splitter] { rememberShares(*splitter); });
    return splitter;
}

Pane* Desk::paneOf(const QString& viewId) const {
    const auto found =
        std::ranges::find_if(panes_, [&](Pane* pane) { return pane->view() && viewId == pane->view()->id; });
    return found == panes_.end() ? nullptr : *found;
}

QString Desk::activeView() const {
    const View* view = panes_[0]->view();
    for (const Pane* pane : panes_) {
        if (pane->view() != nullptr && pane->figureView() == window()->focusWidget()) view = pane->view();
    }
    return view != nullptr ? view->id : Scene().mainView;
}

void Desk::focusPlot() { panes_[0]->figureView()->setFocus(); }

void Desk::focusNextPane() {
    QWidgetList stops{modelColumn_};
    std::ranges::copy_if(panes_, std::back_inserter(stops), &QWidget::isVisible);
    const auto holder = std::ranges::find_if(
        stops, [&](QWidget* stop) { return stop->isAncestorOf(window()->focusWidget()); });
    QWidget* next =
        holder == stops.end() ? stops.front() : stops.value(holder - stops.begin() + 1, stops.front());
    if (next == modelColumn_) return modelColumn_->takeFocus();
    static_cast<Pane*>(next)->figureView()->setFocus(Qt::TabFocusReason);
}

void Desk::showPanes() {
    bool changed = false;
    const auto fit = [&](QWidget* widget, bool open) {
        if (widget->isHidden() != open) return;
        widget->setVisible(open);
        changed = true;
    };
    const auto& placements = bench_.arrangement().panes;
    for (size_t slot = 1; slot < panes_.size(); ++slot)
        fit(panes_[slot], placements[slot].current != nullptr);
    fit(right_, placements[2].current != nullptr || placements[3].current != nullptr);
    // With the side panes closed, two plots side by side have a better shape than two wide strips.
    middle_->setOrientation(right_->isHidden() ? Qt::Horizontal : Qt::Vertical);
    if (changed) applyShares();
}

/// Editing and presenting each keep widths of their own.
QString Desk::shareKey(const QSplitter& splitter) const {
    const bool editing = &splitter == columns_ && modelColumn_->editing();
    const bool across = &splitter == middle_ && right_->isHidden();
    return splitter.objectName() + (across ? ".across" : "") +
           (editing               ? ".editing"
            : bench_.presenting() ? ".presenting"
                                  : "");
}

std::vector<double> Desk::sharesOf(const QSplitter& splitter) const {
    std::vector<double> shares;
    for (const QString& share : shares_.value(shareKey(splitter)).toStringList())
        shares.push_back(share.toDouble());
    const bool sound = std::ranges::all_of(shares, [](double share) { return share > 0 && share <= 1; });
    if (sound && std::ssize(shares) == splitter.count()) return shares;

    if (&splitter == middle_) return right_->isHidden() ? std::vector{0.56, 0.44} : std::vector{0.61, 0.39};
    if (&splitter == right_) return bench_.presenting() ? std::vector{0.58, 0.42} : std::vector{0.47, 0.53};
    const double em = bench_.theme().typeSize / std::max(width(), 1);
    const double left = modelColumn_->editing() ? std::min(36 * em, 0.34) : std::clamp(22.5 * em, 0.18, 0.22);
    const double right = modelColumn_->editing() ? 0.22 : std::clamp(26 * em, 0.23, 0.27);
    return {left, 1 - left - right, right};
}

void Desk::rememberShares(const QSplitter& splitter) {
    const QList<int> sizes = splitter.sizes();
    const std::vector<double> before = sharesOf(splitter);
    const double total = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    std::vector<double> shares(sizes.begin(), sizes.end());
    for (double& share : shares) share /= total;
    // The middle column has the room of closed side panes only on loan.
    if (&splitter == columns_ && right_->isHidden()) {
        shares[2] = before[2];
        shares[1] -= before[2];
    }
    QStringList written;
    for (const double share : shares) written << QString::number(share, 'f', 4);
    shares_.insert(shareKey(splitter), written);
}

void Desk::applyShares() {
    for (QSplitter* splitter : {columns_, middle_, right_}) {
        std::vector<double> shares = sharesOf(*splitter);
        if (splitter == columns_ && right_->isHidden()) shares[1] += shares[2];
        // A splitter reads sizes that are too large for it as proportions.
        QList<int> sizes;
        for (const double share : shares) sizes << qRound(share * 20'000);
        splitter->setSizes(sizes);
    }
}

void Desk::setShares(const QVariantMap& shares) {
    shares_ = shares;
    applyShares();
}

void Desk::resetLayout() {
    bench_.document().adjust([](Scene& scene) {
        scene.mainView = Scene().mainView;
        setOpen(scene, lowerPaneOpen, true);
        setOpen(scene, sidePanesOpen, true);
    });
    setShares({});
}

void Desk::resizeEvent(QResizeEvent*) { applyShares(); }

}  // namespace retrato
