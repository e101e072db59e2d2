#pragma once

#include <QPlainTextEdit>

#include "core/base/diagnostic.h"
#include "core/model/outline.h"

class QCompleter;
class QStringListModel;

namespace retrato {

class Highlighter;

/// A text box for a model: it colours, completes names and turns `beta` into β. Undo is left to the window.
class ModelTextEdit : public QPlainTextEdit {
    Q_OBJECT
public:
    struct Underline {
        Place place;
        QColor colour;
        QString tip;
    };

    ModelTextEdit();

    /// Replaces only what differs, so that the cursor and the scroll stay where they are.
    void showText(const QString& text);
    void underline(const std::vector<Underline>& underlines);
    QTextCursor cursorOver(Place place) const;
    const Outline& outline() const { return outline_; }

Q_SIGNALS:
    /// The text has changed; `textChanged` also comes when only its colours have.
    void edited();
    /// A line was finished or the focus left: a good place for undo to stop.
    void paused();
    void remedyAsked();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void noticeChange();
    bool handledByPopup(QKeyEvent* event);
    bool goToBlankEquation(int fromLine, int lines);
    void goPastHeading();
    void scrollCursorToTop();
    /// The letters just before the cursor; empty inside a comment or a quotation.
    QString wordBeforeCursor(bool asciiLettersOnly) const;
    void replaceBeforeCursor(qsizetype length, const QString& text);
    void spellInGreek();
    void offerCompletions();
    void complete(const QString& choice);

    Highlighter* highlighter_;
    QStringListModel* choices_;
    QCompleter* completer_;
    Outline outline_;
    QString known_;
    bool scrollPending_ = false;
};

}  // namespace retrato
