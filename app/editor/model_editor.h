#pragma once

#include <QWidget>
#include <array>
#include <optional>

#include "core/mend/mend.h"

class QLabel;
class QPushButton;

namespace retrato {

class Document;
class ModelTextEdit;
struct Frame;

/// The model's text, live: each keystroke goes to the document, and what is wrong is underlined and
/// explained below, with a remedy where there is one. Focus given to it goes to the text.
class ModelEditor : public QWidget {
    Q_OBJECT
public:
    explicit ModelEditor(Document& document, QWidget* parent = nullptr);

    /// Takes the error and the warnings from a frame of the text on show; ignores any other.
    void showFrame(const Frame& frame);

Q_SIGNALS:
    /// The user has changed the text, and the document is about to follow.
    void typed();

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Remedy {
        QString label;
        QString text;  ///< for `place`, or with no place, for the whole model
        Place place;
        QString tip;
    };

    void followDocument();
    void sendText();
    void showDiagnostics();
    std::vector<Remedy> remediesOfError() const;
    std::vector<Remedy> remediesOfWarnings() const;
    void applyRemedy(size_t index);

    Document& document_;
    ModelTextEdit* text_;
    QLabel* message_;
    std::array<QPushButton*, 2> remedyButtons_;
    QLabel* help_;
    std::optional<Diagnostic> error_;
    std::vector<Diagnostic> warnings_;
    std::optional<Mend> mend_;  ///< of the error
    QString infected_;          ///< the line that the model seems to lack
    std::vector<Remedy> remedies_;
    QString shown_;      ///< the document's text when the two last agreed
    QString diagnosed_;  ///< the text that `error_` and `warnings_` are about
    bool following_ = false;
};

}  // namespace retrato
