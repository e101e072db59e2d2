#pragma once

#include <QCoreApplication>

#include "widgets/controls/surfaces.h"

class QProgressBar;

// The strips along the top and the foot of the window.
namespace retrato {

class Actions;
class FlatButton;
class Session;

/// What slow work is doing, with a button to stop it. Work that ends soon is never shown.
class ProgressStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ProgressStrip)
public:
    explicit ProgressStrip(Session& session);

private:
    void showProgress(const QString& title, double fraction);

    QWidget* content_;
    NameLabel* title_;
    QProgressBar* bar_;
    QTimer delay_;
};

/// The model, its presets, and the commands that are used most.
class TopBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TopBar)
public:
    TopBar(Session& session, const Actions& actions);

private:
    void showModel();

    Session& session_;
    FlatButton* model_;
    FlatButton* preset_;
};

/// The caption of a lesson's step, with buttons to walk the lesson. Hidden where there are no steps.
class CaptionBar : public Card {
    Q_DECLARE_TR_FUNCTIONS(CaptionBar)
public:
    CaptionBar(Session& session, const Actions& actions, QWidget* parent);

private:
    void showStep();

    Session& session_;
    FlatButton* counter_;
    QLabel* caption_;
    int step_ = -1;
    bool changed_ = false;
};

}  // namespace retrato
