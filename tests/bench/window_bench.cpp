#include <QApplication>
#include <QEventLoop>
#include <QFile>
#include <QMouseEvent>
#include <QTemporaryDir>
#include <QVBoxLayout>
#include <ctime>

#include "app/scene/library.h"
#include "app/text/messages.h"
#include "app/views/phase/phase.h"
#include "app/window/main_window.h"
#include "core/portrait/field.h"
#include "tests/bench/bench.h"
#include "widgets/controls/value_slider.h"
#include "widgets/figure/figure_view.h"

namespace retrato::bench {
namespace {

void waitUntil(const std::function<bool()>& done) {
    while (!done()) QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    // Repaints are posted events, and the first round posts the second.
    QCoreApplication::sendPostedEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
}

/// Throws if anything is still to be painted, for then the clock has stopped too early.
void checkAllPainted() {
    const int painted = figuresPainted();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
    if (figuresPainted() != painted) throw Failure("A figure was painted after its frame had been timed.");
}

void rest(int duration) {
    QEventLoop loop;
    QTimer::singleShot(duration, &loop, &QEventLoop::quit);
    loop.exec();
}

void mouse(QWidget* widget, QEvent::Type type, QPointF at) {
    const Qt::MouseButton button = type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton;
    const Qt::MouseButtons held = type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton;
    QMouseEvent event(type, at, widget->mapToGlobal(at), button, held, Qt::NoModifier);
    QCoreApplication::sendEvent(widget, &event);
}

/// Drags a slider to and fro about its value, and times each move that changes it and paints a figure.
Vector drag(ValueSlider* slider, int frames, const std::function<bool()>& shown) {
    const QPointF home = slider->toPixel(slider->number());
    const double reach = slider->width() / 8.0;
    Vector times;
    mouse(slider, QEvent::MouseButtonPress, home);
    waitUntil(shown);
    for (int move = 1; std::ssize(times) < frames && move < 20 * frames; ++move) {
        const double before = slider->number();
        const int painted = figuresPainted();
        const double time = milliseconds([&] {
            mouse(slider, QEvent::MouseMove, home + QPointF(reach * std::sin(move * 0.2), 0));
            waitUntil(shown);
        });
        checkAllPainted();
        if (slider->number() != before && figuresPainted() > painted) times.push_back(time);
    }
    mouse(slider, QEvent::MouseMove, home);
    mouse(slider, QEvent::MouseButtonRelease, home);
    return times;
}

Scene withTwentyOrbits(Scene scene) {
    scene.startOrbit = scene.autoOrbits = false;
    scene.selectedOrbit = 1;
    for (int k = 0; k < 20; ++k) scene.orbits.push_back({{"S", 0.05 + 0.04 * k}, {"I", 0.05}});
    return scene;
}

/// The same for any model: starts on a line from the model's own towards the middle of its plane.
Scene withTwentyOrbitsInView(Scene scene) {
    Study study(scene);
    const Plane plane(study.system(), study.system().start());
    const Point own = plane.project(study.system().start());
    const Window window = windowOf(study);
    Point far{window.x.at(0.4), window.y.at(0.3)};
    for (int k = 0; k < 30 && !feasibleAt(plane, far); ++k) far = {(own.x + far.x) / 2, (own.y + far.y) / 2};
    scene.autoOrbits = false;
    for (int k = 1; k < 20; ++k) {
        const Point at{std::lerp(own.x, far.x, k / 19.0), std::lerp(own.y, far.y, k / 19.0)};
        scene.orbits.push_back(startAt(study.model(), plane, at));
    }
    return scene;
}

class FullWindow {
public:
    FullWindow() : window_(folder_.path()) {
        window_.resize(1920, 1080);
        window_.show();
        waitUntil(shown());
    }
    std::function<bool()> shown() {
        return [this] { return window_.session().upToDate(); };
    }
    void open(const Scene& scene) {
        window_.document().edit({}, [&](Scene& current) { current = scene; });
        waitUntil(shown());
    }
    void settle() {
        waitUntil([this] { return window_.session().upToDate() && window_.session().frame()->settled; });
    }
    /// Empty for a model with no parameter.
    Vector dragFirstSlider(int frames) {
        for (const Parameter& parameter : window_.session().model()->parameters) {
            if (ValueSlider* slider = window_.slider(toQt(parameter.name)))
                return drag(slider, frames, shown());
        }
        return {};
    }
    /// From a move of the first slider until the plane has basins that are not faded.
    double timeToBasins(double pixels) {
        const auto colours = [this] {
            for (const Mark& mark :
                 std::get<Plot>(window_.session().frame()->pictures.at("phase").figure->panels[0].content)
                     .marks) {
                if (const auto* cells = std::get_if<Cells>(&mark)) return cells->colours;
            }
            return std::vector<Colour>();
        };
        settle();
        const std::vector<Colour> fresh = colours();
        ValueSlider* slider = window_.slider(toQt(window_.session().model()->parameters[0].name));
        const QPointF home = slider->toPixel(slider->number());
        mouse(slider, QEvent::MouseButtonPress, home);
        settle();
        const double time = milliseconds([&] {
            mouse(slider, QEvent::MouseMove, home + QPointF(pixels, 0));
            waitUntil([&] { return window_.session().upToDate() && colours() == fresh; });
        });
        mouse(slider, QEvent::MouseButtonRelease, home + QPointF(pixels, 0));
        return time;
    }
    void pressFill() {
        auto* button = window_.findChild<QWidget*>("phase.fill");
        if (button == nullptr) throw Failure("There is no Fill button.");
        for (const auto type : {QEvent::MouseButtonPress, QEvent::MouseButtonRelease})
            mouse(button, type, button->rect().center());
        waitUntil([this] { return !window_.document().scene().autoOrbits; });
    }

private:
    QTemporaryDir folder_;
    MainWindow window_;
};

/// A line of the kernel's account of this process, in megabytes; NaN where there is no such account.
double megabytes(const QByteArray& field) {
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly)) return NAN;
    for (const QByteArray& line : status.readAll().split('\n')) {
        if (line.startsWith(field)) return line.simplified().split(' ').value(1).toDouble() / 1024;
    }
    return NAN;
}

