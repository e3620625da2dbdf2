#include "tests/hunt/attempt.hpp"

#include <sstream>

#include "agents/model/finder.hpp"
#include "agents/team.hpp"
#include "core/coq/export.hpp"
#include "core/output/model_printer.hpp"
#include "core/output/proof_printer.hpp"
#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"
#include "strategies/options.hpp"
#include "tests/hunt/dice.hpp"

namespace pride::hunt {
namespace {

constexpr Work kWorkLimit = 450'000;
constexpr Work kWorkLimitOfInduction = 10'000'000;

std::string random_value(Dice& dice, const Option& option) {
  // Small limits are those that small problems can feel.
  const auto span = static_cast<std::uint64_t>(option.most - option.least);
  const std::uint64_t step = dice.below(1 + (dice.one_in(4) ? span : std::min(span, 8UL)));
  switch (option.kind) {
    case Option::Kind::kSwitch: return step == 0 ? "false" : "true";
    case Option::Kind::kChoice: return '"' + std::string(option.choices[step]) + '"';
    case Option::Kind::kInteger: return std::to_string(static_cast<long>(option.least) + step);
    case Option::Kind::kReal: return std::to_string(option.least + static_cast<double>(step));
  }
  return {};
}

std::string random_agent(Dice& dice, const std::string& name, const std::string& kind) {
  std::string options = R"("pick_oldest": 1)";
  const std::uint64_t rarity = 1 + dice.below(4);
  for (const Option& option : strategy_options()) {
    // An agent for subgoals would leave the goal alone.
    if (option.name != "pick_oldest" && option.name != "subgoals" && dice.one_in(rarity))
      options += ", \"" + std::string(option.name) + "\": " + random_value(dice, option);
  }
  return R"({"name": ")" + name + R"(", "kind": ")" + kind + R"(", "options": {)" + options + "}}";
}

std::string random_portfolio(std::uint64_t seed, Method method) {
  if (method == Method::kModel)
    return R"({"version": 1, "agents": [{"name": "first", "kind": "model"}]})";
  if (method == Method::kInduction) {
    return R"({"version": 1, "agents": [{"name": "first", "kind": "induction"},
        {"name": "second", "options": {"subgoals": true}}]})";
  }
  Dice dice(~seed);
  std::string agents =
      random_agent(dice, "first", method == Method::kSaturation ? "saturation" : "instantiation");
  if (dice.one_in(2)) agents += ", " + random_agent(dice, "second", "saturation");
  if (dice.one_in(3)) agents += R"(, {"name": "unifier", "kind": "unification"})";
  // It comes first, or the others would leave it nothing to prove.
  if (dice.one_in(4)) agents = R"({"name": "cases", "kind": "division", "share": 1000}, )" + agents;
  if (dice.one_in(8)) agents += R"(, {"name": "fresh", "kind": "fresh", "share": 1000})";
  return R"({"version": 1, "agents": [)" + agents + "]}";
}

// Without its agent, which would drop a bad model before the hunt could see it.
std::string find_model(Blackboard& blackboard, TermBank& bank, Work limit) {
  using State = model::Finder::State;
  model::Finder finder(blackboard, bank);
  State state = State::kSearching;
  while (state == State::kSearching && bank.meter().work() < limit) state = finder.advance();
  if (state != State::kFound) return {};
  std::ostringstream text;
  print_model(text, ElementTerms(finder.model(), blackboard.problem, bank));
  return text.str();
}

std::string exported(const Step* refutation, const SyntaxTree& problem, TermBank& bank) {
  std::ostringstream file;
  try {
    coq::export_proof(file, refutation, problem, bank);
  } catch (const coq::Inexportable& obstacle) {
    return obstacle.what();
  }
  return file.str();
}

}  // namespace

Attempt attempt(const std::string& problem, std::uint64_t seed, Method method) {
  Meter meter;
  return attempt(parse_problem_text(problem, meter), seed, method,
                 method == Method::kInduction ? kWorkLimitOfInduction : kWorkLimit);
}

Attempt attempt(const SyntaxTree& problem, std::uint64_t seed, Method method, Work limit) {
  Attempt result{random_portfolio(seed, method), {}};
  const Portfolio portfolio = parse_portfolio(result.portfolio);
  Signature signature;
  Meter meter;
  TermBank bank(signature, meter);
  const Problem formulas = check_problem(problem, bank);
  Verdict verdict;
  Blackboard blackboard(signature, formulas, verdict);
  if (method == Method::kModel) {
    result.model = find_model(blackboard, bank, limit);
    result.found_satisfiable = !result.model.empty();
    return result;
  }
  Scheduler scheduler(verdict, {.work = limit}, [] { return 0; });
  enlist(portfolio, 0, blackboard, scheduler);
  scheduler.run();

  const Outcome outcome = verdict.outcome().value();
  result.found_satisfiable = outcome.kind == Outcome::Kind::kSatisfiable;
  if (outcome.refutation != nullptr) {
    std::ostringstream proof;
    print_proof(proof, outcome.refutation, formulas, problem, bank);
    result.proof = proof.str();
    result.coq = exported(outcome.refutation, problem, bank);
  }
  return result;
}

}  // namespace pride::hunt
