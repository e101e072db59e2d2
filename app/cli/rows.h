#pragma once

#include "app/cli/command.h"
#include "core/solve/schedule.h"

// What the commands that print states against time share.
namespace retrato {

QCommandLineOption stepOption();
/// The times that --step asks for, by default over the system's span. Throws InputError for a bad step, or
/// more than `most` rows.
Schedule rowTimes(const Invocation& call, const System& system, int most, std::optional<Range> over = {});
/// A line of CSV: `first`, then every variable, then `last`.
QString headerLine(QStringList first, const Model& model, const QStringList& last = {});
void printAscii(QTextStream& out, const std::string& text);

}  // namespace retrato
