#include "agents/saturation/arithmetic_rules.hpp"

#include "agents/saturation/overlap_index.hpp"
#include "core/arithmetic/definitions.hpp"
#include "core/calculus/variable_elimination.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {

ArithmeticRules::ArithmeticRules(const Inference& inference, TermOrder& order,
                                 const Strategy& strategy)
    : inference_(inference),
      algebra_(*inference.algebra),
      order_(order),
      strategy_(strategy),
      summands_(inference.workshop.meter, leniency_for(strategy, algebra_.bank().signature())) {}

bool ArithmeticRules::replace(const Step* clause, Steps& conclusions) {
  if (eliminate_variable(inference_.workshop, algebra_, clause, conclusions)) return true;
  if (strategy_.split_disequations != Use::kReplace) return false;
  for (std::size_t i = 0; i < clause->literals().size(); ++i) {
    // Unification may yet solve one with variables.
    const Step* split = clause->literals()[i].is_ground() ? split_disequation(clause, i) : nullptr;
    if (split == nullptr) continue;
    conclusions.push_back(split);
    return true;
  }
  return false;
}

void ArithmeticRules::add(const OrderedClause& clause, Steps& conclusions) {
  newest_ = greatest_summands(algebra_, order_, clause);
  for (const Summand& summand : newest_) summands_.insert(summand.term, summand);
  define_unknowns(clause.step, conclusions);
  for (std::size_t i = 0; i < clause.marks.size(); ++i) {
    if (strategy_.split_disequations == Use::kOff || !clause.marks[i].eligible) continue;
    if (const Step* split = split_disequation(clause.step, i)) conclusions.push_back(split);
  }
}

// From `C ∨ s ≠ t`, `C ∨ s < t ∨ t < s`. Null for any other literal.
const Step* ArithmeticRules::split_disequation(const Step* clause, std::size_t position) {
  const Literal& literal = clause->literals()[position];
  if (literal.positive || literal.is_atom() || !algebra_.is_comparison(literal)) return nullptr;
  const auto less = [&](Term left, Term right) {
    return Literal{algebra_.apply(Operation::kLess, left, right), algebra_.bank().truth(), true};
  };
  const std::array trichotomy{less(literal.left, literal.right), less(literal.right, literal.left),
                              literal.negated()};
  std::vector<Literal> literals(clause->literals().begin(), clause->literals().end());
  literals[position] = trichotomy[0];
  literals.push_back(trichotomy[1]);
  Recorder& recorder = inference_.workshop.recorder;
  return recorder.derive(Rule::kResolution, literals,
                         {{clause}, {recorder.derive(Rule::kArithmetic, trichotomy, {})}});
}

void ArithmeticRules::define_unknowns(const Step* clause, Steps& conclusions) {
  TermBank& bank = algebra_.bank();
  walk(clause->literals(), [&](Term term) {
    if (algebra_.operation_of(term) < Operation::kQuotient ||
        algebra_.operation_of(term) == Operation::kNone || term->type->is_bool())
      return !term->is_lambda();
    Term unknown = FreeVariables(bank, term).renumber(term);
    if (!defined_.insert(unknown).second) return true;
    for (const std::vector<Literal>& literals : definition_of(algebra_, unknown)) {
      conclusions.push_back(
          inference_.workshop.recorder.derive(Rule::kArithmeticDefinition, literals, {}));
    }
    return true;
  });
}

void ArithmeticRules::find_chains(OnChain on_chain, FunctionRef<void()> on_pause) {
  for (const Summand& given : newest_) {
    summands_.find(given.term, Retrieval::kUnifiable, [&](Term, std::span<const Summand> partners) {
      for (const Summand& partner : partners) {
        if (given.eliminates(partner)) {
          link(given, partner, on_chain);
        } else if (partner.eliminates(given) && partner.clause != given.clause) {
          link(partner, given, on_chain);
        }
      }
      on_pause();
    });
  }
}

void ArithmeticRules::link(const Summand& from, const Summand& into, OnChain on_chain) {
  const Overlap overlap{
      {from.clause, from.position, false}, {into.clause, into.position, false}, into.term};
  std::size_t solution = 0;
  inference_.unifier.unify({from.term, kFromBank}, {into.term, kIntoBank}, [&] {
    Substitution& substitution = inference_.unifier.substitution();
    const Substitution::Mark unified = substitution.mark();
    on_chain(overlap, {from.monomial, into.monomial}, solution++);
    substitution.undo(unified);
    return true;
  });
}

}  // namespace pride
