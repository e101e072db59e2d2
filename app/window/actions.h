#pragma once

#include <QCoreApplication>
#include <QKeySequence>
#include <QObject>
#include <functional>

class QAction;
class QMenu;

namespace retrato {

class MainWindow;
class Session;

/// The window's commands, and the menu bar that lists them.
class Actions : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Actions)
public:
    explicit Actions(MainWindow& window);
    ~Actions() override;

    /// By object name, such as "save".
    QAction* operator[](const char* id) const;

private:
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addPreferences(QMenu* menu);
    void addPresentMenu();
    void addLessonMenu();
    void addHelpMenu();

    QMenu* addMenu(const QString& title);
    QAction* add(QMenu* menu, const char* id, const QString& text, const QKeySequence& keys,
                 std::function<void()> run);
    /// A command that is checked while `state()` holds.
    QAction* addSwitch(QMenu* menu, const char* id, const QString& text, const QKeySequence& keys,
                       std::function<bool()> state, std::function<void(bool)> set);
    /// Enables the action only while `condition()` holds.
    void require(QAction* action, std::function<bool()> condition);
    void refresh();

    MainWindow& window_;
    Session& session_;
    std::vector<QMenu*> menus_;
    std::vector<std::function<void()>> refreshers_;
};

}  // namespace retrato
