#include "app/window/bars.h"

#include <QApplication>
#include <QBoxLayout>
#include <QMenu>
#include <QPainter>
#include <QProgressBar>

#include "app/text/messages.h"
#include "app/window/actions.h"
#include "app/window/lesson_steps.h"
#include "app/window/scene_menus.h"
#include "app/window/session.h"
#include "widgets/controls/flat_button.h"
#include "widgets/controls/look.h"

namespace retrato {
namespace {

using Form = FlatButton::Form;

constexpr int progressDelayMs = 350;

class ThinBar : public QProgressBar {
protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        QRectF track(0, height() / 2.0 - 2, width(), 4);
        paintBox(painter, track, withOpacity(palette().text().color(), 0.2), Qt::transparent, 2);
        track.setWidth(std::max(4.0, track.width() * value() / maximum()));
        paintBox(painter, track, palette().highlight().color(), Qt::transparent, 2);
    }
};

bool departsFrom(const Preset& preset, const Scene& scene, const Model& model) {
    const Scene chosen{.values = preset.values};
    return std::ranges::any_of(model.parameters,
                               [&](auto& p) { return valueIn(scene, p) != valueIn(chosen, p); });
}

}  // namespace

ProgressStrip::ProgressStrip(Session& session)
    : content_(new QWidget), title_(new NameLabel), bar_(new ThinBar) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* cancel = new FlatButton(Form::Small, IconShape::Close, tr("Stop this computation"));
    cancel->setObjectName("cancelWork");
    bar_->setFixedWidth(64);
    bar_->setAccessibleName(tr("Progress"));
    auto* row = new QHBoxLayout(content_);
    row->setContentsMargins(12, 0, 0, 0);
    row->addWidget(bar_);
    row->addWidget(cancel);
    row->addWidget(title_, 1);
    auto* holder = new QHBoxLayout(this);
    holder->setContentsMargins(0, 0, 0, 0);
    holder->addWidget(content_);
    content_->hide();

    delay_.setSingleShot(true);
    delay_.callOnTimeout(content_, &QWidget::show);
    connect(cancel, &FlatButton::clicked, &session.scheduler(), &Scheduler::cancelSlowWork);
    connect(&session.scheduler(), &Scheduler::progressed, this, &ProgressStrip::showProgress);
}

void ProgressStrip::showProgress(const QString& title, double fraction) {
    if (title.isEmpty()) {
        delay_.stop();
        return content_->hide();
    }
    title_->setText({}, title);
    bar_->setValue(fraction > 0 ? qRound(std::min(fraction, 1.0) * bar_->maximum()) : 0);
    if (content_->isHidden() && !delay_.isActive()) delay_.start(progressDelayMs);
}

TopBar::TopBar(Session& session, const Actions& actions)
    : session_(session),
      model_(new FlatButton(Form::Title, IconShape::None, QString())),
      preset_(new FlatButton(Form::Plain, IconShape::None, QString())) {
    model_->setObjectName("model");
    model_->setDropsDown(true);
    model_->setToolTip(actions["gallery"]->toolTip());
    preset_->setObjectName("preset");
    preset_->setToolTip(tr("Choose a named set of values"));
    preset_->setMenuFiller([&session](QMenu& menu) { fillPresets(menu, session); });
    auto* layers = new FlatButton(Form::Plain, IconShape::Layers, tr("Layers"));
    layers->setObjectName("layers");
    layers->setToolTip(tr("Choose what is drawn on the phase plane"));
    layers->setMenuFiller([&session](QMenu& menu) { fillLayers(menu, session); });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    const auto add = [&](Form form, IconShape glyph, const char* id) {
        auto* button = new FlatButton(form, glyph, actions[id]);
        row->addWidget(button);
        return button;
    };
    row->addWidget(model_);
    row->addWidget(preset_);
    row->addWidget(new ProgressStrip(session), 1);
    add(Form::Icon, IconShape::Undo, "undo");
    add(Form::Icon, IconShape::Redo, "redo");
    row->addSpacing(16);
    FlatButton* play = add(Form::Icon, IconShape::Play, "playOrbit");
    add(Form::Icon, IconShape::Flow, "particles");
    add(Form::Icon, IconShape::Pin, "ghost");
    add(Form::Icon, IconShape::Eye, "hideAnswer");
    add(Form::Icon, IconShape::Note, "addNote");
    row->addSpacing(16);
    row->addWidget(layers);
    add(Form::Plain, IconShape::Screen, "present");
    row->addSpacing(4);
    FlatButton* publish = add(Form::Primary, IconShape::Export, "export");
    publish->setHidden(session.presenting());
    if (session.bare()) hide();

    connect(play, &FlatButton::toggled, this,
            [play](bool on) { play->setGlyph(on ? IconShape::Pause : IconShape::Play); });
    connect(model_, &FlatButton::clicked, actions["gallery"], &QAction::trigger);
    connect(&session, &Session::lookChanged, this, [this, publish] {
        publish->setHidden(session_.presenting());
        setHidden(session_.bare());
    });
    connect(&session, &Session::modelChanged, this, &TopBar::showModel);
    connect(&session.document(), &Document::changed, this, &TopBar::showModel);
    showModel();
}

