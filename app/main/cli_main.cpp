#include "app/cli/program.h"

int main(int argc, char** argv) { return retrato::runProgram(argc, argv); }
