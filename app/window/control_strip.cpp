#include "app/window/control_strip.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QWidgetAction>
#include <cmath>

#include "app/window/session.h"
#include "widgets/controls/flat_button.h"
#include "widgets/controls/number_box.h"
#include "widgets/controls/surfaces.h"
#include "widgets/controls/value_slider.h"

namespace retrato {
namespace {

/// Gives a widget a width in letters, which follows the size of the type.
template <class Widget>
class Sized : public Widget {
public:
    void setLetters(int letters) {
        if (std::exchange(letters_, letters) != letters) this->updateGeometry();
    }
    QSize sizeHint() const override {
        return {this->fontMetrics().horizontalAdvance('0') * letters_, Widget::sizeHint().height()};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }

private:
    int letters_ = 6;
};

/// A list that is as wide as the item on show, where QComboBox is as wide as the longest.
class ChoiceBox : public QComboBox {
public:
    ChoiceBox() { connect(this, &QComboBox::currentTextChanged, this, &QWidget::updateGeometry); }
    QSize sizeHint() const override {
        const int em = fontInfo().pixelSize();
        const int words = std::max(fontMetrics().horizontalAdvance(currentText()), isEditable() ? 3 * em : 0);
        return {std::min(words, 16 * em) + 34, fontMetrics().height() + 8};
    }
    QSize minimumSizeHint() const override { return sizeHint(); }
    void showPopup() override {
        auto* list = findChild<QFrame*>(QString(), Qt::FindDirectChildrenOnly);
        if (list != nullptr) list->setMinimumWidth(QComboBox::sizeHint().width());
        QComboBox::showPopup();
    }
};

bool sameItems(const std::vector<ViewControl::Item>& a, const std::vector<ViewControl::Item>& b) {
    return std::ranges::equal(a, b, [](auto& x, auto& y) { return x.id == y.id && x.label == y.label; });
}

}  // namespace

/// The widget of one control, with its label.
class ControlWidget : public QWidget {
public:
    ControlWidget(Session& session, ViewControl viewControl)
        : session_(session), viewControl_(std::move(viewControl)), row_(new QHBoxLayout(this)) {
        row_->setContentsMargins(0, 0, 0, 0);
        row_->setSpacing(5);
        switch (viewControl_.kind) {
            case ViewControl::Kind::Toggle: makeToggle(); break;
            case ViewControl::Kind::Choice: makeChoice(); break;
            case ViewControl::Kind::Number: makeNumber(); break;
            case ViewControl::Kind::Slider: makeSlider(); break;
            case ViewControl::Kind::Text: makeText(); break;
            case ViewControl::Kind::Button: makeButton(); break;
            case ViewControl::Kind::Checklist: makeChecklist(); break;
        }
        input_->setObjectName(viewControl_.id);
        showWords();
        showValue_();
    }

    bool suits(const ViewControl& viewControl) const {
        return viewControl.id == viewControl_.id && viewControl.kind == viewControl_.kind &&
               viewControl.editable == viewControl_.editable;
    }
    void setControl(const ViewControl& viewControl) {
        const bool reworded = viewControl.label != viewControl_.label || viewControl.tip != viewControl_.tip;
        viewControl_ = viewControl;
        if (reworded) showWords();
        showValue_();
    }

private:
    template <class Widget>
    Widget* add(Widget* input, bool labelled) {
        if (labelled) {
            label_ = plainLabel({}, QPalette::PlaceholderText);
            label_->setWordWrap(false);
            row_->addWidget(label_);
        }
        row_->addWidget(input_ = input);
        return input;
    }

    void showWords() {
        if (label_ != nullptr) {
            label_->setText(viewControl_.label);
            label_->setHidden(viewControl_.label.isEmpty());
        } else if (auto* button = qobject_cast<FlatButton*>(input_)) {
            button->setLabel(viewControl_.label);
        } else {
            static_cast<QCheckBox*>(input_)->setText(menuText(viewControl_.label));
        }
        input_->setAccessibleName(title());
        input_->setAccessibleDescription(viewControl_.tip);
        input_->setToolTip(plainTip(viewControl_.tip));
        setToolTip(input_->toolTip());
    }

