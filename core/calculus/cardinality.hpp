// Some types have elements that no clause need mention: numbers, distinct objects and the truth
// values. The disequations between them are not among the clauses, so a clause that bounds the size
// of such a type is instantiated instead, and so is one that speaks of all types.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "core/calculus/ordered_clause.hpp"
#include "core/proof/workshop.hpp"

namespace pride {

class Cardinality {
 public:
  explicit Cardinality(Workshop& workshop) : workshop_(workshop), bank_(workshop.bank) {}

  // Whether the clause could paramodulate into one of those disequations, or into one that a wide
  // `$distinct` has left out. If none can, a saturated set has a model with room for them all.
  bool may_limit_room(const OrderedClause& clause);

  // For `X = t₁ ∨ … ∨ X = tₙ ∨ C` with no other `X`, the instances at n + 1 values. If the type of
  // `X` is a variable, the instances at `$o` and at `$int`.
  void instantiate_bound(const OrderedClause& clause, Steps& conclusions);

  // The instances of a polymorphic clause at `$o`, and if it comes from THF at sets too.
  void instantiate_types(const Step* clause, Steps& conclusions);

 private:
  using Objects = std::vector<std::pair<Type, std::vector<SymbolId>>>;

  std::span<const SymbolId> objects_of(Type type);
  std::vector<Term> values_of(Type type, std::size_t most);

  Workshop& workshop_;
  TermBank& bank_;
  std::optional<Objects> objects_;  // looked up when first needed
};

}  // namespace pride
