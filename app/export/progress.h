#pragma once

#include "app/export/exporter.h"

class QWidget;

namespace retrato {

/// Runs `work` on another thread while the window stays alive but takes no input. If it lasts, a dialog shows
/// its progress and can cancel it; if it fails, a message says why. True if it finished.
bool runWithProgress(QWidget* parent, const QString& title,
                     const std::function<void(const Control&, const Drawer&)>& work);

}  // namespace retrato
