#pragma once

#include <QMainWindow>

#include "app/window/animator.h"
#include "app/window/file_controller.h"
#include "app/window/recovery.h"
#include "app/window/session.h"

namespace retrato {

class Actions;
class CentralWidget;
class FigureView;
class ValueSlider;

/// Puts the parts together, and keeps the preferences. It starts on the opening model.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// Copies of unsaved work go in `recoveryFolder`; preferences go where a plain QSettings puts them.
    explicit MainWindow(const QString& recoveryFolder);
    ~MainWindow() override;

    Session& session() { return session_; }
    Document& document() { return session_.document(); }
    Animator& animator() { return animator_; }
    FileController& files() { return files_; }
    Recovery& recovery() { return recovery_; }
    CentralWidget& central() { return *central_; }

    /// Null if the view or the parameter is not on show.
    FigureView* figureView(const QString& viewId) const;
    ValueSlider* slider(const QString& parameter) const;
    bool editingModel() const;

    /// A lesson then begins at its first step, unless it is `resumed`.
    void setPresenting(bool on, bool resumed = false);
    void setColours(Theme::Palette palette);
    /// "en", "pt", "es", or empty for the system's.
    const QString& language() const { return language_; }
    void switchLanguage(const QString& code);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void takeFirstSize();
    void build();
    void dismantle();
    void restyle(Theme::Palette palette, bool presenting);
    void showTitle();

    Session session_;
    Animator animator_;
    FileController files_;
    Recovery recovery_;
    Actions* actions_ = nullptr;
    CentralWidget* central_ = nullptr;
    QString language_;
    QByteArray geometryBeforePresenting_;
};

}  // namespace retrato
