#include "engine/solutions.hpp"

#include "core/coq/export.hpp"
#include "engine/formats.hpp"

namespace pride {
namespace {

const SolutionFormat& row_of(ProofFormat format) {
  return solution_formats()[static_cast<std::size_t>(format)];
}

}  // namespace

bool reads_syntax(ProofFormat format) {
  return format != ProofFormat::kNone && row_of(format).reads_syntax;
}

Solution print_refutation(ProofFormat format, const Step* refutation, TypedProblem& typed,
                          const std::vector<AgentRow>& agents) {
  std::vector<std::string> names;
  names.reserve(agents.size());
  for (const AgentRow& agent : agents) names.push_back(agent.report.name);
  const SolvedProblem solved{typed.problem(), typed.syntax(), typed.worlds, names, typed.signature};
  try {
    return {"Refutation", row_of(format).text_of(refutation, solved), {}, row_of(format).notation};
  } catch (const coq::Inexportable& obstacle) {
    return {
        "Refutation", row_of(ProofFormat::kTstp).text_of(refutation, solved),
        "This proof is in TSTP, and cannot be exported to Coq: " + std::string(obstacle.what())};
  }
}

Solution print_model(ProofFormat format, const Model& model, const Problem& problem,
                     TypedProblem& typed) {
  const SolvedProblem solved{problem, typed.syntax(),  typed.worlds,
                             {},      typed.signature, typed.families};
  return {model.has_numbers || model.is_of_terms ? "Model" : "FiniteModel",
          row_of(format).text_of(model, solved)};
}

}  // namespace pride
