// Any term is an answer to `?[X]: X = term`, but the user wants its value.
#pragma once

#include <unordered_map>
#include <vector>

#include "core/term/problem.hpp"
#include "core/unify/matcher.hpp"

namespace pride {

// Reads a problem's equations from left to right, as a program.
class Calculator {
 public:
  explicit Calculator(TermBank& bank) : bank_(bank), matcher_(bank) {}

  // Ignores a formula of any other shape.
  void learn(const InputFormula& formula);
  // Of a ground term, which stays as it is if the calculation does not end soon. Adds the equations
  // that it has used.
  Term value_of(Term term, std::vector<const InputFormula*>& used);

 private:
  struct Equation {
    Literal sides;
    const InputFormula* source;
  };

  Term calculate(Term term);

  TermBank& bank_;
  Matcher matcher_;
  std::unordered_multimap<SymbolId, Equation> equations_;
  std::vector<const InputFormula*> steps_;
};

}  // namespace pride
