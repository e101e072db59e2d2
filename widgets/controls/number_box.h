#pragma once

#include <QLineEdit>
#include <optional>

namespace retrato {

/// An exact number, typed with a decimal point or comma, or as a fraction. Escape takes back what was typed.
class NumberBox : public QLineEdit {
    Q_OBJECT
public:
    explicit NumberBox(QWidget* parent = nullptr);

    /// Leaves alone what is being typed.
    void setValue(double value);
    double value() const { return value_; }
    /// Small, grey, frameless and only as wide as its number: for the end of a slider. Call it again
    /// after a change of look.
    void makeDiscreet();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

    /// Empty for what is no finite number, and for "1,000" where the comma could part thousands.
    static std::optional<double> parse(QString text);
    /// With the decimal mark of the language.
    static QString format(double value, int digits = 6);

Q_SIGNALS:
    void entered(double value);

protected:
    bool event(QEvent* event) override;

private:
    void commit();
    void showValue();

    double value_ = 0;
    bool justFocused_ = false;  ///< by a click that is not yet released
    bool discreet_ = false;
};

}  // namespace retrato
