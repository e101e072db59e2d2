#pragma once

#include "core/model/model.h"

// Small changes to a model's text that leave the user's comments, order and spelling alone. Each gives the
// new text, and throws InputError if a line of the old one is no statement.
namespace retrato {

/// Adds `name = value`, with a range if one is given, after the last parameter.
std::string addParameter(std::string_view text, const std::string& name, double value,
                         std::optional<Range> range = {});

/// Writes values over those in the text, or on new lines. Names may carry a region, which is how a region
/// gets a value of its own: `parameters["β[A]"]`, `starts["S[A]"]`. Names that the model lacks are ignored.
std::string writeValues(std::string_view text, const Values& values);

/// Drops the line that gives one region its own parameter, "β[A]", or its own starting value, "S[A]".
std::string removeOwnValue(std::string_view text, const std::string& name);

struct MoveEdit {
    std::string from;
    std::string to;
    std::string rate;  ///< an expression, such as `toText(0.1)`; empty or "0" removes the move
};
std::string setMoves(std::string_view text, const std::vector<MoveEdit>& moves);

/// Starts a `regions` line if there is none.
std::string addRegion(std::string_view text, const std::string& name);
/// Drops its moves and its own values too, in presets as well.
std::string removeRegion(std::string_view text, const std::string& name);

}  // namespace retrato
