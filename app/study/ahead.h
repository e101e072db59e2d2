#pragma once

#include "app/study/study.h"

namespace retrato {

/// Asks a study for quick results, and drops them.
using Errand = std::function<void(Study&)>;

/// Runs errands side by side, so that a live study finds their results in its memory. The longest should
/// come first. Whatever several of them need is best asked for beforehand, or each will compute it. A
/// failure is not reported here: it happens again where the result is used.
void workAhead(Study& study, const std::vector<Errand>& errands);

}  // namespace retrato
