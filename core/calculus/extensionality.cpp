#include "core/calculus/extensionality.hpp"

#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {

const Step* apply_to_witness(Workshop& workshop, const Step* premise, std::size_t position) {
  TermBank& bank = workshop.bank;
  const Literal& literal = premise->literals()[position];
  Term agree = bank.lambda(literal.left->type->domain(),
                           equation(bank, bank.open(literal.left), bank.open(literal.right)));
  const Literal differ{quantify(bank, logic::kForall, agree), bank.truth(), false};
  return skolemize(
      workshop, workshop.exchange(Rule::kFunctionalExtensionality, premise, position, {&differ, 1}),
      position);
}

const Step* drop_last_argument(Workshop& workshop, const Step* premise, std::size_t position) {
  const auto [left, right, positive] = premise->literals()[position];
  if (!positive || left->is_lambda() || right->is_lambda() || left->arity == 0 || right->arity == 0)
    return nullptr;
  Term last = left->args().back();
  if (!last->is_variable() || right->args().back() != last) return nullptr;
  std::vector<Literal> literals(premise->literals().begin(), premise->literals().end());
  literals[position] = {workshop.bank.prefix(left, left->arity - 1),
                        workshop.bank.prefix(right, right->arity - 1), true};
  const bool occurs_elsewhere = std::ranges::any_of(literals, [&](const Literal& literal) {
    return has_variable(literal.left, last->index()) || has_variable(literal.right, last->index());
  });
  return occurs_elsewhere
             ? nullptr
             : workshop.recorder.derive(Rule::kPositiveExtensionality, literals, {{premise}});
}

}  // namespace pride
