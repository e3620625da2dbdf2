#include "cli/result.hpp"

#include <iomanip>
#include <sstream>

#include "core/output/model_printer.hpp"
#include "core/output/model_sketch.hpp"
#include "core/output/proof_graph.hpp"
#include "core/output/proof_printer.hpp"

namespace pride {

Status status_of(const Outcome& outcome, const Problem& problem) {
  const bool has_conjecture =
      std::ranges::count(problem.formulas, Role::kConjecture, &InputFormula::role) > 0;
  switch (outcome.kind) {
    case Outcome::Kind::kRefuted: break;
    case Outcome::Kind::kSatisfiable:
      return has_conjecture ? Status::kCounterSatisfiable : Status::kSatisfiable;
    case Outcome::Kind::kExhausted: return Status::kGaveUp;
    case Outcome::Kind::kOutOfTime: return Status::kTimeout;
    case Outcome::Kind::kOutOfWork: return Status::kResourceOut;
    case Outcome::Kind::kOutOfMemory: return Status::kMemoryOut;
  }
  if (!has_conjecture) return Status::kUnsatisfiable;
  const bool uses_conjecture = std::ranges::count(derivation_of(outcome.refutation),
                                                  Rule::kNegateConjecture, &Step::rule) > 0;
  return uses_conjecture ? Status::kTheorem : Status::kContradictoryAxioms;
}

std::string proof_text(ProofFormat format, const Step* refutation, const Problem& problem,
                       Signature& signature, const std::vector<AgentReport>& reports) {
  Meter unhurried;
  TermBank scratch(signature, unhurried);
  std::ostringstream text;
  if (format == ProofFormat::kDot) {
    std::vector<std::string> agents;
    agents.reserve(reports.size());
    for (const AgentReport& report : reports) agents.push_back(report.name);
    print_proof_graph(text, refutation, problem, scratch, agents);
  } else {
    print_proof(text, refutation, problem, scratch);
  }
  return text.str();
}

std::string model_text(ProofFormat format, const Model& model, const Problem& problem,
                       const WorldNames& worlds, Signature& signature) {
  Meter unhurried;
  TermBank scratch(signature, unhurried);
  const ElementTerms elements(model, problem, scratch);
  std::ostringstream text;
  if (format == ProofFormat::kDot) {
    draw_sketch(text, sketch_model(elements, worlds));
  } else {
    if (!worlds.world.empty()) print_sketch(text, sketch_model(elements, worlds));
    print_model(text, elements);
  }
  return text.str();
}

void print_features(std::ostream& out, const Features& features) {
  out << "% features:";
  for (std::size_t i = 0; i < kFeatures.size(); ++i) {
    if (features[i]) out << ' ' << kFeatures[i].name;
  }
  out << '\n';
}

void print_statistics(std::ostream& out, const std::vector<AgentReport>& reports,
                      const Outcome& outcome) {
  const auto row = [&](std::string_view name, const auto&... cells) {
    out << "% " << std::left << std::setw(24) << name << std::right;
    ((out << ' ' << std::setw(12) << cells), ...);
    out << '\n';
  };
  row("agent", "work", "generated", "processed", "lemmas-in", "lemmas-out");
  for (const auto& [name, counts] : reports) {
    if (counts.work > 0)
      row(name, counts.work, counts.generated, counts.processed, counts.lemmas_in,
          counts.lemmas_out);
  }
  out << "% winner: " << (outcome.winner ? reports[*outcome.winner].name : "none") << '\n';
}

}  // namespace pride
