#pragma once

#include <QSyntaxHighlighter>

#include "core/model/outline.h"

class QPalette;

namespace retrato {

/// Colours that read on the palette's base, be it light or dark.
struct Inks {
    QColor keyword;
    QColor value;
    QColor number;
    QColor prose;
    QColor comment;
    QColor error;
    QColor warning;
    bool operator==(const Inks&) const = default;
};
Inks inksFor(const QPalette& palette);

/// The index in `line` of a column, which is counted from 1 in code points.
int indexOfColumn(const QString& line, int column);

/// Colours a model by the same tokens that its reader sees.
class Highlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;
    void setLook(const Outline& outline, const Inks& inks);

protected:
    void highlightBlock(const QString& line) override;

private:
    QHash<QString, QTextCharFormat> names_;
    Outline outline_;
    Inks inks_;
};

}  // namespace retrato
