#include "app/editor/model_text_edit.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QScrollBar>
#include <QStringListModel>
#include <QTextBlock>
#include <QTimer>
#include <QToolTip>

#include "app/editor/highlighter.h"
#include "core/model/model.h"
#include "core/model/names.h"
#include "core/model/tokens.h"

namespace retrato {
namespace {

constexpr int lettersBeforeCompletion = 2;
constexpr int mostChoices = 8;

bool isEnter(const QKeyEvent* event) {
    return event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
}
bool isUndoOrRedo(const QKeyEvent* event) {
    return event->matches(QKeySequence::Undo) || event->matches(QKeySequence::Redo);
}
bool isAsciiLetter(QChar c) { return c.unicode() < 0x80 && c.isLetter(); }

/// A choice is shown as "β  beta", and what it writes comes first.
const QString gap = QStringLiteral("  ");

}  // namespace

ModelTextEdit::ModelTextEdit()
    : highlighter_(new Highlighter(document())),
      choices_(new QStringListModel(this)),
      completer_(new QCompleter(choices_, this)) {
    setUndoRedoEnabled(false);
    // In the usual interface fonts γ looks like y, and l like I. The size still follows the window's.
    QFont plain;
    plain.setFamilies(QFontDatabase::systemFont(QFontDatabase::FixedFont).families());
    plain.setStyleHint(QFont::Monospace);
    setFont(plain);
    setTabChangesFocus(true);
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    document()->setDocumentMargin(7);
    highlighter_->setLook(outline_, inksFor(palette()));
    completer_->setWidget(this);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setMaxVisibleItems(mostChoices);
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &ModelTextEdit::complete);
    connect(this, &QPlainTextEdit::textChanged, this, &ModelTextEdit::noticeChange);
}

void ModelTextEdit::noticeChange() {
    const QString text = toPlainText();
    if (text == known_) return;
    known_ = text;
    outline_ = outlineOf(text.toStdString());
    highlighter_->setLook(outline_, inksFor(palette()));
    Q_EMIT edited();
}

void ModelTextEdit::showText(const QString& text) {
    const QString old = document()->toRawText().replace(QChar::ParagraphSeparator, '\n');
    qsizetype head = std::ranges::mismatch(old, text).in1 - old.begin();
    if (head > 0 && old[head - 1].isHighSurrogate()) --head;
    qsizetype tail = std::mismatch(old.rbegin(), old.rend() - head, text.rbegin(), text.rend() - head).first -
                     old.rbegin();
    if (tail > 0 && old[old.size() - tail].isLowSurrogate()) --tail;

    const bool anotherModel = 2 * (head + tail) <= old.size();
    if (anotherModel) {
        setPlainText(text);
        if (!goToBlankEquation(0, blockCount())) goPastHeading();
        return;
    }
    const int position = textCursor().position();
    QTextCursor cursor(document());
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(old.size() - tail), QTextCursor::KeepAnchor);
    const QString inserted = text.mid(head, text.size() - head - tail);
    cursor.insertText(inserted);
    // A line that is added at the cursor must not carry the cursor away from what is being typed.
    if (position != head || !inserted.startsWith('\n')) return;
    cursor.setPosition(position);
    setTextCursor(cursor);
}

QTextCursor ModelTextEdit::cursorOver(Place place) const {
    const QTextBlock block = document()->findBlockByNumber(place.line - 1);
    if (!block.isValid()) return {};
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + indexOfColumn(block.text(), place.column));
    cursor.setPosition(
        block.position() + indexOfColumn(block.text(), place.column + std::max(place.length, 1)),
        QTextCursor::KeepAnchor);
    return cursor;
}

void ModelTextEdit::underline(const std::vector<Underline>& underlines) {
    QList<QTextEdit::ExtraSelection> selections;
    for (const auto& [place, colour, tip] : underlines) {
        QTextEdit::ExtraSelection selection{cursorOver(place), {}};
        if (selection.cursor.isNull()) continue;
        QColor tint = colour;
        tint.setAlphaF(0.14F);
        selection.format.setBackground(tint);
        selection.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        selection.format.setUnderlineColor(colour);
        selection.format.setToolTip(tip);
        selections << selection;
    }
    setExtraSelections(selections);
}

bool ModelTextEdit::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QPlainTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int position = cursorForPosition(help->pos()).position();
    QString tip;
    for (const auto& [cursor, format] : extraSelections())
        if (position >= cursor.selectionStart() && position <= cursor.selectionEnd())
            tip = "<p>" + format.toolTip().toHtmlEscaped() + "</p>";
    QToolTip::showText(help->globalPos(), tip, this);
    return true;
}

bool ModelTextEdit::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isUndoOrRedo(static_cast<QKeyEvent*>(event))) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::KeyPress && handledByPopup(static_cast<QKeyEvent*>(event))) return true;
    if (event->type() == QEvent::Show) scrollCursorToTop();
    if (event->type() == QEvent::PaletteChange) highlighter_->setLook(outline_, inksFor(palette()));
    return QPlainTextEdit::event(event);
}

/// Tab takes a choice. Enter does so only once one is marked, and otherwise ends the line as it always does.
bool ModelTextEdit::handledByPopup(QKeyEvent* event) {
    QAbstractItemView* popup = completer_->popup();
    if (!popup->isVisible()) return false;
    const bool marked = popup->selectionModel()->hasSelection();
    const bool takes = event->key() == Qt::Key_Tab || (isEnter(event) && marked);
    if (!takes && event->key() != Qt::Key_Escape) return false;
    popup->hide();
    if (takes) complete(choices_->stringList().value(marked ? popup->currentIndex().row() : 0));
    event->accept();
    return true;
}

