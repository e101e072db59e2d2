#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <climits>
#include <cmath>

#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "core/text/decode.h"

namespace retrato {
namespace {

/// A JSON value that knows its place in the file, and refuses to be read as what it is not.
class JsonEntry {
public:
    JsonEntry(QJsonValue value, QString file, QString path = {})
        : value_(std::move(value)), file_(std::move(file)), path_(std::move(path)) {}

    [[noreturn]] void refuse(const QString& reason) const {
        throw Failure(Tr::tr("%1: the scene is damaged at “%2”: %3").arg(file_, path_.left(200), reason));
    }
    const QJsonValue& json() const { return value_; }
    bool present() const { return !value_.isUndefined(); }

    JsonEntry operator[](const QString& key) const {
        return {object().value(key), file_, path_.isEmpty() ? key : path_ + '.' + key};
    }
    /// An absent object is an empty one.
    QStringList keys() const { return object().keys(); }
    void allowOnly(const QStringList& known) const {
        for (const QString& key : keys()) {
            if (!known.contains(key)) (*this)[key].refuse(Tr::tr("the format has no such entry"));
        }
    }
    /// An absent list is an empty one.
    template <class Read>
    auto list(Read read, int most = INT_MAX) const {
        if (present() && !value_.isArray()) refuse(Tr::tr("a list is expected"));
        const QJsonArray array = value_.toArray();
        if (array.size() > most) refuse(Tr::tr("there are more than %1 items").arg(most));
        std::vector<std::invoke_result_t<Read, JsonEntry>> items;
        for (qsizetype i = 0; i < array.size(); ++i) {
            items.push_back(read(JsonEntry(array[i], file_, path_ + '[' + QString::number(i) + ']')));
        }
        return items;
    }

    double number() const {
        if (!value_.isDouble() || !std::isfinite(value_.toDouble())) refuse(Tr::tr("a number is expected"));
        return value_.toDouble();
    }
    int whole(int low, int high) const {
        const double value = number();
        if (value != std::floor(value) || value < low || value > high) {
            refuse(Tr::tr("a whole number from %1 to %2 is expected").arg(low).arg(high));
        }
        return static_cast<int>(value);
    }
    QString text() const {
        if (!value_.isString()) refuse(Tr::tr("text is expected"));
        return value_.toString();
    }
    bool flag() const {
        if (!value_.isBool()) refuse(Tr::tr("true or false is expected"));
        return value_.toBool();
    }
    void update(QString& target) const { target = present() ? text() : target; }
    void update(bool& target) const { target = present() ? flag() : target; }

private:
    QJsonObject object() const {
        if (present() && !value_.isObject()) refuse(Tr::tr("entries in braces are expected"));
        return value_.toObject();
    }

