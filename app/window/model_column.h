#pragma once

#include "core/model/model.h"
#include "widgets/controls/surfaces.h"

class QBoxLayout;

namespace retrato {

class Animator;
class FigureView;
class FlatButton;
class ModelEditor;
class Session;

/// The left column: the typeset equations or their editor, the sliders, and what the model is about.
class ModelColumn : public Card {
    Q_OBJECT
public:
    /// `edit` is the command that opens and closes the editor.
    ModelColumn(Session& session, Animator& animator, QAction* edit);

    bool editing() const { return editing_; }
    void setEditing(bool on);
    void takeFocus();

Q_SIGNALS:
    void editingChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void makeEditor();
    void showModel();
    void followText();
    void showLook();
    void showFrame();
    void fitEquations();

    Session& session_;
    QAction* edit_;
    QBoxLayout* column_;
    FlatButton* pencil_;
    FigureView* equations_;
    ModelEditor* editor_ = nullptr;  ///< made when it is first wanted
    QLabel* about_;
    ModelPtr shown_;
    QString text_;
    bool typing_ = false;  ///< the editor is about to change the text
    bool lastChangeTyped_ = false;
    bool justOpened_ = false;
    bool unread_ = false;
    bool editing_ = false;
};

/// The text that a new model starts from.
QString blankModel();
/// Whether an equation still waits for its right side.
bool isBlankModel(const QString& text);

}  // namespace retrato
