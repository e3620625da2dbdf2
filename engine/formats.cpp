#include "engine/formats.hpp"

#include <array>
#include <sstream>

#include "core/coq/export.hpp"
#include "core/output/kripke_printer.hpp"
#include "core/output/model_printer.hpp"
#include "core/output/model_sketch.hpp"
#include "core/output/model_text.hpp"
#include "core/output/proof_graph.hpp"
#include "core/output/proof_printer.hpp"
#include "core/output/proof_text.hpp"
#include "core/output/term_model_printer.hpp"

namespace pride {
namespace {

template <TstpStyle kStyle>
void as_tstp(std::ostream& out, const Step* last, const SolvedProblem& solved, TermBank& bank) {
  print_proof(out, last, solved.problem, solved.syntax, bank, kStyle);
}

// A modal or dependently typed model is described in comments first.
void as_tables(std::ostream& out, const Model& model, const SolvedProblem& solved, TermBank& bank) {
  const ElementTerms elements(model, solved.problem, bank);
  if (!solved.worlds.world.empty()) print_sketch(out, sketch_model(elements, solved.worlds), "% ");
  dependent::print_families(out, solved.families, solved.syntax, elements, "% ");
  print_model(out, elements);
}

void as_worlds(std::ostream& out, const Model& model, const SolvedProblem& solved, TermBank& bank) {
  const ElementTerms elements(model, solved.problem, bank);
  if (solved.worlds.world.empty() || !print_kripke_model(out, elements, solved.worlds))
    print_model(out, elements);
}

void as_values(std::ostream& out, const Model& model, const SolvedProblem& /*solved*/,
               TermBank& bank) {
  print_term_model(out, model, bank);
}

void as_coq(std::ostream& out, const Step* last, const SolvedProblem& solved, TermBank& bank) {
  coq::export_proof(out, last, solved.syntax, bank);
}

void as_text(std::ostream& out, const Step* last, const SolvedProblem& solved, TermBank& bank) {
  print_proof_text(out, last, solved.problem, solved.syntax, bank);
}

void as_text(std::ostream& out, const Model& model, const SolvedProblem& solved, TermBank& bank) {
  const ElementTerms elements(model, Dialect::kTff, bank);
  dependent::print_families(out, solved.families, solved.syntax, elements, "");
  if (solved.worlds.world.empty())
    return print_model_text(out, elements, solved.problem, solved.syntax);
  print_sketch(out, sketch_model(elements, solved.worlds), "");
}

void as_graph(std::ostream& out, const Step* last, const SolvedProblem& solved, TermBank& bank) {
  print_proof_graph(out, last, solved.problem, solved.syntax, bank, solved.agents);
}

void as_graph(std::ostream& out, const Model& model, const SolvedProblem& solved, TermBank& bank) {
  draw_sketch(out, sketch_model(ElementTerms(model, solved.problem, bank), solved.worlds));
}

constexpr auto kFormats = std::to_array<SolutionFormat>({
    {"tstp", false, as_tstp<TstpStyle::kFull>, as_tables},
    {"plain", false, as_tstp<TstpStyle::kPlain>, as_worlds},
    {"plain-e", false, as_tstp<TstpStyle::kPlainLikeE>, as_worlds},
    {"text", true, as_text, as_text},
    {"dot", false, as_graph, as_graph},
    {"coq", true, as_coq, as_tables, Notation::kCoq},
});

template <class Print, class Solution>
std::string printed(Print print, const Solution& solution, const SolvedProblem& solved) {
  Meter unhurried;
  TermBank scratch(solved.signature, unhurried);
  std::ostringstream text;
  print(text, solution, solved, scratch);
  return text.str();
}

}  // namespace

std::string SolutionFormat::text_of(const Step* refutation, const SolvedProblem& solved) const {
  return printed(print_proof, refutation, solved);
}

std::string SolutionFormat::text_of(const Model& model, const SolvedProblem& solved) const {
  return printed(model.is_of_terms ? as_values : print_model, model, solved);
}

std::span<const SolutionFormat> solution_formats() { return kFormats; }

}  // namespace pride
