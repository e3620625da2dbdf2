#include "agents/modal/shapes.hpp"

#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::modal {
namespace {

// Each step of a proof that opens a junction is as large as the junction, so `room` limits it.
Term map_conjuncts(TermBank& bank, Term term, bool positive, std::size_t& room,
                   FunctionRef<Term(Term, bool)> change) {
  const bool is_conjunction = is_junction(term) && term->has_head(logic::kAnd) == positive;
  if (!is_negation(term) && (!is_conjunction || room == 0)) return change(term, positive);
  if (is_conjunction) --room;
  bool flips = is_negation(term) || term->has_head(logic::kImplies);
  return bank.map_args(term, [&](Term operand) {
    return map_conjuncts(bank, operand, positive != std::exchange(flips, false), room, change);
  });
}

}  // namespace

Term map_parts(TermBank& bank, Type world, Term term, FunctionRef<Term(Term, bool)> change) {
  std::size_t room = kLongestChain;
  if (is_equivalence(term))
    return bank.map_args(term, [&](Term side) { return change(side, true); });
  if (!is_quantified(term))
    return map_conjuncts(bank, term, term->has_head(logic::kAnd), room, change);
  Term witness = bank.variable(0, world);
  Term origin = bank.variable(1, world);
  Term body = bank.apply(substitute(bank, term->arg(0), {&origin, 1}), witness);
  Term changed = map_conjuncts(bank, body, term->has_head(logic::kExists), room, change);
  if (changed == body) return term;
  Term predicate = abstract(bank, changed, {&witness, 1});
  return quantify(bank, term->index(), substitute(bank, predicate, assignment(origin, witness)));
}

}  // namespace pride::modal
