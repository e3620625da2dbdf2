#include "agents/intake/intake.hpp"

#include <random>
#include <utility>

#include "core/calculus/early_instantiation.hpp"
#include "core/calculus/function_variables.hpp"
#include "core/encode/monomorphisation.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

// Two edges of a relation between any elements give a third.
bool joins_edges(const InitialClause& clause) {
  const Literals literals = clause.step->literals();
  const auto is_edge = [&](const Literal& literal) {
    Term atom = literal.left;
    return literal.is_atom() && atom->has_symbol_head() && atom->head == literals[0].left->head &&
           atom->arity == 2 && std::ranges::all_of(atom->args(), &TermNode::is_variable);
  };
  return literals.size() == 3 && std::ranges::count(literals, true, &Literal::positive) == 1 &&
         std::ranges::all_of(literals, is_edge);
}

}  // namespace

Intake::Intake(Blackboard& blackboard, Workshop& workshop, const Strategy& strategy)
    : statements_(blackboard.statements),
      goal_is_assumed_(blackboard.goal_is_assumed),
      workshop_(workshop),
      strategy_(strategy),
      preprocessor_(blackboard.store.preprocessor(strategy.preprocessing)),
      selection_(blackboard, strategy, workshop.meter) {
  start_.is_whole = !selection_.leaves_out_any() && statements_.schemas().empty();
}

bool Intake::advance() {
  if (selection_.left() == 0) return false;
  const auto [statement, level] = selection_.next();
  const TypedStatement::Kind kind = statements_[statement].kind;
  const bool in_goal = kind == TypedStatement::Kind::kGoal ||
                       (kind == TypedStatement::Kind::kHypothesis && strategy_.hypotheses_support);
  const Preprocessor::Result& result = preprocessor_.result(statement, workshop_.meter);
  start_.is_whole &= result.formula != nullptr;
  if (result.formula != nullptr && kind == TypedStatement::Kind::kGoal)
    goals_.push_back(result.formula);
  for (const Step* clause : result.clauses)
    start_.clauses.push_back({workshop_.recorder.copy(clause), level, in_goal});
  return true;
}

Start Intake::finish(std::uint64_t shuffle_seed) {
  if (strategy_.function_variables != FunctionVariables::kKeep) {
    if (!goal_is_assumed_) unfold_goal_definitions();
    bind_function_variables();
  }
  if (strategy_.monomorphise) monomorphise();
  if (strategy_.drop_transitivity && std::erase_if(start_.clauses, joins_edges) > 0)
    start_.is_whole = false;
  if (strategy_.instances != Instances::kOff) guess_predicates();
  if (strategy_.drop_pure) drop_pure_clauses();
  if (shuffle_seed != 0) std::ranges::shuffle(start_.clauses, std::mt19937_64(shuffle_seed));
  return std::move(start_);
}

void Intake::unfold_goal_definitions() {
  Steps goal;
  for (const InitialClause& clause : start_.clauses) {
    if (clause.in_goal) goal.push_back(clause.step);
  }
  const std::size_t before = goal.size();
  unfold_defined_witnesses(workshop_, goal);
  if (goal.size() == before) return;
  start_.is_whole = false;
  std::erase_if(start_.clauses, [](const InitialClause& clause) { return clause.in_goal; });
  std::vector<InitialClause> unfolded;
  for (const Step* clause : goal) unfolded.push_back({clause, 0, true});
  start_.clauses.insert(start_.clauses.begin(), unfolded.begin(), unfolded.end());
}

