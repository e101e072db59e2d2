#include <QFileInfo>
#include <QRegularExpression>

#include "app/cli/command.h"
#include "app/export/exporter.h"
#include "app/scene/opening.h"
#include "app/text/messages.h"
#include "app/view/view.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

using Product = ExportRequest::Product;

QList<QCommandLineOption> plotOptions() {
    return {
        {{"o", "output"}, Tr::tr("The file to write: .png, .pdf, .svg, .tex (TikZ), .gif or .csv."), "FILE"},
        {"view", Tr::tr("The view to draw, such as phase, time or trace-det. Repeat it for panels."), "ID"},
        {"orbit", Tr::tr("Add an orbit from this start, as in x=1,y=2. The first is selected."), "STATE"},
        {"only-orbits", Tr::tr("Draw no orbits but those of --orbit.")},
        {"layer", Tr::tr("Switch a layer of the phase plane on."), "ID"},
        {"no-layer", Tr::tr("Switch a layer off."), "ID"},
        {"option", Tr::tr("Set an option of a view, by its key in a scene file."), "KEY=VALUE"},
        {"size", Tr::tr("The size, as in 16x12cm, 5x4in or 800x600px."), "SIZE"},
        {"dpi", Tr::tr("The resolution, in dots per inch."), "NUMBER"},
        {"type-size", Tr::tr("The size of the type, in points."), "NUMBER"},
        {"black-and-white", Tr::tr("Use greys and dashes in place of colours.")},
        {"transparent", Tr::tr("Leave the background transparent.")},
        {"caption", Tr::tr("Write the equations and parameter values under the figure.")},
        {"no-title", Tr::tr("Leave the model's title out.")},
        {"animate", Tr::tr("Animate t or a parameter, as in t or β=0:2, into a GIF or numbered PNGs."),
         "WHAT"},
        {"frames", Tr::tr("The number of frames of an animation."), "NUMBER"},
        {"fps", Tr::tr("The frames a second of a GIF."), "NUMBER"},
        {"table", Tr::tr("What a .csv file holds: orbits, nullclines or equilibria."), "WHAT"},
        {"steps", Tr::tr("Write every step of a lesson: as slides to a .pdf, or as a web page to a .html.")},
        {"equations", Tr::tr("Write the equations and Jacobians to a .tex file, in place of a figure.")},
    };
}

Product tableCalled(const QString& name) {
    if (name == "orbits") return Product::OrbitsCsv;
    if (name == "nullclines") return Product::NullclinesCsv;
    if (name == "equilibria") return Product::EquilibriaCsv;
    throw Failure(Tr::tr("--table: “%1” is not orbits, nullclines or equilibria.").arg(name));
}

Product productOf(const Invocation& call, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto onlyFor = [&](const QString& option, const QStringList& suffixes) {
        if (call.has(option) && !suffixes.contains(suffix))
            throw Failure(
                Tr::tr("--%1 needs a file that ends in %2.").arg(option, '.' + suffixes.join(" / .")));
    };
    onlyFor("table", {"csv"});
    onlyFor("equations", {"tex"});
    onlyFor("animate", {"gif", "png", "html"});
    onlyFor("steps", {"pdf", "html"});
    if (call.has("steps")) return suffix == "pdf" ? Product::Slides : Product::WebPage;
    if (suffix == "png") return call.has("animate") ? Product::NumberedPngs : Product::Png;
    if (suffix == "pdf") return Product::Pdf;
    if (suffix == "svg") return Product::Svg;
    if (suffix == "tex" || suffix == "tikz")
        return call.has("equations") ? Product::EquationsLatex : Product::Tikz;
    if (suffix == "gif") return Product::Gif;
    if (suffix == "csv") return tableCalled(call.has("table") ? call.text("table") : "orbits");
    throw Failure(
        Tr::tr("%1: unknown format. The name must end in .png, .pdf, .svg, .tex, .gif or .csv.").arg(path));
}

void readSize(PageSetup& setup, const QString& text) {
    static const QRegularExpression pattern(R"(^\s*([\d.,e+]+)\s*[x×]\s*([\d.,e+]+)\s*(px|cm|mm|in|)\s*$)");
    const QRegularExpressionMatch match = pattern.match(text.toLower());
    if (!match.hasMatch())
        throw Failure(Tr::tr("--size: “%1” should be a size such as 16x12cm, 5x4in or 800x600px.").arg(text));
    const QString unit = match.captured(3);
    setup.size = QSizeF(readNumber(match.captured(1), "--size"), readNumber(match.captured(2), "--size")) /
                 (unit == "mm" ? 10 : 1);
    setup.unit = unit == "in"          ? PageSetup::Unit::Inches
                 : unit.endsWith(u'm') ? PageSetup::Unit::Centimetres
                                       : PageSetup::Unit::Pixels;
}

