#pragma once

#include "app/text/portrait_text.h"
#include "core/portrait/criteria.h"

// What the portrait shows, in sentences that the window and the command line share.
namespace retrato {

/// "(S, I, R) = (0.333, 0.286, 0.381)"; only the first few variables of a large model.
Formula stateFormula(const Model& model, const Vector& state, int digits = 3);

/// "disease-free" or "endemic"; empty for a model with no infected variables.
QString roleOf(const Model& model, const Vector& state);
/// The role and the type: "endemic, stable focus".
QString titleOf(const Model& model, const Equilibrium& equilibrium);
/// "λ = −0.16 ± 0.18i", or the same of Floquet multipliers.
Formula spectrumSentence(const Equilibrium& equilibrium, int most = 6, int digits = 3);

/// Why it has its stability, and how sure that is. Empty where the eigenvalues say it all.
QString reasonOf(const Equilibrium& equilibrium);
/// A line each for the spectrum, the period of the oscillations round a focus, and the reason, where it has
/// them.
std::vector<Formula> detailsOf(const System& system, const Equilibrium& equilibrium, int most = 6,
                               int digits = 3);
/// "pseudo-equilibrium, stable".
QString pseudoTitleOf(const Equilibrium& equilibrium);

/// "A curve of equilibria with I = 0".
Formula titleOf(const Model& model, const EquilibriumSet& set);
/// One phrase for each stretch of the set: "attracts where S < 0.444".
std::vector<std::pair<Stability, Formula>> stretchesOf(const Model& model, const EquilibriumSet& set);

/// How sure the search is that nothing was missed. A proof counts only if other findings are consistent with
/// it.
QString completenessOf(const Equilibria& equilibria, bool consistent = true);

/// "when v > 1: v → 0".
Formula clauseFormula(const Clause& clause);
/// The equations, then the events, noises and histories.
std::vector<Formula> rulesOf(const Model& model);

/// The verdict of Dulac's test, with how it was reached.
QString verdictOf(const DulacResult& result);

}  // namespace retrato
