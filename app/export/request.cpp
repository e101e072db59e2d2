#include "app/export/request.h"

#include <QLocale>

#include "app/scene/frame.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/view/arrangement.h"
#include "app/view/view.h"

namespace retrato {
namespace {

using Product = ExportRequest::Product;

/// A smaller page has no room for axes, in heights of its type.
constexpr double leastSideInEms = 3;
constexpr size_t mostInCaption = 24;

QString plain(double value) { return toPlainText(tex::number(value, 6)); }

void require(Range limits, double value, const QString& sentence) {
    if (!limits.contains(value)) throw Failure(sentence.arg(plain(limits.low), plain(limits.high)));
}

void checkDots(const ExportRequest& request) {
    const QSizeF dots = request.setup.dots();
    const double count = dots.width() * dots.height();
    if (std::max(dots.width(), dots.height()) > exportLimits::dotsOnSide || count > exportLimits::dots) {
        throw Failure(Tr::tr("A picture of %1 × %2 pixels is too large: the limit is %3 pixels a side and %4 "
                             "million in all. Lower the size or the resolution.")
                          .arg(plain(std::round(dots.width())), plain(std::round(dots.height())),
                               plain(exportLimits::dotsOnSide), plain(exportLimits::dots / 1e6)));
    }
    if (std::min(dots.width(), dots.height()) < 1)
        throw Failure(Tr::tr("The picture is smaller than a pixel."));
    if (request.animated() && count * request.animation.frames > exportLimits::dotsInAnimation) {
        throw Failure(Tr::tr("The animation is too large: the limit is %1 million pixels in all its frames. "
                             "Lower the size, the resolution or the number of frames.")
                          .arg(plain(exportLimits::dotsInAnimation / 1e6)));
    }
}

const View& viewCalled(const QString& id, const Model& model) {
    const View* view = findView(id);
    if (view != nullptr && appliesTo(*view, model)) return *view;
    QStringList ids;
    for (const View& other : Registered<View>::all())
        if (appliesTo(other, model)) ids << other.id;
    throw Failure((view == nullptr ? Tr::tr("There is no view “%1”. This model's views are: %2")
                                   : Tr::tr("The view “%1” does not apply to this model. Its views are: %2"))
                      .arg(id, ids.join(", ")));
}

Formula listed(std::vector<Formula> items) {
    if (items.size() > mostInCaption) {
        items.resize(mostInCaption);
        items.push_back(tex::text("…"));
    }
    Formula line;
    for (const Formula& item : items) line = line.empty() ? item : std::move(line) + tex::text(";   ") + item;
    return line;
}

std::vector<Formula> captionOf(const Study& study) {
    const Model& model = study.model();
    std::vector<Formula> values;
    for (size_t k = 0; k < model.parameters.size(); ++k)
        values.push_back(
            tex::equals(tex::name(model.parameters[k].name), tex::number(study.system().parameters()[k], 4)));
    return {listed(rulesOf(model)), listed(std::move(values))};
}

/// Moves the scene to a frame of the animation, and gives the value that it then has.
Formula moveToFrame(Scene& scene, const ExportRequest::Animation& animation, int frame, const Study& still) {
    const Model& model = still.model();
    const bool inTime = animation.parameter.empty();
    const Range usual = wholeRange(still.system(), animation.parameter);
    const std::string name = inTime ? model.independent : animation.parameter;
    const Range range = animation.range.value_or(usual);
    if (inTime && !(usual.contains(range.low) && usual.contains(range.high))) {
        throw Failure(Tr::tr("The animation must stay within the time span, from %1 to %2.")
                          .arg(plain(usual.low), plain(usual.high)));
    }
    const bool whole = inTime && model.discrete;
    double value = range.at(frame / (animation.frames - 1.0));
    if (whole) value = std::round(value);
    (inTime ? scene.cursor.emplace() : scene.values.parameters[name]) = value;

    // The same number of decimals in every frame keeps the caption still.
    const int decimals =
        whole ? 0 : qCeil(0.3 - std::log10(std::abs(range.width()) / animation.frames + 1e-30));
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const QString digits = locale.toString(value, 'f', std::clamp(decimals, 0, 15)).replace(u'-', u'−');
    return tex::equals(tex::name(name), {Formula::Kind::Upright, digits});
}

}  // namespace

QString suffixOf(Product product) {
    switch (product) {
        case Product::Png:
        case Product::NumberedPngs: return "png";
        case Product::Slides:
        case Product::Pdf: return "pdf";
        case Product::WebPage: return "html";
        case Product::Svg: return "svg";
        case Product::Gif: return "gif";
        case Product::Tikz:
        case Product::EquationsLatex: return "tex";
        case Product::OrbitsCsv:
        case Product::NullclinesCsv:
        case Product::EquilibriaCsv: return "csv";
    }
    return {};
}

Range wholeRange(const System& system, const std::string& parameter) {
    if (parameter.empty()) return system.timeSpan();
    const int index = system.model().parameterIndex(parameter);
    if (index < 0) throw Failure(Tr::tr("The model has no parameter “%1”.").arg(toQt(parameter)));
    const auto slider = system.values().ranges.find(parameter);
    return slider == system.values().ranges.end() ? system.model().parameters[index].range : slider->second;
}

void checkLimits(const ExportRequest& request) {
    if (!request.drawn()) return;
    if (request.ofSteps() && request.steps.empty())
        throw Failure(Tr::tr("This is no lesson: it has no steps."));
    const PageSetup& setup = request.setup;
    require(exportLimits::dotsPerInch, setup.dotsPerInch,
            Tr::tr("The resolution is outside its limits of %1 to %2 dots per inch."));
    require(exportLimits::typePoints, setup.typePoints,
            Tr::tr("The type size is outside its limits of %1 to %2 points."));
    if (request.views.size() > exportLimits::panels)
        throw Failure(Tr::tr("There are too many panels: the limit is %1.").arg(exportLimits::panels));
    if (request.animated()) {
        require({2, exportLimits::frames}, request.animation.frames,
                Tr::tr("The number of frames is outside its limits of %1 to %2."));
        require(exportLimits::framesPerSecond, request.animation.framesPerSecond,
                Tr::tr("The speed is outside its limits of %1 to %2 frames a second."));
    }
    if (!(std::min(setup.logical().width(), setup.logical().height()) >= leastSideInEms * Theme().typeSize))
        throw Failure(Tr::tr("The picture is too small for its type. Enlarge it or lower the type size."));
    if (request.inPixels()) checkDots(request);
    if (std::max(setup.inches().width(), setup.inches().height()) * 2.54 > exportLimits::centimetres + 1e-6)
        throw Failure(Tr::tr("The page is too large: the limit is %1 cm a side.")
                          .arg(plain(exportLimits::centimetres)));
    if (request.product == Product::Gif && setup.transparent)
        throw Failure(Tr::tr("A GIF cannot have a transparent background. Numbered PNGs can."));
}

ExportRequest stepRequest(const ExportRequest& request, int index) {
    ExportRequest step{.scene = request.steps.at(index).scene,
                       .setup = request.setup,
                       .title = false,
                       .caption = request.caption};
    const ModelPtr model = parseModel(step.scene.modelText.toStdString());
    std::vector<const View*> offered;
    for (const View& view : Registered<View>::all()) {
        if (appliesTo(view, *model)) offered.push_back(&view);
    }
    for (const Placement& pane : arrange(step.scene, model.get(), offered, true).panes) {
        if (pane.current != nullptr) step.views << pane.current->id;
    }
    return step;
}

Page composePage(const ExportRequest& request, const std::shared_ptr<ResultCache>& cache,
                 const Control& control, int frame) {
    if (request.ofSteps()) {
        const int index = std::clamp(frame, 0, static_cast<int>(request.steps.size()) - 1);
        Page slide = composePage(stepRequest(request, index), cache, control);
        if (request.title) slide.title = tex::text(localized(request.lessonTitle));
        slide.caption.insert(slide.caption.begin(), tex::text(localized(request.steps[index].caption)));
        return slide;
    }
    Page page;
    Scene scene = request.scene;
    if (request.animated()) {
        const Study still(scene, cache, Study::Pace::Patient, control);
        page.caption.push_back(moveToFrame(scene, request.animation, frame, still));
        holdFrame(request.scene, scene);
    }
    Study study(std::move(scene), cache, Study::Pace::Patient, control);
    if (request.title) page.title = tex::text(localized(study.model().title));
    if (request.caption) std::ranges::move(captionOf(study), std::back_inserter(page.caption));
    for (const QString& id :
         request.views.isEmpty() ? QStringList{mainViewOf(study.scene(), study.model()).id} : request.views) {
        const View& view = viewCalled(id, study.model());
        page.parts.push_back({tex::text(view.title()), drawView(view, study).figure});
        if (request.views.size() <= 1 && !ownTitleOf(view, study.scene()).isEmpty()) page.title = {};
    }
    return page;
}

}  // namespace retrato
