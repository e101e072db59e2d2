#pragma once

#include <QLockFile>
#include <QObject>
#include <QThreadPool>
#include <QTimer>

namespace retrato {

class FileController;
class Session;

/// Keeps a copy of unsaved work, to bring it back after a crash. Each running program has a copy of its own
/// and holds a lock on it; a copy whose lock has no living owner was left by a crash.
class Recovery : public QObject {
    Q_OBJECT
public:
    Recovery(Session& session, FileController& files, const QString& folder);
    /// An orderly end leaves no copy.
    ~Recovery() override;

    /// Offers what crashes have left, the newest first, until the user takes one up or puts it off.
    void offer();

Q_SIGNALS:
    /// The copy on disk holds the document as it was a moment ago.
    void kept();

private:
    void schedule();
    void keep();
    void report(const QString& failure);
    /// Whether to go on to the next copy.
    bool offerCopy(const QString& stem);

    Session& session_;
    FileController& files_;
    QString folder_;
    QString stem_;  ///< the path of this program's files, without their extensions
    QLockFile lock_;
    QTimer timer_;
    QThreadPool writer_;  ///< one thread, so that writes and removals keep their order
    bool hasCopy_ = false;
    bool failing_ = false;
};

}  // namespace retrato
