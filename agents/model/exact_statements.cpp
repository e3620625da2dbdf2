#include "agents/model/exact_statements.hpp"

#include <unordered_set>

#include "agents/model/reading.hpp"
#include "core/proof/model.hpp"
#include "core/term/distinct.hpp"
#include "core/term/theory.hpp"

namespace pride::model {

ExactStatements::ExactStatements(Blackboard& blackboard)
    : workshop_(blackboard.signature, blackboard.inventor, kPreprocessing,
                blackboard.verdict.stop_flag()),
      problem_(blackboard.problem) {
  for (SymbolId id = 0; id < blackboard.statements.symbol_limit(); ++id) {
    const Symbol& symbol = blackboard.signature.symbol(id);
    if (is_distinct_object(symbol) && std::ranges::count(taken_sorts_, symbol.type) == 0)
      taken_sorts_.push_back(symbol.type);
  }
  for (InputFormula& input : problem_.formulas) {
    if (input.role != Role::kConjecture)
      input.formula = without_pinned(workshop_.bank.import(input.formula), blackboard.statements);
  }
  statements_.extend(workshop_, problem_, WideAxioms::kKeep);
  statements_.deny_conjectures(workshop_);
}

// Two groups of one sort might have to share elements, so only the first is pinned.
Term ExactStatements::without_pinned(Term assumption, const Statements& shared) {
  TermBank& bank = workshop_.bank;
  const Signature& signature = bank.signature();
  if (assumption->is(logic::kAnd, 2))
    return bank.map_args(assumption, [&](Term part) { return without_pinned(part, shared); });
  if (!is_wide_distinct(signature, assumption)) return assumption;
  const std::vector<Term> operands = operands_of_distinct(signature, assumption);
  Type sort = operands[0]->type;
  std::unordered_set<Term> seen;
  const auto is_free_name = [&](Term term) {
    return term->arity == 0 && term->annotation == nullptr && seen.insert(term).second &&
           unfolded_definition(shared, term->index(), bank) == nullptr;
  };
  if (!can_have_domain(signature, sort) || !sort->args.empty() ||
      std::ranges::count(taken_sorts_, sort) > 0 || !std::ranges::all_of(operands, is_free_name))
    return assumption;
  taken_sorts_.push_back(sort);
  for (Term name : operands) pinned_.push_back(name->index());
  return bank.truth();
}

}  // namespace pride::model
