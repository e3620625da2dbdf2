#include "core/evaluation/tester.hpp"

#include "core/evaluation/narrowing.hpp"
#include "core/term/digest.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::evaluation {
namespace {

constexpr std::size_t kFuel = 2000;
constexpr std::size_t kDraws = 60;
constexpr std::size_t kNarrowings = 400;
constexpr std::size_t kLargestDraw = 5;
constexpr Work kWorkForTest = 300'000;

}  // namespace

Tester::Tester(TermBank& bank, const Program& program)
    : machine_(bank, program, kFuel), shapes_(machine_) {}

Opinion Tester::test(Literals clause, std::size_t effort) {
  const std::uint64_t key = digest_of(clause) + effort;
  if (const auto known = opinions_.find(key); known != opinions_.end()) return known->second;
  const Opinion opinion = examine(clause, effort);
  return opinions_[key] = opinion;
}

Opinion Tester::examine(Literals clause, std::size_t effort) {
  Meter& meter = machine_.bank().meter();
  const Work start = meter.work();
  const FreeVariables variables(machine_.bank(), clause);
  std::vector<Value> values(Clause::over(clause).variable_limit);
  // A condition is likelier to hold if a variable has the value of some subterm.
  std::vector<std::pair<Term, Term>> subterms;
  walk(clause, [&](Term term) {
    for (Term variable : variables.terms()) {
      if (variable->type == term->type && !has_variable(term, variable->index()))
        subterms.emplace_back(variable, term);
    }
    return !term->is_lambda();
  });
  std::size_t confirmations = 0;
  std::size_t gaps = 0;  // where the program does not say
  std::size_t tries = 0;
  for (; tries < effort * kDraws && meter.work() < start + effort * kWorkForTest / 2; ++tries) {
    machine_.forget_if_full();
    const std::size_t most = std::min(2 + tries / 12, kLargestDraw + effort / 4);
    for (Term variable : variables.terms())
      values[variable->index()] = shapes_.draw(variable->type, random_() % (most + 1), random_);
    for (std::size_t copies = subterms.empty() ? 0 : tries % 3; copies > 0; --copies) {
      const auto& [variable, subterm] = subterms[random_() % subterms.size()];
      const Value value = machine_.evaluate(subterm, values);
      if (machine_.values[value].is_plain) values[variable->index()] = value;
    }
    const Value verdict = machine_.evaluate(clause, values);
    if (verdict == Values::kFalse) return Opinion::kFalse;
    confirmations += verdict == Values::kTrue ? 1 : 0;
    gaps += verdict != Values::kTrue && !machine_.is_out_of_fuel() ? 1 : 0;
  }
  // Chance seldom meets conditions, but it does well on an equation that has none.
  const bool is_equation =
      clause.size() == 1 && !clause[0].left->type->is_bool() && clause[0].positive;
  Narrowing narrowing(machine_, shapes_, clause);
  for (std::size_t step = 0; step < effort * kNarrowings / (is_equation ? 8 : 1); ++step) {
    const Narrowing::State state = narrowing.advance();
    if (state == Narrowing::State::kFound) return Opinion::kFalse;
    if (state == Narrowing::State::kExhausted || meter.work() > start + effort * kWorkForTest)
      break;
  }
  return 3 * confirmations >= tries && 20 * gaps <= tries ? Opinion::kPlausible
                                                          : Opinion::kUntestable;
}

}  // namespace pride::evaluation
