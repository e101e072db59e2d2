#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>
#include <string>

namespace retrato {

class Session;

/// Moves what moves by itself: the time cursor, one slider, the particles. Its timer runs only while
/// something does. A whole sweep is one undo step; the rest make none.
class Animator : public QObject {
    Q_OBJECT
public:
    explicit Animator(Session& session);

    /// Takes the cursor from where it is to the end of the time span.
    void playOrbit(bool on);
    bool playingOrbit() const { return playing_; }
    /// Moves a parameter to and fro across its range. An empty name stops it.
    void sweep(const std::string& parameter);
    const std::string& swept() const { return swept_; }
    /// Particles flow for as long as their layer is on.
    bool flowing() const;
    /// Whether that layer applies to the model.
    bool canFlow() const { return canFlow_; }
    void setFlowing(bool on);
    void stop();

    /// Moves everything on by a time, as the timer does.
    void advance(double seconds);

Q_SIGNALS:
    void changed();

private:
    void advanceOrbit(double seconds);
    void advanceSweep(double seconds);
    void fitModel();
    void fitTimer();

    Session& session_;
    QTimer timer_;
    QElapsedTimer clock_;
    bool playing_ = false;
    double played_ = 0;  ///< share of the time span
    std::string swept_;
    double phase_ = 0;  ///< 0 to 1 going up, 1 to 2 coming down
    double sweptTo_ = 0;
    bool sweepRecorded_ = false;
    bool canFlow_ = false;
    double flowed_ = 0;
};

}  // namespace retrato
