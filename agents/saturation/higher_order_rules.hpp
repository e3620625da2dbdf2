// When a strategy applies each of the rules that first-order clauses never need.
#pragma once

#include <vector>

#include "core/calculus/choice.hpp"
#include "core/calculus/inference.hpp"
#include "strategies/strategy.hpp"

namespace pride {

// Whether first-order superposition knows all there is to know about the clause's terms. Tuples
// have their axioms, and Cardinality watches over numbers and distinct objects.
bool is_plain_first_order(const Signature& signature, Literals literals);

class HigherOrderRules {
 public:
  HigherOrderRules(const Inference& inference, const Strategy& strategy)
      : inference_(inference), strategy_(strategy), choice_(inference.workshop) {}

  // Whether the conclusions stand in for the clause. There may be some even if not.
  bool replace(const Step* clause, Steps& conclusions);
  // For a clause that is about to be clausified.
  void unify_equivalences(const Step* clause, Steps& conclusions);
  void infer(const OrderedClause& clause, Steps& conclusions);
  // Instances that nothing in the search has asked for.
  void guess(const OrderedClause& clause, Steps& conclusions);

 private:
  bool apply_functions(const Step* clause, std::size_t position, Use when, Steps& conclusions);

  Inference inference_;
  const Strategy& strategy_;
  Choice choice_;
};

}  // namespace pride
