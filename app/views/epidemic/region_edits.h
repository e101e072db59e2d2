#pragma once

#include "app/scene/scene.h"
#include "core/regions/mobility.h"

class QWidget;

// Changes to a network of regions, which go into the model's text.
namespace retrato {

class Document;

/// A parameter or a starting value that each region may have its own of.
struct RegionSetting {
    std::string name;
    bool start = false;

    QString label() const;
    double valueIn(const System& system, int region) const;
    void set(Values& values, const std::string& region, double value) const;
};

std::vector<RegionSetting> regionSettings(const Model& model);

/// The first contact matrix of a model of groups, which then stands where regions have their travel; or null.
const ParameterMatrix* contactsOf(const Model& model);
double contactRate(const System& system, int from, int to);

/// The links as the text gives them, before the slider that scales all travel.
std::vector<Link> writtenLinks(const System& system);

struct RegionChanges {
    struct Rate {
        std::string from;
        std::string to;
        double value = 0;  ///< 0 removes the link
    };
    std::vector<std::string> added;
    std::vector<Rate> rates;
    Values values;
};

/// `model` is that of the scene. A link whose rate is a parameter of its own keeps that parameter, and so
/// its slider and its part in presets.
void applyChanges(Scene& scene, const Model& model, const RegionChanges& changes);

/// A name that nothing in the model has yet.
std::string newRegionName(const Model& model);

/// Opens the table of travel rates and of each region's values.
void openRegionTable(Document& document, QWidget* parent);

}  // namespace retrato
