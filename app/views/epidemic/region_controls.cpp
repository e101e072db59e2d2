#include "app/views/epidemic/region_controls.h"

#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/views/epidemic/region_edits.h"
#include "app/views/epidemic/wording.h"
#include "core/model/edit.h"

namespace retrato {
namespace {

/// The name of a region, or those of the two ends of a link.
const Option<QStringList> selection{
    "regions.selection", {}, {"The selected region, or the two ends of the selected link", regionNames}};
const Option<QString> chosenSetting{
    "regions.setting", {}, {"The value that the slider of the selected region sets"}};
/// The time view's own option, which follows the phase plane.
const Option<QString> regionInTime{"time.region"};
const Option<QVariantList> drawing{"regions.drawing", {}, {"The two ends of a link that is being drawn"}};

/// A picture may be a moment behind the scene, and must then not write to a text that it has not seen.
bool isCurrent(const Scene& scene, const Model& model) { return scene.modelText == toQt(model.text); }

void change(Scene& scene, const ModelPtr& model, const RegionChanges& changes) {
    failureOf([&] {
        applyChanges(scene, isCurrent(scene, *model) ? *model : *parseModel(scene.modelText.toStdString()),
                     changes);
    });
}

QStringList endsOf(const Model& model, const Link& link) {
    return {toQt(model.regions[link.from]), toQt(model.regions[link.to])};
}

void setRate(Scene& scene, const ModelPtr& model, const Link& link) {
    change(scene, model, {.rates = {{model->regions[link.from], model->regions[link.to], link.rate}}});
    scene.set(selection, link.rate > 0 ? endsOf(*model, link) : QStringList());
}

void dropRegion(Scene& scene, const Model& model, int region) {
    if (model.regions.size() < 2 || model.grouped) return;
    const std::string suffix = '[' + model.regions[region] + ']';
    failureOf(
        [&] { scene.modelText = toQt(removeRegion(scene.modelText.toStdString(), model.regions[region])); });
    if (std::ranges::any_of(scene.values.axes, [&](const std::string& axis) {
            return axis.find(suffix) != std::string::npos;
        })) {
        scene.values.axes.clear();
    }
    scene.set(selection, {});
}

class Responder {
public:
    explicit Responder(Study& study)
        : model_(study.system().modelPtr()),
          links_(writtenLinksOf(study)),
          selected_(selectionOf(study)),
          // A new link is as busy as another; the first moves a region's worth of people five times.
          newRate_(links_.empty() ? 5 / study.system().timeSpan().width() : links_.front().rate) {}

    void operator()(Scene& scene, const Gesture& gesture) const {
        const bool fromRegion = gesture.panel == 0 && gesture.handle.kind == regionHandle;
        if (gesture.kind == Gesture::Kind::Click) select(scene, gesture.handle);
        if (gesture.kind == Gesture::Kind::Delete)
            remove(scene, gesture.handle.kind != 0 ? gesture.handle : selected_);
        if (gesture.kind == Gesture::Kind::Drag && fromRegion) {
            scene.set(drawing, {gesture.from.x, gesture.from.y, gesture.at.x, gesture.at.y});
        }
        if (gesture.kind != Gesture::Kind::Drop) return;
        scene.options.remove(drawing.key);
        if (fromRegion && gesture.target.kind == regionHandle) join(scene, gesture.handle, gesture.target);
    }

private:
    bool exists(Handle handle) const {
        const size_t count = handle.kind == regionHandle ? model_->regions.size() : links_.size();
        return handle.kind != 0 && handle.index < static_cast<int>(count);
    }

    void select(Scene& scene, Handle handle) const {
        scene.set(selection, !exists(handle)             ? QStringList()
                             : handle.kind == linkHandle ? endsOf(*model_, links_[handle.index])
                                                         : QStringList{toQt(model_->regions[handle.index])});
    }

    void remove(Scene& scene, Handle handle) const {
        if (!exists(handle)) return;
        if (handle.kind == regionHandle) return dropRegion(scene, *model_, handle.index);
        setRate(scene, model_, {links_[handle.index].from, links_[handle.index].to, 0});
    }

    void join(Scene& scene, Handle from, Handle to) const {
        if (from == to || !exists(from) || !exists(to)) return select(scene, from);
        const auto known = std::ranges::find_if(
            links_, [&](const Link& link) { return link.from == from.index && link.to == to.index; });
        if (known != links_.end()) return scene.set(selection, endsOf(*model_, *known));
        setRate(scene, model_, {from.index, to.index, newRate_});
    }

