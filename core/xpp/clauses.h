#pragma once

#include "core/model/model.h"
#include "core/xpp/formula.h"
#include "core/xpp/ode.h"

// XPPAUT's `global`, `table` and `wiener`, as statements of the model language. Each throws InputError.
namespace retrato::xpp {

/// global sign condition {x=…;y=…}
struct Global {
    Global(const Source& source, const Line& line);

    int sign = 0;
    std::string condition;
    std::vector<std::pair<std::string, std::string>> resets;
};

/// Empty if it only asks for output.
std::string eventStatement(const Global& global, FormulaContext context);

/// table name % count low high formula, or table name file
std::string tableStatement(const FormulaContext& context, const std::string& argument,
                           const FileBeside& fileBeside);

/// For a model in which the noise is a parameter. Empty if no equation has it.
std::string noiseStatement(const Model& model, const std::string& noise, const Source& source,
                           const Line& line);

}  // namespace retrato::xpp
