#pragma once

#include "app/study/study.h"
#include "core/epidemic/mobility.h"
#include "core/epidemic/next_generation.h"

namespace retrato {

bool hasInfected(const Model& model);

/// R₀ with its matrices, or the reason why there is none.
const NextGeneration& nextGenerationOf(Study& study);

/// The graph of travel of a model with regions.
const Mobility& mobilityOf(Study& study);

}  // namespace retrato
