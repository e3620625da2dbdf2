// From a problem in a non-classical logic to a classical one with the same status.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/base/meter.hpp"
#include "core/logics/logic.hpp"
#include "core/syntax/syntax.hpp"
#include "core/term/world_names.hpp"

namespace pride {

struct Embedded {
  WorldNames worlds;
  std::vector<std::string> warnings;  // each with its place
};

// Replaces the statements of a problem that specifies a logic, and leaves any other as it is.
// Formulas keep their names. A `specification` that is not empty takes the place of the problem's
// own, as the text of `--logic`. Throws InputError, lets Overrun and Cancelled pass,
// and needs a stack of TermBank::kStackBytes. A higher `least` turns shortcuts off, which must not
// change the status.
Embedded embed_logic(SyntaxTree& tree, std::string_view specification, Meter& meter,
                     Expressiveness least = Expressiveness::kFirstOrder);

}  // namespace pride
