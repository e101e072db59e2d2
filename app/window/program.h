#pragma once

namespace retrato {

/// `retrato [FILE]` as a process. `--help` and `--version` need no display.
int runWindow(int argc, char** argv);

}  // namespace retrato