void TopBar::showModel() {
    const ModelPtr& model = session_.model();
    const QString title = model ? localized(model->title) : QString();
    model_->setLabel(title.isEmpty() ? tr("Untitled model") : title);
    const bool none = !model || model->presets.empty();
    if (preset_->isHidden() != none) preset_->setHidden(none);
    if (none) return;
    const Preset* preset = presetOf(session_.scene(), *model);
    if (preset == nullptr) return preset_->setLabel(tr("Presets"));
    const QString name = localized(preset->name);
    preset_->setLabel(departsFrom(*preset, session_.scene(), *model) ? tr("%1 (changed)").arg(name) : name);
}

CaptionBar::CaptionBar(Session& session, const Actions& actions, QWidget* parent)
    : Card(parent),
      session_(session),
      counter_(new FlatButton(Form::Plain, IconShape::None, QString())),
      caption_(plainLabel()) {
    setObjectName("captionBar");
    caption_->setObjectName("caption");
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    counter_->setToolTip(tr("Go to a step"));
    counter_->setMenuFiller([&session](QMenu& menu) { fillSteps(menu, session); });
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(16, 5, 8, 5);
    row->setSpacing(2);
    row->addWidget(caption_, 1);
    row->addSpacing(12);
    row->addWidget(new FlatButton(Form::Icon, IconShape::Previous, actions["previousStep"]));
    row->addWidget(counter_);
    row->addWidget(new FlatButton(Form::Icon, IconShape::Next, actions["nextStep"]));

    connect(&session, &Session::lookChanged, this, &CaptionBar::showStep);
    connect(&session.document(), &Document::lessonChanged, this, &CaptionBar::showStep);
    connect(&session.document(), &Document::changed, this, [this] {
        const Lesson& lesson = session_.document().lesson();
        if (currentStep(lesson) != step_ || isChanged(lesson, step_) != changed_) showStep();
    });
    showStep();
}

void CaptionBar::showStep() {
    constexpr int longestCaption = 600;
    const Lesson& lesson = session_.document().lesson();
    step_ = currentStep(lesson);
    QFont large = QApplication::font();
    large.setPixelSize(qRound(session_.theme().typeSize * (session_.presenting() ? 1 : 1.15)));
    caption_->setFont(large);
    // Room for two lines, so that the panes do not jump from step to step.
    caption_->setMinimumHeight(2 * QFontMetrics(large).lineSpacing());
    const QString words =
        step_ < 0 ? tr("Press Page Down to begin the lesson.") : localized(lesson.steps[step_].caption);
    caption_->setText(words.simplified().left(longestCaption).replace(" = ", "\u00A0=\u00A0"));
    changed_ = isChanged(lesson, step_);
    const QString place = tr("%1 of %2").arg(step_ + 1).arg(lesson.steps.size());
    counter_->setLabel(!changed_               ? place
                       : session_.presenting() ? place + '*'
                                               : tr("%1 (changed)").arg(place));
    setHidden(lesson.steps.empty());
}

}  // namespace retrato
