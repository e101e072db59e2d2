#pragma once

class QWidget;

namespace retrato {

/// Opens the manual, which is inside the program. A page that exists in the language in use is shown in it.
void showManual(QWidget* parent);

}  // namespace retrato
