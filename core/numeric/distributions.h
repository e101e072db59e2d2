#pragma once

namespace retrato {

/// The value below which Student's t falls with this probability. With infinite degrees of freedom it is that
/// of the normal law.
double studentQuantile(double probability, double degreesOfFreedom);

}  // namespace retrato
