#include "tests/hunt/hunt.hpp"

#include <array>
#include <vector>

#include "core/check/model_checker.hpp"
#include "core/tptp/loader.hpp"
#include "tests/hunt/attempt.hpp"
#include "tests/hunt/generator.hpp"
#include "tests/hunt/rivals.hpp"

namespace pride::hunt {
namespace {

using namespace std::string_literals;

constexpr std::array kMethods{std::pair{Method::kSaturation, "saturation"},
                              std::pair{Method::kInstantiation, "instantiation"},
                              std::pair{Method::kModel, "model"}};

bool contains(const std::string& text, const char* part) {
  return text.find(part) != std::string::npos;
}

Opinion ask_a_rival(const GeneratedProblem& problem) {
  // Both take several conjectures as a disjunction, and neither knows all of TPTP.
  const std::string& text = problem.text;
  if (problem.is_polymorphic || text.find("conjecture") != text.rfind("conjecture") ||
      contains(text, "\"") || contains(text, "@+") || contains(text, "@-") ||
      contains(text, "$distinct") || contains(text, "[$"))
    return Opinion::kNone;
  return problem.notation == Notation::kUntyped ? ask_eprover(text) : ask_cvc5(text);
}

// What is wrong with one answer, or nothing.
std::string examine(const GeneratedProblem& problem, const Attempt& answer, const char* method,
                    Bag& bag) {
  Meter meter;
  const SyntaxTree syntax = parse_problem_text(problem.text, meter);
  if (!answer.proof.empty()) {
    if (problem.has_model) return "a problem with a model is refuted";
    if (const auto flaw = check_proof(syntax, answer.proof)) return flaw->message;
    if (contains(answer.proof, "thf(") && problem.notation != Notation::kCurried)
      ++bag.counts[method + ": first-order, with a higher-order proof"s];
    ++bag.counts[method + ": proofs verified"s];
  }
  if (answer.found_satisfiable && problem.is_refutable) return "a refutable problem is satisfied";
  if (!answer.model.empty()) {
    if (const auto flaw = check_model(syntax, parse_problem_text(answer.model, meter)))
      return flaw->message;
    ++bag.counts[method + ": models verified"s];
  } else if (answer.found_satisfiable) {
    ++bag.counts[method + ": found satisfiable"s];
  }
  return "";
}

// What is wrong with all the answers to a problem, or nothing.
std::string judge(const GeneratedProblem& problem, std::uint64_t seed, bool asks_rivals,
                  std::vector<Attempt>& answers, Bag& bag) {
  bool is_proved = false;
  bool is_satisfiable = false;
  for (const auto& [method, name] : kMethods) {
    Attempt& answer = answers.emplace_back();
    answer = attempt(problem.text, seed, method);
    if (std::string flaw = examine(problem, answer, name, bag); !flaw.empty()) return flaw;
    is_proved |= !answer.proof.empty();
    is_satisfiable |= answer.found_satisfiable;
    if (is_proved && is_satisfiable) return "two methods disagree";
  }
  if (problem.has_model && !problem.is_polymorphic && answers.back().model.empty())
    ++bag.counts["monomorphic, with a model that is not found"];
  if (problem.has_model) ++bag.counts["with a model, and not refuted"];
  if (problem.has_model || (!is_proved && !is_satisfiable)) return "";
  if (is_satisfiable && !attempt(problem.text, 0).proof.empty())
    return "the strategies of seed 0 refute what is said to be satisfiable";

  const Opinion opinion = asks_rivals ? ask_a_rival(problem) : Opinion::kNone;
  if (opinion == Opinion::kNone) return "";
  if (is_proved != (opinion == Opinion::kProved)) return "another prover disagrees";
  ++bag.counts["confirmed by another prover"];
  return "";
}

}  // namespace

Bag hunt(const Round& round, std::ostream& log) {
  Bag bag;
  for (std::uint64_t seed = round.first_seed; seed < round.first_seed + round.problems; ++seed) {
    const GeneratedProblem problem = generate_problem(seed);
    std::vector<Attempt> answers;
    std::string finding;
    try {
      finding = judge(problem, seed, seed % round.seeds_per_rival == 0, answers, bag);
    } catch (const std::exception& error) {
      finding = error.what();
    }
    if (finding.empty()) continue;
    ++bag.findings;
    log << "Seed " << seed << ": " << finding << "\n\n" << problem.text << '\n';
    for (const Attempt& answer : answers)
      log << answer.portfolio << "\n\n" << answer.proof << answer.model << std::endl;
  }
  return bag;
}

int report(const Bag& bag, std::ostream& out) {
  for (const auto& [event, count] : bag.counts) out << event << ": " << count << '\n';
  out << "findings: " << bag.findings << '\n';
  return bag.findings == 0 ? 0 : 1;
}

}  // namespace pride::hunt
