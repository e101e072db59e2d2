#pragma once

#include <QMap>
#include <QStringList>
#include <QVariant>
#include <cmath>

#include "core/model/model.h"

namespace retrato {

/// What an option is for, and which values it takes besides its default.
struct OptionSpec {
    const char* meaning = "";                        ///< for docs/options.md, which a test compares with it
    QStringList (*choices)(const Model&) = nullptr;  ///< for a text, or each text of a list
    Range limits{-HUGE_VAL, HUGE_VAL};               ///< for a number
    QVariant fallback;
};

/// Every option that the program declares, by key.
QMap<QString, OptionSpec>& optionTable();

/// A setting of a view or layer, declared once, beside the code that uses it. T is bool, int, double,
/// QString, QStringList, QVariantList or QVariantMap. The key is part of the scene format, so it never
/// changes.
template <class T>
struct Option {
    explicit Option(const char* name, T usual = {}, OptionSpec spec = {})
        : key(name), fallback(std::move(usual)) {
        spec.fallback = QVariant::fromValue(fallback);
        if (*optionTable()[key].meaning == 0) optionTable()[key] = std::move(spec);
    }
    const char* key;
    T fallback;
};

/// The value that `text` gives an option. Throws Failure if there is no such option, or the value is not of
/// its type or does not suit the model.
QVariant readOption(const QString& key, const QString& text, const Model& model);

// Choices that several options share.
QStringList parameterNames(const Model& model);
/// With regions, the compartments' own names too.
QStringList variableNames(const Model& model);
QStringList regionNames(const Model& model);

}  // namespace retrato
