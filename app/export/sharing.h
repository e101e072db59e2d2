#pragma once

#include "app/export/request.h"

class QWidget;

// Where an export goes other than to a file. Each reports its own failures, and is true if it was done.
namespace retrato {

/// A figure goes as a picture and as SVG; TikZ, tables and equations go as text.
bool copyToClipboard(const ExportRequest& request, QWidget* parent);
/// Asks for a printer first.
bool sendToPrinter(const ExportRequest& request, QWidget* parent);

}  // namespace retrato
