#include "core/calculus/inference.hpp"

#include "core/term/variables.hpp"

namespace pride {

Literal Inference::instance(const Literal& literal, VariableBank bank) const {
  const Literal applied = unifier.substitution().apply(literal, bank);
  if (applied.is_atom() && applied.left->head == literal.left->head && literal.is_atom())
    return applied;
  return literal_of(workshop.bank, applied.left, applied.right, applied.positive);
}

void Inference::add_rest(const Step* premise, std::size_t except, VariableBank bank,
                         std::vector<Literal>& literals) const {
  for (std::size_t i = 0; i < premise->literals().size(); ++i) {
    if (i != except) literals.push_back(instance(premise->literals()[i], bank));
  }
}

Premise Inference::premise(const Step* step, VariableBank bank) const {
  Substitution& substitution = unifier.substitution();
  const FreeVariables variables(workshop.bank, step->literals());
  std::vector<Term> values(step->clause.variable_limit);
  std::vector<Type> type_values(step->clause.type_variable_limit);
  for (Term variable : variables.terms())
    values[variable->index()] = substitution.apply(variable, bank);
  for (Type variable : variables.types())
    type_values[variable->index] = substitution.types().apply(variable, bank);
  return workshop.recorder.instance(step, values, type_values);
}

}  // namespace pride