void ModelTextEdit::keyPressEvent(QKeyEvent* event) {
    if (isEnter(event) && event->modifiers().testFlag(Qt::ControlModifier)) {
        completer_->popup()->hide();
        Q_EMIT remedyAsked();
        return;
    }
    const QString typed = event->text();
    if (isEnter(event) || (!typed.isEmpty() && typed[0].isPrint() && !isAsciiLetter(typed[0])))
        spellInGreek();
    const bool lineDone = isEnter(event) && textCursor().atBlockEnd();
    if (isEnter(event)) Q_EMIT paused();
    // Shift+Enter would put a line separator inside the line.
    QKeyEvent plainEnter(QEvent::KeyPress, Qt::Key_Return, Qt::NoModifier);
    if (!lineDone || !goToBlankEquation(textCursor().blockNumber() + 1, 1))
        QPlainTextEdit::keyPressEvent(isEnter(event) ? &plainEnter : event);
    if (!typed.isEmpty() && (typed[0].isLetterOrNumber() || typed[0] == '_'))
        offerCompletions();
    else if (event->key() != Qt::Key_Shift)
        completer_->popup()->hide();
}

void ModelTextEdit::focusOutEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason) Q_EMIT paused();
    QPlainTextEdit::focusOutEvent(event);
}

bool ModelTextEdit::goToBlankEquation(int fromLine, int lines) {
    for (QTextBlock block = document()->findBlockByNumber(fromLine); block.isValid() && lines-- > 0;
         block = block.next()) {
        if (!block.text().trimmed().endsWith("' =")) continue;
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock);
        setTextCursor(cursor);
        return true;
    }
    return false;
}

/// A title and a description in three languages would fill the box and hide the equations.
void ModelTextEdit::goPastHeading() {
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        const std::vector<Token> tokens = tokenize(block.text().toStdString(), 0);
        if (tokens.empty() || tokens.back().kind == Token::Kind::Prose) continue;
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::EndOfBlock);
        setTextCursor(cursor);
        scrollPending_ = true;
        if (isVisible()) scrollCursorToTop();
        return;
    }
}

/// The scroll bar counts wrapped lines, which are known only once the box has its size.
void ModelTextEdit::scrollCursorToTop() {
    QTimer::singleShot(0, this, [this] {
        if (!std::exchange(scrollPending_, false)) return;
        for (QTextBlock block = document()->begin(); block != textCursor().block(); block = block.next())
            blockBoundingRect(block);
        verticalScrollBar()->setValue(textCursor().block().firstLineNumber());
    });
}

QString ModelTextEdit::wordBeforeCursor(bool asciiLettersOnly) const {
    const QTextCursor cursor = textCursor();
    const QString line = cursor.block().text();
    const int end = cursor.positionInBlock();
    if (cursor.hasSelection() || (end < line.size() && line[end].isLetter())) return {};
    const QString before = line.left(end);
    const std::vector<Token> tokens = tokenize(before.toStdString(), 0);
    if (tokens.empty() || tokens.back().kind != Token::Kind::Name) return {};
    const Place place = tokens.back().place;
    if (indexOfColumn(before, place.column + place.length) != end) return {};
    int start = indexOfColumn(before, place.column);
    // LaTeX is left as it is typed.
    if (before.contains('\\')) return {};
    for (int i = start; asciiLettersOnly && i < end; ++i)
        if (!isAsciiLetter(before[i])) start = i + 1;
    return before.mid(start);
}

void ModelTextEdit::replaceBeforeCursor(qsizetype length, const QString& text) {
    QTextCursor cursor = textCursor();
    cursor.setPosition(cursor.position() - static_cast<int>(length), QTextCursor::KeepAnchor);
    cursor.insertText(text);
}

/// `xi` stays as it is where x and i are declared, as it may be their product.
void ModelTextEdit::spellInGreek() {
    const std::string word = wordBeforeCursor(true).toStdString();
    const std::string name = canonicalName(word);
    const bool product = std::ranges::all_of(word, [&](char letter) { return outline_.declares({letter}); });
    if (name != word && !product) replaceBeforeCursor(std::ssize(word), QString::fromStdString(name));
}

void ModelTextEdit::offerCompletions() {
    const QString typed = wordBeforeCursor(false);
    const std::string word = typed.toStdString();
    QStringList choices;
    const auto consider = [&](std::string_view name, const QString& ending) {
        const std::string spelt = latinName(name);
        if (choices.size() == mostChoices || (!name.starts_with(word) && !spelt.starts_with(word))) return;
        const QString choice =
            QString::fromUtf8(name) + ending + (spelt == name ? "" : gap + QString::fromStdString(spelt));
        if (name != word && !choices.contains(choice)) choices << choice;
    };
    if (typed.size() >= lettersBeforeCompletion && !outline_.declares(word)) {
        for (const std::string& name : outline_.variables) consider(name, {});
        for (const std::string& name : outline_.values) consider(name, {});
        for (const GreekLetter& greek : greekLetters()) consider(greek.letter, {});
        if (textCursor().positionInBlock() == typed.size())
            for (const std::string_view keyword : keywords()) consider(keyword, " ");
        else
            for (const std::string& function : functionNames()) consider(function, "(");
    }
    QAbstractItemView* popup = completer_->popup();
    if (choices.isEmpty()) return popup->hide();
    choices_->setStringList(choices);
    QRect place = cursorRect().translated(viewport()->pos());
    place.setWidth(popup->sizeHintForColumn(0) + popup->verticalScrollBar()->sizeHint().width());
    completer_->complete(place);
    popup->selectionModel()->clear();
}

void ModelTextEdit::complete(const QString& choice) {
    replaceBeforeCursor(wordBeforeCursor(false).size(), choice.section(gap, 0, 0));
}

}  // namespace retrato

#include "moc_model_text_edit.cpp"
