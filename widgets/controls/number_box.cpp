#include "widgets/controls/number_box.h"

#include <QApplication>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QToolTip>

#include "widgets/controls/flat_button.h"

namespace retrato {

NumberBox::NumberBox(QWidget* parent) : QLineEdit(parent) {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setMaxLength(64);
    showValue();
    connect(this, &QLineEdit::editingFinished, this, &NumberBox::commit);
}

void NumberBox::setValue(double value) {
    if (std::exchange(value_, value) != value && !isModified()) showValue();
}

void NumberBox::makeDiscreet() {
    if (!std::exchange(discreet_, true))
        connect(this, &QLineEdit::textChanged, this, &QWidget::updateGeometry);
    setFrame(false);
    setAlignment(Qt::AlignCenter);
    QFont small = QApplication::font();
    small.setPixelSize(QFontInfo(small).pixelSize() * 6 / 7);
    setFont(small);
    QPalette quiet;
    quiet.setColor(QPalette::Text, QApplication::palette().color(QPalette::PlaceholderText));
    setPalette(quiet);
}

QSize NumberBox::sizeHint() const {
    const QFontMetrics type = fontMetrics();
    if (discreet_)
        return {std::max(type.horizontalAdvance(text().left(9)), type.horizontalAdvance("0.00")) + 7,
                type.height() + 4};
    return {type.horizontalAdvance("0.00000") + 14, type.height() + 8};
}

std::optional<double> NumberBox::parse(QString text) {
    text = text.trimmed().replace(u'−', '-');
    if (text.count('/') == 1) {
        const auto above = parse(text.section('/', 0, 0));
        const auto below = parse(text.section('/', 1));
        if (!above || !below || !std::isfinite(*above / *below)) return {};
        return *above / *below;
    }
    static const QRegularExpression thousands(R"(^[-+]?[1-9]\d{0,2},\d{3}$)");
    if (QLocale().decimalPoint() != "," && thousands.match(text).hasMatch()) return {};
    bool read = false;
    const double value = text.replace(',', '.').toDouble(&read);
    return read && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString NumberBox::format(double value, int digits) {
    constexpr double longestWhole = 1e8;
    const bool whole = value == std::round(value) && std::abs(value) < longestWhole;
    QString text = whole ? QString::number(static_cast<int>(value)) : QString::number(value, 'g', digits);
    text.replace("e-0", "e-").replace("e+0", "e").replace("e+", "e");
    return text.replace('.', QLocale().decimalPoint());
}

void NumberBox::showValue() {
    setText(format(value_, discreet_ ? 4 : 6));
    setCursorPosition(0);
}

void NumberBox::commit() {
    if (!isModified()) return;
    const QString typed = text();
    setModified(false);
    if (const auto number = parse(typed)) {
        Q_EMIT entered(*number);
    } else {
        const QString advice = tr("“%1” is not a clear number. Write it like 0.25, 0,25, 1/7, 1000 or 2e-3.");
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), plainTip(advice.arg(typed)), this);
    }
    showValue();
}

bool NumberBox::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        // In the main window, the keyboard then goes back to the commands of single letters.
        const bool releases = window()->windowType() == Qt::Window;
        const bool enters = releases && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter);
        if (enters || (key->key() == Qt::Key_Escape && (isModified() || releases))) {
            event->accept();
            if (event->type() != QEvent::KeyPress) return true;
            if (enters) commit();
            showValue();
            if (releases) clearFocus();
            return true;
        }
        // With nothing typed, undo and redo belong to the document.
        if (!isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
            event->ignore();
            return false;
        }
    }
    const bool handled = QLineEdit::event(event);
    if (event->type() == QEvent::FocusIn)
        justFocused_ = static_cast<QFocusEvent*>(event)->reason() == Qt::MouseFocusReason;
    if (event->type() == QEvent::MouseButtonRelease && std::exchange(justFocused_, false) &&
        !hasSelectedText())
        selectAll();
    return handled;
}

}  // namespace retrato

#include "moc_number_box.cpp"
