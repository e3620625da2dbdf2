#include "engine/solutions.hpp"

#include <sstream>

#include "core/output/model_printer.hpp"
#include "core/output/model_sketch.hpp"
#include "core/output/proof_graph.hpp"
#include "core/output/proof_printer.hpp"

namespace pride {

Solution print_refutation(ProofFormat format, const Step* refutation, TypedProblem& typed,
                          const std::vector<AgentRow>& agents) {
  Meter unhurried;
  TermBank scratch(typed.signature, unhurried);
  std::ostringstream text;
  if (format == ProofFormat::kDot) {
    std::vector<std::string> names;
    names.reserve(agents.size());
    for (const AgentRow& agent : agents) names.push_back(agent.report.name);
    print_proof_graph(text, refutation, typed.problem(), scratch, names);
  } else {
    print_proof(text, refutation, typed.problem(), scratch);
  }
  return {"Refutation", std::move(text).str()};
}

Solution print_model(ProofFormat format, const Model& model, const Problem& problem,
                     TypedProblem& typed) {
  Meter unhurried;
  TermBank scratch(typed.signature, unhurried);
  const ElementTerms elements(model, problem, scratch);
  std::ostringstream text;
  if (format == ProofFormat::kDot) {
    draw_sketch(text, sketch_model(elements, typed.worlds));
  } else {
    if (!typed.worlds.world.empty()) print_sketch(text, sketch_model(elements, typed.worlds));
    print_model(text, elements);
  }
  return {"FiniteModel", std::move(text).str()};
}

}  // namespace pride
