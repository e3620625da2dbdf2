// The conversions for the rules that work below binders.
#pragma once

#include <memory>

#include "core/coq/conversion.hpp"

namespace pride::coq {

// A formula `∀x̄. c x̄ = t`, with the name that it has in Coq.
struct NamedDefinition {
  Term formula;
  std::string name;
};

std::unique_ptr<Conversion> make_simplification(Script& script, Notation& notation);
std::unique_ptr<Conversion> make_miniscoping(Script& script, Notation& notation);
std::unique_ptr<Conversion> make_evaluation(Script& script, Notation& notation);
std::unique_ptr<Conversion> make_unfolding(Script& script, Notation& notation,
                                           const std::vector<NamedDefinition>& definitions);

}  // namespace pride::coq