    ModelPtr model_;
    std::vector<Link> links_;
    Handle selected_;
    double newRate_;
};

/// The axis "E[A] + I[A]" for another region, or for the sum over all if `region` is empty.
std::string axisIn(const std::string& axis, const QString& region) {
    QStringList names;
    for (const QString& name : toQt(axis).split(u'+')) {
        const QString base = name.section(u'[', 0, 0).trimmed();
        if (const QString moved = region.isEmpty() ? base : base + u'[' + region + u']';
            !names.contains(moved))
            names << moved;
    }
    return names.join(u" + ").toStdString();
}

ViewControl planeControl(Study& study) {
    const Model& model = study.model();
    std::vector<std::string> axes = study.system().axes();
    const QString across = toQt(axes.front());
    QString shown = across.section(u'[', 1, 1).section(u']', 0, 0);
    if (across.count(u'[' + shown + u']') != across.count(u'[')) shown.clear();
    if (axes.size() == 2 && axisIn(axes[0], {}) == axisIn(axes[1], {})) {
        axes = {model.variables[0].base, model.variables[1].base};
    }
    ViewControl viewControl{
        .kind = ViewControl::Kind::Choice,
        .id = "regions.shown",
        .label = Tr::tr("Plot"),
        .tip = Tr::tr("What the phase plane and the time series show: one region, or the sum over all"),
        .value = shown,
        .items = {{"", Tr::tr("the sum")}},
        .apply = [axes](Scene& scene, const QVariant& region) {
            scene.set(regionInTime, region.toString());
            scene.values.axes.clear();
            for (const std::string& axis : axes) scene.values.axes.push_back(axisIn(axis, region.toString()));
        }};
    for (const std::string& region : model.regions) viewControl.items.push_back({toQt(region), toQt(region)});
    return viewControl;
}

void addLinkControls(Study& study, const Link& link, std::vector<ViewControl>& controls) {
    constexpr double greatestRate = 1e9;
    const ModelPtr model = study.system().modelPtr();
    const auto weigh = [model, link](Scene& scene, const QVariant& rate) {
        setRate(scene, model, {link.from, link.to, rate.toDouble()});
    };
    controls.push_back({.kind = ViewControl::Kind::Number,
                        .id = "regions.rate",
                        .label = endsOf(*model, link).join(u" → "),
                        .tip = model->grouped ? Tr::tr("The contacts of the first group with the second")
                                              : Tr::tr("The rate per head of this travel"),
                        .value = link.rate,
                        .range = {0, greatestRate},
                        .apply = weigh});
    controls.push_back({.kind = ViewControl::Kind::Button,
                        .id = "regions.unlink",
                        .label = Tr::tr("Delete arc"),
                        .apply = [weigh](Scene& scene, const QVariant&) { weigh(scene, 0.0); }});
}

void addSettingControls(Study& study, int region, std::vector<ViewControl>& controls) {
    const ModelPtr model = study.system().modelPtr();
    const auto& settings =
        study.quick("region-settings", study.modelKey(), [&] { return regionSettings(*model); });
    const auto found = std::ranges::find(settings, study.scene().get(chosenSetting), &RegionSetting::label);
    const RegionSetting setting = found == settings.end() ? settings.front() : *found;
    ViewControl choice = ViewControl::of(ViewControl::Kind::Choice, study.scene(), chosenSetting,
                                         Tr::tr("In %1").arg(toQt(model->regions[region])));
    choice.value = setting.label();
    for (const RegionSetting& other : settings) choice.items.push_back({other.label(), other.label()});
    controls.push_back(std::move(choice));
    controls.push_back({.kind = ViewControl::Kind::Number,
                        .id = "regions.value",
                        .label = QStringLiteral("="),
                        .tip = Tr::tr("The selected region's own value"),
                        .value = setting.valueIn(study.system(), region),
                        .apply = [model, setting, region](Scene& scene, const QVariant& value) {
                            RegionChanges changes;
                            setting.set(changes.values, model->regions[region], value.toDouble());
                            change(scene, model, changes);
                        }});
}

ViewControl addRegionControl(const ModelPtr& model) {
    return {.kind = ViewControl::Kind::Button,
            .id = "regions.add",
            .label = Tr::tr("Add region"),
            .apply = [model](Scene& scene, const QVariant&) {
                if (!isCurrent(scene, *model)) return;
                const std::string name = newRegionName(*model);
                change(scene, model, {.added = {name}});
                scene.set(selection, {toQt(name)});
            }};
}

}  // namespace

const std::vector<Link>& writtenLinksOf(Study& study) {
    return study.quick("written-links", study.key(), [&] { return writtenLinks(study.system()); });
}

Handle selectionOf(Study& study) {
    const Model& model = study.model();
    const QStringList names = study.scene().get(selection);
    for (int k = 0; names.size() == 1 && k < std::ssize(model.regions); ++k) {
        if (toQt(model.regions[k]) == names.front()) return {regionHandle, k};
    }
    const std::vector<Link>& links = writtenLinksOf(study);
    for (int k = 0; names.size() == 2 && k < std::ssize(links); ++k) {
        if (endsOf(model, links[k]) == names) return {linkHandle, k};
    }
    return {};
}

Polyline linkBeingDrawn(const Scene& scene) {
    const QVariantList ends = scene.get(drawing);
    if (ends.size() != 4) return {};
    return {{ends[0].toDouble(), ends[1].toDouble()}, {ends[2].toDouble(), ends[3].toDouble()}};
}

void addRegionControls(Study& study, Picture& picture) {
    std::vector<ViewControl>& controls = picture.controls;
    controls = {timeControl(study), planeControl(study)};
    const Handle selected = selectionOf(study);
    if (selected.kind == linkHandle) {
        addLinkControls(study, writtenLinksOf(study)[selected.index], controls);
    } else if (selected.kind == regionHandle) {
        addSettingControls(study, selected.index, controls);
    } else if (!study.model().grouped) {
        controls.push_back(addRegionControl(study.system().modelPtr()));
    }
    controls.push_back(
        {.kind = ViewControl::Kind::Button,
         .id = "regions.table",
         .label = Tr::tr("Table…"),
         .tip = Tr::tr("All rates and values as a matrix, which can be pasted from a spreadsheet"),
         .open = openRegionTable});
    picture.respond = Responder(study);
}

}  // namespace retrato