    QString title() const { return viewControl_.label.isEmpty() ? viewControl_.tip : viewControl_.label; }

    void apply(const QVariant& value, const QString& gesture = {}) {
        if (!viewControl_.apply) return;
        session_.edit(
            title(), [&, change = viewControl_.apply](Scene& scene) { change(scene, value); }, gesture);
    }

    void makeToggle() {
        auto* box = add(new QCheckBox, false);
        connect(box, &QCheckBox::clicked, this, [this](bool on) { apply(on); });
        showValue_ = [this, box] { box->setChecked(viewControl_.value.toBool()); };
    }

    void makeChoice() {
        auto* box = add(new ChoiceBox, true);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setEditable(viewControl_.editable);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setMaxVisibleItems(20);
        connect(box, &QComboBox::activated, this, [this, box](int index) { apply(box->itemData(index)); });
        if (QLineEdit* line = box->lineEdit()) {
            box->setCompleter(nullptr);
            onEntered(line, [this, box](const QString& text) {
                const int index = box->findText(text);
                apply(index < 0 ? QVariant(text) : box->itemData(index));
            });
        }
        showValue_ = [this, box, listed = std::vector<ViewControl::Item>()]() mutable {
            if (box->isEditable() && box->lineEdit()->isModified()) return;
            if (!sameItems(listed, viewControl_.items)) {
                box->clear();
                for (const ViewControl::Item& item : listed = viewControl_.items)
                    box->addItem(item.label, item.id);
            }
            const int index = box->findData(viewControl_.value.toString());
            if (index != box->currentIndex()) box->setCurrentIndex(index);
            if (box->isEditable())
                showText(*box->lineEdit(), index < 0 ? viewControl_.value.toString() : box->itemText(index));
        };
    }

    void makeNumber() {
        auto* box = add(new NumberBox, true);
        connect(box, &NumberBox::entered, this, [this, box](double value) {
            if (viewControl_.whole) value = std::round(value);
            // A control that states no range has the default one.
            if (viewControl_.range != Range())
                value = std::max(viewControl_.range.low, std::min(value, viewControl_.range.high));
            apply(value);
            // A menu gets no new frames.
            if (qobject_cast<QMenu*>(parentWidget()) != nullptr) box->setValue(value);
        });
        showValue_ = [this, box] { box->setValue(viewControl_.value.toDouble()); };
    }

    void makeSlider() {
        auto* slider = add(new ValueSlider, true);
        auto* readout = new Sized<QLabel>;
        readout->setLetters(5);
        row_->addWidget(readout);
        connect(slider, &ValueSlider::moved, this,
                [this](double value) { apply(value, "control " + viewControl_.id); });
        connect(slider, &QSlider::sliderReleased, &session_.document(), &Document::endGesture);
        showValue_ = [this, slider, readout] {
            const QString widest = NumberBox::format(viewControl_.range.high, 3);
            readout->setLetters(std::max(viewControl_.logarithmic && !viewControl_.whole ? 6
                                         : viewControl_.whole                            ? 2
                                                                                         : 5,
                                         static_cast<int>(widest.size()) + 1));
            readout->setText(NumberBox::format(viewControl_.value.toDouble(), 3));
            if (slider->isSliderDown()) return;
            slider->setScale(viewControl_.range, viewControl_.logarithmic, viewControl_.whole);
            slider->setNumber(viewControl_.value.toDouble());
        };
    }

    void makeText() {
        auto* line = add(new Sized<QLineEdit>, true);

        line->setTextMargins(2, 1, 2, 1);
        onEntered(line, [this](const QString& text) { apply(text); });
        showValue_ = [this, line] {
            const QString text = viewControl_.value.toString();
            line->setLetters(std::clamp(static_cast<int>(text.size()), 20, 38));
            showText(*line, text);
        };
    }

