#pragma once

#include <QString>

class QWidget;

namespace retrato {

/// Shows the gallery, starting on `currentId`, and gives the id that was chosen: empty if cancelled.
QString chooseBuiltInModel(const QString& currentId, QWidget* parent);

}  // namespace retrato
