#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include "app/cli/command.h"
#include "app/scene/document.h"
#include "app/text/messages.h"
#include "core/mend/mend.h"
#include "core/model/edit.h"
#include "core/model/scope.h"
#include "core/portrait/plane.h"

namespace retrato {
namespace {

/// "a=1,b=2" as pairs. A comma that no name follows is a decimal comma.
std::vector<std::pair<std::string, QString>> assignments(const QString& text, const QString& what) {
    static const QRegularExpression separator("[,;](?=[^,;]*=)");
    std::vector<std::pair<std::string, QString>> pairs;
    for (const QString& part : text.split(separator)) {
        QString name = part.section('=', 0, 0).trimmed();
        if (!part.contains('=') || name.isEmpty()) {
            throw Failure(Tr::tr("%1: “%2” should be a name, = and a value.").arg(what, text));
        }
        pairs.emplace_back(canonicalName(name.toStdString()), part.section('=', 1).trimmed());
    }
    return pairs;
}

template <class Items>
QString namesOf(const Items& items) {
    constexpr int mostListed = 20;
    QStringList names;
    for (const auto& item : items | std::views::take(mostListed)) names << toQt(item.name);
    if (std::ssize(items) > mostListed) names << "…";
    return names.isEmpty() ? "—" : names.join(", ");
}

/// The variable of that name, or the compartment of that name in every region.
std::vector<std::string> variablesCalled(const Model& model, const std::string& name, const QString& what) {
    std::vector<std::string> found;
    for (const Variable& variable : model.variables) {
        if (variable.name == name || variable.base == name) found.push_back(variable.name);
    }
    if (!found.empty()) return found;
    throw Failure(Tr::tr("%1: the model has no variable “%2”. Its variables are: %3")
                      .arg(what, toQt(name), namesOf(model.variables)));
}

void choosePreset(Scene& scene, const Model& model, const QString& name, bool first) {
    Scene chosen = scene;
    if (!applyPreset(chosen, model, name)) {
        QStringList names;
        for (const Preset& preset : model.presets) names << "“" + localized(preset.name) + "”";
        throw Failure(Tr::tr("--preset: the model has no preset “%1”. Its presets are: %2")
                          .arg(name, names.isEmpty() ? "—" : names.join(", ")));
    }
    if (!first) {
        chosen.values.parameters.merge(scene.values.parameters);
        chosen.values.starts.merge(scene.values.starts);
        chosen.values.ranges.merge(scene.values.ranges);
    }
    scene = std::move(chosen);
}

void setParameters(Scene& scene, ModelPtr& parsed, const QString& text) {
    for (const auto& [name, value] : assignments(text, "--set")) {
        // A region that shares the common value has no parameter of its own until the text gives it one.
        if (parsed->parameterIndex(name) < 0 && !parsed->regions.empty()) {
            parsed =
                parseModel(writeValues(parsed->text, {.parameters = {{name, readNumber(value, "--set")}}}));
            scene.modelText = toQt(parsed->text);
        }
        const Model& model = *parsed;
        const int index = model.parameterIndex(name);
        if (index < 0) {
            throw Failure(Tr::tr("--set %3: the model has no parameter “%1”. Its parameters are: %2")
                              .arg(toQt(name), namesOf(model.parameters), text));
        }
        scene.values.parameters[model.parameters[index].name] = readNumber(value, "--set " + toQt(name));
    }
}

void setRange(Values& values, const Model& model, const QString& text) {
    const auto [name, range] = readRange(text, "--range");
    if (model.scope->isTime(name) || model.parameterIndex(name) >= 0) {
        values.ranges[model.scope->isTime(name) ? "t" : name] = range;
        return;
    }
    for (const std::string& variable : variablesCalled(model, name, "--range " + text))
        values.ranges[variable] = range;
}

std::vector<std::string> readAxes(const Model& model, const QString& text) {
    std::vector<std::string> axes;
    for (const QString& axis : text.split(',')) {
        for (const QString& name : axis.split('+'))
            variablesCalled(model, canonicalName(name.trimmed().toStdString()), "--axes " + text);
        axes.push_back(StateAxis::parse(model, axis.toStdString()).name);
    }
    if (axes.size() > 2 || (axes.size() == 2 && axes[0] == axes[1])) {
        throw Failure(Tr::tr("--axes: “%1” should be two different variables, such as S,I.").arg(text));
    }
    return axes;
}

}  // namespace

QString Invocation::text(const QString& option) const {
    if (!has(option)) throw Failure(Tr::tr("The option --%1 is missing.").arg(option));
    return parser_.value(option);
}

double Invocation::number(const QString& option) const { return readNumber(text(option), "--" + option); }

QString Invocation::located(Diagnostic diagnostic) const {
    if (std::holds_alternative<ModelFault>(diagnostic.code) && diagnostic.place.line > 0)
        diagnostic.place = opened_.placeInFile(diagnostic.place);
    return describe(diagnostic, file);
}

ModelPtr Invocation::readModel(Scene& scene, bool converting) {
    const std::string text = scene.modelText.toStdString();
    try {
        return parseModel(text);
    } catch (const InputError& error) {
        const auto mend = mendOf(text, error.diagnostic());
        if (!mend) throw;
        if (!converting || !mend->converted()) {
            const QString offer = mend->converted()
                                      ? Tr::tr("This is another language. As a model, it would be:")
                                      : Tr::tr("Written like this, the line is read:");
            throw Failure(
                located(error.diagnostic()) + '\n' + offer + "\n    " +
                toQt(mend->converted() ? mend->text : mend->line).trimmed().replace('\n', "\n    "));
        }
        scene.modelText = toQt(mend->text);
    }
    err << Tr::tr("warning: %1")
               .arg(Tr::tr("%1 was converted from another language. Check the result.").arg(file))
        << '\n';
    opened_.placeInFile = [](Place) { return Place{}; };
    return parseModel(scene.modelText.toStdString());
}

Scene Invocation::scene(bool converting) {
    file = argument(0);
    opened_ = openWithSource(file);
    Scene scene = opened_.lesson.scene;
    ModelPtr model = readModel(scene, converting);
    for (const auto& warnings : {opened_.warnings, model->warnings})
        for (const Diagnostic& warning : warnings) err << Tr::tr("warning: %1").arg(located(warning)) << '\n';
    bool first = true;
    for (const QString& name : all("preset")) choosePreset(scene, *model, name, std::exchange(first, false));
    for (const QString& text : all("set")) setParameters(scene, model, text);
    for (const QString& text : all("init")) {
        for (const auto& [name, value] : readState(*model, text, "--init")) scene.values.starts[name] = value;
    }
    for (const QString& text : all("range")) setRange(scene.values, *model, text);
    for (const QString& text : all("axes")) scene.values.axes = readAxes(*model, text);
    return scene;
}

void Invocation::print(const QJsonObject& json) {
    out << QJsonDocument(json).toJson(QJsonDocument::Compact) << '\n';
}

NamedState readState(const Model& model, const QString& text, const QString& what) {
    NamedState state;
    for (auto [name, value] : assignments(text, what)) {
        if (name.ends_with("(0)")) name = canonicalName(name.substr(0, name.size() - 3));
        for (const std::string& variable : variablesCalled(model, name, what + ' ' + text)) {
            state[variable] = readNumber(value, what + ' ' + toQt(name));
        }
    }
    return state;
}

std::pair<std::string, Range> readRange(const QString& text, const QString& what) {
    const auto pairs = assignments(text, what);
    const QStringList ends = pairs[0].second.split(':');
    if (pairs.size() != 1 || ends.size() != 2) {
        throw Failure(Tr::tr("%1: “%2” should be a name and a range, such as x=-2:2.").arg(what, text));
    }
    const Range range{readNumber(ends[0], what), readNumber(ends[1], what)};
    if (!(range.low < range.high) || !std::isfinite(range.width())) {
        throw Failure(Tr::tr("%1: in “%2” the first bound must be below the second.").arg(what, text));
    }
    return {pairs[0].first, range};
}

QJsonObject toJson(const Model& model, const Vector& state) {
    QJsonObject json;
    for (int k = 0; k < model.size(); ++k) json.insert(toQt(model.variables[k].name), state[k] + 0.0);
    return json;
}

QJsonArray toJson(const ComplexVector& values) {
    QJsonArray json;
    for (const Complex value : values) json.append(QJsonArray{value.real() + 0.0, value.imag() + 0.0});
    return json;
}

}  // namespace retrato
