#include "agents/instantiation/expander.hpp"

#include "core/arithmetic/linear_solver.hpp"
#include "core/calculus/arithmetic.hpp"
#include "core/calculus/arithmetic_normalisation.hpp"
#include "core/calculus/comprehension.hpp"
#include "core/calculus/defined_equality.hpp"
#include "core/calculus/extensionality.hpp"
#include "core/calculus/trivial.hpp"
#include "core/preprocess/extraction.hpp"
#include "core/preprocess/simplification.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

// Whether it was clear before.
bool set(std::vector<bool>& bits, std::size_t position) {
  if (bits.size() <= position) bits.resize(2 * position + 1);
  const bool was_clear = !bits[position];
  bits[position] = true;
  return was_clear;
}

}  // namespace

bool Expander::advance() {
  if (tasks_.empty()) return false;
  Task task = tasks_.front();
  tasks_.pop_front();
  workshop_.meter.tick(40);
  task.clause = simplified(task);
  if (task.clause == nullptr || task.clause->clause.type_variable_limit > 0) return true;
  for (const Literal& literal : task.clause->literals()) {
    pool_.note(literal.left, task.generation);
    pool_.note(literal.right, task.generation);
  }
  if (open_up(task)) return true;
  if (task.clause->clause.variable_limit > 0) {
    add_schema(task);
  } else {
    add_ground(task);
  }
  return true;
}

void Expander::add_all(const Steps& clauses, Task origin) {
  for (const Step* clause : clauses) {
    origin.clause = clause;
    add(origin);
  }
}

// Null for a redundant clause. A bare tautology is a case split, and stays.
const Step* Expander::simplified(const Task& task) {
  TermBank& bank = workshop_.bank;
  if (task.clause->rule == Rule::kTautology) return task.clause;
  draft_.start(task.clause);
  // A schema keeps the shape of its patterns.
  const bool normalises = strategy_.instantiation.normalise && has_arithmetic_ &&
                          task.clause->clause.variable_limit == 0;
  do {
    if (task.guard == GroundClauses::kEveryBranch || task.clause->rule == Rule::kInstantiate)
      simplify_logic(bank, draft_);
    evaluate_arithmetic(bank, draft_);
    if (normalises) normalise_arithmetic(algebra_, workshop_.recorder, draft_);
    if (remove_trivial_literals(bank, draft_) == Effect::kRedundant) return nullptr;
  } while (bind_variable(bank, draft_));
  return draft_.step();
}

// Takes a formula apart in place where the SAT solver would gain nothing by knowing it: if it is
// asserted outright, or has variables and does not multiply the clause much.
bool Expander::open_up(const Task& task) {
  const Literals literals = task.clause->literals();
  const bool is_fact = literals.size() == 1 && task.guard == GroundClauses::kEveryBranch;
  const auto open_literals = std::ranges::count(literals, false, &Literal::is_ground);
  const auto position = std::ranges::find_if(literals, [&](const Literal& literal) {
    if (literal.is_ground() && !is_fact) return false;
    switch (shape_of(literal)) {
      case Shape::kClausal: return false;
      case Shape::kDisjunction: return true;
      case Shape::kExistential:
      case Shape::kEquivalence: return literal.is_ground() && is_quantified(literal.left);
      case Shape::kUniversal:
        return literal.is_ground() || strategy_.instantiation.merge_quantifiers;
      default: return open_literals <= (strategy_.instantiation.merge_quantifiers ? 3 : 1);
    }
  });
  if (position == literals.end()) return false;
  Steps conclusions;
  clausifier_.expand_literal(task.clause, position - literals.begin(), conclusions);
  add_all(conclusions, task);
  return true;
}

// Libraries state many such laws, and their instances would only be in the way.
bool Expander::is_valid_by_arithmetic(Literals literals) {
  constexpr int kMostSplits = 8;
  const auto is_comparison = [&](const Literal& literal) {
    return algebra_.is_comparison(literal);
  };
  if (std::ranges::none_of(literals, is_comparison)) return false;
  LinearSolver solver(algebra_);
  for (const Literal& literal : literals) {
    if (is_comparison(literal) && !solver.assume(algebra_.constraint_of(literal.negated()), 0))
      return true;
  }
  return solver.search(kMostSplits) == LinearSolver::Answer::kInfeasible;
}

