// An equation adds nothing if ordered rewriting joins its sides in every ground instance. Which
// rules apply depends mostly on the order among the values of the variables, so this test puts
// constants in their place, in each order. It can err, and a search that trusts it is incomplete.
#pragma once

#include <unordered_map>
#include <vector>

#include "core/calculus/rewriting.hpp"
#include "core/proof/workshop.hpp"

namespace pride {

class Joinability {
 public:
  Joinability(Workshop& workshop, Rewriter& rewriter)
      : workshop_(workshop), rewriter_(rewriter), scratch_(workshop.recorder) {}

  bool is_joinable(Literals literals);

 private:
  Term constant(Type type, std::size_t number);
  bool joins(const Literal& equation, Terms values);

  Workshop& workshop_;
  Rewriter& rewriter_;
  Draft scratch_;
  std::unordered_map<Type, std::vector<SymbolId>> constants_;
};

}  // namespace pride
