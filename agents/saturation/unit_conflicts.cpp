#include "agents/saturation/unit_conflicts.hpp"

namespace pride {
namespace {

constexpr VariableBank kNew = VariableBank::kLeft;
constexpr VariableBank kActive = VariableBank::kRight;

bool is_first_order(const Literal& literal) {
  return literal.left->is_first_order() && literal.right->is_first_order();
}

}  // namespace

void UnitConflicts::add(const OrderedClause& clause) {
  if (clause.literals().size() != 1 || !is_first_order(clause.literals()[0])) return;
  const Literal& unit = clause.literals()[0];
  TermIndex<Site>& units = unit.positive ? asserted_ : denied_;
  units.insert(unit.left, {&clause, 0, false});
  if (!unit.is_atom()) units.insert(unit.right, {&clause, 0, true});
}

bool UnitConflicts::refutes(const Literal& unit) {
  // Against a ground literal, unification is the matching that simplification has done.
  if (unit.is_ground() || !is_first_order(unit)) return false;
  unifier_.start();
  if (!unit.positive && unifier_.add({unit.left, kNew}, {unit.right, kNew})) return true;
  const bool by_right = unit.right->size > unit.left->size;
  bool found = false;
  (unit.positive ? denied_ : asserted_)
      .find(unit.side(by_right), Retrieval::kUnifiable,
            [&](Term term, std::span<const Site> sites) {
              for (const Site& site : sites) {
                if (found) return;
                unifier_.start();
                found = unifier_.add({unit.side(by_right), kNew}, {term, kActive}) &&
                        unifier_.add({unit.side(!by_right), kNew}, {site.other(), kActive});
              }
            });
  return found;
}

}  // namespace pride
