#include "widgets/controls/flat_button.h"

#include <QMenu>
#include <QPainter>
#include <QStyleOption>

#include "widgets/controls/look.h"

namespace retrato {
namespace {

/// Lengths follow the size of the type, so that everything grows together when presenting.
struct Measures {
    explicit Measures(const QWidget& widget)
        : em(widget.fontInfo().pixelSize()), glyph(em * 5 / 4), gap(em / 2), padding(em * 2 / 3) {}
    int em;
    int glyph;
    int gap;
    int padding;
};

}  // namespace

FlatButton::FlatButton(Form form, IconShape glyph, const QString& text, QWidget* parent)
    : QToolButton(parent), form_(form), glyph_(glyph) {
    setAutoRaise(true);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(wordless() ? QSizePolicy::Fixed : QSizePolicy::Maximum, QSizePolicy::Fixed);
    setLabel(text);
}

FlatButton::FlatButton(Form form, IconShape glyph, QAction* action, QWidget* parent)
    : FlatButton(form, glyph, QString(), parent) {
    setDefaultAction(action);
    setAccessibleName(action->text().remove('&'));
    setObjectName(action->objectName() + ".button");
}

void FlatButton::setGlyph(IconShape glyph) {
    if (std::exchange(glyph_, glyph) != glyph) update();
}

void FlatButton::setLabel(const QString& text) {
    if (text == accessibleName()) return;
    setText(QString(text).replace('&', "&&"));
    setAccessibleName(text);
    if (wordless()) setToolTip(plainTip(text));
}

void FlatButton::setDropsDown(bool drops) {
    dropsDown_ = drops;
    updateGeometry();
}

void FlatButton::setMenuFiller(std::function<void(QMenu&)> fill) {
    auto* list = new QMenu(this);
    connect(list, &QMenu::aboutToShow, this, [list, fill = std::move(fill)] {
        list->clear();
        fill(*list);
    });
    setMenu(list);
    setPopupMode(InstantPopup);
    setDropsDown(!wordless());
}

QString FlatButton::label() const {
    return defaultAction() != nullptr ? defaultAction()->iconText() : accessibleName();
}

QFont FlatButton::labelFont() const {
    QFont type = font();
    if (form_ == Form::Title) type.setPixelSize(fontInfo().pixelSize() * 7 / 6);
    if (form_ == Form::Title || form_ == Form::Primary) type.setWeight(QFont::DemiBold);
    return type;
}

QSize FlatButton::sizeHint() const {
    const Measures m(*this);
    const int side = form_ == Form::Small      ? m.em * 7 / 4
                     : form_ == Form::Outlined ? fontMetrics().height() + 8
                                               : m.em * 2 + 1;
    if (wordless()) return {side, side};
    return {QFontMetrics(labelFont()).horizontalAdvance(label()) + 2 * m.padding + 1 +
                (glyph_ == IconShape::None ? 0 : m.glyph + m.gap) + (dropsDown_ ? m.glyph : 0),
            side};
}

QSize FlatButton::minimumSizeHint() const {
    const QSize whole = sizeHint();
    return {std::min(whole.width(), whole.height() * 3), whole.height()};
}

QColor FlatButton::ink() const {
    if (!isEnabled()) return palette().color(QPalette::Disabled, QPalette::Text);
    if (form_ == Form::Primary) return palette().color(QPalette::HighlightedText);
    if (isChecked()) return palette().color(QPalette::Highlight);
    const bool quiet = (form_ == Form::Small || form_ == Form::Tab) && !underMouse();
    return palette().color(quiet ? QPalette::PlaceholderText : QPalette::Text);
}

void FlatButton::paintFace(QPainter& painter) {
    const QColor accent = palette().color(QPalette::Highlight);
    const bool hovered = underMouse() && isEnabled();
    QColor fill = withOpacity(palette().color(QPalette::Text), isDown() ? 0.14 : hovered ? 0.07 : 0);
    if (form_ == Form::Primary && isEnabled()) fill = hovered ? accent.darker(112) : accent;
    if (isChecked() && form_ != Form::Tab && form_ != Form::Primary) fill = withOpacity(accent, 0.16);
    const QColor outline = form_ == Form::Outlined ? palette().color(QPalette::Mid) : QColor(Qt::transparent);
    paintBox(painter, rect(), fill, hasFocus() ? ink() : outline);
    if (isChecked() && form_ == Form::Tab) {
        const int inset = Measures(*this).padding;
        paintBox(painter, QRect(inset, height() - 2, width() - 2 * inset, 2), accent, Qt::transparent, 1);
    }
}

void FlatButton::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    paintFace(painter);
    const Measures m(*this);
    if (wordless()) {
        QRectF box(0, 0, form_ == Form::Small ? m.em + 1 : m.glyph, height());
        box.moveCenter(QRectF(rect()).center());
        return paintIcon(painter, glyph_, box, ink());
    }
    QRect room = rect().adjusted(m.padding, 0, -m.padding, 0);
    if (glyph_ != IconShape::None) {
        paintIcon(painter, glyph_, QRect(room.left(), 0, m.glyph, height()), ink());
        room.setLeft(room.left() + m.glyph + m.gap);
    }
    if (dropsDown_) {
        paintIcon(painter, IconShape::Down, QRect(room.right() - m.em + 2, 0, m.em, height()), ink());
        room.setRight(room.right() - m.glyph);
    }
    painter.setFont(labelFont());
    painter.setPen(ink());
    painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(label(), Qt::ElideRight, room.width()));
}

QString plainTip(const QString& text) {
    constexpr int longestLine = 60;
    if (text.isEmpty()) return {};
    const QString wrapping = text.size() > longestLine ? "pre-wrap" : "pre";
    return "<p style='white-space:" + wrapping + "'>" + text.toHtmlEscaped() + "</p>";
}

QString menuText(const QString& text) {
    constexpr int longest = 70;
    QString line = text.simplified();
    if (line.size() > longest) line = line.left(longest) + QChar(u'…');
    return line.replace('&', "&&");
}

}  // namespace retrato

#include "moc_flat_button.cpp"
