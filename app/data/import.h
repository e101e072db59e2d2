#pragma once

#include <QString>

class QWidget;

// Bringing a table into the scene. Each function shows a preview, reports its own errors, and adds the data
// as one undo step unless the user cancels.
namespace retrato {

class Document;

void importTableFile(Document& document, const QString& path, QWidget* parent);
/// For text that was pasted or dropped.
void importTableText(Document& document, const QString& text, QWidget* parent);
/// Asks for the file first.
void chooseTableFile(Document& document, QWidget* parent);

}  // namespace retrato