/// Slowest first.
Measures frameOfEachModel(Scene (*prepare)(Scene)) {
    FullWindow window;
    Measures models;
    for (const QString& id : builtInModels()) {
        if (!qEnvironmentVariable("RETRATO_BENCH_MODEL", id).split(',').contains(id)) continue;
        window.open(prepare(builtInScene(id)));
        const Vector times = window.dragFirstSlider(100);
        if (times.empty()) continue;
        const QString median = QString("median %1 ms").arg(quantile(times, 0.5), 0, 'f', 2);
        models.push_back({id.toStdString(), quantile(times, 0.95), median.toStdString()});
    }
    std::ranges::sort(models, std::greater(), &Measure::value);
    return models;
}

Scene asItOpens(Scene scene) { return scene; }

}  // namespace

Measures phaseFrame() {
    QWidget window;
    auto* view = new FigureView;
    auto* slider = new ValueSlider;
    view->setFixedSize(1000, 800);
    slider->setScale({0, 1.6});
    slider->setNumber(0.6);
    auto* layout = new QVBoxLayout(&window);
    layout->addWidget(view);
    layout->addWidget(slider);
    window.show();

    Document document;
    Scheduler scheduler;
    quint64 asked = 0;
    quint64 answered = 0;
    QObject::connect(slider, &ValueSlider::moved, [&](double beta) {
        document.edit({}, [&](Scene& scene) { scene.values.parameters["β"] = beta; }, "drag");
    });
    QObject::connect(&document, &Document::changed,
                     [&] { asked = scheduler.request(document.scene(), {"phase"}); });
    QObject::connect(&scheduler, &Scheduler::frameReady, [&](const std::shared_ptr<const Frame>& frame) {
        view->setFigure(frame->pictures.at("phase").figure);
        answered = frame->serial;
    });
    // The script's scene: a 25 × 25 field, and orbits that run forwards only.
    document.edit({}, [](Scene& scene) {
        scene = withTwentyOrbits({.modelText = toQt(sirsText)});
        scene.options["field.arrows"] = 25;
        scene.layers["past"] = scene.layers["manifolds"] = false;
    });
    const auto shown = [&] { return answered == asked; };
    waitUntil(shown);
    return {{"phase_frame_ms", quantile(drag(slider, 600, shown), 0.5)}};
}

Measures windowFrame() {
    FullWindow window;
    window.open(withTwentyOrbits(builtInScene(openingModel())));
    const Vector times = window.dragFirstSlider(600);
    window.settle();
    constexpr int idleTime = 3000;
    rest(idleTime);
    const std::clock_t before = std::clock();
    rest(idleTime);
    const double busy = 1000.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC;
    return {{"window_frame_p95_ms", quantile(times, 0.95)},
            {"window_frame_median_ms", quantile(times, 0.5)},
            {"idle_cpu_percent", 100 * busy / idleTime}};
}

Measures eachModelFrame(bool twentyOrbits) {
    return frameOfEachModel(twentyOrbits ? withTwentyOrbitsInView : asItOpens);
}

Measures worstModelFrame() {
    const Measures opening = frameOfEachModel(asItOpens);
    const Measures filled = frameOfEachModel(withTwentyOrbitsInView);
    const Measure& middle = opening.at(opening.size() / 2);
    return {{"worst_model_p95_ms", opening[0].value, opening[0].key},
            {"median_model_p95_ms", middle.value, middle.key},
            {"worst_20_orbits_p95_ms", filled.at(0).value, filled[0].key}};
}

Measures liveCycleFrame() {
    FullWindow window;
    Measure slowest{"live_cycle_p95_ms"};
    // An eighth of each slider to either side crosses the Hopf point.
    for (const auto& [id, name, value, range] :
         {std::tuple("van-der-pol", "μ", 0.3, Range{-2, 6}), {"fitzhugh-nagumo", "I", 0.4, {0, 2}}}) {
        Scene scene = builtInScene(id);
        scene.values.parameters[name] = value;
        scene.values.ranges[name] = range;
        window.open(scene);
        window.settle();
        if (const double time = quantile(window.dragFirstSlider(300), 0.95); time > slowest.value)
            slowest = {slowest.key, time, id};
    }
    return {slowest};
}

