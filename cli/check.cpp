#include "cli/check.hpp"

#include "core/check/checker.hpp"
#include "core/check/model_checker.hpp"
#include "core/tptp/loader.hpp"

namespace pride {

void check_solution(const Request& request, const SyntaxTree& problem, const Verdict& verdict,
                    Reporter& reporter) {
  Meter meter(verdict.stop_flag());
  const SyntaxTree solution = parse_problem(*request.solution, "", meter);
  const std::optional<Flaw> flaw = is_model(solution)
                                       ? check_model(problem, solution, verdict.stop_flag())
                                       : check_proof(problem, solution, verdict.stop_flag());
  if (flaw)
    reporter.finish(flaw->is_trusted ? Status::kNotVerified : Status::kFailedVerified, {},
                    flaw->message);
  reporter.finish(Status::kVerified);
}

bool verify(const SyntaxTree& problem, std::string_view proof, std::string_view agent,
            const Verdict& verdict, Console& console) {
  const std::optional<Flaw> flaw = check_proof(problem, proof, verdict.stop_flag());
  if (!flaw) return true;
  console.say(Verbosity::kErrors, "BUG: the proof of agent " + mention(agent) +
                                      " fails verification, so the search goes on without it\n" +
                                      flaw->message);
  return false;
}

}  // namespace pride
