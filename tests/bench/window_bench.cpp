#include <QApplication>
#include <QEventLoop>
#include <QFile>
#include <QMouseEvent>
#include <QTemporaryDir>
#include <QVBoxLayout>
#include <ctime>

#include "app/scene/library.h"
#include "app/text/messages.h"
#include "app/window/main_window.h"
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

/// Drags a slider to and fro about its value, and times each move that changes it.
Vector drag(ValueSlider* slider, int frames, const std::function<bool()>& shown) {
    const QPointF home = slider->toPixel(slider->number());
    const double reach = slider->width() / 8.0;
    Vector times;
    mouse(slider, QEvent::MouseButtonPress, home);
    waitUntil(shown);
    for (int move = 1; std::ssize(times) < frames && move < 20 * frames; ++move) {
        const double before = slider->number();
        const double time = milliseconds([&] {
            mouse(slider, QEvent::MouseMove, home + QPointF(reach * std::sin(move * 0.2), 0));
            waitUntil(shown);
        });
        if (slider->number() != before) times.push_back(time);
    }
    mouse(slider, QEvent::MouseButtonRelease, home);
    return times;
}

Scene withTwentyOrbits(Scene scene) {
    scene.startOrbit = scene.autoOrbits = false;
    scene.selectedOrbit = 1;
    for (int k = 0; k < 20; ++k) scene.orbits.push_back({{"S", 0.05 + 0.04 * k}, {"I", 0.05}});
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
        return [this] { return window_.bench().upToDate(); };
    }
    void open(const Scene& scene) {
        window_.document().edit({}, [&](Scene& current) { current = scene; });
        waitUntil(shown());
    }
    void settle() {
        waitUntil([this] { return window_.bench().upToDate() && window_.bench().frame()->settled; });
    }
    /// Empty for a model with no parameter.
    Vector dragFirstSlider(int frames) {
        for (const Parameter& parameter : window_.bench().model()->parameters) {
            if (ValueSlider* slider = window_.slider(toQt(parameter.name)))
                return drag(slider, frames, shown());
        }
        return {};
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
        document.edit(
            {}, [&](Scene& scene) { scene.values.parameters["β"] = beta; }, "drag");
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
        scene.layers["past"] = false;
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

Measures worstModelFrame() {
    FullWindow window;
    Measures models;
    for (const QString& id : builtInModels()) {
        window.open(builtInScene(id));
        const Vector times = window.dragFirstSlider(60);
        if (!times.empty()) models.push_back({id.toStdString(), quantile(times, 0.95)});
    }
    std::ranges::sort(models, std::greater(), &Measure::value);
    return {{"worst_model_p95_ms", models.at(0).value, models[0].key},
            {"second_model_p95_ms", models.at(1).value, models[1].key},
            {"median_model_p95_ms", models[models.size() / 2].value, models[models.size() / 2].key}};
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
    FullWindow window;
    Measure longest{"gui_stall_ms"};
    for (const auto& [name, scene] :
         {std::pair("stiff model", stiff), {"basins", basins}, {"sweep", sweep}, {"ensemble", ensemble}}) {
        window.open(scene);
        takeLongestEvent();
        window.settle();
        window.dragFirstSlider(20);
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
