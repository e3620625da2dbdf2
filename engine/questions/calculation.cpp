#include "engine/questions/calculation.hpp"

#include <ranges>

#include "core/numbers/evaluation.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostSteps = 2000;
constexpr std::uint32_t kLargestValue = 2000;

}  // namespace

void Calculator::learn(const InputFormula& formula) {
  if (formula.role == Role::kConjecture) return;
  Term body = formula.formula;
  while (body->is(logic::kForall, 1) && body->arg(0)->is_lambda()) body = body->arg(0)->body();
  if (!is_equation(body) || is_equivalence(body) || !body->arg(0)->has_symbol_head() ||
      body->arg(0)->arity == 0)
    return;
  body = formula.formula;
  for (std::uint32_t next = 0; !is_equation(body); ++next)
    body = bank_.apply(body->arg(0), bank_.variable(next, body->arg(0)->annotation));
  if (!body->arg(0)->has_symbol_head()) return;
  const FreeVariables left(bank_, body->arg(0));
  const FreeVariables both(bank_, body);
  if (left.terms().size() == both.terms().size() && left.types().size() == both.types().size())
    equations_.emplace(body->arg(0)->index(),
                       Equation{{body->arg(0), body->arg(1), true}, &formula});
}

Term Calculator::value_of(Term term, std::vector<const InputFormula*>& used) {
  steps_.clear();
  try {
    term = calculate(term);
    used.insert(used.end(), steps_.begin(), steps_.end());
  } catch (const Overrun&) {
    // The equations may be laws such as commutativity.
  }
  return term;
}

Term Calculator::calculate(Term term) {
  if (steps_.size() > kMostSteps || term->size > kLargestValue) throw Overrun();
  term = evaluate(bank_, bank_.map_args(term, [&](Term arg) { return calculate(arg); }));
  if (!term->has_symbol_head() || !term->is_closed()) return term;
  const auto [first, last] = equations_.equal_range(term->index());
  for (const auto& [symbol, equation] : std::ranges::subrange(first, last)) {
    matcher_.start(Clause::over({&equation.sides, 1}));
    if (!matcher_.match(equation.sides.left, term)) continue;
    steps_.push_back(equation.source);
    return calculate(matcher_.instantiate(equation.sides.right));
  }
  return term;
}

}  // namespace pride
