#include "app/window/program.h"

int main(int argc, char** argv) { return retrato::runWindow(argc, argv); }
