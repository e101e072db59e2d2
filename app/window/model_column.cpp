#include "app/window/model_column.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QScrollArea>
#include <QSlider>

#include "app/editor/model_editor.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/window/parameter_list.h"
#include "app/window/session.h"
#include "widgets/controls/flat_button.h"
#include "widgets/controls/rows.h"
#include "widgets/figure/figure_view.h"

namespace retrato {
namespace {

/// Of the column's height; longer equations scroll.
constexpr double equationsFraction = 0.36;
constexpr double equationScale = 1.2;
constexpr int columnMargin = 4;
constexpr size_t mostEquations = 200;

/// The compartment of an equation, if travel adds to it.
const Variable* movingCompartment(const Model& model, const Equation& equation) {
    const std::string left = toText(equation.left);
    for (const Flow& flow : model.flows) {
        if (flow.travel && left == model.variables[flow.from].base + '\'') return &model.variables[flow.from];
    }
    return nullptr;
}

Figure equationsOf(const ModelPtr& model) {
    Sheet sheet;
    QStringList spoken;
    for (size_t i = 0; model && i < std::min(model->equations.size(), mostEquations); ++i) {
        Formula line = tex::equals(tex::term(model->equations[i].left), tex::term(model->equations[i].right));
        if (const Variable* mover = movingCompartment(*model, model->equations[i]))
            line = line + tex::op("+") + tex::name("M") + tex::name(mover->base);
        sheet.blocks.emplace_back(Sheet::Line{line});
        spoken << toPlainText(line);
    }
    for (size_t i = 0; model && i < std::min(model->clauses.size(), mostEquations); ++i) {
        sheet.blocks.emplace_back(Sheet::Line{clauseFormula(model->clauses[i])});
        spoken << toPlainText(clauseFormula(model->clauses[i]));
    }
    if (model && !model->moves.empty()) {
        const Formula note =
            tex::sentence(ModelColumn::tr("%1 is the matrix of travel between regions."), {tex::name("M")});
        sheet.blocks.emplace_back(Sheet::Line{note, Sheet::Style::Small});
    }
    if (model && model->equations.size() > mostEquations) {
        const QString rest = ModelColumn::tr("The other equations are in the editor.");
        sheet.blocks.emplace_back(Sheet::Line{tex::text(rest), Sheet::Style::Small});
    }
    return {{{std::move(sheet)}}, spoken.join("; ")};
}

/// Sliders keep their values through an edit, but a value that was just typed in the text must take effect.
void dropRetypedValues(Values& values, const ModelPtr& before, const ModelPtr& after) {
    for (const Parameter& parameter : after->parameters) {
        const int index = before->parameterIndex(parameter.name);
        if (index < 0) continue;
        const Parameter& old = before->parameters[index];
        if (old.value != parameter.value) values.parameters.erase(parameter.name);
        if (old.range != parameter.range) values.ranges.erase(parameter.name);
    }
    if (before->axes != after->axes) values.axes.clear();
    try {
        const System was(before);
        const System now(after);
        if (was.timeSpan() != now.timeSpan()) values.ranges.erase("t");
        for (int i = 0; i < after->size(); ++i) {
            const std::string& name = after->variables[i].name;
            const int index = before->variableIndex(name);
            if (index >= 0 && was.start()[index] != now.start()[i]) values.starts.erase(name);
            if (index >= 0 && was.range(index) != now.range(i)) values.ranges.erase(name);
        }
    } catch (const InputError&) {
        // The text's own values make no system, so there are none to prefer.
        return;
    }
}

QWidget* scrolling(QWidget* sliders, QWidget* about) {
    auto* content = new QWidget;
    content->setBackgroundRole(QPalette::Base);
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(8, 8, 6, 6);
    column->setSpacing(14);
    column->addWidget(sliders);
    column->addWidget(about);
    column->addStretch();
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setBackgroundRole(QPalette::Base);
    return area;
}

}  // namespace

QString blankModel() { return "x' = \ny' = "; }

bool isBlankModel(const QString& text) {
    return std::ranges::any_of(text.split('\n'),
                               [](const QString& line) { return line.trimmed().endsWith("' ="); });
}

ModelColumn::ModelColumn(Session& session, Animator& animator, QAction* edit)
    : session_(session),
      edit_(edit),
      column_(new QVBoxLayout(this)),
      pencil_(new FlatButton(FlatButton::Form::Plain, IconShape::Pencil, edit)),
      equations_(new FigureView),
      about_(plainLabel({}, QPalette::PlaceholderText)) {
    setObjectName("modelColumn");
    equations_->setObjectName("equations");
    equations_->setAccessibleName(tr("Equations"));
    auto* heading = plainLabel(tr("Equations"), QPalette::PlaceholderText);
    heading->setIndent(8);
    auto* header = new QHBoxLayout;
    header->addWidget(heading, 1);
    header->addWidget(pencil_);
    connect(&session, &Session::lookChanged, heading,
            [this, heading] { heading->setHidden(session_.bare()); });

    about_->setMinimumWidth(1);  // a long word must not widen the column
    about_->setIndent(2);

    column_->setContentsMargins(columnMargin, columnMargin, columnMargin, columnMargin);
    column_->setSpacing(0);
    column_->addLayout(header);
    column_->addWidget(equations_, 100);
    column_->addWidget(scrolling(new ParameterList(session, animator), about_), 2);

    connect(&session, &Session::modelChanged, this, &ModelColumn::showModel);
    connect(&session, &Session::lookChanged, this, &ModelColumn::showLook);
    connect(&session, &Session::frameArrived, this, &ModelColumn::showFrame);
    connect(&session.document(), &Document::changed, this, &ModelColumn::followText);
    connect(&session.document(), &Document::restarted, this, [this] {
        unread_ = false;
        justOpened_ = true;
        setEditing(false);
    });
    showModel();
}

void ModelColumn::makeEditor() {
    editor_ = new ModelEditor(session_.document());
    editor_->setObjectName("editor");
    column_->insertWidget(2, editor_, 3);
    for (QWidget* part : editor_->findChildren<QAbstractScrollArea*>()) part->installEventFilter(this);
    chainFocus(pencil_, {editor_});
    connect(editor_, &ModelEditor::typed, this, [this] { typing_ = true; });
    if (session_.frame() != nullptr) editor_->showFrame(*session_.frame());
}

void ModelColumn::setEditing(bool on) {
    if (std::exchange(editing_, on) == on) return;
    if (editor_ == nullptr) makeEditor();
    editor_->setVisible(on);
    equations_->setHidden(on);
    edit_->setChecked(on);
    showLook();
    Q_EMIT editingChanged();
    if (on) takeFocus();
}

void ModelColumn::takeFocus() {
    QWidget* slider = findChild<QSlider*>();
    (editing_ ? editor_ : slider != nullptr ? slider : pencil_)->setFocus(Qt::OtherFocusReason);
}

void ModelColumn::followText() {
    if (std::exchange(text_, session_.scene().modelText) != text_)
        lastChangeTyped_ = std::exchange(typing_, false);
}

void ModelColumn::showFrame() {
    if (editor_ != nullptr) editor_->showFrame(*session_.frame());
    // A model that cannot be read and has never been drawn leaves nothing to do but mend it. One that opens
    // with warnings may have been misread, and the editor is where they show.
    const Frame& frame = *session_.frame();
    const bool doubtful = std::exchange(justOpened_, false) && frame.model &&
                          !frame.model->warnings.empty() && frame.scene.origin.isEmpty() &&
                          !session_.presenting();
    const bool unread = !session_.model() && frame.error;
    if ((!std::exchange(unread_, unread) && unread) || doubtful) setEditing(true);
}

void ModelColumn::showModel() {
    const ModelPtr before = std::exchange(shown_, session_.model());
    if (lastChangeTyped_ && before && shown_ && session_.scene().values != Values()) {
        session_.document().adjust([&](Scene& scene) { dropRetypedValues(scene.values, before, shown_); });
    }
    equations_->setFigure(std::make_shared<const Figure>(equationsOf(shown_)));
    about_->setText(shown_ ? localized(shown_->about) : QString());
    showLook();
}

void ModelColumn::showLook() {
    Theme larger = session_.theme();
    larger.typeSize *= session_.presenting() ? 1 : equationScale;
    pencil_->setHidden(session_.bare() && !editing_);
    equations_->setTheme(larger);
    about_->setHidden(session_.presenting() || editing_ || about_->text().isEmpty());
    edit_->setIconText(editing_ ? tr("Done") : tr("Edit"));
    pencil_->setGlyph(editing_ ? IconShape::Tick : IconShape::Pencil);
    setMinimumWidth(qRound(session_.theme().typeSize * (session_.presenting() ? 13 : 18)));
    fitEquations();
}

void ModelColumn::fitEquations() {
    const int needed = equations_->sheetHeight(width() - 2 * columnMargin);
    equations_->setMaximumHeight(std::min(needed, qRound(equationsFraction * height())));
}

/// In the editor, these keys scroll the text and turn no page of the lesson.
bool ModelColumn::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride) return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key != Qt::Key_PageUp && key != Qt::Key_PageDown) return false;
    event->accept();
    return true;
}

void ModelColumn::resizeEvent(QResizeEvent*) { fitEquations(); }

}  // namespace retrato

#include "moc_model_column.cpp"
