#include "app/scene/library.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "app/text/messages.h"

namespace retrato {
namespace {

QByteArray resource(const QString& path) {
    QFile file(":/" + path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

const QJsonObject& libraryIndex() {
    static const QJsonObject index = QJsonDocument::fromJson(resource("models/index.json")).object();
    return index;
}

/// The views, layers, options and data that a model opens with.
void arrange(Scene& scene, const QJsonObject& opening) {
    scene.mainView = opening["main"].toString(scene.mainView);
    scene.lowerView = opening["lower"].toString(scene.lowerView);
    for (const QString& layer : opening["layers"].toVariant().toStringList()) scene.layers[layer] = true;
    if (opening.contains("cursor")) scene.cursor = opening["cursor"].toDouble();
    scene.options = opening["options"].toObject().toVariantMap();
    if (opening.contains("data"))
        scene.options.insert(
            QJsonDocument::fromJson(resource(opening["data"].toString())).object().toVariantMap());
}

}  // namespace

QStringList builtInModels() { return libraryIndex()["models"].toVariant().toStringList(); }

QString openingModel() { return libraryIndex()["opening"].toString(); }

Scene builtInScene(const QString& id) {
    if (!builtInModels().contains(id))
        throw Failure(Tr::tr("There is no built-in model called “%1”.").arg(id));
    Scene scene;
    scene.origin = id;
    scene.modelText = QString::fromUtf8(resource("models/" + id + ".model"));
    // A built-in model's first preset names the values that it opens with.
    const ModelPtr model = parseModel(scene.modelText.toStdString());
    if (!model->presets.empty()) scene.preset = toQt(model->presets.front().name.text);
    arrange(scene, libraryIndex()["openings"][id].toObject());
    return scene;
}

std::vector<Topic> builtInTopics() {
    std::vector<Topic> topics;
    for (const QJsonValue entry : libraryIndex()["topics"].toArray()) {
        const QJsonObject titles = entry["title"].toObject();
        Topic topic{entry["id"].toString().toStdString(), {titles["en"].toString().toStdString(), {}}};
        for (const QString& language : titles.keys())
            topic.title.translations[language.toStdString()] = titles[language].toString().toStdString();
        topics.push_back(std::move(topic));
    }
    return topics;
}

}  // namespace retrato
