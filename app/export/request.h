#pragma once

#include "app/scene/document.h"
#include "app/study/study.h"
#include "widgets/export/page.h"

namespace retrato {

/// Everything that the export dialog or `plot` can ask for.
struct ExportRequest {
    enum class Product {
        Png,
        Pdf,
        Svg,
        Tikz,
        Gif,
        NumberedPngs,
        OrbitsCsv,
        NullclinesCsv,
        EquilibriaCsv,
        EquationsLatex,
        Slides,
        WebPage,
    };
    struct Animation {
        std::string parameter;       ///< empty: time runs along the selected orbit
        std::optional<Range> range;  ///< empty: the slider's range, or the time span
        int frames = 60;
        double framesPerSecond = 20;
        bool operator==(const Animation&) const = default;
    };

    Scene scene;
    Product product = Product::Png;
    QStringList views;  ///< one panel each; empty: the scene's main view
    PageSetup setup;
    bool title = true;
    bool caption = false;  ///< the equations and values
    Animation animation;
    /// For slides and the web page, which have a page for each step.
    Localized lessonTitle;
    std::vector<Step> steps;

    bool animated() const { return product == Product::Gif || product == Product::NumberedPngs; }
    bool ofSteps() const { return product >= Product::Slides; }
    bool drawn() const { return product < Product::OrbitsCsv || ofSteps(); }
    bool inPixels() const { return product == Product::Png || animated(); }
};

namespace exportLimits {
constexpr int panels = 12;
constexpr int dotsOnSide = 16'384;
constexpr double dots = 50e6;
constexpr int frames = 1000;
constexpr double dotsInAnimation = 2e9;
constexpr double centimetres = 500;
constexpr Range dotsPerInch{10, 2400};
constexpr Range typePoints{3, 72};
constexpr Range framesPerSecond{0.1, 50};
}  // namespace exportLimits

/// The extension of a product's file, without the dot.
QString suffixOf(ExportRequest::Product product);

/// The slider's range of a parameter, or the time span for an empty name. Throws Failure for an unknown one.
Range wholeRange(const System& system, const std::string& parameter);

/// That of print, unless the picture is meant for a screen.
inline double usualDotsPerInch(PageSetup::Unit unit, bool animated) {
    return unit == PageSetup::Unit::Pixels ? 96 : animated ? 120 : 300;
}

/// In centimetres: a wide slide, or a picture whose type can be read on a phone.
inline QSizeF usualSizeOfSteps(ExportRequest::Product product) {
    return product == ExportRequest::Product::Slides ? QSizeF(20, 11.25) : QSizeF(11, 9.5);
}

/// Throws Failure for a size, or a length of animation, beyond the limits.
void checkLimits(const ExportRequest& request);

/// The request for one step's picture: its main view and companions, as they are presented.
ExportRequest stepRequest(const ExportRequest& request, int index);

/// Works out the request's figures, or those of one frame of its animation, on any thread. Throws Failure
/// or InputError, also where a view cannot be drawn. `cache` saves work between calls.
Page composePage(const ExportRequest& request, const std::shared_ptr<ResultCache>& cache,
                 const Control& control, int frame = 0);

}  // namespace retrato
