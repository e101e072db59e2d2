#include "app/main/finish.h"
#include "app/window/program.h"

int main(int argc, char** argv) { return retrato::finish(retrato::runWindow(argc, argv)); }
