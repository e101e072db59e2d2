#pragma once

#include <QObject>

#include "app/view/view.h"

namespace retrato {

/// All that the window shows of one scene. Immutable.
struct Frame {
    struct Shown {
        std::shared_ptr<const Figure> figure;  ///< the same pointer for as long as the figure is unchanged
        std::vector<ViewControl> controls;
        std::function<void(Scene&, const Gesture&)> respond;
        std::function<std::vector<ViewControl>(const Gesture&)> menu;
    };
    quint64 serial = 0;  ///< of the request that it answers
    Scene scene;
    /// Empty if the model or its values are wrong; `error` then says why, and there are no pictures.
    std::optional<System> system;
    std::optional<Diagnostic> error;
    ModelPtr model;                     ///< set whenever the text is right, even if the values are not
    std::map<QString, Shown> pictures;  ///< by view id
    std::vector<SliderTick> ticks;
    bool settled = false;  ///< no slow result is still to come
};

/// Turns scenes into frames on worker threads. Quick work runs to its end and then starts again on the
/// newest scene, so that a drag shows frames. Slow work starts at once too, and starts again on newer values
/// as soon as it has shown a first answer.
class Scheduler : public QObject {
    Q_OBJECT
public:
    explicit Scheduler(QObject* parent = nullptr);
    /// Cancels all work and waits for it.
    ~Scheduler() override;

    /// Asks for a frame with these views. Frames arrive in the order of their serials.
    quint64 request(const Scene& scene, const QStringList& views);
    /// Stops slow work until the next request.
    void cancelSlowWork();
    /// Drops remembered results, as after a change of language.
    void forget();
    /// Nothing is running or waiting.
    bool idle() const;

Q_SIGNALS:
    void frameReady(std::shared_ptr<const retrato::Frame> frame);
    /// An empty title means that slow work has ended.
    void progressed(const QString& title, double fraction);

private:
    Q_INVOKABLE void deliver();

    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace retrato
