#pragma once

#include <QIODevice>
#include <QStringList>
#include <cstdio>
#include <memory>

// Unicode in and out of a console program, which Windows otherwise narrows to a code page.
namespace retrato {

/// The arguments after the program's name.
QStringList programArguments(int argc, char** argv);

/// `stdout` or `stderr`, to be given UTF-8. Files and pipes get the same bytes on every system.
std::unique_ptr<QIODevice> openStandardStream(FILE* stream);

}  // namespace retrato
