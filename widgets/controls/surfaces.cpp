#include "widgets/controls/surfaces.h"

#include <QAccessible>
#include <QEvent>
#include <QPainter>

#include "widgets/controls/flat_button.h"
#include "widgets/controls/look.h"
#include "widgets/typeset/typeset.h"

namespace retrato {
namespace {

constexpr double cardRadius = 8;
constexpr double nameScale = 1.15;

void announce(QWidget* widget) {
    QAccessibleEvent alert(widget, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

}  // namespace

Card::Card(QWidget* parent) : QWidget(parent) { setBackgroundRole(QPalette::Base); }

void Card::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    const int edge = static_cast<int>(cardRadius) / 2;
    // A moving slider or figure repaints only the plain middle.
    if (rect().adjusted(edge, edge, -edge, -edge).contains(event->rect())) {
        return painter.fillRect(event->rect(), palette().base());
    }
    paintBox(painter, rect(), palette().color(QPalette::Base), palette().color(QPalette::Mid), cardRadius);
}

NameLabel::NameLabel(QWidget* parent) : QWidget(parent) {
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Minimum);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void NameLabel::setText(const Formula& name, const QString& words) {
    if (name == name_ && words == words_) return;
    name_ = name;
    words_ = words.simplified();
    setToolTip(plainTip(words));
    setAccessibleName((toPlainText(name) + ' ' + words).trimmed());
    updateGeometry();
    update();
}

QSize NameLabel::sizeHint() const { return {0, fontMetrics().height() * 3 / 2}; }

int NameLabel::indent() const {
    if (name_.empty()) return 0;
    const int ascent = fontMetrics().ascent();
    return std::max(qRound(typeset(name_, {.size = fontInfo().pixelSize() * nameScale})->size.width()),
                    ascent - 2) +
           ascent * 2 / 3;
}

/// Words that need more than a line are set smaller, and smaller still if one word would not fit.
QFont NameLabel::fontFor(int width) const {
    QFont type = font();
    const int size = fontInfo().pixelSize();
    if (fontMetrics().horizontalAdvance(words_) <= width) return type;
    for (int smaller = size * 7 / 8; smaller >= size * 2 / 3; --smaller) {
        type.setPixelSize(smaller);
        if (QFontMetrics(type).boundingRect(0, 0, width, 0, Qt::TextWordWrap, words_).width() <= width) break;
    }
    return type;
}

int NameLabel::heightForWidth(int width) const {
    constexpr int mostLines = 3;
    const QFontMetrics type(fontFor(width - indent()));
    const int needed = type.boundingRect(0, 0, width - indent(), 0, Qt::TextWordWrap, words_).height();
    return name_.empty() ? sizeHint().height()
                         : std::max(sizeHint().height(), std::min(needed, mostLines * type.lineSpacing()));
}

void NameLabel::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const QFontMetrics type = fontMetrics();
    const int baseline = (height() + type.capHeight()) / 2;
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (name_.empty()) return painter.drawText(0, baseline, type.elidedText(words_, Qt::ElideRight, width()));
    painter.setFont(fontFor(width() - indent()));
    painter.drawText(rect().adjusted(indent(), 0, 0, 0), Qt::AlignVCenter | Qt::TextWordWrap, words_);
    const TypesetPtr name = typeset(name_, {.size = fontInfo().pixelSize() * nameScale});
    paintTypeset(painter, *name, {2, baseline - name->baseline}, palette().color(QPalette::Text));
}

DimOverlay::DimOverlay(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    parent->installEventFilter(this);
    hide();
}

void DimOverlay::cover(const QString& heading, const QString& message) {
    if (!isHidden() && heading == accessibleName() && message == accessibleDescription()) return;
    setAccessibleName(heading);
    setAccessibleDescription(message);
    setGeometry(parentWidget()->rect());
    raise();
    show();
    update();
    if (!message.isEmpty()) announce(this);
}

bool DimOverlay::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize) setGeometry(parentWidget()->rect());
    return false;
}

void DimOverlay::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), withOpacity(palette().color(QPalette::Base), 0.62));
    if (accessibleDescription().isEmpty()) return;

    const int em = fontInfo().pixelSize();
    QFont heavy = font();
    heavy.setWeight(QFont::DemiBold);
    QRect room(0, 0, std::min(width() - 5 * em, 38 * em), height());
    room.moveTopLeft({(width() - room.width()) / 2, 2 * em});
    const QRect heading = QFontMetrics(heavy).boundingRect(room, Qt::TextWordWrap, accessibleName());
    const QRect below = room.translated(0, heading.height() + em / 3);
    const int bottom = fontMetrics().boundingRect(below, Qt::TextWordWrap, accessibleDescription()).bottom();
    const QColor warning = palette().color(QPalette::BrightText);
    paintBox(painter, QRect(room.topLeft(), QPoint(room.right(), bottom)).adjusted(-em, -em, em, em),
             palette().color(QPalette::Base), warning, cardRadius);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(below, Qt::TextWordWrap, accessibleDescription());
    painter.setPen(warning);
    painter.setFont(heavy);
    painter.drawText(room, Qt::TextWordWrap, accessibleName());
}

namespace {

void placeToast(QLabel& toast) {
    const QSize room = toast.parentWidget()->size();
    const int wide = std::min(toast.fontMetrics().horizontalAdvance(toast.text()) + 40, room.width() / 2);
    const int high = toast.heightForWidth(wide);
    toast.setGeometry((room.width() - wide) / 2, room.height() - high - room.height() / 12, wide, high);
}

/// Going full screen changes the room and the type after the notice of it is up.
class ToastPlacer : public QObject {
public:
    explicit ToastPlacer(QLabel* toast) : QObject(toast), toast_(toast) {
        toast->installEventFilter(this);
        toast->parentWidget()->installEventFilter(this);
    }
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == (watched == toast_ ? QEvent::FontChange : QEvent::Resize) && !toast_->isHidden())
            placeToast(*toast_);
        return false;
    }

private:
    QLabel* toast_;
};

}  // namespace

Toast::Toast(QWidget* parent) : QLabel(parent) {
    new ToastPlacer(this);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setAlignment(Qt::AlignCenter);
    setForegroundRole(QPalette::Base);
    setContentsMargins(16, 10, 16, 10);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    timer_.setSingleShot(true);
    timer_.callOnTimeout(this, &QWidget::hide);
    hide();
}

void Toast::say(const QString& message) {
    constexpr int leastMs = 2500;
    constexpr int msPerLetter = 50;
    setText(message.left(1000));
    placeToast(*this);
    raise();
    show();
    announce(this);
    timer_.start(leastMs + msPerLetter * static_cast<int>(text().size()));
}

void Toast::paintEvent(QPaintEvent* event) {
    {
        QPainter painter(this);
        paintBox(painter, rect(), palette().color(QPalette::Text), Qt::transparent, cardRadius);
    }
    QLabel::paintEvent(event);
}

QLabel* plainLabel(const QString& text, QPalette::ColorRole role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setForegroundRole(role);
    return label;
}

}  // namespace retrato
