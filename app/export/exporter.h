#pragma once

#include "app/export/request.h"
#include "app/view/progress.h"

namespace retrato {

/// Makes what is asked and writes it. Each file is replaced in one step or left as it was. Throws Failure,
/// InputError or Cancelled. With no `draw`, call it on the interface thread. Gives warnings about
/// orbits that were given up.
QStringList exportTo(const QString& path, const ExportRequest& request, const Control& control = {},
                     const Drawer& draw = {});

/// Where frame `frame` (from 0) of numbered PNGs goes: wave.png becomes wave-0001.png.
QString framePath(const QString& path, int frame);

}  // namespace retrato
