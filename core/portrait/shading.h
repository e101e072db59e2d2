#pragma once

#include "core/expression/function.h"

// Functions of the plane sampled at the middles of a grid of cells, for shading and for choosing levels.
namespace retrato {

/// Class 1 where no output of `constraints` is negative, else 0.
Raster feasibleCells(const Function& constraints, const Window& window, int columns, int rows);

/// Gives each cell of class 1 the class 1 + Σ 2ᵏ over the outputs k that are positive there, or 0 where an
/// output is 0 or undefined.
Raster signCells(const Function& function, Raster region);

/// Where the first output is positive (class 2) or negative (class 1) beyond its rounding. It is slower than
/// `signCells`, but a function that is 0 in exact arithmetic gets no sign.
Raster certainSignCells(const Function& function, Raster region);

/// About `count` round values of the first output whose level curves spread over the cells of class 1.
Vector spreadLevels(const Function& function, const Raster& region, int count);

}  // namespace retrato
