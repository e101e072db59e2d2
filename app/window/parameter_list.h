#pragma once

#include <QCoreApplication>
#include <QWidget>

class QBoxLayout;
class QComboBox;

namespace retrato {

class Animator;
class ParameterRow;
class Session;

/// A slider for each parameter. Where there are many, those of one region or one page show at a time.
class ParameterList : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ParameterList)
public:
    ParameterList(Session& session, Animator& animator);

private:
    void groupParameters();
    void showRows();
    void hideUnwanted();

    Session& session_;
    Animator& animator_;
    QBoxLayout* column_;
    QComboBox* chooser_;
    std::vector<int> always_;               ///< indices of parameters
    std::vector<std::vector<int>> groups_;  ///< one for each item of the chooser
    std::vector<ParameterRow*> rows_;
};

}  // namespace retrato
