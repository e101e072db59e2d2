#pragma once

#include <QObject>
#include <QStringList>

namespace retrato {

class Session;
struct Lesson;

/// Opens and saves the document. Whatever fails says why in a dialog, and leaves both the document and the
/// file as they were.
class FileController : public QObject {
    Q_OBJECT
public:
    explicit FileController(Session& session) : session_(session) {}

    /// Where Save writes. Empty for a built-in model or lesson, and for an imported `.ode` file.
    const QString& path() const { return path_; }
    /// What the title bar calls the document.
    QString name() const;
    bool modified() const;
    static QStringList recentFiles();
    static void forgetRecentFiles();

    /// Asks about unsaved work, if there is any. False if the user would rather stay.
    bool mayDiscard();
    bool startBlank();
    /// A file, or a built-in model's id. A table joins the scene as its data.
    bool open(const QString& pathOrId);
    void askAndOpen();
    void chooseBuiltIn();
    /// Takes up work that was saved nowhere, and that belongs in `path`.
    void resume(Lesson lesson, const QString& path);

    bool save();
    bool askAndSave();
    /// In the format of the extension: `.retrato`, `.model` or `.ode`.
    bool saveTo(const QString& path);
    void askAndExportOde();

Q_SIGNALS:
    void pathChanged();

private:
    /// Asks whether changed steps take their changes. False if the user would rather not go on.
    bool settleChangedSteps();
    bool mayReplaceModel();
    void setPath(const QString& path);
    QString askWhereToSave(const QString& title, const QStringList& suffixes);
    /// Runs `work`. If it throws, shows `heading` and the reason, and gives false.
    bool attempt(const QString& heading, const QString& path, const std::function<void()>& work);

    Session& session_;
    QString path_;
};

}  // namespace retrato
