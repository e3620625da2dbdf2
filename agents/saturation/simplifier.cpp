#include "agents/saturation/simplifier.hpp"

#include "core/calculus/arithmetic.hpp"
#include "core/calculus/arithmetic_normalisation.hpp"
#include "core/calculus/solved_form.hpp"
#include "core/preprocess/simplification.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride {

Simplifier::Simplifier(Workshop& workshop, TermOrder& order, Algebra* algebra,
                       const Strategy& strategy)
    : bank_(workshop.bank),
      recorder_(workshop.recorder),
      order_(order),
      algebra_(algebra),
      strategy_(strategy),
      matcher_(bank_),
      rewriter_(bank_, order),
      scratch_(recorder_),
      joinability_(workshop, rewriter_),
      units_(bank_, strategy.unit_cutting),
      subsumption_(bank_, strategy.subsumption_resolution),
      ac_tautologies_(bank_.meter()),
      subterms_(bank_.meter()),
      has_arithmetic_(has_arithmetic(bank_.signature())) {
  if (algebra != nullptr && strategy.consult_simplex) bounds_.emplace(*algebra, recorder_);
}

void Simplifier::reckon(Draft& draft) {
  // Normalisation reaches neither below binders nor the comparisons inside a literal.
  const auto has_formula = [](const Literal& literal) {
    return literal.has(kHasLambda | kHasBooleanArgument) ||
           (!literal.is_atom() && literal.left->type->is_bool());
  };
  if (algebra_ == nullptr || std::ranges::any_of(draft.literals, has_formula))
    evaluate_arithmetic(bank_, draft);
  if (algebra_ == nullptr) return;
  normalise_arithmetic(*algebra_, recorder_, draft);
  solve_equations(*algebra_, order_, recorder_, draft);
}

bool Simplifier::tidy(Draft& draft) {
  do {
    if (has_arithmetic_) reckon(draft);
    if (strategy_.simplify_logic) simplify_logic(bank_, draft);
    if (remove_trivial_literals(bank_, draft) == Effect::kRedundant) return false;
  } while (bind_variable(bank_, draft));
  return true;
}

bool Simplifier::simplify_with_units(Draft& draft) {
  if (!tidy(draft)) return false;
  if (rewriter_.normalise(draft) && !tidy(draft)) return false;
  if (ac_tautologies_.includes(draft.literals)) {
    has_dropped_clauses_ = true;
    return false;
  }
  return units_.simplify(draft) != Effect::kRedundant;
}

bool Simplifier::simplify_fully(Draft& draft) {
  while (true) {
    const Step* before = draft.step();
    if (!simplify_with_units(draft)) return false;
    if (draft.step() != before) continue;
    if (subsumption_.simplify(draft) == Effect::kRedundant) return false;
    if (bounds_ && draft.step() == before && bounds_->simplify(draft) == Effect::kRedundant)
      return false;
    if (draft.step() == before && !(strategy_.condense && condense(bank_, matcher_, draft)))
      return !is_joinable(draft.literals);
  }
}

bool Simplifier::is_joinable(Literals literals) {
  const bool is_joinable = strategy_.joinability && joinability_.is_joinable(literals);
  has_dropped_clauses_ |= is_joinable;
  return is_joinable;
}

bool Simplifier::can_rewrite_inside(Term term) {
  return std::ranges::any_of(term->args(), [&](Term arg) {
    if (!arg->is_first_order() || !arg->is_closed()) return false;
    scratch_.start_unrecorded();
    scratch_.literals.push_back({arg, arg, false});
    return rewriter_.normalise(scratch_) && scratch_.borrowed().empty();
  });
}

std::vector<const OrderedClause*> Simplifier::add(const OrderedClause& clause) {
  std::vector<const OrderedClause*> victims;
  const bool is_unit_atom = clause.literals().size() == 1 && clause.literals()[0].is_atom();
  const std::vector<RewriteRule> rules =
      strategy_.rewriting || is_unit_atom ? rewriter_.rules_of(clause) : std::vector<RewriteRule>();
  for (const RewriteRule& rule : rules) {
    subterms_.find(rule.left, Retrieval::kInstances,
                   [&](Term term, std::span<const Holder> holders) {
                     if (!rewriter_.applies(rule, term, {})) return;
                     for (const Holder& holder : holders) {
                       const Literals literals = holder.clause->literals();
                       if (literals.size() > 1 || rewriter_.applies(rule, term, literals))
                         victims.push_back(holder.clause);
                     }
                   });
    rewriter_.add(rule);
  }
  const auto is_flexible = [](const Literal& literal) { return literal.has(kHasAppliedVariable); };
  if (strategy_.pattern_subsumption || std::ranges::none_of(clause.literals(), is_flexible)) {
    if (!is_unit_atom || rules.empty()) subsumption_.find_victims(clause, victims);
    subsumption_.add(clause);
  }

  units_.add(clause);
  if (bounds_) bounds_->add(clause);
  if (strategy_.drop_ac_tautologies) ac_tautologies_.learn_from(clause.step->clause);
  walk(clause.literals(), [&](Term term) {
    if (!term->is_flex()) subterms_.insert(term, {&clause});
    return true;
  });
  return victims;
}

std::size_t Simplifier::bytes() const {
  return rewriter_.bytes() + units_.bytes() + subsumption_.bytes() + subterms_.bytes() +
         (bounds_ ? bounds_->bytes() : 0);
}

}  // namespace pride
