#pragma once

#include <memory>

#include "app/scene/scene.h"
#include "app/study/key.h"
#include "core/base/control.h"
#include "core/model/system.h"

namespace retrato {

class ResultCache;
struct Framing;

/// A slow result as it stands now.
template <class T>
struct Latest {
    const T* value = nullptr;  ///< null until there is one for this model and these axes
    bool stale = false;        ///< it belongs to earlier values, and is drawn dimmed
    QString error;             ///< why there is none, if the computation refused its input
};

/// What a slow computation is given.
template <class T>
struct SlowRun {
    Control control;
    std::function<void(T)> show;  ///< puts a partial result on view
    bool watched = false;         ///< whether anyone would see that
};

/// One scene being worked out, on one thread. Views ask it for results by name; a result is computed only
/// if someone asks, and kept in a ResultCache until its key changes.
class Study {
public:
    using Erased = std::shared_ptr<const void>;
    using SlowWork = std::function<Erased(const Control&, const std::function<void(Erased)>&)>;
    struct SlowJob {
        std::string id;
        Key key;
        Key setting;  ///< the model and axes; a result from another setting is never shown
        QString title;
        SlowWork work;
        bool background = false;  ///< something quick stands in for it, so it gives way to other jobs
    };
    enum class Pace {
        Live,     ///< slow results are left in `deferred()`
        Patient,  ///< slow results are computed on the spot, for export and the command line
    };

    /// For pictures: where the scene states no time span or start, the system has those of its framing.
    /// Throws InputError if the model or its values are wrong.
    Study(Scene scene, std::shared_ptr<ResultCache> cache, Pace pace, Control control = {});
    /// The same, patient and with a cache of its own.
    static Study ofPictures(Scene scene, Control control = {});
    /// For numbers: patient, with the language's default span and start, and the search range on view.
    explicit Study(Scene scene, Control control = {});

    const Scene& scene() const { return scene_; }
    const Model& model() const { return system_.model(); }
    const System& system() const { return system_; }
    /// Null in a study for numbers.
    const Framing* framing() const { return framing_.get(); }
    const Control& control() const { return control_; }
    bool live() const { return pace_ == Pace::Live; }

    /// Covers the model's text.
    Key modelKey() const { return modelKey_; }
    /// Covers the model, parameters, starting values, time span and axes, but not the variables' ranges.
    Key key() const { return key_; }
    /// The same without one parameter, for a result that spans all its values.
    Key keyWithout(const std::vector<int>& parameters) const;

    /// `compute()`, or its result from when `id` last had this key. It lives as long as the study.
    template <class Compute>
    const auto& quick(const std::string& id, Key key, Compute compute) {
        using T = decltype(compute());
        return *static_cast<const T*>(
            recall(id, key, [&]() -> Erased { return std::make_shared<const T>(compute()); }));
    }

    /// The last result of `id` for this model whatever its key, or null: for warm starts and trails.
    template <class T>
    const T* previous(const std::string& id) {
        return static_cast<const T*>(recallAny(id));
    }

    /// A result that may take long. `compute(const SlowRun<T>&)` runs later on another thread, so it
    /// captures by value and never touches the study. `title` names it beside the progress bar.
    template <class T, class Compute>
    Latest<T> slow(const std::string& id, Key key, const QString& title, Compute compute,
                   bool background = false) {
        const Latest<void> found = request(
            {id, key, setting_, title,
             [compute, watched = live()](const Control& control,
                                         const std::function<void(Erased)>& show) -> Erased {
                 const SlowRun<T> run{
                     control, [&](T part) { show(std::make_shared<const T>(std::move(part))); }, watched};
                 return std::make_shared<const T>(compute(run));
             },
             background});
        return {static_cast<const T*>(found.value), found.stale, found.error};
    }

    const std::vector<SlowJob>& deferred() const { return deferred_; }

private:
    Study(Scene scene, std::shared_ptr<ResultCache> cache, Pace pace, Control control, bool framed);
    System chooseSystem(bool framed);
    const void* recall(const std::string& id, Key key, const std::function<Erased()>& compute);
    const void* recallAny(const std::string& id);
    Latest<void> request(SlowJob job);
    const void* hold(const Erased& value);

    Scene scene_;
    std::shared_ptr<ResultCache> cache_;
    Pace pace_;
    Control control_;
    std::vector<Erased> held_;
    Key modelKey_;
    Key setting_;
    std::shared_ptr<const Framing> framing_;
    System system_;
    Key key_;
    std::vector<SlowJob> deferred_;
};

}  // namespace retrato
