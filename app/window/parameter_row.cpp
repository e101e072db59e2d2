#include "app/window/parameter_row.h"

#include <QBoxLayout>
#include <cmath>

#include "app/text/messages.h"
#include "app/window/animator.h"
#include "app/window/session.h"
#include "widgets/controls/flat_button.h"
#include "widgets/controls/number_box.h"
#include "widgets/controls/surfaces.h"
#include "widgets/controls/value_slider.h"

namespace retrato {
namespace {

const Option<QString> diagramParameter{"bifurcation.parameter"};

/// The view of bifurcations, if it applies to the model.
const View* diagramView(const ModelPtr& model) {
    const View* view = findView("bifurcation");
    return view != nullptr && model && (view->applies == nullptr || view->applies(*model)) ? view : nullptr;
}

/// Gives `name` the entry that it has in `source`, or none.
template <class Map>
void restore(Map& target, const Map& source, const std::string& name) {
    target.erase(name);
    if (const auto found = source.find(name); found != source.end()) target.insert(*found);
}

template <class Map>
bool agree(const Map& a, const Map& b, const std::string& name, const typename Map::mapped_type& usual) {
    const auto in = [&](const Map& map) { return map.contains(name) ? map.at(name) : usual; };
    return in(a) == in(b);
}

/// What a reset goes back to: the preset last chosen, or else the model's own values.
const Values& restingValues(const Session& session) {
    static const Values none;
    const Preset* preset = session.model() ? presetOf(session.scene(), *session.model()) : nullptr;
    return preset != nullptr ? preset->values : none;
}

}  // namespace

ParameterRow::ParameterRow(Session& session, Animator& animator, const std::string& name)
    : session_(session),
      animator_(animator),
      parameter_{name},
      label_(new NameLabel),
      value_(new NumberBox),
      low_(new NumberBox),
      high_(new NumberBox),
      slider_(new ValueSlider),
      reset_(new FlatButton(FlatButton::Form::Small, IconShape::Reset, tr("Reset %1").arg(toQt(name)))),
      sweep_(new FlatButton(FlatButton::Form::Small, IconShape::Play,
                            tr("Let %1 sweep by itself").arg(toQt(name)))),
      diagram_(new FlatButton(FlatButton::Form::Small, IconShape::Branch,
                              tr("Bifurcation diagram along %1").arg(toQt(name)))) {
    layOut();
    nameControls();
    sweep_->setCheckable(true);

    connect(slider_, &ValueSlider::moved, this,
            [this](double value) { setValue(value, slider_->objectName()); });
    connect(slider_, &QSlider::sliderReleased, &session.document(), &Document::endGesture);
    connect(value_, &NumberBox::entered, this, [this](double value) { setValue(value); });
    connect(low_, &NumberBox::entered, this, [this](double low) { setRange({low, high_->value()}); });
    connect(high_, &NumberBox::entered, this, [this](double high) { setRange({low_->value(), high}); });
    connect(reset_, &FlatButton::clicked, this, &ParameterRow::reset);
    connect(diagram_, &FlatButton::clicked, this, &ParameterRow::openDiagram);
    connect(sweep_, &FlatButton::clicked, this,
            [this](bool on) { animator_.sweep(on ? parameter_.name : ""); });
    connect(&animator, &Animator::changed, this, &ParameterRow::showSweep);
    connect(&session.document(), &Document::changed, this, &ParameterRow::showValue);
    connect(&session, &Session::frameArrived, this, &ParameterRow::showTicks);
    connect(&session, &Session::lookChanged, this, &ParameterRow::showLook);
    showSweep();
}

void ParameterRow::layOut() {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    for (const QWidgetList& line :
         {QWidgetList{label_, reset_, value_}, {low_, slider_, high_, sweep_, diagram_}}) {
        auto* row = new QHBoxLayout;
        column->addLayout(row);
        for (QWidget* widget : line) row->addWidget(widget, widget == label_ || widget == slider_ ? 1 : 0);
    }
}

void ParameterRow::nameControls() {
    const QString shown = toQt(name());
    const auto call = [&](QWidget* widget, const char* kind, const QString& words = {}) {
        widget->setObjectName(kind + ('.' + shown));
        if (words.isEmpty()) return;
        widget->setAccessibleName(words.arg(shown));
        widget->setToolTip(plainTip(words.arg(shown)));
    };
    call(value_, "value", tr("The value of %1"));
    call(low_, "low", tr("Where the slider of %1 begins; click to change it"));
    call(high_, "high", tr("Where the slider of %1 ends; click to change it"));
    call(slider_, "slider");
    call(reset_, "reset");
    call(sweep_, "sweep");
    call(diagram_, "bifurcation");
}

void ParameterRow::setParameter(const Parameter& parameter) {
    parameter_ = parameter;
    QString meaning = localized(parameter.meaning);
    const Model& model = *session_.model();
    if (meaning.isEmpty() && model.travelScale >= 0 && model.parameters[model.travelScale].name == name()) {
        meaning = tr("scale of all travel");
    }
    label_->setText(tex::name(name()), meaning);
    slider_->setAccessibleName(label_->accessibleName());
    showLook();
    showValue();
    showTicks();
}

void ParameterRow::align(const std::vector<ParameterRow*>& rows) {
    for (const auto end : {&ParameterRow::low_, &ParameterRow::high_}) {
        int width = 0;
        for (const ParameterRow* row : rows) width = std::max(width, (row->*end)->sizeHint().width());
        for (const ParameterRow* row : rows) (row->*end)->setMinimumWidth(width);
    }
}

void ParameterRow::showLook() {
    for (NumberBox* end : {low_, high_}) {
        end->makeDiscreet();
        end->setHidden(session_.presenting());
    }
    reset_->setHidden(session_.presenting());
    diagram_->setHidden(session_.presenting() || diagramView(session_.model()) == nullptr);
}

void ParameterRow::showValue() {
    const Scene& scene = session_.scene();
    const double value = valueIn(scene, parameter_);
    const Range range = rangeIn(scene, parameter_);
    value_->setValue(value);
    low_->setValue(range.low);
    high_->setValue(range.high);
    slider_->setScale(range, spansDecades(range));
    slider_->setNumber(value);
    const Values& resting = restingValues(session_);
    const bool moved = !agree(scene.values.parameters, resting.parameters, name(), parameter_.value) ||
                       !agree(scene.values.ranges, resting.ranges, name(), parameter_.range);
    if (!moved && reset_->hasFocus()) slider_->setFocus();
    if (reset_->isEnabled() == moved) return;
    reset_->setEnabled(moved);
    reset_->setGlyph(moved ? IconShape::Reset : IconShape::None);
}

void ParameterRow::showTicks() {
    std::vector<ValueSlider::Tick> ticks;
    if (const Frame* frame = session_.frame(); frame != nullptr && !session_.scene().answerHidden) {
        for (const SliderTick& tick : frame->ticks) {
            if (tick.parameter == name()) ticks.push_back({tick.value, tick.meaning});
        }
    }
    slider_->setTicks(std::move(ticks));
}

void ParameterRow::showSweep() {
    const bool on = animator_.swept() == name();
    sweep_->setChecked(on);
    sweep_->setGlyph(on ? IconShape::Pause : IconShape::Play);
}

void ParameterRow::setValue(double value, const QString& gesture) {
    const auto change = [&](Scene& scene) {
        if (value == valueIn(scene, parameter_)) return;
        const Range before = rangeIn(scene, parameter_);
        scene.values.parameters[name()] = value;
        if (value == parameter_.value) scene.values.parameters.erase(name());
        // The range grows to hold a typed value, and never shrinks under a drag.
        const Range after{std::min(before.low, value), std::max(before.high, value)};
        if (after != before || after != rangeIn(scene, parameter_)) scene.values.ranges[name()] = after;
    };
    session_.edit(tr("Change %1").arg(toQt(name())), change, gesture);
}

void ParameterRow::setRange(Range range) {
    if (!(range.width() > 0) || !std::isfinite(range.width())) {
        Q_EMIT session_.noticed(tr("The slider of %1 must begin below where it ends.").arg(toQt(name())));
        return;
    }
    session_.edit(tr("Change the range of %1").arg(toQt(name())), [&](Scene& scene) {
        if (range == rangeIn(scene, parameter_)) return;
        const double value = valueIn(scene, parameter_);
        scene.values.ranges[name()] = range;
        if (!range.contains(value))
            scene.values.parameters[name()] = std::clamp(value, range.low, range.high);
    });
}

void ParameterRow::reset() {
    const Values& resting = restingValues(session_);
    session_.edit(reset_->accessibleName(), [&](Scene& scene) {
        restore(scene.values.parameters, resting.parameters, name());
        restore(scene.values.ranges, resting.ranges, name());
    });
}

void ParameterRow::openDiagram() {
    const View* view = diagramView(session_.model());
    if (view == nullptr) return;
    session_.edit(diagram_->accessibleName(), [&](Scene& scene) {
        scene.set(diagramParameter, toQt(name()));
        if (scene.mainView != view->id) showView(scene, *view, false);
    });
}

}  // namespace retrato
