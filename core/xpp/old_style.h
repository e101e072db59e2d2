#pragma once

#include <string>
#include <vector>

namespace retrato::xpp {

/// XPPAUT's first format begins with the number of equations, lists `variables`, `fixed` and `aux` names, and
/// then gives their formulas in that order on lines that begin with o or r. Rewrites such lines in place.
void modernise(std::vector<std::string>& lines);

}  // namespace retrato::xpp
