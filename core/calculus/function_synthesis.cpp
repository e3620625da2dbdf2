#include "core/calculus/function_synthesis.hpp"

#include "core/term/formula.hpp"
#include "core/term/variables.hpp"
#include "core/unify/general_binding.hpp"

namespace pride {
namespace {

// The literal is false if the function maps `call` to `value`.
struct Demand {
  Term call;
  Term value;
};

std::vector<Demand> demands_on(TermBank& bank, Term function, Literals literals) {
  const auto is_free_of_it = [&](Term term) { return !has_variable(term, function->index()); };
  std::vector<Demand> demands;
  for (const Literal& literal : literals) {
    if (literal.positive && !literal.is_atom()) continue;
    for (const bool right : {false, true}) {
      const Demand demand{literal.side(right),
                          literal.positive ? bank.falsity() : literal.side(!right)};
      if (demand.call->head == function->head && !demand.call->type->is_function() &&
          is_free_of_it(demand.value) && std::ranges::all_of(demand.call->args(), is_free_of_it)) {
        demands.push_back(demand);
      }
    }
  }
  return demands;
}

Term is_call(TermBank& bank, Terms parameters, Term call) {
  Term condition = equation(bank, parameters[0], call->arg(0));
  for (std::size_t i = 1; i < parameters.size(); ++i)
    condition = connect(bank, logic::kAnd, condition, equation(bank, parameters[i], call->arg(i)));
  return condition;
}

}  // namespace

void synthesise_functions(Workshop& workshop, const Step* premise, Steps& conclusions) {
  TermBank& bank = workshop.bank;
  const FreeVariables variables(bank, premise->literals());
  for (Term function : variables.terms()) {
    if (!function->type->is_function()) continue;
    const std::vector<Demand> demands = demands_on(bank, function, premise->literals());
    if (demands.size() < 2) continue;
    const GeneralBinding binding(bank, function->type);
    const auto bind_to = [&](Term body) {
      conclusions.push_back(
          workshop.instantiate(Rule::kFunctionSynthesis, premise, function, binding.close(body)));
    };
    if (!std::ranges::all_of(demands, &TermNode::is_truth_value, &Demand::value)) {
      Term body = demands[0].value;
      for (const Demand& demand : std::span(demands).subspan(1)) {
        body = if_then_else(bank, is_call(bank, binding.parameters(), demand.call), demand.value,
                            body);
      }
      bind_to(body);
      continue;
    }
    for (Term value : {bank.truth(), bank.falsity()}) {
      if (std::ranges::count(demands, value, &Demand::value) < 2) continue;
      Term members = bank.falsity();
      for (const Demand& demand : demands) {
        if (demand.value == value)
          members =
              connect(bank, logic::kOr, members, is_call(bank, binding.parameters(), demand.call));
      }
      bind_to(value->is_true() ? members : negation(bank, members));
    }
  }
}

}  // namespace pride
