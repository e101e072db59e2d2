#include "app/cli/program.h"
#include "app/main/finish.h"

int main(int argc, char** argv) { return retrato::finish(retrato::runProgram(argc, argv)); }
