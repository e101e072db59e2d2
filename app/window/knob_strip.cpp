#include "app/window/knob_strip.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <cmath>

#include "app/window/workbench.h"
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

bool sameItems(const std::vector<Knob::Item>& a, const std::vector<Knob::Item>& b) {
    return std::ranges::equal(a, b, [](auto& x, auto& y) { return x.id == y.id && x.label == y.label; });
}

}  // namespace

/// The widget of one knob, with its label.
class KnobControl : public QWidget {
public:
    KnobControl(Workbench& bench, Knob knob)
        : bench_(bench), knob_(std::move(knob)), row_(new QHBoxLayout(this)) {
        row_->setContentsMargins(0, 0, 0, 0);
        row_->setSpacing(5);
        switch (knob_.kind) {
            case Knob::Kind::Toggle: makeToggle(); break;
            case Knob::Kind::Choice: makeChoice(); break;
            case Knob::Kind::Number: makeNumber(); break;
            case Knob::Kind::Slider: makeSlider(); break;
            case Knob::Kind::Text: makeText(); break;
            case Knob::Kind::Button: makeButton(); break;
            case Knob::Kind::Checklist: makeChecklist(); break;
        }
        input_->setObjectName(knob_.id);
        showWords();
        showValue_();
    }

    bool suits(const Knob& knob) const {
        return knob.id == knob_.id && knob.kind == knob_.kind && knob.editable == knob_.editable;
    }
    void setKnob(const Knob& knob) {
        const bool reworded = knob.label != knob_.label || knob.tip != knob_.tip;
        knob_ = knob;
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
            label_->setText(knob_.label);
            label_->setHidden(knob_.label.isEmpty());
        } else if (auto* button = qobject_cast<FlatButton*>(input_)) {
            button->setLabel(knob_.label);
        } else {
            static_cast<QCheckBox*>(input_)->setText(menuText(knob_.label));
        }
        input_->setAccessibleName(title());
        input_->setAccessibleDescription(knob_.tip);
        input_->setToolTip(plainTip(knob_.tip));
        setToolTip(input_->toolTip());
    }

    QString title() const { return knob_.label.isEmpty() ? knob_.tip : knob_.label; }

    void apply(const QVariant& value, const QString& gesture = {}) {
        if (!knob_.apply) return;
        bench_.edit(
            title(), [&, change = knob_.apply](Scene& scene) { change(scene, value); }, gesture);
    }

    void makeToggle() {
        auto* box = add(new QCheckBox, false);
        connect(box, &QCheckBox::clicked, this, [this](bool on) { apply(on); });
        showValue_ = [this, box] { box->setChecked(knob_.value.toBool()); };
    }

    void makeChoice() {
        auto* box = add(new ChoiceBox, true);
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setEditable(knob_.editable);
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
        showValue_ = [this, box, listed = std::vector<Knob::Item>()]() mutable {
            if (box->isEditable() && box->lineEdit()->isModified()) return;
            if (!sameItems(listed, knob_.items)) {
                box->clear();
                for (const Knob::Item& item : listed = knob_.items) box->addItem(item.label, item.id);
            }
            const int index = box->findData(knob_.value.toString());
            if (index != box->currentIndex()) box->setCurrentIndex(index);
            if (box->isEditable())
                showText(*box->lineEdit(), index < 0 ? knob_.value.toString() : box->itemText(index));
        };
    }

    void makeNumber() {
        auto* box = add(new NumberBox, true);
        connect(box, &NumberBox::entered, this, [this](double value) {
            if (knob_.whole) value = std::round(value);
            // A knob that states no range has the default one.
            if (knob_.range != Range()) value = std::max(knob_.range.low, std::min(value, knob_.range.high));
            apply(value);
        });
        showValue_ = [this, box] { box->setValue(knob_.value.toDouble()); };
    }

    void makeSlider() {
        auto* slider = add(new ValueSlider, true);
        auto* readout = new Sized<QLabel>;
        readout->setLetters(5);
        row_->addWidget(readout);
        connect(slider, &ValueSlider::moved, this,
                [this](double value) { apply(value, "knob " + knob_.id); });
        connect(slider, &QSlider::sliderReleased, &bench_.document(), &Document::endGesture);
        showValue_ = [this, slider, readout] {
            const QString widest = NumberBox::format(knob_.range.high, 3);
            readout->setLetters(std::max(knob_.logarithmic && !knob_.whole ? 6
                                         : knob_.whole                     ? 2
                                                                           : 5,
                                         static_cast<int>(widest.size()) + 1));
            readout->setText(NumberBox::format(knob_.value.toDouble(), 3));
            if (slider->isSliderDown()) return;
            slider->setScale(knob_.range, knob_.logarithmic, knob_.whole);
            slider->setNumber(knob_.value.toDouble());
        };
    }

    void makeText() {
        auto* line = add(new Sized<QLineEdit>, true);

        line->setTextMargins(2, 1, 2, 1);
        onEntered(line, [this](const QString& text) { apply(text); });
        showValue_ = [this, line] {
            const QString text = knob_.value.toString();
            line->setLetters(std::clamp(static_cast<int>(text.size()), 20, 38));
            showText(*line, text);
        };
    }

    void makeButton() {
        auto* button = add(new FlatButton(FlatButton::Form::Outlined, Glyph::None, QString()), false);
        connect(button, &FlatButton::clicked, this, [this] {
            if (!knob_.open) return apply({});
            // Later, because frames that come while the dialog is open may delete this control.
            QTimer::singleShot(0, &bench_, [&bench = bench_, open = knob_.open, parent = bench_.window()] {
                bench.attempt([&] { open(bench.document(), parent); });
            });
        });
    }

    void makeChecklist() {
        add(new FlatButton(FlatButton::Form::Outlined, Glyph::None, QString()), false)
            ->setMenuFiller([this](QMenu& menu) {
                for (const Knob::Item& item : knob_.items) {
                    QAction* action = menu.addAction(menuText(item.label), this,
                                                     [this, id = item.id](bool on) { check(id, on); });
                    action->setCheckable(true);
                    action->setChecked(knob_.value.toStringList().contains(item.id));
                }
            });
    }

    void check(const QString& id, bool on) {
        const QStringList before = knob_.value.toStringList();
        QStringList ids;
        for (const Knob::Item& item : knob_.items) {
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

    Workbench& bench_;
    Knob knob_;
    QHBoxLayout* row_;
    QLabel* label_ = nullptr;
    QWidget* input_ = nullptr;
    std::function<void()> showValue_ = [] {};
};

void KnobStrip::setKnobs(const std::vector<Knob>& knobs) {
    std::vector<KnobControl*> spare = std::exchange(controls_, {});
    for (const Knob& knob : knobs) {
        const auto found =
            std::ranges::find_if(spare, [&](KnobControl* control) { return control->suits(knob); });
        if (found == spare.end()) {
            controls_.push_back(new KnobControl(bench_, knob));
        } else {
            controls_.emplace_back(*found)->setKnob(knob);
            spare.erase(found);
        }
    }
    setItems({controls_.begin(), controls_.end()});
}

}  // namespace retrato
