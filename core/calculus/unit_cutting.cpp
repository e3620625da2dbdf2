#include "core/calculus/unit_cutting.hpp"

#include "core/calculus/subsumption.hpp"

namespace pride {

void UnitCutter::add(const OrderedClause& clause) {
  if (clause.literals().size() != 1) return;
  const Literal& unit = clause.literals()[0];
  if (unit.is_atom() && !unit.left->is_flex()) return;
  has_atoms_ |= unit.is_atom();
  GeneralisationIndex<Site>& units = unit.positive ? asserted_ : denied_;
  units.insert(std::array{unit.left, unit.right}, {&clause, 0, false});
  if (!unit.is_atom()) units.insert(std::array{unit.right, unit.left}, {&clause, 0, true});
}

bool UnitCutter::find(GeneralisationIndex<Site>& units, Term left, Term right, Draft& draft) {
  return units.find(std::array{left, right}, [&](const Site& unit) {
    if (exposes_structure(unit.literal(), {left, right, unit.literal().positive})) return false;
    matcher_.start(unit.clause->step->clause);
    if (!matcher_.match(unit.term(), left) || !matcher_.match(unit.other(), right)) return false;
    draft.cite(unit.clause->step, matcher_.values(), matcher_.type_values());
    return true;
  });
}

bool UnitCutter::are_equal(Term left, Term right, Draft& draft) {
  while (!find(asserted_, left, right, draft)) {
    if (!left->has_symbol_head() || left->head != right->head ||
        left->annotation != right->annotation)
      return false;
    const auto [first, second] = std::ranges::mismatch(left->args(), right->args());
    if (first == left->args().end() || !std::equal(first + 1, left->args().end(), second + 1))
      return false;
    left = *first;
    right = *second;
  }
  return true;
}

Effect UnitCutter::simplify(Draft& draft) {
  Effect effect = Effect::kNone;
  for (std::size_t i = draft.literals.size(); i-- > 0;) {
    const Literal literal = draft.literals[i];
    if (literal.is_atom() && !has_atoms_) continue;
    const auto is_known = [&](bool equal) {
      return equal ? are_equal(literal.left, literal.right, draft)
                   : find(denied_, literal.left, literal.right, draft);
    };
    if (is_known(literal.positive)) return Effect::kRedundant;
    if (cuts_ && is_known(!literal.positive)) {
      draft.erase(i);
      draft.conclude(Rule::kUnitCut);
      effect = Effect::kChanged;
    }
  }
  return effect;
}

}  // namespace pride
