#pragma once

namespace retrato {

constexpr int mostModelBytes = 4 << 20;
/// Brackets, signs, powers and divisions inside one another; this bounds every recursion over a Term.
constexpr int mostNesting = 256;
constexpr int mostNameLength = 64;
constexpr int mostVariables = 10'000;
/// Of a matrix, and likewise its columns.
constexpr int mostArrayRows = 30;
constexpr int mostTablePoints = 20'000;
constexpr int mostLags = 2'000;
constexpr int mostRegions = 1'000;
/// The parts of all expressions together, once definitions, functions and regions are written out.
constexpr int mostExpandedParts = 2'000'000;

}  // namespace retrato
