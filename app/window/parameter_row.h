#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "core/model/model.h"

namespace retrato {

class Animator;
class FlatButton;
class NameLabel;
class NumberBox;
class ValueSlider;
class Session;

/// The controls of one parameter. Their object names are "slider.β", "value.β", "low.β", "high.β",
/// "reset.β", "sweep.β" and "bifurcation.β".
class ParameterRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ParameterRow)
public:
    ParameterRow(Session& session, Animator& animator, const std::string& name);

    const std::string& name() const { return parameter_.name; }
    void setParameter(const Parameter& parameter);
    /// Gives the ends of all these sliders one width, so that their tracks line up.
    static void align(const std::vector<ParameterRow*>& rows);

private:
    void layOut();
    void nameControls();
    void showValue();
    void showTicks();
    void showLook();
    void showSweep();
    void setValue(double value, const QString& gesture = {});
    void setRange(Range range);
    void reset();
    void openDiagram();

    Session& session_;
    Animator& animator_;
    Parameter parameter_;
    NameLabel* label_;
    NumberBox* value_;
    NumberBox* low_;
    NumberBox* high_;
    ValueSlider* slider_;
    FlatButton* reset_;
    FlatButton* sweep_;
    FlatButton* diagram_;
};

}  // namespace retrato
