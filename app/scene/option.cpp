#include "app/scene/option.h"

#include <QJsonDocument>

#include "app/text/messages.h"
#include "app/text/read_number.h"

namespace retrato {
namespace {

bool readSwitch(const QString& key, const QString& text) {
    const QString word = text.trimmed().toLower();
    if (word == "true" || word == "1") return true;
    if (word == "false" || word == "0" || word.isEmpty()) return false;
    throw Failure(Tr::tr("%1: “%2” is not true or false.").arg(key, text));
}

double readLimited(const QString& key, const QString& text, const OptionSpec& spec) {
    const double number = readNumber(text, key);
    if (number == spec.fallback.toDouble()) return number;
    if (spec.fallback.typeId() == QMetaType::Int &&
        (number != std::round(number) || std::abs(number) > INT_MAX))
        throw Failure(Tr::tr("%1: “%2” is not a whole number.").arg(key, text));
    if (spec.limits.contains(number)) return number;
    throw Failure(
        Tr::tr("%1: “%2” is outside its limits of %3 to %4.")
            .arg(key, text, QLocale().toString(spec.limits.low), QLocale().toString(spec.limits.high)));
}

QString readChoice(const QString& key, const QString& text, const OptionSpec& spec, const Model& model) {
    if (spec.choices == nullptr || text.isEmpty()) return text;
    const QStringList choices = spec.choices(model);
    for (const QString& spelling : {text, toQt(canonicalName(text.trimmed().toStdString()))}) {
        if (choices.contains(spelling)) return spelling;
    }
    constexpr int mostListed = 30;
    throw Failure(Tr::tr("%1: there is no “%2”. The choices are: %3")
                      .arg(key, text, choices.mid(0, mostListed).join(", ")));
}

}  // namespace

QMap<QString, OptionSpec>& optionTable() {
    static QMap<QString, OptionSpec> table;
    return table;
}

QVariant readOption(const QString& key, const QString& text, const Model& model) {
    if (!optionTable().contains(key)) {
        throw Failure(
            Tr::tr("There is no option “%1”. The options are: %2").arg(key, optionTable().keys().join(", ")));
    }
    const OptionSpec spec = optionTable().value(key);
    const QJsonDocument json = QJsonDocument::fromJson(text.toUtf8());
    switch (spec.fallback.typeId()) {
        case QMetaType::Bool: return readSwitch(key, text);
        case QMetaType::Int:
        case QMetaType::Double: return readLimited(key, text, spec);
        case QMetaType::QString: return readChoice(key, text, spec, model);
        case QMetaType::QStringList: {
            QStringList items = json.isArray() ? json.toVariant().toStringList() : QStringList{text};
            for (QString& item : items) item = readChoice(key, item, spec, model);
            return items;
        }
        default:
            if (json.toVariant().typeId() == spec.fallback.typeId()) return json.toVariant();
            throw Failure((spec.fallback.typeId() == QMetaType::QVariantMap
                               ? Tr::tr("%1: “%2” is not an object in JSON.")
                               : Tr::tr("%1: “%2” is not a list in JSON."))
                              .arg(key, text));
    }
}

QStringList parameterNames(const Model& model) {
    QStringList names;
    for (const Parameter& parameter : model.parameters) names << toQt(parameter.name);
    return names;
}

QStringList variableNames(const Model& model) {
    QStringList names;
    for (const Variable& variable : model.variables) names << toQt(variable.base) << toQt(variable.name);
    names.removeDuplicates();
    return names;
}

QStringList regionNames(const Model& model) {
    QStringList names;
    for (const std::string& region : model.regions) names << toQt(region);
    return names;
}

}  // namespace retrato
