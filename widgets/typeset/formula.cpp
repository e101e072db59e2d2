#include "widgets/typeset/formula.h"