    void makeButton() {
        auto* button = add(new FlatButton(FlatButton::Form::Outlined, IconShape::None, QString()), false);
        connect(button, &FlatButton::clicked, this, [this] {
            if (!viewControl_.open) return apply({});
            // Later, because frames that come while the dialog is open may delete this control.
            QTimer::singleShot(0, &session_,
                               [&session = session_, open = viewControl_.open, parent = session_.window()] {
                                   session.attempt([&] { open(session.document(), parent); });
                               });
        });
    }

    void makeChecklist() {
        add(new FlatButton(FlatButton::Form::Outlined, IconShape::None, QString()), false)
            ->setMenuFiller([this](QMenu& menu) {
                for (const ViewControl::Item& item : viewControl_.items) {
                    QAction* action = menu.addAction(menuText(item.label), this,
                                                     [this, id = item.id](bool on) { check(id, on); });
                    action->setCheckable(true);
                    action->setChecked(viewControl_.value.toStringList().contains(item.id));
                }
            });
    }

    void check(const QString& id, bool on) {
        const QStringList before = viewControl_.value.toStringList();
        QStringList ids;
        for (const ViewControl::Item& item : viewControl_.items) {
            if (item.id == id ? on : before.contains(item.id)) ids << item.id;
        }
        apply(ids);
    }

    void onEntered(QLineEdit* line, std::function<void(const QString&)> use) {
        connect(line, &QLineEdit::editingFinished, this, [line, use = std::move(use)] {
            if (!line->isModified()) return;
            line->setModified(false);
            use(line->text());
        });
    }

    static void showText(QLineEdit& line, const QString& text) {
        if (line.isModified() || line.text() == text) return;
        line.setText(text);
        line.setCursorPosition(0);
    }

    Session& session_;
    ViewControl viewControl_;
    QHBoxLayout* row_;
    QLabel* label_ = nullptr;
    QWidget* input_ = nullptr;
    std::function<void()> showValue_ = [] {};
};

void ControlStrip::setControls(const std::vector<ViewControl>& controls) {
    std::vector<ControlWidget*> spare = std::exchange(controls_, {});
    for (const ViewControl& viewControl : controls) {
        const auto found =
            std::ranges::find_if(spare, [&](ControlWidget* control) { return control->suits(viewControl); });
        if (found == spare.end()) {
            controls_.push_back(new ControlWidget(session_, viewControl));
        } else {
            controls_.emplace_back(*found)->setControl(viewControl);
            spare.erase(found);
        }
    }
    setItems({controls_.begin(), controls_.end()});
}

void addToMenu(QMenu& menu, Session& session, const std::vector<ViewControl>& controls) {
    for (const ViewControl& control : controls) {
        const auto offer = [&](QMenu& place, const QString& text, const QVariant& value,
                               std::optional<bool> checked) {
            QAction* action = place.addAction(menuText(text), &session, [&session, control, value] {
                session.edit(control.label, [&](Scene& scene) { control.apply(scene, value); });
            });
            action->setObjectName(control.id);
            action->setCheckable(checked.has_value());
            action->setChecked(checked.value_or(false));
        };
        if (control.kind == ViewControl::Kind::Button) {
            offer(menu, control.label, {}, {});
        } else if (control.kind == ViewControl::Kind::Toggle) {
            offer(menu, control.label, !control.value.toBool(), control.value.toBool());
        } else if (control.kind == ViewControl::Kind::Choice) {
            QMenu& choices = *menu.addMenu(menuText(control.label));
            for (const ViewControl::Item& item : control.items)
                offer(choices, item.label, item.id, item.id == control.value.toString());
        } else {
            auto* widget = new ControlWidget(session, control);
            widget->layout()->setContentsMargins(22, 2, 8, 2);
            auto* action = new QWidgetAction(&menu);
            action->setDefaultWidget(widget);
            menu.addAction(action);
        }
    }
}

}  // namespace retrato
