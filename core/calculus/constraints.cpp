#include "core/calculus/constraints.hpp"

#include <unordered_map>

#include "core/term/formula.hpp"
#include "core/term/variables.hpp"
#include "core/unify/general_binding.hpp"

namespace pride {
namespace {

constexpr VariableBank kBank = VariableBank::kLeft;

bool is_constraint(const Literal& literal) { return !literal.positive && !literal.is_atom(); }

template <class IsSolved>
HuetSearch::Result solve(const Inference& inference, Rule rule, const Step* premise,
                         const IsSolved& is_solved, Steps& conclusions) {
  Unifier& unifier = inference.unifier;
  unifier.start();
  for (const Literal& literal : premise->literals()) {
    if (is_solved(literal) && !unifier.add({literal.left, kBank}, {literal.right, kBank}))
      return HuetSearch::Result::kUnsolvable;
  }
  return unifier.solve([&] {
    std::vector<Literal> literals;
    for (const Literal& literal : premise->literals()) {
      if (is_solved(literal)) {
        unifier.add_constraints({literal.left, kBank}, {literal.right, kBank}, literals);
      } else {
        literals.push_back(inference.instance(literal, kBank));
      }
    }
    conclusions.push_back(
        inference.workshop.recorder.derive(rule, literals, {inference.premise(premise, kBank)}));
    return true;
  });
}

}  // namespace

void resolve_equality(const Inference& inference, const Step* premise, std::size_t position,
                      Steps& conclusions) {
  const Literal* chosen = &premise->literals()[position];
  if (!is_constraint(*chosen)) return;
  solve(
      inference, Rule::kEqualityResolution, premise,
      [&](const Literal& literal) { return &literal == chosen; }, conclusions);
}

void resolve_equivalence(const Inference& inference, const Step* premise, std::size_t position,
                         Steps& conclusions) {
  Literal literal = premise->literals()[position];
  if (literal.positive) {
    if (!literal.left->is_flex()) std::swap(literal.left, literal.right);
    literal = {literal.left, negation(inference.workshop.bank, literal.right), false};
    premise =
        inference.workshop.exchange(Rule::kBooleanExtensionality, premise, position, {&literal, 1});
  }
  resolve_equality(inference, premise, position, conclusions);
}

bool is_hard_constraint(const Literal& literal) {
  const auto is_applied_variable = [](Term term) { return term->is_flex() && term->arity > 0; };
  return is_constraint(literal) &&
         (is_applied_variable(literal.left) || is_applied_variable(literal.right));
}

HuetSearch::Result solve_constraints(const Inference& inference, const Step* premise,
                                     Steps& conclusions) {
  return solve(inference, Rule::kUnification, premise, is_hard_constraint, conclusions);
}

const Step* solve_flex_flex(Workshop& workshop, const Step* premise) {
  const auto is_flex_flex = [](const Literal& literal) {
    return !literal.positive && literal.left->is_flex() && literal.right->is_flex();
  };
  if (!std::ranges::all_of(premise->literals(), is_flex_flex)) return nullptr;
  // Every function becomes constant, with one value for each type.
  TermBank& bank = workshop.bank;
  std::unordered_map<Type, Term> constants;
  std::vector<Term> values(premise->clause.variable_limit);
  const FreeVariables variables(bank, premise->literals());
  for (Term variable : variables.terms()) {
    Type result = variable->type->result();
    Term constant =
        constants.emplace(result, bank.variable(constants.size(), result)).first->second;
    values[variable->index()] = bank.lambda(variable->type->domains(), constant);
  }
  return workshop.recorder.derive(Rule::kUnification, {},
                                  {workshop.recorder.instance(premise, values)});
}

const Step* decompose(Workshop& workshop, const Step* premise, std::size_t position) {
  const auto [left, right, positive] = premise->literals()[position];
  if (positive || left->is_lambda() || left->head != right->head ||
      left->annotation != right->annotation || left->arity != right->arity) {
    return nullptr;
  }
  std::vector<Literal> differences;
  for (std::size_t i = 0; i < left->arity; ++i) {
    if (left->arg(i) != right->arg(i))
      differences.push_back(literal_of(workshop.bank, left->arg(i), right->arg(i), false));
  }
  return workshop.exchange(Rule::kDecompose, premise, position, differences);
}

void bind_flex_head(Workshop& workshop, const Step* premise, std::size_t position,
                    Steps& conclusions) {
  const Literal& literal = premise->literals()[position];
  if (!is_hard_constraint(literal) || literal.left->type->is_function()) return;
  TermBank& bank = workshop.bank;
  for (const bool right : {false, true}) {
    Term flex = literal.side(right);
    Term other = literal.side(!right);
    if (!flex->is_flex()) continue;
    const GeneralBinding binding(bank, flex->annotation);
    const auto bind_to = [&](Term head) {
      std::uint32_t next = premise->clause.variable_limit;
      Term value =
          binding.starting_with(head, [&](Type type) { return bank.variable(next++, type); });
      conclusions.push_back(workshop.instantiate(Rule::kUnification, premise, flex, value));
    };
    if (other->head != flex->head) bind_to(bank.prefix(other, 0));
    for (Term parameter : binding.parameters()) {
      if (parameter->type->result() == flex->type) bind_to(parameter);
    }
  }
}

}  // namespace pride
