#pragma once

#include <QToolButton>

#include "widgets/controls/icons.h"

namespace retrato {

/// A button of a glyph, words or both, sized by its type. Its text is never taken for markup.
class FlatButton : public QToolButton {
    Q_OBJECT
public:
    enum class Form {
        Icon,      ///< the text is only its tooltip and accessible name
        Small,     ///< the same, quieter
        Plain,     ///< glyph and text
        Outlined,  ///< the same, in a box
        Primary,   ///< filled with the accent colour
        Title,     ///< in heavier type
        Tab,       ///< underlined when checked
    };
    FlatButton(Form form, IconShape glyph, const QString& text, QWidget* parent = nullptr);
    FlatButton(Form form, IconShape glyph, QAction* action, QWidget* parent = nullptr);

    void setGlyph(IconShape glyph);
    void setLabel(const QString& text);
    /// Shows a chevron, as for a list to choose from.
    void setDropsDown(bool drops);
    /// Gives the button a menu that `fill` writes each time it opens.
    void setMenuFiller(std::function<void(QMenu&)> fill);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    bool wordless() const { return form_ == Form::Icon || form_ == Form::Small; }
    QString label() const;
    QFont labelFont() const;
    QColor ink() const;
    void paintFace(QPainter& painter);

    Form form_;
    IconShape glyph_;
    bool dropsDown_ = false;
};

/// Anyone's text as a tooltip that wraps and shows markup as it is written.
QString plainTip(const QString& text);
/// Anyone's text as a short line of a menu.
QString menuText(const QString& text);

}  // namespace retrato
