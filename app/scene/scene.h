#pragma once

#include <QMap>
#include <QStringList>
#include <QVariant>
#include <optional>

#include "app/scene/option.h"
#include "core/model/model.h"

namespace retrato {

/// A state by variable name, which survives an edit of the model.
using NamedState = std::map<std::string, double>;

struct Note {
    Point at;
    QString text;
    bool operator==(const Note&) const = default;
};

/// Everything that a picture depends on: inputs only, never results.
struct Scene {
    QString modelText;
    QString origin;  ///< the id of the built-in model that it began as, if any
    QString preset;  ///< the untranslated name of the preset last chosen
    Values values;

    /// Orbit 0 starts at the model's starting values; these are orbits 1, 2, ….
    std::vector<NamedState> orbits;
    bool startOrbit = true;  ///< whether orbit 0 is drawn in the plane
    bool autoOrbits = true;  ///< well-spaced orbits fill the plane, until they are cleared
    int selectedOrbit = 0;
    /// The equilibrium nearest to this state is the selected one; if empty, the most telling is.
    NamedState selectedEquilibrium;
    std::optional<double> cursor;  ///< the time that views point at

    /// Ids of the views on show: the large one, the tab below it, the one beside it.
    QString mainView;   ///< empty: the one that suits the model
    QString lowerView;  ///< likewise
    QString sideView = "trace-det";
    QMap<QString, bool> layers;  ///< those switched away from their defaults
    QVariantMap options;

    std::vector<Note> notes;
    std::vector<Polyline> sketches;  ///< the class's freehand guesses
    bool answerHidden = false;
    std::optional<Values> ghost;  ///< the values of a pinned picture

    template <class T>
    T get(const Option<T>& option) const {
        const auto found = options.constFind(QString::fromLatin1(option.key));
        return found == options.constEnd() ? option.fallback : found->template value<T>();
    }
    template <class T>
    void set(const Option<T>& option, const std::type_identity_t<T>& value) {
        options.insert(QString::fromLatin1(option.key), QVariant::fromValue(value));
    }
    bool operator==(const Scene&) const = default;
};

/// The model's preset of that name, in any language, in place of the scene's values. False if absent.
bool applyPreset(Scene& scene, const Model& model, const QString& name);

}  // namespace retrato
