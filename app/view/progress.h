#pragma once

#include <QString>

#include "core/base/control.h"

class QWidget;

namespace retrato {

/// Runs a piece of drawing on the interface thread, and waits for it.
using Drawer = std::function<void(const std::function<void()>&)>;

/// Runs `work` on another thread while the window stays alive but takes no input. If it lasts, a dialog shows
/// its progress and can cancel it; if it fails, a message says why. True if it finished.
bool runWithProgress(QWidget* parent, const QString& title,
                     const std::function<void(const Control&, const Drawer&)>& work);

}  // namespace retrato
