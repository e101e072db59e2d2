#pragma once

namespace retrato {

/// `retrato-cli` as a process: sets up Qt, with no display, and runs the command.
int runProgram(int argc, char** argv);

}  // namespace retrato
