#include "app/scene/option.h"

#include "app/text/messages.h"

namespace retrato {

QMap<QString, OptionSpec>& optionTable() {
    static QMap<QString, OptionSpec> table;
    return table;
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