    QJsonValue value_;
    QString file_;
    QString path_;
};

Point readPoint(const JsonEntry& entry) {
    const Vector pair = entry.list([](const JsonEntry& item) { return item.number(); });
    if (pair.size() != 2) entry.refuse(Tr::tr("two numbers are expected"));
    return {pair[0], pair[1]};
}

NamedState readNumbers(const JsonEntry& entry) {
    NamedState numbers;
    for (const QString& name : entry.keys())
        numbers[canonicalName(name.toStdString())] = entry[name].number();
    return numbers;
}

Values readValues(const JsonEntry& entry) {
    entry.allowOnly({"parameters", "starts", "ranges", "axes"});
    Values values{readNumbers(entry["parameters"]), readNumbers(entry["starts"])};
    const JsonEntry ranges = entry["ranges"];
    for (const QString& name : ranges.keys()) {
        const Point ends = readPoint(ranges[name]);
        values.ranges[canonicalName(name.toStdString())] = {ends.x, ends.y};
    }
    values.axes = entry["axes"].list([](const JsonEntry& axis) { return axis.text().toStdString(); }, 2);
    return values;
}

QVariant readOption(const JsonEntry& entry, int depth) {
    if (depth > mostOptionDepth) entry.refuse(Tr::tr("it is nested more than %1 deep").arg(mostOptionDepth));
    const QJsonValue& json = entry.json();
    if (json.isNull()) return std::nan("");
    if (json.isDouble()) return entry.number();
    if (json.isObject()) {
        QVariantMap map;
        for (const QString& key : entry.keys()) map.insert(key, readOption(entry[key], depth + 1));
        return map;
    }
    if (!json.isArray()) return json.toVariant();
    const auto items = entry.list([&](const JsonEntry& item) { return readOption(item, depth + 1); });
    const QVariant list = QVariantList(items.begin(), items.end());
    const bool words =
        std::ranges::all_of(items, [](auto& item) { return item.typeId() == QMetaType::QString; });
    return words ? list.toStringList() : list;
}

Note readNote(const JsonEntry& entry) {
    entry.allowOnly({"at", "text"});
    return {readPoint(entry["at"]), entry["text"].text()};
}

Localized readLocalized(const JsonEntry& entry) {
    if (!entry.present()) return {};
    if (!entry.json().isObject()) return {entry.text().toStdString()};
    Localized words{entry["text"].text().toStdString()};
    for (const QString& language : entry.keys()) {
        if (language != "text")
            words.translations[language.toStdString()] = entry[language].text().toStdString();
    }
    return words;
}

QString readModelText(const JsonEntry& entry) {
    if (!entry.present()) entry.refuse(Tr::tr("the model's text is missing"));
    if (entry.json().isString()) return entry.text();
    const auto lines = entry.list([](const JsonEntry& line) { return line.text(); });
    return QStringList(lines.begin(), lines.end()).join('\n');
}

void readOrbits(const JsonEntry& entry, Scene& scene) {
    scene.orbits = entry["orbits"].list(readNumbers, mostSceneItems);
    entry["startOrbit"].update(scene.startOrbit);
    entry["autoOrbits"].update(scene.autoOrbits);
    if (entry["selectedOrbit"].present())
        scene.selectedOrbit = entry["selectedOrbit"].whole(-1, mostSceneItems);
    scene.selectedEquilibrium = readNumbers(entry["selectedEquilibrium"]);
    if (entry["cursor"].present()) scene.cursor = entry["cursor"].number();
}

void readViews(const JsonEntry& entry, Scene& scene) {
    const JsonEntry views = entry["views"];
    views.allowOnly({"main", "lower", "side"});
    views["main"].update(scene.mainView);
    views["lower"].update(scene.lowerView);
    views["side"].update(scene.sideView);
    const JsonEntry layers = entry["layers"];
    for (const QString& id : layers.keys()) scene.layers.insert(id, layers[id].flag());
    const JsonEntry options = entry["options"];
    for (const QString& key : options.keys()) scene.options.insert(key, readOption(options[key], 1));
}

/// A step's scene may leave its model to that of `lesson`.
Scene readScene(const JsonEntry& entry, const Scene* lesson) {
    entry.allowOnly({"model", "origin", "preset", "values", "orbits", "startOrbit", "autoOrbits",
                     "selectedOrbit", "selectedEquilibrium", "cursor", "views", "layers", "options", "notes",
                     "sketches", "answerHidden", "ghost"});
    Scene scene;
    const bool inherits = lesson != nullptr && !entry["model"].present();
    scene.modelText = inherits ? lesson->modelText : readModelText(entry["model"]);
    entry["origin"].update(scene.origin);
    entry["preset"].update(scene.preset);
    scene.values = readValues(entry["values"]);
    readOrbits(entry, scene);
    readViews(entry, scene);
    scene.notes = entry["notes"].list(readNote, mostSceneItems);
    scene.sketches =
        entry["sketches"].list([](const JsonEntry& line) { return line.list(readPoint); }, mostSceneItems);
    entry["answerHidden"].update(scene.answerHidden);
    if (entry["ghost"].present()) scene.ghost = readValues(entry["ghost"]);
    return scene;
}

QJsonObject parseJson(const QByteArray& text, const QString& name) {
    if (text.trimmed().isEmpty()) throw Failure(Tr::tr("%1: the file is empty").arg(name));
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(text, &error);
    if (error.error == QJsonParseError::NoError) return json.object();

    const QByteArray before = text.left(std::max(error.offset - 1, 0));
    const qsizetype column = QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1)).toUcs4().size() + 1;
    const QString place = name + QStringLiteral(":%1:%2").arg(before.count('\n') + 1).arg(column);
    if (text.mid(error.offset).trimmed().isEmpty()) {
        throw Failure(
            Tr::tr("%1: the scene is damaged: its JSON is not complete where the file ends").arg(place));
    }
    const QString excerpt = QString::fromUtf8(text.mid(before.size(), 20)).section('\n', 0, 0).simplified();
    throw Failure(Tr::tr("%1: the scene is damaged: this is not valid JSON, near “%2”").arg(place, excerpt));
}

}  // namespace

Lesson readLesson(const QByteArray& bytes, const QString& name) {
    const JsonEntry top(parseJson(QByteArray::fromStdString(decodeText(bytes.toStdString())), name), name);
    if (top["format"].json() != "retrato") throw Failure(Tr::tr("%1: this is not a Retrato scene").arg(name));
    const int version = top["version"].whole(1, INT_MAX);
    if (version > sceneFormatVersion) {
        throw Failure(Tr::tr("%1: a newer version of Retrato saved this scene in format %2; this one reads "
                             "format %3")
                          .arg(name, QString::number(version), QString::number(sceneFormatVersion)));
    }
    top.allowOnly({"format", "version", "title", "scene", "steps"});

    Lesson lesson{readScene(top["scene"], nullptr), readLocalized(top["title"])};
    const auto readStep = [&](const JsonEntry& step) {
        step.allowOnly({"caption", "scene"});
        return Step{readLocalized(step["caption"]), readScene(step["scene"], &lesson.scene)};
    };
    lesson.steps = top["steps"].list(readStep, mostSteps);
    return lesson;
}

}  // namespace retrato
