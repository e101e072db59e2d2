#pragma once

// QCustomPlot's header reads the whole of Qt, so only this folder's source files and its private headers
// include it. It also uses the keywords that the project switches off.
#define signals Q_SIGNALS
#define foreach Q_FOREACH
#include <qcustomplot.h>
#undef signals
#undef foreach