PageSetup setupOf(const Invocation& call, bool animated) {
    PageSetup setup;
    if (call.has("size")) readSize(setup, call.text("size"));
    setup.dotsPerInch = call.has("dpi") ? call.number("dpi") : usualDotsPerInch(setup.unit, animated);
    if (call.has("type-size")) setup.typePoints = call.number("type-size");
    setup.blackAndWhite = call.has("black-and-white");
    setup.transparent = call.has("transparent");
    return setup;
}

ExportRequest::Animation animationOf(const Invocation& call) {
    ExportRequest::Animation animation;
    const QString what = call.has("animate") ? call.text("animate") : "t";
    animation.parameter = canonicalName(what.trimmed().toStdString());
    if (what.contains(u'=')) std::tie(animation.parameter, animation.range) = readRange(what, "--animate");
    if (animation.parameter == "t") animation.parameter.clear();
    if (call.has("frames")) animation.frames = qRound(std::clamp(call.number("frames"), 0.0, 1e9));
    if (call.has("fps")) animation.framesPerSecond = call.number("fps");
    return animation;
}

void addOrbits(Scene& scene, const Invocation& call) {
    if (call.has("only-orbits")) {
        scene.orbits.clear();
        scene.startOrbit = scene.autoOrbits = false;
    }
    if (!call.has("orbit")) return;
    const QStringList starts = call.all("orbit");
    if (std::ssize(scene.orbits) + starts.size() > mostOrbits)
        throw Failure(Tr::tr("There are too many orbits: the limit is %1.").arg(mostOrbits));
    const Study study(scene);
    scene.selectedOrbit = static_cast<int>(scene.orbits.size()) + 1;
    for (const QString& text : starts) {
        scene.orbits.push_back(readState(study.model(), text, "--orbit"));
        study.system().stateWith(scene.orbits.back());  // refuses a start that misses a total
    }
}

void switchLayers(Scene& scene, const QStringList& ids, bool on) {
    QStringList known;
    for (const Layer& layer : Registered<Layer>::all()) known << layer.id;
    for (const QString& id : ids) {
        if (!known.contains(id))
            throw Failure(Tr::tr("There is no layer “%1”. The layers are: %2").arg(id, known.join(", ")));
        scene.layers[id] = on;
    }
}

void setOption(Scene& scene, const QString& text) {
    if (text.indexOf(u'=') < 1)
        throw Failure(Tr::tr("--option: “%1” should be a key, = and a value.").arg(text));
    const QString key = text.section(u'=', 0, 0);
    const ModelPtr model = parseModel(scene.modelText.toStdString());
    scene.options[key] = readOption(key, text.section(u'=', 1), *model);
}

void runPlot(Invocation& call) {
    const QString path = call.text("output");
    // Not in braces: g++ 12 would destroy the scene twice if a later initialiser threw.
    ExportRequest request;
    request.product = productOf(call, path);
    for (const QString& views : call.all("view")) request.views += views.split(u',');
    request.setup = setupOf(call, request.animated());
    request.title = !call.has("no-title");
    request.caption = call.has("caption");
    request.animation = animationOf(call);
    if (!request.ofSteps()) checkLimits(request);

    request.scene = call.scene();
    if (request.ofSteps()) {
        const Lesson lesson = openLesson(call.argument(0));
        request.lessonTitle = lesson.title;
        request.steps = lesson.steps;
        if (!call.has("size")) request.setup.size = usualSizeOfSteps(request.product);
    }
    addOrbits(request.scene, call);
    switchLayers(request.scene, call.all("layer"), true);
    switchLayers(request.scene, call.all("no-layer"), false);
    for (const QString& text : call.all("option")) setOption(request.scene, text);
    for (const QString& warning : exportTo(path, request))
        call.err << Tr::tr("warning: %1").arg(warning) << '\n';
}

const Registered<Command> plotCommand({
    .order = 40,
    .name = "plot",
    .arguments = "MODEL",
    .summary = [] { return Tr::tr("Write a figure, an animation, a table or the equations to a file."); },
    .options = plotOptions,
    .run = runPlot,
    .draws = true,
});

}  // namespace
}  // namespace retrato
