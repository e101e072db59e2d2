#pragma once

class QWidget;

namespace retrato {

/// Opens a page on the model language beside `parent`'s window, or raises the one that is open.
void showLanguageHelp(QWidget* parent);

}  // namespace retrato
