#include "app/editor/model_editor.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>

#include "app/editor/highlighter.h"
#include "app/editor/language_help.h"
#include "app/editor/model_text_edit.h"
#include "app/scene/document.h"
#include "app/text/messages.h"
#include "app/view/scheduler.h"
#include "core/model/edit.h"
#include "core/model/faults.h"
#include "core/model/names.h"

namespace retrato {
namespace {

constexpr size_t mostWarningsShown = 2;
constexpr int mostLabelLength = 28;

bool is(const Diagnostic& diagnostic, ModelFault code) { return diagnostic.code == Fault(code); }

/// A right side that is still to be typed is no mistake.
bool isBlank(const Diagnostic& error) {
    return is(error, ModelFault::NoEquations) ||
           (is(error, ModelFault::MissingValue) && error.details[0] == "=");
}

QString withLine(const Diagnostic& diagnostic) {
    if (diagnostic.place.line == 0) return describe(diagnostic);
    return ModelEditor::tr("Line %1: %2").arg(QString::number(diagnostic.place.line), describe(diagnostic));
}

}  // namespace

ModelEditor::ModelEditor(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      text_(new ModelTextEdit),
      message_(new QLabel),
      remedyButtons_{new QPushButton, new QPushButton},
      help_(new QLabel) {
    text_->setObjectName("editor");
    message_->setObjectName("editorMessage");
    message_->setTextFormat(Qt::PlainText);
    message_->setForegroundRole(QPalette::WindowText);
    message_->setWordWrap(true);
    message_->setMinimumWidth(1);  // a long name must not widen the column
    message_->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    help_->setObjectName("editorHelp");
    help_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setFocusProxy(text_);

    auto* below = new QVBoxLayout;
    below->setContentsMargins(8, 0, 6, 0);
    below->addWidget(message_);
    for (size_t i = 0; i < remedyButtons_.size(); ++i) {
        remedyButtons_[i]->setObjectName(QString("remedy%1").arg(i + 1));
        below->addWidget(remedyButtons_[i], 0, Qt::AlignLeft);
        connect(remedyButtons_[i], &QPushButton::clicked, this, [this, i] { applyRemedy(i); });
    }
    below->addWidget(help_, 0, Qt::AlignLeft);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 4);
    column->setSpacing(5);
    column->addWidget(text_, 1);
    column->addLayout(below);

    connect(help_, &QLabel::linkActivated, this, [this] { showLanguageHelp(this); });
    connect(text_, &ModelTextEdit::edited, this, &ModelEditor::sendText);
    connect(text_, &ModelTextEdit::paused, &document_, &Document::endGesture);
    connect(text_, &ModelTextEdit::remedyAsked, this, [this] { applyRemedy(0); });
    connect(&document_, &Document::changed, this, &ModelEditor::followDocument);
    followDocument();
    showDiagnostics();
}

void ModelEditor::followDocument() {
    if (document_.scene().modelText == shown_) return;
    const QScopedValueRollback guard(following_, true);
    shown_ = document_.scene().modelText;
    text_->showText(shown_);
}

void ModelEditor::sendText() {
    if (following_) return;
    shown_ = text_->toPlainText();
    Q_EMIT typed();
    document_.edit(tr("Edit the equations"), [&](Scene& scene) { scene.modelText = shown_; }, "typing");
}

void ModelEditor::showFrame(const Frame& frame) {
    if (frame.scene.modelText != shown_) return;
    const std::vector<Diagnostic> warnings = frame.model ? frame.model->warnings : std::vector<Diagnostic>{};
    if (diagnosed_ == shown_ && error_ == frame.error && warnings_ == warnings) return;
    diagnosed_ = shown_;
    error_ = frame.error;
    warnings_ = warnings;
    showDiagnostics();
}

void ModelEditor::showDiagnostics() {
    const bool mistaken = error_ && !isBlank(*error_);
    const Inks inks = inksFor(text_->palette());
    QStringList lines;
    std::vector<ModelTextEdit::Underline> underlines;
    if (mistaken) {
        lines << withLine(*error_);
        underlines.push_back({error_->place, inks.error, lines.back()});
    } else if (error_) {
        lines << tr(
            "Type each right side, as in x' = y and y' = -sin(x) - k y. A new name can become a slider.");
    }
    for (const Diagnostic& warning : warnings_) {
        if (underlines.size() < mostWarningsShown) lines << withLine(warning);
        underlines.push_back({warning.place, inks.warning, describe(warning)});
    }
    text_->underline(underlines);
    text_->setAccessibleName(tr("The model's text"));
    text_->setAccessibleDescription(lines.join(' '));

    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, mistaken ? inks.error : error_ ? inks.comment : inks.warning);
    message_->setPalette(colours);
    message_->setText(lines.join('\n'));
    message_->setHidden(lines.isEmpty());

    const std::vector<Remedy> offers = remedies();
    for (size_t i = 0; i < remedyButtons_.size(); ++i) {
        remedyButtons_[i]->setHidden(i >= offers.size());
        if (i < offers.size()) remedyButtons_[i]->setText(offers[i].label);
    }
    remedyButtons_[0]->setToolTip(tr("Ctrl+Enter does this from the text."));
    help_->setText("<a href=\"help\">" + tr("How to write a model").toHtmlEscaped() + "</a>");
}

std::vector<ModelEditor::Remedy> ModelEditor::remedies() const {
    if (!error_) return {};
    const std::vector<std::string>& details = error_->details;
    const auto writing = [](const std::string& text) {
        const QString whole = toQt(text);
        return Remedy{
            tr("Write %1").arg(whole.size() > mostLabelLength ? "…" + whole.right(mostLabelLength) : whole),
            whole};
    };
    if (is(*error_, ModelFault::Ambiguous)) return {writing(details[1]), writing(details[2])};
    if (is(*error_, ModelFault::UnknownFunction) || is(*error_, ModelFault::MisspeltKeyword))
        return {writing(details[1])};
    if (!is(*error_, ModelFault::Undeclared) && !is(*error_, ModelFault::UndeclaredNear)) return {};

    const std::string name = missingName(text_->outline(), details[0]);
    std::vector<Remedy> offers;
    if (!name.ends_with('\'')) offers.push_back({tr("Add a slider for %1").arg(toQt(name)), {}, name});
    // Every one-letter name is one edit from every other, so only longer ones suggest a slip.
    if (details.size() > 1 && name == canonicalName(details[0]) &&
        2 * nearestName(details[0], {details[1]}).distance < error_->place.length)
        offers.push_back(writing(details[1]));
    return offers;
}

void ModelEditor::applyRemedy(size_t index) {
    const std::vector<Remedy> offers = remedies();
    if (index >= offers.size() || diagnosed_ != shown_) return;
    document_.endGesture();
    if (offers[index].replacement.isEmpty()) {
        QString text = toQt(addParameter(shown_.toStdString(), offers[index].slider, 1));
        if (!shown_.endsWith('\n')) text.chop(1);
        document_.edit(tr("Add a slider"), [&](Scene& scene) { scene.modelText = text; });
    } else {
        text_->cursorOver(error_->place).insertText(offers[index].replacement);
    }
    document_.endGesture();
    text_->setFocus(Qt::OtherFocusReason);
}

void ModelEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange || event->type() == QEvent::PaletteChange) showDiagnostics();
    QWidget::changeEvent(event);
}

}  // namespace retrato
