#pragma once

#include "app/study/study.h"
#include "core/epidemic/lyapunov.h"
#include "core/epidemic/outbreak.h"
#include "core/epidemic/symbolic.h"
#include "core/regions/global_stability.h"

namespace retrato {

bool hasInfected(const Model& model);

/// R₀ with its matrices, or the reason why there is none.
const NextGeneration& nextGenerationOf(Study& study);

/// R₀ in symbols, or null unless there is such a form and it gives the same number.
const SymbolicR0* symbolicR0Of(Study& study);

/// The outbreak along the scene's orbit `index`.
const Outbreak& outbreakOf(Study& study, int index);

/// Beyond this a suggested function is too long to read or to edit.
constexpr int mostSuggestedVariables = 90;
/// The Lyapunov function to try on an epidemic, or null.
const LyapunovCandidate* lyapunovCandidateOf(Study& study);

/// The graph of travel of a model with regions.
const Mobility& mobilityOf(Study& study);

/// What becomes of the regions: quick for a few, slow for many.
Latest<RegionalOutlook> regionalOutlookOf(Study& study);

}  // namespace retrato
