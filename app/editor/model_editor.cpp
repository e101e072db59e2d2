#include "app/editor/model_editor.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <ranges>

#include "app/editor/highlighter.h"
#include "app/editor/language_help.h"
#include "app/editor/model_text_edit.h"
#include "app/scene/document.h"
#include "app/text/messages.h"
#include "app/view/scheduler.h"
#include "core/epidemic/roles.h"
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

QString writeLabel(const std::string& text) {
    const QString whole = toQt(text);
    return ModelEditor::tr("Write %1")
        .arg(whole.size() > mostLabelLength ? "…" + whole.right(mostLabelLength) : whole);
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
    const bool typing = error_ && is(*error_, ModelFault::MissingValue) && isBlank(*error_);
    mend_ = error_ && !typing && !frame.model ? mendOf(shown_.toStdString(), *error_) : std::nullopt;
    QStringList names;
    for (const int variable : frame.model ? likelyInfected(*frame.model) : std::vector<int>{})
        names << toQt(frame.model->variables[variable].base);
    infected_ = names.isEmpty() ? QString() : "infected " + names.join(", ");
    showDiagnostics();
}

void ModelEditor::showDiagnostics() {
    const bool mistaken = error_ && (mend_ || !isBlank(*error_));
    const Inks inks = inksFor(text_->palette());
    QStringList lines;
    std::vector<ModelTextEdit::Underline> underlines;
    if (mend_ && mend_->converted()) {
        lines << tr("This is written in another language. Its equations and values can be taken from it.");
    } else if (mistaken) {
        lines << withLine(*error_);
        underlines.push_back({error_->place, inks.error, lines.back()});
        if (mend_) lines << Tr::tr("Written like this, the line is read:") << toQt(mend_->line);
    } else if (error_) {
        lines << tr(
            "Type each right side, as in x' = y and y' = -sin(x) - k y. A new name can become a slider.");
    }
    for (const Diagnostic& warning : warnings_) {
        if (underlines.size() < mostWarningsShown) lines << withLine(warning);
        underlines.push_back({warning.place, inks.warning, describe(warning)});
    }
    if (lines.isEmpty() && !infected_.isEmpty())
        lines << tr("This looks like an epidemic. Name the infected to get R₀.");
    text_->underline(underlines);
    text_->setAccessibleName(tr("The model's text"));
    text_->setAccessibleDescription(lines.join(' '));

    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, mistaken && !(mend_ && mend_->converted()) ? inks.error
                                           : warnings_.empty()                        ? inks.comment
                                                                                      : inks.warning);
    message_->setPalette(colours);
    message_->setText(lines.join('\n'));
    message_->setHidden(lines.isEmpty());

    remedies_ = error_ ? remediesOfError() : remediesOfWarnings();
    for (size_t i = 0; i < remedyButtons_.size(); ++i) {
        remedyButtons_[i]->setHidden(i >= remedies_.size());
        if (i < remedies_.size()) remedyButtons_[i]->setText(QString(remedies_[i].label).replace('&', "&&"));
    }
    const QString preview = remedies_.empty() || remedies_[0].tip.isEmpty()
                                ? ""
                                : "<pre>" + remedies_[0].tip.toHtmlEscaped() + "</pre>";
    remedyButtons_[0]->setToolTip(preview + tr("Ctrl+Enter does this from the text."));
    help_->setText("<a href=\"help\">" + tr("How to write a model").toHtmlEscaped() + "</a>");
}

std::vector<ModelEditor::Remedy> ModelEditor::remediesOfError() const {
    if (mend_ && mend_->converted())
        return {{tr("Convert it to a model"), toQt(mend_->text), {}, toQt(mend_->text).trimmed()}};
    const std::vector<std::string>& details = error_->details;
    const auto writing = [&](const std::string& text) {
        return Remedy{writeLabel(text), toQt(text), error_->place};
    };
    if (is(*error_, ModelFault::Ambiguous) && !mend_) return {writing(details[1]), writing(details[2])};

    std::vector<Remedy> offers;
    if (mend_) offers.push_back({tr("Write it that way"), toQt(mend_->text)});
    if (is(*error_, ModelFault::Ambiguous)) offers.push_back(writing(details[2]));
    if (is(*error_, ModelFault::UnknownFunction) || is(*error_, ModelFault::MisspeltKeyword))
        offers.push_back(writing(details[1]));
    if (!is(*error_, ModelFault::Undeclared) && !is(*error_, ModelFault::UndeclaredNear)) return offers;

    const std::string name = missingName(text_->outline(), details[0]);
    if (!name.ends_with('\'')) {
        QString text = toQt(addParameter(diagnosed_.toStdString(), name, 1));
        if (!diagnosed_.endsWith('\n')) text.chop(1);
        offers.push_back({tr("Add a slider for %1").arg(toQt(name)), text});
    }
    // Every one-letter name is one edit from every other, so only longer ones suggest a slip.
    if (details.size() > 1 && name == canonicalName(details[0]) &&
        2 * nearestName(details[0], {details[1]}).distance < error_->place.length)
        offers.push_back(writing(details[1]));
    return offers;
}

/// Both readings of the first warning, or the mends of those that are shown.
std::vector<ModelEditor::Remedy> ModelEditor::remediesOfWarnings() const {
    using enum ModelFault;
    std::vector<Remedy> offers;
    for (const Diagnostic& warning : warnings_ | std::views::take(mostWarningsShown)) {
        const std::vector<std::string>& details = warning.details;
        const auto offer = [&](QString label, const std::string& text) {
            offers.push_back({std::move(label), toQt(text), warning.place});
        };
        if (is(warning, EquationNumber)) offer(tr("Remove %1").arg(toQt(details[0])), "");
        if (is(warning, UnusedStart)) offer(writeLabel(details[1]), details[2]);
        for (const ModelFault code : {ReadAs, GluedDerivative, DottedName, HashInText})
            if (is(warning, code)) offer(writeLabel(details.back()), details.back());
        if (is(warning, ReadAs)) offer(writeLabel(details[1]), details[1]);
    }
    if (!infected_.isEmpty())
        offers.push_back({tr("Add “%1”").arg(infected_),
                          diagnosed_ + (diagnosed_.endsWith('\n') ? infected_ + '\n' : '\n' + infected_)});
    return offers;
}

void ModelEditor::applyRemedy(size_t index) {
    if (index >= remedies_.size() || diagnosed_ != shown_) return;
    const Remedy remedy = remedies_[index];
    document_.endGesture();
    if (remedy.place.line == 0)
        document_.edit(remedy.label, [&](Scene& scene) { scene.modelText = remedy.text; });
    else
        text_->cursorOver(remedy.place).insertText(remedy.text);
    document_.endGesture();
    text_->setFocus(Qt::OtherFocusReason);
}

void ModelEditor::changeEvent(QEvent* event) {
    if (event->type() == QEvent::LanguageChange || event->type() == QEvent::PaletteChange) showDiagnostics();
    QWidget::changeEvent(event);
}

}  // namespace retrato

#include "moc_model_editor.cpp"