Measures firstBasins() {
    FullWindow window;
    Scene scene = builtInScene("competition");
    scene.layers["basins"] = true;
    window.open(scene);
    Vector times;
    for (int move = 0; move < 15; ++move) times.push_back(window.timeToBasins(move % 2 == 0 ? 5 : -5));
    return {{"basins_first_ms", quantile(times, 0.5)}};
}

Measures typedFirstPicture() {
    const std::vector<std::pair<std::string, QString>> models{
        {"predators", "x' = x (1 - x/4) - x y/(1 + x); y' = y (x/(1 + x) - 0.5)"},
        {"pendulum", "θ'' + 0.2 θ' + 9.8 sin θ = 0; θ(0) = 3"},
        {"Brusselator", "x' = 1 - 4x + x^2 y; y' = 3x - x^2 y"},
        {"Lorenz", "x' = 10 (y - x); y' = x (28 - z) - y; z' = x y - 8z/3; x(0) = 1"},
        {"head counts",
         "S' = -β S I/N; I' = β S I/N - γ I; R' = γ I; N = 2e8; β = 0.3; γ = 0.1; S(0) = 2e8; I(0) = 10"},
        {"measles",
         "S' = μ - β S I - μ S; E' = β S I - 45.6 E; I' = 45.6 E - 73 I; μ = 0.02; β = 1250; S(0) = 0.06; "
         "I(0) = 1e-4"},
        {"neuron",
         "V' = (91 - 2 (V + 60) - 8 w (V + 84) - 2.2 (1 + tanh((V + 1.2)/18)) (V - 120))/20; w' = 0.04 ((1 + "
         "tanh((V - 2)/30))/2 - w) cosh((V - 2)/60); V(0) = -60"},
        {"Robertson", "a' = -0.04 a + 1e4 b c; b' = 0.04 a - 1e4 b c - 3e7 b^2; c' = 3e7 b^2; a(0) = 1"},
        {"Duffing", "x'' + 0.3 x' - x + x^3 = 0.37 cos(1.2 t); x(0) = 1"},
        {"Hénon", "x(t+1) = 1 - 1.4 x^2 + y; y(t+1) = 0.3 x; x(0) = 0.1"}};
    FullWindow window;
    std::map<std::string, Vector> times;
    for (int round = 0; round < 3; ++round) {
        for (const auto& [name, text] : models)
            times[name].push_back(milliseconds([&, text = text] { window.open({.modelText = text}); }));
    }
    Measure slowest{"typed_first_picture_ms"};
    for (const auto& [name, all] : times) {
        if (quantile(all, 0.5) > slowest.value) slowest = {slowest.key, quantile(all, 0.5), name};
    }
    return {slowest};
}

Measures regionsFrame() {
    FullWindow window;
    window.open({.modelText = toQt(ringText(20) + "\ninfected I"), .lowerView = "regions"});
    return {{"regions_frame_p95_ms", quantile(window.dragFirstSlider(200), 0.95), "20 regions"}};
}

Measures interfaceStall() {
    const Scene stiff{.modelText =
                          "x' = y\ny' = μ (1 - x^2) y - x\nμ = 1000 in [100, 2000]\nx(0) = 2\ny in [-2000, "
                          "2000]\nt in [0, 5000]"};
    const Scene basins{.modelText = "x' = y\ny' = x - x^3 - c y\nc = 0.25 in [0.1, 1]",
                       .layers = {{"basins", true}}};
    const Scene sweep{
        .modelText =
            "x' = 1 - (b + 1) x + x^2 y\ny' = b x - x^2 y\nb = 2.5 in [0, 4]\nx in [0, 6]\ny in [0, 8]",
        .lowerView = "bifurcation"};
    const Scene ensemble{.modelText = toQt(sirsText + "population 2000"), .lowerView = "chance"};
    const Scene regions{.modelText = toQt(ringText(200))};
    FullWindow window;
    Measure longest{"gui_stall_ms"};
    for (const auto& [name, scene] : {std::pair("stiff model", stiff),
                                      {"basins", basins},
                                      {"sweep", sweep},
                                      {"ensemble", ensemble},
                                      {"200 regions", regions}}) {
        takeLongestEvent();
        window.open(scene);
        window.settle();
        window.dragFirstSlider(20);
        window.settle();
        window.pressFill();
        window.settle();
        if (const double stall = takeLongestEvent(); stall > longest.value)
            longest = {longest.key, stall, name};
    }
    return {longest};
}

void showFirstPortrait() { const FullWindow window; }

Measures memoryAfterDragging() {
    FullWindow window;
    window.open(withTwentyOrbits(builtInScene(openingModel())));
    window.dragFirstSlider(5000);
    const double halfway = megabytes("VmHWM");
    window.dragFirstSlider(5000);
    return {{"memory_mb", megabytes("VmHWM")},
            {"memory_growth_mb", megabytes("VmHWM") - halfway, "over the last 5,000 frames"}};
}

}  // namespace retrato::bench