void Expander::add_schema(const Task& task) {
  if (is_valid_by_arithmetic(task.clause->literals())) return;
  Steps conclusions;
  bool is_replaced = false;
  if (strategy_.choice && choice_.recognise(task.clause)) {
    choice_.instantiate_waiting(conclusions);
    is_replaced = true;
  } else if (strategy_.leibniz && task.clause->rule != Rule::kLeibnizEquality) {
    is_replaced = replace_leibniz_equality(workshop_, task.clause, conclusions);
    if (!is_replaced) conclusions.clear();
  }
  // Applications of the functions then trigger the schema too.
  const Literals literals = task.clause->literals();
  if (literals.size() == 1 && literals[0].positive && literals[0].left->type->is_function())
    conclusions.push_back(apply_to_variable(workshop_, task.clause, 0));
  add_all(conclusions, task);
  if (is_replaced) return;
  if (strategy_.comprehension && task.generation <= 1 && task.distance <= 1) {
    conclusions.clear();
    comprehend(workshop_, task.clause, conclusions);
    add_all(conclusions, {nullptr, task.guard, 2, task.distance});
  }
  schemas_.push_back(
      {schemas_.size() + 1, task.clause, task.guard, task.generation, task.distance});
}

void Expander::add_ground(const Task& task) {
  ground_.add(task.clause, task.guard);
  for (const Literal& literal : task.clause->literals()) {
    if (ground_.claim_of(literal) != -task.guard) expand(literal, task);
  }
  if (!strategy_.choice) return;
  Steps axioms;
  choice_.instantiate(task.clause, axioms);
  add_all(axioms, {nullptr, GroundClauses::kEveryBranch, task.generation, task.distance});
}

void Expander::expand(const Literal& literal, Task origin) {
  origin.guard = ground_.claim_of(literal);
  if (!set(is_expanded_, GroundClauses::code_of(origin.guard))) return;
  Steps conclusions;
  if (!is_clausal(literal)) {
    clausifier_.expand_literal(workshop_.excluded_middle(literal), 1, conclusions);
    return add_all(conclusions, origin);
  }
  if (literal.left->type->is_function()) {
    const Step* premise = workshop_.excluded_middle(literal);
    add_all({literal.positive ? apply_to_variable(workshop_, premise, 1)
                              : apply_to_witness(workshop_, premise, 1)},
            origin);
  }
  expand_subterms(literal.left, origin);
  expand_subterms(literal.right, origin);
}

// A formula that stands as an argument is true or false on each branch that has it.
void Expander::expand_subterms(Term term, const Task& origin) {
  if (!term->has(kHasBooleanArgument) || !is_transparent(term) || !set(is_visited_, term->id))
    return;
  if (term->has_head(logic::kIfThenElse) && term->arity >= 3) expand_conditional(term, origin);
  for (Term arg : term->args()) {
    if (!arg->type->is_bool()) {
      expand_subterms(arg, origin);
    } else if (!arg->is_truth_value()) {
      const Literal literal = literal_of(workshop_.bank, arg);
      add({workshop_.excluded_middle(literal), GroundClauses::kNoBranch, origin.generation,
           origin.distance});
    }
  }
}

void Expander::expand_conditional(Term term, const Task& origin) {
  TermBank& bank = workshop_.bank;
  std::vector<Term> args(term->args().begin(), term->args().end());
  for (const bool value : {false, true}) {
    args[0] = bank.truth_value(value);
    const Literal condition = literal_of(bank, term->arg(0), value);
    const std::array literals{condition.negated(),
                              literal_of(bank, term, bank.with_args(term, args), true)};
    draft_.start(workshop_.recorder.derive(Rule::kTautology, literals, {}));
    simplify_logic(bank, draft_);
    add({draft_.step(), ground_.claim_of(condition), origin.generation, origin.distance});
  }
}

std::size_t Expander::bytes() const {
  constexpr std::size_t kBytesPerSchema = 600;
  return schemas_.size() * kBytesPerSchema + tasks_.size() * sizeof(Task);
}

}  // namespace pride
