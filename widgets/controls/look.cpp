#include "widgets/controls/look.h"

#include <QApplication>
#include <QMenu>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

#include "widgets/controls/icons.h"

#include "widgets/typeset/fonts.h"

namespace retrato {
namespace {

bool hasKeyboardFocus(const QStyleOption& option) {
    return option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

bool isHovered(const QStyleOption& option) {
    return option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
}

QIcon badge(const QString& sign, QPalette::ColorRole role) {
    constexpr int side = 128;
    QPixmap picture(side, side);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    const QPalette palette = QApplication::palette();
    paintBox(painter, picture.rect().adjusted(12, 12, -12, -12), palette.color(role), Qt::transparent, side);
    QFont font = QApplication::font();
    font.setPixelSize(side / 2);
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(palette.color(QPalette::Base));
    painter.drawText(picture.rect(), Qt::AlignCenter, sign);
    painter.end();
    return picture;
}

/// Fusion without its gradients and bevels.
class FlatStyle : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        switch (metric) {
            case PM_ButtonIconSize:
            case PM_SmallIconSize: return QFontInfo(QApplication::font()).pixelSize() * 5 / 4;
            case PM_ScrollBarExtent: return 10;
            case PM_SplitterWidth: return 6;
            case PM_MenuVMargin: return 4;
            default: return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        switch (hint) {
            case SH_DialogButtonBox_ButtonsHaveIcons:
            case SH_EtchDisabledText:
            case SH_ComboBox_Popup: return 0;
            case SH_UnderlineShortcut: return QApplication::activePopupWidget() != nullptr ? 1 : 0;
            case SH_Menu_Scrollable: return 1;
            default: return QProxyStyle::styleHint(hint, option, widget, result);
        }
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override {
        switch (icon) {
            case SP_MessageBoxInformation: return badge("i", QPalette::Highlight);
            case SP_MessageBoxQuestion: return badge("?", QPalette::Highlight);
            case SP_MessageBoxWarning:
            case SP_MessageBoxCritical: return badge("!", QPalette::BrightText);
            default: return QProxyStyle::standardIcon(icon, option, widget);
        }
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override {
        const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
        return type == CT_MenuItem ? usual + QSize(12, 3) : usual;
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        switch (element) {
            case PE_PanelButtonTool:
                return paintFace(*option, *painter, !option->state.testFlag(State_AutoRaise));
            case PE_PanelButtonCommand: return paintFace(*option, *painter, true);
            case PE_FrameLineEdit: return paintField(*option, *painter, Qt::transparent);
            case PE_IndicatorCheckBox: return paintCheck(*option, *painter);
            default: QProxyStyle::drawPrimitive(element, option, painter, widget);
        }
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        if (element == CE_Splitter || element == CE_MenuBarEmptyArea) return;
        const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        if (element == CE_MenuBarItem && item != nullptr) return paintMenuTitle(*item, *painter);
        QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override {
        if (control == CC_ComboBox) {
            paintField(*option, *painter, option->palette.color(QPalette::Base));
            const QRect arrow = subControlRect(control, option, SC_ComboBoxArrow, widget);
            paintIcon(*painter, IconShape::Down, QRectF(arrow).adjusted(2, 0, -3, 0),
                      option->palette.text().color());
        } else if (control == CC_ScrollBar) {
            painter->fillRect(option->rect, option->palette.base());
            const QRect thumb = subControlRect(control, option, SC_ScrollBarSlider, widget);
            const QColor ink = withOpacity(option->palette.text().color(), isHovered(*option) ? 0.5 : 0.28);
            paintBox(*painter, thumb.adjusted(2, 2, -2, -2), ink, Qt::transparent, 3);
        } else {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
        }
    }

private:
    static void paintFace(const QStyleOption& option, QPainter& painter, bool outlined) {
        const QPalette& palette = option.palette;
        const auto* push = qstyleoption_cast<const QStyleOptionButton*>(&option);
        const bool marked = push != nullptr && push->features.testFlag(QStyleOptionButton::DefaultButton);
        const bool on = option.state.testAnyFlags(State_On | State_Sunken);
        const QColor accent = palette.color(QPalette::Highlight);
        const QColor line = marked || hasKeyboardFocus(option) ? accent : palette.color(QPalette::Mid);
        if (outlined) paintBox(painter, option.rect, palette.color(QPalette::Button), line);
        if (on || isHovered(option)) {
            const QColor wash = on ? withOpacity(accent, 0.2) : withOpacity(palette.text().color(), 0.07);
            paintBox(painter, option.rect, wash, Qt::transparent);
        }
    }

    static void paintField(const QStyleOption& option, QPainter& painter, const QColor& fill) {
        const bool focused = option.state.testFlag(State_HasFocus);
        paintBox(painter, option.rect, fill,
                 option.palette.color(focused ? QPalette::Highlight : QPalette::Mid));
    }

    static void paintCheck(const QStyleOption& option, QPainter& painter) {
        const QPalette& palette = option.palette;
        if (!option.state.testFlag(State_On)) {
            return paintBox(painter, option.rect, palette.base().color(), palette.placeholderText().color(),
                            3);
        }
        paintBox(painter, option.rect, palette.highlight().color(), Qt::transparent, 3);
        paintIcon(painter, IconShape::Tick, option.rect, palette.highlightedText().color());
    }

    static void paintMenuTitle(const QStyleOptionMenuItem& item, QPainter& painter) {
        const bool chosen = item.state.testFlag(State_Selected);
        if (chosen)
            paintBox(painter, item.rect, withOpacity(item.palette.highlight().color(), 0.2), Qt::transparent);
        const bool byKeyboard = item.state.testFlag(State_HasFocus);
        painter.setPen(item.palette.windowText().color());
        painter.drawText(item.rect,
                         Qt::AlignCenter | Qt::TextShowMnemonic | (byKeyboard ? 0 : Qt::TextHideMnemonic),
                         item.text);
    }
};

QColor mixed(const QColor& a, const QColor& b, float fraction) {
    const auto between = [&](float from, float to) { return from + fraction * (to - from); };
    return QColor::fromRgbF(between(a.redF(), b.redF()), between(a.greenF(), b.greenF()),
                            between(a.blueF(), b.blueF()));
}

QPalette paletteOf(const Theme& theme) {
    const QColor paper = theme.colour({Ink::Paper});
    const QColor text = theme.colour({Ink::Text});
    const bool dark = paper.lightness() < text.lightness();
    const bool stark = theme.palette == Theme::Palette::HighContrast;
    const QColor ground = stark ? paper : dark ? paper.darker(135) : QColor(0xee, 0xf0, 0xf4);
    const QColor accent = dark    ? QColor(0x6c, 0xb4, 0xf5)
                          : stark ? QColor(0x00, 0x3c, 0xb3)
                                  : QColor(0x1a, 0x66, 0xc2);
    const QColor line = stark ? text : mixed(ground, text, dark ? 0.2F : 0.12F);

    QPalette palette(text, paper, paper, line, line, text, text, paper, ground);
    palette.setColor(QPalette::BrightText, dark ? QColor(0xff, 0x9d, 0x7a) : QColor(0xb3, 0x36, 0x0c));
    palette.setColor(QPalette::AlternateBase, mixed(paper, text, 0.04F));
    palette.setColor(QPalette::PlaceholderText, mixed(paper, text, stark ? 0.9F : 0.68F));
    palette.setColor(QPalette::Highlight, accent);
    palette.setColor(QPalette::HighlightedText, paper);
    palette.setColor(QPalette::Link, accent);
    palette.setColor(QPalette::ToolTipBase, paper);
    palette.setColor(QPalette::ToolTipText, text);
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(QPalette::Disabled, role, mixed(paper, text, 0.35F));
    }
    return palette;
}

const QFont& desktopFont() {
    static const QFont font = QApplication::font();
    return font;
}

}  // namespace

int desktopTypeSize() {
    return std::max(static_cast<int>(Theme().typeSize), QFontInfo(desktopFont()).pixelSize());
}

void applyLook(const Theme& theme) {
    QFont font = desktopFont();
    if (dynamic_cast<FlatStyle*>(QApplication::style()) == nullptr) QApplication::setStyle(new FlatStyle);
    loadBundledFonts();
    font.setFamilies({"Inter", font.family()});
    font.setPixelSize(qRound(theme.typeSize));
    if (font != QApplication::font()) QApplication::setFont(font);
    const QPalette palette = paletteOf(theme);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

void paintBox(QPainter& painter, const QRectF& box, const QColor& fill, const QColor& line, double radius) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(line.alpha() == 0 ? QPen(Qt::NoPen) : QPen(line));
    painter.setBrush(fill);
    painter.drawRoundedRect(line.alpha() == 0 ? box : box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

QColor withOpacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

}  // namespace retrato
