#pragma once

#include "app/study/study.h"
#include "core/symbolic/working.h"

// Both are slow results that a drag leaves as they are, unless a parameter reaches 0 or crosses it.
namespace retrato {

/// Needs `hasWorking`.
Latest<Working> workingOf(Study& study);

Latest<std::optional<FirstIntegral>> firstIntegralOf(Study& study);

/// A formula in the model language with every `*` written, and numbers for the totals and starting values.
QString explicitText(const Term& formula, const std::vector<Abbreviation>& totals, const Graph& graph,
                     const System& system);

}  // namespace retrato