void Intake::bind_function_variables() {
  const FunctionVariables treatment = strategy_.function_variables;
  Steps solved(start_.clauses.size());
  std::ranges::transform(start_.clauses, solved.begin(), &InitialClause::step);
  solve_defined_functions(workshop_, solved);
  std::vector<InitialClause> copies;
  for (std::size_t i = 0; i < solved.size(); ++i) {
    InitialClause& clause = start_.clauses[i];
    const Step* original = std::exchange(clause.step, solved[i]);
    if (treatment != FunctionVariables::kSolve) {
      const Step* constant = make_functions_constant(workshop_, clause.step);
      if (treatment == FunctionVariables::kConstant) clause.step = constant;
      if (constant != clause.step) copies.push_back({constant, clause.level, clause.in_goal});
    }
    start_.is_whole &= clause.step == original;
  }
  start_.clauses.insert(start_.clauses.end(), copies.begin(), copies.end());
}

void Intake::monomorphise() {
  Steps clauses;
  for (const InitialClause& clause : start_.clauses) {
    clauses.push_back(clause.step);
    start_.is_whole &= clause.step->clause.type_variable_limit == 0;
  }
  const std::vector<Steps> instances = pride::monomorphise(
      workshop_, clauses,
      {.instances_per_clause = static_cast<std::size_t>(strategy_.instances_per_clause)});
  const std::vector<InitialClause> originals = std::exchange(start_.clauses, {});
  for (std::size_t i = 0; i < originals.size(); ++i) {
    for (const Step* instance : instances[i])
      start_.clauses.push_back({instance, originals[i].level, originals[i].in_goal});
  }
}

// A predicate with one sign can be given the value that satisfies all its clauses, unless a
// variable can stand for it.
void Intake::drop_pure_clauses() {
  const Signature& signature = workshop_.bank.signature();
  const auto is_candidate = [&](const Literal& literal) {
    if (!literal.is_atom() || !literal.left->has_symbol_head()) return false;
    const Symbol& symbol = signature.symbol(literal.left->index());
    return (symbol.origin == Origin::kInput || symbol.origin == Origin::kDefinition) &&
           symbol.type_arity == 0;
  };
  constexpr int kRounds = 4;
  constexpr std::uint8_t kBothSigns = 3;
  for (int round = 0; round < kRounds; ++round) {
    std::vector<std::uint8_t> signs(signature.symbol_count());
    for (const InitialClause& clause : start_.clauses) {
      workshop_.meter.tick(clause.step->clause.size());
      for (const Literal& literal : clause.step->literals()) {
        if (literal.is_atom() && literal.left->is_flex()) return;
        walk({&literal, 1}, [&](Term term) {
          const bool is_atom = term == literal.left && literal.is_atom();
          if (term->has_symbol_head())
            signs[term->index()] |= is_atom ? (literal.positive ? 1 : 2) : kBothSigns;
          return true;
        });
      }
    }
    const auto is_pure = [&](const Literal& literal) {
      return is_candidate(literal) && signs[literal.left->index()] != kBothSigns;
    };
    if (std::erase_if(start_.clauses, [&](const InitialClause& clause) {
          return std::ranges::any_of(clause.step->literals(), is_pure);
        }) == 0)
      return;
  }
}

void Intake::guess_predicates() {
  TermBank& bank = workshop_.bank;
  Steps goal;
  Steps all;
  for (const InitialClause& clause : start_.clauses) {
    if (clause.in_goal) goal.push_back(clause.step);
    all.push_back(clause.step);
  }
  std::vector<Term> predicates;
  const auto add = [&](const std::vector<Term>& more) {
    for (Term predicate : more) {
      if (std::ranges::count(predicates, predicate) == 0) predicates.push_back(predicate);
    }
  };
  if (strategy_.instances != Instances::kPredicates) {
    for (const Step* formula : goals_) {
      const Literal& denial = formula->literals()[0];
      if (!denial.positive) add(abstractions_of_conjecture(bank, bank.import(denial.left)));
    }
    add(abstractions_of_goal(bank, goal));
  }
  if (strategy_.instances != Instances::kInduction) add(predicates_in(bank, all));
  for (const InitialClause& clause : start_.clauses) {
    Steps instances;
    instantiate_predicates(workshop_, clause.step, predicates, instances);
    for (const Step* instance : instances) start_.guesses.push_back({instance, clause.level, true});
  }
}

}  // namespace pride
