// Whether a model satisfies a problem: all its assumptions, and not all its conjectures.
#pragma once

#include <cstddef>

#include "core/check/evaluator.hpp"
#include "core/check/number_evaluator.hpp"
#include "core/check/type_cases.hpp"
#include "core/term/problem.hpp"

namespace pride::check {

class Satisfaction {
 public:
  // The problem may be of another bank.
  Satisfaction(const Problem& problem, Model model, TermBank& bank);

  // Evaluates one more formula, and says whether any is left. Throws Rejection or Overrun.
  bool advance();

 private:
  void check_objects() const;
  bool holds(Term formula);
  bool holds_at_all_types(Term formula);
  bool holds_at_witness_types(Term conjecture);

  const Problem& problem_;
  Model model_;  // gains domains for the stand-ins
  TermBank& bank_;
  Evaluator evaluator_;
  NumberEvaluator numbers_;
  TypeCases cases_;
  std::size_t witnesses_used_ = 0;
  std::size_t witness_types_used_ = 0;
  std::size_t next_ = 0;
  bool has_conjecture_ = false;
  bool refutes_conjecture_ = false;
};

}  // namespace pride::check
