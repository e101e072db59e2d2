#pragma once

#include "core/model/listing.h"

// Matrices and vectors are only a way of writing: the model has their entries, as A_12 and x_1.
namespace retrato {

/// Replaces each statement about a matrix or a vector by one for each entry. A text with no matrix has no
/// vector either, as [1,5] is then a number. Throws InputError.
void expandArrays(Listing& listing);

/// One component of a term that is a vector of `size`. Throws InputError where the shapes do not fit.
Term componentOf(const Term& term, int component, int size, const Notation& notation);

}  // namespace retrato
