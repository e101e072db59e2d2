#include "widgets/controls/rows.h"

#include <QBoxLayout>
#include <QEvent>
#include <QFrame>
#include <QMenu>

#include "widgets/controls/flat_button.h"

namespace retrato {
namespace {

constexpr int itemGap = 8;
/// Of a longer row, only the first few tabs are on view.
constexpr size_t mostTabs = 4;
constexpr size_t leadingTabs = 3;

bool needsArranging(const QEvent& event) {
    return event.type() == QEvent::Resize || event.type() == QEvent::LayoutRequest;
}

/// Puts a child at `x`, centred in the height of its parent, and gives its right edge.
int place(QWidget& child, int x, int mostWidth = QWIDGETSIZE_MAX) {
    const int room = child.parentWidget()->height();
    const QSize size = child.sizeHint().boundedTo({mostWidth, room}).boundedTo(child.maximumSize());
    child.setGeometry(QRect({x, (room - size.height()) / 2}, size));
    child.show();
    return x + size.width();
}

}  // namespace

TabRow::TabRow(QWidget* parent)
    : QWidget(parent), more_(new FlatButton(FlatButton::Form::Tab, IconShape::None, tr("More"), this)) {
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    more_->setMenuFiller([this](QMenu& menu) {
        for (size_t i = 0; i < tabs_.size(); ++i) {
            if (!buttons_[i]->isHidden()) continue;
            menu.addAction(menuText(tabs_[i].title), this, [this, id = tabs_[i].id] { Q_EMIT chosen(id); });
        }
    });
}

void TabRow::setTabs(const std::vector<Tab>& tabs, const QString& current) {
    if (tabs == tabs_ && current == current_) return;
    if (tabs != tabs_) {
        for (FlatButton* old : std::exchange(buttons_, {})) {
            old->hide();
            old->setObjectName({});
            old->deleteLater();
        }
        for (const Tab& tab : tabs) {
            auto* button = buttons_.emplace_back(
                new FlatButton(FlatButton::Form::Tab, IconShape::None, tab.title, this));
            button->setObjectName("tab." + tab.id);
            button->setCheckable(true);
            connect(button, &FlatButton::clicked, this, [this, id = tab.id] {
                arrange();
                Q_EMIT chosen(id);
            });
        }
        chainFocus(more_, {buttons_.begin(), buttons_.end()});
    }
    tabs_ = tabs;
    current_ = current;
    updateGeometry();
    arrange();
}

bool TabRow::leads(size_t index) const {
    return tabs_.size() <= mostTabs || index < leadingTabs || tabs_[index].id == current_;
}

QSize TabRow::sizeHint() const {
    int total = 0;
    for (size_t i = 0; i < tabs_.size(); ++i) total += leads(i) ? buttons_[i]->sizeHint().width() : 0;
    if (tabs_.size() > mostTabs) total += more_->sizeHint().width();
    return {total, more_->sizeHint().height()};
}

QSize TabRow::minimumSizeHint() const { return sizeHint().boundedTo(more_->sizeHint() * 2); }

void TabRow::arrange() {
    const bool crowded = (sizeHint().width() > width() && tabs_.size() > 1) || tabs_.size() > mostTabs;
    const int room = width() - (crowded ? more_->sizeHint().width() : 0);
    int spare = room;
    for (size_t i = 0; i < tabs_.size(); ++i) {
        if (tabs_[i].id == current_) spare -= buttons_[i]->sizeHint().width();
    }
    int x = 0;
    for (size_t i = 0; i < tabs_.size(); ++i) {
        const bool current = tabs_[i].id == current_;
        buttons_[i]->setChecked(current && tabs_.size() > 1);
        if (!current) spare -= buttons_[i]->sizeHint().width();
        if (current || (spare >= 0 && leads(i))) {
            x = place(*buttons_[i], x, room);
        } else {
            buttons_[i]->hide();
        }
    }
    if (crowded) place(*more_, x);
    more_->setVisible(crowded);
}

bool TabRow::event(QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) updateGeometry();
    if (needsArranging(*event)) arrange();
    return QWidget::event(event);
}

OverflowRow::OverflowRow(QWidget* parent)
    : QWidget(parent),
      more_(new FlatButton(FlatButton::Form::Icon, IconShape::More, tr("More controls"), this)),
      panel_(new QFrame(this, Qt::Popup)),
      panelLayout_(new QVBoxLayout(panel_)) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    panel_->setFrameShape(QFrame::StyledPanel);
    panel_->setBackgroundRole(QPalette::Base);
    panel_->setAttribute(Qt::WA_NoMouseReplay);
    panelLayout_->setSizeConstraint(QLayout::SetFixedSize);
    more_->setObjectName("moreControls");
    more_->hide();
    connect(more_, &FlatButton::clicked, this, &OverflowRow::dropPanel);
}

void OverflowRow::setItems(const std::vector<QWidget*>& items) {
    if (items == items_) return;
    for (QWidget* old : std::exchange(items_, items)) {
        if (std::ranges::find(items, old) != items.end()) continue;
        old->hide();
        old->deleteLater();
    }
    arrange();
}

QSize OverflowRow::sizeHint() const { return more_->sizeHint(); }

void OverflowRow::arrange() {
    int total = -itemGap;
    for (const QWidget* item : items_) total += item->sizeHint().width() + itemGap;
    const bool crowded = total > width();
    const int room = width() - (crowded ? more_->sizeHint().width() : 0);
    int x = 0;
    int dropped = 0;
    std::vector<QWidget*> inRow;
    for (QWidget* item : items_) {
        if (dropped == 0 && x + item->sizeHint().width() <= room) {
            if (item->parentWidget() != this) item->setParent(this);
            x = place(*inRow.emplace_back(item), x) + itemGap;
        } else {
            if (item->parentWidget() != panel_) panelLayout_->insertWidget(dropped, item, 0, Qt::AlignLeft);
            item->show();
            ++dropped;
        }
    }
    if (crowded) place(*more_, std::min(x, room));
    more_->setVisible(crowded);
    if (!crowded) panel_->hide();
    chainFocus(more_, inRow);
}

void OverflowRow::dropPanel() {
    panel_->adjustSize();
    const QPoint corner = more_->mapToGlobal(more_->rect().bottomRight());
    const QRect bounds = window()->geometry();
    panel_->move(std::max(bounds.left(), corner.x() - panel_->width()),
                 std::min(corner.y() + 2, bounds.bottom() - panel_->height()));
    panel_->show();
    panel_->nextInFocusChain()->setFocus();
}

bool OverflowRow::event(QEvent* event) {
    if (needsArranging(*event)) arrange();
    return QWidget::event(event);
}

void chainFocus(QWidget* first, const std::vector<QWidget*>& widgets) {
    for (QWidget* widget : widgets) {
        QWidgetList stops = widget->findChildren<QWidget*>();
        stops.prepend(widget);
        for (QWidget* stop : stops) {
            const bool takesTab = (stop->focusPolicy() & Qt::TabFocus) != 0 && stop->focusProxy() == nullptr;
            if (takesTab && stop->window() == first->window())
                QWidget::setTabOrder(std::exchange(first, stop), stop);
        }
    }
}

}  // namespace retrato

#include "moc_rows.cpp"
