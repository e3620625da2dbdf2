// The names of the steps that lead from the problem as it was written to the formulas that the
// search begins with. Only a printed proof has them.
#pragma once

#include <string_view>

namespace pride::restatement {

// A leaf with `$let`, `<=`, sequents and the like put away, and its lambda terms reduced.
inline constexpr std::string_view kRestate = "restate";
// The same for a leaf in a non-classical logic.
inline constexpr std::string_view kEmbed = "embed";
// The conjunction of the conjectures, with their type variables kept apart.
inline constexpr std::string_view kJoin = "join_conjectures";

}  // namespace pride::restatement
