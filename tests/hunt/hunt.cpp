#include "tests/hunt/hunt.hpp"

#include "core/check/checker.hpp"
#include "core/tptp/loader.hpp"
#include "tests/hunt/attempt.hpp"
#include "tests/hunt/generator.hpp"
#include "tests/hunt/rivals.hpp"

namespace pride::hunt {
namespace {

bool contains(const std::string& text, const char* part) {
  return text.find(part) != std::string::npos;
}

Opinion ask_a_rival(const GeneratedProblem& problem) {
  // Both take several conjectures as a disjunction, and neither knows all of TPTP.
  const std::string& text = problem.text;
  if (problem.is_polymorphic || text.find("conjecture") != text.rfind("conjecture") ||
      contains(text, "\"") || contains(text, "@+") || contains(text, "@-"))
    return Opinion::kNone;
  return problem.notation == Notation::kUntyped ? ask_eprover(text) : ask_cvc5(text);
}

// What is wrong with the answer, or nothing.
std::string judge(const GeneratedProblem& problem, const Attempt& answer, bool asks_rivals,
                  Bag& bag) {
  const bool is_proved = !answer.proof.empty();
  if (is_proved && problem.has_model) return "a problem with a model is refuted";
  if (is_proved) {
    Meter meter;
    if (const auto flaw = check_proof(parse_problem_text(problem.text, meter), answer.proof))
      return flaw->message;
    if (contains(answer.proof, "thf(") && problem.notation != Notation::kCurried)
      ++bag.counts["first-order, with a higher-order proof"];
    ++bag.counts["proofs verified"];
  }
  if (answer.found_satisfiable) ++bag.counts["found satisfiable"];
  if (problem.has_model) ++bag.counts["with a model, and not refuted"];
  if (problem.has_model || (!is_proved && !answer.found_satisfiable)) return "";
  if (answer.found_satisfiable && !attempt(problem.text, 0).proof.empty())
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
    Attempt answer;
    std::string finding;
    try {
      answer = attempt(problem.text, seed);
      finding = judge(problem, answer, seed % round.seeds_per_rival == 0, bag);
    } catch (const std::exception& error) {
      finding = error.what();
    }
    if (finding.empty()) continue;
    ++bag.findings;
    log << "Seed " << seed << ": " << finding << "\n\n"
        << problem.text << '\n'
        << answer.portfolio << "\n\n"
        << answer.proof << std::endl;
  }
  return bag;
}

}  // namespace pride::hunt
