#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "app/scene/scene_file.h"
#include "app/text/messages.h"

// QJsonDocument sorts keys and gives each number a line. This keeps the order that a reader expects and puts
// what is short on one line.
namespace retrato {
namespace {

using Json = QByteArray;
using Members = std::vector<std::pair<QString, Json>>;

constexpr int shortLine = 90;

Json scalar(const QJsonValue& value) {
    const Json wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return wrapped.mid(1, wrapped.size() - 2);
}

Json enclose(char open, const QByteArrayList& items, char close, bool stacked = false) {
    const Json line = items.join(", ");
    if (!stacked && line.size() <= shortLine && !line.contains('\n')) return open + line + close;
    return open + items.join(",\n").prepend('\n').replace('\n', "\n  ") + '\n' + close;
}

/// Members with no text are left out; an object with no members has no text.
Json object(const Members& members, const Json& ifEmpty = {}) {
    QByteArrayList items;
    for (const auto& [key, json] : members) {
        if (!json.isEmpty()) items << scalar(key) + ": " + json;
    }
    return items.isEmpty() ? ifEmpty : enclose('{', items, '}');
}

template <class Items, class Write>
Json list(const Items& items, Write write, const Json& ifEmpty = {}, bool stacked = false) {
    QByteArrayList written;
    for (const auto& item : items) written << write(item);
    return written.isEmpty() ? ifEmpty : enclose('[', written, ']', stacked);
}

template <class T>
Json unless(const T& usual, const T& value) {
    return value == usual ? Json() : scalar(value);
}

Json writePoint(Point point) { return enclose('[', {scalar(point.x), scalar(point.y)}, ']'); }

Json writeNumbers(const NamedState& numbers, const Json& ifEmpty = {}) {
    Members members;
    for (const auto& [name, value] : numbers) members.emplace_back(toQt(name), scalar(value));
    return object(members, ifEmpty);
}

Json writeValues(const Values& values, const Json& ifEmpty = {}) {
    Members ranges;
    for (const auto& [name, range] : values.ranges) {
        ranges.emplace_back(toQt(name), writePoint({range.low, range.high}));
    }
    return object({{"parameters", writeNumbers(values.parameters)},
                   {"starts", writeNumbers(values.starts)},
                   {"ranges", object(ranges)},
                   {"axes", list(values.axes, [](const std::string& axis) { return scalar(toQt(axis)); })}},
                  ifEmpty);
}

Json writeOption(const QVariant& value) {
    if (value.typeId() == QMetaType::QVariantList || value.typeId() == QMetaType::QStringList) {
        return list(value.toList(), writeOption, "[]");
    }
    if (value.typeId() != QMetaType::QVariantMap) return scalar(QJsonValue::fromVariant(value));
    Members members;
    const QVariantMap map = value.toMap();
    for (const auto& [key, item] : map.asKeyValueRange()) members.emplace_back(key, writeOption(item));
    return object(members, "{}");
}

Json writeLocalized(const Localized& words) {
    if (words.translations.empty()) return unless(QString(), toQt(words.text));
    Members members{{"text", scalar(toQt(words.text))}};
    for (const auto& [language, text] : words.translations)
        members.emplace_back(toQt(language), scalar(toQt(text)));
    return object(members);
}

Json writeNote(const Note& note) {
    return object({{"at", writePoint(note.at)}, {"text", scalar(note.text)}});
}

Json writeScene(const Scene& scene, bool withModel) {
    const Scene usual;
    Members layers;
    for (const auto& [id, on] : scene.layers.asKeyValueRange()) layers.emplace_back(id, scalar(on));
    return object(
        {{"model", withModel ? list(scene.modelText.split('\n'), scalar, {}, true) : Json()},
         {"origin", unless(usual.origin, scene.origin)},
         {"preset", unless(usual.preset, scene.preset)},
         {"values", writeValues(scene.values)},
         {"orbits", list(scene.orbits, [](const NamedState& start) { return writeNumbers(start, "{}"); })},
         {"startOrbit", unless(usual.startOrbit, scene.startOrbit)},
         {"autoOrbits", unless(usual.autoOrbits, scene.autoOrbits)},
         {"selectedOrbit", unless(usual.selectedOrbit, scene.selectedOrbit)},
         {"selectedEquilibrium", writeNumbers(scene.selectedEquilibrium)},
         {"cursor", scene.cursor ? scalar(*scene.cursor) : Json()},
         {"views", object({{"main", unless(usual.mainView, scene.mainView)},
                           {"lower", unless(usual.lowerView, scene.lowerView)},
                           {"side", unless(usual.sideView, scene.sideView)}})},
         {"layers", object(layers)},
         {"options", scene.options.isEmpty() ? Json() : writeOption(scene.options)},
         {"notes", list(scene.notes, writeNote)},
         {"sketches",
          list(scene.sketches, [](const Polyline& line) { return list(line, writePoint, "[]"); })},
         {"answerHidden", unless(usual.answerHidden, scene.answerHidden)},
         {"ghost", scene.ghost ? writeValues(*scene.ghost, "{}") : Json()}},
        "{}");
}

}  // namespace

QByteArray writeLesson(const Lesson& lesson) {
    const auto writeStep = [&](const Step& step) {
        return object({{"caption", writeLocalized(step.caption)},
                       {"scene", writeScene(step.scene, step.scene.modelText != lesson.scene.modelText)}});
    };
    const Json text = object({{"format", scalar("retrato")},
                              {"version", scalar(sceneFormatVersion)},
                              {"title", writeLocalized(lesson.title)},
                              {"scene", writeScene(lesson.scene, true)},
                              {"steps", list(lesson.steps, writeStep)}}) +
                      '\n';
    if (text.size() >= mostSceneBytes) {
        throw Failure(Tr::tr("The scene would be larger than %1 MiB.").arg(mostSceneBytes >> 20));
    }
    // A file that could not be opened again must never replace one that can.
    readLesson(text, Tr::tr("Not saved"));
    return text;
}

}  // namespace retrato
