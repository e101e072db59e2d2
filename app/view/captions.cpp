#include "app/text/messages.h"
#include "app/view/view.h"

// What the user may set on any plot: its title, the labels of its axes and their limits.
namespace retrato {
namespace {

const Option<QVariantMap> ownWords{
    "figure.words", {}, {"`VIEW.title`, `VIEW.x` or `VIEW.y` → the user's own title or label of an axis"}};
const Option<QVariantMap> ownLimits{
    "figure.limits", {}, {"`VIEW.x` or `VIEW.y` → `[low, high]`, for an axis that cannot be zoomed"}};

using Respond = std::function<void(Scene&, const Gesture&)>;

void setEntry(Scene& scene, const Option<QVariantMap>& option, const QString& key, const QVariant& value) {
    QVariantMap entries = scene.get(option);
    entries.remove(key);
    if (value.isValid()) entries[key] = value;
    scene.set(option, entries);
    if (entries.isEmpty()) scene.options.remove(option.key);
}

std::optional<Range> limitsOf(const Scene& scene, const QString& key) {
    const QVariantList ends = scene.get(ownLimits).value(key).toList();
    const Range range{ends.value(0).toDouble(), ends.value(1).toDouble()};
    return range.width() > 0 ? std::optional(range) : std::nullopt;
}

ViewControl wordsControl(const QVariantMap& words, const QString& key, const QString& label) {
    return {.kind = ViewControl::Kind::Text,
            .id = "words." + key.section('.', 1),
            .label = label,
            .value = words.value(key).toString(),
            .apply = [key](Scene& scene, const QVariant& text) {
                setEntry(scene, ownWords, key, text.toString().trimmed().isEmpty() ? QVariant() : text);
            }};
}

/// Typed limits are a zoom where the view has one.
std::vector<ViewControl> limitControls(const QString& key, const Gesture& at, const Respond& zoom) {
    const auto axis = at.part == Gesture::Part::AcrossAxis ? &Window::x : &Window::y;
    // Both boxes are in one menu, so the second must see what the first has set.
    const auto shown = std::make_shared<Window>(at.window);
    const auto box = [&](const char* id, const QString& label, double Range::* end) -> ViewControl {
        const auto apply = [=](Scene& scene, const QVariant& value) {
            Range range = (*shown).*axis;
            range.*end = value.toDouble();
            if (!(range.width() > 0)) throw Failure(Tr::tr("An axis must begin below where it ends."));
            (*shown).*axis = range;
            if (zoom) return zoom(scene, {.kind = Gesture::Kind::Navigate, .window = *shown});
            setEntry(scene, ownLimits, key, QVariantList{range.low, range.high});
        };
        return {.kind = ViewControl::Kind::Number,
                .id = id,
                .label = label,
                .value = (at.window.*axis).*end,
                .apply = apply};
    };
    return {box("limit.low", Tr::tr("Lower limit"), &Range::low),
            box("limit.high", Tr::tr("Upper limit"), &Range::high),
            {.kind = ViewControl::Kind::Button,
             .id = "limit.reset",
             .label = Tr::tr("Automatic limits"),
             .apply = [=](Scene& scene, const QVariant&) {
                 setEntry(scene, ownLimits, key, {});
                 if (zoom) zoom(scene, {.kind = Gesture::Kind::ResetView});
             }}};
}

}  // namespace

QString ownTitleOf(const View& view, const Scene& scene) {
    return scene.get(ownWords).value(view.id + QString(".title")).toString();
}

Picture drawView(const View& view, Study& study) {
    Picture picture = view.draw(study);
    Plot* plot =
        picture.figure.panels.empty() ? nullptr : std::get_if<Plot>(&picture.figure.panels[0].content);
    if (plot == nullptr) return picture;
    const QString prefix = view.id + QString('.');
    const QVariantMap words = study.scene().get(ownWords);
    for (const auto& [name, text] :
         {std::pair{"title", &plot->heading}, {"x", &plot->x.label}, {"y", &plot->y.label}}) {
        if (words.contains(prefix + name)) *text = tex::text(words[prefix + name].toString());
    }
    plot->x.range = limitsOf(study.scene(), prefix + 'x').value_or(plot->x.range);
    plot->y.range = limitsOf(study.scene(), prefix + 'y').value_or(plot->y.range);

    // An axis with ticks of its own may not be in the units that they show.
    const std::array numbered{plot->framed && plot->x.ticks.empty(), plot->framed && plot->y.ticks.empty()};
    const std::array zooms{plot->navigable, plot->navigable && picture.zoomsUp};
    picture.menu = [=, own = std::move(picture.menu), respond = picture.respond](const Gesture& at) {
        std::vector<ViewControl> controls = own ? own(at) : std::vector<ViewControl>();
        if (at.panel != 0 || at.handle.kind != 0) return controls;
        if (at.part == Gesture::Part::Inside) {
            controls.push_back(wordsControl(words, prefix + "title", Tr::tr("Title")));
            return controls;
        }
        const int axis = at.part == Gesture::Part::AcrossAxis ? 0 : 1;
        const QString key = prefix + (axis == 0 ? 'x' : 'y');
        if (numbered[axis]) {
            const std::vector<ViewControl> limits = limitControls(key, at, zooms[axis] ? respond : Respond());
            controls.insert(controls.begin(), limits.begin(), limits.end());
        }
        controls.push_back(wordsControl(words, key, Tr::tr("Label")));
        return controls;
    };
    return picture;
}

}  // namespace retrato
