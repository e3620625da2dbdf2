// The propositional refutation, as lemmas that each follow by unit propagation.
#pragma once

#include <string>
#include <vector>

#include "core/coq/script.hpp"
#include "core/term/clause.hpp"

namespace pride::coq {

// A lemma `a₁ → … → aₙ → False`.
struct Nogood {
  std::vector<Assumption> assumptions;
  std::string name;
};

// What a proof of the assumption is called, wherever there is one.
std::string hypothesis_for(Assumption assumption);
Term formula_for(TermBank& bank, Assumption assumption);

// A proof of False, for nogoods that leave no way out.
std::string refute_nogoods(Script& script, const std::vector<Nogood>& nogoods);

}  // namespace pride::coq
