// Whether a model satisfies a problem: all its assumptions, and not all its conjectures.
#pragma once

#include <cstddef>

#include "core/check/evaluator.hpp"
#include "core/term/problem.hpp"

namespace pride::check {

class Satisfaction {
 public:
  // The problem may be of another bank.
  Satisfaction(const Problem& problem, const Model& model, TermBank& bank);

  // Evaluates one more formula, and says whether any is left. Throws Rejection or Overrun.
  bool advance();

 private:
  const Problem& problem_;
  TermBank& bank_;
  Evaluator evaluator_;
  std::size_t next_ = 0;
  bool has_conjecture_ = false;
  bool refutes_conjecture_ = false;
};

}  // namespace pride::check
