#pragma once

#include <QString>

#include "core/model/system.h"

/// With semicolons for line breaks.
inline retrato::System systemOf(QString text) {
    return retrato::System(retrato::parseModel(text.replace(';', '\n').toStdString()));
}
