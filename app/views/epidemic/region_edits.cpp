#include "app/views/epidemic/region_edits.h"

#include <algorithm>
#include <set>

#include "app/text/messages.h"
#include "core/model/edit.h"
#include "core/model/names.h"

namespace retrato {
namespace {

/// The name of the parameter behind each link whose rate is just a parameter that nothing else uses.
std::map<std::pair<std::string, std::string>, std::string> ownParameters(const Model& model) {
    std::map<int, int> uses;
    std::map<std::pair<int, int>, int> parallel;
    const auto countUses = [&](Expr e) {
        for (const int parameter : model.graph.leaves(e, Op::Parameter)) ++uses[parameter];
    };
    for (const Flow& flow : model.flows) {
        if (!flow.travel) countUses(flow.rate);
    }
    for (const Move& move : model.moves) {
        countUses(move.rate);
        ++parallel[{move.from, move.to}];
    }
    std::map<std::pair<std::string, std::string>, std::string> names;
    for (const Move& move : model.moves) {
        const Node scaled = model.graph[move.rate];
        if ((scaled.op != Op::Multiply && scaled.op != Op::Scale) || parallel[{move.from, move.to}] > 1)
            continue;
        for (const Node factor : {model.graph[scaled.a], model.graph[scaled.b]}) {
            const bool own = factor.op == Op::Parameter && factor.a != model.travelScale &&
                             factor.a < std::ssize(model.parameters) && uses[factor.a] == 1;
            if (own)
                names[{model.regions[move.from], model.regions[move.to]}] = model.parameters[factor.a].name;
        }
    }
    return names;
}

}  // namespace

QString RegionSetting::label() const { return toQt(start ? name + "(0)" : name); }

double RegionSetting::valueIn(const System& system, int region) const {
    const Model& model = system.model();
    const std::string own = inRegion(name, model.regions[region]);
    if (start) return system.start()[model.variableIndex(own)];
    const int index = model.parameterIndex(own) >= 0 ? model.parameterIndex(own) : model.parameterIndex(name);
    return index >= 0 ? system.parameters()[index] : 0;
}

void RegionSetting::set(Values& values, const std::string& region, double value) const {
    (start ? values.starts : values.parameters)[inRegion(name, region)] = value;
}

std::vector<RegionSetting> regionSettings(const Model& model) {
    std::vector<Expr> rates;
    for (const Flow& flow : model.flows) {
        if (!flow.travel) rates.push_back(flow.rate);
    }
    std::set<int> used;
    for (const Expr e : model.graph.reachable(rates)) {
        const Node node = model.graph[e];
        if (node.op == Op::Parameter && node.a < std::ssize(model.parameters)) used.insert(node.a);
    }
    std::vector<RegionSetting> settings;
    for (const int parameter : used) {
        const std::string& name = model.parameters[parameter].name;
        const std::string base = name.substr(0, name.find('['));
        if (std::ranges::count(settings, base, &RegionSetting::name) == 0) settings.push_back({base});
    }
    for (const Variable& variable : model.variables) {
        if (variable.region == 0) settings.push_back({variable.base, true});
    }
    return settings;
}

const ParameterMatrix* contactsOf(const Model& model) {
    const auto found = std::ranges::find_if(model.matrices, &ParameterMatrix::contacts);
    return model.grouped && model.moves.empty() && found != model.matrices.end() ? &*found : nullptr;
}

double contactRate(const System& system, int from, int to) {
    const ParameterMatrix& contacts = *contactsOf(system.model());
    return system.parameters()[contacts.entries[from * contacts.columns + to]];
}

std::vector<Link> writtenLinks(const System& system) {
    if (const ParameterMatrix* contacts = contactsOf(system.model())) {
        std::vector<Link> links;
        for (int k = 0; k < std::ssize(contacts->entries); ++k) {
            const Link link{k / contacts->columns, k % contacts->columns,
                            system.parameters()[contacts->entries[k]]};
            if (link.from != link.to && link.rate > 0) links.push_back(link);
        }
        return links;
    }
    const int scale = system.model().travelScale;
    return mobilityOf(scale < 0 || system.parameters()[scale] == 1 ? system : system.withParameter(scale, 1))
        .links;
}

void applyChanges(Scene& scene, const Model& model, const RegionChanges& changes) {
    std::string text = scene.modelText.toStdString();
    for (const std::string& name : changes.added) text = addRegion(text, name);
    Values values = changes.values;
    std::vector<MoveEdit> moves;
    const auto parameters = ownParameters(model);
    for (const auto& [from, to, rate] : changes.rates) {
        if (const ParameterMatrix* contacts = contactsOf(model)) {
            const auto indexOf = [&](const std::string& name) {
                return std::ranges::find(model.regions, name) - model.regions.begin();
            };
            const int entry = contacts->entries.at(indexOf(from) * contacts->columns + indexOf(to));
            scene.values.parameters[model.parameters[entry].name] = rate;
        } else if (const auto own = parameters.find({from, to}); own != parameters.end()) {
            values.parameters[own->second] = rate;
        } else {
            moves.push_back({from, to, toText(rate)});
        }
    }
    if (!moves.empty()) text = setMoves(text, moves);
    if (values != Values()) text = writeValues(text, values);
    scene.modelText = toQt(text);
    for (const auto& [name, value] : values.parameters) scene.values.parameters.erase(name);
    for (const auto& [name, value] : values.starts) scene.values.starts.erase(name);
}

std::string newRegionName(const Model& model) {
    constexpr int letters = 26;
    for (int k = 0;; ++k) {
        const std::string name =
            static_cast<char>('A' + k % letters) + (k < letters ? "" : std::to_string(k / letters + 1));
        if (std::ranges::count(model.regions, name) == 0) return name;
    }
}

}  // namespace retrato
